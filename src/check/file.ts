import type ts from "typescript";
import { type Comment, commentsIn } from "./syntax/comments.js";
import { type Kinds, useKinds } from "./syntax/kinds.js";
import { accessOf, argumentsOf, bare } from "./syntax/nodes.js";
import { Scopes } from "./syntax/scopes.js";
import { Tree } from "./syntax/tree.js";
import { type Callee, calleeOf } from "./types/callees.js";
import { remember } from "./types/remember.js";
import type { Types } from "./types/types.js";

/** One source file, as the rules see it. They run on it before the next one is made. */
export class File {
  readonly tree: Tree;
  private knownScopes: Scopes | undefined;
  private knownComments: Comment[] | undefined;

  /** The library's function that a node calls, if it is a call of one. */
  readonly calleeOf = remember((node: ts.Node): Callee | undefined => calleeOf(this.types, node));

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

  /** Fetches in one request the types that the rules are nearly sure to ask for. */
  prefetch(): void {
    const { tree } = this;
    const inCalls = tree.all("CallExpression").flatMap((call) => {
      const callee = bare(call.expression);
      return [call, accessOf(callee)?.object ?? callee, ...argumentsOf(call)];
    });
    const returned = tree
      .all("ArrowFunction", "FunctionExpression")
      .flatMap((callback) => tree.returnedBy(callback));
    this.types.checker.prefetch([...new Set([...inCalls, ...returned])]);
  }
}
