import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { functionReturning, type FunctionWithBody } from "../syntax/declarations.js";
import { calleeName, callTakingCallback, castsAround, chainOf, nameOf, wrapped } from "../syntax/expressions.js";
import { ELEMENT_TAKER } from "../syntax/names/language.js";
import { spellings } from "../syntax/search.js";
import { writesOf } from "../syntax/writes.js";
import { passedThrough } from "../types/destination.js";
import type { Model } from "../types/model.js";
import { reassignmentsOf, referencesTo } from "../types/symbols.js";
import { hasFlag, isUnknown, propertyType } from "../types/types.js";

/** Whether a value may be given for a parameter or, with `isProperty`, for a property of one. */
export function fits(
  { checker, program }: Model,
  value: ts.Type | undefined,
  target: ts.Type | undefined,
  isProperty = false,
): boolean {
  if (!value || !target || !checker.isTypeAssignableTo(value, target)) return false;
  if (!isProperty || !program.getCompilerOptions().exactOptionalPropertyTypes || isUnknown(target)) return true;
  // There the `undefined` of `a?: T` is a type of its own, which an `undefined` that is written does not fit.
  const mayBeUndefined = unionConstituents(value).some((member) => hasFlag(member, ts.TypeFlags.Undefined));
  return !mayBeUndefined || unionConstituents(target).includes(checker.getUndefinedType());
}

/** Whether a type can be read in every way that an object literal's inferred type can. */
export function hasAllOf(model: Model, type: ts.Type, old: ts.Type): boolean {
  const { checker } = model;
  const isKept = (property: ts.Symbol): boolean =>
    fits(
      model,
      propertyType(model, type, property.name),
      checker.getBaseTypeOfLiteralType(checker.getTypeOfSymbol(property)),
    );
  return (
    fits(model, type, old) || (!type.isUnion() && old.getProperties().length > 0 && old.getProperties().every(isKept))
  );
}

/** Whether nothing in the file depends on the function's return type. */
export function isResultUnused(fn: FunctionWithBody): boolean {
  const owner = ts.isExpression(fn) ? wrapped(fn).parent : fn;
  const name = nameOf(ts.getNameOfDeclaration(owner as ts.Declaration));
  if (
    name === undefined ||
    (ts.isClassElement(owner) && ts.isClassLike(owner.parent) && implementsSomething(owner.parent))
  )
    return false;
  return spellings(fn.getSourceFile(), name).length === 1;
}

const implementsSomething = ({ heritageClauses }: ts.ClassLikeDeclaration): boolean =>
  !!heritageClauses?.some(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);

/**
 * Whether the file still compiles when an expression gets another type. `isNarrower` says that the new type has all
 * that the old one had, if only to read; otherwise nothing in the file may depend on it.
 */
export function canRetype(model: Model, expression: ts.Expression, type: ts.Type, isNarrower: boolean): boolean {
  const node = wrapped(expression);
  const { parent } = node;
  const casts = castsAround(expression).map((cast) => model.checker.getTypeFromTypeNode(cast.type));
  // Anything compiles under `as unknown`, but a `Result` is still no record.
  if (casts.length > 0) return casts.every((cast) => (isUnknown(cast) ? isNarrower : fits(model, type, cast)));
  const outer = passedThrough(model, node);
  if (outer) return canRetype(model, outer, type, isNarrower);
  if (ts.isExportAssignment(parent) || ts.isExpressionStatement(parent)) return true;

  if (ts.isVariableDeclaration(parent) && !parent.type) {
    if (!ts.isIdentifier(parent.name)) return isNarrower;
    const uses: ts.Node[] = referencesTo(model, parent.name).filter((use) => !ts.isExportSpecifier(use.parent));
    const isWritten = writesOf(node.getSourceFile()).some(({ target }) => uses.includes(chainOf(target).root));
    const isAliased = uses.some(
      (use) => ts.isVariableDeclaration(use.parent) && !use.parent.type && ts.isIdentifier(use.parent.name),
    );
    const isGrown = uses.some(
      ({ parent: use }) => ts.isPropertyAccessExpression(use) && ELEMENT_TAKER.test(use.name.text),
    );
    return (
      uses.length === 0 ||
      (isNarrower &&
        !isWritten &&
        !isAliased &&
        !isGrown &&
        reassignmentsOf(model, parent, parent.name.text).length === 0)
    );
  }
  const fn = functionReturning(node);
  if (fn && !fn.type) {
    const call = callTakingCallback(fn);
    if (call)
      return calleeName(call) === "map" && !call.typeArguments && isNarrower && canRetypeCollection(model, call, type);
    const isTypedOutside = ts.isExpression(fn) && !!model.checker.getContextualType(fn);
    if (!isTypedOutside) return isNarrower || isResultUnused(fn);
  }
  const wanted = model.checker.getContextualType(node);
  if (wanted) return fits(model, type, wanted);
  const holder = ts.isPropertyAssignment(parent) ? parent.parent : parent;
  const isHeld = ts.isObjectLiteralExpression(holder) || ts.isArrayLiteralExpression(holder);
  return isNarrower && (!isHeld || canRetypeCollection(model, holder, type));
}

/** A collection whose type is written down takes narrower items; one whose type is inferred changes with them. */
function canRetypeCollection(model: Model, collection: ts.Expression, item: ts.Type): boolean {
  const isDeclared = castsAround(collection).length > 0 || !!model.checker.getContextualType(wrapped(collection));
  return isDeclared || canRetype(model, collection, item, true);
}
