// What the code around a copy does with it, and with the values that it is given.

import ts from "typescript";
import { symbolAt } from "../../classes/calls/targets.js";
import { enclosingFunction, functionReturning } from "../../syntax/declarations.js";
import {
  accessedName,
  branchesOf,
  calleeName,
  callTaking,
  chainOf,
  isAssignment,
  nameOf,
  propertyValue,
  referenceText,
  wrapped,
} from "../../syntax/expressions.js";
import { COMPARING_CALL } from "../../syntax/names/observers.js";
import { contains } from "../../syntax/search.js";
import { isTestFile } from "../../syntax/tests.js";
import { type Change, isRealChange, linksOf, possibleChangesIn } from "../../types/changes.js";
import { passedThrough } from "../../types/destination.js";
import type { Model } from "../../types/model.js";
import { declarationOf } from "../../types/symbols.js";
import { callersOf, handOversOf, usesOf } from "./flow/callers.js";
import { isGeneric, parametersTaking, signatureOf } from "./flow/stores.js";

/** The expressions that have the value of this one next: what encloses it, or the uses of what it is stored in. */
function nextUsesOf(model: Model, use: ts.Expression): readonly ts.Expression[] {
  const node = wrapped(use);
  const { parent } = node;
  const outer = passedThrough(model, node);
  if (outer) return [outer];
  const isAssigned = isAssignment(parent) && parent.right === node;
  const holder = isAssigned
    ? (declarationOf(model, parent.left) ?? symbolAt(model, parent.left)?.valueDeclaration)
    : parent;
  return holder && (isAssigned || ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder))
    ? usesOf(model, holder as ts.Declaration)
    : [];
}

/** The same, in the function that it is given to, in the callers that it is returned to, and out of generic code. */
function furtherUsesOf(model: Model, use: ts.Expression): ts.Expression[] {
  const fn = functionReturning(use);
  if (fn) return [...callersOf(model, fn), ...handOversOf(model, fn)];
  const call = callTaking(use);
  const results = call && isGeneric(signatureOf(model, call)) ? [call] : [];
  return [...results, ...parametersTaking(model, use).flatMap((parameter) => usesOf(model, parameter))];
}

/** The object or array literal that has the expression as a value. */
function literalAround(use: ts.Expression): ts.Expression | undefined {
  const { parent } = wrapped(use);
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) return parent.parent;
  return ts.isArrayLiteralExpression(parent) ? parent : undefined;
}

/** A plain object takes any write. An instance may be frozen, or be the original that a method has handed back. */
export function isChangedAfterwards(model: Model, site: ts.Expression): boolean {
  // Each expression that holds the copy, with how many keys deep.
  const depths = new Map([[site, 0]]);
  for (const [use, depth] of depths) {
    const literal = literalAround(use);
    for (const next of literal ? [literal] : [...nextUsesOf(model, use), ...furtherUsesOf(model, use)])
      if (!depths.has(next)) depths.set(next, depth + Number(!!literal));
  }
  const reachesCopy = ({ target, kind }: Change): boolean => {
    const { root, accesses } = chainOf(target);
    const objects = [root, ...accesses].slice(0, kind === "write" ? -1 : undefined).reverse();
    return objects.some((object, keys) => keys >= (depths.get(object) ?? Infinity));
  };
  return [...new Set([...depths.keys()].map((use) => use.getSourceFile()))]
    .flatMap((file) => possibleChangesIn(model, file))
    .some((change) => reachesCopy(change) && isRealChange(model, change));
}

/** The variables and properties that a value is, or holds. */
function referencesIn(value: ts.Expression): ts.Expression[] {
  return branchesOf(value).flatMap((node) => {
    if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(referencesIn);
    if (!ts.isObjectLiteralExpression(node)) return referenceText(node) === undefined ? [] : [node];
    return node.properties.flatMap((property) => propertyValue(property) ?? []).flatMap(referencesIn);
  });
}

/** The old code shares an object that it is given. A remedy may keep a copy of it, which a later change would miss. */
export function isValueChangedLater(model: Model, site: ts.Node, value: ts.Expression): boolean {
  return referencesIn(value).some((reference) => {
    const variable = declarationOf(model, chainOf(reference).root);
    const loop = ts.findAncestor(site, (at) => ts.isIterationStatement(at, false));
    const comesRound = !!loop && !(variable && contains(loop, variable));
    const isOver = ({ node }: Change): boolean =>
      !!variable && node.end <= site.pos && !comesRound && enclosingFunction(node) === enclosingFunction(site);
    const isIt = (object: ts.Node): boolean =>
      ts.isExpression(object) &&
      referenceText(object) === referenceText(reference) &&
      declarationOf(model, chainOf(object).root) === variable;
    return possibleChangesIn(model, site.getSourceFile()).some(
      (change) =>
        !isOver(change) && linksOf(model, change).some(({ object }) => isIt(object)) && isRealChange(model, change),
    );
  });
}

/** A test may forge a record on purpose, and what it expects must not be computed by the code that it tests. */
export function isPartOfTest(model: Model, site: ts.Expression): boolean {
  const isAssertion = (node: ts.Node): boolean => {
    if (!ts.isCallExpression(node)) return false;
    const { root, accesses } = chainOf(node.expression);
    const names = [ts.isCallExpression(root) ? calleeName(root) : nameOf(root), ...accesses.map(accessedName)];
    return names.some((name) => COMPARING_CALL.test(name ?? ""));
  };
  const uses = new Set([site]);
  for (const use of uses) for (const next of nextUsesOf(model, use)) uses.add(next);
  return (
    isTestFile(site.getSourceFile(), model.cwd) || [...uses].some((use) => ts.findAncestor(use.parent, isAssertion))
  );
}
