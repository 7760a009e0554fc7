// Tells whether a function holds the only reference to an instance.

import ts from "typescript";
import { firstOf, memoPair } from "../syntax/collections.js";
import {
  enclosingFunction,
  functionOf,
  type FunctionWithBody,
  isAsyncFunction,
  returnsOf,
} from "../syntax/declarations.js";
import {
  accessOn,
  branchesOf,
  calleeName,
  callOf,
  callTaking,
  type Invocation,
  isTested,
  unwrap,
  wrapped,
} from "../syntax/expressions.js";
import { EAGER_CALLER } from "../syntax/names/makers.js";
import { contains } from "../syntax/search.js";
import { knownFunction } from "../types/known-functions.js";
import type { Model } from "../types/model.js";
import { declarationOf, MAX_ALIASES, reassignmentsOf, referencesTo, unalias } from "../types/symbols.js";

/** How many functions deep one that returns what another makes is followed. */
const MAX_MAKER_DEPTH = 3;

/** Whether a nested function has run by the time that the code around it goes on, and is kept by nobody. */
function runsInPlace(model: Model, fn: FunctionWithBody): boolean {
  const isLent = (node: ts.Expression): boolean => {
    const taker = callTaking(node);
    return !!callOf(node) || (!!taker && ts.isCallExpression(taker) && EAGER_CALLER.test(calleeName(taker) ?? ""));
  };
  if (isAsyncFunction(fn)) return false;
  const holder = ts.isExpression(fn) ? wrapped(fn).parent : fn;
  if (!ts.isVariableDeclaration(holder) && !ts.isFunctionDeclaration(holder)) return ts.isExpression(fn) && isLent(fn);
  const home = enclosingFunction(holder);
  if (!home || !holder.name || !ts.isIdentifier(holder.name)) return false;
  return referencesTo(model, holder.name).every(
    (use) => isLent(use) && (enclosingFunction(use) === home || contains(fn, use)),
  );
}

/** The function in whose run the node is evaluated: the nearest one around it that does not run in place. */
export function runnerOf(model: Model, node: ts.Node): FunctionWithBody | undefined {
  let fn = enclosingFunction(node);
  while (fn && runsInPlace(model, fn)) fn = enclosingFunction(fn);
  return fn;
}

/** Whether a use of a variable can leave a reference to its object with other code. */
function letsGo(model: Model, use: ts.Expression): boolean {
  const node = wrapped(use);
  const taker = callTaking(node);
  // `Object.assign` and its kin keep nothing, and may return their argument.
  if (taker && knownFunction(model, taker)) return !ts.isExpressionStatement(taker.parent) && letsGo(model, taker);
  const { parent } = node;
  const isTakenApart = ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name);
  return !(
    accessOn(node) ??
    (isTested(node) || isTakenApart || ts.isSpreadAssignment(parent) || ts.isReturnStatement(parent))
  );
}

/** Whether nothing but the variable can refer to its object when `site` runs. */
function isKeptUntil(model: Model, variable: ts.VariableDeclaration, site: ts.Node): boolean {
  const home = enclosingFunction(variable);
  const runner = runnerOf(model, variable);
  if (!home || !ts.isIdentifier(variable.name) || runnerOf(model, site) !== runner) return false;
  if (reassignmentsOf(model, variable, variable.name.text).length > 0) return false;
  // In a loop, what follows the site also comes before its next run.
  let end = site.end;
  for (let node = site; !contains(node, variable); node = node.parent) {
    if (ts.isIterationStatement(node, false) || ts.isFunctionLike(node)) end = node.end;
  }
  return !referencesTo(model, variable.name).some(
    (use) =>
      use.pos < end &&
      use !== site &&
      (runnerOf(model, use) !== runner || (!contains(site, use) && letsGo(model, use))),
  );
}

const answersOf = memoPair<Model, ts.Node, boolean[]>(() => []);

function returnsFresh(model: Model, call: ts.CallExpression, depth: number): boolean {
  const symbol = model.checker.getSymbolAtLocation(call.expression);
  const fn = symbol && firstOf(unalias(model, symbol).declarations ?? [], functionOf);
  if (!fn || depth >= MAX_MAKER_DEPTH) return false;
  const results = returnsOf(fn).flatMap(branchesOf);
  return (answersOf(model, fn)[depth] ??=
    results.length > 0 && results.every((result) => freshOriginOf(model, result, result, depth + 1)));
}

/** The call that made the value, if this function has made it and nothing else can refer to it when `site` runs. */
export function freshOriginOf(model: Model, value: ts.Expression, site: ts.Node, depth = 0): Invocation | undefined {
  let node = unwrap(value);
  for (let steps = 0; steps < MAX_ALIASES; steps++) {
    if (ts.isNewExpression(node)) return node;
    const variable = declarationOf(model, node);
    let source: ts.Expression | undefined;
    if (ts.isCallExpression(node)) {
      const known = knownFunction(model, node);
      if (known === "Object.create" || (!known && returnsFresh(model, node, depth))) return node;
      source = known === "Object.assign" ? node.arguments[0] : undefined;
    } else if (variable && ts.isVariableDeclaration(variable) && isKeptUntil(model, variable, site)) {
      source = variable.initializer;
      site = variable;
    }
    if (!source) return undefined;
    node = unwrap(source);
  }
  return undefined;
}
