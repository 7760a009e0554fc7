// A function that compares one part by its contents, and another part of the same type by reference.

import ts from "typescript";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, enclosingName } from "../../syntax/declarations.js";
import {
  type Access,
  accessedName,
  accessOn,
  callTaking,
  isAccess,
  isComparison,
  referenceText,
  unwrap,
} from "../../syntax/expressions.js";
import { EQUALITY, FREE_EQUALITY } from "../../syntax/names/methods.js";
import { findAll } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import type { Model } from "../../types/model.js";
import { isPlainObject } from "../../types/types.js";

export interface MixedComparison {
  readonly typeName: string;
  /** The member by which the function compares other values of the type. */
  readonly member: string;
}

/** The `a.x` of `a.x === b.x`. */
function partComparedBy({ left, right }: ts.BinaryExpression): Access | undefined {
  const [one, other] = [unwrap(left), unwrap(right)];
  return isAccess(one) && isAccess(other) && accessedName(one) === accessedName(other) ? one : undefined;
}

/** For plain objects. A class that has an `equals` of its own is `no-incomplete-equals`'s. */
export function mixedComparisonAt(model: Model, node: ts.BinaryExpression): MixedComparison | undefined {
  const part = partComparedBy(node);
  const home = part ? enclosingName(node) : "";
  const fn = EQUALITY.test(home) || FREE_EQUALITY.test(home) ? enclosingFunction(node) : undefined;
  if (!part || !fn) return undefined;
  const typeOf = (value: ts.Expression): ts.Type => model.checker.getNonNullableType(inferredAt(model, value));
  const type = typeOf(part);
  if (!isPlainObject(model, type) || type.getProperties().some(({ name }) => EQUALITY.test(name))) return undefined;
  // With any other look at the same part, `===` is a short cut.
  const isLookedAt = (other: Access): boolean =>
    referenceText(other) === referenceText(part) && !!(accessOn(other) ?? callTaking(other));
  if (findAll(fn.body, isAccess).some(isLookedAt)) return undefined;
  const member = firstOf(findAll(fn.body, isComparison), (other) => {
    const content = partComparedBy(other);
    const holder = content && unwrap(content.expression);
    // Not the compared values themselves, whose `parent` or `next` may well be of their own type.
    return holder && isAccess(holder) && typeOf(holder) === type ? accessedName(content) : undefined;
  });
  return member === undefined ? undefined : { typeName: model.checker.typeToString(type), member };
}
