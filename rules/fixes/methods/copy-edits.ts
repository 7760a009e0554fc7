// Edits that mend a copy method.

import ts from "typescript";
import type { Field } from "../../classes/fields.js";
import type { Copying } from "../../classes/methods/copies.js";
import { changerOf } from "../../classes/methods/in-place.js";
import type { LossyLiteral } from "../../findings/no-incomplete-copy/interface-literals.js";
import type { Displacement, FalsyFallback, IdleWither } from "../../findings/no-incomplete-copy/wrong-values.js";
import type { SharedPart } from "../../findings/no-shallow-clone.js";
import { accessOn, callTaking, hasOperator, isAccess, isAssignment, unwrap } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import type { Model } from "../../types/model.js";
import { appendAfter } from "../completion.js";
import { accessText, type Edit, propertyText, type Remedy, replace } from "../edits.js";
import { fits } from "../fitting.js";
import { copyText, fieldRead, subjectText, type Typed } from "./field-text.js";
import { fillFields } from "./filling.js";

/** Carries the fields over. What the class changes in place is copied, so that one fault is not traded for another. */
export function carryFields({ method, run, source, target }: Copying, fields: readonly Field[]): Edit[] | undefined {
  const values = fields.map((field) => {
    const read = fieldRead(method, subjectText(method, source), field);
    const text = read && changerOf(method.owner, field) ? copyText(method.owner.model, read) : read?.text;
    return [field, read && text !== undefined ? { ...read, text } : undefined] as const;
  });
  return fillFields(method, run, target, new Map(values));
}

/** Puts another value where an expression is read, if it fits there. */
export function readInstead(model: Model, node: ts.Node | undefined, value: Typed | undefined): Edit[] | undefined {
  if (!node || !value || !isAccess(node) || accessOn(node)) return undefined;
  const wanted = model.checker.getContextualType(node) ?? inferredAt(model, node);
  return fits(model, value.type, wanted, true) ? [replace(node, value.text)] : undefined;
}

export function readOwnField({ method, source }: Copying, { field, node }: Displacement): Edit[] | undefined {
  return readInstead(method.owner.model, node, fieldRead(method, subjectText(method, source), field));
}

export function useArgument(
  { method: { owner, fn } }: Copying,
  { parameter, node, other }: IdleWither,
): Edit[] | undefined {
  const value = { text: parameter.name.getText(), type: owner.model.checker.getTypeAtLocation(parameter) };
  return !other && node && contains(fn, node) ? readInstead(owner.model, node, value) : undefined;
}

/** `??` may not stand beside `||` or `&&` without parentheses. */
export function fallBackOnNullish({ node }: FalsyFallback): Edit[] | undefined {
  const isLogical = (part: ts.Node): boolean =>
    hasOperator(part, ts.SyntaxKind.BarBarToken, ts.SyntaxKind.AmpersandAmpersandToken);
  const isMixed = [node.parent, node.left, node.right].some(isLogical) || isLogical(unwrap(node.left));
  return isMixed ? undefined : [{ start: node.operatorToken.getStart(), end: node.operatorToken.end, text: "??" }];
}

export function completeLiteral(model: Model, { node, source, lost }: LossyLiteral): Edit[] | undefined {
  const last = node.properties.at(-1);
  const isExact = model.program.getCompilerOptions().exactOptionalPropertyTypes;
  const items = lost.map(({ name }) => propertyText(node.getSourceFile(), name, accessText(source, [name])));
  return last && !isExact ? [appendAfter(last, items)] : undefined;
}

export function copyPart({ copying, node }: SharedPart): Remedy | undefined {
  const { model } = copying.method.owner;
  if (!isAccess(node)) return undefined;
  const { parent } = node;
  const isWholeValue =
    !!callTaking(node) || ts.isPropertyAssignment(parent) || (isAssignment(parent) && parent.right === node);
  const label = isWholeValue ? copyText(model, { text: node.getText(), type: inferredAt(model, node) }) : undefined;
  return label === undefined ? undefined : { label, edits: [replace(node, label)] };
}
