// Which library a declaration or a name is from. A library whose typings are missing is still known by its import.

import ts from "typescript";
import { packageName } from "../program/packages.js";
import { memo } from "../syntax/collections.js";
import { annotationOf } from "../syntax/declarations.js";
import { accessedName, chainOf, isAccess, literalText, nameOf, unwrap } from "../syntax/expressions.js";
import type { LibraryFacts } from "./library-facts.js";
import type { Model } from "./model.js";
import { declarationOf, MAX_ALIASES } from "./symbols.js";

export function isInPackageOf({ modules }: LibraryFacts, declaration: ts.Node | undefined): boolean {
  return !!declaration && modules.test(packageName(declaration)?.replace(/^@types\//, "") ?? "");
}

/** Whether the library's typings declare it. */
export function isDeclaredBy({ program }: Model, library: LibraryFacts, declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  if (program.isSourceFileDefaultLibrary(file)) return !!library.isBuiltIn;
  return file.isDeclarationFile && isInPackageOf(library, declaration);
}

/** The name of the class, interface or namespace that declares a member. */
export function declarerName(member: ts.Node): string {
  const owner = ts.findAncestor(
    member.parent,
    (node) => ts.isClassLike(node) || ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node),
  );
  return nameOf(owner?.name) ?? "";
}

const specifiersIn = memo((file: ts.SourceFile): string[] =>
  file.statements.flatMap((node) => {
    if (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference))
      return literalText(node.moduleReference.expression) ?? [];
    const specifier = ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined;
    return (specifier && literalText(specifier)) ?? [];
  }),
);

const specifiersOf = memo(({ program }: Model) => [...new Set(program.getSourceFiles().flatMap(specifiersIn))]);

/** Whether any file of the program imports such a module. */
export const importsModule = (model: Model, modules: RegExp): boolean =>
  specifiersOf(model).some((specifier) => modules.test(specifier));

/** An export of a module, and the members that are taken from it. */
export interface Imported {
  readonly specifier: string;
  readonly names: readonly string[];
}

function importedAs({ checker }: Model, name: ts.Identifier, members: readonly string[]): Imported | undefined {
  const { Alias, Type, Value } = ts.SymbolFlags;
  const [binding] = checker.resolveName(name.text, name, Alias | Type | Value, false)?.declarations ?? [];
  const from = binding && ts.findAncestor(binding, ts.isImportDeclaration);
  const specifier = from && literalText(from.moduleSpecifier);
  if (!binding || specifier === undefined) return undefined;
  const exported = ts.isImportSpecifier(binding) ? (binding.propertyName ?? binding.name).text : "default";
  return { specifier, names: [exported, ...members] };
}

/** The import behind `a.b.c`. A namespace counts as the default export. */
export function importOfValue(model: Model, expression: ts.Expression): Imported | undefined {
  const { root, accesses } = chainOf(expression);
  const members = accesses.map((access) => accessedName(access) ?? "");
  return ts.isIdentifier(root) ? importedAs(model, root, members) : undefined;
}

export function importOfType(model: Model, type: ts.TypeNode): Imported | undefined {
  const reference = ts.isUnionTypeNode(type) ? type.types.find(ts.isTypeReferenceNode) : type;
  if (!reference || !ts.isTypeReferenceNode(reference)) return undefined;
  const members: string[] = [];
  let name = reference.typeName;
  for (; ts.isQualifiedName(name); name = name.left) members.unshift(name.right.text);
  return importedAs(model, name, members);
}

/**
 * The import that made a value, or that names the type it is declared with. `keepsType` has the methods whose result
 * is of their receiver's type.
 */
export function importBehind(model: Model, value: ts.Expression, keepsType?: RegExp): Imported | undefined {
  let node = unwrap(value);
  for (let aliases = 0; aliases < MAX_ALIASES;) {
    const imported = importOfValue(model, ts.isCallOrNewExpression(node) ? node.expression : node);
    if (imported) return imported;
    if (ts.isCallOrNewExpression(node)) {
      const callee = unwrap(node.expression);
      if (!isAccess(callee) || !keepsType?.test(accessedName(callee) ?? "")) return undefined;
      node = unwrap(callee.expression);
      continue;
    }
    const declaration = ts.isPropertyAccessExpression(node)
      ? model.checker.getSymbolAtLocation(node.name)?.valueDeclaration
      : declarationOf(model, node);
    const type = annotationOf(declaration);
    if (type) return importOfType(model, type);
    const isVariable = declaration && (ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration));
    if (!isVariable || !declaration.initializer) return undefined;
    node = unwrap(declaration.initializer);
    aliases++;
  }
  return undefined;
}
