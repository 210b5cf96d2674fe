import { expect, it } from "vitest";
import { folderWith, node, prints } from "../support/project.js";

const SHARED = `
  import { Either, Option, TaggedError } from "trygen";
  import { Codec } from "trygen/json";
  import * as v from "valibot";
  import { z } from "zod";

  export class NotFound extends TaggedError("NotFound") {}
  export const Reply = Codec.either(
    Codec.error([[NotFound, v.object({ id: v.string() })]]),
    Codec.option(z.object({ name: z.string() })),
  );
  export const find = (id) =>
    id === "1" ? Either.right(Option.some({ name: "Ada" })) : Either.left(new NotFound({ id, cause: new RangeError("no row") }));
  export const report = (reply) =>
    console.log(reply.get().fold((e) => [e instanceof NotFound, e.id, e.cause instanceof RangeError].join(), String));
`;
const REPORT = prints('Some({"name":"Ada"})', "true,2,true");
const runWithShared = (program) =>
  node(folderWith({ "shared.js": SHARED, "main.js": program }, ["zod", "valibot"]), "main.js");

it("carries a result out of a worker", async () => {
  const program = `
    import { isMainThread, parentPort, Worker } from "node:worker_threads";
    import { find, Reply, report } from "./shared.js";
    if (isMainThread) new Worker(new URL(import.meta.url)).on("message", (data) => report(Reply.decode(data)));
    else for (const id of ["1", "2"]) parentPort.postMessage(Reply.encode(find(id)));
  `;
  expect(await runWithShared(program)).toEqual(REPORT);
});

it("carries a result over HTTP, whether a codec or JSON.stringify wrote it", async () => {
  const program = `
    import { once } from "node:events";
    import { createServer } from "node:http";
    import { find, Reply, report } from "./shared.js";
    const server = createServer(({ url }, response) =>
      response.end(url === "/1" ? Reply.stringify(find("1")) : JSON.stringify(find("2"))),
    ).listen(0, "127.0.0.1");
    await once(server, "listening");
    for (const id of [1, 2]) {
      const response = await fetch("http://127.0.0.1:" + server.address().port + "/" + id);
      report(Reply.parse(await response.text()));
    }
    server.close().closeAllConnections();
  `;
  expect(await runWithShared(program)).toEqual(REPORT);
});

it("lets one copy's codecs work with the other's values, classes and codecs", async () => {
  const program = `
    import { createRequire } from "node:module";
    import { find, NotFound, Reply, report } from "./shared.js";
    const require = createRequire(import.meta.url);
    const [{ Codec }, { Try }] = [require("trygen/json"), require("trygen")];
    const List = Codec.array(Reply);
    for (const reply of List.parse(List.stringify([find("1"), find("2")])).get()) report(Try.success(reply));
    const { error } = Codec.try(Codec.unknown, { errors: [NotFound] }).parse(JSON.stringify(Try.fromEither(find("2")))).get();
    if (!(error instanceof NotFound)) throw error;
  `;
  expect(await runWithShared(program)).toEqual(REPORT);
});

it("keeps no input alive in its issues", async () => {
  const program = `
    import { Codec } from "trygen/json";
    import * as v from "valibot";
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
    const [kept, before] = [[], used()];
    for (let i = 0; i < 50; i++) {
      const text = JSON.stringify([i + "x".repeat(1e6)]);
      kept.push(Codec.array(Codec.number).parse(text), Codec.array(v.number()).parse(text), Codec.string.parse(text + "}"));
    }
    console.log(kept.every((result) => result.isInvalid()), used() - before < 10e6);
  `;
  expect(await node(folderWith({ "a.js": program }, ["valibot"]), "--expose-gc", "a.js")).toEqual(
    prints("true true"),
  );
});
