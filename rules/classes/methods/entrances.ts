// The ways in which a caller decides what a field holds.

import ts from "typescript";
import { firstOf, groupBy, memo } from "../../syntax/collections.js";
import {
  constructorIn,
  enclosingFunction,
  functionOf,
  type FunctionWithBody,
  isHidden,
  isReadonly,
  isStatic,
  parametersOf,
} from "../../syntax/declarations.js";
import { nameOf } from "../../syntax/expressions.js";
import { INTERNAL, SETTER } from "../../syntax/names/methods.js";
import { contains } from "../../syntax/search.js";
import { type DataType, membersOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { hasTag, isNotForUse } from "../../types/tags.js";
import { alternativesOf, isPlainObject, isUnknown } from "../../types/types.js";
import { type Field, fieldsOf, plainName } from "../fields.js";
import type { Slot } from "../maker.js";
import { Interpreter } from "./running/interpreter.js";
import { fromOrigins, type Origin, originsOf } from "./running/terms.js";
import { allOriginsOf, runOn, valueOfField } from "./subjects.js";

/** One argument of the constructor, or one key of it. */
export interface ConstructorInput extends Slot {
  /** The field that keeps it. */
  readonly field: Field;
  /** Every field that is made from it, that one included. */
  readonly feeds: readonly Field[];
}

/** Of the fields that one value goes into, the one that keeps it: by its name, or as the only candidate. */
function keeperAmong(
  fields: readonly Field[],
  name: string | undefined,
  isKept: (field: Field) => boolean,
): Field | undefined {
  const named = fields.find((field) => name !== undefined && isNamed(field, name));
  const [only, ...others] = fields.filter(isKept);
  return named ?? (others.length === 0 ? only : undefined);
}

export const isNamed = (field: Field, name: string): boolean =>
  [field.name, field.symbol.name].some((own) => plainName(own).toLowerCase() === plainName(name).toLowerCase());

/** Whether the key is one of an object of options, as opposed to a property of a value such as `text.length`. */
function isOption(model: Model, parameter: ts.ParameterDeclaration, key: string): boolean {
  return alternativesOf(model, model.checker.getTypeAtLocation(parameter)).some(
    (type) =>
      isUnknown(type) || (isPlainObject(model, type) && (!!type.getProperty(key) || type.getProperties().length === 0)),
  );
}

export const constructorInputsOf = memo((dataType: DataType): ReadonlyMap<Field, ConstructorInput> => {
  const { model, classes, library } = dataType;
  const constructor = library ? undefined : firstOf(classes, constructorIn);
  const parameters = constructor ? parametersOf(constructor) : [];
  const machine = new Interpreter(dataType);
  const roots = parameters.map(() => machine.newRoot());
  const values = roots.map((root) => fromOrigins([{ root, path: [], isSame: true }]));
  const [instance] = parameters.length > 0 ? machine.construct(dataType, values).things : [];
  if (!instance || machine.hasGivenUp) return new Map();

  const flows = fieldsOf(dataType).flatMap((field) => {
    const value = valueOfField(machine, instance, field);
    const origins = allOriginsOf(value);
    return origins.flatMap(({ root, path: [first, ...deeper], isSame }) => {
      const index = roots.indexOf(root);
      const parameter = parameters[index];
      if (!parameter) return [];
      const key = first !== undefined && isOption(model, parameter, first) ? first : undefined;
      const isWhole = deeper.length === 0 && first === key;
      // An object of several parts that the constructor builds is its own, though one part is filled from an input.
      const isBuilt = value.things.some(({ slots }) => slots.size > 1);
      const isKept = isWhole && (isSame || (origins.length === 1 && !isBuilt));
      return { field, index, key, isWhole, isKept, name: key ?? nameOf(parameter.name) };
    });
  });
  const inputs = new Map<Field, ConstructorInput>();
  for (const group of groupBy(flows, ({ index, key }) => `${index} ${key}`).values()) {
    const candidates = [...new Set(group.filter(({ isWhole }) => isWhole).map(({ field }) => field))];
    const { index = 0, key, name } = group[0] ?? {};
    const field = keeperAmong(candidates, name, (one) => group.some((flow) => flow.field === one && flow.isKept));
    if (field && (!inputs.has(field) || isNamed(field, name ?? "")))
      inputs.set(field, { field, index, key, feeds: group.map((flow) => flow.field) });
  }
  return inputs;
});

function fieldSetBy(dataType: DataType, fn: FunctionWithBody, name: string): Field | undefined {
  const {
    machine,
    subjects: [self],
    parameters,
  } = runOn(dataType, fn);
  if (!self) return undefined;
  const given = (field: Field): Origin[] =>
    self.thing.slots.has(field.path[0])
      ? originsOf(valueOfField(machine, self.thing, field)).filter(({ root }) => parameters.has(root))
      : [];
  const written = fieldsOf(dataType).filter((field) => given(field).length > 0);
  const isKept = (field: Field): boolean => given(field).some(({ isSame, path }) => isSame && path.length === 0);
  const keeper = keeperAmong(written, name, isKept);
  // What a method notes for itself, on its way to changing something else, is not what the caller sets.
  return ts.isSetAccessor(fn) || written.length === 1 || keeper?.publicPath ? keeper : undefined;
}

/** The public setter of each field that has one: an accessor, or a `setX` that takes the one value. */
export const settersOf = memo((dataType: DataType): ReadonlyMap<Field, ts.ClassElement> => {
  const setters = new Map<Field, ts.ClassElement>();
  for (const member of membersOf(dataType).toReversed()) {
    const [fn, own] = [functionOf(member), nameOf(member.name)];
    const name = ts.isSetAccessor(member) ? own : SETTER.exec(own ?? "")?.[1];
    if (!fn || name === undefined || isStatic(member) || isHidden(member) || fn.parameters.length !== 1) continue;
    const field = INTERNAL.test(name) || isNotForUse(member) ? undefined : fieldSetBy(dataType, fn, name);
    if (field && (!setters.has(field) || isNamed(field, name))) setters.set(field, member);
  }
  return setters;
});

/** In JavaScript, a property that only some method assigns is one that an instance may as well be without. */
const isOccasional = (declaration: ts.Declaration): boolean =>
  ts.isExpression(declaration) && enclosingFunction(declaration)?.kind !== ts.SyntaxKind.Constructor;

/** Whether any code can assign the field itself. */
export const isOpenField = ({ declaration, path, symbol }: Field): boolean =>
  !!declaration &&
  !isOccasional(declaration) &&
  path.length === 1 &&
  !isHidden(declaration) &&
  !isReadonly(declaration) &&
  !INTERNAL.test(symbol.name) &&
  !isNotForUse(declaration);

/** Whether an ancestor declares the field. */
export const isInherited = (dataType: DataType, { declaration }: Field): boolean =>
  !!declaration && dataType.classes.slice(1).some((node) => contains(node, declaration));

/** `@transient` on the field, or on an accessor of it, says that copies, `equals` and JSON leave it out on purpose. */
export function isTransient(dataType: DataType, field: Field): boolean {
  const accessors = membersOf(dataType).filter(
    (member) => ts.isAccessor(member) && isNamed(field, nameOf(member.name) ?? ""),
  );
  // In JavaScript a field is declared by an assignment, whose comment is its statement's.
  const declarations = (field.symbol.declarations ?? []).map((node) => (ts.isExpression(node) ? node.parent : node));
  return [...declarations, ...accessors].some((node) => hasTag(dataType.model, node, "transient"));
}
