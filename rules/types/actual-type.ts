import ts from "typescript";
import { memoPair } from "../syntax/collections.js";
import { isNullish, unwrap } from "../syntax/expressions.js";
import { type DataType, dataTypeOf } from "./data-type.js";
import type { Model } from "./model.js";

type Subject = ts.Expression | ts.BindingPattern;

/** The type that the code around an expression sees, which a cast decides. */
export const inferredAt = memoPair(({ checker }: Model, value: Subject): ts.Type => checker.getTypeAtLocation(value));

/** The type of a value, whatever it is cast to, or of what a pattern takes apart. */
export function actualType(model: Model, value: Subject): ts.Type {
  return inferredAt(model, ts.isExpression(value) ? unwrap(value) : value);
}

/** Whether the value, as it is cast, can be nothing but this data type, `null` or `undefined`. */
export function isInstanceOf(dataType: DataType, value: ts.Expression): boolean {
  const { model } = dataType;
  return !isNullish(value) && dataTypeOf(model, inferredAt(model, value)) === dataType;
}
