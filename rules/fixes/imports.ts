import path from "node:path";
import ts from "typescript";
import { classDeclarationOf } from "../model/data-type.js";
import type { Model } from "../model/model.js";
import { isFromRuntime, unalias } from "../model/symbols.js";
import { inSamePackage, manifestsAbove, packageName, resolveImport, RUNTIME_SPECIFIERS } from "../program/packages.js";
import { firstOf } from "../syntax/collections.js";
import { enclosingFunction } from "../syntax/declarations.js";
import { type Edit, insert, quoted, styleOf } from "./edits.js";

/** How to name something at a place, and the imports that it takes. */
export interface Reference {
  readonly text: string;
  readonly edits: readonly Edit[];
}

const ANY_MEANING = ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;

const lookUp = ({ checker }: Model, name: string, at: ts.Node): ts.Symbol | undefined =>
  checker.resolveName(name, at, ANY_MEANING, false);

const importsOf = (file: ts.SourceFile): ts.ImportDeclaration[] => file.statements.filter(ts.isImportDeclaration);

function bindingsOf({ importClause: clause }: ts.ImportDeclaration): ts.Identifier[] {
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
function exportedName(model: Model, module: ts.Symbol | undefined, target: ts.Symbol): string | undefined {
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

/** After the file's opening imports; with none, below its directives and header, above the first statement's own comment. */
function newImport(file: ts.SourceFile, clause: string, specifier: string): Edit {
  const { newline, semicolon } = styleOf(file);
  const statement = `import ${clause} from ${quoted(file, specifier)}${semicolon}`;
  const isOpening = (node: ts.Statement): boolean =>
    ts.isImportDeclaration(node) || (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression));
  const first = file.statements.find((node) => !isOpening(node));
  const last = file.statements.findLast((node) => isOpening(node) && (!first || node.end <= first.pos));
  if (last)
    return insert(ts.getTrailingCommentRanges(file.text, last.end)?.at(-1)?.end ?? last.end, newline + statement);
  let at = first?.getStart() ?? 0;
  for (const { pos, end } of ts.getLeadingCommentRanges(file.text, 0)?.toReversed() ?? []) {
    const isHeader =
      /\n\s*\n/.test(file.text.slice(end, at)) ||
      /^\/\/\/|@ts-nocheck|@jsx|@licen|eslint(?!-disable-next)/.test(file.text.slice(pos, end));
    if (isHeader) break;
    at = pos;
  }
  return insert(at, statement + newline + newline);
}

/** Adds names to an import of values from the same module, or writes a new one. */
function addImport(file: ts.SourceFile, specifier: string, names: readonly string[]): Edit {
  const last = firstOf(importsOf(file), ({ moduleSpecifier, importClause: clause }) => {
    const isSame = ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === specifier;
    const bindings = isSame && clause && !ts.isTypeOnlyImportDeclaration(clause) ? clause.namedBindings : undefined;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
  });
  return last
    ? insert(last.end, names.map((name) => `, ${name}`).join(""))
    : newImport(file, `{ ${names.join(", ")} }`, specifier);
}

function canImport({ program }: Model, file: ts.SourceFile): boolean {
  const isRequireOnly =
    program.getCompilerOptions().verbatimModuleSyntax && file.impliedNodeFormat === ts.ModuleKind.CommonJS;
  return ts.isExternalModule(file) && !isRequireOnly;
}

function freeName(model: Model, wanted: string, fallback: string, places: readonly ts.Node[]): string {
  const isFree = (name: string): boolean => places.every((at) => !lookUp(model, name, at));
  let name = isFree(wanted) ? wanted : fallback;
  for (let suffix = 2; !isFree(name); suffix++) name = `${fallback}${suffix}`;
  return name;
}

/** Turns the file's `import type` of the class into an import of its value. */
function promoteImport(model: Model, target: ts.Symbol, at: ts.Node): Reference | undefined {
  return firstOf(importsOf(at.getSourceFile()), (declaration) => {
    const name = bindingsOf(declaration).find(({ text }) => {
      const symbol = lookUp(model, text, at);
      return symbol && unalias(model, symbol) === target;
    });
    const clause = declaration.importClause;
    if (
      !name ||
      !clause ||
      exportedName(model, model.checker.getSymbolAtLocation(declaration.moduleSpecifier), target) === undefined
    )
      return undefined;
    const dropType = (node: ts.Node): Edit => ({
      start: node.getStart(),
      end: node.getStart() + (/^type\s*/.exec(node.getText())?.[0].length ?? 0),
      text: "",
    });
    if (!ts.isTypeOnlyImportDeclaration(clause)) return { text: name.text, edits: [dropType(name.parent)] };
    const others = bindingsOf(declaration).filter((other) => other !== name);
    return {
      text: name.text,
      edits: [dropType(clause), ...others.map(({ parent }) => insert(parent.getStart(), "type "))],
    };
  });
}

function specifierFor(
  model: Model,
  file: ts.SourceFile,
  target: ts.Symbol,
): { specifier: string; name: string } | undefined {
  const imported = firstOf(importsOf(file), ({ moduleSpecifier }) => {
    const name = exportedName(model, model.checker.getSymbolAtLocation(moduleSpecifier), target);
    return name !== undefined && ts.isStringLiteral(moduleSpecifier)
      ? { specifier: moduleSpecifier.text, name }
      : undefined;
  });
  const home = target.valueDeclaration?.getSourceFile();
  if (imported || !home || home === file || home.isDeclarationFile || !inSamePackage(home, file)) return imported;
  const name = exportedName(model, model.checker.getSymbolAtLocation(home), target);
  const relative = path.posix.relative(path.posix.dirname(file.fileName), home.fileName).replace(/^(?!\.\.\/)/, "./");
  const [bare, script] = [relative.replace(/\.tsx?$/, ""), relative.replace(/\.([cm]?)tsx?$/, ".$1js")];
  const usesEndings = importsOf(file).some(({ moduleSpecifier }) => /^.\..*js.$/.test(moduleSpecifier.getText()));
  const specifier = (usesEndings ? [script] : [bare, script]).find(
    (text) => resolveImport(model.program, file, text) === home.fileName,
  );
  return name === undefined || specifier === undefined ? undefined : { specifier, name };
}

/** How to name a class or other value at a place, importing it if need be. */
export function referTo(model: Model, target: ts.Symbol, at: ts.Node): Reference | undefined {
  const text = nameInScope(model, target, at);
  if (text !== undefined) return { text, edits: [] };
  const file = at.getSourceFile();
  if (!canImport(model, file)) return undefined;
  const promoted = promoteImport(model, target, at);
  const found = promoted ? undefined : specifierFor(model, file, target);
  if (!found) return promoted;
  const wanted =
    found.name === "default"
      ? ((target.valueDeclaration && ts.getNameOfDeclaration(target.valueDeclaration)?.getText()) ?? "Record")
      : found.name;
  const local = freeName(model, wanted, `${wanted}Record`, [at]);
  return {
    text: local,
    edits: [addImport(file, found.specifier, [local === found.name ? local : `${found.name} as ${local}`])],
  };
}

/** The runtime's specifiers, best first: the one that the file imports, then those that its package.json lists. */
function runtimeSpecifiersFor(model: Model, file: ts.SourceFile): string[] {
  const imported = importsOf(file).flatMap(({ moduleSpecifier }) =>
    ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : [],
  );
  const packages = [...RUNTIME_SPECIFIERS.keys()];
  const listed = [...manifestsAbove(file.fileName)].flatMap(({ dependencies, peerDependencies, devDependencies }) =>
    [dependencies, peerDependencies, devDependencies].flatMap((list) =>
      packages.filter((name) => list?.[name] !== undefined),
    ),
  );
  const known = [...RUNTIME_SPECIFIERS.values()];
  const preferred = [
    ...imported.filter((text) => known.includes(text)),
    ...listed.flatMap((name) => RUNTIME_SPECIFIERS.get(name) ?? []),
  ];
  return [...new Set([...preferred, ...known])].filter(
    (text) => resolveImport(model.program, file, text) !== undefined,
  );
}

export type RuntimeName = "copy" | "rebuild" | "Fields";
const FALLBACK_NAMES = { copy: "copyRecord", rebuild: "rebuildRecord", Fields: "RecordFields" };

/**
 * How to name some of the runtime's exports at these places. `partner` is an export that the code already uses:
 * each copy of the runtime's types has a `rebuild` of its own, so the new names must come from the same one.
 */
export function referToRuntime<Name extends RuntimeName>(
  model: Model,
  names: readonly Name[],
  places: readonly [ts.Node, ...ts.Node[]],
  partner?: ts.Symbol,
): { names: Record<Name, string>; edits: readonly Edit[] } | undefined {
  const file = places[0].getSourceFile();
  const home = partner?.valueDeclaration?.getSourceFile();
  const specifier = runtimeSpecifiersFor(model, file).find(
    (text) => !home || resolveImport(model.program, file, text) === home.fileName,
  );
  const loaded =
    home ??
    (specifier === undefined
      ? undefined
      : model.program.getSourceFile(resolveImport(model.program, file, specifier) ?? ""));
  const module = loaded && packageName(loaded) !== undefined ? model.checker.getSymbolAtLocation(loaded) : undefined;

  const missing: string[] = [];
  const entries = names.map((name) => {
    const exported = module && model.checker.tryGetMemberInModuleExports(name, module);
    const target = exported && unalias(model, exported);
    const [known, ...others] = places.map((at) =>
      target && isFromRuntime(target) ? nameInScope(model, target, at) : undefined,
    );
    if (known !== undefined && others.every((other) => other === known)) return [name, known];
    const local = freeName(model, name, FALLBACK_NAMES[name], places);
    missing.push(`${name === "Fields" ? "type " : ""}${local === name ? name : `${name} as ${local}`}`);
    return [name, local];
  });
  const found = Object.fromEntries(entries) as Record<Name, string>;
  if (missing.length === 0) return { names: found, edits: [] };
  return specifier !== undefined && canImport(model, file)
    ? { names: found, edits: [addImport(file, specifier, missing)] }
    : undefined;
}
