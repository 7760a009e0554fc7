// What is put into a container after it is made: a list, a map, a signal, a store, or state with a setter.

import ts from "typescript";
import { memoPair } from "../../../syntax/collections.js";
import { parametersOf } from "../../../syntax/declarations.js";
import {
  accessedName,
  accessOn,
  argumentsOf,
  callOf,
  callTaking,
  type Invocation,
  isAssignment,
  wrapped,
} from "../../../syntax/expressions.js";
import { ELEMENT_VISITOR, MUTATOR, PIPE } from "../../../syntax/names/language.js";
import { objectWrittenBy } from "../../../types/changes.js";
import type { Model } from "../../../types/model.js";
import { isBuiltIn } from "../../../types/symbols.js";
import { bodiesOf, usesOf } from "./callers.js";

export function signatureOf({ checker }: Model, call: Invocation): ts.SignatureDeclaration | undefined {
  const declaration = checker.getResolvedSignature(call)?.declaration;
  return declaration && !ts.isJSDocSignature(declaration) ? declaration : undefined;
}

/** Generic code holds and hands back what it is given, which is all that is known of it. */
export const isGeneric = (signature: ts.Node | undefined): boolean =>
  !!ts.findAncestor(signature, (at) => "typeParameters" in at && !!at.typeParameters);

/** The parameters, of the project's own functions, that an argument is given to. */
export function parametersTaking(model: Model, argument: ts.Expression): ts.ParameterDeclaration[] {
  const call = callTaking(argument);
  const signature = call && signatureOf(model, call);
  if (!call || !signature) return [];
  const index = argumentsOf(call).indexOf(wrapped(argument));
  return bodiesOf(model, signature).flatMap((fn) => parametersOf(fn)[index] ?? []);
}

export interface Store {
  /** The container's property that it goes to, or into; `undefined` if that is not known. */
  readonly key: string | undefined;
  readonly value: ts.Expression;
}

function storesAt(model: Model, use: ts.Expression): Store[] {
  const first = accessOn(use);
  let last = first;
  for (let access = first; access; access = accessOn(access)) last = access;
  const taker = callTaking(last ?? use);
  const key = first && accessedName(first);
  if (taker && ts.isCallExpression(taker) && objectWrittenBy(model, taker) === wrapped(last ?? use))
    return taker.arguments.slice(1).map((value) => ({ key, value }));
  if (!last) return [];
  const { parent } = wrapped(last);
  if (isAssignment(parent) && parent.left === wrapped(last)) return [{ key, value: parent.right }];

  const call = callOf(last);
  const name = accessedName(last) ?? "";
  if (!call || name === PIPE || ELEMENT_VISITOR.test(name)) return [];
  const isStoring = isBuiltIn(model, model.checker.getSymbolAtLocation(last))
    ? MUTATOR.test(name)
    : isGeneric(signatureOf(model, call));
  return isStoring ? call.arguments.map((value) => ({ key: first === last ? undefined : key, value })) : [];
}

/** What is stored through a variable or property, or through one that it is handed on to. */
export const storesInto = memoPair((model: Model, declaration: ts.Declaration): readonly Store[] => {
  const holders = new Set([declaration]);
  const stores: Store[] = [];
  for (const holder of holders) {
    for (const use of usesOf(model, holder)) {
      const { parent } = wrapped(use);
      if (ts.isVariableDeclaration(parent)) holders.add(parent);
      for (const parameter of parametersTaking(model, use)) holders.add(parameter);
      stores.push(...storesAt(model, use));
    }
  }
  return stores;
});

/**
 * What is given to the setters in a pattern such as `[value, setValue]`; `undefined` if one is handed on, and so may be
 * given anything.
 */
export const valuesSetThrough = memoPair((model: Model, pattern: ts.BindingPattern): ts.Expression[] | undefined => {
  const isSetter = (element: ts.Node): element is ts.BindingElement =>
    ts.isBindingElement(element) &&
    model.checker
      .getTypeAtLocation(element)
      .getCallSignatures()
      .some(({ parameters, declaration }) => parameters.length > 0 && isGeneric(declaration));
  const isFromCall = ts.isVariableDeclaration(pattern.parent) && ts.isArrayBindingPattern(pattern);
  const setters = isFromCall ? pattern.elements.filter(isSetter) : [];
  const calls = setters.flatMap((setter) => usesOf(model, setter)).map(callOf);
  return calls.includes(undefined) ? undefined : calls.flatMap((call) => call?.arguments ?? []);
});
