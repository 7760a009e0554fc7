// An instance that has just been made is the same as no other, so a comparison or a search with it has one outcome.

import ts from "typescript";
import { freshnessAt, localValueOf } from "../../classes/calls/fresh.js";
import { purityOf } from "../../classes/calls/purity.js";
import { bodiesBehind } from "../../classes/calls/targets.js";
import { isInterned } from "../../records/interning.js";
import { firstOf } from "../../syntax/collections.js";
import { constructorIn, enclosingFunction } from "../../syntax/declarations.js";
import {
  accessOn,
  argumentsOf,
  callOf,
  chainOf,
  type Invocation,
  isAccess,
  isTested,
  isThis,
  methodCall,
  nameOf,
  unwrap,
} from "../../syntax/expressions.js";
import { SEEKING_METHOD } from "../../syntax/names/language.js";
import { EQUALITY } from "../../syntax/names/methods.js";
import { contains, findAll } from "../../syntax/search.js";
import { isAsserted } from "../../syntax/tests.js";
import { classNamedBy, type DataType } from "../../types/data-type.js";
import { passedThrough } from "../../types/destination.js";
import { LIBRARIES } from "../../types/libraries.js";
import { ARITHMETIC, KNOWN_LIBRARIES } from "../../types/library-table.js";
import { persistentValueAt } from "../../types/library-values.js";
import type { Model } from "../../types/model.js";
import { importOfValue } from "../../types/origins.js";
import { declarationOf, referencesTo } from "../../types/symbols.js";
import { collectionSearchedBy, isPrimitiveOperand } from "./comparisons.js";
import { isFastPath } from "./identity.js";

/** A new instance of a type that is compared by value. */
export interface FreshOperand {
  readonly typeName: string;
  /** The method that compares by value. */
  readonly equals: string;
}

function freshOf(made: DataType): FreshOperand | undefined {
  const equals = made.type.getProperties().find(({ name }) => EQUALITY.test(name))?.name;
  return equals === undefined ? undefined : { typeName: made.name, equals };
}

/** A record library's own `X.of(...)`. */
function freshFromFactory(model: Model, call: ts.CallExpression): FreshOperand | undefined {
  const method = methodCall(call);
  const isFactory = Object.values(LIBRARIES).some(({ factory }) => factory === method?.name);
  const record = method && isFactory ? classNamedBy(model, method.receiver) : undefined;
  const isOwn = record?.library && LIBRARIES[record.library].factory === method?.name;
  return isOwn && !bodiesBehind(model, call.expression) && !isInterned(record) ? freshOf(record) : undefined;
}

/** `new Decimal(0)`, `dayjs(text)`, `DateTime.now()` or `price.plus(tax)`. */
function freshPersistent(model: Model, node: Invocation): FreshOperand | undefined {
  const method = ts.isCallExpression(node) ? methodCall(node) : undefined;
  const isMaker = (): boolean => {
    const specifier = importOfValue(model, node.expression)?.specifier ?? "";
    return KNOWN_LIBRARIES.some(({ modules, persistent }) => {
      if (!persistent || (method && !persistent.makers?.test(method.name))) return false;
      return (
        modules.test(specifier) || (!!method && nameOf(chainOf(method.receiver).root) === (persistent.global ?? ""))
      );
    });
  };
  const operand = method && ARITHMETIC.test(method.name) ? method.receiver : undefined;
  if (!ts.isNewExpression(node) && !operand && !isMaker()) return undefined;
  // Immutable, the one library with transients, hands out the same instance for every empty collection.
  const value = persistentValueAt(model, operand ?? node, ({ equals, transients }) =>
    transients ? undefined : equals,
  );
  return value?.facts.equals ? { typeName: value.typeName, equals: value.facts.equals } : undefined;
}

/** Whether a constructor may put the instance somewhere. */
function letsThisOut({ model, classes, hasOpaqueBase }: DataType): boolean {
  const isHandedOn = (self: ts.Expression): boolean => !accessOn(self) && !passedThrough(model, self);
  return hasOpaqueBase || classes.map(constructorIn).some((code) => code && findAll(code, isThis).some(isHandedOn));
}

/** Whether a local variable's value may have been handed to other code by the time that `use` runs. */
function mayHaveEscaped(model: Model, use: ts.Identifier): boolean {
  const declaration = declarationOf(model, use);
  if (!declaration || !ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name)) return true;
  const loop = ts.findAncestor(use, (node) =>
    contains(node, declaration) ? "quit" : ts.isIterationStatement(node, false),
  );
  const end = loop ? Infinity : use.pos;
  return referencesTo(model, declaration.name).some((other) => {
    const access = accessOn(other);
    const isLook = isTested(other) || (!!access && !callOf(access));
    return other !== use && !isLook && (other.pos < end || enclosingFunction(other) !== enclosingFunction(use));
  });
}

function freshOperandAt(model: Model, operand: ts.Expression): FreshOperand | undefined {
  const node = unwrap(operand);
  if (ts.isIdentifier(node)) {
    const value = localValueOf(model, node);
    const fresh = value && !ts.isIdentifier(unwrap(value)) ? freshOperandAt(model, value) : undefined;
    return fresh && !mayHaveEscaped(model, node) ? fresh : undefined;
  }
  const persistent = ts.isCallOrNewExpression(node) ? freshPersistent(model, node) : undefined;
  if (persistent) return persistent;
  const { made, mayBeThis } = freshnessAt(model, node) ?? {};
  if (!made) return ts.isCallExpression(node) ? freshFromFactory(model, node) : undefined;
  const fresh = mayBeThis ? undefined : freshOf(made);
  // Code with an effect may store what it makes.
  const makers = isAccess(node) ? (bodiesBehind(model, node) ?? []) : [node];
  const isKeptNowhere = ts.isNewExpression(node) ? !letsThisOut(made) : makers.every((code) => purityOf(model, code));
  return fresh && isKeptNowhere ? fresh : undefined;
}

/** The new instance on either side of `===`. A test may well assert that two instances are not the same. */
export function freshComparedBy(model: Model, node: ts.BinaryExpression): FreshOperand | undefined {
  const operands = [node.left, node.right];
  if (operands.some(isPrimitiveOperand)) return undefined;
  const fresh = firstOf(operands, (side) => freshOperandAt(model, side));
  return fresh && !isAsserted(node) && !isFastPath(node) ? fresh : undefined;
}

/** The new instance that an array, a `Set` or a `Map` is asked for. */
export function freshSoughtBy(model: Model, call: Invocation): FreshOperand | undefined {
  const method = ts.isCallExpression(call) ? methodCall(call) : undefined;
  const [key] = argumentsOf(call);
  const fresh = method && key && SEEKING_METHOD.test(method.name) ? freshOperandAt(model, key) : undefined;
  return method && fresh && collectionSearchedBy(model, method) !== undefined && !isAsserted(call) ? fresh : undefined;
}
