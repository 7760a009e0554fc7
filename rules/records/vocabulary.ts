// Asking for an expression's type is what costs, so rules first look its names up here. A name that no record has
// needs no type, and a record is analysed only when one of its members' names is asked about.

import ts from "typescript";
import { copyMethodsOf } from "../classes/copy-methods.js";
import { fieldsOf, storageOf } from "../classes/fields.js";
import { groupBy, memo } from "../syntax/collections.js";
import { isReadonly, isStatic } from "../syntax/declarations.js";
import { nameOf } from "../syntax/expressions.js";
import { typesDeclaredIn } from "../syntax/type-declarations.js";
import { type DataType, dataTypeDeclaredBy, membersOf } from "../types/data-type.js";
import { LIBRARIES } from "../types/libraries.js";
import type { Model } from "../types/model.js";
import { isReadonlyProperty } from "../types/types.js";
import { sourceRecordsOf } from "./catalogue.js";
import { isExtensible, isRecord } from "./records.js";

const classMembersIn = memo((file: ts.SourceFile) =>
  typesDeclaredIn(file)
    .filter(ts.isClassLike)
    .flatMap(({ members }) => members),
);

const filesOf = ({ program }: Model): ts.SourceFile[] =>
  program.getSourceFiles().filter((file) => !program.isSourceFileDefaultLibrary(file));

/** The members of the classes in `.d.ts` files, by name. */
const declaredMembersOf = memo((model: Model) =>
  groupBy(
    filesOf(model).flatMap((file) => (file.isDeclarationFile ? classMembersIn(file) : [])),
    ({ name }) => nameOf(name),
  ),
);

/** The source records, by the name of each property that they have or keep in `props`. */
const recordsByKeyOf = memo((model: Model) => {
  const entries = sourceRecordsOf(model).flatMap((record) =>
    [...record.type.getProperties(), ...fieldsOf(record).map(({ symbol }) => symbol)].map(({ name }) => ({
      name,
      record,
    })),
  );
  return groupBy(entries, ({ name }) => name);
});

/** Whether some record has the name among `namesOf`. `mayBeOne` rules a `.d.ts` member out by its syntax. */
function vocabulary(
  namesOf: (record: DataType) => readonly string[],
  mayBeOne: (member: ts.ClassElement) => boolean,
): (model: Model, name: string | undefined) => boolean {
  const answersOf = memo<Model, Map<string, boolean>>(() => new Map());
  function lookUp(model: Model, name: string): boolean {
    const isDeclared = (member: ts.ClassElement): boolean => {
      const owner =
        mayBeOne(member) && ts.isClassLike(member.parent) ? dataTypeDeclaredBy(model, member.parent) : undefined;
      // A base's member belongs to whatever extends it.
      return !!owner && isRecord(owner) && (isExtensible(owner) || namesOf(owner).includes(name));
    };
    const inSource = recordsByKeyOf(model).get(name) ?? [];
    return (
      inSource.some(({ record }) => namesOf(record).includes(name)) ||
      !!declaredMembersOf(model).get(name)?.some(isDeclared)
    );
  }
  return (model, name) => {
    if (name === undefined) return false;
    const answers = answersOf(model);
    const answer = answers.get(name) ?? lookUp(model, name);
    answers.set(name, answer);
    return answer;
  };
}

/** Whether some record keeps or shows a field under this key. */
export const isFieldName = vocabulary(
  (record) => fieldsOf(record).flatMap(({ name, path }) => [name, ...path]),
  (member) => !ts.isMethodDeclaration(member),
);

/** Whether the compiler lets some record's field be assigned under this key. */
export const isWritableFieldName = vocabulary(
  (record) => {
    const { fields, bag } = storageOf(record);
    const writable = [...fields, ...(bag ? [bag] : [])].filter(
      ({ owner, symbol }) => !isReadonlyProperty(record.model, owner, symbol),
    );
    const setters = membersOf(record).filter(ts.isSetAccessor);
    return [...writable.map(({ symbol }) => symbol.name), ...setters.flatMap(({ name }) => nameOf(name) ?? [])];
  },
  (member) => !ts.isMethodDeclaration(member) && !isReadonly(member),
);

/** Whether some record has a copy method of this name. */
export const isCopyMethodName = vocabulary(
  (record) => copyMethodsOf(record).map(({ name }) => name),
  (member) =>
    ts.isMethodDeclaration(member) && !!member.type && (ts.isThisTypeNode(member.type) || !ts.isToken(member.type)),
);

const staticNamesOf = memo((model: Model): ReadonlySet<string | undefined> => {
  const statics = filesOf(model).flatMap(classMembersIn).filter(isStatic);
  const libraries = Object.values(LIBRARIES).flatMap(({ factory }) => factory ?? []);
  return new Set([...libraries, ...statics.flatMap(({ name }) => nameOf(name) ?? [])]);
});

/** Whether some class has a static member of this name, which may then be a factory. */
export const isStaticMethodName = (model: Model, name: string | undefined): boolean => staticNamesOf(model).has(name);
