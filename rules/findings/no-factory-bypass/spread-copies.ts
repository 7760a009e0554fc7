import ts from "typescript";
import { type MethodUse, methodUsedOn } from "../../classes/calls/method-uses.js";
import { fieldNamed, hasMethods, typeOfField } from "../../classes/fields.js";
import { skipsCheckingFunction } from "../../classes/function-factories.js";
import { ownGuardsOf } from "../../classes/guards.js";
import { isMakerCall } from "../../records/maker-inputs.js";
import { isExempt, isRecord } from "../../records/records.js";
import { memoPair } from "../../syntax/collections.js";
import { callTaking, unwrap } from "../../syntax/expressions.js";
import { contains, nodesOf } from "../../syntax/search.js";
import { type Brand, brandOf } from "../../types/brands.js";
import { type DataType, dataTypeDeclaredBy, dataTypesOf, hasPrototype, isA } from "../../types/data-type.js";
import { type Destination, destinationsOf } from "../../types/destination.js";
import { knownFunction } from "../../types/known-functions.js";
import type { Model } from "../../types/model.js";
import { findSource, isObjectRest, type Part, type Spread, spreadsIn } from "../../types/spreads.js";
import { declarationOf, referencesTo } from "../../types/symbols.js";
import { alternativesOf, hasFlag, isPlainObject, propertyOf } from "../../types/types.js";

/** A plain object that stands in for the instance it was copied from. */
export interface Forgery {
  readonly spread: Spread;
  /** The classes or records that the original can be; none for a branded type. */
  readonly originals: readonly DataType[];
  readonly brand: Brand | undefined;
  /** The part that takes the original's properties; a bare `...rest` has none. */
  readonly source: (Part & { kind: "spread" }) | undefined;
  /** The parts that come on top of it. */
  readonly changes: readonly Part[];
  /** The type that this very expression is given; `undefined` when it is untyped or gets its type later. */
  readonly usedAs: ts.Type | undefined;
}

/** An interface is a plain object anyway, so copying one matters only when it has a factory that checks. */
function mattersWhenCopied(dataType: DataType, site: ts.Node): boolean {
  if (!hasPrototype(dataType)) return skipsCheckingFunction(dataType, site);
  return isRecord(dataType) || (hasMethods(dataType) && !isExempt(dataType));
}

/** Whether a union such as `Span | SpanInput` takes the object as the plain data that it is. */
export function fitsAsPlainData(model: Model, node: ts.Expression, wanted: ts.Type): boolean {
  const { checker } = model;
  const plain = alternativesOf(model, wanted).filter(
    (type) => isPlainObject(model, type) && dataTypesOf(model, type).length === 0,
  );
  return plain.some((type) => checker.isTypeAssignableTo(checker.getTypeAtLocation(node), type));
}

function isUsedAs(original: DataType, node: ts.Expression, destination: Destination): boolean {
  const { model } = original;
  if (destination.kind === "called") {
    const method = destination.method === undefined ? undefined : propertyOf(model, original.type, destination.method);
    return (
      !!method &&
      original.classes.some(
        (owner) => owner === method.valueDeclaration?.parent && !!(method.flags & ts.SymbolFlags.Method),
      )
    );
  }
  if (destination.kind !== "declared") return false;
  const call = callTaking(destination.at);
  if (call && (isMakerCall(original, call) || knownFunction(model, call) === "Object.setPrototypeOf")) return false;
  const wanted = dataTypesOf(model, destination.type);
  const isKin = (other: DataType): boolean => isA(original, other) || isA(other, original);
  return wanted.some(isKin) && !fitsAsPlainData(model, node, destination.type);
}

/** Whether a plain copy is given the original's type, or has one of its methods called. */
export function isUsedAsInstance(original: DataType, node: ts.Expression): boolean {
  return destinationsOf(original.model, node).some((destination) => isUsedAs(original, node, destination));
}

/** An untyped copy is a forgery when it overrides fields, and only with values that the record could hold. */
function overridesFields(record: DataType, changes: readonly Part[]): boolean {
  const { checker } = record.model;
  const given = changes.flatMap((part): [string | undefined, ts.Type][] => {
    if (!part.value) return [];
    const type = checker.getTypeAtLocation(part.value);
    if (part.kind === "property") return [[part.key, type]];
    return type
      .getProperties()
      .map((property) => [property.name, checker.getNonNullableType(checker.getTypeOfSymbol(property))]);
  });
  const fits = given.flatMap(([key, type]) => {
    const field = fieldNamed(record, key);
    const wanted = field && typeOfField(record, field);
    return wanted ? checker.isTypeAssignableTo(type, checker.getBaseConstraintOfType(wanted) ?? wanted) : [];
  });
  return fits.length > 0 && fits.every(Boolean);
}

function typeGivenTo(node: ts.Expression, destinations: readonly Destination[]): ts.Type | undefined {
  const [only, ...others] = destinations;
  const isOwn = only?.kind === "declared" && others.length === 0 && !only.isCollected && contains(only.at, node);
  return isOwn ? only.type : undefined;
}

export const setsPrototype = ({ parts }: Spread): boolean =>
  parts.some((part) => part.kind === "property" && part.key === "__proto__");

