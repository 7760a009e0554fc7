import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { functionOf, returnsOf } from "../syntax/declarations.js";
import { isAccess, nameOf, unwrap } from "../syntax/expressions.js";
import { type DataType, membersOf } from "../types/data-type.js";
import { isFromRuntime } from "../types/symbols.js";
import { makerCalled } from "./factories.js";
import { mainFactoryOf } from "./guards.js";
import type { Maker } from "./maker.js";

export const rebuildMemberOf = (dataType: DataType): ts.ClassElement | undefined =>
  membersOf(dataType).find(({ name }) => !!name && isFromRuntime(rebuildSymbolIn(dataType, name)));

/** The runtime's `rebuild`, if that is the computed name. */
export function rebuildSymbolIn({ model }: DataType, name: ts.PropertyName): ts.Symbol | undefined {
  if (
    !ts.isComputedPropertyName(name) ||
    (isAccess(name.expression) && nameOf(name.expression.expression) === "Symbol")
  )
    return undefined;
  const symbol = model.checker.getTypeAtLocation(name.expression).getSymbol();
  return symbol?.name === "rebuild" ? symbol : undefined;
}

/** The maker that `[rebuild]` ends in. */
export const rebuildMakerOf = memo((dataType: DataType): Maker | undefined => {
  const fn = functionOf(rebuildMemberOf(dataType));
  const result = fn && returnsOf(fn).at(-1);
  const call = result && unwrap(result);
  return (
    (call && ts.isCallOrNewExpression(call)
      ? makerCalled(dataType.model, call, (owner) => owner === dataType)
      : undefined) ?? mainFactoryOf(dataType)
  );
});
