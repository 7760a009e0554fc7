// `Result`, `Either` and their kin come from many libraries and are often home-made, so they are known by name.

import ts from "typescript";
import { calleeName, nameOf, propertyValue, unwrap } from "../syntax/expressions.js";

const SUCCESS_FUNCTION = /^(?:ok|right|some|succe(?:ed|ss))$/i;
const SUCCESS_FLAG = /^(?:ok|success|valid|is(?:Ok|Success|Valid))$/;

/** The key or method that takes the value out of a success. */
export const UNWRAPPER = /^(?:value|right|data|output|getValue|(?:_unsafeU|u)nwrap|(?:getO|o)rThrow)$/;
/** A function that calls its callback with the value of a success. */
export const CHAINER = /^(?:map|flatMap|chain|andThen|bind)$/;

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
