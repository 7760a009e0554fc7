// An expression's type as far as annotations and literals show it. Inference is what makes the checker slow: for one
// variable it may resolve every call that comes before it. So this is asked first.

import { isObjectType } from "ts-api-utils";
import ts from "typescript";
import { annotationOf, boundKey, isStatic, iteratedBy, parametersOf } from "../syntax/declarations.js";
import {
  branchesOf,
  hasOperator,
  isAccess,
  isFallback,
  isNullish,
  isThis,
  unwrap,
  wrapped,
} from "../syntax/expressions.js";
import { mayBeNarrowed } from "../syntax/narrowing.js";
import { contains } from "../syntax/search.js";
import { brandOf } from "./brands.js";
import { classNamedBy, instanceTypeOf } from "./data-type.js";
import { MAX_TYPE_DEPTH } from "./holders.js";
import type { Model } from "./model.js";
import { declarationOf, isBuiltIn, keyOf, resolveValue } from "./symbols.js";
import { alternativesOf, builtInName, hasFlag, isClassType, typeArgumentsOf } from "./types.js";
import { callbackParameterType, writtenResultOf } from "./written-calls.js";

/** A value that is written out in full, and so is no instance: a primitive, an array or a plain object. */
export const LITERAL = "literal";

/** `undefined` where the type would have to be inferred. */
export type Written = ts.Type | typeof LITERAL | undefined;

/** How many variables, members and calls deep a type is followed. A fork costs a step a branch, to bound the paths. */
const MAX_DEPTH = 24;

const { SyntaxKind, TypeFlags } = ts;

export const typeIn = (written: Written): ts.Type | undefined => (written === LITERAL ? undefined : written);

/** The one type that a value has, unless it is `null` or `undefined`. */
export function onlyTypeIn(model: Model, written: Written): ts.Type | undefined {
  const types = written && written !== LITERAL ? alternativesOf(model, written) : [];
  return types.length === 1 ? types[0] : undefined;
}

/** The type at a key; an `undefined` key is a computed one. */
function memberOf(model: Model, written: Written, key: string | undefined, depth: number): Written {
  const owner = onlyTypeIn(model, written);
  if (!owner || hasFlag(owner, TypeFlags.Any)) return owner;
  const property = key === undefined ? undefined : owner.getProperty(key);
  if (property) {
    if (property.flags & ts.SymbolFlags.SetAccessor) return undefined; // It may take another type than it gives.
    // A mapped type's property has no declaration of its own, though it points at the one that it is mapped from.
    const declaration = property.valueDeclaration;
    const isAnnotated = !declaration || !!annotationOf(declaration);
    return isAnnotated ? model.checker.getTypeOfSymbol(property) : typeDeclaredBy(model, declaration, depth);
  }
  const isIndexed = key !== undefined || builtInName(model, owner) !== undefined || owner.getProperties().length === 0;
  return isIndexed ? (owner.getNumberIndexType() ?? owner.getStringIndexType()) : undefined;
}

function typeDeclaredBy(model: Model, declaration: ts.Node | undefined, depth: number): Written {
  if (!declaration || (ts.isFunctionLike(declaration) && !ts.isGetAccessor(declaration))) return undefined;
  if (ts.isBindingElement(declaration)) {
    const key = boundKey(declaration);
    return key === undefined
      ? undefined
      : memberOf(model, writtenTypeOfPattern(model, declaration.parent, depth), key, depth);
  }
  const { type, initializer } = declaration as { type?: ts.TypeNode; initializer?: ts.Expression };
  if (type) return model.checker.getTypeFromTypeNode(type);
  if (ts.isParameter(declaration)) return callbackParameterType(model, declaration, depth);
  const list = ts.isVariableDeclaration(declaration) ? iteratedBy(declaration) : undefined;
  if (list) return onlyTypeIn(model, seenTypeOf(model, list, depth))?.getNumberIndexType();
  return initializer && seenTypeOf(model, initializer, depth);
}

function typeOfThis(model: Model, node: ts.Node): Written {
  const home = ts.findAncestor(
    node,
    (at) => ts.isClassElement(at) || (ts.isFunctionLike(at) && !ts.isArrowFunction(at)),
  );
  if (!home || !ts.isClassElement(home) || !ts.isClassLike(home.parent) || isStatic(home)) return undefined;
  const isRebound = ts.isFunctionLike(home) && parametersOf(home).length < home.parameters.length;
  return isRebound || ts.isClassStaticBlockDeclaration(home) ? undefined : instanceTypeOf(model, home.parent);
}

/** A spread makes a plain object of anything but a brand, or a generic type, which it carries over. */
function typeOfObject(model: Model, { properties }: ts.ObjectLiteralExpression, depth: number): Written {
  const spreads = properties.filter(ts.isSpreadAssignment);
  const isPlain = ({ expression }: ts.SpreadAssignment): boolean => {
    const type = seenTypeOf(model, expression, depth + spreads.length);
    return type === LITERAL || (!!type && !hasFlag(type, TypeFlags.Instantiable) && !brandOf(model, type));
  };
  return spreads.every(isPlain) ? LITERAL : undefined;
}

