import ts from "typescript";
import { packageName, RUNTIME_SPECIFIERS } from "../program/packages.js";
import { boundKey, enclosingFunction, extendsClause, isConst } from "../syntax/declarations.js";
import {
  type Access,
  accessedName,
  castsAround,
  isAccess,
  literalText,
  nameOf,
  unwrap,
} from "../syntax/expressions.js";
import { spellings } from "../syntax/search.js";
import { writesOf } from "../syntax/writes.js";
import type { Model } from "./model.js";

/** How many `const a = b` steps are followed. */
export const MAX_ALIASES = 8;

/** The variable that an identifier names, also in the shorthand `{ a }`. An import is not followed. */
function variableOf({ checker }: Model, name: ts.Identifier): ts.Symbol | undefined {
  const { parent } = name;
  if (ts.isExportSpecifier(parent)) return checker.getExportSpecifierLocalTargetSymbol(parent);
  // The `b` of `a.b` is no variable, and to resolve it would be to infer the type of `a`.
  if (ts.isPropertyAccessExpression(parent) && parent.name === name) return undefined;
  const isDeclared = (parent as ts.NamedDeclaration).name === name && !ts.isShorthandPropertyAssignment(parent);
  const isUse = !isDeclared && !ts.isQualifiedName(parent) && !ts.isBindingElement(parent) && !ts.isTypeNode(parent);
  return isUse
    ? checker.resolveName(name.text, name, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)
    : checker.getSymbolAtLocation(name);
}

export function declarationOf(model: Model, node: ts.Node): ts.Declaration | undefined {
  return ts.isIdentifier(node) && node.text !== "undefined" ? variableOf(model, node)?.valueDeclaration : undefined;
}

export function unalias({ checker }: Model, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

/** The key of an access or a property, also where it is a constant: `r[KEY]`, `{ [KEY]: v }`. */
export function keyOf(model: Model, node: Access | ts.PropertyName): string | undefined {
  if (!isAccess(node) && !ts.isComputedPropertyName(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : node.expression;
  const declaration = resolveValue(model, key)?.valueDeclaration;
  const isFixed =
    declaration && (ts.isEnumMember(declaration) || (ts.isVariableDeclaration(declaration) && isConst(declaration)));
  return literalText((isFixed ? declaration.initializer : undefined) ?? key);
}

/** A static member of a class, or of an ancestor that is a class too. */
function staticMemberOf(model: Model, owner: ts.Symbol | undefined, key: string, depth: number): ts.Symbol | undefined {
  const declaration = owner?.valueDeclaration;
  if (!declaration || !ts.isClassLike(declaration) || depth > MAX_ALIASES) return undefined;
  const own = owner.exports?.get(ts.escapeLeadingUnderscores(key));
  const base = own ? undefined : extendsClause(declaration)?.expression;
  return base ? staticMemberOf(model, resolveValue(model, base, depth + 1), key, depth + 1) : own;
}

/** Only modules, classes and objects of constants are looked into, and with no type inferred. */
function exportedMemberOf(
  model: Model,
  object: ts.Expression,
  key: string | undefined,
  depth: number,
): ts.Symbol | undefined {
  const owner = key === undefined ? undefined : resolveValue(model, object, depth);
  if (key === undefined || !owner) return undefined;
  const { checker } = model;
  const { flags, valueDeclaration: declaration } = owner;
  if (flags & ts.SymbolFlags.Class) return staticMemberOf(model, owner, key, depth);
  const isModule = (flags & (ts.SymbolFlags.ValueModule | ts.SymbolFlags.Enum)) !== 0;
  const exported = isModule ? checker.tryGetMemberInModuleExports(key, owner) : undefined;
  if (exported && exported.flags & (ts.SymbolFlags.Value | ts.SymbolFlags.Alias)) return exported;
  if (isModule || declaration?.getSourceFile().isDeclarationFile)
    return checker.getTypeOfSymbol(owner).getProperty(key);

  const variable = declaration && ts.isVariableDeclaration(declaration) ? declaration : undefined;
  const literal = variable?.initializer && unwrap(variable.initializer);
  if (!literal || !ts.isObjectLiteralExpression(literal)) return undefined;
  if (variable.type || castsAround(literal).some(ts.isAssertionExpression)) return undefined;
  const { name } =
    literal.properties.findLast((part) => ts.isSpreadAssignment(part) || nameOf(part.name) === key) ?? {};
  return name && checker.getSymbolAtLocation(name);
}

/** What a name stands for in the end, through imports, re-exports, namespaces, `const` aliases and destructuring. */
export function resolveValue(model: Model, expression: ts.Expression, depth = 0): ts.Symbol | undefined {
  const node = unwrap(expression);
  if (!ts.isIdentifier(node) && !isAccess(node)) return undefined;
  const named = isAccess(node)
    ? exportedMemberOf(model, node.expression, accessedName(node), depth)
    : variableOf(model, node);
  const symbol = named && unalias(model, named);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !isConst(declaration) || depth >= MAX_ALIASES) return symbol;
  if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
    return resolveValue(model, declaration.initializer, depth + 1) ?? symbol;
  }
  if (!ts.isBindingElement(declaration)) return symbol;
  const { initializer } = declaration.parent.parent;
  const member = initializer && exportedMemberOf(model, initializer, boundKey(declaration), depth + 1);
  return member ? unalias(model, member) : symbol;
}

export function isBuiltIn({ program }: Model, symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile())) ?? false;
}

export function isFromRuntime(symbol: ts.Symbol | undefined): boolean {
  const declaration = symbol?.declarations?.[0];
  return !!declaration?.getSourceFile().isDeclarationFile && RUNTIME_SPECIFIERS.has(packageName(declaration) ?? "");
}

/** The uses of a variable in its own file. */
export function referencesTo(model: Model, name: ts.Identifier): ts.Identifier[] {
  const declaration = name.parent;
  const scope = enclosingFunction(declaration) ?? name.getSourceFile();
  return spellings(scope, name.text).filter(
    (use): use is ts.Identifier =>
      ts.isIdentifier(use) &&
      use !== name &&
      !!variableOf(model, use)?.declarations?.some((node) => node === declaration),
  );
}

/** The places where a variable is given another value. */
export function reassignmentsOf(model: Model, declaration: ts.Declaration, name: string): ts.Node[] {
  if (isConst(declaration)) return [];
  return writesOf(declaration.getSourceFile())
    .filter(({ target }) => ts.isIdentifier(target) && target.text === name)
    .filter(({ target }) => declarationOf(model, target) === declaration)
    .map(({ node }) => node);
}

/** The expression itself, or what it was initialised with if it is a `const`. */
export function constantValue(model: Model, expression: ts.Expression, depth = 0): ts.Expression {
  const node = unwrap(expression);
  const declaration = depth < MAX_ALIASES ? declarationOf(model, node) : undefined;
  const isAlias = declaration && ts.isVariableDeclaration(declaration) && isConst(declaration);
  return isAlias && declaration.initializer ? constantValue(model, declaration.initializer, depth + 1) : node;
}
