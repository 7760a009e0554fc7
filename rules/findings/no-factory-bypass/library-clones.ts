import ts from "typescript";
import { constructorOf } from "../../classes/constructor.js";
import { isInStaticMember } from "../../classes/factories.js";
import { isMoreThanData } from "../../classes/function-factories.js";
import { ownGuardsOf } from "../../classes/guards.js";
import { recordsHeldBy } from "../../records/holders.js";
import { onlyFeedsMaker } from "../../records/maker-inputs.js";
import { isRecord, recordsOf } from "../../records/records.js";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, enclosingMember, hasBody } from "../../syntax/declarations.js";
import { accessedName, chainOf, isAccess, isThis, lastNameOf, unwrap } from "../../syntax/expressions.js";
import { actualType, inferredAt } from "../../types/actual-type.js";
import { isRealChange, possibleChangesIn } from "../../types/changes.js";
import { classNamedBy, type DataType, hasPrototype } from "../../types/data-type.js";
import { type KnownFunction, knownFunction } from "../../types/known-functions.js";
import type { Model } from "../../types/model.js";
import { constantValue, declarationOf } from "../../types/symbols.js";
import { alternativesOf, builtInName, propertyType, typeArgumentsOf } from "../../types/types.js";

/** A call of a general-purpose function that makes something like a record without its factory. */
export interface Clone {
  readonly via: KnownFunction;
  readonly record: DataType;
  /** The argument, where it is the record itself and not a prototype or something that holds one. */
  readonly original: ts.Expression | undefined;
}

/** The record behind `r`, `X.prototype`, `r.constructor.prototype` or `Object.getPrototypeOf(r)`. */
function recordBehind(model: Model, expression: ts.Expression): DataType | undefined {
  let node = constantValue(model, expression);
  if (ts.isCallExpression(node) && node.arguments[0] && knownFunction(model, node)?.endsWith(".getPrototypeOf")) {
    node = node.arguments[0];
  } else if (isAccess(node) && accessedName(node) === "prototype") {
    const named = classNamedBy(model, node.expression);
    if (named) return isRecord(named) ? named : undefined;
    const owner = unwrap(node.expression);
    if (isAccess(owner) && accessedName(owner) === "constructor") node = owner.expression;
  }
  return recordsOf(model, actualType(model, node)).find(hasPrototype);
}

/** A class may make its own instances from its prototype, as long as that skips nothing. */
function isOwnBusiness(record: DataType, call: ts.CallExpression): boolean {
  const member = firstOf(record.classes, (owner) => enclosingMember(call, owner));
  if (!member) return false;
  if (ts.isConstructorDeclaration(member) || isInStaticMember(record, call)) return true;
  return !record.library && !constructorOf(record).doesWork && ownGuardsOf(record).length === 0;
}

/** The record inside `base` that a recipe writes into. What it does not touch, immer shares and leaves whole. */
function recordChangedBy(model: Model, base: ts.Type, recipe: ts.Expression | undefined): DataType | undefined {
  const fn = recipe && constantValue(model, recipe);
  if (!fn || !hasBody(fn)) return undefined;
  return firstOf(possibleChangesIn(model, fn.body), (change) => {
    const { root, accesses } = chainOf(change.target);
    const draft = declarationOf(model, root);
    if (!draft || draft !== fn.parameters[0] || !isRealChange(model, change)) return undefined;
    let type: ts.Type | undefined = base;
    for (const access of change.kind === "write" ? accesses.slice(0, -1) : accesses) {
      const [owner]: ts.Type[] = alternativesOf(model, type);
      const isList = !!owner && builtInName(model, owner) !== undefined;
      type =
        owner &&
        (isList
          ? typeArgumentsOf(model, owner)[0]
          : (propertyType(model, owner, accessedName(access) ?? "") ?? owner.getStringIndexType()));
      const [record] = type ? recordsOf(model, type) : [];
      if (record || !type) return record;
    }
    return undefined;
  });
}

function recordCloned(model: Model, via: KnownFunction, call: ts.CallExpression): DataType | undefined {
  const [first, second] = call.arguments;
  if (!first) return undefined;
  if (via === "Object.create") return recordBehind(model, first);
  if (via === "Object.setPrototypeOf" || via === "Reflect.setPrototypeOf") {
    const fn = enclosingFunction(call);
    if (isThis(unwrap(first)) && fn && ts.isConstructorDeclaration(fn)) return undefined;
    return (second && recordBehind(model, second)) ?? recordsOf(model, actualType(model, first)).find(hasPrototype);
  }
  const matters = (record: DataType): boolean => hasPrototype(record) || (via === "produce" && isMoreThanData(record));
  if (via === "structuredClone" || via === "cloneDeep")
    return recordsHeldBy(model, inferredAt(model, unwrap(first))).find(matters);
  if (via !== "clone" && via !== "produce") return undefined;
  const type = inferredAt(model, unwrap(first));
  const record = recordsOf(model, type)[0] ?? (via === "produce" ? recordChangedBy(model, type, second) : undefined);
  return record && matters(record) ? record : undefined;
}

export function cloneAt(model: Model, call: ts.CallExpression): Clone | undefined {
  const via = knownFunction(model, call);
  const record = via && recordCloned(model, via, call);
  if (!via || !record || (via.includes(".") && isOwnBusiness(record, call))) return undefined;
  if (via === "structuredClone" && onlyFeedsMaker(record, call)) return undefined;
  const [first] = call.arguments;
  const isOriginal =
    !!first && call.arguments.length === 1 && recordsOf(model, actualType(model, first)).includes(record);
  return { via, record, original: isOriginal && lastNameOf(first) !== "prototype" ? first : undefined };
}
