import type ts from "typescript";
import { addTo } from "../../project/lists.js";
import { is, type Kind, type Nodes, nameOfKind } from "./kinds.js";
import { bare, everythingIn, functionAround, type FunctionNode } from "./nodes.js";

/** The nodes of one file, sorted by kind, so that the tree is walked once for all the rules. */
export class Tree {
  private readonly byKind = new Map<string | undefined, ts.Node[]>();
  private readonly returned = new Map<FunctionNode | undefined, ts.Expression[]>();
  private readonly yields = new Map<FunctionNode | undefined, ts.YieldExpression[]>();

  constructor(readonly source: ts.SourceFile) {
    for (const node of everythingIn(source)) addTo(this.byKind, nameOfKind(node.kind), node);
    for (const { expression } of this.all("ReturnStatement"))
      if (expression) addTo(this.returned, functionAround(expression), bare(expression));
    for (const node of this.all("YieldExpression")) addTo(this.yields, functionAround(node), node);
  }

  all<K extends Kind>(...kinds: K[]): Nodes[K][] {
    const lists = kinds.map((kind) => this.byKind.get(kind) ?? []);
    // V8 takes many times as long for `flat` as for `concat`.
    return ([] as ts.Node[]).concat(...lists) as Nodes[K][];
  }

  yieldsIn(node: FunctionNode): ts.YieldExpression[] {
    return this.yields.get(node) ?? [];
  }

  /** The expressions that a function returns. */
  returnedBy(node: FunctionNode): ts.Expression[] {
    const { body } = node;
    return body && !is(body, "Block") ? [bare(body)] : (this.returned.get(node) ?? []);
  }
}
