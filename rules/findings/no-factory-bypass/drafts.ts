// immer clones whatever a recipe changes, with its prototype and without its constructor. The rest it shares.

import ts from "typescript";
import { recordsOf } from "../../records/records.js";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, functionOf, type FunctionWithBody, hasBody } from "../../syntax/declarations.js";
import { callTakingCallback, unwrap } from "../../syntax/expressions.js";
import { spellings } from "../../syntax/search.js";
import { actualType } from "../../types/actual-type.js";
import { isRealChange, linksOf, possibleChangesIn } from "../../types/changes.js";
import { type DataType, hasPrototype } from "../../types/data-type.js";
import { typeMappedBy } from "../../types/libraries.js";
import { LIBRARY_TABLE } from "../../types/library-table.js";
import type { Model } from "../../types/model.js";
import { constantValue, declarationOf, resolveValue } from "../../types/symbols.js";
import { alternativesOf } from "../../types/types.js";

const recordBehindDraft = (model: Model, type: ts.Type): DataType | undefined =>
  firstOf(alternativesOf(model, type), (member) => recordsOf(model, typeMappedBy("draft", member) ?? member)[0]);

/** The record that the code under `scope` changes through a draft. `isDraft` knows where the draft starts. */
function recordChangedIn(model: Model, scope: ts.Node, isDraft: (node: ts.Node) => boolean): DataType | undefined {
  const isDraftType = (type: ts.Type): boolean => alternativesOf(model, type).some((one) => typeMappedBy("draft", one));
  return firstOf(possibleChangesIn(model, scope), (change) => {
    const objects = linksOf(model, change).map(({ object }) => object);
    const types = objects.map((object) => actualType(model, object));
    // In a recipe, an element that a callback is handed is known as a draft by its type alone.
    const isOfDraft =
      objects.some(isDraft) || (hasBody(scope) && !!callTakingCallback(scope) && types.some(isDraftType));
    const record = isOfDraft ? firstOf(types, (type) => recordBehindDraft(model, type)) : undefined;
    return record && isRealChange(model, change) ? record : undefined;
  });
}

function recipeAt(model: Model, argument: ts.Expression | undefined): FunctionWithBody | undefined {
  const value = argument && constantValue(model, argument);
  return value && (hasBody(value) ? value : functionOf(resolveValue(model, value)?.valueDeclaration));
}

/** The record that `produce`, a curried `produce`, `createDraft` or the like clones. */
export function recordDraftedBy(model: Model, call: ts.CallExpression): DataType | undefined {
  const [first, second] = call.arguments;
  if (!first) return undefined;
  const curried = recipeAt(model, first);
  const recipe = curried ?? recipeAt(model, second);
  const [draft] = recipe?.parameters ?? [];
  const base = curried ? draft && model.checker.getTypeAtLocation(draft) : actualType(model, first);
  const whole = base && recordBehindDraft(model, base);
  if (whole) return whole;
  if (!recipe) {
    const isResult = (node: ts.Node): boolean => ts.isExpression(node) && unwrap(node) === call;
    return second ? undefined : recordChangedIn(model, enclosingFunction(call) ?? call.getSourceFile(), isResult);
  }
  const isParameter = (node: ts.Node): boolean =>
    !!draft && (node === draft.name || declarationOf(model, node) === draft);
  return recordChangedIn(model, recipe, isParameter);
}

/** immer drafts plain objects, and of instances only those whose class is marked. Typings may not show the mark. */
export const isDraftable = (record: DataType): boolean =>
  !hasPrototype(record) ||
  record.classes.some((node) => {
    const file = node.getSourceFile();
    return file.isDeclarationFile || spellings(file, LIBRARY_TABLE.immer.draftMark).length > 0;
  });
