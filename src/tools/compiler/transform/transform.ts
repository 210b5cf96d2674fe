// Compiles the blocks of one program.
import type { NodePath, types as t } from "@babel/core";
import { compileBlock } from "./blocks.js";
import { findCalls, type Modules, type TypeName } from "./find.js";
import type { Names } from "./frame.js";
import { hiddenNames } from "./hidden-names.js";
import { importRuntime } from "./runtime-import.js";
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
  /** The line of each block that was compiled. */
  readonly compiled: number[];
  readonly skips: Skip[];
}

const lineOf = ({ loc }: t.Node): number => loc?.start.line ?? 1;

/** Replaces a node with none of Babel's bookkeeping. */
function putInPlace({ container, key }: NodePath, node: t.Node): void {
  (container as unknown as Record<string, t.Node>)[String(key)] = node;
}

export interface Settings {
  readonly file: string;
  readonly modules: Modules;
  /** Whether the file could import `trygen/runtime`. It is asked only of one that does not import trygen. */
  readonly seesPackage: (file: string) => boolean;
  /** Whether the program will only be printed, so that no other plugin will look at it. */
  readonly isLast: boolean;
}

const importsPackage = ({ body }: t.Program): boolean =>
  body.some((node) => node.type === "ImportDeclaration" && node.source.value === "trygen");

export function transform(
  program: NodePath<t.Program>,
  types: typeof t,
  { file, modules, seesPackage, isLast }: Settings,
): Report {
  const { sites, constructors } = findCalls(program, modules);
  const report: Report = { compiled: [], skips: [] };
  if (sites.length === 0) return report;
  if (!importsPackage(program.node) && !seesPackage(file)) {
    const reason = "a package that cannot import trygen/runtime: add trygen to its dependencies";
    report.skips.push(...sites.map(({ call }) => ({ file, line: lineOf(call.node), reason })));
    return report;
  }

  const hidden = hiddenNames(program.node, types);
  const calls = new Set<t.Node>(sites.map(({ call }) => call.node));
  const used = new Set<TypeName>();
  // A block's variables are its own, so an inner block can take the same names.
  const taken = new Map<string, string>();
  const names: Names = (hint) => {
    let name = taken.get(hint);
    while (name === undefined || hidden.has(name)) name = program.scope.generateUid(hint);
    taken.set(hint, name);
    return name;
  };

  for (const site of sites) {
    const found = survey(site, { constructors, hidden, isSvelte: file.endsWith(".svelte") });
    if ("reason" in found) {
      report.skips.push({ file, line: lineOf(found.node), reason: found.reason });
      continue;
    }
    const { node } = site.call;
    report.compiled.push(lineOf(node));
    used.add(site.type);
    // Bundlers warn of this annotation where no call follows it, and where one does, it gets our own.
    if (site.method === "fn")
      node.leadingComments =
        node.leadingComments?.filter(({ value }) => !value.includes("__PURE__")) ?? null;
    const [place, code] = compileBlock(site, found, names);
    // For whatever looks at it next, a copy shares no node, and Babel has no stale scope for it.
    if (!isLast || place.findParent((each) => calls.has(each.node)))
      place.replaceWith(types.cloneNode(code));
    else putInPlace(place, types.inheritsComments(code, place.node));
  }

  if (used.size > 0) importRuntime(program, [...used], names);
  report.skips.sort((a, b) => a.line - b.line);
  return report;
}
