// How JavaScript says what TypeScript says with syntax of its own.

import ts from "typescript";
import { isAccess, isAssignment, isThis, unwrap } from "./expressions.js";

/** Whether the node is in a JavaScript file, where an edit may hold no annotation, cast or modifier. */
export const isJavaScript = (node: ts.Node): boolean => (node.flags & ts.NodeFlags.JavaScriptFile) !== 0;

/** Whether the node is JavaScript's form of a cast: parentheses after a JSDoc `@type`. */
export const isJsDocCast = (node: ts.Node): boolean =>
  ts.isParenthesizedExpression(node) && isJavaScript(node) && !!ts.getJSDocTypeTag(node);

/** Whether an assignment or a bare access declares a property of the instance, as opposed to one of the prototype. */
export function declaresOnThis(declaration: ts.Node): boolean {
  const target = isAssignment(declaration) ? declaration.left : declaration;
  return isAccess(target) && isThis(unwrap(target.expression));
}

/** The value that a property's declaration gives it: a class field's initializer, or the right side of `this.x = ...`. */
export function initialValueOf(declaration: ts.Node | undefined): ts.Expression | undefined {
  if (declaration && isAssignment(declaration)) return declaration.right;
  return declaration && ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined;
}
