import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { mayHaveTags } from "../syntax/declarations.js";
import { nodesOf } from "../syntax/search.js";
import { type DataType, dataTypeDeclaredBy, isTaggedType, type TypeDeclaration } from "./data-type.js";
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

export const declarationsOf = memo((file: ts.SourceFile): readonly TypeDeclaration[] =>
  file.isDeclarationFile
    ? declaredIn(file.statements)
    : nodesOf(file, ClassDeclaration, ClassExpression, InterfaceDeclaration, TypeAliasDeclaration),
);

const usesTags = memo(({ program }: Model): boolean => program.getSourceFiles().some(mayHaveTags));

export function recordsIn(model: Model, file: ts.SourceFile): DataType[] {
  return declarationsOf(file)
    .filter((node) => ts.isClassLike(node) || (usesTags(model) && isTaggedType(model, node)))
    .map((node) => dataTypeDeclaredBy(model, node))
    .filter(isRecord);
}

/** The records in the program's own source, in an order that does not depend on which file is linted first. */
export const sourceRecordsOf = memo((model: Model): readonly DataType[] =>
  model.program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .sort((one, other) => (one.fileName < other.fileName ? -1 : 1))
    .flatMap((file) => recordsIn(model, file)),
);
