// A TCP proxy before a Postgres server, which cuts a connection at a statement.
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { afterAll } from "vitest";

/**
 * Starts the proxy, and gives its `url`. Its `cut` is asked about each message from a client, as text
 * and with all that the connection has sent since its last BEGIN. It answers "before" to drop the
 * message and the connection, or "after" to let the server have the message, and drop its reply.
 */
export async function startProxy(target) {
  const url = new URL(target);
  const port = Number(url.port);
  const sockets = new Set();
  const proxy = { cut: () => undefined, cuts: 0 };

  const server = createServer({ noDelay: true }, (client) => {
    const database = connect({ port, host: "127.0.0.1", noDelay: true });
    for (const socket of [client, database]) {
      sockets.add(socket);
      socket.on("error", () => {}).on("close", () => sockets.delete(socket));
    }
    let sent = "";
    database.on("data", (reply) => client.destroyed || client.write(reply));
    database.on("close", () => client.destroy());
    // The server still reads what it has been sent, and then sees the end.
    client.on("close", () => database.end());
    client.on("data", (message) => {
      const text = message.toString("latin1");
      sent = /begin/i.test(text) ? text : sent + text;
      const when = proxy.cut(text, sent);
      if (when !== "before") database.write(message);
      if (!when) return;
      // One in two ends as a lost peer does, and the other as a closed one.
      if (proxy.cuts++ % 2) client.resetAndDestroy();
      else client.destroy();
    });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  afterAll(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });

  url.port = server.address().port;
  return Object.assign(proxy, { url: url.href });
}

export const isCommit = (text) => /commit\0$/i.test(text);
