import ts from "typescript";
import { calleeName, callTaking, chainOf, isAccess, nameOf, unwrap, wrapped } from "./expressions.js";
import { ASSERTION } from "./names/observers.js";

/** Whether a value is what a test expects, as in `expect(found).toEqual(value)`. */
export function isExpectation(value: ts.Expression): boolean {
  const { parent } = wrapped(value);
  if (ts.isArrayLiteralExpression(parent)) return isExpectation(parent);
  if (ts.isPropertyAssignment(parent)) return isExpectation(parent.parent);
  const taker = callTaking(value);
  if (!taker || !isAccess(unwrap(taker.expression))) return false;
  const { root } = chainOf(taker.expression);
  return ts.isCallExpression(root) ? calleeName(root) === "expect" : ASSERTION.test(nameOf(root) ?? "");
}
