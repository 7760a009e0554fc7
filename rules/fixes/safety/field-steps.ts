// The functions that a runtime record's `field(spec, step)` runs on a new value.

import ts from "typescript";
import type { Field } from "../../classes/fields.js";
import { firstOf } from "../../syntax/collections.js";
import { functionOf, parametersOf } from "../../syntax/declarations.js";
import { propertyValue, unwrap } from "../../syntax/expressions.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { isFromRuntime, resolveValue } from "../../types/symbols.js";
import { RemedyRun } from "./rehearsal/calls.js";
import { isSameTerm } from "./rehearsal/objects.js";
import { holdsOnEveryPath } from "./rehearsal/paths.js";
import { NOTHING } from "./rehearsal/terms.js";

/** The steps in a spec, through the runtime's own combinators and through constants. */
function stepsIn(model: Model, spec: ts.Expression): ts.Expression[] {
  const steps: ts.Expression[] = [];
  const specs = new Set([unwrap(spec)]);
  for (const node of specs) {
    const constant = resolveValue(model, node)?.valueDeclaration;
    if (constant && ts.isVariableDeclaration(constant) && constant.initializer) specs.add(unwrap(constant.initializer));
    if (!ts.isCallExpression(node)) continue;
    const callee = resolveValue(model, node.expression);
    if (!isFromRuntime(callee)) continue;
    if (callee?.name === "field") steps.push(...node.arguments.slice(1));
    for (const argument of node.arguments) specs.add(unwrap(argument));
  }
  return steps;
}

function onlyTidies(record: DataType, step: ts.Expression, site: ts.Node): boolean {
  const { model } = record;
  const fn = functionOf(unwrap(step)) ?? firstOf(resolveValue(model, step)?.declarations ?? [], functionOf);
  const [parameter] = fn ? parametersOf(fn) : [];
  if (!fn || !parameter) return false;
  return holdsOnEveryPath(model, (path) => {
    const given = path.compute(parameter, [], model.checker.getTypeAtLocation(parameter));
    const run = new RemedyRun(path, record, site, new Set());
    return isSameTerm(path, run.call({ kind: "function", fn, scope: undefined }, NOTHING, [given]), given);
  });
}

/** A spread stores what it is given, so its value is in the stored form already: a step may check or tidy it, no more. */
export function hasOnlyTidyingSteps(record: DataType, { declaration }: Field, site: ts.Node): boolean {
  const spec = declaration && ts.isObjectLiteralElementLike(declaration) ? propertyValue(declaration) : undefined;
  return !spec || stepsIn(record.model, spec).every((step) => onlyTidies(record, step, site));
}
