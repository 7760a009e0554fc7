import { isIntrinsicErrorType } from "ts-api-utils";
import ts from "typescript";
import { recordsOf } from "../../records/records.js";
import { memo } from "../../syntax/collections.js";
import {
  annotationOf,
  boundKey,
  functionOf,
  type FunctionWithBody,
  iteratedBy,
  overloadsOf,
  returnsOf,
} from "../../syntax/declarations.js";
import {
  accessedName,
  branchesOf,
  calleeName,
  callTakingCallback,
  castsAround,
  isAccess,
  methodCall,
  nameOf,
  unwrap,
  unwrapAwaited,
} from "../../syntax/expressions.js";
import { PAYLOAD_NAME } from "../../syntax/names/classes.js";
import { BODY_PARSER } from "../../syntax/names/revivers.js";
import { contains, nodesOf } from "../../syntax/search.js";
import { actualType } from "../../types/actual-type.js";
import { dataTypesOf } from "../../types/data-type.js";
import { knownFunction } from "../../types/known-functions.js";
import type { Model } from "../../types/model.js";
import { constantValue, declarationOf, isBuiltIn, MAX_ALIASES, resolveValue } from "../../types/symbols.js";
import { hasFlag, isUnknown } from "../../types/types.js";
import { isJson, isWrittenAny } from "./plain-values.js";

/** Whether the declaration's type, or its result, is written as `any`. Behind overloads, they say what comes in. */
function saysAny(declaration: ts.Node | undefined): boolean {
  if (!declaration || !isWrittenAny(annotationOf(declaration))) return false;
  const overloads = ts.isParameter(declaration) ? overloadsOf(declaration.parent) : [];
  return overloads.length === 0 || overloads.some(({ parameters }) => parameters.map(annotationOf).some(isWrittenAny));
}

const { MethodDeclaration, MethodSignature, PropertyDeclaration, PropertySignature } = ts.SyntaxKind;

const anyMembersIn = memo((file: ts.SourceFile) =>
  nodesOf(file, MethodDeclaration, MethodSignature, PropertyDeclaration, PropertySignature).filter(saysAny),
);

/** The names of the members that the project's own source declares as `any`. */
const anyMemberNamesOf = memo(
  ({ program }: Model): ReadonlySet<string | undefined> =>
    new Set(
      program
        .getSourceFiles()
        .flatMap((file) => (file.isDeclarationFile ? [] : anyMembersIn(file).map(({ name }) => nameOf(name) ?? ""))),
    ),
);

/** What a variable is initialised from, or the list whose items a loop variable or a callback's parameter is. */
function originOfVariable(declaration: ts.Node): ts.Expression | undefined {
  if (ts.isVariableDeclaration(declaration)) return iteratedBy(declaration) ?? declaration.initializer;
  const call = ts.isParameter(declaration) ? callTakingCallback(declaration.parent) : undefined;
  return call && ts.isCallExpression(call) ? methodCall(call)?.receiver : undefined;
}

const isAnInstance = (model: Model, value: ts.Expression): boolean =>
  ts.isNewExpression(value) || dataTypesOf(model, actualType(model, value)).length > 0;

/** A decoder may say `any` only because it makes instances of several classes. */
function returnsInstances(model: Model, fn: FunctionWithBody | undefined): boolean {
  return (
    !!fn &&
    returnsOf(fn)
      .flatMap(branchesOf)
      .some((result) => isAnInstance(model, result))
  );
}

/** By declarations and names alone. A member's name counts only on an object that `hasTypes`. */
function tracesToAny(
  model: Model,
  expression: ts.Expression,
  hasTypes: (object: ts.Expression) => boolean,
  depth = 0,
): boolean {
  if (depth > MAX_ALIASES) return false;
  // An instance is cast to `any` only to get at a member that its type does not show.
  if (castsAround(unwrap(expression)).some((cast) => depth > 0 && contains(expression, cast) && saysAny(cast)))
    return !isAnInstance(model, expression);
  const node = unwrapAwaited(constantValue(model, expression));
  const isAnyMember = (name: string | undefined): boolean =>
    PAYLOAD_NAME.test(name ?? "") || anyMemberNamesOf(model).has(name);
  if (isAccess(node))
    return (
      (isAnyMember(accessedName(node)) && hasTypes(node.expression)) ||
      tracesToAny(model, node.expression, hasTypes, depth + 1)
    );
  if (ts.isCallExpression(node)) {
    if (knownFunction(model, node) ?? calleeName(node) === BODY_PARSER) return isJson(model, node);
    const callee = resolveValue(model, node.expression);
    if (isBuiltIn(model, callee)) return false; // `Object.fromEntries` and the like only pass on what they are given.
    const declarations = callee?.declarations;
    return declarations
      ? declarations.some((fn) => saysAny(functionOf(fn) ?? fn) && !returnsInstances(model, functionOf(fn)))
      : anyMemberNamesOf(model).has(calleeName(node));
  }
  let declaration: ts.Node | undefined = declarationOf(model, expression);
  if (saysAny(declaration) || saysAny(declarationOf(model, node))) return !ts.isNewExpression(node);
  declaration = declarationOf(model, node);
  if (declaration && ts.isBindingElement(declaration)) {
    if (isAnyMember(boundKey(declaration))) return true;
    declaration = ts.walkUpBindingElementsAndPatterns(declaration);
  }
  const from = declaration && originOfVariable(declaration);
  return saysAny(declaration) || (!!from && tracesToAny(model, from, hasTypes, depth + 1));
}

/**
 * Whether the value is `any` because it is declared so, or is a part of one that is. Much else is `any` only for
 * want of types, and is a true instance all the same: `rows.map(toRecord)` on untyped rows, a mock's recorded
 * argument, or what an untyped `pipe(record, ...)` returns. The value's type is asked for only if it `matters`.
 */
export function isDeclaredAny(model: Model, expression: ts.Expression, matters: () => boolean): boolean {
  if (!tracesToAny(model, expression, () => true) || !matters()) return false;
  const { checker } = model;
  const type = checker.getTypeAtLocation(expression);
  const item = checker.isArrayType(type) ? type.getNumberIndexType() : undefined;
  if (!hasFlag(item ?? type, ts.TypeFlags.Any) || isIntrinsicErrorType(item ?? type)) return false;
  if (!tracesToAny(model, expression, (object) => !isUnknown(checker.getTypeAtLocation(object)))) return false;
  const value = unwrapAwaited(constantValue(model, expression));
  if (!ts.isCallExpression(value)) return isUnknown(item ?? checker.getTypeAtLocation(value));
  return !value.arguments.some((argument) => recordsOf(model, checker.getTypeAtLocation(argument)).length > 0);
}
