// Edits that mend an equality method.

import ts from "typescript";
import type { Field } from "../../classes/fields.js";
import { type Comparing, type Comparison, isStraight } from "../../classes/methods/comparisons.js";
import type { Origin } from "../../classes/methods/running/terms.js";
import {
  equalityNameOf,
  pathText,
  type WrongComparison,
} from "../../findings/no-incomplete-equals/wrong-comparisons.js";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, functionReturning, isHidden } from "../../syntax/declarations.js";
import {
  chainOf,
  hasOperator,
  isAccess,
  isComparison,
  isNegation,
  referenceText,
  wrapped,
} from "../../syntax/expressions.js";
import { contains, findOwn } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import { dataTypeOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import {
  alternativesOf,
  builtInName,
  isUnknown,
  mayBeNullish,
  parameterType,
  propertyOf,
  propertyType,
} from "../../types/types.js";
import { type Edit, indentOf, insert, receiverText, replace, startsLine, styleOf } from "../edits.js";
import { fits } from "../fitting.js";
import { fieldRead, subjectText } from "./field-text.js";

const { SyntaxKind } = ts;

/** A test that two values of the type are equal or, with `isNegated`, that they differ. */
function equalityTest(
  model: Model,
  type: ts.Type,
  [one, other]: readonly [string, string],
  isNegated: boolean,
): string | undefined {
  const name = equalityNameOf(model, type);
  const solid = model.checker.getNonNullableType(type);
  if (name === undefined) {
    const isCollection = alternativesOf(model, type).some((member) => builtInName(model, member) !== undefined);
    return isCollection ? undefined : `${one} ${isNegated ? "!==" : "==="} ${other}`;
  }
  const [signature] = propertyType(model, solid, name)?.getCallSignatures() ?? [];
  const isUnary = !!signature && parametersRequiredBy(signature) <= 1;
  if (!signature || !isUnary || !fits(model, solid, parameterType(model, signature, 0))) return undefined;
  const call = `${one}.${name}(${other})`;
  const test = mayBeNullish(type) ? `(${one} && ${other} ? ${call} : ${one} === ${other})` : call;
  return isNegated ? `!${test}` : test;
}

const parametersRequiredBy = ({ parameters }: ts.Signature): number =>
  parameters.filter(
    ({ valueDeclaration: node }) => node && ts.isParameter(node) && !node.questionToken && !node.initializer,
  ).length;

/** A test of the field, written as a neighbouring comparison is: on the same objects, and in the same sense. */
function testLike(
  { method }: Comparing,
  { node, sides }: Comparison,
  field: Field,
  isNegated: boolean,
): string | undefined {
  const { model } = method.owner;
  const objects = sides.map(({ node: read, path }) => {
    const object =
      read && isAccess(read) && contains(node, read)
        ? [read, ...chainOf(read).accesses.toReversed().slice(1)][path.length - 1]?.expression
        : undefined;
    const type = object && inferredAt(model, object);
    const hasField =
      !!type &&
      !mayBeNullish(type) &&
      (isUnknown(type) ||
        !!propertyOf(model, type, field.publicPath?.[0] ?? field.path[0]) ||
        dataTypeOf(model, type) === method.owner);
    const isOwnClass =
      !!type &&
      (isUnknown(type) ||
        dataTypeOf(model, type) === method.owner ||
        !field.declaration ||
        (!isHidden(field.declaration) && field.path.length === 1));
    return hasField && isOwnClass ? object.getText() : undefined;
  });
  const [one, other] = objects.map((object) => fieldRead(method, object, field));
  return one && other && one.text !== other.text
    ? equalityTest(model, one.type, [one.text, other.text], isNegated)
    : undefined;
}

const differs = (node: ts.Node): boolean =>
  hasOperator(node, SyntaxKind.ExclamationEqualsEqualsToken, SyntaxKind.ExclamationEqualsToken);

/** The comparison as one term of what is returned, or of a condition under which `false` is. */
function asTerm({ node }: Comparison): { term: ts.Expression; isNegated: boolean } | undefined {
  if (ts.isBinaryExpression(node) && !isComparison(node)) return undefined;
  const term = isNegation(node.parent) ? node.parent : node;
  const isNegated = differs(node) !== (term !== node);
  let whole = wrapped(term);
  while (hasOperator(whole.parent, isNegated ? SyntaxKind.BarBarToken : SyntaxKind.AmpersandAmpersandToken))
    whole = wrapped(whole.parent);
  const { parent } = whole;
  const refusal = ts.isIfStatement(parent) ? findOwn(parent.thenStatement, ts.isReturnStatement)[0] : undefined;
  const decides = isNegated ? refusal?.expression?.kind === SyntaxKind.FalseKeyword : !!functionReturning(whole);
  return decides ? { term, isNegated } : undefined;
}

/** Adds a test of each field after the method's last comparison. */
export function compareFields(comparing: Comparing, fields: readonly Field[]): Edit[] | undefined {
  const own = comparing.comparisons.filter((one) => isStraight(one) && contains(comparing.method.fn, one.node));
  return firstOf(own.toReversed(), (comparison) => {
    const { term, isNegated = false } = asTerm(comparison) ?? {};
    const tests = fields.flatMap((field) => testLike(comparing, comparison, field, isNegated) ?? []);
    if (!term || tests.length < fields.length || enclosingFunction(term) !== comparing.method.fn) return undefined;
    const gap = startsLine(term) ? styleOf(term.getSourceFile()).newline + indentOf(term) : " ";
    return [insert(term.end, tests.map((test) => ` ${isNegated ? "||" : "&&"}${gap}${test}`).join(""))];
  });
}

/** Turns a repeated comparison into one of the field that is left out. */
function compareOtherField(comparing: Comparing, comparison: Comparison, field: Field): Edit[] | undefined {
  const { term, isNegated = false } = asTerm(comparison) ?? {};
  const test = term && testLike(comparing, comparison, field, isNegated);
  return term && test !== undefined ? [replace(term, test)] : undefined;
}

/** Makes both sides read the same field, one from each instance. */
function straighten({ method, run, comparisons }: Comparing, comparison: Comparison): Edit[] | undefined {
  const { model } = method.owner;
  const isCovered = (side: Origin): boolean =>
    comparisons.some((one) => isStraight(one) && pathText(one.sides[0]) === pathText(side));
  const [left, right] = comparison.sides;
  const [kept, wrong] = isCovered(left) && !isCovered(right) ? [right, left] : [left, right];
  const [good, bad] = [kept.node, wrong.node];
  if (!good || !bad || !ts.isPropertyAccessExpression(good) || !ts.isPropertyAccessExpression(bad)) return undefined;
  if (!contains(comparison.node, good) || !contains(comparison.node, bad)) return undefined;
  if (kept.root !== wrong.root) {
    const type = propertyType(model, inferredAt(model, bad.expression), good.name.text);
    return kept.path.slice(0, -1).join() === wrong.path.slice(0, -1).join() && type === inferredAt(model, bad)
      ? [replace(bad.name, good.name.text)]
      : undefined;
  }
  const subject = run.subjects.find(({ root }) => root !== kept.root);
  const name = subject && subjectText(method, subject);
  const { root } = chainOf(bad);
  return name !== undefined && chainOf(bad).accesses.length >= wrong.path.length ? [replace(root, name)] : undefined;
}

function compareHeldValues(model: Model, { node }: Comparison): Edit[] | undefined {
  if (!isComparison(node)) return undefined;
  const [type, other] = [inferredAt(model, node.left), inferredAt(model, node.right)];
  const isPlain = [node.left, node.right].every(
    (side) => referenceText(side) !== undefined && !ts.isOptionalChain(side),
  );
  const test =
    isPlain && type === other
      ? equalityTest(model, type, [receiverText(node.left), receiverText(node.right)], differs(node))
      : undefined;
  return test === undefined ? undefined : [replace(node, test)];
}

export function mendComparison(
  comparing: Comparing,
  { kind, comparison }: WrongComparison,
  meant: Field | undefined,
): Edit[] | undefined {
  if (kind === "twice") return meant && compareOtherField(comparing, comparison, meant);
  if (kind === "reference") return compareHeldValues(comparing.method.owner.model, comparison);
  return kind === "collection" ? undefined : straighten(comparing, comparison);
}
