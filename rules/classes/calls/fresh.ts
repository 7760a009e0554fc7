// Whether an expression makes a new instance.

import ts from "typescript";
import { memo, memoPair } from "../../syntax/collections.js";
import {
  constructorIn,
  enclosingFunction,
  type FunctionWithBody,
  hasBody,
  isAsyncFunction,
  returnsOf,
} from "../../syntax/declarations.js";
import { accessedName, branchesOf, isAccess, isThis, lastNameOf, unwrap } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import { actualType } from "../../types/actual-type.js";
import { classNamedBy, type DataType, dataTypeOf } from "../../types/data-type.js";
import { type KnownCallee, knownCallee, knownFunction } from "../../types/known-functions.js";
import type { Model } from "../../types/model.js";
import { declarationOf, reassignmentsOf } from "../../types/symbols.js";
import { bodiesBehind, functionsNamed } from "./targets.js";

/** A value that is a new instance, or else the instance that the function around it was called on. */
export interface Freshness {
  /** The class of the new instance; `undefined` where it is always `this`. */
  readonly made: DataType | undefined;
  readonly mayBeThis: boolean;
}

function combined(all: readonly (Freshness | undefined)[]): Freshness | undefined {
  if (all.length === 0 || all.includes(undefined)) return undefined;
  return { made: all.find((one) => one?.made)?.made, mayBeThis: all.some((one) => one?.mayBeThis) };
}

/** What a variable of the function around its use holds, if it is given one value only. */
export function localValueOf(
  model: Model,
  node: ts.Expression,
  scope: ts.Node | undefined = enclosingFunction(node),
): ts.Expression | undefined {
  const declaration = declarationOf(model, node);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(node)) return undefined;
  const isLocal = !!scope && contains(scope, declaration) && declaration.end <= node.pos;
  return isLocal && reassignmentsOf(model, declaration, node.text).length === 0 ? declaration.initializer : undefined;
}

const answersOf = memo<Model, Map<ts.Node, Freshness | undefined>>(() => new Map());

/** What all the function's `return`s give. One that leads back to itself is not known to give anything new. */
export function freshnessOfResult(model: Model, fn: FunctionWithBody): Freshness | undefined {
  const answers = answersOf(model);
  if (answers.has(fn)) return answers.get(fn);
  answers.set(fn, undefined);
  const results = fn.asteriskToken || isAsyncFunction(fn) ? [] : returnsOf(fn);
  const answer = combined(results.map((result) => freshnessAt(model, result)));
  answers.set(fn, answer);
  return answer;
}

/** A constructor that returns something may hand out an instance that it keeps. */
function mayReuse({ classes }: DataType): boolean {
  return classes.map(constructorIn).some((code) => code && hasBody(code) && returnsOf(code).length > 0);
}

/** Whether some function of this name returns anything, which spares the other calls their types. */
const mayBeFresh = (model: Model, name: string | undefined): boolean =>
  functionsNamed(model, name).some((fn) => returnsOf(fn).length > 0);

/** The class behind `X.prototype` or `Object.getPrototypeOf(x)`. */
function classOfPrototype(model: Model, expression: ts.Expression): DataType | undefined {
  const node = unwrap(expression);
  if (isAccess(node)) return accessedName(node) === "prototype" ? classNamedBy(model, node.expression) : undefined;
  const [instance] =
    ts.isCallExpression(node) && knownFunction(model, node) === "Object.getPrototypeOf" ? node.arguments : [];
  return instance && dataTypeOf(model, actualType(model, instance));
}

/** `Object.assign` and `Object.freeze` return what they are given first, and `Object.create` makes an instance. */
function freshnessFromLibrary(model: Model, { name, role }: KnownCallee, first?: ts.Expression): Freshness | undefined {
  if (first && (role === "assigns" || name === "Object.freeze")) return freshnessAt(model, first);
  const made = first && name === "Object.create" ? classOfPrototype(model, first) : undefined;
  return made && { made, mayBeThis: false };
}

function freshnessOfBranch(model: Model, node: ts.Expression): Freshness | undefined {
  if (isThis(node) || node.kind === ts.SyntaxKind.SuperKeyword) return { made: undefined, mayBeThis: true };
  if (ts.isNewExpression(node)) {
    const made = classNamedBy(model, node.expression);
    return made && !mayReuse(made) ? { made, mayBeThis: false } : undefined;
  }
  if (ts.isIdentifier(node)) {
    const value = localValueOf(model, node);
    return value && freshnessAt(model, value);
  }
  const known = ts.isCallExpression(node) ? knownCallee(model, node) : undefined;
  if (known && ts.isCallExpression(node)) return freshnessFromLibrary(model, known, node.arguments[0]);
  const callee = ts.isCallExpression(node) ? unwrap(node.expression) : node;
  const name = lastNameOf(callee);
  const isGetter = callee === node;
  if (isGetter ? !functionsNamed(model, name).some(ts.isGetAccessor) : isAccess(callee) && !mayBeFresh(model, name))
    return undefined;
  const bodies = bodiesBehind(model, callee);
  if (!bodies?.every((fn) => ts.isGetAccessor(fn) === isGetter)) return undefined;
  const result = combined(bodies.map((fn) => freshnessOfResult(model, fn)));
  if (!result?.mayBeThis) return result;
  const receiver = isAccess(callee) ? freshnessAt(model, callee.expression) : undefined;
  return combined([{ ...result, mayBeThis: false }, receiver]);
}

export const freshnessAt = memoPair((model: Model, value: ts.Expression): Freshness | undefined =>
  combined(branchesOf(value).map((node) => freshnessOfBranch(model, node))),
);
