import ts from "typescript";
import { groupBy, memo } from "./collections.js";

/** Visits `root` and all below it in source order, without recursion. Return `false` to skip a node's children. */
export function walk(root: ts.Node, visit: (node: ts.Node) => boolean | undefined): void {
  const pending = [root];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => {
    children.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (visit(node) === false) continue;
    ts.forEachChild(node, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}

export function findAll<Found extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is Found,
  enter: (node: ts.Node) => boolean = () => true,
): Found[] {
  const found: Found[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return node === root || enter(node);
  });
  return found;
}

/** As `findAll`, leaving out nested functions and classes. */
export function findOwn<Found extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is Found): Found[] {
  return findAll(root, test, (node) => !ts.isFunctionLike(node) && !ts.isClassLike(node));
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end && outer.getSourceFile() === inner.getSourceFile();
}

type Indexed =
  | ts.ArrowFunction
  | ts.AsExpression
  | ts.BinaryExpression
  | ts.BindingElement
  | ts.CallExpression
  | ts.ClassDeclaration
  | ts.ClassExpression
  | ts.DeleteExpression
  | ts.ExpressionStatement
  | ts.ForInStatement
  | ts.ForOfStatement
  | ts.FunctionDeclaration
  | ts.InterfaceDeclaration
  | ts.JsxSpreadAttribute
  | ts.MethodDeclaration
  | ts.MethodSignature
  | ts.NewExpression
  | ts.PropertySignature
  | ts.ObjectLiteralExpression
  | ts.PostfixUnaryExpression
  | ts.PrefixUnaryExpression
  | ts.PropertyDeclaration
  | ts.ReturnStatement
  | ts.SpreadAssignment
  | ts.TypeAliasDeclaration
  | ts.TypeAssertion
  | ts.VariableDeclaration;

const { Count, FirstNode, ImportDeclaration } = ts.SyntaxKind;

const byKind = memo((file: ts.SourceFile) => {
  const index = new Array<ts.Node[] | undefined>(Count);
  // Breadth first, over a list that grows as it is read: this is the one walk over every node of every file.
  const nodes: ts.Node[] = [file];
  const add = (node: ts.Node): void => {
    const { kind } = node;
    if (kind < FirstNode || kind === ImportDeclaration) return;
    nodes.push(node);
    (index[kind] ??= []).push(node);
  };
  for (const node of nodes) ts.forEachChild(node, add);
  return index;
});

/** The file's nodes of the given kinds, outer ones first. One walk serves every rule. */
export function nodesOf<Kind extends Indexed["kind"]>(
  file: ts.SourceFile,
  ...kinds: Kind[]
): readonly Extract<Indexed, { kind: Kind }>[] {
  const index = byKind(file);
  let nodes: readonly ts.Node[] = [];
  for (const kind of kinds) {
    const more = index[kind];
    if (more) nodes = nodes.length > 0 ? nodes.concat(more) : more;
  }
  return nodes as readonly Extract<Indexed, { kind: Kind }>[];
}

const isName = (node: ts.Node): node is ts.MemberName | ts.StringLiteralLike =>
  ts.isMemberName(node) || ts.isStringLiteralLike(node);
const byText = memo((scope: ts.Node) => groupBy(findAll(scope, isName), (name) => name.text));

/** Every identifier, `#name` and string under `scope` that is spelt `text`. */
export function spellings(scope: ts.Node, text: string): readonly (ts.MemberName | ts.StringLiteralLike)[] {
  return byText(scope).get(text) ?? [];
}
