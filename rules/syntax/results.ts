import ts from "typescript";
import { calleeName, nameOf, propertyValue, unwrap } from "./expressions.js";
import { SUCCESS_FLAG, SUCCESS_FUNCTION, UNWRAPPER } from "./names/makers.js";

/** The value in `ok(value)`, `Result.ok(value)` or `{ ok: true, value }`. */
export function successIn(expression: ts.Expression): ts.Expression | undefined {
  const node = unwrap(expression);
  if (ts.isCallExpression(node)) return SUCCESS_FUNCTION.test(calleeName(node) ?? "") ? node.arguments[0] : undefined;
  if (!ts.isObjectLiteralExpression(node)) return undefined;
  const valueAt = (key: RegExp): ts.Expression | undefined => {
    const property = node.properties.find(({ name }) => key.test(nameOf(name) ?? ""));
    return property && propertyValue(property);
  };
  const flag = valueAt(SUCCESS_FLAG);
  return flag && unwrap(flag).kind === ts.SyntaxKind.TrueKeyword ? valueAt(UNWRAPPER) : undefined;
}
