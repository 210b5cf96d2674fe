// The rules for borders, on the real types of routers and test runners.
import { testRule } from "../tester.js";
import { testExpect } from "./assertions.js";

const FAILING = "() => Either.gen(async function* () { yield* find(); })";

const HONO = 'import { Hono } from "hono"; const app = new Hono();';
const EXPRESS = 'import express from "express"; const app = express();';
const FASTIFY = 'import fastify from "fastify"; const app = fastify();';
const NEST = 'import { Controller, Get, type OnModuleInit, Post } from "@nestjs/common";';
const VITEST = 'import { beforeEach, expect, it, vi } from "vitest";';
const JEST = 'import { expect, it, jest } from "@jest/globals";';
const NODE = 'import { mock, test } from "node:test";';

const QUIET = [
  `${HONO} app.get("/", async (c) => (await later()).fold(() => c.json({}, 500), (n) => c.json({ n })));`,
  `${HONO} app.get("/", (c) => later().map((n) => c.json(n)).get());`,
  `${EXPRESS} app.get("/", (_, res, next) => later().fold(next, (n) => res.json(n)));`,
  `${EXPRESS} app.get("/", (_, res, next) => later().tap((n) => res.json(n)).tapFailure(next));`,
  `${FASTIFY} app.get("/", () => later().get()); app.get("/", async (_, reply) => (await later()).fold(() => reply.code(500).send(), (n) => n));`,
  `${NEST} @Controller() class A implements OnModuleInit { @Get() list() { return later().get(); } async onModuleInit() { await later().get(); } }`,
  `${VITEST} vi.mock("./a.js", () => ({ saved: save() })); expect([save()]).toEqual(expect.arrayContaining([save()]));`,
  `${VITEST} it("a", () => later().get()); it("b", async () => { expect(await later()).toEqual(save()); });`,
  `${VITEST} vi.fn(save); vi.fn().mockImplementation(() => save()).mockReturnValue(find()); expect(() => save()).toThrow();`,
  `${VITEST} vi.spyOn({ save }, "save").mockImplementation(save); it.each([save()])("a", (each) => { log(each); });`,
  `${JEST} it("a", () => later().get()); jest.fn(save); jest.fn().mockImplementation(() => save());`,
  `${NODE} void test("a", async () => { await later().get(); }); mock.fn(save);`,
  'import assert from "node:assert"; assert.throws(() => find()); await assert.rejects(() => later());',
];

testRule("no-escaped-result", {
  valid: QUIET,
  invalid: [
    [`${HONO} app.post("/", async (c) => c.json(await later()));`, "sent"],
    [
      `${EXPRESS} app.get("/", async (_, res) => { res.status(200).send(await later()); });`,
      "sent",
    ],
    [`${EXPRESS} app.get("/", (_, res) => { res.json(find()); });`, "sent"],
    [`${EXPRESS} app.get("/", () => later());`, "returned"],
    [`${FASTIFY} app.get("/", async () => later());`, "returned"],
    [`${FASTIFY} app.get("/", async () => ({ user: await later() }));`, "returned"],
    [`${NEST} @Controller() class A { @Get() list() { return later(); } }`, "returned"],
    [
      `${NEST} @Controller() class A { @Post("a") async add() { return { user: await later() }; } }`,
      "returned",
    ],
    [`${NEST} class A implements OnModuleInit { onModuleInit() { return later(); } }`, "returned"],
    [`${FASTIFY} app.route({ method: "GET", url: "/", handler: () => find() });`, "returned"],
    [`${FASTIFY} app.get("/", (_, reply) => { void reply.send(find()); });`, "sent"],
    ['import assert from "node:assert"; await assert.doesNotReject(() => later());', "returned"],
    [`${VITEST} it("saves", ${FAILING});`, "returned"],
    [`${VITEST} beforeEach(later);`, "returned"],
    [`${JEST} it("saves", async () => later());`, "returned"],
  ],
});

testRule("no-unused-result", {
  valid: QUIET,
  invalid: [
    [`${VITEST} it.each([1])("saves", ${FAILING});`, "callback"],
    [`${NODE} void test("saves", ${FAILING});`, "callback"],
    [
      'import { EventEmitter } from "node:events"; new EventEmitter().on("a", () => save());',
      "callback",
    ],
  ],
});

for (const runner of ["vitest", "@jest/globals"]) testExpect(`import { expect } from "${runner}";`);
testExpect(
  'import "../../test/peers/node_modules/bun-types/test.js"; import { expect } from "bun:test";',
);

testRule("no-vacuous-assertion", {
  invalid: [
    `${VITEST} expect(find()).to.be.ok;`,
    `${VITEST} expect.soft(find(), "found").toBeDefined();`,
    'import { assert } from "vitest"; assert.isDefined(find());',
  ].map((code) => [code, "vacuous"]),
});

testRule("no-async-in-sync", {
  invalid: [
    [
      `${FASTIFY} app.get("/", async (_, reply) => { (await later()).tapFailure(() => reply.code(404)); });`,
      "thenable",
      { suggest: ["braces", "reply.code(404)", "{ reply.code(404); }"] },
    ],
  ],
});
