// What a callee's declaration says of a call. Resolving the call instead would infer the type of every argument.

import ts from "typescript";
import { annotationOf, functionOf } from "../syntax/declarations.js";
import {
  accessedName,
  argumentsOf,
  callTaking,
  type Invocation,
  isAccess,
  unwrap,
  wrapped,
} from "../syntax/expressions.js";
import { classNamedBy, staticTypeOf } from "./data-type.js";
import type { Model } from "./model.js";
import { resolveValue } from "./symbols.js";
import { hasFlag, parameterType, typeArgumentsOf } from "./types.js";
import { isOpen, onlyTypeIn, seenTypeOf } from "./written-type.js";

/** The callee's overloads. Those of a method have its owner's type arguments filled in. */
function signaturesOf(model: Model, call: Invocation, depth: number): readonly ts.Signature[] {
  const callee = unwrap(call.expression);
  if (ts.isNewExpression(call)) {
    const made = classNamedBy(model, callee);
    return (made && staticTypeOf(made)?.getConstructSignatures()) ?? [];
  }
  const owner = isAccess(callee) ? onlyTypeIn(model, seenTypeOf(model, callee.expression, depth)) : undefined;
  if (owner && typeArgumentsOf(model, owner).some((type) => isOpen(model, type, call))) return [];
  const symbol =
    owner && isAccess(callee) ? owner.getProperty(accessedName(callee) ?? "") : resolveValue(model, callee);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || ts.isAccessor(declaration)) return [];
  const { checker } = model;
  if (ts.isFunctionLike(declaration) || annotationOf(declaration))
    return checker.getTypeOfSymbol(symbol).getCallSignatures();
  const fn = functionOf(declaration);
  const signature = fn && checker.getSignatureFromDeclaration(fn);
  return signature ? [signature] : [];
}

/** The type on which all the overloads agree. */
function agreed(
  signatures: readonly ts.Signature[],
  typeOf: (signature: ts.Signature) => ts.Type | undefined,
): ts.Type | undefined {
  const types = new Set(signatures.map(typeOf));
  return types.size === 1 ? [...types][0] : undefined;
}

export function writtenResultOf(model: Model, call: ts.CallExpression, depth: number): ts.Type | undefined {
  return agreed(signaturesOf(model, call, depth), (signature) =>
    signature.declaration?.type ? signature.getReturnType() : undefined,
  );
}

/** The overloads of the call that takes the argument, and its place among their parameters. */
function slotOf(model: Model, argument: ts.Expression, depth: number): [readonly ts.Signature[], number] {
  const call = callTaking(argument);
  if (!call || argumentsOf(call).some(ts.isSpreadElement)) return [[], 0];
  return [signaturesOf(model, call, depth), argumentsOf(call).indexOf(wrapped(argument))];
}

function annotationAt(model: Model, signature: ts.Signature, index: number): ts.Type | undefined {
  const parameter = signature.parameters[index]?.valueDeclaration;
  const isAnnotated = !!parameter && ts.isParameter(parameter) && !!parameter.type && !parameter.dotDotDotToken;
  return isAnnotated ? parameterType(model, signature, index) : undefined;
}

/** The type of the parameter that an argument fills, where the callee has no type parameters to infer. */
export function writtenParameterType(model: Model, argument: ts.Expression): ts.Type | undefined {
  const [signatures, index] = slotOf(model, argument, 0);
  const type = agreed(signatures, (signature) =>
    signature.typeParameters ? undefined : annotationAt(model, signature, index),
  );
  return type && !hasFlag(type, ts.TypeFlags.Instantiable) ? type : undefined;
}

/** The type of `item` in `items.map((item) => ...)`. */
export function callbackParameterType(
  model: Model,
  parameter: ts.ParameterDeclaration,
  depth: number,
): ts.Type | undefined {
  const { parent: callback } = parameter;
  if (!ts.isArrowFunction(callback) || parameter.dotDotDotToken) return undefined;
  const [signatures, index] = slotOf(model, callback, depth);
  return agreed(signatures, (signature) =>
    agreed(onlyTypeIn(model, annotationAt(model, signature, index))?.getCallSignatures() ?? [], (expected) =>
      annotationAt(model, expected, callback.parameters.indexOf(parameter)),
    ),
  );
}
