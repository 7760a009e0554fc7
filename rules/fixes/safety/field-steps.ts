// The functions that a runtime record runs on a field's new value: that of `field(spec, step)`, and those of a schema.

import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Field } from "../../classes/fields.js";
import { firstOf } from "../../syntax/collections.js";
import { functionOf, parametersOf, returnsOf } from "../../syntax/declarations.js";
import { isAccess, propertyValue, unwrap } from "../../syntax/expressions.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { partsOfLiteral } from "../../types/spreads.js";
import { isFromRuntime, resolveValue } from "../../types/symbols.js";
import { hasFlag } from "../../types/types.js";
import { RemedyRun } from "./rehearsal/calls.js";
import { isSameTerm } from "./rehearsal/objects.js";
import { holdsOnEveryPath } from "./rehearsal/paths.js";
import { NOTHING } from "./rehearsal/terms.js";

/** A callback that takes a value and gives another, as opposed to a check, which gives a verdict or nothing. */
function converts({ checker }: Model, callback: ts.Expression): boolean {
  const { BooleanLike, VoidLike, Never } = ts.TypeFlags;
  return checker
    .getTypeAtLocation(callback)
    .getCallSignatures()
    .some((signature) => {
      const [parameter] = signature.parameters;
      if (!parameter) return false;
      const verdict = VoidLike | Never | (hasFlag(checker.getTypeOfSymbol(parameter), BooleanLike) ? 0 : BooleanLike);
      return !unionConstituents(signature.getReturnType()).every((type) => hasFlag(type, verdict));
    });
}

/** What a spec is put together from. */
function partsOf(model: Model, node: ts.Expression): readonly ts.Expression[] {
  if (ts.isCallExpression(node)) return [node.expression, ...node.arguments];
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return partsOfLiteral(model, node).flatMap(({ value }) => value ?? []);
  const declaration = resolveValue(model, node)?.valueDeclaration;
  const fn = functionOf(declaration ?? node);
  if (fn) return returnsOf(fn);
  const isHeld = !!declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyAssignment(declaration));
  return isHeld && declaration.initializer ? [declaration.initializer] : isAccess(node) ? [node.expression] : [];
}

function stepsOfCall(model: Model, call: ts.CallExpression): ts.Expression[] {
  const callee = resolveValue(model, call.expression);
  if (isFromRuntime(callee)) return callee?.name === "field" ? call.arguments.slice(1) : [];
  return call.arguments
    .flatMap((argument) => (ts.isObjectLiteralExpression(argument) ? partsOf(model, argument) : argument))
    .filter((argument) => converts(model, argument));
}

function stepsIn(model: Model, spec: ts.Expression): ts.Expression[] {
  const parts = new Set([unwrap(spec)]);
  for (const node of parts) for (const part of partsOf(model, node)) parts.add(unwrap(part));
  return [...parts].filter(ts.isCallExpression).flatMap((call) => stepsOfCall(model, call));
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
