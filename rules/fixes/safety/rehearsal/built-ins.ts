// What a call of one of the language's own functions comes to in a rehearsal.

import ts from "typescript";
import { calleeName, type Invocation, methodCall, unwrap } from "../../../syntax/expressions.js";
import { COPYING_CONSTRUCTOR } from "../../../syntax/names/language.js";
import { NUMBER_TIDIER, PURE_FUNCTIONS, TEXT_TIDIER } from "../../../syntax/names/purity.js";
import type { Model } from "../../../types/model.js";
import { isBuiltIn, resolveValue } from "../../../types/symbols.js";
import { builtInName, isCallable } from "../../../types/types.js";
import type { Path } from "./paths.js";
import { giveUp, type Term, type Tidying, type UnknownTerm } from "./terms.js";

export interface BuiltIn {
  /** The interface that declares it; empty for a global. */
  readonly owner: string;
  readonly name: string;
}

export function builtInCalledBy(model: Model, call: Invocation): BuiltIn | undefined {
  const symbol = model.checker.getSymbolAtLocation(unwrap(call.expression));
  if (!symbol || !isBuiltIn(model, symbol)) return undefined;
  const isMember = !!(symbol.flags & ts.SymbolFlags.ClassMember);
  const owner = isMember ? ts.findAncestor(symbol.declarations?.[0], ts.isInterfaceDeclaration) : undefined;
  return isMember && !owner ? undefined : { owner: owner?.name.text ?? "", name: symbol.name };
}

/** With the flag `g` or `y`, a pattern remembers where it last matched. */
function isStatelessPattern(model: Model, expression: ts.Expression): boolean {
  const declaration = resolveValue(model, expression)?.valueDeclaration;
  const isHeld = !!declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
  const node = unwrap((isHeld ? declaration.initializer : undefined) ?? expression);
  return ts.isRegularExpressionLiteral(node) && !/[gy]/.test(node.text.slice(node.text.lastIndexOf("/")));
}

/** A new collection or date with the contents of `original`, if that is of the same kind. */
export function copyOfTerm(path: Path, original: Term, kind: string, type: ts.Type): UnknownTerm {
  const { model } = path;
  const given = original.kind === "unknown" && original.type && model.checker.getNonNullableType(original.type);
  const isAlike = !!given && [kind, `Readonly${kind}`].includes(builtInName(model, given) ?? "");
  const tidying: Tidying | undefined = isAlike ? { family: "copy", name: "copy", of: original } : undefined;
  return path.compute(`copy as ${kind}`, [original], type, { tidying, isFresh: true });
}

function tidyingBy({ owner, name }: BuiltIn, receiver: Term, given: readonly Term[]): Tidying | undefined {
  if (owner === "String")
    return given.length === 0 && TEXT_TIDIER.test(name) ? { family: "text", name, of: receiver } : undefined;
  const [of, ...others] = given.filter((term) => term.kind !== "literal" || !Number.isInteger(term.value));
  if (owner !== "Math" || !of || others.length > 0) return undefined;
  if (name === "abs") return { family: "sign", name, of };
  return NUMBER_TIDIER.test(name) ? { family: "rounding", name, of } : undefined;
}

/** Any callback among the arguments is the caller's to rehearse. */
export function callBuiltIn(path: Path, call: Invocation, builtIn: BuiltIn, receiver: Term, given: Term[]): Term {
  const { model } = path;
  const { owner, name } = builtIn;
  const type = model.checker.getTypeAtLocation(call);
  const [first] = given;
  if (given.some((term) => term.kind === "unknown" && !!term.type && isCallable(term.type))) giveUp();
  if (ts.isNewExpression(call)) {
    const isCopy = !!first && given.length === 1 && COPYING_CONSTRUCTOR.test(calleeName(call) ?? "");
    return isCopy ? copyOfTerm(path, first, name, type) : giveUp();
  }
  if (owner === "ObjectConstructor" && name === "freeze") {
    if (first?.kind === "object" && !first.isShared) first.isFrozen = true;
    else if (first?.kind !== "unknown" || !(first.isFresh ?? first.isFromSource)) giveUp();
    return first;
  }
  const pattern = owner === "RegExp" ? methodCall(call)?.receiver : undefined;
  if (!PURE_FUNCTIONS.get(owner)?.test(name) || (pattern && !isStatelessPattern(model, pattern))) giveUp();
  if (owner.endsWith("Array") && name === "slice" && !first) return copyOfTerm(path, receiver, "Array", type);
  if (name === "from" && first && given.length === 1) return copyOfTerm(path, first, "Array", type);
  return path.compute(`${owner}.${name}`, [receiver, ...given], type, { tidying: tidyingBy(builtIn, receiver, given) });
}
