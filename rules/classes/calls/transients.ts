// Inside `withMutations`, and after `asMutable()`, Immutable's methods do change their receiver.

import ts from "typescript";
import { groupBy, memo } from "../../syntax/collections.js";
import { enclosingName, hasBody, parametersOf, returnsOf } from "../../syntax/declarations.js";
import {
  branchesOf,
  calleeName,
  callTakingCallback,
  isAccess,
  lastNameOf,
  methodCall,
  unwrap,
} from "../../syntax/expressions.js";
import { findAll, nodesOf } from "../../syntax/search.js";
import { writesOf } from "../../syntax/writes.js";
import { knownCallee } from "../../types/known-functions.js";
import { KNOWN_LIBRARIES } from "../../types/library-table.js";
import type { Model } from "../../types/model.js";
import { declarationOf } from "../../types/symbols.js";
import { functionsNamed, ownFilesOf, symbolAt } from "./targets.js";

const TRANSIENTS = KNOWN_LIBRARIES.flatMap(({ persistent }) =>
  persistent?.transients ? { ...persistent.transients, copies: persistent.copies } : [],
);

const callsGroupedBy = (
  keyOf: (call: ts.CallExpression) => string | undefined,
): ((model: Model) => ReadonlyMap<string | undefined, readonly ts.CallExpression[]>) =>
  memo((model: Model) =>
    groupBy(
      ownFilesOf(model).flatMap((file) => nodesOf(file, ts.SyntaxKind.CallExpression)),
      keyOf,
    ),
  );
const callsByName = callsGroupedBy(calleeName);
const callsByCallback = callsGroupedBy(({ arguments: [first] }) => first && lastNameOf(first));
const callsByReceiver = callsGroupedBy((call) => {
  const method = methodCall(call);
  return method && lastNameOf(method.receiver);
});
const callsNamed = (model: Model, name: string): readonly ts.CallExpression[] => callsByName(model).get(name) ?? [];

/** The names in what is handed to `withMutations`: a function, a bound one, or one that makes the callback. */
const borrowersOf = memo(
  (model: Model): ReadonlySet<string> =>
    new Set(
      TRANSIENTS.flatMap(({ lends }) => callsNamed(model, lends))
        .flatMap((call) => call.arguments.filter((argument) => !hasBody(unwrap(argument))))
        .flatMap((argument) => findAll(argument, ts.isMemberName).map(({ text }) => text)),
    ),
);

function isLent(model: Model, parameter: ts.ParameterDeclaration): boolean {
  const taker = callTakingCallback(parameter.parent);
  const isCallback = !!taker && TRANSIENTS.some(({ lends }) => lends === calleeName(taker));
  const names = [enclosingName(parameter), enclosingName(parameter.parent)];
  return isCallback || names.some((name) => borrowersOf(model).has(name));
}

/** What a call may hand to its callback: the seed of a `reduce`, or the collection or a part of it. */
const inputsOf = (call: ts.CallExpression): readonly ts.Expression[] => [
  ...call.arguments,
  methodCall(call)?.receiver ?? call.expression,
];

/** What a parameter may be given. Functions are matched by name, since too much is safer here than too little. */
function argumentsFor(model: Model, parameter: ts.ParameterDeclaration): readonly ts.Expression[] {
  const fn = parameter.parent;
  const index = parametersOf(fn).indexOf(parameter);
  const taker = callTakingCallback(fn);
  if (taker && ts.isCallExpression(taker)) return index === 0 ? inputsOf(taker) : [];
  const name = enclosingName(parameter);
  const takers = index === 0 ? (callsByCallback(model).get(name) ?? []) : [];
  return [...callsNamed(model, name).flatMap((call) => call.arguments[index] ?? []), ...takers.flatMap(inputsOf)];
}

/** What may have been put into a collection. One that is itself a transient may well be built of others. */
function partsOf(model: Model, collection: ts.Expression): readonly ts.Expression[] {
  const calls = callsByReceiver(model).get(lastNameOf(collection) ?? "") ?? [];
  return [collection, ...calls.flatMap((call) => call.arguments)];
}

function sourcesOfCall(model: Model, call: ts.CallExpression): readonly ts.Expression[] {
  const method = methodCall(call);
  if (knownCallee(model, call)?.role === "copies") return call.arguments;
  if (TRANSIENTS.some(({ lends }) => lends === method?.name)) return [];
  if (method && TRANSIENTS.some(({ reads }) => reads.test(method.name))) return partsOf(model, method.receiver);
  const isCopy = !!method && TRANSIENTS.some(({ copies }) => copies.test(method.name));
  return isCopy ? [method.receiver] : functionsNamed(model, calleeName(call)).flatMap(returnsOf);
}

function sourcesOfReference(model: Model, node: ts.Expression): readonly ts.Expression[] {
  const declaration = isAccess(node) ? symbolAt(model, node)?.valueDeclaration : declarationOf(model, node);
  if (!declaration) return [];
  const assigned = [...new Set([declaration.getSourceFile(), node.getSourceFile()])]
    .flatMap(writesOf)
    .filter(({ target }) => lastNameOf(target) === lastNameOf(node))
    .filter(({ target }) => isAccess(node) || declarationOf(model, target) === declaration)
    .flatMap(({ node: write }) => (ts.isBinaryExpression(write) ? write.right : []));
  if (ts.isParameter(declaration)) return [...assigned, ...argumentsFor(model, declaration)];
  if (ts.isGetAccessor(declaration) && hasBody(declaration)) return returnsOf(declaration);
  const { initializer } = declaration as { initializer?: ts.Expression };
  return initializer ? [...assigned, initializer] : assigned;
}

/** Whether some path through the project's code brings a transient to this expression. */
export function mayBeTransient(model: Model, value: ts.Expression | undefined): boolean {
  const names = TRANSIENTS.flatMap(({ opens, lends }) => [opens, lends]);
  if (!value || names.every((name) => callsNamed(model, name).length === 0)) return false;
  // A set that grows as it is read.
  const sources = new Set(branchesOf(value));
  for (const node of sources) {
    const declaration = declarationOf(model, node);
    if (declaration && ts.isParameter(declaration) && isLent(model, declaration)) return true;
    if (ts.isCallExpression(node) && TRANSIENTS.some(({ opens }) => opens === calleeName(node))) return true;
    const earlier = ts.isCallExpression(node)
      ? sourcesOfCall(model, node)
      : ts.isElementAccessExpression(node)
        ? partsOf(model, node.expression)
        : sourcesOfReference(model, node);
    for (const source of earlier.flatMap(branchesOf)) sources.add(source);
  }
  return false;
}
