// Copy methods that give a field the wrong value.

import { isFalsyType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { type Field, plainName } from "../../classes/fields.js";
import { isBookkeeping } from "../../classes/methods/bookkeeping.js";
import { type Copying, fieldSetByName } from "../../classes/methods/copies.js";
import { constructorInputsOf, isOpenField, settersOf } from "../../classes/methods/entrances.js";
import { NOTHING, originsOf } from "../../classes/methods/running/terms.js";
import { hasRead, wholeFieldAt } from "../../classes/methods/subjects.js";
import { firstOf } from "../../syntax/collections.js";
import { constructorIn, parametersOf } from "../../syntax/declarations.js";
import { argumentsOf, conditionAround, hasOperator, nameOf } from "../../syntax/expressions.js";
import { IDENTITY_FIELD } from "../../syntax/names/classes.js";
import { INTERNAL, SWAPS_ON_PURPOSE, WITHER } from "../../syntax/names/methods.js";
import { contains, spellings } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import type { Model } from "../../types/model.js";
import { referencesTo } from "../../types/symbols.js";
import { hasFlag, mayBeNullish } from "../../types/types.js";

/** A field that gets another's value, while its own is never read. */
export interface Displacement {
  readonly field: Field;
  readonly by: string;
  readonly node: ts.Node;
}

/** Whether the constructor has a parameter of that name which the copy leaves out, so that its arguments have slipped. */
function leavesEmpty({ method: { owner }, target: { madeBy } }: Copying, name: string): boolean {
  const constructor = firstOf(owner.classes, constructorIn);
  if (!constructor || !madeBy || !ts.isNewExpression(madeBy)) return false;
  return parametersOf(constructor)
    .slice(argumentsOf(madeBy).length)
    .some((parameter) => plainName(nameOf(parameter.name) ?? "") === plainName(name));
}

export function displacementIn(copying: Copying): Displacement | undefined {
  const { method, uses, source } = copying;
  const { owner, name, fn } = method;
  const isPlainCopy = !WITHER.test(name) && [...uses.values()].every(({ kind }) => kind !== "changes");
  const setsOneField =
    !!fieldSetByName(method) ||
    (WITHER.test(name) && [...uses.values()].filter((use) => use.kind === "changes" && use.isWhole).length === 1);
  return firstOf(uses, ([field, use]) => {
    if (use.kind !== "displaced" || !use.node || !contains(fn, use.node)) return undefined;
    const { by, byField, node } = use;
    if (isBookkeeping(owner, field) && !leavesEmpty(copying, by)) return undefined;
    const inputs = constructorInputsOf(owner);
    // The constructor may put one argument in two fields, and then neither is in the other's place.
    const isTwin = [...inputs.values()].some(
      ({ feeds }) => feeds.includes(field) && !!byField && feeds.includes(byField),
    );
    const other = byField && uses.get(byField);
    const isSwap = other?.kind === "displaced" && other.byField === field;
    if (isTwin || field === fieldSetByName(method) || (hasRead(source.root, field) && !isSwap)) return undefined;
    if (
      !inputs.has(field) &&
      !isOpenField(field) &&
      !settersOf(owner).has(field) &&
      !spellings(fn, field.symbol.name).length
    )
      return undefined;
    // A `withX` may move the old `x` into a field that keeps the one before.
    const isSlip = isPlainCopy || (isSwap ? !SWAPS_ON_PURPOSE.test(name) : other?.kind === "carries" && setsOneField);
    return isSlip ? { field, by, node } : undefined;
  });
}

/** A `withX` that leaves `x` as it was. */
export interface IdleWither {
  readonly field: Field;
  readonly parameter: ts.ParameterDeclaration;
  /** The field that gets the argument instead. */
  readonly other: Field | undefined;
  /** Where the old value is read. */
  readonly node: ts.Node | undefined;
}

export function idleWitherIn({ method, uses, fills }: Copying): IdleWither | undefined {
  const field = fieldSetByName(method);
  const [parameter, ...others] = parametersOf(method.fn);
  const use = field && uses.get(field);
  if (!field || !use || !parameter || !ts.isIdentifier(parameter.name) || others.length > 0 || fills) return undefined;
  const node = use.kind === "carries" ? use.sharedAt : use.kind === "displaced" ? use.node : undefined;
  if (!node && use.kind !== "ignores") return undefined;
  const [other] = [...uses].find(([, one]) => one.kind === "changes" && one.isWhole) ?? [];
  const isUnused = referencesTo(method.owner.model, parameter.name).every((reference) => isOnlyLookedAt(reference));
  return (other ?? (isUnused && !INTERNAL.test(parameter.name.text))) ? { field, parameter, other, node } : undefined;
}

const isOnlyLookedAt = (reference: ts.Identifier): boolean => !!conditionAround(reference);

/** `change || this.field`, which refuses a change to a falsy value. */
export interface FalsyFallback {
  readonly node: ts.BinaryExpression;
  readonly field: Field;
  /** The value that cannot be set, as it is written. */
  readonly value: string;
}

function falsyValueOf({ checker }: Model, type: ts.Type): string | undefined {
  return firstOf(unionConstituents(type), (member) => {
    if (hasFlag(member, ts.TypeFlags.Number)) return "0";
    if (hasFlag(member, ts.TypeFlags.String)) return '""';
    if (hasFlag(member, ts.TypeFlags.BigInt)) return "0n";
    return isFalsyType(member) && !mayBeNullish(member) ? checker.typeToString(member) : undefined;
  });
}

export function falsyFallbacksIn({ method: { owner, fn }, run, source }: Copying): FalsyFallback[] {
  const { model } = owner;
  return run.machine.meetings.flatMap(({ node, sides: [left = NOTHING, right = NOTHING] }) => {
    if (!hasOperator(node, ts.SyntaxKind.BarBarToken) || !contains(fn, node) || conditionAround(node)) return [];
    const field = firstOf(originsOf(right), (origin) =>
      origin.root === source.root ? wholeFieldAt(owner, origin) : undefined,
    );
    const isChange = originsOf(left).some(({ root, isSame }) => isSame && run.parameters.has(root));
    const value =
      field && isChange && !IDENTITY_FIELD.test(field.name)
        ? falsyValueOf(model, inferredAt(model, node.left))
        : undefined;
    return field && value !== undefined ? { node, field, value } : [];
  });
}
