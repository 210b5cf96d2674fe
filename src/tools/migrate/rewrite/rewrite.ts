// One file, from neverthrow to trygen.
import type TS from "typescript";
import { ts } from "../typescript.js";
import { blocks } from "./rules/blocks.js";
import { borders } from "./rules/borders.js";
import { constructors } from "./rules/constructors.js";
import { fields } from "./rules/fields.js";
import { imitations } from "./rules/imitations.js";
import { File, type Rule } from "./writing/file.js";
import { loads, withLoads } from "./imports/loads.js";
import { withImports } from "./imports/imports.js";
import type { Knowledge } from "./reading/knowledge.js";
import { methods } from "./rules/methods.js";
import { modules } from "./imports/modules.js";
import { shapes } from "./rules/shapes.js";
import { placeTodos, withoutMarks } from "./writing/todos.js";
import { types } from "./rules/types.js";

/** Where a file has no semicolons, a statement that now starts with a bracket would join the one before. */
const statements: Rule = (file, node) => {
  if (!ts.isExpressionStatement(node) || !("statements" in node.parent)) return undefined;
  const text = file.edit(node);
  const isNew = /^[([]/.test(withoutMarks(text)) && !/^[([]/.test(node.getText());
  return isNew && !/[;{]/.test(file.slice(node.pos - 1, node.pos)) ? `;${text}` : text;
};

/** The first that gives a text for a node decides. */
const RULES = [
  loads,
  modules,
  statements,
  imitations,
  borders,
  types,
  constructors,
  methods,
  fields,
  blocks,
  shapes,
];

export function rewrite(source: TS.SourceFile, knowledge: Knowledge): string {
  const file = new File(source, knowledge, RULES);
  return placeTodos(withImports(file, withLoads(file, file.edit(source, [], 0))), source.fileName);
}
