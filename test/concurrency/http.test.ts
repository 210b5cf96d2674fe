import { once } from "node:events";
import { AsyncEither, backoff, Future, TimeoutError } from "trygen";
import { describe, expect, it } from "vitest";
import { serve } from "../support/server.js";
import { CALLERS, errorBelowBlocks, framesOf } from "../support/stacks.js";
import { deferred } from "../support/tasks.js";
import { ASYNC, boom, delay, errorOf } from "../support/types.js";

describe.each(ASYNC)("$name against a real server", (type) => {
  const { Type, sync } = type;
  const attempt =
    Type === Future ? Future.of : (task, options) => AsyncEither.attempt(task, (e) => e, options);
  const get = (url, options) =>
    attempt(async ({ signal }) => {
      const response = await fetch(url, { signal });
      const text = await response.text();
      if (!response.ok) throw new Error(`status ${response.status}`);
      return text;
    }, options);

  it("closes the connection at a deadline", async () => {
    let closed;
    const url = await serve((request, response) => {
      if (request.url === "/warm") response.end();
      else closed = once(request.socket, "close");
    });
    await get(`${url}/warm`);
    expect(await get(url, { timeout: 1000 })).toStrictEqual(sync.no(new TimeoutError(1000)));
    expect(await closed).toEqual([expect.any(Boolean)]);
  });

  it("keeps the callers on the TimeoutError that aborted a fetch", async () => {
    const url = await serve(() => {});
    const error = await errorBelowBlocks(type, () => get(url, { timeout: 50 }));
    await delay(5);
    expect(framesOf(error)).toEqual(expect.arrayContaining(CALLERS));
  });

  it("never has more than `concurrency` requests at the server", async () => {
    let [open, peak] = [0, 0];
    const full = deferred();
    const url = await serve(async (request, response) => {
      peak = Math.max(peak, ++open);
      if (open === 3) full.resolve();
      await Promise.all([full.promise, delay(5)]);
      open--;
      response.end(request.url);
    });
    const paths = Array.from({ length: 20 }, (_, i) => `/${i}`);
    const result = Type.traverse(paths, (path, context) => get(url + path, context), {
      concurrency: 3,
    });
    expect([await result.get(), peak]).toEqual([paths, 3]);
  });

  it("aborts the requests in flight at the first failure, and starts no more", async () => {
    const responses = new Map();
    const url = await serve((request, response) => {
      responses.set(request.url, { response, closed: once(response, "close") });
      if (responses.size === 3) responses.get("/1").response.writeHead(500).end();
    });
    const result = Type.traverse([0, 1, 2, 3, 4], (i, context) => get(`${url}/${i}`, context), {
      concurrency: 3,
    });
    expect(await result).toStrictEqual(sync.no(new Error("status 500")));
    await Promise.all([...responses.values()].map(({ closed }) => closed));
    await delay(30);
    expect([...responses.keys()].sort()).toEqual(["/0", "/1", "/2"]);
  });

  it("gets through a flaky route with retry", async () => {
    let visits = 0;
    const url = await serve((request, response) => {
      if (++visits === 1) request.socket.destroy();
      else response.writeHead(visits === 2 ? 503 : 200).end("hello");
    });
    const result = Type.retry((context) => get(url, context), {
      attempts: 5,
      delay: backoff({ base: 1 }),
    });
    expect([await result.get(), visits]).toEqual(["hello", 3]);
  });

  it("ends an hour's backoff at an abort", async () => {
    let visits = 0;
    const url = await serve((_, response) => response.writeHead(503).end(String(++visits)));
    const [controller, waiting] = [new AbortController(), deferred()];
    const result = Type.retry((context) => get(url, context), {
      attempts: 5,
      delay: (...args) => (waiting.resolve(), backoff({ base: 3_600_000 })(...args)),
      signal: controller.signal,
    });
    await waiting.promise.then(() => delay(5));
    controller.abort(boom);
    expect([await errorOf(type, () => result), visits]).toEqual([boom, 1]);
  });
});
