// What an equality or hash method does with each field.

import ts from "typescript";
import { memo } from "../../syntax/collections.js";
import { parametersOf, takesInstance } from "../../syntax/declarations.js";
import { accessOn, callTaking, hasOperator, isComparison, unwrap, wrapped } from "../../syntax/expressions.js";
import type { DataType } from "../../types/data-type.js";
import { alternativesOf } from "../../types/types.js";
import { type Field, fieldsOf, plainName } from "../fields.js";
import type { Method } from "./roles.js";
import type { Meeting } from "./running/machine.js";
import { type Origin, originsOf, type Term } from "./running/terms.js";
import { hasRead, type Run, runOn } from "./subjects.js";

/** Two places, each in one of the instances, whose very values are compared. */
export interface Comparison {
  readonly node: ts.BinaryExpression | ts.CallExpression;
  readonly sides: readonly [Origin, Origin];
}

export interface Comparing {
  readonly method: Method;
  readonly run: Run;
  readonly comparisons: readonly Comparison[];
  /** The fields that it looks at in neither instance. `undefined` where an instance escapes, and that is unknown. */
  readonly ignored: readonly Field[] | undefined;
  readonly read: readonly Field[];
}

function soleOriginOf(term: Term): Origin | undefined {
  const [only, ...others] = originsOf(term);
  return only?.isSame && only.path.length > 0 && others.length === 0 ? only : undefined;
}

/** Whether a call's result is worked on further, as each product is where two fractions are cross-multiplied. */
function isIntermediate(call: ts.CallExpression): boolean {
  const { parent } = wrapped(call);
  const isAgainstCall = isComparison(parent) && [parent.left, parent.right].map(unwrap).every(ts.isCallExpression);
  return isAgainstCall || !!callTaking(call) || !!accessOn(call);
}

/** `a === b`, `a - b` on its way to a tolerance, `a.equals(b)` or `near(a, b)`. */
function comparisonAt({ subjects }: Run, { node, sides }: Meeting): Comparison | undefined {
  const compares = ts.isCallExpression(node)
    ? !isIntermediate(node)
    : isComparison(node) || hasOperator(node, ts.SyntaxKind.MinusToken);
  if (!compares) return undefined;
  const isOfSubject = ({ root }: Origin): boolean => subjects.some((subject) => subject.root === root);
  const [one, other, ...more] = sides.filter((side) => originsOf(side).some(isOfSubject)).map(soleOriginOf);
  return one && other && more.length === 0 ? { node, sides: [one, other] } : undefined;
}

export const comparingBy = memo((method: Method): Comparing | undefined => {
  const { owner, fn, role } = method;
  const count = (role === "hash" ? 1 : 2) - Number(takesInstance(fn));
  const required = parametersOf(fn).filter(({ questionToken, initializer }) => !questionToken && !initializer);
  // With one more instance than that, it is a comparer of other things.
  if (
    parametersOf(fn).length < count ||
    required.slice(count).some(({ type }) => type?.kind !== ts.SyntaxKind.NumberKeyword)
  )
    return undefined;
  if (
    !takesInstance(fn) &&
    owner.classes.length > 0 &&
    !parametersOf(fn)
      .slice(0, count)
      .every((parameter) => mayHoldInstance(owner, parameter))
  )
    return undefined;
  const run = runOn(owner, fn, (_, index) => index < count);
  if (run.machine.hasGivenUp) return undefined;
  const isRead = (field: Field): boolean => run.subjects.some(({ root }) => hasRead(root, field));
  const isKnown = run.subjects.every(({ root }) => !root.hasEscaped);
  return {
    method,
    run,
    comparisons: run.machine.meetings.flatMap((meeting) => comparisonAt(run, meeting) ?? []),
    ignored: isKnown ? fieldsOf(owner).filter((field) => !isRead(field)) : undefined,
    read: fieldsOf(owner).filter(isRead),
  };
});

/** Whether an instance can be given for the parameter. A static `equals` may as well be about something else. */
function mayHoldInstance({ model, type }: DataType, parameter: ts.ParameterDeclaration): boolean {
  const taken = model.checker.getTypeAtLocation(parameter);
  return alternativesOf(model, taken).some(
    (member) => member.getSymbol() === type.getSymbol() || model.checker.isTypeAssignableTo(type, member),
  );
}

/** Whether the two sides are the same place of different instances. A getter that cannot be seen is known by its name. */
export const isStraight = ({ sides: [one, other] }: Comparison): boolean =>
  one.root !== other.root && one.path.map(plainName).join() === other.path.map(plainName).join();