function forgedInstance(model: Model, spread: Spread): Forgery | undefined {
  const { node } = spread;
  const match = findSource(model, spread, (type) => {
    const originals = dataTypesOf(model, type).filter((dataType) => mattersWhenCopied(dataType, node));
    // A value that may be a plain object as well may be just that.
    const isSure =
      originals.length > 0 &&
      alternativesOf(model, type).every(
        (member) => !hasFlag(member, ts.TypeFlags.Object) || dataTypesOf(model, member).length > 0,
      );
    return isSure ? originals : undefined;
  });
  if (!match) return undefined;
  const { found: originals, source, after: changes } = match;
  if (setsPrototype(spread) && originals.every((one) => !one.library && ownGuardsOf(one).length === 0))
    return undefined;
  const taker = callTaking(node);
  if (taker && originals.every((original) => isMakerCall(original, taker))) return undefined;
  const destinations = destinationsOf(model, node);
  const isUsed = originals.some((original) =>
    destinations.some((destination) => isUsedAs(original, node, destination)),
  );
  const isLoose = (record: DataType): boolean => isRecord(record) && overridesFields(record, changes);
  if (!isUsed && !(destinations.some(({ kind }) => kind === "untyped") && originals.some(isLoose))) return undefined;
  return {
    spread,
    originals,
    brand: undefined,
    source,
    changes,
    usedAs: isUsed ? typeGivenTo(node, destinations) : undefined,
  };
}

function isUsedAsBrand(model: Model, brand: Brand, destinations: readonly Destination[]): boolean {
  return destinations.some((destination) => {
    const wanted = destination.kind === "declared" ? brandOf(model, destination.type) : undefined;
    return wanted?.key === brand.key && model.checker.isTypeAssignableTo(brand.type, wanted.type);
  });
}

/** Whether it is the rest of a pattern that takes something out. */
const isPartialRest = (node: ts.Node | undefined): boolean => isObjectRest(node) && node.parent.elements.length > 1;

function forgedBrand(model: Model, spread: Spread): Forgery | undefined {
  const match = findSource(model, spread, (type) => {
    const brand = brandOf(model, type);
    return brand && { brand, type };
  });
  if (!match) return undefined;
  const {
    found: { brand, type },
    source,
    after: changes,
  } = match;
  const overrides = (part: Part): boolean =>
    part.kind === "spread" || (part.key !== undefined && !!propertyOf(model, type, part.key));
  if (!changes.some(overrides) && !isPartialRest(declarationOf(model, unwrap(source.value)))) return undefined;
  const destinations = destinationsOf(model, spread.node);
  return isUsedAsBrand(model, brand, destinations)
    ? { spread, originals: [], brand, source, changes, usedAs: typeGivenTo(spread.node, destinations) }
    : undefined;
}

export const forgeryAt = memoPair(
  (model: Model, spread: Spread): Forgery | undefined => forgedInstance(model, spread) ?? forgedBrand(model, spread),
);

/** For a copy of a class that is no record, the nearest use of a method or getter that it has lost. */
export function memberLostBy(model: Model, { spread: { node, parts }, originals }: Forgery): MethodUse | undefined {
  const classes = originals.flatMap((original) => original.classes.map((one) => dataTypeDeclaredBy(model, one)));
  const isOwnProperty = (name: string): boolean =>
    originals.some(({ type }) => type.getProperty(name)?.declarations?.some(ts.isPropertyDeclaration));
  const has = (name: string): boolean =>
    isOwnProperty(name) || parts.some((part) => part.kind === "property" && part.key === name);
  return methodUsedOn(model, { node, classes, isDeep: false, lacksGetters: true, has });
}

/** `const { ...rest } = record`, where `rest` is then used as the record or the branded type. */
function forgedRests(model: Model, file: ts.SourceFile): Forgery[] {
  return nodesOf(file, ts.SyntaxKind.BindingElement)
    .filter(isObjectRest)
    .flatMap((rest) => {
      const uses = referencesTo(model, rest.name).filter(
        (use) => !ts.isSpreadAssignment(use.parent) && !ts.isJsxSpreadAttribute(use.parent),
      );
      if (uses.length === 0) return [];
      const whole = model.checker.getTypeAtLocation(rest.parent);
      const originals = dataTypesOf(model, whole).filter((dataType) => mattersWhenCopied(dataType, rest));
      const brand = originals.length === 0 && isPartialRest(rest) ? brandOf(model, whole) : undefined;
      const use = uses.find((node) =>
        brand
          ? isUsedAsBrand(model, brand, destinationsOf(model, node))
          : originals.some((original) => isUsedAsInstance(original, node)),
      );
      return use
        ? {
            spread: { node: use, parts: [] },
            originals,
            brand,
            source: undefined,
            changes: [],
            usedAs: undefined,
          }
        : [];
    });
}

export function forgeriesIn(model: Model, file: ts.SourceFile): Forgery[] {
  const spreads = spreadsIn(model, file).flatMap((spread) => forgeryAt(model, spread) ?? []);
  return [...spreads, ...forgedRests(model, file)];
}
