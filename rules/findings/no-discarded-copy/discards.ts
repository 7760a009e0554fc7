import ts from "typescript";
import { mayBeTransient } from "../../classes/calls/transients.js";
import { copyMethodsOf } from "../../classes/copy-methods.js";
import { recordsOf } from "../../records/records.js";
import { isCopyMethodName } from "../../records/vocabulary.js";
import { memoPair } from "../../syntax/collections.js";
import { type MethodCall, methodCall, unwrap } from "../../syntax/expressions.js";
import { actualType } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import { knownCallee, subjectIndexOf } from "../../types/known-functions.js";
import { LIBRARIES, librariesOf } from "../../types/libraries.js";
import { persistentCopiedBy, persistentMappedBy, type PersistentValue } from "../../types/library-values.js";
import type { Model } from "../../types/model.js";
import { changesOnlyReceiver, classMadeByPureCall, hasActingCallback, hasPureCallback } from "./pure-calls.js";
import { isDroppedOnPurpose, isMappedInVain, isUnused } from "./unused-results.js";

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
  /** The call makes no copy itself, but changes one that was made for it. */
  readonly isChange?: boolean;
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

function copyOfRecord(model: Model, call: ts.CallExpression, { name, receiver }: MethodCall): Discard | undefined {
  const records = mayBeCopy(model, name) ? recordsOf(model, actualType(model, receiver)) : [];
  const [record] = records;
  const isCopy = records.every((one) => copyMethodsOf(one).some((copy) => copy.name === name));
  // A library's own `withMutations` or `update` hands its callback nothing but the copy.
  const isRunForEffect = (): boolean => !record?.library && hasActingCallback(model, call);
  return record && isCopy && !isRunForEffect()
    ? { name, typeName: record.name, record, original: receiver }
    : undefined;
}

/** A call that changes the copy which it is made on, and nothing else: `a.clone().scale(2)`. */
function changeToCopy(model: Model, call: ts.CallExpression, { name, receiver }: MethodCall): Discard | undefined {
  const inner = unwrap(receiver);
  const copy = ts.isCallExpression(inner) ? copyMadeBy(model, inner) : undefined;
  return copy && changesOnlyReceiver(model, call, receiver)
    ? { name, typeName: copy.typeName, original: receiver, isChange: true }
    : undefined;
}

/** `map` and its like are also called for what their callback does. */
function mappedPurely(model: Model, call: ts.CallExpression): PersistentValue | undefined {
  const value = persistentMappedBy(model, call);
  return value && hasPureCallback(model, call) ? value : undefined;
}

function copyOfPersistent(model: Model, call: ts.CallExpression, { name, receiver }: MethodCall): Discard | undefined {
  const value = persistentCopiedBy(model, call) ?? mappedPurely(model, call);
  return value && { name, typeName: value.typeName, original: receiver };
}

const copyMadeBy = memoPair((model: Model, call: ts.CallExpression): Discard | undefined => {
  const method = methodCall(call);
  const known =
    copyByFunction(model, call) ??
    (method && (copyOfRecord(model, call, method) ?? copyOfPersistent(model, call, method)));
  if (known || !method) return known;
  const made = classMadeByPureCall(model, call, method.name);
  return made
    ? { name: method.name, typeName: made.name, original: method.receiver }
    : changeToCopy(model, call, method);
});

/** The `a` of `a.withX(1).withY(2)`. */
function startOfChain(model: Model, { original }: Discard): ts.Expression {
  const inner = unwrap(original);
  const earlier = ts.isCallExpression(inner) ? copyMadeBy(model, inner) : undefined;
  return earlier ? startOfChain(model, earlier) : original;
}

export function discardAt(model: Model, call: ts.CallExpression): Discard | undefined {
  const copy = isUnused(call) || isMappedInVain(model, call) ? copyMadeBy(model, call) : undefined;
  if (!copy) return undefined;
  const original = startOfChain(model, copy);
  return isDroppedOnPurpose(model, call, original) || mayBeTransient(model, original)
    ? undefined
    : { ...copy, original };
}
