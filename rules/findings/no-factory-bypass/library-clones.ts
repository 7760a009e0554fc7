import ts from "typescript";
import { type MethodUse, methodUsedOn } from "../../classes/calls/method-uses.js";
import { constructorOf } from "../../classes/constructor.js";
import { isInStaticMember } from "../../classes/factories.js";
import { isMoreThanData } from "../../classes/function-factories.js";
import { ownGuardsOf } from "../../classes/guards.js";
import { classesHeldBy, recordsHeldBy } from "../../records/holders.js";
import { onlyFeedsMaker } from "../../records/maker-inputs.js";
import { isRecord, recordsOf } from "../../records/records.js";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, enclosingMember } from "../../syntax/declarations.js";
import {
  accessedName,
  callOf,
  isAccess,
  isThis,
  lastNameOf,
  literalText,
  methodCall,
  unwrap,
} from "../../syntax/expressions.js";
import { actualType } from "../../types/actual-type.js";
import { classNamedBy, type DataType, hasPrototype, membersOf } from "../../types/data-type.js";
import {
  type KnownCallee,
  knownCallee,
  type KnownFunction,
  knownFunction,
  knownFunctionAt,
} from "../../types/known-functions.js";
import type { Role } from "../../types/library-facts.js";
import type { Model } from "../../types/model.js";
import { constantValue } from "../../types/symbols.js";
import { isCallable, propertyType } from "../../types/types.js";
import { isDraftable, recordDraftedBy } from "./drafts.js";
import { isUsedAsInstance } from "./spread-copies.js";

