// What a copy method does with each field.

import ts from "typescript";
import { memo } from "../../syntax/collections.js";
import { isReadonly, takesInstance } from "../../syntax/declarations.js";
import { argumentsOf } from "../../syntax/expressions.js";
import { CLONER, FILLER, WITHER } from "../../syntax/names/methods.js";
import { contains } from "../../syntax/search.js";
import { dataTypesOf, isA } from "../../types/data-type.js";
import { isOptional, isUnknown, propertyOf } from "../../types/types.js";
import { type Field, fieldsOf } from "../fields.js";
import { constructorInputsOf, isNamed } from "./entrances.js";
import type { Method } from "./roles.js";
import { contentsOf, type Origin, type Term, type Thing } from "./running/terms.js";
import {
  allOriginsOf,
  fieldAt,
  hasRead,
  type Run,
  runOn,
  type SubjectInstance,
  valueOfField,
  wholeFieldAt,
} from "./subjects.js";

export type CopyUse =
  /** The copy gets it, or something that is made from it. `sharedAt` is where it is read, if it is the very value. */
  | { readonly kind: "carries"; readonly sharedAt?: ts.Node }
  /** The copy gets an argument there, perhaps with the original's value to fall back on. */
  | {
      readonly kind: "changes";
      readonly isWhole: boolean;
      readonly isOptional: boolean;
      readonly keepsOriginal: boolean;
    }
  /** It gets another field's value, which is read at `node`. */
  | {
      readonly kind: "displaced";
      readonly by: string;
      readonly byField: Field | undefined;
      readonly node: ts.Node | undefined;
    }
  /** The method gives it a value of its own choice, works it out from other fields, or looks at it for some other end. */
  | { readonly kind: "resets" | "derives" | "reads" }
  | { readonly kind: "ignores" };

export interface Copying {
  readonly method: Method;
  readonly run: Run;
  readonly source: SubjectInstance;
  /** The new instance, or the one that is filled. */
  readonly target: Thing;
  /** It fills an instance that exists, as `copyFrom` and `copyTo` do. */
  readonly fills: boolean;
  readonly uses: ReadonlyMap<Field, CopyUse>;
}

/** Whether a parameter takes an instance: by its type or, where there is none or a looser one, by the method's name. */
function takesInstanceAt({ owner, name, fn }: Method, parameter: ts.ParameterDeclaration): boolean {
  const { model } = owner;
  if (WITHER.test(name) || parameter.dotDotDotToken) return false;
  const type = model.checker.getTypeAtLocation(parameter);
  const isKin = dataTypesOf(model, type).some((other) => isA(owner, other));
  const isStaticClone = CLONER.test(name) && !takesInstance(fn);
  if (isKin || !(FILLER.test(name) || isStaticClone)) return isKin;
  const keys = fieldsOf(owner)
    .filter(({ publicPath }) => publicPath)
    .map((field) => field.name);
  const hasEveryKey =
    keys.length > 0 &&
    keys.every((key) => {
      const property = propertyOf(model, type, key);
      return !!property && !isOptional(property);
    });
  const isUntyped = isUnknown(type) && parameter === fn.parameters[0] && ts.isIdentifier(parameter.name);
  return hasEveryKey || (isUntyped && FILLER.test(name));
}

/** Whether a key of an object of changes is optional. */
function mayBeAbsent({ machine, parameters }: Run, { root, path: [key], isSame }: Origin): boolean {
  const { model } = machine.owner;
  const parameter = parameters.get(root);
  const property =
    parameter && key !== undefined ? propertyOf(model, model.checker.getTypeAtLocation(parameter), key) : undefined;
  return isSame && !!property && isOptional(property);
}

