import ts from "typescript";
import { enclosingFunction, functionOf, isConst, iteratedBy, parametersOf } from "../syntax/declarations.js";
import {
  type Access,
  accessedName,
  branchesOf,
  callTaking,
  castsAround,
  hasOperator,
  isAccess,
  isNullish,
  isTested,
  isThis,
  unwrap,
  wrapped,
} from "../syntax/expressions.js";
import { contains, spellings } from "../syntax/search.js";
import { brandOf } from "./brands.js";
import { classNamedBy, dataTypesOf } from "./data-type.js";
import type { Model } from "./model.js";
import { declarationOf, MAX_ALIASES, resolveValue } from "./symbols.js";
import { builtInName, hasFlag, propertyOf, typeArgumentsOf } from "./types.js";

/** A value that is written out in full: a primitive, an array, or an object literal with no spread. */
export const LITERAL = "literal";

/** Whether a test such as `x instanceof A` or `isA(x)` may narrow the variable to something else than it is declared. */
function mayBeNarrowed(name: ts.Identifier): boolean {
  const scope = enclosingFunction(name) ?? name.getSourceFile();
  return spellings(scope, name.text).some((use) => {
    if (!ts.isIdentifier(use) || use.pos >= name.pos) return false;
    const call = callTaking(use);
    return hasOperator(wrapped(use).parent, ts.SyntaxKind.InstanceOfKeyword) || (!!call && isTested(call));
  });
}

function typeDeclaredBy(
  model: Model,
  declaration: ts.Node | undefined,
  depth: number,
): ts.Type | typeof LITERAL | undefined {
  const { type, initializer } = (declaration ?? {}) as { type?: ts.TypeNode; initializer?: ts.Expression };
  if (!declaration || ts.isFunctionLike(declaration) || ts.isBindingElement(declaration)) return undefined;
  if (type) return model.checker.getTypeFromTypeNode(type);
  const list = ts.isVariableDeclaration(declaration) ? iteratedBy(declaration) : undefined;
  const listType = list && writtenTypeOf(model, list, depth + 1);
  if (list) return listType === LITERAL ? undefined : listType?.getNumberIndexType();
  const isItsType =
    !ts.isParameter(declaration) &&
    !!initializer &&
    (isConst(declaration as ts.Declaration) || initializer === unwrap(initializer));
  return isItsType ? writtenTypeOf(model, initializer, depth + 1) : undefined;
}

function memberAt(model: Model, access: Access, depth: number): ts.Symbol | undefined {
  const { expression: object } = access;
  const owner = isThis(object) ? model.checker.getTypeAtLocation(object) : writtenTypeOf(model, object, depth + 1);
  // A generic type's members are declared in terms of its parameters, and a union's in several ways.
  const isPlain = !!owner && owner !== LITERAL && !owner.isUnion() && typeArgumentsOf(model, owner).length === 0;
  return isPlain ? propertyOf(model, owner, accessedName(access) ?? "") : undefined;
}

/** The function that a call goes to, where it has one signature and no type parameters. */
function plainCallee(model: Model, call: ts.CallExpression, depth: number): ts.SignatureDeclaration | undefined {
  const callee = unwrap(call.expression);
  const symbol = resolveValue(model, callee) ?? (isAccess(callee) ? memberAt(model, callee, depth) : undefined);
  const [declaration, ...overloads] = symbol?.declarations ?? [];
  const fn = functionOf(declaration) ?? declaration;
  return fn && overloads.length === 0 && ts.isFunctionLike(fn) && !ts.isAccessor(fn) && !fn.typeParameters
    ? fn
    : undefined;
}

function resultDeclaredBy(model: Model, call: ts.CallExpression, depth: number): ts.Type | undefined {
  const written = ts.isOptionalChain(call) ? undefined : plainCallee(model, call, depth)?.type;
  return written && model.checker.getTypeFromTypeNode(written);
}

/** The annotation of the parameter that an argument fills. Resolving the call instead would check every argument. */
export function writtenParameterType(model: Model, argument: ts.Expression): ts.Type | undefined {
  const call = callTaking(argument);
  if (!call || !ts.isCallExpression(call) || call.arguments.some(ts.isSpreadElement)) return undefined;
  const fn = plainCallee(model, call, 0);
  const parameter = fn && parametersOf(fn)[call.arguments.indexOf(argument)];
  const type =
    parameter?.type && !parameter.dotDotDotToken ? model.checker.getTypeFromTypeNode(parameter.type) : undefined;
  return type && !hasFlag(type, ts.TypeFlags.Instantiable) ? type : undefined;
}

/**
 * An expression's type as far as annotations and literals show it, or `undefined` if it would have to be inferred.
 * Inference is what makes the checker slow, so this is asked first, to rule an expression out.
 */
export function writtenTypeOf(
  model: Model,
  expression: ts.Expression,
  depth = 0,
): ts.Type | typeof LITERAL | undefined {
  const node = unwrap(expression);
  if (depth > MAX_ALIASES || (depth > 0 && ts.isAssertionExpression(expression))) return undefined;
  if (ts.isLiteralExpression(node) || ts.isTemplateExpression(node) || ts.isArrayLiteralExpression(node))
    return LITERAL;
  if (ts.isObjectLiteralExpression(node)) return node.properties.some(ts.isSpreadAssignment) ? undefined : LITERAL;
  if (ts.isNewExpression(node)) return classNamedBy(model, node.expression)?.type;
  let type: ts.Type | typeof LITERAL | undefined;
  if (ts.isIdentifier(node))
    type = mayBeNarrowed(node) ? undefined : typeDeclaredBy(model, declarationOf(model, node), depth);
  else if (ts.isAwaitExpression(node)) {
    const pending = writtenTypeOf(model, node.expression, depth + 1);
    type =
      pending && pending !== LITERAL && builtInName(model, pending) === "Promise"
        ? typeArgumentsOf(model, pending)[0]
        : pending;
  } else if (ts.isCallExpression(node)) type = resultDeclaredBy(model, node, depth);
  else if (isAccess(node)) {
    type = typeDeclaredBy(model, (memberAt(model, node, depth) ?? resolveValue(model, node))?.valueDeclaration, depth);
  }
  const isVague =
    type !== LITERAL && !!type && hasFlag(type, ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable);
  return isVague ? undefined : type;
}

/** Whether the source shows, with no inference, that a value is neither an instance nor branded. */
export function isRuledOut(model: Model, value: ts.Expression): boolean {
  const node = unwrap(value);
  if (hasOperator(node, ts.SyntaxKind.AmpersandAmpersandToken)) return isRuledOut(model, node.right);
  if (castsAround(node).some((cast) => contains(value, cast))) return false;
  return branchesOf(node).every((branch) => {
    const type = isNullish(branch) ? LITERAL : writtenTypeOf(model, branch);
    return type === LITERAL || (!!type && dataTypesOf(model, type).length === 0 && !brandOf(model, type));
  });
}

/** The type of the value, whatever it is cast to. A class that is written down is taken at its word. */
export function actualType(model: Model, expression: ts.Expression): ts.Type {
  const written = writtenTypeOf(model, expression);
  const isClass = !!written && written !== LITERAL && written.isClass() && !written.typeParameters;
  return isClass ? written : model.checker.getTypeAtLocation(unwrap(expression));
}
