// Puts a remedy's call in the place of the old code, and asks the gate whether that may be done unseen.

import ts from "typescript";
import type { Field } from "../../classes/fields.js";
import { mainFactoryOf } from "../../classes/guards.js";
import { functionReturning, isAsyncFunction, returnsOf } from "../../syntax/declarations.js";
import { castsAround, wrapped } from "../../syntax/expressions.js";
import { isJavaScript } from "../../syntax/javascript.js";
import type { Model } from "../../types/model.js";
import { type Edit, expectsError, type Remedy, replace } from "../edits.js";
import { canRetype, fits, hasAllOf, isResultUnused } from "../fitting.js";
import { looseComments } from "../lists.js";
import { isSafeCopy } from "../safety/autofix.js";
import { type CopyPlan } from "./copy-plan.js";
import { type Call } from "./helper-call.js";

export interface CopyRemedy extends Remedy {
  /** It can be applied unseen. */
  readonly isAutomatic: boolean;
  readonly retransformed: Field | undefined;
  /** It adds `[rebuild]` to the class. */
  readonly adopts?: boolean;
}

/** The old code with the casts that the new code has no need of. One that keeps an import in use, or gives a declaration its type, stays. */
function withNeedlessCasts({ checker, program }: Model, site: ts.Expression, result: ts.Type): ts.Node {
  const outer = wrapped(site);
  const casts = castsAround(site);
  const last = casts.at(-1);
  const { noUnusedLocals, isolatedDeclarations } = program.getCompilerOptions();
  const isNeedless =
    !last ||
    (checker.getTypeFromTypeNode(last.type) === result &&
      !noUnusedLocals &&
      !isolatedDeclarations &&
      !isJavaScript(site));
  const isOperand =
    ts.isNewExpression(outer.parent) || ts.isExpressionWithTypeArguments(outer.parent) || ts.isDecorator(outer.parent);
  return isNeedless && !isOperand && looseComments(outer, [site]).length === 0 ? outer : site;
}

/** A method of the class that nothing in the file relies on can return the factory's `Result` instead. */
function returnTypeEdit({ record, site }: Pick<CopyPlan, "record" | "site">, result: ts.Type): Edit | undefined {
  const fn = ts.isExpression(site) && castsAround(site).length === 0 ? functionReturning(site) : undefined;
  const signature = mainFactoryOf(record)?.signature;
  const written =
    signature?.getReturnType() === result && !signature.typeParameters ? signature.declaration?.type : undefined;
  const isOwnMethod = !!fn && ts.isMethodDeclaration(fn) && fn.parent === record.declaration && !isAsyncFunction(fn);
  const isInherited =
    isOwnMethod && (record.type.getBaseTypes() ?? []).some((base) => base.getProperty(fn.name.getText()));
  if (!written || !isOwnMethod || isInherited || !fn.type || returnsOf(fn).length > 1 || !isResultUnused(fn))
    return undefined;
  return replace(fn.type, written.getText());
}

/** Puts the call in the old code's place, if what is around it takes its result. */
export function place(plan: CopyPlan, call: Call | undefined, usedAs: ts.Type | undefined): CopyRemedy | undefined {
  const { record, site } = plan;
  const { model } = record;
  if (!call || !ts.isExpression(site) || expectsError(site)) return undefined;
  const { label, result, retransformed } = call;
  const isInPlace = fits(model, result, usedAs);
  const isNarrower = hasAllOf(model, result, model.checker.getTypeAtLocation(site));
  const retyping = isInPlace || canRetype(model, site, result, isNarrower) ? [] : returnTypeEdit(plan, result);
  if (!retyping) return undefined;
  const edits = [...call.imports, retyping, replace(withNeedlessCasts(model, site, result), call.text)].flat();
  return {
    label,
    edits,
    retransformed,
    isAutomatic: isInPlace && isSafeCopy(plan, call),
  };
}
