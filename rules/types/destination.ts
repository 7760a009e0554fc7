import { intersectionConstituents, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { functionReturning, hasModifier } from "../syntax/declarations.js";
import {
  accessedName,
  accessOn,
  calleeName,
  callOf,
  callTaking,
  callTakingCallback,
  castsAround,
  type Invocation,
  isFallback,
  nameOf,
  wrapped,
} from "../syntax/expressions.js";
import { successIn } from "../syntax/results.js";
import { knownFunction } from "./known-functions.js";
import type { Model } from "./model.js";
import { referencesTo } from "./symbols.js";
import { hasFlag, isUnknown, itemTypesOf, propertyType } from "./types.js";

/** Where the value of an expression ends up. */
export type Destination =
  | {
      readonly kind: "declared";
      readonly type: ts.Type;
      /** The expression that has the type: the value itself, a variable that holds it, or a call that collects it. */
      readonly at: ts.Expression;
      /** It has the type as an item of something else, such as the result of `map`. */
      readonly isCollected?: boolean;
    }
  /** A method of the value is called. */
  | { readonly kind: "called"; readonly method: string | undefined }
  /** Its type is left to be inferred. */
  | { readonly kind: "untyped" }
  /** It is handed to something that takes anything. */
  | { readonly kind: "anywhere" };

const MAX_STEPS = 4;

/** The expression that has the same value and encloses it: a `?:`, a `??` or `Object.freeze(...)`. */
export function passedThrough(model: Model, node: ts.Expression): ts.Expression | undefined {
  const { parent } = node;
  if (ts.isConditionalExpression(parent) && parent.condition !== node) return parent;
  if (isFallback(parent) || ts.isAwaitExpression(parent)) return parent;
  const call = callTaking(node);
  return call && knownFunction(model, call) === "Object.freeze" ? call : undefined;
}

/** Whether the type was inferred from the expression itself, as a generic function's parameter is. */
function isInferredFrom(origin: ts.Expression, type: ts.Type): boolean {
  return unionConstituents(type)
    .flatMap(intersectionConstituents)
    .some((part) => {
      const declaration: ts.Node | undefined = part.getSymbol()?.valueDeclaration;
      return !!declaration && (declaration === origin || declaration.parent === origin);
    });
}

/** The `T` of `f<T>(value: T)`, which takes whatever it is given. */
function typeParameterTaking({ checker }: Model, argument: ts.Expression): ts.Type | undefined {
  const call = callTaking(argument);
  const declaration = call && !call.typeArguments ? checker.getResolvedSignature(call)?.declaration : undefined;
  const parameter = declaration?.typeParameters && declaration.parameters[call?.arguments?.indexOf(argument) ?? -1];
  const type = parameter && checker.getTypeAtLocation(parameter);
  return type?.getSymbol()?.declarations?.[0]?.parent === declaration && type?.isTypeParameter() ? type : undefined;
}

function variableDestinations(
  model: Model,
  variable: ts.VariableDeclaration,
  origin: ts.Expression,
  steps: number,
): Destination[] {
  if (!ts.isIdentifier(variable.name)) return [{ kind: "anywhere" }];
  const uses = referencesTo(model, variable.name).flatMap((use) => follow(model, use, origin, steps + 1));
  return uses.length === 0 || hasModifier(variable, ts.ModifierFlags.Export) ? [...uses, { kind: "untyped" }] : uses;
}

function follow(model: Model, expression: ts.Expression, origin: ts.Expression, steps: number): Destination[] {
  const { checker } = model;
  if (steps > MAX_STEPS) return [{ kind: "anywhere" }];
  const node = wrapped(expression);
  const casts = castsAround(expression).map((cast) => checker.getTypeFromTypeNode(cast.type));
  const cast = casts.findLast((type) => !isUnknown(type));
  if (cast) return [{ kind: "declared", type: cast, at: expression }];

  const { parent } = node;
  const outer = passedThrough(model, node);
  if (outer) return follow(model, outer, origin, steps);
  const access = accessOn(node);
  if (access) return [callOf(access) ? { kind: "called", method: accessedName(access) } : { kind: "untyped" }];
  if (ts.isSpreadAssignment(parent) || ts.isJsxSpreadAttribute(parent) || ts.isExpressionStatement(parent)) {
    return [{ kind: "anywhere" }];
  }
  if (ts.isVariableDeclaration(parent) && !parent.type) {
    return casts.length > 0 ? [{ kind: "anywhere" }] : variableDestinations(model, parent, origin, steps);
  }

  const generic = typeParameterTaking(model, node);
  const type = generic ? generic.getConstraint() : checker.getContextualType(node);
  const isOpen =
    !type || isInferredFrom(origin, type) || (hasFlag(type, ts.TypeFlags.TypeParameter) && !type.getConstraint());
  if (type && !isOpen) return [isUnknown(type) ? { kind: "anywhere" } : { kind: "declared", type, at: expression }];
  const taker = callTaking(node);
  if (casts.length > 0 || (taker && !generic)) return [{ kind: "anywhere" }];

  // It takes the fate of what collects it: the array or object around it, a generic function that it is given to,
  // or the call whose callback returns it.
  const fn = functionReturning(node);
  const key = ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent) ? parent : undefined;
  const holder = key?.parent ?? (ts.isArrayLiteralExpression(parent) ? parent : undefined);
  const collector = holder ?? taker ?? callTakingCallback(fn);
  if (!collector) return [{ kind: "untyped" }];
  if (taker && !isWrapperCall(taker)) return [{ kind: "anywhere" }];
  return follow(model, collector, holder ?? origin, steps + 1).flatMap((destination): Destination[] => {
    if (destination.kind !== "declared")
      return [{ kind: destination.kind === "anywhere" || taker ? "anywhere" : "untyped" }];
    const items = key
      ? [propertyType(model, destination.type, nameOf(key.name) ?? "")]
      : itemTypesOf(model, destination.type);
    return items.flatMap((item) => (item ? { ...destination, type: item, isCollected: true } : []));
  });
}

/** `Promise.resolve(x)`, `Result.ok(x)` and the like hand `x` on inside their result. */
const isWrapperCall = (call: Invocation): boolean => calleeName(call) === "resolve" || !!successIn(call);

/** Where a new object goes: one place, or each use of the untyped variable that it is put in. */
export function destinationsOf(model: Model, expression: ts.Expression): Destination[] {
  return follow(model, expression, expression, 0);
}
