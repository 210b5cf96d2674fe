// The imports through which results can come into a file. If TypeScript cannot resolve one, those
// results are `any`, and no rule sees them.
import type ts from "typescript";
import { isJavaScript } from "../project/files.js";
import type { File } from "./file.js";
import type { Comment } from "./syntax/comments.js";
import { is, isToken } from "./syntax/kinds.js";
import { everythingIn, parentOf } from "./syntax/nodes.js";

/** A list, since the "service" of "./user.service" is no extension. After a `?` come a bundler's options. */
const NOT_A_SCRIPT =
  /\?|\.(vue|svelte|astro|css|s[ac]ss|less|styl|html|mdx?|txt|json5?|ya?ml|toml|csv|xml|sql|graphql|gql|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|mp[34]|wav|webm|pdf|wasm|node)$/i;

function bindsAName({ importClause: clause }: ts.ImportDeclaration): boolean {
  const bindings = clause?.namedBindings;
  return (
    !!clause?.name || (is(bindings, "NamedImports") ? bindings.elements.length > 0 : !!bindings)
  );
}

function isUsed(call: ts.Node): boolean {
  const parent = parentOf(call);
  if (is(parent, "AwaitExpression")) return isUsed(parent);
  return !is(parent, "ExpressionStatement", "VoidExpression");
}

const moduleOfType = ({ argument }: ts.ImportTypeNode): ts.Node | undefined =>
  is(argument, "LiteralType") ? argument.literal : undefined;

/** In JavaScript, types are written in doc comments, which hang beside the tree. */
function importsInDocComments(source: ts.SourceFile): (ts.Node | undefined)[] {
  return everythingIn(source)
    .flatMap((node) => [...((node as { jsDoc?: readonly ts.Node[] }).jsDoc ?? [])])
    .flatMap(everythingIn)
    .map((node) => {
      if (is(node, "JSDocImportTag")) return node.moduleSpecifier;
      return is(node, "ImportType") ? moduleOfType(node) : undefined;
    });
}

/** The names of the scripts that a file takes something from. */
export function importsOf({ tree, source }: File): ts.StringLiteralLike[] {
  const loads = ({ expression }: ts.CallExpression): boolean =>
    isToken(expression.kind, "ImportKeyword") ||
    (is(expression, "Identifier") &&
      expression.text === "require" &&
      isJavaScript(source.fileName));

  return [
    ...tree
      .all("ImportDeclaration")
      .filter(bindsAName)
      .map((node) => node.moduleSpecifier),
    ...tree.all("ExportDeclaration").map((node) => node.moduleSpecifier),
    ...tree.all("ExternalModuleReference").map((node) => node.expression),
    ...tree.all("ImportType").map(moduleOfType),
    ...(isJavaScript(source.fileName) ? importsInDocComments(source) : []),
    ...tree
      .all("CallExpression")
      .filter((call) => loads(call) && isUsed(call))
      .map((call) => call.arguments[0]),
  ]
    .filter((name) => is(name, "StringLiteral", "NoSubstitutionTemplateLiteral"))
    .filter((name) => !NOT_A_SCRIPT.test(name.text));
}

/** The first line after a comment that is neither empty nor a comment. The compiler skips the same. */
function lineAfter(file: File, { end }: Comment): number {
  const skipped = /^.*(\s*\/\/.*)*\s*/.exec(file.source.text.slice(end))?.[0] ?? "";
  return file.lineOf(end + skipped.length);
}

/** Whether `@ts-expect-error` or `@ts-ignore` stands above an import, or above the line of its name. */
export function isExcused(file: File, name: ts.Node): boolean {
  const lines = [name, name.parent].map((node) => file.lineOf(node.getStart()));
  return file.comments
    .filter(({ text }) => /^[\s/*]*@ts-(expect-error|ignore)/m.test(text))
    .some((comment) => lines.includes(lineAfter(file, comment)));
}
