import ts from "typescript";
import { firstOf } from "../syntax/collections.js";
import { enclosingFunction } from "../syntax/declarations.js";
import { classDeclarationOf } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { unalias } from "../types/symbols.js";

export const lookUp = ({ checker }: Model, name: string, at: ts.Node): ts.Symbol | undefined =>
  checker.resolveName(
    name,
    at,
    ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias,
    false,
  );

export const importsOf = (file: ts.SourceFile): ts.ImportDeclaration[] =>
  file.statements.filter(ts.isImportDeclaration);

export function bindingsOf({ importClause: clause }: ts.ImportDeclaration): ts.Identifier[] {
  const bindings = clause?.namedBindings;
  const named =
    bindings && (ts.isNamespaceImport(bindings) ? [bindings.name] : bindings.elements.map(({ name }) => name));
  return [...(clause?.name ? [clause.name] : []), ...(named ?? [])];
}

/** Whether some import or export on the way to the value carries its type alone. */
function isTypeOnly({ checker }: Model, symbol: ts.Symbol): boolean {
  const seen = new Set<ts.Symbol>();
  for (
    let link: ts.Symbol | undefined = symbol;
    link && link.flags & ts.SymbolFlags.Alias && !seen.has(link);
    link = checker.getImmediateAliasedSymbol(link)
  ) {
    seen.add(link);
    if (link.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration)) return true;
  }
  return false;
}

/** The name under which a module exports the symbol. */
export function exportedName(model: Model, module: ts.Symbol | undefined, target: ts.Symbol): string | undefined {
  if (!module || !(module.flags & ts.SymbolFlags.Module)) return undefined;
  const isValue = !!(target.flags & ts.SymbolFlags.Value);
  const exported = isValue
    ? model.checker.getTypeOfSymbol(module).getProperties()
    : model.checker.getExportsOfModule(module);
  return exported.find((symbol) => unalias(model, symbol) === target && !(isValue && isTypeOnly(model, symbol)))?.name;
}

/** A name that already stands for the symbol at that place: not shadowed, and not imported as a type alone. */
export function nameInScope(model: Model, target: ts.Symbol, at: ts.Node): string | undefined {
  const file = at.getSourceFile();
  const declaration = target.valueDeclaration;
  const isTooEarly = declaration?.getSourceFile() === file && declaration.pos > at.pos && !enclosingFunction(at);
  const own = (declaration && ts.getNameOfDeclaration(declaration)?.getText()) ?? target.name;
  return firstOf(
    isTooEarly
      ? []
      : [
          own,
          ...importsOf(file)
            .flatMap(bindingsOf)
            .map(({ text }) => text),
        ],
    (name) => {
      const symbol = lookUp(model, name, at);
      if (!symbol || (target.flags & ts.SymbolFlags.Value && isTypeOnly(model, symbol))) return undefined;
      const meaning = unalias(model, symbol);
      if (meaning === target || (declaration && classDeclarationOf(meaning) === declaration)) return name;
      const member = exportedName(model, meaning, target);
      return member === undefined ? undefined : `${name}.${member}`;
    },
  );
}

export function freeName(model: Model, wanted: string, fallback: string, places: readonly ts.Node[]): string {
  const isFree = (name: string): boolean => places.every((at) => !lookUp(model, name, at));
  let name = isFree(wanted) ? wanted : fallback;
  for (let suffix = 2; !isFree(name); suffix++) name = `${fallback}${suffix}`;
  return name;
}
