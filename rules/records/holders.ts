import ts from "typescript";
import { hasMethods } from "../classes/fields.js";
import { memoPair } from "../syntax/collections.js";
import { PENDING_TYPE } from "../syntax/names/classes.js";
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

const isPending = (type: ts.Type): boolean => PENDING_TYPE.test(type.getSymbol()?.name ?? "");

/** The types directly inside an array, a collection, a promise or one of the project's own types. */
export const partsOf = memoPair((model: Model, type: ts.Type): readonly ts.Type[] => {
  const { checker, program } = model;
  if (CONTAINER_TYPE.test(builtInName(model, type) ?? "") || isPending(type)) return typeArgumentsOf(model, type);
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

/** The data types in a type, nearest first. `enters` says whether to look into one that is found at some depth. */
function dataTypesUnder(
  model: Model,
  root: ts.Type,
  enters: (found: DataType, depth: number) => boolean,
): readonly DataType[] {
  const all = new Set<DataType>();
  const seen = new Set<ts.Type>();
  let level = [root];
  for (let depth = 0; depth <= MAX_TYPE_DEPTH; depth++) {
    level = level
      .flatMap((type) => alternativesOf(model, type))
      .flatMap((type) => {
        if (seen.has(type) || seen.size >= MAX_TYPES_VISITED) return [];
        seen.add(type);
        const found = isPending(type) ? [] : dataTypesOf(model, type);
        for (const dataType of found) all.add(dataType);
        return found.every((dataType) => enters(dataType, depth)) ? partsOf(model, type) : [];
      });
  }
  return [...all];
}

/** Deeper in a graph of classes, nearly everything holds everything. */
const CLASS_LEVELS = 2;

/** The records that a value is or holds. */
export const recordsHeldBy = memoPair((model: Model, root: ts.Type): readonly DataType[] =>
  dataTypesUnder(model, root, (found, depth) => depth < CLASS_LEVELS && !isRecord(found)).filter(isRecord),
);

/** The records that a value is, or holds in nothing but collections and plain objects. */
export const recordsPlainlyHeldBy = memoPair((model: Model, root: ts.Type): readonly DataType[] =>
  dataTypesUnder(model, root, () => false).filter(isRecord),
);

/** The classes with methods that a value is or holds. */
export const classesHeldBy = memoPair((model: Model, root: ts.Type): readonly DataType[] =>
  dataTypesUnder(model, root, (_, depth) => depth <= CLASS_LEVELS).filter(
    (found) => found.classes.length > 0 && hasMethods(found),
  ),
);
