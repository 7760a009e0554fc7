import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Freezing } from "../../classes/freezing.js";
import { inSamePackage } from "../../program/packages.js";
import { firstOf } from "../../syntax/collections.js";
import { isBrandProperty } from "../../types/brands.js";
import { dataTypesOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import {
  alternativesOf,
  builtInName,
  hasFlag,
  isCallable,
  isOptional,
  isPlainObject,
  isReadonlyProperty,
  MAX_TYPE_DEPTH,
  MAX_TYPES_VISITED,
  typeArgumentsOf,
} from "../../types/types.js";
import { isAlwaysComputed } from "./computed-properties.js";

/** Something inside a field's type that can be changed in place. */
export interface MutablePart {
  /** From the field down, as in `.hall.name` or `[].tags`; empty for the field's own value. */
  readonly path: string;
  readonly kind: "array" | "tuple" | "Map" | "Set" | "Date" | "property" | "index signature";
}

export interface Search {
  /** The field's declaration. */
  readonly home: ts.Node;
  readonly freezing: Freezing | undefined;
  readonly date: boolean;
  /** Whether to look at what is declared there. */
  readonly enters: (declaration: ts.Declaration) => boolean;
}

/** A property such as `unit: "kn"`, which no well-typed write can change. */
export const hasOneValue = ({ checker }: Model, property: ts.Symbol): boolean =>
  !isOptional(property) && hasFlag(checker.getTypeOfSymbol(property), ts.TypeFlags.Unit);

interface Place {
  readonly type: ts.Type;
  readonly path: string;
}

/** Whether a declaration is the user's own, as seen from `home`. One that a mapped type makes up has none. */
function isOwn({ program }: Model, declaration: ts.Node | undefined, home: ts.Node): boolean {
  if (!declaration) return true;
  const file = declaration.getSourceFile();
  return (
    !program.isSourceFileDefaultLibrary(file) &&
    !program.isSourceFileFromExternalLibrary(file) &&
    inSamePackage(file, home)
  );
}

function look(model: Model, { type, path }: Place, { home, freezing, date, enters }: Search): MutablePart | Place[] {
  const isFrozen = freezing === "deep" || (freezing === "shallow" && path === "");
  const isMendable = (declaration: ts.Declaration | undefined): boolean =>
    isOwn(model, declaration, home) && (!declaration || enters(declaration));
  const { checker, program } = model;
  const alias = type.aliasSymbol?.declarations?.[0];
  const isUtility = alias && program.isSourceFileDefaultLibrary(alias.getSourceFile());
  if (!isUtility && !isMendable(alias)) return [];
  const builtIn = builtInName(model, type);
  if (builtIn === "Array" && !isFrozen) return { path, kind: checker.isTupleType(type) ? "tuple" : "array" };
  if (builtIn === "Map" || builtIn === "Set" || (builtIn === "Date" && date)) return { path, kind: builtIn };
  if (builtIn === "Array" || builtIn?.startsWith("Readonly"))
    return typeArgumentsOf(model, type).map((inner) => ({ type: inner, path: `${path}[]` }));
  // Another record is reported where it is declared.
  if (!isPlainObject(model, type) || dataTypesOf(model, type).length > 0) return [];
  const symbol = type.getSymbol();
  if (symbol && symbol.flags & ts.SymbolFlags.Interface && !isOwn(model, symbol.declarations?.[0], home)) return [];

  const properties = type.getProperties().filter((property) => {
    if (
      property.flags & ts.SymbolFlags.Method ||
      isBrandProperty(model, property) ||
      !isMendable(property.declarations?.[0]) ||
      isAlwaysComputed(model, property)
    )
      return false;
    const value = checker.getTypeOfSymbol(property);
    return !isCallable(value) && alternativesOf(model, value).some((member) => !hasFlag(member, ts.TypeFlags.Never));
  });
  const writable = properties.find(
    (property) => !isFrozen && !isReadonlyProperty(model, type, property) && !hasOneValue(model, property),
  );
  if (writable) return { path: `${path}.${writable.name}`, kind: "property" };
  const indexes = checker.getIndexInfosOfType(type).filter(({ declaration }) => isMendable(declaration));
  if (!isFrozen && indexes.some((info) => !info.isReadonly && !hasFlag(info.type, ts.TypeFlags.Never)))
    return { path, kind: "index signature" };
  return [
    ...properties.map((property) => ({ type: checker.getTypeOfSymbol(property), path: `${path}.${property.name}` })),
    ...indexes.map((info) => ({ type: info.type, path: `${path}[]` })),
  ];
}

/** The mutable part nearest the surface of a type. Classes and other packages' types are not looked into. */
export function mutablePartOf(model: Model, root: ts.Type, search: Search): MutablePart | undefined {
  const seen = new Set<ts.Type>();
  let level: Place[] = [{ type: root, path: "" }];
  for (let depth = 0; depth <= MAX_TYPE_DEPTH; depth++) {
    const next: Place[] = [];
    // What a type parameter holds is up to each use, whatever its constraint allows.
    const places = level.flatMap(({ type, path }) => unionConstituents(type).map((member) => ({ type: member, path })));
    const part = firstOf(places, (place) => {
      if (seen.has(place.type) || seen.size >= MAX_TYPES_VISITED) return undefined;
      seen.add(place.type);
      const found = look(model, place, search);
      if (!Array.isArray(found)) return found;
      next.push(...found);
      return undefined;
    });
    if (part) return part;
    level = next;
  }
  return undefined;
}
