import ts from "typescript";
import { freshnessOfResult } from "../../classes/calls/fresh.js";
import { purityOf } from "../../classes/calls/purity.js";
import { bodiesBehind, classOfMethod, declaredNameOf, functionsNamed } from "../../classes/calls/targets.js";
import { mayBeTransient } from "../../classes/calls/transients.js";
import { copyMethodsOf } from "../../classes/copy-methods.js";
import { recordsOf } from "../../records/records.js";
import { isCopyMethodName } from "../../records/vocabulary.js";
import { memo } from "../../syntax/collections.js";
import type { FunctionWithBody } from "../../syntax/declarations.js";
import { type MethodCall, methodCall, nameOf, unwrap } from "../../syntax/expressions.js";
import { CHECKER } from "../../syntax/names/makers.js";
import { actualType } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import { knownCallee, subjectIndexOf } from "../../types/known-functions.js";
import { LIBRARIES, librariesOf } from "../../types/libraries.js";
import { persistentCopiedBy } from "../../types/library-values.js";
import type { Model } from "../../types/model.js";
import { isDroppedOnPurpose, isUnused } from "./unused-results.js";

/** A call that makes a copy which nothing receives. */
export interface Discard {
  /** The name of the method or function. */
  readonly name: string;
  /** The name of the result's type. */
  readonly typeName: string;
  /** The record that is copied, where the report rests on its being one. */
  readonly record?: DataType;
  /** The instance at the start of the chain of copies. */
  readonly original: ts.Expression;
}

/** The names that may be a copy's; a library's are among them also where no class extends its records. */
function mayBeCopy(model: Model, name: string): boolean {
  return (
    name === "copy" ||
    librariesOf(model).some((library) => LIBRARIES[library].copies?.test(name)) ||
    isCopyMethodName(model, name)
  );
}

/** The runtime's `copy(r, ...)` or Immutable's `set(map, ...)`. */
function copyByFunction(model: Model, call: ts.CallExpression): Discard | undefined {
  const callee = knownCallee(model, call);
  const original = callee?.role === "copies" ? call.arguments[subjectIndexOf(callee)] : undefined;
  if (!callee || !original) return undefined;
  const type = actualType(model, original);
  const [record] = recordsOf(model, type);
  const typeName = record?.name ?? (callee.library.persistent && model.checker.typeToString(type));
  return typeName === undefined ? undefined : { name: callee.name, typeName, record, original };
}

function copyOfRecord(model: Model, { name, receiver }: MethodCall): Discard | undefined {
  const records = mayBeCopy(model, name) ? recordsOf(model, actualType(model, receiver)) : [];
  const [record] = records;
  const isCopy = records.every((one) => copyMethodsOf(one).some((copy) => copy.name === name));
  return record && isCopy ? { name, typeName: record.name, record, original: receiver } : undefined;
}

/** The class of which a method returns a new instance, if it does nothing else. */
function classMadeBy(model: Model, fn: FunctionWithBody): DataType | undefined {
  const owner = classOfMethod(model, fn);
  const made = owner && !ts.isGetAccessor(fn) ? freshnessOfResult(model, fn)?.made : undefined;
  const purity = made && purityOf(model, fn);
  if (!owner || !made || !purity) return undefined;
  // A conversion that can refuse may be called as a check, and so may anything that is named like one.
  const isKin = made.classes.some((node) => owner.classes.includes(node));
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

function copyByPureMethod(model: Model, call: ts.CallExpression, { name, receiver }: MethodCall): Discard | undefined {
  const bodies = isPureMethodName(model, name) ? bodiesBehind(model, call.expression) : undefined;
  const made = bodies?.map((fn) => classMadeBy(model, fn));
  return made?.[0] && !made.includes(undefined) ? { name, typeName: made[0].name, original: receiver } : undefined;
}

function copyMadeBy(model: Model, call: ts.CallExpression): Discard | undefined {
  const method = methodCall(call);
  const copy = copyByFunction(model, call) ?? (method && copyOfRecord(model, method));
  if (copy || !method) return copy;
  const persistent = persistentCopiedBy(model, call);
  return persistent
    ? { name: method.name, typeName: persistent.typeName, original: method.receiver }
    : copyByPureMethod(model, call, method);
}

/** The `a` of `a.withX(1).withY(2)`. */
function startOfChain(model: Model, { original }: Discard): ts.Expression {
  const inner = unwrap(original);
  const earlier = ts.isCallExpression(inner) ? copyMadeBy(model, inner) : undefined;
  return earlier ? startOfChain(model, earlier) : original;
}

export function discardAt(model: Model, call: ts.CallExpression): Discard | undefined {
  const copy = isUnused(call) ? copyMadeBy(model, call) : undefined;
  if (!copy) return undefined;
  const original = startOfChain(model, copy);
  return isDroppedOnPurpose(model, call, original) || mayBeTransient(model, original)
    ? undefined
    : { ...copy, original };
}
