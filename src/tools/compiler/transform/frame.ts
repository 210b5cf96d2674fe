// The variables of one compiled block, and the statements that it has so far.
import type { types as t } from "@babel/core";
import type { TypeName } from "./find.js";
import * as n from "./nodes.js";
import type { Survey } from "./survey.js";

/** Gives the same name for the same hint, and none that the file already uses. */
export type Names = (hint: string) => string;

export class Frame {
  /** Where lowered statements go. */
  private out: t.Statement[] = [];
  private inUse = 0;
  private readonly temporaries = new Set<string>();

  constructor(
    readonly type: TypeName,
    readonly survey: Survey,
    private readonly names: Names,
  ) {}

  /** Whether a node has a step or a `return` in it. */
  touches(node: t.Node | null | undefined): boolean {
    return !!node && this.survey.touched.has(node);
  }

  variable(hint: string): t.Identifier {
    return n.name(this.names(hint));
  }

  /** A member of this type's object in `trygen/runtime`. */
  runtime(place: t.Node, key: string): t.Expression {
    const runtime = n.at(place, this.variable(this.type.toLowerCase()));
    // A stack points at the key. With no place of its own, it would be mapped to where `place` ends.
    const property = n.at(place, n.name(key));
    return n.at(place, { type: "MemberExpression", object: runtime, property, computed: false });
  }

  call(place: t.Node, key: string, ...args: t.Expression[]): t.Expression {
    return n.at(place, n.call(this.runtime(place, key), ...args));
  }

  emit(...statements: t.Statement[]): void {
    this.out.push(...statements);
  }

  /** The statements that `work` emits. */
  collect(work: () => void): t.Statement[] {
    const outer = this.out;
    const inner = (this.out = []);
    work();
    this.out = outer;
    return inner;
  }

  /** No temporary is read after the statement that set it has begun its own body. */
  freeTemporaries(): void {
    this.inUse = 0;
  }

  /** Evaluates an expression now, into a temporary. */
  hold(value: t.Expression): t.Identifier {
    if (value.type === "Identifier" && this.temporaries.has(value.name)) return value;
    const temporary = n.at(value, this.variable(`t${String(this.inUse++)}`));
    this.temporaries.add(temporary.name);
    this.set(temporary, value);
    return temporary;
  }

  set(variable: t.Identifier, value: t.Expression): void {
    const wouldBeNamed = n.isFunction(value) || n.unwrap(value).type === "ClassExpression";
    this.emit(n.at(value, n.statement(n.assign(variable, wouldBeNamed ? n.bare(value) : value))));
  }

  /** Runs the same cleanup as a `return`, and comes out where the block's result is made. */
  leave(): t.Statement {
    return { type: "BreakStatement", label: this.variable("block") };
  }

  declarations(): t.Statement {
    const names = [this.names("stops"), this.names("value"), ...this.temporaries];
    return n.declare(names.map((each) => [n.name(each)]));
  }
}
