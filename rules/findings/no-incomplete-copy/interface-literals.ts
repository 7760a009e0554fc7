// Object literals that rebuild a readonly interface key by key.

import ts from "typescript";
import { groupBy } from "../../syntax/collections.js";
import { enclosingFunction, enclosingName } from "../../syntax/declarations.js";
import { isExpectation } from "../../syntax/expectations.js";
import { accessedName, isAccess, nameOf, referenceText, unwrap } from "../../syntax/expressions.js";
import { DROPPING } from "../../syntax/names/methods.js";
import { spellings } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import type { Model } from "../../types/model.js";
import { hasTag } from "../../types/tags.js";
import { alternativesOf, isOptional, isPlainObject, isReadonlyProperty } from "../../types/types.js";

export interface LossyLiteral {
  readonly node: ts.ObjectLiteralExpression;
  readonly name: string;
  readonly source: ts.Expression;
  readonly lost: readonly ts.Symbol[];
}

/** The one object from which most of the literal's keys are taken under the same name. */
function originalOf({ properties }: ts.ObjectLiteralExpression): ts.Expression | undefined {
  const carried = properties.flatMap((property) => {
    const value = ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
    return value && isAccess(value) && accessedName(value) === nameOf(property.name) ? value.expression : [];
  });
  const [same = [], ...others] = groupBy(carried, referenceText).values();
  return others.length === 0 && same.length > 0 && same.length * 2 >= properties.length ? same[0] : undefined;
}

export function lossInLiteral(model: Model, node: ts.ObjectLiteralExpression): LossyLiteral | undefined {
  const source = node.properties.some(ts.isSpreadAssignment) ? undefined : originalOf(node);
  if (!source || referenceText(source) === undefined || isExpectation(node)) return undefined;
  const type = inferredAt(model, source);
  if (type.isUnion() || !isPlainObject(model, type)) return undefined;
  const members = type.getProperties();
  const scope = enclosingFunction(node) ?? node;
  const dropping = DROPPING.exec(enclosingName(node))?.[1]?.toLowerCase();
  const lost = members.filter(
    (member) =>
      isOptional(member) &&
      spellings(scope, member.name).length === 0 &&
      member.name.toLowerCase() !== dropping &&
      !member.declarations?.some((declaration) => hasTag(model, declaration, "transient")),
  );
  if (lost.length === 0 || !members.every((member) => isReadonlyProperty(model, type, member))) return undefined;
  const wanted = model.checker.getContextualType(node);
  const isSameType = !!wanted && alternativesOf(model, wanted).includes(type);
  return isSameType ? { node, source, lost, name: model.checker.typeToString(type) } : undefined;
}
