import ts from "typescript";
import { groupBy, memo, memoPair } from "../../syntax/collections.js";
import { calleeName, type Invocation, nameOf, unwrap, wrapped } from "../../syntax/expressions.js";
import { nodesOf } from "../../syntax/search.js";
import type { Model } from "../../types/model.js";
import { unalias } from "../../types/symbols.js";

export const ownFilesOf = ({ program }: Model): ts.SourceFile[] =>
  program.getSourceFiles().filter((file) => !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file));

const callsByName = memo((model: Model) =>
  groupBy(
    ownFilesOf(model).flatMap((file) => nodesOf(file, ts.SyntaxKind.CallExpression, ts.SyntaxKind.NewExpression)),
    calleeName,
  ),
);

/** The calls in the program that go to a function by its own name. */
export const callersOf = memoPair((model: Model, fn: ts.SignatureDeclaration): readonly Invocation[] => {
  const holder = ts.isConstructorDeclaration(fn) ? fn.parent : ts.isExpression(fn) ? wrapped(fn).parent : fn;
  const name = nameOf(ts.getNameOfDeclaration(holder as ts.Declaration));
  return (name === undefined ? [] : (callsByName(model).get(name) ?? [])).filter((call) => {
    const symbol = model.checker.getSymbolAtLocation(unwrap(call.expression));
    return symbol && unalias(model, symbol).declarations?.some((declaration) => declaration === holder);
  });
});
