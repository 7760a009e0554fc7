import ts from "typescript";
import { memo } from "./collections.js";
import { nodesOf } from "./search.js";

export type TypeDeclaration = ts.ClassLikeDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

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

export const typesDeclaredIn = memo((file: ts.SourceFile): readonly TypeDeclaration[] =>
  file.isDeclarationFile
    ? declaredIn(file.statements)
    : nodesOf(file, ClassDeclaration, ClassExpression, InterfaceDeclaration, TypeAliasDeclaration),
);
