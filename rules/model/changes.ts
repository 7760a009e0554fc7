import ts from "typescript";
import { memoPair } from "../syntax/collections.js";
import { isAccess, methodCall, unwrap } from "../syntax/expressions.js";
import { contains, nodesOf } from "../syntax/search.js";
import { isMutatorName, writesOf } from "../syntax/writes.js";
import { knownFunction, type KnownFunction } from "./known-functions.js";
import type { Model } from "./model.js";
import { alternativesOf, builtInName } from "./types.js";
import { actualType } from "./written-type.js";

/** A place where an object is changed. */
export interface Change {
  /** The assignment or call. */
  readonly node: ts.Node;
  /** For a write, the access that is written. For a call, the object that is changed. */
  readonly target: ts.Expression;
  readonly kind: "write" | "function" | "method";
}

const WRITERS = new Set<KnownFunction | undefined>([
  "Object.assign",
  "Object.defineProperties",
  "Object.defineProperty",
  "Reflect.defineProperty",
  "Reflect.deleteProperty",
  "Reflect.set",
]);

const possibleChangesOf = memoPair((model: Model, file: ts.SourceFile): readonly Change[] => {
  const changes = writesOf(file)
    .filter(({ target }) => isAccess(target))
    .map((write): Change => ({ ...write, kind: "write" }));
  for (const node of nodesOf(file, ts.SyntaxKind.CallExpression)) {
    const [first] = node.arguments;
    const method = methodCall(node);
    if (first && WRITERS.has(knownFunction(model, node)))
      changes.push({ node, target: unwrap(first), kind: "function" });
    else if (method && isMutatorName(method.name))
      changes.push({ node, target: unwrap(method.receiver), kind: "method" });
  }
  return changes;
});

/** Everything under the node that may be a change, by syntax and names alone. */
export function possibleChangesIn(model: Model, scope: ts.Node): Change[] {
  return possibleChangesOf(model, scope.getSourceFile()).filter(({ node }) => contains(scope, node));
}

/** `set` and `push` change the language's own collections, but copy Immutable's. */
export function isRealChange(model: Model, { kind, target }: Change): boolean {
  if (kind !== "method") return true;
  const isCollection = (type: ts.Type): boolean => /(?:Array|Map|Set|^Date)$/.test(builtInName(model, type) ?? "");
  return alternativesOf(model, actualType(model, target)).some(isCollection);
}
