// TypeScript 5, 6 and 7 have the same syntax tree, but number its kinds of node differently. So the
// rules ask for a kind by its name, and the numbers come from the compiler that made the tree.
import type ts from "typescript";
import type { Kinds } from "../../project/compilers/compiler.js";

/** The kinds of node that the rules look at, each with its type. */
export interface Nodes {
  ArrayBindingPattern: ts.ArrayBindingPattern;
  ArrayLiteralExpression: ts.ArrayLiteralExpression;
  ArrowFunction: ts.ArrowFunction;
  AsExpression: ts.AsExpression;
  AwaitExpression: ts.AwaitExpression;
  BinaryExpression: ts.BinaryExpression;
  BindingElement: ts.BindingElement;
  Block: ts.Block;
  BreakStatement: ts.BreakStatement;
  CallExpression: ts.CallExpression;
  CaseBlock: ts.CaseBlock;
  CatchClause: ts.CatchClause;
  ClassDeclaration: ts.ClassDeclaration;
  ClassExpression: ts.ClassExpression;
  ConditionalExpression: ts.ConditionalExpression;
  Constructor: ts.ConstructorDeclaration;
  ContinueStatement: ts.ContinueStatement;
  Decorator: ts.Decorator;
  DoStatement: ts.DoStatement;
  ElementAccessExpression: ts.ElementAccessExpression;
  ExportDeclaration: ts.ExportDeclaration;
  ExportSpecifier: ts.ExportSpecifier;
  ExpressionStatement: ts.ExpressionStatement;
  ExternalModuleReference: ts.ExternalModuleReference;
  ForInStatement: ts.ForInStatement;
  ForOfStatement: ts.ForOfStatement;
  ForStatement: ts.ForStatement;
  FunctionDeclaration: ts.FunctionDeclaration;
  FunctionExpression: ts.FunctionExpression;
  GetAccessor: ts.GetAccessorDeclaration;
  Identifier: ts.Identifier;
  IfStatement: ts.IfStatement;
  ImportClause: ts.ImportClause;
  ImportDeclaration: ts.ImportDeclaration;
  ImportSpecifier: ts.ImportSpecifier;
  ImportType: ts.ImportTypeNode;
  InterfaceDeclaration: ts.InterfaceDeclaration;
  JSDocImportTag: ts.JSDocImportTag;
  JsxAttribute: ts.JsxAttribute;
  JsxElement: ts.JsxElement;
  JsxExpression: ts.JsxExpression;
  JsxFragment: ts.JsxFragment;
  JsxSpreadAttribute: ts.JsxSpreadAttribute;
  JsxText: ts.JsxText;
  LiteralType: ts.LiteralTypeNode;
  MethodDeclaration: ts.MethodDeclaration;
  ModuleBlock: ts.ModuleBlock;
  NamedExports: ts.NamedExports;
  NamedImports: ts.NamedImports;
  NamespaceImport: ts.NamespaceImport;
  NewExpression: ts.NewExpression;
  NonNullExpression: ts.NonNullExpression;
  NoSubstitutionTemplateLiteral: ts.NoSubstitutionTemplateLiteral;
  NumericLiteral: ts.NumericLiteral;
  ObjectBindingPattern: ts.ObjectBindingPattern;
  ObjectLiteralExpression: ts.ObjectLiteralExpression;
  OmittedExpression: ts.OmittedExpression;
  Parameter: ts.ParameterDeclaration;
  ParenthesizedExpression: ts.ParenthesizedExpression;
  PrefixUnaryExpression: ts.PrefixUnaryExpression;
  PropertyAccessExpression: ts.PropertyAccessExpression;
  PropertyAssignment: ts.PropertyAssignment;
  PropertyDeclaration: ts.PropertyDeclaration;
  RegularExpressionLiteral: ts.RegularExpressionLiteral;
  ReturnStatement: ts.ReturnStatement;
  SatisfiesExpression: ts.SatisfiesExpression;
  SetAccessor: ts.SetAccessorDeclaration;
  ShorthandPropertyAssignment: ts.ShorthandPropertyAssignment;
  SourceFile: ts.SourceFile;
  SpreadAssignment: ts.SpreadAssignment;
  SpreadElement: ts.SpreadElement;
  StringLiteral: ts.StringLiteral;
  SwitchStatement: ts.SwitchStatement;
  TaggedTemplateExpression: ts.TaggedTemplateExpression;
  TemplateExpression: ts.TemplateExpression;
  TemplateHead: ts.TemplateHead;
  TemplateMiddle: ts.TemplateMiddle;
  TemplateTail: ts.TemplateTail;
  ThrowStatement: ts.ThrowStatement;
  TryStatement: ts.TryStatement;
  TypeOfExpression: ts.TypeOfExpression;
  TypePredicate: ts.TypePredicateNode;
  VariableDeclaration: ts.VariableDeclaration;
  VariableDeclarationList: ts.VariableDeclarationList;
  VariableStatement: ts.VariableStatement;
  VoidExpression: ts.VoidExpression;
  WhileStatement: ts.WhileStatement;
  YieldExpression: ts.YieldExpression;
}

export type Kind = keyof Nodes;

type Token =
  | "AsyncKeyword"
  | "ExclamationToken"
  | "ExportKeyword"
  | "ImportKeyword"
  | "NullKeyword"
  | "PlusToken"
  | "ThisKeyword";

let kinds: Kinds | undefined;
/** By number. To compare two names takes less time than to look one up. */
let names: string[] = [];

/** Says which compiler made the nodes that will be looked at next. */
export function useKinds(next: Kinds): void {
  if (next === kinds) return;
  kinds = next;
  names = [];
  // A marker such as `FirstStatement` is a second name for a kind, and comes after the first.
  for (const [name, number] of Object.entries(next))
    if (typeof number === "number") names[number] ??= name;
}

export const nameOfKind = (kind: number): string | undefined => names[kind];

export function is<K extends Kind>(node: ts.Node | undefined, ...wanted: K[]): node is Nodes[K] {
  return !!node && wanted.includes(names[node.kind] as K);
}

export const isToken = (kind: number, token: Token): boolean => names[kind] === token;
