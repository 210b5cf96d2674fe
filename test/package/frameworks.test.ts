// The packed package in other people's tools.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, it } from "vitest";
import { folderWith, node, prints, tool, tsconfig } from "../support/project.js";

const IMPORTS = `import { AsyncEither, Either, Future, Option, Try, Validated } from "trygen";`;

describe("React", () => {
  const PACKAGES = ["react", "react-dom", "react-server-dom-webpack"];

  it("refuses a failing case as a child with its own error, in little memory", async () => {
    const script = `${IMPORTS}
      import { createElement } from "react";
      import { renderToString } from "react-dom/server";
      for (const child of [Option.none(), Either.left(1), Try.failure(new Error()), Validated.invalid(1)])
        console.log(Try.of(() => renderToString(createElement("p", null, child))).error.message.slice(0, 38));
    `;
    const folder = folderWith({ "a.js": script }, PACKAGES);
    expect(await node(folder, "--max-old-space-size=128", "a.js")).toMatchObject({
      status: 0,
      stdout: "Objects are not valid as a React child\n".repeat(4),
    });
  });

  it("gets a UsageError for a result in its server format, and takes what toJSON gives", async () => {
    const script = `${IMPORTS}
      import { renderToReadableStream } from "react-server-dom-webpack/server.edge";
      const onError = (error) => console.log(error.name, /toJSON.*codec/.test(error.message));
      const send = (model) => new Response(renderToReadableStream(model, {}, { onError })).text();
      // What a server action returns is the whole model, or a promise in it.
      for (const model of [Either.right(1), Promise.resolve(Option.none()), { later: Future.success(1) }]) await send(model);
      console.log((await send(Either.right(1).toJSON())).includes('{"_tag":"Right","right":1}'));
    `;
    const folder = folderWith({ "a.js": script }, PACKAGES);
    expect(
      await node(folder, "--conditions=react-server", "--max-old-space-size=128", "a.js"),
    ).toMatchObject({
      status: 0,
      stdout: `${"UsageError true\n".repeat(3)}true\n`,
    });
  });
});

describe.each(["typescript", "typescript-7"])("%s", (compiler) => {
  it("types an AsyncEither as its Either in tRPC and TanStack Query, and a Validated in Immer", async () => {
    const program = `${IMPORTS}
      import { QueryClient } from "@tanstack/query-core";
      import { type inferProcedureOutput, initTRPC } from "@trpc/server";
      import { expectTypeOf } from "expect-type";
      import { castDraft, produce } from "immer";

      const find = (): AsyncEither<"gone", number> => AsyncEither.right(1);
      const { router, procedure } = initTRPC.create();
      const app = router({ find: procedure.query(find), count: procedure.query(() => Future.success(2)) });
      expectTypeOf<inferProcedureOutput<typeof app.find>>().toEqualTypeOf<Either<"gone", number>>();
      expectTypeOf<inferProcedureOutput<typeof app.count>>().toEqualTypeOf<Try<number>>();
      console.log(await app.createCaller({}).find());

      const client = new QueryClient();
      const fetching = client.fetchQuery({ queryKey: ["find"], queryFn: find });
      expectTypeOf(fetching).toEqualTypeOf<Promise<Either<"gone", number>>>();
      console.log(await fetching);
      client.clear();

      const state: { age: Validated<string, number> } = { age: Validated.valid(1) };
      console.log(produce(state, (draft) => { draft.age = castDraft(Validated.invalid("young")); }).age);
    `;
    const options = { lib: ["ES2022", "DOM", "ESNext.Disposable"], skipLibCheck: true };
    const folder = folderWith({ "a.ts": program, "tsconfig.json": tsconfig(options) }, [
      "@tanstack/query-core",
      "@trpc/server",
      "expect-type",
      "immer",
    ]);
    expect(await tool(folder, `${compiler}/bin/tsc`)).toEqual(prints());
    expect(await node(folder, "a.js")).toEqual(
      prints("Right(1)", "Right(1)", "Invalid([ 'young' ])"),
    );
  });
});

it("Metro 0.81, which ignores `exports`, bundles the entries with one copy of the classes", async () => {
  const folder = folderWith(
    {
      "package.json": '{ "name": "app" }',
      "index.js": `
        const { Codec } = require("trygen/json");
        const read = Codec.option(Codec.number).parse('{"_tag":"Some","value":1}').get();
        console.log(require("trygen").Option.is(read) && String(read), read.constructor === require("trygen/runtime").optionBlock.Success);
      `,
      "build.js": `
        const Metro = require("metro"), modules = require("node:path").join(require.resolve("metro/package.json"), "../..");
        Metro.loadConfig({}, {
          maxWorkers: 1, cacheStores: [], reporter: { update() {} },
          watchFolders: [__dirname, modules + "/metro-runtime"], resolver: { useWatchman: false, nodeModulesPaths: [modules] },
        }).then((config) => Metro.runBuild(config, { entry: "index.js", out: "out.js", minify: false }));
      `,
    },
    ["metro"],
  );
  cpSync(join(inject("project"), "node_modules/trygen"), join(folder, "node_modules/trygen"), {
    recursive: true,
  });
  expect(await node(folder, "build.js")).toMatchObject({ status: 0 });
  expect(await node(folder, "out.js")).toEqual(prints("Some(1) true"));
});
