import ts from "typescript";
import { parametersOf } from "../syntax/declarations.js";
import { nameOf } from "../syntax/expressions.js";
import type { DataType } from "../types/data-type.js";
import { isOptional, isPlainObject, objectAmong, parameterType, propertyOf, propertyType } from "../types/types.js";
import { type Field, fieldsOf, plainName } from "./fields.js";
import {
  CONSTANT,
  type Input,
  isIdempotent,
  isTidying,
  isUnchanged,
  memberOf,
  overlaps,
  type Value,
} from "./values.js";

/** A place in an argument list: a position, or one key of the object at that position. */
export interface Slot {
  readonly index: number;
  readonly key?: string;
}

/** How a constructor or factory takes one field. */
export interface Intake extends Slot {
  readonly isChecked: boolean;
  /** Where the value is an object and only some of its keys are checked, those keys. */
  readonly checkedKeys?: readonly string[];
  /** What is done to the value on its way to the field. */
  readonly steps: readonly string[];
}

/** A constructor or a static factory. */
export interface Maker {
  readonly owner: DataType;
  /** `undefined` for the constructor. */
  readonly name: string | undefined;
  readonly declaration: ts.Declaration | undefined;
  /** `undefined` where there are overloads. */
  readonly signature: ts.Signature | undefined;
  readonly intakes: ReadonlyMap<Field, Intake>;
  /** Only its declaration is seen, so it may do anything to what it is given. */
  readonly isOpaque: boolean;
}

/** How to write a call of it, for a message. */
export const callName = ({ owner, name }: Maker): string =>
  name === undefined ? `new ${owner.name}` : `${owner.name}.${name}`;

export const isGuarding = (intake: Intake | undefined): boolean =>
  !!intake && (intake.isChecked || !isUnchanged(intake.steps));

export function valueAt(values: readonly Value[], { index, key }: Slot): Value {
  const value = values[index] ?? CONSTANT;
  return key === undefined ? value : memberOf(value, key);
}

export function slotType({ owner: { model }, signature }: Maker, { index, key }: Slot): ts.Type | undefined {
  const type = signature && parameterType(model, signature, index);
  return type && key !== undefined ? propertyType(model, objectAmong(model, type), key) : type;
}

export function parameterAt({ signature }: Maker, index: number): ts.ParameterDeclaration | undefined {
  const declaration = signature?.parameters[index]?.valueDeclaration;
  return declaration && ts.isParameter(declaration) ? declaration : undefined;
}

export function isOptionalSlot(maker: Maker, { index, key }: Slot): boolean {
  if (key === undefined) {
    const parameter = parameterAt(maker, index);
    return !!(parameter?.questionToken ?? parameter?.initializer);
  }
  const object = slotType(maker, { index });
  const property = object && propertyOf(maker.owner.model, objectAmong(maker.owner.model, object), key);
  return !!property && isOptional(property);
}

/** Every field at its own name in one object, as the libraries take them. */
export function intakesByKey(dataType: DataType, isChecked: boolean): Map<Field, Intake> {
  const given = fieldsOf(dataType).filter(
    ({ declaration }) => dataType.library === "dataclass" || !declaration || !ts.isClassLike(declaration.parent),
  );
  return new Map(given.map((field) => [field, { index: 0, key: field.name, isChecked, steps: [] }]));
}

/** For a signature with no body: a parameter, or a key of one, takes the field of the same name. */
export function intakesByName(dataType: DataType, signature: ts.Signature, isChecked: boolean): Map<Field, Intake> {
  const { model } = dataType;
  const intakes = new Map<Field, Intake>();
  const fields = fieldsOf(dataType);
  signature.parameters.forEach((parameter, index) => {
    const type = model.checker.getNonNullableType(model.checker.getTypeOfSymbol(parameter));
    const hasKeys = isPlainObject(model, type);
    const isOnlyChoice = fields.length === 1 && signature.parameters.length === 1 && !hasKeys;
    const whole = fields.filter(({ name }) => isOnlyChoice || plainName(name) === plainName(parameter.name));
    for (const field of whole) intakes.set(field, { index, isChecked, steps: [] });
    for (const field of whole.length === 0 && hasKeys ? fields : []) {
      const key = [field.name, field.symbol.name].map(plainName).find((name) => type.getProperty(name));
      if (key !== undefined) intakes.set(field, { index, key, isChecked, steps: [] });
    }
  });
  return intakes;
}

/**
 * Matches fields to the parameters that they come from. A field that is computed from the others takes none, and
 * nor does one that is converted from something else, as `cents` is from `euros`. With `mayRename`, a value that is
 * only tidied may have another name than its field.
 */
export function intakesByFlow(
  dataType: DataType,
  fn: ts.SignatureDeclaration,
  values: ReadonlyMap<Field, Value>,
  checked: readonly Input[],
  mayRename: boolean,
): Map<Field, Intake> {
  const { model } = dataType;
  const parameters = parametersOf(fn).filter(({ dotDotDotToken }) => !dotDotDotToken);
  /** `text.length` is no key of an argument, and stands for all of `text`. */
  const asArgument = ({ root, key }: Input): Input[] => {
    const parameter = parameters.find((candidate) => candidate === root);
    if (!parameter) return [];
    const type =
      key === undefined ? undefined : model.checker.getNonNullableType(model.checker.getTypeAtLocation(parameter));
    const hasKeys = !!type && isPlainObject(model, model.checker.getApparentType(type));
    return [hasKeys ? { root, key } : { root }];
  };
  const candidates = [...values].flatMap(([field, value]) => {
    const inputs = value.inputs.flatMap(asArgument);
    const names = [field.name, field.symbol.name].map(plainName);
    const named = inputs.find(({ root, key }) =>
      names.includes(plainName(key ?? nameOf((root as ts.ParameterDeclaration).name) ?? "")),
    );
    const input = named ?? (inputs.length === 1 ? inputs[0] : undefined);
    const isPart =
      input?.key === undefined && !value.inputs.some(({ root, key }) => root === input?.root && key === undefined);
    const steps = isPart ? [...value.steps, "."] : value.steps;
    if (!input || !(named ?? (isIdempotent(steps) || (mayRename && !isPart && isTidying(steps))))) return [];
    return { field, input, steps, rank: (named ? 0 : 2) + (isUnchanged(steps) ? 0 : 1) };
  });

  const intakes = new Map<Field, Intake>();
  const taken: Input[] = [];
  for (const { field, input, steps } of candidates.sort((one, other) => one.rank - other.rank)) {
    if (taken.some((other) => overlaps(other, input))) continue;
    taken.push(input);
    const tests = checked.filter((test) => overlaps(test, input) || overlaps(test, { root: "this", key: field.name }));
    const keys = tests.flatMap(({ root, key }) => (root === input.root && input.key === undefined ? (key ?? []) : []));
    intakes.set(field, {
      index: parameters.findIndex((node) => node === input.root),
      key: input.key,
      isChecked: tests.length > 0,
      checkedKeys: keys.length === tests.length ? keys : undefined,
      steps,
    });
  }
  return new Map([...intakes].sort(([, one], [, other]) => one.index - other.index));
}
