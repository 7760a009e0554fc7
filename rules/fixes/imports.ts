import path from "node:path";
import ts from "typescript";
import { inSamePackage, resolveImport } from "../program/packages.js";
import { firstOf } from "../syntax/collections.js";
import { literalText } from "../syntax/expressions.js";
import type { Model } from "../types/model.js";
import { unalias } from "../types/symbols.js";
import { type Edit, endWithComments, insert, lineAt, quoted, styleOf } from "./edits.js";
import { bindingsOf, exportedName, freeName, importsOf, lookUp, nameInScope } from "./scope.js";

/** How to name something at a place, and the imports that it takes. */
export interface Reference {
  readonly text: string;
  readonly edits: readonly Edit[];
}

/** After the file's opening imports; with none, below its directives and header, above the first statement's own comment. */
function newImport(file: ts.SourceFile, clause: string, specifier: string): Edit {
  const { newline, semicolon } = styleOf(file);
  const statement = `import ${clause} from ${quoted(file, specifier)}${semicolon}`;
  const isOpening = (node: ts.Statement): boolean =>
    ts.isImportDeclaration(node) || (ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression));
  // A component's bindings stand in its markup as `delete` statements.
  const isBinding = (node: ts.Statement): boolean =>
    ts.isExpressionStatement(node) && ts.isDeleteExpression(node.expression);
  const first = file.statements.find((node) => !isOpening(node) && !isBinding(node));
  const last = file.statements.findLast((node) => isOpening(node) && (!first || node.end <= first.pos));
  if (last) return insert(endWithComments(last), newline + statement);
  let at = first?.getStart() ?? 0;
  for (const { pos, end } of ts.getLeadingCommentRanges(file.text, 0)?.toReversed() ?? []) {
    const isHeader =
      lineAt(file, at) - lineAt(file, end) > 1 ||
      /^\/\/\/|@ts-nocheck|@jsx|@licen|eslint(?!-disable-next)/.test(file.text.slice(pos, end));
    if (isHeader) break;
    at = pos;
  }
  return insert(at, statement + newline + newline);
}

/** Adds names to an import of values from the same module, or writes a new one. */
export function addImport(file: ts.SourceFile, specifier: string, names: readonly string[]): Edit {
  const last = firstOf(importsOf(file), ({ moduleSpecifier, importClause: clause }) => {
    const isSame = ts.isStringLiteral(moduleSpecifier) && moduleSpecifier.text === specifier;
    const bindings = isSame && clause && !ts.isTypeOnlyImportDeclaration(clause) ? clause.namedBindings : undefined;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
  });
  return last
    ? insert(last.end, names.map((name) => `, ${name}`).join(""))
    : newImport(file, `{ ${names.join(", ")} }`, specifier);
}

export function canImport({ program }: Model, file: ts.SourceFile): boolean {
  const isRequireOnly =
    program.getCompilerOptions().verbatimModuleSyntax && file.impliedNodeFormat === ts.ModuleKind.CommonJS;
  return ts.isExternalModule(file) && !isRequireOnly;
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
      end: node.getChildAt(1).getStart(),
      text: "",
    });
    if (!ts.isTypeOnlyImportDeclaration(clause))
      return ts.isTypeOnlyImportDeclaration(name.parent)
        ? { text: name.text, edits: [dropType(name.parent)] }
        : undefined;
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
  const usesEndings = importsOf(file)
    .map(({ moduleSpecifier }) => literalText(moduleSpecifier) ?? "")
    .some((text) => text.startsWith(".") && path.posix.extname(text).endsWith("js"));
  const specifier = (usesEndings ? [script] : [bare, script]).find(
    (text) => resolveImport(model.program, file, text) === home.fileName,
  );
  return name === undefined || specifier === undefined ? undefined : { specifier, name };
}

/** How to name a class or other value at a place, importing it if need be. */
export function referTo(model: Model, target: ts.Symbol | undefined, at: ts.Node): Reference | undefined {
  if (!target) return undefined;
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
