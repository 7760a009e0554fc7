import ts from "typescript";
import { copyMethodsOf } from "../classes/copy-methods.js";
import { classlessRecordNamedBy } from "../classes/factories.js";
import { iteratedBy } from "../syntax/declarations.js";
import {
  accessedName,
  accessOn,
  calleeName,
  callTaking,
  type Invocation,
  isAccess,
  isAssignment,
  isTested,
  lastNameOf,
  methodCall,
  unwrap,
  wrapped,
} from "../syntax/expressions.js";
import { MAPPING_METHOD, VISITING_METHOD } from "../syntax/names/language.js";
import { CONVERTER } from "../syntax/names/makers.js";
import { LOGGER } from "../syntax/names/observers.js";
import { WHOLE_REVIVER } from "../syntax/names/revivers.js";
import { callbackOf, downstreamOf, pipeAround } from "../syntax/streams.js";
import { actualType } from "../types/actual-type.js";
import { classNamedBy, type DataType, dataTypeOf } from "../types/data-type.js";
import { passedThrough } from "../types/destination.js";
import { knownCallee, knownFunction } from "../types/known-functions.js";
import type { Model } from "../types/model.js";
import { declarationOf, referencesTo } from "../types/symbols.js";
import { recordsHeldBy } from "./holders.js";

const MAX_STEPS = 12;

function isStaticOf(model: Model, record: DataType, callee: ts.Expression): boolean {
  const node = unwrap(callee);
  if (!isAccess(node)) return false;
  return (classNamedBy(model, node.expression) ?? classlessRecordNamedBy(model, node.expression)) === record;
}

/** Whether the call makes this record from its arguments: its constructor, a static method, or a copy. */
export function isMakerCall(record: DataType, call: Invocation): boolean {
  const { model } = record;
  if (ts.isNewExpression(call)) return classNamedBy(model, call.expression) === record;
  if (call.expression.kind === ts.SyntaxKind.SuperKeyword || knownFunction(model, call) === "copy") return true;
  const method = methodCall(call);
  if (!method) return false;
  if (isStaticOf(model, record, call.expression)) return true;
  const copy = copyMethodsOf(record).find(({ name }) => name === method.name);
  return !!copy?.patches.length && dataTypeOf(model, actualType(model, method.receiver)) === record;
}

/** Whether a function of the user's turns what it is given into instances, as `toMoney(row)` or `Order.fromJSON` does. */
function revives(record: DataType, call: Invocation): boolean {
  const { model } = record;
  const method = ts.isCallExpression(call) ? methodCall(call) : undefined;
  if (method && WHOLE_REVIVER.test(method.name) && classNamedBy(model, method.receiver)) return true;
  const result = model.checker.getTypeAtLocation(call);
  return CONVERTER.test(calleeName(call) ?? "") && recordsHeldBy(model, result).includes(record);
}

function isLogging(call: Invocation): boolean {
  const receiver = ts.isCallExpression(call) ? methodCall(call)?.receiver : undefined;
  return !!receiver && LOGGER.test(lastNameOf(receiver) ?? "");
}

function bindingFeeds(record: DataType, name: ts.BindingName, steps: number): boolean {
  if (ts.isIdentifier(name)) {
    const uses = referencesTo(record.model, name).filter((use) => !isTested(use));
    return uses.length > 0 && uses.every((use) => onlyFeedsMaker(record, use, steps + 1));
  }
  return name.elements.every((element) => ts.isOmittedExpression(element) || bindingFeeds(record, element.name, steps));
}

/** Whether all that happens to a value is that it, or its parts, are tested or handed to one of the record's makers. */
export function onlyFeedsMaker(record: DataType, expression: ts.Expression, steps = 0): boolean {
  const { model } = record;
  if (isTested(expression)) return true;
  if (steps > MAX_STEPS) return false;
  const next = (outer: ts.Expression): boolean => onlyFeedsMaker(record, outer, steps + 1);
  const node = wrapped(expression);
  const { parent } = node;
  const outer = passedThrough(model, node);
  if (outer) return next(outer);

  const step = downstreamOf(node);
  const call = step && unwrap(step);
  const access = accessOn(node);
  if (access && !call) return accessedName(access) === "length" || next(access);
  if (call) {
    if (!ts.isCallExpression(call) || dataTypeOf(model, model.checker.getTypeAtLocation(node)) === record) return false;
    const name = calleeName(call) ?? "";
    const [callback] = VISITING_METHOD.test(name) || MAPPING_METHOD.test(name) ? call.arguments : [];
    if (!callback) return next(call);
    const fn = callbackOf(call);
    if (!fn) return isStaticOf(model, record, ts.isCallExpression(callback) ? callback.expression : callback);
    return !!fn.parameters[0] && bindingFeeds(record, fn.parameters[0].name, steps);
  }

  const taker = callTaking(node);
  const isPart = (): boolean => !recordsHeldBy(model, model.checker.getTypeAtLocation(node)).includes(record);
  if (taker && (pipeAround(node) ?? knownCallee(model, taker)?.role === "relays")) return next(taker);
  // `new Date(raw.at)` and `String(raw.id)` convert a field on its way.
  if (taker)
    return isLogging(taker) || isMakerCall(record, taker) || (isPart() && next(taker)) || revives(record, taker);
  if (ts.isVariableDeclaration(parent)) return bindingFeeds(record, parent.name, steps);
  if (isAssignment(parent)) {
    const variable = declarationOf(model, parent.left);
    return (
      !!variable &&
      ts.isVariableDeclaration(variable) &&
      (parent.left === node || bindingFeeds(record, variable.name, steps))
    );
  }
  if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
    return parent.initializer.declarations.every(
      (item) => iteratedBy(item) === node && bindingFeeds(record, item.name, steps),
    );
  }
  if (ts.isObjectLiteralElementLike(parent) && ts.isObjectLiteralExpression(parent.parent)) return next(parent.parent);
  return ts.isArrayLiteralExpression(parent) && next(parent);
}
