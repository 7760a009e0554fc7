// What the code around a copy does with it.

import ts from "typescript";
import { accessedName, calleeName, chainOf, isAssignment, nameOf, wrapped } from "../../syntax/expressions.js";
import { COMPARING_CALL } from "../../syntax/names/observers.js";
import { isTestFile } from "../../syntax/tests.js";
import { isRealChange, possibleChangesIn } from "../../types/changes.js";
import { passedThrough } from "../../types/destination.js";
import type { Model } from "../../types/model.js";
import { declarationOf, referencesTo } from "../../types/symbols.js";

/** The copy itself, and each use of the variables that it is put in. */
function usesOfResult(model: Model, site: ts.Expression): Set<ts.Expression> {
  const uses = new Set([site]);
  for (const use of uses) {
    const node = wrapped(use);
    const { parent } = node;
    const outer = passedThrough(model, node);
    const holder = isAssignment(parent) && parent.right === node ? declarationOf(model, parent.left) : parent;
    if (outer) uses.add(outer);
    else if (holder && ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name))
      for (const reference of referencesTo(model, holder.name)) uses.add(reference);
  }
  return uses;
}

/** A plain object takes any write. An instance may be frozen, or be the original that a method has handed back. */
export function isChangedAfterwards(model: Model, site: ts.Expression): boolean {
  const uses = usesOfResult(model, site);
  return possibleChangesIn(model, site.getSourceFile()).some(
    (change) => uses.has(chainOf(change.target).root) && isRealChange(model, change),
  );
}

/** A test may forge a record on purpose, and what it expects must not be computed by the code that it tests. */
export function isPartOfTest(model: Model, site: ts.Expression): boolean {
  const isAssertion = (node: ts.Node): boolean => {
    if (!ts.isCallExpression(node)) return false;
    const { root, accesses } = chainOf(node.expression);
    const names = [ts.isCallExpression(root) ? calleeName(root) : nameOf(root), ...accesses.map(accessedName)];
    return names.some((name) => COMPARING_CALL.test(name ?? ""));
  };
  return (
    isTestFile(site.getSourceFile(), model.cwd) ||
    [...usesOfResult(model, site)].some((use) => ts.findAncestor(use.parent, isAssertion))
  );
}
