// `Result<T, E>`, `ResultAsync<T, E>`, `Ok<T, E>` and `Err<T, E>`, where they are types.
import type TS from "typescript";
import { ts } from "../../typescript.js";
import type { File, Rule } from "../writing/file.js";
import { successorOf } from "../imports/names.js";
import { contains } from "../reading/syntax.js";

export const FIELDS = new Map([
  ["value", "right"],
  ["error", "left"],
]);

export const resultType = (file: File, isAsync: boolean, value: string, error: string): string =>
  `${file.names.type(isAsync ? "AsyncEither" : "Either")}<${error}, ${value}>`;

/** Whether the type's conditional uses what it infers. */
function isInferred(node: TS.TypeNode): boolean {
  const conditional = ts.findAncestor(node, ts.isConditionalTypeNode);
  const isUsed = (name: string): boolean =>
    !!conditional &&
    contains(conditional.trueType, (each) => ts.isIdentifier(each) && each.text === name);
  return contains(node, (each) => ts.isInferTypeNode(each) && isUsed(each.typeParameter.name.text));
}

/** Whether a conditional infers from each case in turn. From a Left, `Either<…, infer T>` would infer `unknown`. */
const isTakenApart = (node: TS.TypeNode): boolean =>
  ts.isConditionalTypeNode(node.parent) &&
  node.parent.extendsType === node &&
  ts.isTypeReferenceNode(node.parent.checkType) &&
  !node.parent.checkType.typeArguments &&
  isInferred(node);

export const types: Rule = (file, node) => {
  if (ts.isIndexedAccessTypeNode(node)) return fieldType(file, node);
  const isImport = ts.isImportTypeNode(node);
  if (!isImport && !ts.isTypeReferenceNode(node)) return undefined;
  const { knowledge, names } = file;
  const [value, error] = node.typeArguments ?? [];
  if (!value || !error) return undefined;
  const name = isImport
    ? node.qualifier && knowledge.exportOf(knowledge.checker.getSymbolAtLocation(node.qualifier))
    : names.exportAt(node.typeName);
  if (!name) return undefined;

  const ours = successorOf(name);
  const open = (node.typeArguments as TS.NodeArray<TS.TypeNode>).pos - 1;
  if (name === "Result" && isTakenApart(node))
    return `${names.type("Branded")}<${file.quote}Either${file.quote}, ${file.text(error)}, ${file.text(value)}>`;
  const head = isImport
    ? `import(${node.argument.getText().replace(/[^"']+/, "trygen")}).${ours}`
    : names.type(ours);
  if (name.startsWith("Result"))
    return (
      head +
      file.edit(
        node,
        [
          [value, file.text(error)],
          [error, file.text(value)],
        ],
        open,
      )
    );

  const [kept, dropped] = name === "Ok" ? [value, error] : [error, value];
  const text = `${head}<${file.text(kept)}>`;
  return isInferred(dropped)
    ? file.todo(
        text,
        `A ${ours} has only its own side's type. Infer the other from the whole Either.`,
      )
    : text;
};

/** `Ok<T, E>["value"]`. */
function fieldType(file: File, node: TS.IndexedAccessTypeNode): string | undefined {
  const key = node.indexType.getText();
  const ours = FIELDS.get(key.slice(1, -1));
  if (!ours || !file.knowledge.isOnly(file.knowledge.typeOf(node.objectType), "Ok", "Err"))
    return undefined;
  return file.edit(node, [[node.indexType, key.replace(/\w+/, ours)]]);
}
