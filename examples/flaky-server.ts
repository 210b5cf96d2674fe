// Fetches pages from a server that fails each one twice: npm run example flaky-server
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { backoff, Future, TaggedError, Try } from "trygen";

class BadStatus extends TaggedError(
  "BadStatus",
  ({ status }: { status: number }) => `The server answered ${String(status)}`,
) {}

async function startServer(): Promise<AsyncDisposable & { url: string }> {
  const visits = new Map<string | undefined, number>();
  const server = createServer(({ url }, response) => {
    const visit = (visits.get(url) ?? 0) + 1;
    visits.set(url, visit);
    if (visit === 1) response.writeHead(503).end();
    // The second visit gets no answer at all.
    if (visit > 2) response.end(`${String(url)} arrived on visit ${String(visit)}`);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");

  return {
    url: `http://127.0.0.1:${String((server.address() as AddressInfo).port)}`,
    async [Symbol.asyncDispose]() {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

const get = Try.fn(async function* (url: string, signal: AbortSignal) {
  const response = await fetch(url, { signal });
  const text = await response.text();
  yield* Try.ensure(response.ok, () => new BadStatus({ status: response.status }));
  return text;
});

/** Each attempt has its own deadline. */
const getPatiently = (url: string, signal: AbortSignal): Future<string> =>
  Future.retry((attempt) => get(url, attempt.signal), {
    attempts: 5,
    timeout: 400,
    delay: backoff({ base: 20, jitter: true }),
    signal,
  });

const pages = await Try.gen(async function* () {
  await using server = await startServer();
  const urls = [1, 2, 3, 4].map((page) => `${server.url}/page/${String(page)}`);

  return yield* Future.traverse(urls, (url, { signal }) => getPatiently(url, signal), {
    concurrency: 2,
  });
});

console.log(pages.get().join("\n"));
