import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { nodesOf } from "../syntax/search.js";
import { copyMethodsOf } from "./copy-methods.js";
import { type DataType, dataTypeDeclaredBy, isTaggedType, type TypeDeclaration } from "./data-type.js";
import { storageOf } from "./fields.js";
import type { Library } from "./libraries.js";
import type { Model } from "./model.js";
import { isRecord } from "./records.js";

const { ClassDeclaration, ClassExpression, InterfaceDeclaration, TypeAliasDeclaration } = ts.SyntaxKind;

function declaredIn(statements: readonly ts.Statement[]): TypeDeclaration[] {
  return statements.flatMap((node) => {
    if (ts.isModuleDeclaration(node) && node.body && ts.isModuleBlock(node.body))
      return declaredIn(node.body.statements);
    return ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)
      ? node
      : [];
  });
}

const declarationsOf = memo((file: ts.SourceFile): readonly TypeDeclaration[] =>
  file.isDeclarationFile
    ? declaredIn(file.statements)
    : nodesOf(file, ClassDeclaration, ClassExpression, InterfaceDeclaration, TypeAliasDeclaration),
);

const mentionsTag = memo((file: ts.SourceFile): boolean => file.text.includes("@record"));
const usesTags = memo(({ program }: Model): boolean => program.getSourceFiles().some(mentionsTag));

export function recordsIn(model: Model, file: ts.SourceFile): DataType[] {
  return declarationsOf(file)
    .filter((node) => ts.isClassLike(node) || (usesTags(model) && isTaggedType(model, node)))
    .map((node) => dataTypeDeclaredBy(model, node))
    .filter(isRecord);
}

function recordsWhere(model: Model, isWanted: (file: ts.SourceFile) => boolean): DataType[] {
  return model.program
    .getSourceFiles()
    .filter((file) => !model.program.isSourceFileDefaultLibrary(file) && isWanted(file))
    .sort((one, other) => (one.fileName < other.fileName ? -1 : 1))
    .flatMap((file) => recordsIn(model, file));
}

/** The records in the program's own source, in an order that does not depend on which file is linted first. */
export const sourceRecordsOf = memo((model: Model) => recordsWhere(model, (file) => !file.isDeclarationFile));

const allRecordsOf = memo((model: Model) => [
  ...sourceRecordsOf(model),
  ...recordsWhere(model, (file) => file.isDeclarationFile),
]);

// Asking for an expression's type is what costs, so rules first look its names up here.

/** Every key under which some record keeps or shows a field. */
export const fieldNamesOf = memo(
  (model: Model): ReadonlySet<string | undefined> =>
    new Set(
      allRecordsOf(model).flatMap((record) => storageOf(record).fields.flatMap(({ name, path }) => [name, ...path])),
    ),
);

/** The name of every record's every copy method. */
export const copyMethodNamesOf = memo(
  (model: Model): ReadonlySet<string> =>
    new Set(allRecordsOf(model).flatMap((record) => copyMethodsOf(record).map(({ name }) => name))),
);

/** The libraries with copy methods that the program holds. */
export const librariesOf = memo(({ program }: Model): readonly Library[] => {
  const declarations = program.getSourceFiles().filter(({ isDeclarationFile }) => isDeclarationFile);
  const has = (marker: string): boolean => declarations.some((file) => markersOf(file).includes(marker));
  return MARKERS.flatMap(([library, marker]) => (has(marker) ? library : []));
});

/** A word that each library's declarations are sure to have. A false match costs time and nothing else. */
const MARKERS = [
  ["runtime", "tryCopy"],
  ["immutable", "wasAltered"],
  ["dataclass", "keyof Data"],
] as const;
const markersOf = memo(({ text }: ts.SourceFile): readonly string[] =>
  MARKERS.flatMap(([, word]) => (text.includes(word) ? word : [])),
);
