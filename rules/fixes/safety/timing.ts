// Whether some code can run while other code does, or before a declaration has.

import ts from "typescript";
import { groupBy, memo } from "../../syntax/collections.js";
import { enclosingFunction, functionOf } from "../../syntax/declarations.js";
import { chainOf, type Invocation, nameOf } from "../../syntax/expressions.js";
import { findAll, nodesOf, walk } from "../../syntax/search.js";
import { classNamedBy, type DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";

/** The name by which a function that is declared here is called; `undefined` for any other node. */
function calledName(node: ts.Node): string | undefined {
  if (!functionOf(node) || ts.isExpression(node)) return undefined;
  return nameOf(ts.getNameOfDeclaration((ts.isConstructorDeclaration(node) ? node.parent : node) as ts.Declaration));
}

const functionsByName = memo((file: ts.SourceFile) =>
  groupBy(
    findAll(file, (node): node is ts.Node => calledName(node) !== undefined),
    calledName,
  ),
);

/** Whether running `root` up to `end` may run the site, through the functions of its file that it names. */
export function mayRunSite(root: ts.Node, site: ts.Node, end = root.end): boolean {
  const functions = functionsByName(site.getSourceFile());
  const reached = new Set([root]);
  let isFound = false;
  for (const code of reached) {
    walk(code, (node) => {
      const isDeferred = node !== code && (calledName(node) !== undefined || (code === root && node.pos >= end));
      if (isDeferred || ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return false;
      isFound ||= node === site;
      for (const fn of (ts.isMemberName(node) && functions.get(node.text)) || []) reached.add(fn);
      return !ts.isTypeNode(node) || ts.isExpressionWithTypeArguments(node);
    });
  }
  return isFound;
}

/** Whether a file loads another, at once or through others. */
function loads({ checker }: Model, from: ts.SourceFile, target: ts.SourceFile): boolean {
  const files = new Set([from]);
  for (const file of files) {
    for (const node of file.statements) {
      const isLoad = ts.isImportDeclaration(node)
        ? !node.importClause || !ts.isTypeOnlyImportDeclaration(node.importClause)
        : ts.isExportDeclaration(node) && !node.isTypeOnly;
      const specifier = isLoad ? (node as ts.ImportDeclaration | ts.ExportDeclaration).moduleSpecifier : undefined;
      const loaded = specifier && checker.getSymbolAtLocation(specifier)?.valueDeclaration;
      if (loaded && ts.isSourceFile(loaded) && !loaded.isDeclarationFile) files.add(loaded);
    }
  }
  return files.has(target);
}

/** Whether the site may run while the class, constant or static field is not yet set. */
export function mayRunBefore(model: Model, site: ts.Node, declaration: ts.Node): boolean {
  const [file, home] = [site.getSourceFile(), declaration.getSourceFile()];
  if (home.isDeclarationFile || ts.isFunctionLike(declaration)) return false;
  if (home !== file) return mayRunSite(file, site) && loads(model, home, file);
  // A class can be used by its own static fields.
  const end = ts.isClassLike(declaration) ? declaration.pos : declaration.end;
  return mayRunSite(enclosingFunction(declaration)?.body ?? file, site, end);
}

/** Whether to use an imported class as a value would close a circle of imports that only types have closed so far. */
export function closesImportCircle({ model, declaration }: DataType, site: ts.Node): boolean {
  const [file, home] = [site.getSourceFile(), declaration?.getSourceFile()];
  if (!home || home === file) return false;
  const isValueUse = (call: Invocation): boolean =>
    [call.expression, chainOf(call.expression).root].some(
      (callee) => classNamedBy(model, callee)?.declaration === declaration,
    );
  return (
    loads(model, home, file) &&
    !nodesOf(file, ts.SyntaxKind.CallExpression, ts.SyntaxKind.NewExpression).some(isValueUse)
  );
}
