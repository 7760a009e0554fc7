import ts from "typescript";
import { methodCall } from "../syntax/expressions.js";
import { spellings } from "../syntax/search.js";
import type { Model } from "../types/model.js";
import { mayBeNullish, onlySignature, parameterType, propertyType } from "../types/types.js";
import { type Edit, receiverText, replace } from "./edits.js";
import { isRepeatable } from "./evaluation.js";
import { fits } from "./fitting.js";
import { looseComments } from "./lists.js";

function canCompare(model: Model, one: ts.Type | undefined, other: ts.Type, equals: string): boolean {
  const method = one && !mayBeNullish(one) ? propertyType(model, one, equals) : undefined;
  const signature = onlySignature(method?.getCallSignatures() ?? []);
  return (
    !!signature &&
    fits(model, other, parameterType(model, signature, 0)) &&
    fits(model, signature.getReturnType(), model.checker.getBooleanType())
  );
}

/** `a.equals(b)` for `a === b`. A union or an optional value is left alone, since `===` narrows it. */
export function compareByValue(model: Model, node: ts.BinaryExpression, equals = "equals"): Edit[] | undefined {
  const { left, right, operatorToken, parent } = node;
  const [one, other] = [model.checker.getTypeAtLocation(left), model.checker.getTypeAtLocation(right)];
  if (
    one.isUnion() ||
    other.isUnion() ||
    !canCompare(model, one, other, equals) ||
    looseComments(node, [left, right]).length > 0
  )
    return undefined;
  const call = `${receiverText(left)}.${equals}(${right.getText()})`;
  return ts.isExpressionStatement(parent)
    ? undefined
    : [replace(node, operatorToken.getText().startsWith("!") ? `!${call}` : call)];
}

const SEARCHES: Readonly<Record<string, string>> = { includes: "some", indexOf: "findIndex" };

/** `list.some((item) => item.equals(x))` for `list.includes(x)`. */
export function searchByValue(model: Model, call: ts.CallExpression, equals: string): Edit[] | undefined {
  const method = methodCall(call);
  const search = method && SEARCHES[method.name];
  const [sought, ...others] = call.arguments;
  if (
    search === undefined ||
    !method ||
    !sought ||
    others.length > 0 ||
    !ts.isIdentifier(method.key) ||
    !isRepeatable(model, sought)
  )
    return undefined;
  const item = model.checker.getNonNullableType(model.checker.getTypeAtLocation(method.receiver)).getNumberIndexType();
  // Inside a callback the sought value has its declared type, whatever it was narrowed to.
  const symbol = model.checker.getSymbolAtLocation(sought);
  const type =
    symbol && sought.kind !== ts.SyntaxKind.ThisKeyword
      ? model.checker.getTypeOfSymbol(symbol)
      : model.checker.getTypeAtLocation(sought);
  if (!canCompare(model, item, type, equals) || type !== model.checker.getTypeAtLocation(sought)) return undefined;
  const name = ["item", "other", "candidate"].find((free) => spellings(sought, free).length === 0) ?? "element";
  return [replace(method.key, search), replace(sought, `(${name}) => ${name}.${equals}(${sought.getText()})`)];
}
