// The docs as a user finds them in node_modules.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, it } from "vitest";
import { pages, read } from "../support/docs.js";

const installed = join(inject("project"), "node_modules/trygen");
const proseOf = (page) =>
  readFileSync(join(installed, page), "utf8").replace(/^```[^]*?^```/gm, "");

/** The anchors that GitHub and the editors make of a page's headings. */
const anchorsOf = (page) =>
  [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

const linksOf = (page) =>
  [...proseOf(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)].map(([link, path, anchor]) => ({
    link,
    target: path ? join(page, "..", path) : page,
    anchor,
  }));

it.each(pages)("%s is in the package, and none of its links is dead", (page) => {
  const dead = linksOf(page).filter(
    ({ target, anchor }) =>
      !existsSync(join(installed, target)) || (anchor && !anchorsOf(target).includes(anchor)),
  );
  expect(dead.map(({ link }) => link)).toEqual([]);
});

it("the README links to every other page", () => {
  const targets = linksOf("README.md").map(({ target }) => target);
  expect(pages.filter((page) => !targets.includes(page))).toEqual(["README.md"]);
});

it.each([
  ["README.md", "docs/benchmark.svg"],
  ["docs/tutorial.md", "docs/block.svg"],
])("%s shows %s, which brings its own background", (page, picture) => {
  expect(linksOf(page).map(({ target }) => target)).toContain(picture);
  expect(read(picture)).toMatch(/<rect x="0.5" y="0.5"[^>]* fill="#ffffff"/);
});
