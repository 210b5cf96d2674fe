// What real clients throw when their signal aborts, against a server that never answers.
import { get } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { ListQueuesCommand, SQSClient } from "@aws-sdk/client-sqs";
import axios from "axios";
import { AbortController as Polyfill } from "node-abort-controller";
import OpenAI from "openai";
import { AsyncEither, Future, TaggedError, TimeoutError } from "trygen";
import { describe, expect, it } from "vitest";
import { serve } from "../support/server.js";
import { deferred, never } from "../support/tasks.js";

class Down extends TaggedError("Down") {}

const CLIENTS = {
  fetch: (url, signal) => fetch(url, { signal }),
  "node:http": (url, signal) =>
    new Promise((resolve, reject) => get(url, { signal }, resolve).on("error", reject)),
  "node:timers/promises": (url, signal) => (
    fetch(url).catch(() => {}),
    sleep(60_000, 1, { signal })
  ),
  axios: (url, signal) => axios.get(url, { signal, proxy: false }),
  openai: (baseURL, signal) =>
    new OpenAI({ baseURL, apiKey: "none", maxRetries: 0 }).models.list({ signal }),
  "the AWS SDK": (endpoint, abortSignal) =>
    new SQSClient({
      endpoint,
      region: "local",
      defaultsMode: "standard",
      maxAttempts: 1,
      credentials: { accessKeyId: "none", secretAccessKey: "none" },
    }).send(new ListQueuesCommand({}), { abortSignal }),
};

const FORMS = { bare: (error) => error, wrapped: (cause) => new Down({ cause }) };

const CALLS = {
  join: (Type, task, { timeout = Infinity, ...rest }) =>
    Type.withTimeout(timeout, task, { ...rest, join: true }),
  saga: (Type, task, options) => Type.saga((act) => act(task), options),
  transaction: (Type, task, options) =>
    Type.transaction((commit, context) => commit(task(context)), options),
};

describe.each(Object.entries(CLIENTS))("%s", (_, send) => {
  describe.each(Object.entries(FORMS))("%s", (_, toLeft) => {
    const taskFor =
      (url) =>
      ({ signal }) =>
        AsyncEither.fromPromise(send(url, signal), toLeft);

    it.each(Object.entries(CALLS))("under %s, times out", async (_, call) => {
      const task = taskFor(await serve(() => {}));
      expect((await call(AsyncEither, task, { timeout: 40 })).left).toBeInstanceOf(TimeoutError);
      const future = await call(Future, (context) => Future.fromEither(task(context)), {
        timeout: 40,
      });
      expect(future.error).toBeInstanceOf(TimeoutError);
    });

    it.each(Object.entries(CALLS))(
      "under %s, goes through onAbort once the request has arrived",
      async (_, call) => {
        const controller = new AbortController();
        const task = taskFor(await serve(() => controller.abort("user left")));
        const result = await call(AsyncEither, task, {
          signal: controller.signal,
          onAbort: (reason) => [reason],
        });
        expect(result.left).toEqual(["user left"]);
      },
    );

    it("is retried three times where only timeouts are", async () => {
      const task = taskFor(await serve(() => {}));
      const attempts = [];
      await AsyncEither.retry((context) => attempts.push(context.attempt) && task(context), {
        attempts: 3,
        timeout: 20,
        join: true,
        when: (error) => error instanceof TimeoutError,
      });
      expect(attempts).toEqual([1, 2, 3]);
    });
  });
});

it.each(Object.entries(CLIENTS).filter(([name]) => !name.includes("timers")))(
  "a failure of %s's own stands, though it comes after the abort",
  async (_, send) => {
    const [controller, arrived] = [new AbortController(), deferred()];
    const url = await serve(({ socket }) => arrived.resolve(socket));
    const task = () => AsyncEither.fromPromise(send(url, undefined), FORMS.wrapped);
    const pending = CALLS.join(AsyncEither, task, {
      signal: controller.signal,
      onAbort: () => "cancelled",
    });
    const socket = await arrived.promise;
    controller.abort();
    socket.destroy();
    expect((await pending).left).toBeInstanceOf(Down);
  },
);

it("sees the abort of node-abort-controller", async () => {
  const controller = new Polyfill();
  const pending = Future.of(never, { signal: controller.signal });
  controller.abort(new Error("stop"));
  expect((await pending).error.message).toBe("stop");
});
