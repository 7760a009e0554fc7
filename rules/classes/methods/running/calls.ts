// What a call does in a run on paper: it is followed where that can tell something, and is opaque otherwise.

import ts from "typescript";
import { firstOf } from "../../../syntax/collections.js";
import { functionOf } from "../../../syntax/declarations.js";
import {
  calleeName,
  chainOf,
  type Invocation,
  isAccess,
  methodCall,
  nameOf,
  unwrap,
} from "../../../syntax/expressions.js";
import { spellings } from "../../../syntax/search.js";
import { classNamedBy, isA } from "../../../types/data-type.js";
import { resolveValue } from "../../../types/symbols.js";
import { fieldNamed } from "../../fields.js";
import type { Machine } from "./machine.js";
import { codeAt } from "./members.js";
import { contentsOf, either, madeFrom, newThing, NOTHING, originsOf, type Scope, type Term, termOf } from "./terms.js";

const holdsGiven = ({ things }: Term): boolean => things.some(({ home }) => home);
const isWhole = (term: Term): boolean => originsOf(term).some(({ isSame, path }) => isSame && path.length === 0);

/** The language's own functions that read no property, or whose reads and writes are known. */
function builtInCall(machine: Machine, call: ts.CallExpression, values: readonly Term[]): Term | undefined {
  const method = methodCall(call);
  const [first = NOTHING, ...others] = values;
  if (nameOf(method?.receiver) !== "Object") return undefined;
  switch (method?.name) {
    case "assign":
      others.forEach((source, index) => {
        machine.assignAll(first, source, call.arguments[index + 1]);
      });
      return first.things.length > 0 ? first : madeFrom(...values);
    case "freeze":
    case "seal":
      return first;
    case "getPrototypeOf":
      return { ...NOTHING, classes: first.things.flatMap(({ dataType }) => dataType ?? []) };
    case "create": {
      const [prototype] = call.arguments;
      const named = prototype && classNamedBy(machine.owner.model, chainOf(prototype).root);
      const dataType = first.classes[0] ?? named;
      return dataType && others.length === 0 ? termOf(newThing({ dataType, madeBy: call })) : undefined;
    }
    default:
      return undefined;
  }
}

/** A call that cannot be seen into. Its callbacks are run once, on something made from its other arguments. */
function opaqueCall(machine: Machine, call: Invocation, receiver: Term, values: readonly Term[]): Term {
  const operands = [receiver, ...values];
  const data = madeFrom(...operands);
  if (ts.isCallExpression(call)) {
    machine.meetings.push({ node: call, sides: operands });
    for (const value of values) {
      const isFilled =
        value.things.length > 0 && values.some((other) => other !== value && contentsOf(other).origins.size > 0);
      for (const thing of isFilled ? value.things : []) thing.isOpen = true;
    }
  }
  const closures = machine.isConstructing && data.origins.size === 0 ? [] : values.flatMap((value) => value.closures);
  const results = closures.map(({ fn, scope }) =>
    machine.perhaps(() =>
      machine.run(
        fn,
        scope.self,
        fn.parameters.map(() => data),
        scope,
      ),
    ),
  );
  return either(data, contentsOf(...results), machine.constant);
}

export function newAt(machine: Machine, call: ts.NewExpression, values: readonly Term[], scope: Scope): Term {
  const { owner } = machine;
  const callee = machine.evaluate(call.expression, scope);
  const made = callee.classes[0] ?? classNamedBy(owner.model, call.expression);
  const isFollowed = made && !made.library && (isA(owner, made) || values.some(holdsGiven));
  return isFollowed ? machine.construct(made, values, call) : opaqueCall(machine, call, NOTHING, values);
}

function methodOfThings(machine: Machine, call: ts.CallExpression, receiver: Term, values: readonly Term[]): Term {
  const name = calleeName(call) ?? "";
  const isSuper = methodCall(call)?.receiver.kind === ts.SyntaxKind.SuperKeyword;
  const above = isSuper ? ts.findAncestor(call, ts.isClassLike) : undefined;
  const results = receiver.things.map((thing) => {
    const self = termOf(thing);
    const fn = thing.dataType && functionOf(codeAt(thing.dataType, { kind: "method", name, above }));
    if (fn) return machine.run(fn, self, values);
    if (!thing.dataType && !thing.home) {
      // A literal has no methods but its own and `Object`'s, so any other call is in a branch that it does not take.
      const isCallable = thing.slots.has(name) || thing.rest !== NOTHING || name in Object.prototype;
      return isCallable ? opaqueCall(machine, call, self, values) : NOTHING;
    }
    const isField = !!thing.dataType && !!fieldNamed(thing.dataType, name);
    return opaqueCall(machine, call, isField ? machine.read(self, name) : self, values);
  });
  return either(...results);
}

/** A static method or a free function, if it is given an object or may make an instance. */
function namedFunction(
  machine: Machine,
  call: ts.CallExpression,
  receiver: Term,
  values: readonly Term[],
): Term | undefined {
  const { owner } = machine;
  const method = methodCall(call);
  const holder = receiver.classes[0] ?? (method && classNamedBy(owner.model, method.receiver));
  const fn =
    holder && method
      ? functionOf(codeAt(holder, { kind: "method", name: method.name, isStatic: true }))
      : firstOf(resolveValue(owner.model, call.expression)?.declarations ?? [], functionOf);
  if (!fn) return undefined;
  const mayMake = (!!holder && isA(owner, holder)) || spellings(fn, owner.name).length > 0;
  if (!mayMake && !values.some((value) => value.things.length > 0 || isWhole(value))) return undefined;
  const run = (): Term => machine.run(fn, { ...NOTHING, classes: holder ? [holder] : [] }, values);
  // The defaults of a factory are no more the caller's choice than those of a constructor.
  return values.some(holdsGiven) ? run() : either(machine.constructing(run), mayMake ? NOTHING : machine.constant);
}

export function callAt(machine: Machine, call: ts.CallExpression, values: readonly Term[], scope: Scope): Term {
  const callee = unwrap(call.expression);
  const known = builtInCall(machine, call, values);
  if (known) return known;
  const receiver = machine.evaluate(isAccess(callee) ? callee.expression : callee, scope);
  if (!isAccess(callee) && receiver.closures.length > 0)
    return either(...receiver.closures.map(({ fn, scope: home }) => machine.run(fn, home.self, values, home)));
  if (isAccess(callee) && receiver.things.length > 0) {
    const asData = receiver.origins.size > 0 ? contentsOf({ ...receiver, things: [] }) : NOTHING;
    return either(methodOfThings(machine, call, receiver, values), asData);
  }
  const result = receiver.origins.size === 0 ? namedFunction(machine, call, receiver, values) : undefined;
  return result ?? opaqueCall(machine, call, receiver, values);
}
