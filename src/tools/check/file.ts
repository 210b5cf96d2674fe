import type ts from "typescript";
import type { Kinds } from "../project/compilers/compiler.js";
import { type Comment, commentsIn } from "./syntax/comments.js";
import { is, useKinds } from "./syntax/kinds.js";
import { accessOf, bare, mayBeResult, valuesOf } from "./syntax/nodes.js";
import { Scopes } from "./syntax/scopes.js";
import { Tree } from "./syntax/tree.js";
import { type Callee, calleeOf } from "./types/callees.js";
import { remember } from "./remember.js";
import type { Types } from "./types/types.js";

/** One source file, as the rules see it. They run on it before the next one is made. */
export class File {
  readonly tree: Tree;
  private knownScopes: Scopes | undefined;
  private knownComments: Comment[] | undefined;

  /** The library's function that a node calls, if it is a call of one. */
  readonly calleeOf = remember((node: ts.Node): Callee | undefined =>
    is(node, "CallExpression") && !this.scopes.functionOf(node.expression)
      ? calleeOf(this.types, node)
      : undefined,
  );

  constructor(
    readonly source: ts.SourceFile,
    readonly types: Types,
    kinds: Kinds,
  ) {
    useKinds(kinds);
    this.tree = new Tree(source);
  }

  get scopes(): Scopes {
    return (this.knownScopes ??= new Scopes(this.tree));
  }

  get comments(): Comment[] {
    return (this.knownComments ??= commentsIn(this.tree));
  }

  /** The line of a position, counted from 1. */
  lineOf(position: number): number {
    return this.source.getLineAndCharacterOfPosition(position).line + 1;
  }

  /** Fetches together the types that the rules are nearly sure to ask for. */
  prefetch(): void {
    const { tree, types, scopes } = this;
    const callees = tree.all("CallExpression").map(({ expression }) => bare(expression));
    const tested = [
      ...tree
        .all("ExpressionStatement", "IfStatement", "SpreadElement", "SpreadAssignment")
        .map((each) => each.expression),
      ...tree.all("ConditionalExpression").map(({ condition }) => condition),
    ];
    const called = callees.filter((callee) => !scopes.functionOf(callee));
    types.prefetch([
      ...called.map((callee) => accessOf(callee)?.object ?? callee),
      ...tested.flatMap(valuesOf).filter(mayBeResult),
    ]);
  }
}
