import ts from "typescript";
import { constructorOf } from "../../classes/constructor.js";
import { type Property, storageOf } from "../../classes/fields.js";
import { Flow } from "../../classes/flow.js";
import { valueAt } from "../../classes/maker.js";
import { COPIED, isUnchanged } from "../../classes/values.js";
import { makingsIn } from "../../records/makings.js";
import { functionReturning, isHidden } from "../../syntax/declarations.js";
import { accessOn, callTaking, isAccess, isAssignment, isTested, wrapped } from "../../syntax/expressions.js";
import { VIEW_TYPE } from "../../syntax/names/language.js";
import { spellings } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { referencesTo } from "../../types/symbols.js";
import { builtInName } from "../../types/types.js";
import type { DeclaredField } from "./declared-fields.js";

/** Whether a use of a collection hands the collection itself to other code. */
function escapes(model: Model, use: ts.Expression): boolean {
  const node = wrapped(use);
  const { parent } = node;
  const isWritten = isAssignment(parent) && parent.left === node;
  if (
    accessOn(node) ||
    isWritten ||
    isTested(node) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isForOfStatement(parent)
  )
    return false;
  if (ts.isVariableDeclaration(parent)) {
    const aliases = ts.isIdentifier(parent.name) ? referencesTo(model, parent.name) : [];
    return aliases.some((alias) => alias.pos >= parent.end && escapes(model, alias));
  }
  // An argument is only lent.
  if (callTaking(node)) return false;
  const declared = functionReturning(node)?.type;
  const result = declared && builtInName(model, model.checker.getTypeFromTypeNode(declared));
  return !VIEW_TYPE.test(result ?? "");
}

/** Whether some way into the class stores a collection that the caller keeps hold of. */
function takesShared(record: DataType, field: Property): boolean {
  const constructor = constructorOf(record);
  const isShared = (steps: readonly string[]): boolean => isUnchanged(steps) && !steps.includes(COPIED);
  const intake = [...constructor.intakes].find(([taken]) => taken === field)?.[1];
  if (!intake || !isShared(intake.steps)) return false;
  if (!constructor.isHidden || !record.declaration) return true;
  const given = makingsIn(record.model, record.declaration.getSourceFile())
    .filter(({ maker }) => maker === constructor)
    .map(({ call }) => valueAt(new Flow(record).argumentsOf(call), intake));
  return (
    given.length === 0 ||
    given.some(({ steps, inputs }) => isShared(steps) && inputs.some(({ root }) => root !== "this"))
  );
}

/** The uses of a hidden collection that hand it to other code; `undefined` for one that is not hidden. */
function escapesOf({ record, property, declaration }: DeclaredField): ts.Expression[] | undefined {
  const holder = property.path.length === 2 ? storageOf(record).bag?.declaration : declaration;
  if (!holder || !isHidden(holder)) return undefined;
  return record.classes
    .flatMap((owner) => spellings(owner, property.symbol.name))
    .flatMap((name) => (isAccess(name.parent) && name.parent.expression !== name ? name.parent : []))
    .filter((use) => escapes(record.model, use));
}

/** Whether nothing but the record can ever hold the collection. */
export const isSealedIn = (field: DeclaredField): boolean =>
  escapesOf(field)?.length === 0 && !takesShared(field.record, field.property);

/**
 * Whether no member returns the hidden collection itself. A readonly type would not bind the caller who gave it, and
 * would not fit the output, such as JSON, that it is put into.
 */
export const isOutOfReach = (field: DeclaredField): boolean =>
  !!escapesOf(field)?.every((use) => ts.isPropertyAssignment(wrapped(use).parent));
