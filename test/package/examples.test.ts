import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folderWith, node, prints, root, run } from "../support/project.js";

const example = (...args) => node(root, "scripts/example.js", ...args);
const line = (name, status) => `${name.padEnd(32)} ${status}`;

describe("npm start", () => {
  const manifest =
    '{ "dependencies": { "@a/b": "^1", "gone": "*" }, "devDependencies": { "c": "*" } }';
  const installed = {
    "node_modules/@a/b/package.json": '{ "version": "1.2.3" }',
    "node_modules/c/package.json": "{}",
  };
  const report = prints(
    line("@a/b", "1.2.3"),
    line("c", "installed, with no version"),
    line("gone", "not installed"),
  );

  it("shows blocks that succeed and that fail, within a screen", async () => {
    const { status, stdout } = await run(root, "npm", "start", "--silent");
    expect([status, stdout.match(/(?<=gave )\w+/g)]).toEqual([
      0,
      ["Right", "Left", "Success", "Failure"],
    ]);
    expect(stdout.match(/(?<=did not run +)\w.*/g)).toEqual(["find the licence", "write the copy"]);
    expect(stdout.match(/cleaned up/g)).toHaveLength(4);
    const traces = stdout.match(/(?<=traced via +)\w.*/g);
    expect(traces.map((lines) => lines.match(/tour\.ts:\d+/g).length)).toEqual([2, 1]);
    expect(stdout.split("\n").length).toBeLessThanOrEqual(24);
  });

  it("takes a folder relative to where the user stands", async () => {
    const folder = folderWith({ "package.json": manifest, ...installed });
    expect(await run(folder, "npm", "--prefix", root, "start", "--silent", ".")).toEqual(report);
  });

  it.each([
    ["UTF-8", Buffer.from(`\uFEFF${manifest}`)],
    ["UTF-16LE", Buffer.from(`\uFEFF${manifest}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${manifest}`, "utf16le").swap16()],
  ])("reads %s with a byte-order mark", async (_, bytes) => {
    expect(
      await example("dependencies", folderWith({ "package.json": bytes, ...installed })),
    ).toEqual(report);
  });

  it("says so when there are no dependencies", async () => {
    expect(await example("dependencies", folderWith({ "package.json": "{}" }))).toEqual(
      prints("No dependencies."),
    );
  });

  it.each([
    [{}, "not found"],
    [{ "app/package.json": '{\n  "a": oops\n}' }, "not valid JSON"],
    [{ "app/package.json": "null" }, "not a JSON object"],
    [{ "app/package.json": '{ "dependencies": [] }' }, '"dependencies" is not an object'],
  ])("gives one line and exit code 1 for %j", async (files, problem) => {
    const folder = join(folderWith(files), "app");
    const { status, stdout, stderr } = await example("dependencies", folder);
    expect([status, stdout, stderr.trimEnd().split("\n").length]).toEqual([1, "", 1]);
    expect(stderr).toContain(`${join(folder, "package.json")}: ${problem}`);
  });
});

it("the flaky server's example gets every page", async () => {
  const { status, stdout } = await example("flaky-server");
  expect([status, stdout.match(/^\S+(?= arrived)/gm)]).toEqual([
    0,
    ["/page/1", "/page/2", "/page/3", "/page/4"],
  ]);
});

it("the order service commits one order, and rolls the others back", async () => {
  const { status, stdout, stderr } = await run(root, "npm", "run", "--silent", "example", "orders");
  expect([status, stdout.match(/(?<=-> )\d+/g)]).toEqual([0, ["201", "409", "402", "502", "400"]]);
  expect(stdout).toContain('stock: [{"sku":"piano","units":1},{"sku":"tea","units":3}]');
  expect(stdout).toContain('payments that stand: ["c1"]');
  expect(JSON.parse(stderr).err.stack).toMatch(/^UpstreamFailed[^]*caused by: TimeoutError/);
});

it("an unknown example gets the list", async () => {
  expect(await example("nope")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("flaky-server, orders"),
  });
});
