// oxlint's language server, driven over stdio as an editor drives it. The bench uses it too.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";

export class LanguageServer {
  #received = Buffer.alloc(0);
  #waiting = new Map();
  #versions = new Map();
  #lastId = 0;

  constructor(folder, nodeFlags = []) {
    this.folder = folder;
    const oxlint = join(folder, "node_modules/oxlint/bin/oxlint");
    this.process = spawn(process.execPath, [...nodeFlags, oxlint, "--lsp"], {
      cwd: folder,
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.process.stdout.on("data", (bytes) => this.#receive(bytes));
  }

  async start() {
    const uri = pathToFileURL(this.folder).href;
    await this.#ask("initialize", {
      processId: process.pid,
      rootUri: uri,
      workspaceFolders: [{ uri, name: "project" }],
      capabilities: {
        textDocument: { diagnostic: {} },
        workspace: { diagnostics: { refreshSupport: true } },
      },
    });
    this.#send({ method: "initialized", params: {} });
    return this;
  }

  /** Gives a file this text, without saving it, and gives what our rules then report in it. */
  async edit(name, text) {
    const version = (this.#versions.get(name) ?? 0) + 1;
    const textDocument = { uri: this.#uriOf(name), version };
    this.#versions.set(name, version);
    if (version === 1)
      this.#send({
        method: "textDocument/didOpen",
        params: { textDocument: { ...textDocument, languageId: "typescript", text } },
      });
    else
      this.#send({
        method: "textDocument/didChange",
        params: { textDocument, contentChanges: [{ text }] },
      });
    const { items } = await this.#ask("textDocument/diagnostic", { textDocument });
    return items.filter(({ code }) => !code || code.startsWith("trygen"));
  }

  /** The server loads its config in the background, so its first answers may be empty. */
  async editUntilReported(name, text) {
    for (let tries = 0; tries < 300; tries++) {
      const found = await this.edit(name, text);
      if (found.length > 0) return found;
      await sleep(100);
    }
    throw new Error(`Nothing was reported in ${name}.`);
  }

  actionsFor(name, diagnostic) {
    const textDocument = { uri: this.#uriOf(name) };
    return this.#ask("textDocument/codeAction", {
      textDocument,
      range: diagnostic.range,
      context: { diagnostics: [diagnostic] },
    });
  }

  async stop() {
    const exited = once(this.process, "exit");
    await this.#ask("shutdown");
    this.#send({ method: "exit" });
    this.process.stdin.end();
    await exited;
  }

  #uriOf = (name) => pathToFileURL(join(this.folder, name)).href;

  #send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #ask(method, params) {
    const id = ++this.#lastId;
    this.#send({ id, method, params });
    return new Promise((resolve, reject) => this.#waiting.set(id, { resolve, reject }));
  }

  #receive(bytes) {
    this.#received = Buffer.concat([this.#received, bytes]);
    for (;;) {
      const [head, length] =
        /^Content-Length: (\d+)\r\n\r\n/.exec(this.#received.toString("latin1", 0, 64)) ?? [];
      const end = head?.length + Number(length);
      if (!head || this.#received.length < end) return;
      const { id, method, result, error } = JSON.parse(this.#received.subarray(head.length, end));
      this.#received = this.#received.subarray(end);
      if (method && id !== undefined) this.#send({ id, result: null });
      else if (error) this.#waiting.get(id).reject(new Error(error.message));
      else if (!method) this.#waiting.get(id).resolve(result);
    }
  }
}
