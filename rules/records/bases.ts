// Records that are known by the name of their class, or of an ancestor.

import ts from "typescript";
import { constructorOf } from "../classes/constructor.js";
import { isWrittenAfterConstruction } from "../classes/field-writes.js";
import { fieldsOf } from "../classes/fields.js";
import { constructorIn, hasModifier, isHidden, isReadonly, propertiesIn } from "../syntax/declarations.js";
import { nameOf } from "../syntax/expressions.js";
import { VALUE_BASE } from "../syntax/names/classes.js";
import { className, type DataType, dataTypeDeclaredBy } from "../types/data-type.js";
import type { Model } from "../types/model.js";

export const isBaseName = ({ settings }: Model, name: string): boolean =>
  VALUE_BASE.test(name) || settings.bases.includes(name);

/**
 * `FieldValueObject` may be just an object that holds a field's value. It is taken so when it is a concrete class with
 * nothing of a value about it, and is there to be filled in.
 */
function isNamedByChance(model: Model, node: ts.ClassLikeDeclaration): boolean {
  if (model.settings.bases.includes(className(node)) || node.typeParameters) return false;
  if (className(node) === "ValueObject") return false;
  if (hasModifier(node, ts.ModifierFlags.Abstract) || propertiesIn(node).some(isReadonly)) return false;
  const dataType = dataTypeDeclaredBy(model, node);
  const fields = fieldsOf(dataType);
  const { isHidden: hidesConstructor, intakes } = constructorOf(dataType);
  if (fields.length === 0 || hidesConstructor || [...intakes.values()].some(({ isChecked }) => isChecked)) return false;
  const hasSetter = node.members.some((member) => ts.isSetAccessor(member) && !isHidden(member));
  if (hasSetter) return true;
  if (node.members.some(({ name }) => nameOf(name) === "equals")) return false;
  return !constructorIn(node) || fields.some((field) => isWrittenAfterConstruction(dataType, field));
}

/** Whether the class is a base or descends from one. A name that a class is extended under is no chance. */
export const hasBase = ({ model, classes }: DataType): boolean =>
  classes.some((node, index) => isBaseName(model, className(node)) && (index > 0 || !isNamedByChance(model, node)));
