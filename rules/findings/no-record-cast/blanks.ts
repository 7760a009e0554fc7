import ts from "typescript";
import { accessOn, callOf, callTaking, isFallback, wrapped } from "../../syntax/expressions.js";

/** `(found ?? ({} as Seat)).row` or `seats.get(key, {} as Seat).row`: an older way to write `?.`. */
export function isBlankFallback(node: ts.Expression): boolean {
  if (!ts.isObjectLiteralExpression(node) || node.properties.length > 0) return false;
  const { parent } = wrapped(node);
  const whole = isFallback(parent) ? parent : callTaking(node);
  const read = whole && accessOn(whole);
  return !!read && !callOf(read);
}