/** The class, or the language's own type, with its type parameters left open. */
function typeMadeBy(model: Model, { expression }: ts.NewExpression): Written {
  const symbol = resolveValue(model, expression);
  const isOwnType = !!symbol && !!(symbol.flags & ts.SymbolFlags.Interface) && isBuiltIn(model, symbol);
  return isOwnType ? model.checker.getDeclaredTypeOfSymbol(symbol) : classNamedBy(model, expression)?.type;
}

function typeOfChoice(model: Model, choice: ts.Expression, depth: number): Written {
  const branches = branchesOf(choice).filter((branch) => !isNullish(branch));
  const types = new Set(branches.map((branch) => seenTypeOf(model, wrapped(branch), depth + branches.length)));
  return types.size === 1 ? [...types][0] : undefined;
}

function typeOfOperation(model: Model, node: ts.BinaryExpression, depth: number): Written {
  if (isFallback(node)) return typeOfChoice(model, node, depth);
  if (hasOperator(node, SyntaxKind.QuestionQuestionEqualsToken, SyntaxKind.BarBarEqualsToken))
    return seenTypeOf(model, node.left, depth);
  const { EqualsToken, CommaToken, AmpersandAmpersandToken, AmpersandAmpersandEqualsToken } = SyntaxKind;
  return hasOperator(node, EqualsToken, CommaToken, AmpersandAmpersandToken, AmpersandAmpersandEqualsToken)
    ? seenTypeOf(model, node.right, depth)
    : LITERAL;
}

function typeOfReference(model: Model, node: ts.Expression, depth: number): Written {
  if (mayBeNarrowed(node)) return undefined;
  if (isThis(node)) return typeOfThis(model, node);
  if (isAccess(node)) {
    const member = memberOf(model, seenTypeOf(model, node.expression, depth), keyOf(model, node), depth);
    if (member) return member;
  }
  return typeDeclaredBy(model, declarationOf(model, node) ?? resolveValue(model, node)?.valueDeclaration, depth);
}

function evaluate(model: Model, node: ts.Expression, depth: number): Written {
  if (ts.isIdentifier(node) || isAccess(node) || isThis(node)) return typeOfReference(model, node, depth);
  if (ts.isCallExpression(node)) return writtenResultOf(model, node, depth);
  if (ts.isNewExpression(node)) return typeMadeBy(model, node);
  if (ts.isObjectLiteralExpression(node)) return typeOfObject(model, node, depth);
  if (ts.isBinaryExpression(node)) return typeOfOperation(model, node, depth);
  if (ts.isConditionalExpression(node)) return typeOfChoice(model, node, depth);
  if (ts.isAwaitExpression(node)) {
    const pending = seenTypeOf(model, node.expression, depth);
    if (!pending || pending === LITERAL) return pending;
    if (builtInName(model, pending) === "Promise") return typeArgumentsOf(model, pending)[0];
    return pending.isUnion() || pending.getProperty("then") ? undefined : pending;
  }
  const isLiteral =
    ts.isLiteralExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isFunctionLike(node);
  return isLiteral ? LITERAL : undefined;
}

/**
 * Whether the type stands for one that only inference can tell, as the `T` of a generic function does to its caller.
 * So does `Readonly<T>` or `RecordOf<T>`, but a class or a collection is what it is, whatever it holds.
 */
export function isOpen(model: Model, type: ts.Type, site: ts.Node, depth = 0): boolean {
  const isAnyOpen = (types: readonly ts.Type[]): boolean => types.some((part) => isOpen(model, part, site, depth + 1));
  if (depth > MAX_TYPE_DEPTH) return true;
  if (type.isUnionOrIntersection()) return isAnyOpen(type.types);
  if (isObjectType(type)) {
    const parts = type.aliasTypeArguments ?? typeArgumentsOf(model, type);
    return parts.length > 0 && !isClassType(type) && builtInName(model, type) === undefined && isAnyOpen(parts);
  }
  const owner = hasFlag(type, TypeFlags.TypeParameter) ? type.getSymbol()?.declarations?.[0]?.parent : undefined;
  return owner ? !contains(owner, site) : hasFlag(type, TypeFlags.Instantiable);
}

const unlessOpen = (model: Model, type: Written, site: ts.Node): Written =>
  type && type !== LITERAL && (hasFlag(type, TypeFlags.Unknown) || isOpen(model, type, site)) ? undefined : type;

/** The type of the value itself, whatever it is cast to. */
export function writtenTypeOf(model: Model, expression: ts.Expression, depth = 0): Written {
  const node = unwrap(expression);
  if (depth > MAX_DEPTH) return undefined;
  return unlessOpen(model, evaluate(model, node, depth + 1), node);
}

/** The type that the code around an expression sees, which a cast decides. */
export function seenTypeOf(model: Model, expression: ts.Expression, depth = 0): Written {
  if (ts.isAssertionExpression(expression) && !ts.isConstTypeReference(expression.type))
    return model.checker.getTypeFromTypeNode(expression.type);
  const inner = unwrap(expression) === expression ? undefined : (expression as ts.NonNullExpression).expression;
  return inner ? seenTypeOf(model, inner, depth) : writtenTypeOf(model, expression, depth);
}

/** The type of the object that a pattern takes apart. */
export function writtenTypeOfPattern(model: Model, pattern: ts.BindingPattern, depth = 0): Written {
  return unlessOpen(model, typeDeclaredBy(model, pattern.parent, depth + 1), pattern);
}
