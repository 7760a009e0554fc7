// Tells a write that is a part of making an instance from one that changes it.

import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { functionOf, isHidden, isInstanceMethod } from "../syntax/declarations.js";
import { argumentsOf, callOf, type Invocation, isAccess, isThis, nameOf, unwrap } from "../syntax/expressions.js";
import { isJavaScript } from "../syntax/javascript.js";
import { contains, spellings } from "../syntax/search.js";
import { writesOf } from "../syntax/writes.js";
import { type DataType, dataTypeDeclaredBy, hasPrototype, membersOf } from "../types/data-type.js";
import { knownFunction } from "../types/known-functions.js";
import type { Model } from "../types/model.js";
import { constantValue } from "../types/symbols.js";
import { hasTag } from "../types/tags.js";
import { constructorOf } from "./constructor.js";
import { isInStaticMember } from "./factories.js";
import { fieldNamed } from "./fields.js";
import { freezingOfInstance } from "./freezing.js";
import { freshOriginOf, runnerOf } from "./fresh-instances.js";
import { ownGuardsOf } from "./guards.js";
import { COPIED } from "./values.js";

/** The members that run only while an instance is made: constructors, and the hidden ones that only those use. */
const constructingMembersOf = memo((dataType: DataType): ReadonlySet<ts.Node | undefined> => {
  const { model, classes } = dataType;
  const members = new Set<ts.Node | undefined>(membersOf(dataType).filter(ts.isConstructorDeclaration));
  const usesOf = (member: ts.ClassElement): (ts.Node | undefined)[] =>
    classes
      .flatMap((owner) => spellings(owner, nameOf(member.name) ?? ""))
      .flatMap((name) => (isAccess(name.parent) && name.parent.expression !== name ? name.parent : []))
      .flatMap((access) => {
        if (!ts.isSetAccessor(member)) return [callOf(access) && runnerOf(model, access)];
        const isWritten = writesOf(access.getSourceFile()).some(({ target }) => target === access);
        return isWritten ? [runnerOf(model, access)] : [];
      });
  let pending = membersOf(dataType)
    .filter((member) => isHidden(member) && (ts.isSetAccessor(member) || isInstanceMethod(member)))
    .map((member) => ({ fn: functionOf(member), uses: usesOf(member) }))
    .filter(({ fn, uses }) => fn && uses.length > 0);
  for (let size = 0; size < members.size; pending = pending.filter(({ fn }) => !members.has(fn))) {
    size = members.size;
    for (const { fn, uses } of pending) if (uses.every((use) => use === fn || members.has(use))) members.add(fn);
  }
  return members;
});

/** A hidden setter that only constructors use is a part of the construction. */
export const isConstructionSetter = (dataType: DataType, member: ts.Declaration): boolean =>
  ts.isSetAccessor(member) && constructingMembersOf(dataType).has(member);

/** Whether the node runs only while its class constructs `this`. A callback that is handed out may run at any time. */
export function runsInConstruction(model: Model, node: ts.Node): boolean {
  const owner = ts.findAncestor(node, ts.isClassLike);
  const runner = runnerOf(model, node);
  if (!owner) return false;
  const isInitializer = !runner || !contains(owner, runner);
  return isInitializer || constructingMembersOf(dataTypeDeclaredBy(model, owner)).has(runner);
}

/** Whether the `new` gives the field a value that no other object holds. */
function holdsOwnValue(dataType: DataType, made: Invocation, key: string | undefined): boolean {
  const field = fieldNamed(dataType, key);
  const intake = field && constructorOf(dataType).intakes.get(field);
  if (!ts.isNewExpression(made)) return false;
  if (!intake || intake.steps.includes(COPIED)) return true;
  const argument = argumentsOf(made)[intake.index];
  const given = argument && unwrap(argument);
  return !given || ts.isArrayLiteralExpression(given) || ts.isNewExpression(given);
}

/** A write to an instance: to the field under `key`, to something inside that field, or with no key, to any field. */
export interface InstanceWrite {
  readonly instance: ts.Expression;
  readonly key: string | undefined;
  readonly isInside: boolean;
  readonly node: ts.Node;
}

/**
 * Whether the write fills in an instance that is still being made. One that is just made is finished all the same if
 * it is frozen, and to code outside the class, in each field that has been checked.
 */
export function isConstruction(dataType: DataType, { instance, key, isInside, node }: InstanceWrite): boolean {
  const { model } = dataType;
  const value = constantValue(model, instance);
  if (isThis(value)) return runsInConstruction(model, node);
  if (ts.isCallExpression(value) && knownFunction(model, value) === "Object.create") return true;
  // `{} as X` gathers the fields for one, and is none.
  if (ts.isObjectLiteralExpression(value) && hasPrototype(dataType) && !isInside) return true;
  if (ts.isNewExpression(value) && isInStaticMember(dataType, node)) return true;

  const made = freshOriginOf(model, instance, node);
  if (!made || (isInside ? !holdsOwnValue(dataType, made, key) : freezingOfInstance(dataType))) return false;
  if (dataType.classes.some((owner) => contains(owner, node))) return true;
  // In TypeScript the tag leads to `readonly`, which refuses the write. In JavaScript nothing else would.
  if (isJavaScript(node) && dataType.classes.some((owner) => hasTag(model, owner, "record"))) return false;
  const field = fieldNamed(dataType, key);
  return !ownGuardsOf(dataType).some((guard) => key === undefined || guard.field === field);
}
