import ts from "typescript";
import { groupBy, memo } from "../syntax/collections.js";
import { isStatic } from "../syntax/declarations.js";
import { nameOf } from "../syntax/expressions.js";
import { nodesOf } from "../syntax/search.js";
import { copyMethodsOf } from "./copy-methods.js";
import { type DataType, dataTypeDeclaredBy, isTaggedType, type TypeDeclaration } from "./data-type.js";
import { fieldsOf } from "./fields.js";
import { LIBRARIES, type Library } from "./libraries.js";
import type { Model } from "./model.js";
import { isExtensible, isRecord } from "./records.js";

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

/** The records in the program's own source, in an order that does not depend on which file is linted first. */
export const sourceRecordsOf = memo((model: Model): readonly DataType[] =>
  model.program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .sort((one, other) => (one.fileName < other.fileName ? -1 : 1))
    .flatMap((file) => recordsIn(model, file)),
);

// Asking for an expression's type is what costs, so rules first look its names up here. A class in a `.d.ts` is
// analysed only when one of its members' names is asked about.

const classMembersIn = memo((file: ts.SourceFile) =>
  declarationsOf(file)
    .filter(ts.isClassLike)
    .flatMap(({ members }) => members),
);

const declaredMembersOf = memo(({ program }: Model) =>
  groupBy(
    program
      .getSourceFiles()
      .flatMap((file) =>
        file.isDeclarationFile && !program.isSourceFileDefaultLibrary(file) ? classMembersIn(file) : [],
      ),
    ({ name }) => nameOf(name),
  ),
);

/** A question about a name, answered from the source records' names and then from the declared classes that have it. */
function vocabulary(
  namesOf: (record: DataType) => readonly string[],
  mayBeOne: (member: ts.ClassElement) => boolean,
): (model: Model, name: string | undefined) => boolean {
  const answersOf = memo(
    (model: Model) =>
      new Map(
        sourceRecordsOf(model)
          .flatMap(namesOf)
          .map((name) => [name, true]),
      ),
  );
  return (model, name) => {
    if (name === undefined) return false;
    const answers = answersOf(model);
    const isDeclared = (member: ts.ClassElement): boolean => {
      const owner =
        mayBeOne(member) && ts.isClassLike(member.parent) ? dataTypeDeclaredBy(model, member.parent) : undefined;
      // A base's member belongs to whatever extends it.
      return !!owner && isRecord(owner) && (isExtensible(owner) || namesOf(owner).includes(name));
    };
    const answer = answers.get(name) ?? declaredMembersOf(model).get(name)?.some(isDeclared) ?? false;
    answers.set(name, answer);
    return answer;
  };
}

/** Whether some record keeps or shows a field under this key. */
export const isFieldName = vocabulary(
  (record) => fieldsOf(record).flatMap(({ name, path }) => [name, ...path]),
  (member) => !ts.isMethodDeclaration(member),
);

/** Whether some record has a copy method of this name. */
export const isCopyMethodName = vocabulary(
  (record) => copyMethodsOf(record).map(({ name }) => name),
  (member) =>
    ts.isMethodDeclaration(member) && !!member.type && (ts.isThisTypeNode(member.type) || !ts.isToken(member.type)),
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

const staticNamesOf = memo(({ program }: Model): ReadonlySet<string | undefined> => {
  const members = program
    .getSourceFiles()
    .flatMap((file) => (program.isSourceFileDefaultLibrary(file) ? [] : classMembersIn(file)));
  const libraries = Object.values(LIBRARIES).flatMap(({ factory }) => factory ?? []);
  return new Set([...libraries, ...members.filter(isStatic).flatMap(({ name }) => nameOf(name) ?? [])]);
});

/** Whether some class has a static member of this name, which may then be a factory. */
export const isStaticMethodName = (model: Model, name: string | undefined): boolean => staticNamesOf(model).has(name);
