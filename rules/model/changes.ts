import ts from "typescript";
import { isAccess, methodCall, unwrap } from "../syntax/expressions.js";
import { contains, nodesOf } from "../syntax/search.js";
import { isMutatorName, writesIn } from "../syntax/writes.js";
import type { Model } from "./model.js";
import { knownFunction, type KnownFunction } from "./symbols.js";
import { actualType, alternativesOf, builtInName } from "./types.js";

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

/** Everything under the node that may be a change, by syntax and names alone. */
export function possibleChangesIn(model: Model, scope: ts.Node): Change[] {
  const writes = writesIn(scope).filter(({ target }) => isAccess(target));
  const calls = nodesOf(scope.getSourceFile(), ts.SyntaxKind.CallExpression).flatMap((node): Change | [] => {
    if (!contains(scope, node)) return [];
    const [first] = node.arguments;
    if (first && WRITERS.has(knownFunction(model, node))) return { node, target: unwrap(first), kind: "function" };
    const method = methodCall(node);
    return method && isMutatorName(method.name) ? { node, target: unwrap(method.receiver), kind: "method" } : [];
  });
  return [...writes.map((write): Change => ({ ...write, kind: "write" })), ...calls];
}

/** `set` and `push` change the language's own collections, but copy Immutable's. */
export function isRealChange(model: Model, { kind, target }: Change): boolean {
  if (kind !== "method") return true;
  const isCollection = (type: ts.Type): boolean => /(?:Array|Map|Set|^Date)$/.test(builtInName(model, type) ?? "");
  return alternativesOf(model, actualType(model, target)).some(isCollection);
}
