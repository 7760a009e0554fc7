import ts from "typescript";
import { memoPair } from "../syntax/collections.js";
import { CONTAINER_TYPE } from "../syntax/names/language.js";
import { type DataType, dataTypesOf } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import {
  alternativesOf,
  builtInName,
  isClassType,
  isPlainObject,
  MAX_TYPE_DEPTH,
  MAX_TYPES_VISITED,
  typeArgumentsOf,
} from "../types/types.js";
import { isRecord } from "./records.js";

/** The types directly inside an array, a collection, a promise or one of the project's own types. */
const partsOf = memoPair((model: Model, type: ts.Type): readonly ts.Type[] => {
  const { checker, program } = model;
  if (CONTAINER_TYPE.test(builtInName(model, type) ?? "")) return typeArgumentsOf(model, type);
  const home = type.getSymbol()?.declarations?.[0]?.getSourceFile();
  const isForeign = home && program.isSourceFileFromExternalLibrary(home);
  if (isForeign || !(isPlainObject(model, type) || isClassType(type))) return [];
  return [
    ...type
      .getProperties()
      .flatMap((property) => (property.flags & ts.SymbolFlags.Method ? [] : checker.getTypeOfSymbol(property))),
    ...checker.getIndexInfosOfType(type).map((info) => info.type),
  ];
});

/** The records in a type, nearest first. Other classes are looked into only at the first `classLevels` levels. */
function recordsUnder(model: Model, root: ts.Type, classLevels: number): readonly DataType[] {
  const records = new Set<DataType>();
  const seen = new Set<ts.Type>();
  let level = [root];
  for (let depth = 0; depth <= MAX_TYPE_DEPTH; depth++) {
    level = level
      .flatMap((type) => alternativesOf(model, type))
      .flatMap((type) => {
        if (seen.has(type) || seen.size >= MAX_TYPES_VISITED) return [];
        seen.add(type);
        const found = dataTypesOf(model, type).filter(isRecord);
        for (const record of found) records.add(record);
        return found.length > 0 || (depth >= classLevels && isClassType(type)) ? [] : partsOf(model, type);
      });
  }
  return [...records];
}

/** The records that a value is or holds. Deeper in a graph of classes, nearly everything holds everything. */
export const recordsHeldBy = memoPair((model: Model, root: ts.Type) => recordsUnder(model, root, 2));

/** The records that a value is, or holds in nothing but collections and plain objects. */
export const recordsPlainlyHeldBy = memoPair((model: Model, root: ts.Type) => recordsUnder(model, root, 0));
