// The docs' routes on the real Fastify and NestJS, beside the mistakes that they warn of.
import { expect, it } from "vitest";
import { blocksOf } from "../support/docs.js";
import { folderWith, node, prints, tool, tsconfig } from "../support/project.js";

const listing = (page, name) => blocksOf(page).find(({ file }) => file === name).code;
const [FASTIFY, NEST] = ["fastify.ts", "nest.ts"].map((name) =>
  listing("docs/frameworks.md", name),
);
const PACKAGES = ["typescript", "@types/node", "zod", "fastify", "@nestjs/common", "@nestjs/core"];

const SERVE = `
  import { NestFactory } from "@nestjs/core";
  import { Module } from "@nestjs/common";
  @Module({ controllers: [Orders] }) class Shop {}
  const app = await NestFactory.create(Shop, { logger: false });
  await app.listen(0, "127.0.0.1");
  const response = await fetch(await app.getUrl() + "/orders");
  console.log(response.status, (await response.text()).includes("select"));
  await app.close();`;

const PROGRAMS = {
  nest: [NEST + SERVE, "404 false"],
  "nest-wrong": [
    NEST.replace(/const result = [^]*?encode\(result\);/, 'return find("moon");') + SERVE,
    "200 true",
  ],
  fastify: [FASTIFY, "404 false"],
  "fastify-wrong": [
    FASTIFY.replace(
      /const result = [^]*?encode\(result\);/,
      'return { order: await place("moon") };',
    ),
    "200 true",
  ],
  "fastify-thenable": [
    FASTIFY.replace(/\{\s+reply.code\(404\);\s+\}/, "reply.code(404)").replace(
      /const \{ statusCode[^]*/,
      'console.log(await Promise.race([app.inject({ method: "POST", url: "/orders" }), new Promise((end) => setTimeout(end, 500, "no answer"))]));',
    ),
    "no answer",
  ],
};

it("answers as the docs say, and check reports the routes that send a failure as 200 with its SQL", async () => {
  const folder = folderWith(
    {
      ...Object.fromEntries(Object.entries(PROGRAMS).map(([name, [code]]) => [`${name}.ts`, code])),
      "shop-reply.ts": listing("docs/services.md", "shop-reply.ts"),
      "tsconfig.json": tsconfig({
        experimentalDecorators: true,
        types: ["node"],
        skipLibCheck: true,
      }),
    },
    PACKAGES,
  );
  expect(await tool(folder, "typescript-7/bin/tsc")).toEqual(prints());
  for (const [name, [, line]] of Object.entries(PROGRAMS))
    expect(await node(folder, `${name}.js`), name).toEqual(prints(line));

  const { stdout } = await node(
    folder,
    "../node_modules/trygen/dist/command/cli.js",
    "check",
    "--strict",
  );
  expect(
    [...stdout.matchAll(/^(.*?)\.ts:.* trygen\/(.*)/gm)].map(([, file, rule]) => `${file} ${rule}`),
  ).toEqual(["fastify-wrong no-escaped-result", "nest-wrong no-escaped-result"]);
});
