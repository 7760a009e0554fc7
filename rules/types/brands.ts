import ts from "typescript";
import { memoPair } from "../syntax/collections.js";
import { isAmbient } from "../syntax/declarations.js";
import { BRAND_KEY } from "../syntax/names/classes.js";
import type { Model } from "./model.js";
import { alternativesOf, isOptional, isPlainObject } from "./types.js";

export const isBrandKey = (name: string): boolean => BRAND_KEY.test(name);

/** A key that is `declare const key: unique symbol` does not exist at run time, so it can only be a brand. */
function hasPhantomKey({ checker }: Model, { valueDeclaration }: ts.Symbol): boolean {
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
    .find((member) => !isOptional(member) && (isBrandKey(member.name) || hasPhantomKey(model, member)));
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
