import ts from "typescript";
import { memoPair } from "../syntax/collections.js";
import { boundKey, isConst, iteratedBy } from "../syntax/declarations.js";
import { accessedName, isAccess, methodCall, unwrap } from "../syntax/expressions.js";
import { CHANGEABLE_TYPE, ELEMENT_GETTER, MUTATOR } from "../syntax/names/language.js";
import { contains, nodesOf } from "../syntax/search.js";
import { writesOf } from "../syntax/writes.js";
import { actualType } from "./actual-type.js";
import { knownCallee } from "./known-functions.js";
import type { Model } from "./model.js";
import { declarationOf, keyOf, MAX_ALIASES } from "./symbols.js";
import { alternativesOf, builtInName } from "./types.js";

/** A place where an object is changed. */
export interface Change {
  /** The assignment or call. */
  readonly node: ts.Node;
  /** For a write, the access that is written. For a call, the object that is changed. */
  readonly target: ts.Expression;
  readonly kind: "write" | "function" | "method";
}

/** The object that a function of the language or of a library changes. */
export function objectWrittenBy(model: Model, call: ts.CallExpression): ts.Expression | undefined {
  const role = knownCallee(model, call)?.role;
  return role === "writes" || role === "assigns" ? call.arguments[0] : undefined;
}

const possibleChangesOf = memoPair((model: Model, file: ts.SourceFile): readonly Change[] => {
  const changes = writesOf(file)
    .filter(({ target }) => isAccess(target))
    .map((write): Change => ({ ...write, kind: "write" }));
  for (const node of nodesOf(file, ts.SyntaxKind.CallExpression)) {
    const written = objectWrittenBy(model, node);
    const method = methodCall(node);
    if (written) changes.push({ node, target: unwrap(written), kind: "function" });
    else if (method && MUTATOR.test(method.name))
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
  const isCollection = (type: ts.Type): boolean => CHANGEABLE_TYPE.test(builtInName(model, type) ?? "");
  return alternativesOf(model, actualType(model, target)).some(isCollection);
}

/** One object on the way from what is changed back to where it came from. */
export interface Link {
  /** An expression, or a pattern that takes the object apart. */
  readonly object: ts.Expression | ts.BindingPattern;
  /** The keys that lead from it to what is changed. */
  readonly path: readonly (string | undefined)[];
}

/** The object that an expression is a part of, or another name for. */
function holderOf(model: Model, { object, path }: Link): Link | undefined {
  const inside = (holder: Link["object"], key: string | undefined): Link => ({ object: holder, path: [key, ...path] });
  let declaration: ts.Node | undefined = object.parent;
  if (ts.isExpression(object)) {
    const node = unwrap(object);
    if (isAccess(node)) return inside(node.expression, accessedName(node));
    const method = ts.isCallExpression(node) ? methodCall(node) : undefined;
    if (method) return ELEMENT_GETTER.test(method.name) ? inside(method.receiver, undefined) : undefined;
    declaration = declarationOf(model, node);
  }
  if (declaration && ts.isBindingElement(declaration)) {
    const isFixed = isConst(declaration) || ts.isParameter(ts.walkUpBindingElementsAndPatterns(declaration));
    return isFixed && !declaration.dotDotDotToken ? inside(declaration.parent, boundKey(declaration)) : undefined;
  }
  if (!declaration || !ts.isVariableDeclaration(declaration) || !isConst(declaration)) return undefined;
  const list = iteratedBy(declaration);
  return list ? inside(list, undefined) : declaration.initializer && { object: declaration.initializer, path };
}

/** The objects from what is changed back to its origin, nearest first. */
export function linksOf(model: Model, { kind, target }: Change): Link[] {
  const isWrite = kind === "write" && isAccess(target);
  const links: Link[] = [];
  let link: Link | undefined = isWrite
    ? { object: target.expression, path: [keyOf(model, target)] }
    : { object: target, path: [] };
  for (; link && links.length < MAX_ALIASES * 2; link = holderOf(model, link)) links.push(link);
  return links;
}
