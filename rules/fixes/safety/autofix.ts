// The one gate for every autofix. An edit passes only where it is shown to be safe, and is a suggestion otherwise.

import ts from "typescript";
import { instanceMethodsOf } from "../../classes/copy-bodies.js";
import { mayBeWrittenElsewhere } from "../../classes/field-writes.js";
import { fieldNamed, witherName } from "../../classes/fields.js";
import type { DeclaredField } from "../../findings/no-mutable-fields/declared-fields.js";
import { isDecorated } from "../../syntax/declarations.js";
import { contains } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import type { CopyPlan } from "../copies/copy-plan.js";
import type { Call } from "../copies/helper-call.js";
import { hasEffects } from "../evaluation.js";
import { isTrustedLibraryCall } from "./libraries.js";
import { hasSameOutcome, isEverChanged } from "./outcome.js";
import { feedsAnotherCopy, isCertainInstance } from "./sources.js";
import { closesImportCircle, mayRunBefore } from "./timing.js";
import { isChangedAfterwards, isPartOfTest, isValueChangedLater } from "./uses.js";

/** A method that is named for a changed field and does something else shows a rule that the factory would skip. */
function hasOwnWayToChange(plan: CopyPlan): boolean {
  const { record, site, changes } = plan;
  return changes.some((change) => {
    const field = fieldNamed(record, change.name);
    const name = field && witherName(field);
    const method = name === undefined ? undefined : instanceMethodsOf(record).get(name);
    if (name === undefined || !method || contains(method, site)) return false;
    const call = { target: { kind: "method", name }, operands: [{ node: change.node }] } as const;
    return !hasSameOutcome({ ...plan, changes: [change] }, call);
  });
}

function hasSameEffects({ record, changes }: CopyPlan, call: Call): boolean {
  // A spread reads the old fields before the new values are computed, and a remedy may read them afterwards.
  const mayChangeSource = changes.some(({ node }) => hasEffects(record.model, node)) && isEverChanged(record);
  return call.isFaithful && !mayChangeSource;
}

/** Whether a call may replace a spread or a `new` unseen. The caller has found that its result fits the place. */
export function isSafeCopy(plan: CopyPlan, call: Call): boolean {
  const { record, alternatives, site, source } = plan;
  const { model } = record;
  const { runs } = call;
  if (!runs || !ts.isExpression(site) || !hasSameEffects(plan, call)) return false;
  if (isPartOfTest(model, site) || isChangedAfterwards(model, site)) return false;
  if (plan.changes.some(({ node }) => isValueChangedLater(model, site, node))) return false;
  const isSpread = !ts.isNewExpression(site);
  // A spread that changes nothing is there to get another object, which a copy method need not give.
  if (isSpread && plan.changes.length === 0) return false;
  const isByMaker = runs.target.kind === "maker";
  const isShown = (one: DataType): boolean =>
    (one.library
      ? !call.retransformed && isTrustedLibraryCall(one, plan, runs)
      : one === record && hasSameOutcome(plan, runs)) &&
    (!(isSpread || !isByMaker) || (!!source && isCertainInstance(one, source))) &&
    !feedsAnotherCopy(one, site);
  if (![record, ...alternatives].every(isShown)) return false;
  if (!isSpread || !isByMaker) return true;
  const isTooEarly = !!record.declaration && mayRunBefore(model, site, record.declaration);
  return !isTooEarly && !closesImportCircle(record, site) && !hasOwnWayToChange(plan);
}

/** `new` on a runtime record can only throw, so nothing but a test of that relies on it. */
export const isSafeRuntimeNew = ({ model }: DataType, site: ts.NewExpression): boolean => !isPartOfTest(model, site);

/** Whether every file that sees the field still compiles once it is `readonly`. The caller has found that the program does. */
export function isSafeReadonly({ record, property, declaration }: DeclaredField, addsType: boolean): boolean {
  // A decorator can be told of a field's written type, and so choose a column or a conversion.
  return !(addsType && isDecorated(declaration)) && !mayBeWrittenElsewhere(record, property);
}
