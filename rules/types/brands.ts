import ts from "typescript";
import { memoPair } from "../syntax/collections.js";
import { isAmbient } from "../syntax/declarations.js";
import { BRAND_KEY, RESERVED_KEY } from "../syntax/names/classes.js";
import type { Model } from "./model.js";
import { alternativesOf, hasFlag, isObject, isOptional, isPlainObject, isUnknown } from "./types.js";

const MARK = ts.TypeFlags.Unit | ts.TypeFlags.Never | ts.TypeFlags.Void | ts.TypeFlags.ESSymbol;

/** A type with nothing to tell one value from another: a constant, `never`, or a parameter that stands for one. */
const isMark = (type: ts.Type): boolean => hasFlag(type, MARK | ts.TypeFlags.Instantiable) || isUnknown(type);

/** A property that is named as a brand and holds no data, as a car's `_brandName: string` does. */
export function isBrandProperty(model: Model, property: ts.Symbol): boolean {
  if (!BRAND_KEY.test(property.name)) return false;
  const { checker } = model;
  const whole = checker.getTypeOfSymbol(property);
  const type = isOptional(property) ? checker.getNonNullableType(whole) : whole;
  const isSetOfMarks = (): boolean => type.getProperties().every((member) => isMark(checker.getTypeOfSymbol(member)));
  return (
    isMark(type) ||
    (isObject(type) && (RESERVED_KEY.test(property.name) || (isPlainObject(model, type) && isSetOfMarks())))
  );
}

/** A key that is `declare const key: unique symbol` does not exist at run time, so it can only be a brand. */
export function hasPhantomKey({ checker }: Model, { valueDeclaration }: ts.Symbol): boolean {
  const name = valueDeclaration && ts.getNameOfDeclaration(valueDeclaration);
  const key =
    name && ts.isComputedPropertyName(name)
      ? checker.getTypeAtLocation(name.expression).getSymbol()?.valueDeclaration
      : undefined;
  return !!key && !key.getSourceFile().isDeclarationFile && isAmbient(key);
}

export interface Brand {
  readonly key: string;
  readonly type: ts.Type;
  readonly name: string;
}

/** The brand of an object type, which promises that the object was checked. */
export const brandOf = memoPair((model: Model, type: ts.Type): Brand | undefined => {
  const [object, ...others] = alternativesOf(model, type);
  if (!object || others.length > 0 || !isPlainObject(model, object)) return undefined;
  const property = object
    .getProperties()
    .find((member) => !isOptional(member) && (isBrandProperty(model, member) || hasPhantomKey(model, member)));
  if (!property) return undefined;
  const brand = model.checker.getTypeOfSymbol(property);
  const label = brand.isStringLiteral()
    ? brand.value
    : isPlainObject(model, brand)
      ? brand.getProperties()[0]?.name
      : undefined;
  const name = object.aliasSymbol?.name ?? label ?? object.getSymbol()?.name ?? "the branded type";
  return { key: property.name, type: brand, name };
});
