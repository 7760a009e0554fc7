import ts from "typescript";
import { factoriesOf } from "../classes/factories.js";
import { isLazyCache } from "../classes/field-writes.js";
import { rebuildMemberOf } from "../classes/rebuild-method.js";
import { memo } from "../syntax/collections.js";
import { constructorIn, hasModifier } from "../syntax/declarations.js";
import { findAll } from "../syntax/search.js";
import { classNamedBy, type DataType, dataTypeOf, dataTypesOf, isA, isTaggedType } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { hasTag } from "../types/tags.js";
import { hasBase, isBaseName } from "./bases.js";
import { signOf } from "./shape.js";

/** The way in which something is known to be a record. */
export type Recognition = "library" | "rebuild" | "tag" | "base" | "shape";

const declarationsOf = ({ declaration, classes }: DataType): readonly ts.Node[] =>
  classes.length > 0 || !declaration ? classes : [declaration];

export const isExempt = (dataType: DataType): boolean =>
  declarationsOf(dataType).some((node) => hasTag(dataType.model, node, "mutable"));

/** The reasons for which something is a record. The first that holds is the one that counts. */
const REASONS: readonly (readonly [Recognition, (dataType: DataType) => boolean])[] = [
  ["library", ({ library }) => library !== undefined],
  ["tag", (dataType) => declarationsOf(dataType).some((node) => isTaggedType(dataType.model, node))],
  ["base", hasBase],
  ["rebuild", (dataType) => !!rebuildMemberOf(dataType)],
  ["shape", (dataType) => dataType.model.settings.infer && !!signOf(dataType)],
];

/** A library's own base class, such as `Data`, which holds nothing yet. */
const isLibraryBase = ({ library, classes, declaration }: DataType): boolean =>
  !!library && !!declaration && classes.length === 0;

export const recognitionOf = memo((dataType: DataType): Recognition | undefined =>
  isExempt(dataType) || isLibraryBase(dataType) ? undefined : REASONS.find(([, holds]) => holds(dataType))?.[0],
);

export const isRecord = (dataType: DataType): boolean => recognitionOf(dataType) !== undefined;

/** Whether its author has said that it is a record, in a way that leaves no room for a subclass. */
export function isDeclaredRecord(record: DataType): boolean {
  const recognition = recognitionOf(record);
  return recognition === "library" || recognition === "tag" || recognition === "rebuild";
}

/** The one record that a value of this type is, unless it is `null` or `undefined`. */
export function recordOf(model: Model, type: ts.Type): DataType | undefined {
  const dataType = dataTypeOf(model, type);
  return dataType && isRecord(dataType) ? dataType : undefined;
}

/** The records that a value of this type can be. */
export function recordsOf(model: Model, type: ts.Type): DataType[] {
  return dataTypesOf(model, type).filter(isRecord);
}

/**
 * Abstract classes and the bases are there to be extended. So is a class whose constructor is protected, if it has no
 * factory or its factory picks among its subclasses.
 */
export function isExtensible(record: DataType): boolean {
  const {
    model,
    classes: [own],
  } = record;
  if (!own || hasModifier(own, ts.ModifierFlags.Abstract) || isBaseName(model, record.name)) return true;
  const constructor = constructorIn(own);
  if (!constructor || !hasModifier(constructor, ts.ModifierFlags.Protected)) return false;
  const makesSubclass = ({ expression }: ts.NewExpression): boolean => {
    const made = classNamedBy(model, expression);
    return !!made && made !== record && isA(made, record);
  };
  return factoriesOf(record).length === 0 || findAll(own, ts.isNewExpression).some(makesSubclass);
}

/** A field that is tagged `@mutable` may change, and so may a lazy cache in a class that has no tags of ours. */
export function isExemptField(record: DataType, declaration: ts.Declaration | undefined): boolean {
  if (!declaration) return false;
  return (
    hasTag(record.model, declaration, "mutable") ||
    (recognitionOf(record) !== "tag" && isLazyCache(record.model, declaration))
  );
}
