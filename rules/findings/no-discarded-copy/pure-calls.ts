// Calls of the project's own code that are good for nothing but their result.

import ts from "typescript";
import { freshnessAt, freshnessOfResult } from "../../classes/calls/fresh.js";
import { purityOf } from "../../classes/calls/purity.js";
import { bodiesBehind, classOfMethod, declaredNameOf, functionsNamed } from "../../classes/calls/targets.js";
import { memo } from "../../syntax/collections.js";
import type { FunctionWithBody } from "../../syntax/declarations.js";
import { argumentsOf, isThis, nameOf } from "../../syntax/expressions.js";
import { CHECKER } from "../../syntax/names/makers.js";
import { findAll } from "../../syntax/search.js";
import { callbackOf } from "../../syntax/streams.js";
import { isTestFile } from "../../syntax/tests.js";
import { writesIn } from "../../syntax/writes.js";
import { possibleChangesIn } from "../../types/changes.js";
import { type DataType, dataTypeDeclaredBy, dataTypeOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { hasFlag } from "../../types/types.js";

/** A static method that is given an instance of its own class works on it, as `Vector.add(a, b)` does. */
function classOperatedOnBy(model: Model, { parent, parameters: [first] }: FunctionWithBody): DataType | undefined {
  const owner = first && ts.isClassLike(parent) ? dataTypeDeclaredBy(model, parent) : undefined;
  return first && owner && dataTypeOf(model, model.checker.getTypeAtLocation(first)) === owner ? owner : undefined;
}

/** `new Subscription(this)` is a handle on the instance, which a caller may do without, and no copy of it. */
const isHandle = ({ body }: FunctionWithBody): boolean =>
  findAll(body, ts.isNewExpression).some((made) => argumentsOf(made).some(isThis));

/** The class of which a method returns a new instance, if it does nothing else. */
function classMadeBy(model: Model, fn: FunctionWithBody): DataType | undefined {
  const owner = classOfMethod(model, fn) ?? classOperatedOnBy(model, fn);
  const made = owner && !ts.isGetAccessor(fn) ? freshnessOfResult(model, fn)?.made : undefined;
  const purity = made && purityOf(model, fn);
  if (!owner || !made || !purity) return undefined;
  const isKin = !!classOfMethod(model, fn) && made.classes.some((node) => owner.classes.includes(node));
  if (!isKin && isHandle(fn)) return undefined;
  // A conversion that can refuse may be called as a check, and so may anything that is named like one.
  return purity.throws && (!isKin || CHECKER.test(nameOf(declaredNameOf(fn)) ?? "")) ? undefined : made;
}

const pureNamesOf = memo<Model, Map<string, boolean>>(() => new Map());

/** Whether any class has such a method of this name, so that no other call's receiver need be typed. */
function isPureMethodName(model: Model, name: string): boolean {
  const answers = pureNamesOf(model);
  const answer = answers.get(name) ?? functionsNamed(model, name).some((fn) => classMadeBy(model, fn));
  answers.set(name, answer);
  return answer;
}

/** The class of the new instance that a call of the method `name` returns, if every body behind it is pure. */
export function classMadeByPureCall(model: Model, call: ts.CallExpression, name: string): DataType | undefined {
  const bodies = isPureMethodName(model, name) ? bodiesBehind(model, call.expression) : undefined;
  const made = bodies?.map((fn) => classMadeBy(model, fn));
  return made?.includes(undefined) ? undefined : made?.[0];
}

/** Whether the call changes its receiver, which is new, and neither reaches anything else nor can refuse. */
export function changesOnlyReceiver(model: Model, call: ts.CallExpression, receiver: ts.Expression): boolean {
  if (freshnessAt(model, receiver)?.mayBeThis !== false || isTestFile(call.getSourceFile(), model.cwd)) return false;
  const bodies = bodiesBehind(model, call.expression);
  return !!bodies?.every((fn) => !purityOf(model, fn)) && purityOf(model, call)?.throws === false;
}

/** Whether the call's callback is written out, and only computes. */
export function hasPureCallback(model: Model, call: ts.CallExpression): boolean {
  const callback = callbackOf(call);
  return !!callback && purityOf(model, callback)?.throws === false;
}

/** Whether the call's callback returns nothing, or is seen to change something that it has not made. */
export function hasActingCallback(model: Model, call: ts.CallExpression): boolean {
  const callback = callbackOf(call);
  if (!callback || purityOf(model, callback)) return false;
  const result = model.checker.getSignatureFromDeclaration(callback)?.getReturnType();
  const isVoid = !!result && hasFlag(result, ts.TypeFlags.VoidLike);
  return isVoid || writesIn(callback).length > 0 || possibleChangesIn(model, callback).length > 0;
}