/** A call of a general-purpose function that makes something like a record without its factory. */
export interface Clone {
  readonly via: KnownFunction;
  readonly record: DataType;
  /** The argument, where it is the record itself and not a prototype or something that holds one. */
  readonly original: ts.Expression | undefined;
  /** For a class that is no record, the call that will fail on the clone. */
  readonly use?: MethodUse;
  /** The record is only a part of what is cloned, and comes out with its prototype and all its fields. */
  readonly isIncidental?: boolean;
  /** The library cannot copy it, and so refuses it or lets the original be changed. */
  readonly isUndrafted?: boolean;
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

function recordGivenPrototype(model: Model, via: KnownFunction, call: ts.CallExpression): DataType | undefined {
  const [first, second] = call.arguments;
  if (!first) return undefined;
  if (via === "Object.create" || via === "create") return recordBehind(model, first);
  const fn = enclosingFunction(call);
  if (isThis(unwrap(first)) && fn && ts.isConstructorDeclaration(fn)) return undefined;
  return (second && recordBehind(model, second)) ?? recordsOf(model, actualType(model, first)).find(hasPrototype);
}

/** The last of `f(a)(b)`, and the arguments of them all. */
function uncurried(call: ts.CallExpression): { last: ts.CallExpression; given: readonly ts.Expression[] } {
  const next = callOf(call);
  const rest = next ? uncurried(next) : { last: call, given: [] };
  return { last: rest.last, given: [...call.arguments, ...rest.given] };
}

/** The keys of `"a.b[0]"` or `["a", "b", 0]`. */
function keysOfPath(model: Model, path: ts.Expression): (string | undefined)[] {
  const value = constantValue(model, path);
  if (ts.isArrayLiteralExpression(value)) return value.elements.map((key) => literalText(constantValue(model, key)));
  return literalText(value)?.match(/[^.[\]]+/g) ?? [];
}

/** The first record on the way from the last argument down the path that is the first. */
function recordOnPath(model: Model, call: ts.CallExpression): DataType | undefined {
  const [path, ...others] = uncurried(call).given;
  const object = others.at(-1);
  // Until it has the object, a curried function returns another.
  if (!path || !object || isCallable(actualType(model, uncurried(call).last))) return undefined;
  let type: ts.Type | undefined = actualType(model, object);
  for (const key of keysOfPath(model, path).slice(0, -1)) {
    if (!type || recordsOf(model, type).length > 0) break;
    const owner: ts.Type = model.checker.getNonNullableType(type);
    type = propertyType(model, owner, key ?? "") ?? owner.getNumberIndexType() ?? owner.getStringIndexType();
  }
  return type && recordsOf(model, type).find(hasPrototype);
}

/** The record whose properties go into a plain object that is then used as that record. */
function recordFlattened(model: Model, role: Role, call: ts.CallExpression): DataType | undefined {
  const { last, given } = uncurried(call);
  const isFresh = !!given[0] && ts.isObjectLiteralExpression(unwrap(given[0]));
  if (role === "assigns" && !isFresh) return undefined;
  const sources = given.flatMap((node) => (ts.isArrayLiteralExpression(node) ? node.elements : node));
  const record = firstOf(sources, (source) => recordsOf(model, actualType(model, source)).find(hasPrototype));
  return record && isUsedAsInstance(record, last) ? record : undefined;
}

/** The record that a clone of a value of this type copies. */
function recordClonedIn(model: Model, role: Role, type: ts.Type): DataType | undefined {
  if (role === "clones") return recordsOf(model, type).find(hasPrototype);
  const held = role === "clonesDeep" || role === "clonesData" ? recordsHeldBy(model, type).filter(hasPrototype) : [];
  return (role === "clonesDeep" ? held.find((one) => !survivesCloning(one)) : undefined) ?? held[0];
}

function recordCloned(model: Model, { name, role }: KnownCallee, call: ts.CallExpression): DataType | undefined {
  const [first] = call.arguments;
  if (!first) return undefined;
  switch (role) {
    case "setsPrototype": {
      const record = recordGivenPrototype(model, name, call);
      return record && !isOwnBusiness(record, call) ? record : undefined;
    }
    case "clones":
    case "clonesDeep":
    case "clonesData": {
      const record = recordClonedIn(model, role, actualType(model, first));
      return record && role === "clonesData" && onlyFeedsMaker(record, call) ? undefined : record;
    }
    case "clonesPath":
      return recordOnPath(model, call);
    case "drafts": {
      const record = recordDraftedBy(model, call);
      return record && (hasPrototype(record) || isMoreThanData(record)) ? record : undefined;
    }
    case "assigns":
    case "flattens":
      // `Object.assign({}, ...)` is a spread, and is reported as one.
      return name === "Object.assign" ? undefined : recordFlattened(model, role, call);
    default:
      return undefined;
  }
}

/** No copy has the `#private` members, or a library's hidden state. */
const survivesCloning = (record: DataType): boolean =>
  !record.library && !membersOf(record).some(({ name }) => name && ts.isPrivateIdentifier(name));

/** `list.map(cloneDeep)`. */
function cloneOfEach(model: Model, call: ts.CallExpression, callback: ts.Expression): Clone | undefined {
  const method = methodCall(call);
  const cloner = method?.name === "map" ? knownFunctionAt(model, callback) : undefined;
  const item =
    method && cloner && model.checker.getNonNullableType(actualType(model, method.receiver)).getNumberIndexType();
  const record = cloner && item && recordClonedIn(model, cloner.role, item);
  if (!cloner || !item || !record) return undefined;
  const isIncidental =
    cloner.role === "clonesDeep" && !recordsOf(model, item).includes(record) && survivesCloning(record);
  return { via: cloner.name, record, original: undefined, isIncidental };
}

export function cloneAt(model: Model, call: ts.CallExpression): Clone | undefined {
  const callee = knownCallee(model, call);
  const [first] = call.arguments;
  if (!callee || !first) return first && cloneOfEach(model, call, first);
  const { name: via, role } = callee;
  const record = recordCloned(model, callee, call);
  if (!record) {
    const classes = role === "clonesData" ? classesHeldBy(model, actualType(model, first)) : [];
    const use = methodUsedOn(model, { node: call, classes, isDeep: true, lacksGetters: true });
    return use && { via, record: use.owner, original: undefined, use };
  }
  if (role === "drafts" && !isDraftable(record)) return { via, record, original: undefined, isUndrafted: true };
  const isOriginal = call.arguments.length === 1 && recordsOf(model, actualType(model, first)).includes(record);
  const original = isOriginal && lastNameOf(first) !== "prototype" ? first : undefined;
  return { via, record, original, isIncidental: role === "clonesDeep" && !isOriginal && survivesCloning(record) };
}
