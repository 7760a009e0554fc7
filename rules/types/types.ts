import {
  isObjectType,
  isPropertyReadonlyInType,
  isTupleTypeReference,
  isTypeReference,
  unionConstituents,
} from "ts-api-utils";
import ts from "typescript";
import type { Model } from "./model.js";
import { isBuiltIn } from "./symbols.js";

const NULLISH = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;

/** A generic type can grow for ever without repeating, so a walk over types has limits as well as a visited set. */
export const MAX_TYPE_DEPTH = 8;
export const MAX_TYPES_VISITED = 500;

export const hasFlag = (type: ts.Type, flags: number): boolean => (type.flags & flags) !== 0;

export const isObject = (type: ts.Type): boolean => hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection);

/** `any` or `unknown`, also the `any` of a type that could not be resolved. */
export const isUnknown = (type: ts.Type): boolean => hasFlag(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown);

export const mayBeNullish = (type: ts.Type): boolean =>
  unionConstituents(type).some((member) => hasFlag(member, NULLISH));

export const isCallable = (type: ts.Type): boolean =>
  unionConstituents(type).some((member) => member.getCallSignatures().length > 0);

export const isClassType = (type: ts.Type): boolean => (isTypeReference(type) ? type.target : type).isClass();

export const isOptional = (property: ts.Symbol): boolean => (property.flags & ts.SymbolFlags.Optional) !== 0;

/** The members of a union without `null` and `undefined`; a type parameter stands for its constraint. */
export function alternativesOf({ checker }: Model, type: ts.Type): ts.Type[] {
  if (isObjectType(type)) return [type];
  return unionConstituents(type)
    .map((member) => (hasFlag(member, ts.TypeFlags.Instantiable) && checker.getBaseConstraintOfType(member)) || member)
    .flatMap(unionConstituents)
    .filter((member) => !hasFlag(member, NULLISH));
}

/** The property's type, if there is just one type to look in. */
export function propertyType(model: Model, owner: ts.Type, name: string): ts.Type | undefined {
  const property = propertyOf(model, owner, name);
  return property && model.checker.getTypeOfSymbol(property);
}

export function propertyOf({ checker }: Model, owner: ts.Type, name: string): ts.Symbol | undefined {
  return (isObjectType(owner) ? owner : checker.getApparentType(checker.getNonNullableType(owner))).getProperty(name);
}

/** The name of one of the language's own types, such as `Map`; `Array` or `ReadonlyArray` for a tuple too. */
export function builtInName(model: Model, type: ts.Type): string | undefined {
  if (isTupleTypeReference(type)) return type.target.readonly ? "ReadonlyArray" : "Array";
  const symbol = type.getSymbol();
  return symbol && symbol.flags & ts.SymbolFlags.Interface && isBuiltIn(model, symbol) ? symbol.name : undefined;
}

export function typeArgumentsOf({ checker }: Model, type: ts.Type): readonly ts.Type[] {
  if (!isTypeReference(type)) return [];
  // One more may follow the declared ones: the type of `this`.
  return checker.getTypeArguments(type).slice(0, type.target.typeParameters?.length ?? 0);
}

/** What an array, a promise, a `Result` or another generic type is of. */
export function itemTypesOf(model: Model, type: ts.Type): ts.Type[] {
  const members = alternativesOf(model, type);
  const items = [type, ...members].flatMap((member) => [
    ...(member.aliasTypeArguments ?? []),
    ...typeArgumentsOf(model, member),
  ]);
  return [...new Set(items)];
}

/** An object type that is only properties: no class, function or type of the language's own. */
export function isPlainObject(model: Model, type: ts.Type): boolean {
  if (type.isIntersection()) return type.types.every((member) => isPlainObject(model, member));
  return (
    isObjectType(type) &&
    !((type.getSymbol()?.flags ?? 0) & (ts.SymbolFlags.Class | ts.SymbolFlags.Enum)) &&
    builtInName(model, type) === undefined &&
    !isCallable(type)
  );
}

/** The one plain object type in a union such as Immutable's `Partial<Props> | Iterable<Entry>`, or else the type itself. */
export function objectAmong(model: Model, type: ts.Type): ts.Type {
  const [only, ...others] = type.isUnion() ? type.types.filter((member) => isPlainObject(model, member)) : [];
  return only && others.length === 0 ? only : type;
}

/** The signature, where there is just one. */
export function onlySignature(signatures: readonly ts.Signature[]): ts.Signature | undefined {
  return signatures.length === 1 ? signatures[0] : undefined;
}

export function parameterType({ checker }: Model, signature: ts.Signature, index: number): ts.Type | undefined {
  const parameter = signature.parameters.at(Math.min(index, signature.parameters.length - 1));
  const declaration = parameter?.valueDeclaration;
  const isRest = !!declaration && ts.isParameter(declaration) && !!declaration.dotDotDotToken;
  if (!parameter || (!isRest && index >= signature.parameters.length)) return undefined;
  const type = checker.getTypeOfSymbol(parameter);
  if (!isRest) return type;
  const element = type.getProperty(String(index - signature.parameters.length + 1));
  return element ? checker.getTypeOfSymbol(element) : type.getNumberIndexType();
}

/** TypeScript's `CheckFlags.Readonly`, which its public API does not show. */
const READONLY_BY_MAPPING = 1 << 3;

export function isReadonlyProperty({ checker }: Model, owner: ts.Type, property: ts.Symbol): boolean {
  // ts-api-utils sees a mapped type's `readonly` only on the mapped type itself, and not in a class that extends it.
  const { links } = property as { links?: { checkFlags?: number } };
  const isMapped = ((links?.checkFlags ?? 0) & READONLY_BY_MAPPING) !== 0;
  return isMapped || isPropertyReadonlyInType(owner, property.getEscapedName(), checker);
}
