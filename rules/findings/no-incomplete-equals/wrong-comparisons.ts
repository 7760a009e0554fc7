// Comparisons in an equality method that do not test what they seem to.

import ts from "typescript";
import { isBookkeeping } from "../../classes/methods/bookkeeping.js";
import { type Comparing, comparingBy, type Comparison, isStraight } from "../../classes/methods/comparisons.js";
import { methodsOf } from "../../classes/methods/roles.js";
import type { Origin } from "../../classes/methods/running/terms.js";
import { fieldAt } from "../../classes/methods/subjects.js";
import { groupBy } from "../../syntax/collections.js";
import { constructorIn, enclosingFunction, isHidden, isStatic } from "../../syntax/declarations.js";
import {
  accessOn,
  calleeName,
  callTaking,
  hasOperator,
  isAccess,
  isComparison,
  isNegation,
  lastNameOf,
  nameOf,
  wrapped,
} from "../../syntax/expressions.js";
import { IDENTITY_FIELD } from "../../syntax/names/classes.js";
import { BY_IDENTITY, EQUALITY, LIST_OR_DATE } from "../../syntax/names/methods.js";
import { contains, findAll, findOwn, spellings } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import { type DataType, dataTypeOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { alternativesOf, builtInName } from "../../types/types.js";

export interface WrongComparison {
  readonly kind: "twice" | "itself" | "crossed" | "reference" | "collection";
  readonly comparison: Comparison;
}

export const pathText = ({ path }: Origin): string => path.join(".");

/** The `&&` or `||` chain, or the list of `if` statements, that a test is one term of. */
function seriesOf(node: ts.Expression): ts.Node | undefined {
  const { parent } = wrapped(node);
  if (isNegation(parent)) return seriesOf(parent);
  if (ts.isIfStatement(parent)) return parent.elseStatement ? undefined : parent.parent;
  if (!hasOperator(parent, ts.SyntaxKind.AmpersandAmpersandToken, ts.SyntaxKind.BarBarToken)) return undefined;
  const { parent: outer } = wrapped(parent);
  return hasOperator(outer, parent.operatorToken.kind) ? seriesOf(parent) : parent;
}

function areAlternatives(...nodes: readonly [ts.Node, ts.Node]): boolean {
  const [one, other] = nodes.map((node) => ts.findAncestor(node, ts.isReturnStatement));
  return !!one && !!other && one !== other && enclosingFunction(one) === enclosingFunction(other);
}

const operationOf = ({ node }: Comparison): string | undefined =>
  ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : calleeName(node);

/** Whether two instances of the class can be equal without being the same. */
function hasValueEquality(model: Model, type: ts.Type): boolean {
  const held = dataTypeOf(model, type);
  const name = equalityNameOf(model, type);
  if (!held || name === undefined || isInterned(held)) return false;
  const method = methodsOf(held, "equality").find((one) => one.name === name);
  const comparing = method && comparingBy(method);
  if (!comparing) return !method;
  return (
    !comparing.ignored ||
    (comparing.read.length > 0 && !comparing.read.some((field) => IDENTITY_FIELD.test(field.name)))
  );
}

/** A class that makes only constants of itself is an enumeration, and the factory of a hidden constructor may intern. */
function isInterned({ classes: [own] }: DataType): boolean {
  const constructor = own && constructorIn(own);
  if (!own) return false;
  const makings = findAll(own, ts.isNewExpression).filter(({ expression }) => nameOf(expression) === own.name?.text);
  const isEnumeration = makings.every((making) => !enclosingFunction(making));
  if (!constructor || !isHidden(constructor)) return isEnumeration && makings.length > 1;
  const looksUp = own.members.some((member) => isStatic(member) && spellings(member, "get").length > 0);
  return looksUp || isEnumeration;
}

/** The name of the type's own method for comparing by value. */
export function equalityNameOf(model: Model, type: ts.Type): string | undefined {
  const members = model.checker.getNonNullableType(type).getProperties();
  return members.find(({ name, flags }) => flags & ts.SymbolFlags.Method && EQUALITY.test(name))?.name;
}

function byReference(
  { method: { owner, fn } }: Comparing,
  { node, sides: [side] }: Comparison,
): WrongComparison["kind"] | undefined {
  const { model } = owner;
  if (!isComparison(node) || BY_IDENTITY.test(owner.name)) return undefined;
  // With any other look at the same value, `===` is a short cut or a test for two that are missing.
  const name = lastNameOf(node.left) ?? "";
  const isLookedAtAgain = spellings(fn.body, name).some(
    (use) => !contains(node, use) && (accessOn(expressionAt(use)) ?? callTaking(expressionAt(use))),
  );
  const field = fieldAt(owner, side);
  if (isLookedAtAgain || (field && isBookkeeping(owner, field))) return undefined;
  const type = inferredAt(model, node.left);
  if (hasValueEquality(model, type)) return "reference";
  const members = alternativesOf(model, type);
  return members.length > 0 && members.every((member) => LIST_OR_DATE.test(builtInName(model, member) ?? ""))
    ? "collection"
    : undefined;
}

const expressionAt = (name: ts.Node): ts.Expression => (isAccess(name.parent) ? name.parent : name) as ts.Expression;

export function wrongComparisonsIn(comparing: Comparing): WrongComparison[] {
  const { method, comparisons } = comparing;
  const straight = groupBy(comparisons.filter(isStraight), ({ sides: [side] }) => pathText(side));
  const crossings = comparisons.filter((one) => !isStraight(one) && one.sides[0].root !== one.sides[1].root).length;
  // A helper that is given the values, or one that is run twice, meets others at the same node.
  const own = [
    ...groupBy(
      comparisons.filter(({ node }) => contains(method.fn, node)),
      ({ node }) => node,
    ).values(),
  ];
  return own.flatMap(([comparison, ...repeats]): WrongComparison | [] => {
    if (!comparison || repeats.length > 0) return [];
    const { node, sides } = comparison;
    const [one, other] = sides;
    if (!isStraight(comparison)) {
      if (one.path.length !== other.path.length) return [];
      // A test for NaN stands beside the true comparison, and not in another of the method's answers.
      const isMadeUpFor = (side: Origin): boolean =>
        !!straight.get(pathText(side))?.some((near) => !areAlternatives(near.node, node));
      if (one.root === other.root)
        return pathText(one) === pathText(other) && !isMadeUpFor(one) ? { kind: "itself", comparison } : [];
      // Where the order of the fields does not matter, several are crossed, and each is compared straight too.
      const isMeant = sides.every((side) => (crossings > 1 ? straight.has(pathText(side)) : isMadeUpFor(side)));
      return isMeant ? [] : { kind: "crossed", comparison };
    }
    const series = seriesOf(node);
    const isRepeat = (earlier: Comparison): boolean =>
      earlier.node.end <= node.pos &&
      operationOf(earlier) === operationOf(comparison) &&
      seriesOf(earlier.node) === series;
    if (series && straight.get(pathText(one))?.some(isRepeat)) return { kind: "twice", comparison };
    const kind = straight.get(pathText(one))?.length === 1 ? byReference(comparing, comparison) : undefined;
    return kind ? { kind, comparison } : [];
  });
}

/** A `return` that ends a loop in its first round, so that only the first items are compared. */
export function earlyReturnsIn({ method: { fn } }: Comparing): ts.ReturnStatement[] {
  return findOwn(fn.body, (node) => ts.isIterationStatement(node, false)).flatMap(({ statement }) => {
    const last = ts.isBlock(statement) ? statement.statements.at(-1) : statement;
    const isComputed = !!last && ts.isReturnStatement(last) && !!last.expression && !ts.isToken(last.expression);
    return isComputed && findOwn(statement, ts.isContinueStatement).length === 0 ? last : [];
  });
}
