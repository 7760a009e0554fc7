// The instances that a run is given, and what their fields hold once it is over.

import type ts from "typescript";
import { memo } from "../../syntax/collections.js";
import { type FunctionWithBody, parametersOf, takesInstance } from "../../syntax/declarations.js";
import type { DataType } from "../../types/data-type.js";
import { type Field, fieldsOf } from "../fields.js";
import { Interpreter } from "./running/interpreter.js";
import type { Machine } from "./running/machine.js";
import {
  contentsOf,
  dataAt,
  either,
  fromOrigins,
  newThing,
  NOTHING,
  type Origin,
  originsOf,
  type Root,
  type Term,
  termOf,
  type Thing,
} from "./running/terms.js";

/** An instance of the class under study, as `this` or as an argument. */
export interface SubjectInstance {
  readonly thing: Thing;
  readonly root: Root;
  /** `undefined` for `this`. */
  readonly parameter: ts.ParameterDeclaration | undefined;
}

export interface Run {
  readonly machine: Machine;
  readonly subjects: readonly SubjectInstance[];
  /** The root of each parameter that is no subject. */
  readonly parameters: ReadonlyMap<Root, ts.ParameterDeclaration>;
  readonly result: Term;
}

/** Runs a function on paper. `this` is an instance in an instance's member, and so is each parameter that `isSubject`. */
export function runOn(
  dataType: DataType,
  fn: FunctionWithBody,
  isSubject: (parameter: ts.ParameterDeclaration, index: number) => boolean = () => false,
): Run {
  const machine = new Interpreter(dataType);
  const subjects: SubjectInstance[] = [];
  const parameters = new Map<Root, ts.ParameterDeclaration>();
  const instance = (parameter?: ts.ParameterDeclaration): Term => {
    const root = machine.newRoot();
    const thing = newThing({ dataType, home: { root, path: [] } });
    subjects.push({ thing, root, parameter });
    return termOf(thing);
  };
  const data = (parameter: ts.ParameterDeclaration): Term => {
    const root = machine.newRoot();
    parameters.set(root, parameter);
    return fromOrigins([{ root, path: [], isSame: true }]);
  };
  const self = takesInstance(fn) ? instance() : { ...NOTHING, classes: [dataType] };
  const values = parametersOf(fn).map((parameter, index) =>
    isSubject(parameter, index) ? instance(parameter) : data(parameter),
  );
  return { machine, subjects, parameters, result: machine.run(fn, self, values) };
}

export const keyOfField = ({ path }: Field): string => path.join(".");

const fieldsByKey = memo(
  (dataType: DataType) => new Map(fieldsOf(dataType).map((field) => [keyOfField(field), field])),
);

/** The field that an origin is in. */
export function fieldAt(dataType: DataType, { path }: Origin): Field | undefined {
  const fields = fieldsByKey(dataType);
  return fields.get(path[0] ?? "") ?? fields.get(path.slice(0, 2).join("."));
}

/** The field whose very value an origin is. */
export function wholeFieldAt(dataType: DataType, origin: Origin): Field | undefined {
  return origin.isSame ? fieldsByKey(dataType).get(origin.path.join(".")) : undefined;
}

export const hasRead = ({ reads }: Root, field: Field): boolean => reads.has(keyOfField(field));

export function valueOfField(machine: Machine, thing: Thing, { path: [name, key] }: Field): Term {
  const value = machine.stored(thing, name);
  return key === undefined ? value : either(dataAt(value, key), ...value.things.map((bag) => machine.stored(bag, key)));
}

/** The origins of a value, with those of what it holds. */
export const allOriginsOf = (term: Term): Origin[] => [
  ...originsOf(term),
  ...originsOf(contentsOf({ ...NOTHING, things: term.things })),
];
