import path from "node:path";
import ts from "typescript";
import { ownFilesOf } from "../../classes/calls/targets.js";
import { someOutsideFile } from "../../program/outside-files.js";
import { memo } from "../../syntax/collections.js";
import { hasModifier } from "../../syntax/declarations.js";
import { isAccess, literalText, unwrap } from "../../syntax/expressions.js";
import { nodesOf, spellings } from "../../syntax/search.js";
import { classNamedBy, type DataType, dataTypeDeclaredBy, isA } from "../../types/data-type.js";
import { importsOf } from "../scope.js";

const derivedClassesIn = (file: ts.SourceFile): ts.ClassLikeDeclaration[] =>
  nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression).filter((node) => node.heritageClauses);

/** Whether the class has the record in its heritage in any way: `extends X`, `X.extend(...)`, `Mixin(X)`, `implements X`. */
function derivesFrom(record: DataType, node: ts.ClassLikeDeclaration): boolean {
  const { model } = record;
  const namesRecord = (expression: ts.Expression): boolean => {
    const base = unwrap(expression);
    if (classNamedBy(model, base) === record) return true;
    if (ts.isCallExpression(base))
      return namesRecord(base.expression) || (!record.library && base.arguments.some(namesRecord));
    return isAccess(base) && namesRecord(base.expression);
  };
  const bases = node.heritageClauses?.flatMap(({ types }) => types.map(({ expression }) => expression)) ?? [];
  return node !== record.declaration && (bases.some(namesRecord) || isA(dataTypeDeclaredBy(model, node), record));
}

/** The classes in the program whose instances can stand where the record's type is written. */
export const subclassesOf = memo((record: DataType): readonly DataType[] =>
  ownFilesOf(record.model)
    .flatMap(derivedClassesIn)
    .filter((node) => derivesFrom(record, node))
    .map((node) => dataTypeDeclaredBy(record.model, node)),
);

/** The word by which an import names a file: its own name with no ending, or its folder's for an `index`. */
function stemOf(fileName: string): string {
  const { name, dir } = path.posix.parse(fileName);
  const [stem = name] = name.split(".");
  return stem === "index" ? path.posix.basename(dir) : stem;
}

function mayBeExtendedOutside({ model, name, declaration }: DataType): boolean {
  if (!declaration) return false;
  const stem = stemOf(declaration.getSourceFile().fileName);
  const extendsIt = (tree: ts.SourceFile): boolean => {
    const renamed = spellings(tree, name).flatMap(({ parent }) =>
      ts.isImportSpecifier(parent) ? parent.name.text : [],
    );
    const defaults = importsOf(tree)
      .filter(({ moduleSpecifier }) => stemOf(literalText(moduleSpecifier) ?? "") === stem)
      .flatMap(({ importClause }) => importClause?.name?.text ?? []);
    return derivedClassesIn(tree)
      .flatMap((node) => node.heritageClauses ?? [])
      .some((clause) => [name, ...renamed, ...defaults].some((local) => spellings(clause, local).length > 0));
  };
  return [name, stem].some((word) => someOutsideFile(model, declaration, word, extendsIt));
}

/** Whether a value of the record's type may be an instance of another class. */
export const mayHaveSubclass = memo((record: DataType): boolean => {
  const [own] = record.classes;
  if (own && hasModifier(own, ts.ModifierFlags.Abstract)) return true;
  return subclassesOf(record).length > 0 || mayBeExtendedOutside(record);
});