function useOf(run: Run, source: SubjectInstance, target: Thing, field: Field): CopyUse {
  const { machine, parameters } = run;
  const { owner } = machine;
  const value = valueOfField(machine, target, field);
  const origins = allOriginsOf(value).filter(({ root }) => root !== target.home?.root);
  const taken = origins.filter(({ root }) => root === source.root);
  const given = origins.filter(({ root }) => parameters.has(root));
  const keepsOriginal = taken.some((origin) => fieldAt(owner, origin) === field);
  if (given.length > 0)
    return {
      kind: "changes",
      keepsOriginal,
      isOptional: !value.isChosen && given.every((origin) => mayBeAbsent(run, origin)),
      isWhole: given.some(({ isSame, path }) => isSame && path.length === 0),
    };
  const [only, ...others] = taken;
  const sole = only?.isSame && others.length === 0 ? only : undefined;
  if (keepsOriginal) return { kind: "carries", sharedAt: sole && wholeFieldAt(owner, sole) ? sole.node : undefined };
  const byField = sole && wholeFieldAt(owner, sole);
  // An ancestor that cannot be seen has fields that are known by their key alone.
  const by = byField?.name ?? (owner.hasOpaqueBase && sole?.path.length === 1 ? sole.path[0] : undefined);
  if (by !== undefined) return { kind: "displaced", by, byField, node: sole?.node };
  if (origins.length > 0) return { kind: "derives" };
  if (hasRead(source.root, field)) return { kind: "reads" };
  const isChosen =
    value.isChosen || contentsOf(value).isChosen || isEmptiedBy(run, value) || isGivenOutright(run, target, field);
  return { kind: isChosen ? "resets" : "ignores" };
}

const isInMethod = ({ machine }: Run, node: ts.Node): boolean =>
  [...machine.followed].slice(0, 1).some((fn) => contains(fn, node));

/** An object that the method itself writes out, such as `{}`, is its choice though it holds nothing. */
const isEmptiedBy = (run: Run, { things }: Term): boolean =>
  things.some(({ madeBy }) => !!madeBy && isInMethod(run, madeBy));

/** So is an object that it writes out as the field's own argument, whatever the constructor then makes of it. */
function isGivenOutright(run: Run, { madeBy }: Thing, field: Field): boolean {
  const input = madeBy && isInMethod(run, madeBy) ? constructorInputsOf(run.machine.owner).get(field) : undefined;
  const given = input && madeBy && ts.isNewExpression(madeBy) ? argumentsOf(madeBy)[input.index] : undefined;
  return !!given && input?.key === undefined && ts.isObjectLiteralExpression(given);
}

/** As in `clone(into?)`: a field is lost if the instance that the caller may hand in for the result never gets it. */
function isLostWhenRecycled(run: Run, source: SubjectInstance, field: Field): boolean {
  const isFixed = !!field.declaration && isReadonly(field.declaration);
  const isUntouched = ({ thing, root }: SubjectInstance): boolean =>
    run.result.things.includes(thing) &&
    !thing.isOpen &&
    !root.hasEscaped &&
    !thing.slots.has(field.path[0]) &&
    !hasRead(root, field);
  return !isFixed && run.subjects.some((other) => other !== source && !!other.parameter && isUntouched(other));
}

/** What the method does with each field, or `undefined` where it is no copy of its own class or that is unknown. */
export const copyingBy = memo((method: Method): Copying | undefined => {
  const { owner, fn } = method;
  const run = runOn(owner, fn, (parameter) => takesInstanceAt(method, parameter));
  const { machine, subjects, result } = run;
  const [made, ...alternatives] = result.things.filter(({ home }) => !home);
  if (machine.hasGivenUp || alternatives.length > 0 || (made && made.dataType !== owner)) return undefined;

  const pairs = subjects.flatMap((source) =>
    (made ? [made] : subjects.filter((other) => other !== source).map(({ thing }) => thing)).map((target) => {
      const useFor = (field: Field): CopyUse =>
        made && isLostWhenRecycled(run, source, field) ? { kind: "ignores" } : useOf(run, source, target, field);
      const uses = new Map(fieldsOf(owner).map((field) => [field, useFor(field)]));
      const weight = [...uses.values()].filter(
        ({ kind }) => kind === "carries" || kind === "displaced" || kind === "changes",
      ).length;
      return { source, target, uses, weight };
    }),
  );
  const [best] = pairs.sort((one, other) => other.weight - one.weight);
  if (!best || (!made && best.weight === 0) || best.source.root.hasEscaped || best.target.isOpen) return undefined;
  // What keeps the original itself is its child or its wrapper, and finds the rest there.
  const keepsSource = [...best.target.slots.values()].some(({ things }) => things.includes(best.source.thing));
  if (keepsSource && !CLONER.test(method.name)) return undefined;
  return { method, run, source: best.source, target: best.target, fills: !made, uses: best.uses };
});

/** The `x` of `withX`. */
export function fieldSetByName({ owner, name }: Method): Field | undefined {
  return WITHER.test(name) ? fieldsOf(owner).find((field) => isNamed(field, name.slice("with".length))) : undefined;
}
