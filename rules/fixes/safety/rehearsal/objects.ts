// Reading, spreading and comparing the objects of a rehearsal.

import ts from "typescript";
import { isOptional, isPlainObject, propertyOf, propertyType } from "../../../types/types.js";
import type { Path } from "./paths.js";
import { giveUp, NOTHING, type ObjectTerm, type Term, type Tidying, type UnknownTerm } from "./terms.js";

/** A data property of an unknown object. */
export function partOf(path: Path, object: UnknownTerm, key: string): UnknownTerm {
  return path.compute(`.${key}`, [object], object.type && propertyType(path.model, object.type, key));
}

/** An own property, without a look at the prototype. */
export function slotOf(path: Path, { slots, spreads }: ObjectTerm, key: string): Term {
  return slots.get(key) ?? (spreads.length > 0 ? path.compute(`spread .${key}`, spreads, undefined) : NOTHING);
}

/** `{ ...target, ...value }`, in place. */
export function spreadInto(path: Path, target: ObjectTerm, value: Term): void {
  const { model } = path;
  if (path.isNullish(value)) return;
  if (value.kind === "object") {
    for (const unknown of value.spreads) spreadInto(path, target, unknown);
    for (const [key, term] of value.slots) target.slots.set(key, term);
    target.spreads.push(...value.spreads.filter((unknown) => !target.spreads.includes(unknown)));
    return;
  }
  const type = value.kind === "unknown" && value.type ? model.checker.getNonNullableType(value.type) : undefined;
  if (value.kind !== "unknown" || !type || !isPlainObject(model, type)) giveUp();
  const properties = type.getProperties();
  if (properties.some(({ flags }) => flags & ts.SymbolFlags.Accessor)) giveUp();
  for (const key of new Set([...target.slots.keys(), ...properties.map(({ name }) => name)])) {
    const property = propertyOf(model, type, key);
    const earlier = target.slots.get(key);
    const isCertain = !earlier || (!!property && !isOptional(property));
    target.slots.set(
      key,
      isCertain ? partOf(path, value, key) : path.compute(`.${key} or else`, [value, earlier], undefined),
    );
  }
  target.spreads.push(value);
}

/** The term, then what it was before each of its tidying steps, with the steps that lie between. */
function stagesOf(term: Term): { term: Term; steps: readonly Tidying[] }[] {
  const stages = [{ term, steps: [] as readonly Tidying[] }];
  for (const { term: stage, steps } of stages) {
    const tidying = stage.kind === "unknown" ? stage.tidying : undefined;
    if (tidying && (steps[0] ?? tidying).family === tidying.family)
      stages.push({ term: tidying.of, steps: [...steps, tidying] });
  }
  return stages;
}

function isTidied(path: Path, actual: Term, wanted: Term): boolean {
  return stagesOf(wanted).some((before) =>
    stagesOf(actual).some(
      ({ term, steps }) =>
        path.knowsIdentical(term, before.term) &&
        before.steps.every(({ name }) => steps.some((step) => step.name === name)),
    ),
  );
}

/** Whether `actual` holds what `wanted` does, or that after steps which change nothing when they are repeated. */
export function isSameTerm(path: Path, actual: Term, wanted: Term): boolean {
  path.step();
  if (path.aliasesOf(actual).some((alias) => isTidied(path, alias, wanted))) return true;
  if (actual.kind === "function") return wanted.kind === "function" && actual.fn === wanted.fn;
  if (actual.kind !== "object") return false;
  const hasSpreads = (spreads: readonly Term[]): boolean =>
    spreads.length === actual.spreads.length && spreads.every((term, index) => term === actual.spreads[index]);
  if (wanted.kind === "unknown") {
    const isKept = ([key, term]: [string, Term]): boolean => isSameTerm(path, term, partOf(path, wanted, key));
    return !actual.dataType && hasSpreads([wanted]) && [...actual.slots].every(isKept);
  }
  if (wanted.kind !== "object" || wanted.dataType !== actual.dataType || !hasSpreads(wanted.spreads)) return false;
  const keys = new Set([...actual.slots.keys(), ...wanted.slots.keys()]);
  return [...keys].every((key) => isSameTerm(path, slotOf(path, actual, key), slotOf(path, wanted, key)));
}
