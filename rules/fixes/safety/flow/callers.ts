// Where a declaration is used, in any file of the program, and which functions a call may run.

import ts from "typescript";
import { declaredNameOf, functionsNamed, mentionsOf, ownFilesOf } from "../../../classes/calls/targets.js";
import { groupBy, memo, memoPair } from "../../../syntax/collections.js";
import { enclosingFunction, type FunctionWithBody, hasBody } from "../../../syntax/declarations.js";
import { callTaking, callTakingCallback, type Invocation, nameOf, wrapped } from "../../../syntax/expressions.js";
import type { Model } from "../../../types/model.js";
import { referencesTo, resolveValue } from "../../../types/symbols.js";
import { propertyOf } from "../../../types/types.js";

/** The local names of default and renamed imports, by what they import. */
const renamedImportsOf = memo((model: Model) => {
  const names = ownFilesOf(model)
    .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
    .flatMap(({ importClause: { name, namedBindings } = {} }) => {
      const specifiers = namedBindings && ts.isNamedImports(namedBindings) ? namedBindings.elements : [];
      return [name ?? [], specifiers.flatMap((one) => (one.propertyName ? one.name : []))].flat();
    });
  return groupBy(names, (name) => resolveValue(model, name)?.valueDeclaration);
});

/** The expressions that name a variable, function, class or property. */
export const usesOf = memoPair((model: Model, declaration: ts.Declaration): readonly ts.Expression[] => {
  const name = ts.getNameOfDeclaration(declaration);
  const isMember =
    ts.isClassElement(declaration) ||
    ts.isTypeElement(declaration) ||
    ts.isObjectLiteralElement(declaration) ||
    ts.isParameterPropertyDeclaration(declaration, declaration.parent);
  const isShared = isMember || !enclosingFunction(declaration);
  const locals = [name ?? [], isShared ? (renamedImportsOf(model).get(declaration) ?? []) : []].flat();
  const uses = locals.filter(ts.isIdentifier).flatMap((local) => referencesTo(model, local));
  return [...new Set([...uses, ...(isShared && name ? mentionsOf(model, name) : [])])];
});

/** A function's own declaration, then those of the members that it overrides or implements. */
const declarationsOf = memoPair((model: Model, fn: ts.SignatureDeclaration): readonly ts.Declaration[] => {
  const { checker } = model;
  const named = hasBody(fn) && ts.isExpression(fn) ? declaredNameOf(fn)?.parent : fn;
  const own = ts.isConstructorDeclaration(fn) ? fn.parent : (named as ts.Declaration | undefined);
  const found = new Set(own ? [own] : []);
  const key = own && nameOf(ts.getNameOfDeclaration(own));
  for (const { parent } of key === undefined ? [] : found) {
    const clauses = ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent) ? parent.heritageClauses : undefined;
    const bases = ts.isObjectLiteralExpression(parent)
      ? [checker.getContextualType(parent) ?? []].flat()
      : (clauses ?? []).flatMap(({ types }) => types.map((type) => checker.getTypeAtLocation(type)));
    for (const base of bases)
      for (const declaration of propertyOf(model, base, key ?? "")?.declarations ?? []) found.add(declaration);
  }
  return [...found];
});

const namingsOf = (model: Model, fn: ts.SignatureDeclaration): ts.Expression[] =>
  declarationsOf(model, fn).flatMap((declaration) => usesOf(model, declaration));

/** The call or `new` of which the expression is the callee. */
export function invocationOf(callee: ts.Expression): Invocation | undefined {
  const { parent } = wrapped(callee);
  return ts.isCallOrNewExpression(parent) && parent.expression === wrapped(callee) ? parent : undefined;
}

export const callersOf = (model: Model, fn: ts.SignatureDeclaration): Invocation[] =>
  namingsOf(model, fn).flatMap((use) => invocationOf(use) ?? []);

/** The arguments by which a function is handed to another, to be called back. */
export const handOversOf = (model: Model, fn: ts.SignatureDeclaration): ts.Expression[] =>
  [...(ts.isExpression(fn) ? [fn] : []), ...namingsOf(model, fn)].filter(callTaking);

/** The attributes of each JSX element of a component, also of one that is wrapped, as in `memo(...)`. */
export function attributesGivenTo(model: Model, fn: ts.SignatureDeclaration): ts.JsxAttributes[] {
  let outer: ts.Node = fn;
  for (let call = callTakingCallback(fn); call; call = callTaking(call)) outer = wrapped(call).parent;
  const tags = ts.isVariableDeclaration(outer) ? usesOf(model, outer) : namingsOf(model, fn);
  return tags.flatMap(({ parent }) => (ts.isJsxOpeningLikeElement(parent) ? parent.attributes : []));
}

/** The functions that a call with this signature may run: its own body, and those that override or implement it. */
export function bodiesOf(model: Model, signature: ts.SignatureDeclaration): FunctionWithBody[] {
  const declaration = ts.isFunctionTypeNode(signature) ? (signature.parent as ts.Declaration) : signature;
  const isMember = ts.isClassElement(declaration) || ts.isTypeElement(declaration);
  const isOwn = isMember && !declaration.getSourceFile().isDeclarationFile;
  const others = functionsNamed(model, isOwn ? nameOf(declaration.name) : undefined).filter(
    (fn) => fn !== signature && declarationsOf(model, fn).includes(declaration),
  );
  return hasBody(signature) ? [signature, ...others] : others;
}
