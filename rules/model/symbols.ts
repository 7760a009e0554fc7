import ts from "typescript";
import { packageName, RUNTIME_SPECIFIERS } from "../program/packages.js";
import { memoPair } from "../syntax/collections.js";
import { boundKey, enclosingFunction, isConst } from "../syntax/declarations.js";
import { accessedName, type Access, type Invocation, isAccess, literalText, unwrap } from "../syntax/expressions.js";
import { spellings } from "../syntax/search.js";
import { writesOf } from "../syntax/writes.js";
import type { Model } from "./model.js";

/** How many `const a = b` steps are followed. */
export const MAX_ALIASES = 8;

/** The variable that an identifier names, also in the shorthand `{ a }`. */
export function variableOf({ checker }: Model, name: ts.Node): ts.Symbol | undefined {
  const { parent } = name;
  if (ts.isShorthandPropertyAssignment(parent) && parent.name === name) {
    return checker.getShorthandAssignmentValueSymbol(parent);
  }
  return ts.isExportSpecifier(parent)
    ? checker.getExportSpecifierLocalTargetSymbol(parent)
    : checker.getSymbolAtLocation(name);
}

export function declarationOf(model: Model, node: ts.Node): ts.Declaration | undefined {
  return ts.isIdentifier(node) ? variableOf(model, node)?.valueDeclaration : undefined;
}

export function unalias({ checker }: Model, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias
    ? checker.getAliasedSymbol(symbol)
    : checker.getExportSymbolOfSymbol(symbol);
}

/** The key of an access or a property, also where it is a constant: `r[KEY]`, `{ [KEY]: v }`. */
export function keyOf({ checker }: Model, node: Access | ts.PropertyName): string | undefined {
  if (!isAccess(node) && !ts.isComputedPropertyName(node)) return node.text;
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  const key = ts.isElementAccessExpression(node) ? node.argumentExpression : node.expression;
  const literal = literalText(key);
  if (literal !== undefined) return literal;
  const type = checker.getTypeAtLocation(key);
  return type.isStringLiteral() ? type.value : undefined;
}

function memberOf(model: Model, object: ts.Expression, key: string | undefined, depth: number): ts.Symbol | undefined {
  const owner = key === undefined ? undefined : resolveValue(model, object, depth);
  return key !== undefined && owner && isNamespace(owner)
    ? model.checker.getTypeOfSymbol(owner).getProperty(key)
    : undefined;
}

/** Only modules, classes and objects of constants are looked into: other values' types may be costly to infer. */
function isNamespace({ flags, valueDeclaration: declaration }: ts.Symbol): boolean {
  if (flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Class) || declaration?.getSourceFile().isDeclarationFile)
    return true;
  const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return !!value && ts.isObjectLiteralExpression(unwrap(value));
}

/** What a name stands for in the end, through imports, re-exports, namespaces, `const` aliases and destructuring. */
export function resolveValue(model: Model, expression: ts.Expression, depth = 0): ts.Symbol | undefined {
  const node = unwrap(expression);
  if (!ts.isIdentifier(node) && !isAccess(node)) return undefined;
  const named = isAccess(node) ? memberOf(model, node.expression, accessedName(node), depth) : variableOf(model, node);
  const symbol = named && unalias(model, named);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !isConst(declaration) || depth >= MAX_ALIASES) return symbol;
  if (ts.isVariableDeclaration(declaration) && declaration.initializer) {
    return resolveValue(model, declaration.initializer, depth + 1) ?? symbol;
  }
  if (!ts.isBindingElement(declaration)) return symbol;
  const { initializer } = declaration.parent.parent;
  const member = initializer && memberOf(model, initializer, boundKey(declaration), depth + 1);
  return member ? unalias(model, member) : symbol;
}

export function isBuiltIn({ program }: Model, symbol: ts.Symbol | undefined): boolean {
  return symbol?.declarations?.some((node) => program.isSourceFileDefaultLibrary(node.getSourceFile())) ?? false;
}

export function isFromRuntime(symbol: ts.Symbol | undefined): boolean {
  const declaration = symbol?.declarations?.[0];
  return !!declaration?.getSourceFile().isDeclarationFile && RUNTIME_SPECIFIERS.has(packageName(declaration) ?? "");
}

const FUNCTIONS = {
  "Object.assign": "built-in",
  "Object.create": "built-in",
  "Object.defineProperties": "built-in",
  "Object.defineProperty": "built-in",
  "Object.freeze": "built-in",
  "Object.getPrototypeOf": "built-in",
  "Object.setPrototypeOf": "built-in",
  "Reflect.defineProperty": "built-in",
  "Reflect.deleteProperty": "built-in",
  "Reflect.getPrototypeOf": "built-in",
  "Reflect.set": "built-in",
  "Reflect.setPrototypeOf": "built-in",
  "JSON.parse": "built-in",
  structuredClone: "global",
  clone: "lodash",
  cloneDeep: "lodash",
  produce: "immer",
  copy: "runtime",
  update: "runtime",
} as const;
export type KnownFunction = keyof typeof FUNCTIONS;

const isKnown = (name: string): name is KnownFunction => Object.hasOwn(FUNCTIONS, name);
const LAST_NAMES = new Set(Object.keys(FUNCTIONS).map((name) => name.split(".").at(-1)));

const functionNamed = memoPair((model: Model, symbol: ts.Symbol): KnownFunction | undefined => {
  const declaration = symbol.declarations?.[0];
  if (!declaration || !LAST_NAMES.has(symbol.name)) return undefined;
  const owner = ts.findAncestor(declaration, (node) => ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node));
  const qualified = `${owner?.name.text.replace(/Constructor$/, "") ?? ""}.${symbol.name}`;
  if (isKnown(qualified)) return isBuiltIn(model, symbol) ? qualified : undefined;
  if (!isKnown(symbol.name) || !declaration.getSourceFile().isDeclarationFile) return undefined;
  const home = packageName(declaration) ?? "";
  const isIt = {
    "built-in": false,
    global: isBuiltIn(model, symbol) || /^(?:@types\/node|bun-types|@cloudflare\/workers-types)$/.test(home),
    lodash: /^(?:@types\/)?lodash(?:$|[-.])/.test(home) && !/Wrapper|Chain/.test(owner?.name.text ?? ""),
    immer: home === "immer",
    runtime: isFromRuntime(symbol) && !(symbol.flags & ts.SymbolFlags.ClassMember),
  };
  return isIt[FUNCTIONS[symbol.name]] ? symbol.name : undefined;
});

/** Which well-known function a call goes to, however it was imported or renamed. A shadowed global is none. */
export const knownFunction = memoPair((model: Model, call: Invocation): KnownFunction | undefined => {
  const callee = unwrap(call.expression);
  if (ts.isNewExpression(call) || (isAccess(callee) && !LAST_NAMES.has(accessedName(callee)))) return undefined;
  const symbol = resolveValue(model, callee);
  return symbol && functionNamed(model, symbol);
});

/** The uses of a variable in its own file. */
export function referencesTo(model: Model, name: ts.Identifier): ts.Identifier[] {
  const declaration = name.parent;
  const scope = enclosingFunction(declaration) ?? name.getSourceFile();
  return spellings(scope, name.text).filter(
    (use): use is ts.Identifier =>
      ts.isIdentifier(use) &&
      use !== name &&
      !(ts.isPropertyAccessExpression(use.parent) && use.parent.name === use) &&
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
