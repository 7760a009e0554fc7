import type ts from "typescript";
import type { Field } from "../../classes/fields.js";
import { type Comparing, comparingBy } from "../../classes/methods/comparisons.js";
import { methodsIn } from "../../classes/methods/roles.js";
import type { Model } from "../../types/model.js";
import { type Omission, omissionsIn } from "./omissions.js";
import { earlyReturnsIn, type WrongComparison, wrongComparisonsIn } from "./wrong-comparisons.js";

/** All that is wrong with one equality method, or with a hash that stands in for one. */
export interface EqualityFaults {
  readonly comparing: Comparing;
  /** Each with the field that it was perhaps meant to compare. */
  readonly wrong: readonly (WrongComparison & { readonly meant: Field | undefined })[];
  readonly omissions: readonly Omission[];
  readonly earlyReturns: readonly ts.ReturnStatement[];
}

export function equalityFaultsIn(model: Model, file: ts.SourceFile, everyField: boolean): EqualityFaults[] {
  const methods = [...methodsIn(model, file, "equality"), ...(everyField ? methodsIn(model, file, "hash") : [])];
  return methods.flatMap((method) => {
    const comparing = comparingBy(method);
    if (!comparing) return [];
    const omitted = omissionsIn(comparing);
    const left = [...omitted];
    const isEquality = method.role === "equality";
    const wrong = (isEquality ? wrongComparisonsIn(comparing) : [])
      .filter(({ kind }) => everyField || kind !== "collection")
      // A repeated comparison and the field that is missing beside it are one slip.
      .map((fault) => ({ ...fault, meant: fault.kind === "twice" ? left.shift()?.field : undefined }));
    const omissions = left.filter(({ witness }) => witness ?? everyField);
    return { comparing, wrong, omissions, earlyReturns: isEquality ? earlyReturnsIn(comparing) : [] };
  });
}
