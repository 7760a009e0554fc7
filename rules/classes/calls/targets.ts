// Which of the project's functions a call may run, and where a function is called.

import ts from "typescript";
import { groupBy, memo, memoPair } from "../../syntax/collections.js";
import { functionOf, type FunctionWithBody, hasBody, isAmbient, isConst, isStatic } from "../../syntax/declarations.js";
import { isAccess, lastNameOf, nameOf, unwrap, wrapped } from "../../syntax/expressions.js";
import { nodesOf, spellings } from "../../syntax/search.js";
import { typesDeclaredIn } from "../../syntax/type-declarations.js";
import { type DataType, dataTypeDeclaredBy, isA } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { resolveValue } from "../../types/symbols.js";

/** The name by which a function is called: its own, or that of the variable or property that holds it. */
export function declaredNameOf(fn: FunctionWithBody): ts.Node | undefined {
  const holder = ts.isExpression(fn) ? wrapped(fn).parent : fn;
  return functionOf(holder) === fn ? (holder as ts.NamedDeclaration).name : undefined;
}

const functionsIn = memo(
  (file: ts.SourceFile): FunctionWithBody[] =>
    [
      ...nodesOf(file, ts.SyntaxKind.MethodDeclaration, ts.SyntaxKind.ArrowFunction),
      ...file.statements.filter(ts.isFunctionDeclaration),
      ...typesDeclaredIn(file).flatMap((node) => (ts.isClassLike(node) ? node.members.filter(ts.isGetAccessor) : [])),
    ].filter((node: ts.Node) => hasBody(node)) as FunctionWithBody[],
);

export const ownFilesOf = memo(({ program }: Model): readonly ts.SourceFile[] =>
  program.getSourceFiles().filter((file) => !file.isDeclarationFile),
);

const functionsByName = memo((model: Model) =>
  groupBy(ownFilesOf(model).flatMap(functionsIn), (fn) => nameOf(declaredNameOf(fn))),
);

/** The project's methods, getters and functions of this name, found with no type inferred. */
export function functionsNamed(model: Model, name: string | undefined): readonly FunctionWithBody[] {
  return (name === undefined ? undefined : functionsByName(model).get(name)) ?? [];
}

/** The class of which a function is an instance's method or getter. */
export function classOfMethod(model: Model, fn: ts.Node): DataType | undefined {
  const member = ts.isExpression(fn) ? wrapped(fn).parent : fn;
  const isMethod = ts.isClassElement(member) && !isStatic(member);
  return isMethod && ts.isClassLike(member.parent) ? dataTypeDeclaredBy(model, member.parent) : undefined;
}

/** What an identifier or an access names. */
export function symbolAt(model: Model, expression: ts.Expression): ts.Symbol | undefined {
  const node = unwrap(expression);
  const named = resolveValue(model, node);
  if (named || !isAccess(node)) return named;
  return model.checker.getSymbolAtLocation(ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression);
}

/** The bodies that a callee or a getter may run, overrides included; `undefined` unless all of them can be seen. */
export const bodiesBehind = memoPair((model: Model, callee: ts.Expression): readonly FunctionWithBody[] | undefined => {
  const declarations = symbolAt(model, callee)?.declarations?.filter((node) => !ts.isSetAccessor(node)) ?? [];
  const isSeen = (node: ts.Declaration): boolean =>
    ts.isVariableDeclaration(node)
      ? isConst(node) && !!functionOf(node)
      : !isAmbient(node) && (!!functionOf(node) || ts.isMethodDeclaration(node) || ts.isFunctionDeclaration(node));
  if (!declarations.every(isSeen)) return undefined;
  const node = unwrap(callee);
  const isVirtual = isAccess(node) && node.expression.kind !== ts.SyntaxKind.SuperKeyword;
  const owners = isVirtual ? declarations.flatMap((member) => classOfMethod(model, member) ?? []) : [];
  const overrides = functionsNamed(model, owners.length > 0 ? lastNameOf(node) : undefined).filter((fn) => {
    const other = classOfMethod(model, fn);
    return other && owners.some((owner) => isA(other, owner));
  });
  const bodies = new Set([...declarations.flatMap((member) => functionOf(member) ?? []), ...overrides]);
  return bodies.size > 0 ? [...bodies] : undefined;
});

/** Each place in the project's source that names the function, property or module's variable that `name` declares. */
export const mentionsOf = memoPair((model: Model, name: ts.Node): readonly ts.Expression[] => {
  const text = nameOf(name);
  if (text === undefined) return [];
  return ownFilesOf(model)
    .flatMap((file) => (file.text.includes(text) ? spellings(file, text) : []))
    .flatMap((use): ts.Expression[] => {
      const { parent } = use;
      if (ts.isPropertyAccessExpression(parent) && parent.name === use) return [parent];
      return ts.isIdentifier(use) && (parent as ts.NamedDeclaration).name !== use && !ts.isTypeNode(parent)
        ? [use]
        : [];
    })
    .filter((use) => symbolAt(model, use)?.declarations?.some((node) => node === name.parent));
});
