// How JavaScript says what TypeScript says with syntax of its own.

import ts from "typescript";
import { isAccess, isAssignment, isThis, nameOf, unwrap } from "./expressions.js";
import { findOwn } from "./search.js";

/** Whether the node is in a JavaScript file, where an edit may hold no annotation, cast or modifier. */
export const isJavaScript = (node: ts.Node): boolean => (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;

/** The type that a doc comment gives a variable or field, or a function's result. */
export function jsDocTypeOf(node: ts.Node): ts.TypeNode | undefined {
  if (!isJavaScript(node)) return undefined;
  return ts.isFunctionLike(node) ? ts.getJSDocReturnType(node) : ts.getJSDocType(node);
}

/** Whether the compiler holds a file to its types, and so to a `@readonly`. */
export function isTypeChecked(file: ts.SourceFile, { checkJs = false }: ts.CompilerOptions): boolean {
  const comments = ts.getLeadingCommentRanges(file.text, 0) ?? [];
  return (
    !isJavaScript(file) || checkJs || comments.some(({ pos, end }) => file.text.slice(pos, end).includes("@ts-check"))
  );
}

/** The `this.x` of an assignment that declares a property, which has a name as other declarations do; any other as it is. */
export const namedPartOf = (declaration: ts.Declaration): ts.Declaration =>
  isAssignment(declaration) && isAccess(declaration.left) ? declaration.left : declaration;

/** Whether the node is `this.x`, as opposed to a property of the prototype. */
export const isOnThis = (node: ts.Node): node is ts.PropertyAccessExpression =>
  ts.isPropertyAccessExpression(node) && isThis(node.expression);

/** The value that a property's declaration gives it: a class field's initializer, or the right side of `this.x = ...`. */
export function initialValueOf(declaration: ts.Node | undefined): ts.Expression | undefined {
  const node = declaration && isAccess(declaration) ? declaration.parent : declaration;
  if (node && isAssignment(node)) return node.right;
  return node && ts.isPropertyDeclaration(node) ? node.initializer : undefined;
}

/** Each `this.x` that a JavaScript constructor gives data, once, unless the class has a member of that name. */
export function assignedIn({ body, parent }: ts.ConstructorDeclaration): ts.PropertyAccessExpression[] {
  if (!body || !isJavaScript(body)) return [];
  const targets = findOwn(body, isAssignment).flatMap(({ left, right }) =>
    isOnThis(left) && !ts.isFunctionLike(unwrap(right)) ? left : [],
  );
  const names = targets.map(({ name }) => name.text);
  const members = parent.members.map(({ name }) => nameOf(name));
  return targets.filter(({ name }, index) => names.indexOf(name.text) === index && !members.includes(name.text));
}
