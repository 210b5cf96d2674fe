// One file, from neverthrow to trygen.
import type TS from "typescript";
import { ts } from "../typescript.js";
import { blocks } from "./blocks.js";
import { borders } from "./borders.js";
import { constructors } from "./constructors.js";
import { fields } from "./fields.js";
import { File, type Rule } from "./file.js";
import { withImports } from "./imports.js";
import type { Knowledge } from "./knowledge.js";
import { methods } from "./methods.js";
import { modules } from "./modules.js";
import { shapes } from "./shapes.js";
import { placeTodos, withoutMarks } from "./todos.js";
import { types } from "./types.js";

/** Where a file has no semicolons, a statement that now starts with a bracket would join the one before. */
const statements: Rule = (file, node) => {
  if (!ts.isExpressionStatement(node) || !("statements" in node.parent)) return undefined;
  const text = file.edit(node);
  const isNew = /^[([]/.test(withoutMarks(text)) && !/^[([]/.test(node.getText());
  return isNew && !/[;{]/.test(file.slice(node.pos - 1, node.pos)) ? `;${text}` : text;
};

/** The first that gives a text for a node decides. */
const RULES = [modules, statements, borders, types, constructors, methods, fields, blocks, shapes];

export function rewrite(source: TS.SourceFile, knowledge: Knowledge): string {
  const file = new File(source, knowledge, RULES);
  return placeTodos(withImports(file, file.edit(source, [], 0)), source.fileName);
}
