// Compiles the blocks of one program.
import type { NodePath, types as t } from "@babel/core";
import { compileBlock } from "./blocks.js";
import { findSites, type TypeName } from "./find.js";
import type { Names } from "./frame.js";
import * as n from "./nodes.js";
import { survey } from "./survey.js";

/** A block, or a file, that the compiler has left to the runner. */
export interface Skip {
  /** The file's path. */
  readonly file: string;
  /** The line of what could not be compiled, counted from 1. */
  readonly line: number;
  /** What that is, in a few words. The wording may change. */
  readonly reason: string;
}

export interface Report {
  readonly compiled: number;
  readonly skips: Skip[];
}

export function transform(program: NodePath<t.Program>, file: string, types: typeof t): Report {
  const sites = findSites(program);
  const skips: Skip[] = [];
  const used = new Set<TypeName>();
  // A block's variables are its own, so an inner block can take the same names.
  const taken = new Map<string, string>();
  const names: Names = (hint) => {
    const name = taken.get(hint) ?? program.scope.generateUid(hint);
    taken.set(hint, name);
    return name;
  };

  for (const site of sites) {
    const found = survey(site);
    if ("reason" in found) {
      skips.push({ file, line: found.node.loc?.start.line ?? 1, reason: found.reason });
    } else {
      used.add(site.type);
      // Bundlers warn of this annotation where no call follows it.
      const { node } = site.call;
      if (site.method === "fn" && !found.body.async)
        node.leadingComments =
          node.leadingComments?.filter(({ value }) => !value.includes("__PURE__")) ?? null;
      const [place, code] = compileBlock(site, found, names);
      // A copy shares no node, and Babel has no stale scope for it.
      place.replaceWith(types.cloneNode(code));
    }
  }

  const source = program.get("body").find((each) => sites.some((site) => site.source === each));
  if (source && used.size > 0) {
    // Those comments may be about the next statement.
    const { trailingComments = null } = source.node;
    source.node.trailingComments = null;
    source.insertAfter({ ...importRuntime([...used], names), trailingComments });
  }
  return { compiled: sites.length - skips.length, skips: skips.sort((a, b) => a.line - b.line) };
}

const importRuntime = (used: TypeName[], names: Names): t.ImportDeclaration => ({
  type: "ImportDeclaration",
  source: n.string("trygen/runtime"),
  specifiers: used.sort().map((type) => ({
    type: "ImportSpecifier",
    imported: n.name(`${type.toLowerCase()}Block`),
    local: n.name(names(type.toLowerCase())),
  })),
});
