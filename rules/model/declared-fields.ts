import ts from "typescript";
import { inSamePackage } from "../program/packages.js";
import { groupBy, memo } from "../syntax/collections.js";
import { functionReturning, hasModifier, hasTag, isHidden, isStatic } from "../syntax/declarations.js";
import { accessOn, callTaking, isAccess, isAssignment, isTested, wrapped } from "../syntax/expressions.js";
import { spellings } from "../syntax/search.js";
import { isBrandKey } from "./brands.js";
import { recordsIn, sourceRecordsOf } from "./catalogue.js";
import { constructorOf } from "./constructor.js";
import type { DataType } from "./data-type.js";
import { factoriesOf, isPublic } from "./factories.js";
import { type Field, type Property, storageOf, typeOfField } from "./fields.js";
import { LIBRARIES } from "./libraries.js";
import type { Maker } from "./maker.js";
import type { Model } from "./model.js";
import { isReadonlyProperty, type MutablePart, mutablePartOf } from "./mutability.js";
import { isExemptField } from "./mutations.js";
import { builtInName, hasFlag } from "./types.js";
import { COPIED, FROZEN } from "./values.js";

/** A record's field, or the object that holds its fields, at the one place where it is declared. */
export interface DeclaredField {
  readonly record: DataType;
  readonly property: Property | Field;
  readonly declaration: ts.NamedDeclaration & { readonly name: ts.Node };
}

function declaredFieldsOf(record: DataType): DeclaredField[] {
  const { fields, bag } = storageOf(record);
  return [...(bag ? [bag] : []), ...fields].flatMap((property) => {
    const declaration = property.declaration as DeclaredField["declaration"] | undefined;
    const isOwn =
      declaration &&
      record.declaration &&
      ts.getNameOfDeclaration(declaration) &&
      inSamePackage(declaration, record.declaration);
    return isOwn && !ts.isGetAccessor(declaration) && !hasTag(declaration, "mutable")
      ? { record, property, declaration }
      : [];
  });
}

/** A field may be declared away from its record: in a `Props` type, a schema or an ancestor. */
const fieldsByFile = memo((model: Model) =>
  groupBy(sourceRecordsOf(model).flatMap(declaredFieldsOf), ({ declaration }) => declaration.getSourceFile()),
);

/** Each field that the file declares, once, as a field of its own class if that is a record. */
export function fieldsDeclaredIn(model: Model, file: ts.SourceFile): DeclaredField[] {
  const all = file.isDeclarationFile
    ? recordsIn(model, file).flatMap(declaredFieldsOf)
    : (fieldsByFile(model).get(file) ?? []);
  const here = all.filter(({ declaration }) => declaration.getSourceFile() === file);
  return [...groupBy(here, ({ declaration }) => declaration).values()].flatMap((uses) => {
    const isHome = ({ record, declaration }: DeclaredField): boolean =>
      !!ts.findAncestor(declaration, (node) => node === record.declaration);
    const field = uses.find(isHome) ?? uses.find(isWritable) ?? uses[0];
    return field && !isBrand(field) && !isExemptField(field.record, field.declaration) ? field : [];
  });
}

function isBrand({ record, property }: DeclaredField): boolean {
  const type = record.model.checker.getNonNullableType(typeOfField(record, property));
  return isBrandKey(property.symbol.name) || hasFlag(type, ts.TypeFlags.Never | ts.TypeFlags.Void);
}

export function isWritable({ record, property: { owner, symbol, path } }: DeclaredField): boolean {
  if (record.library && LIBRARIES[record.library].freezes) return false;
  if (isReadonlyProperty(record.model, owner, symbol)) return false;
  return path.length === 1 || !constructorOf(record).stored.get(path[0])?.steps.includes(FROZEN);
}

/** Whether a use of a collection hands the collection itself to other code. */
function escapes(model: Model, use: ts.Expression): boolean {
  const node = wrapped(use);
  const { parent } = node;
  const isWritten = isAssignment(parent) && parent.left === node;
  if (
    accessOn(node) ||
    isWritten ||
    isTested(node) ||
    ts.isSpreadElement(parent) ||
    ts.isSpreadAssignment(parent) ||
    ts.isForOfStatement(parent)
  )
    return false;
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) return false;
  // An argument is only lent.
  if (callTaking(node)) return false;
  const declared = functionReturning(node)?.type;
  const result = declared && builtInName(model, model.checker.getTypeFromTypeNode(declared));
  return !/^(?:Readonly|Iterable)/.test(result ?? "");
}

/** A hidden collection that is copied on the way in, and never handed out, cannot be reached from outside. */
function isSealedIn({ record, property, declaration }: DeclaredField): boolean {
  const { model, classes } = record;
  const holder = property.path.length === 2 ? storageOf(record).bag?.declaration : declaration;
  if (!holder || !isHidden(holder)) return false;
  const constructor = constructorOf(record);
  const isShared = (steps: readonly string[] | undefined): boolean =>
    !!steps && !steps.includes(COPIED) && steps.every((step) => step.startsWith("("));
  const takesShared = ({ intakes }: Maker): boolean => isShared(intakes.get(property as Field)?.steps);
  if (takesShared(constructor) && (!constructor.isHidden || factoriesOf(record).filter(isPublic).some(takesShared)))
    return false;
  const uses = classes
    .flatMap((owner) => spellings(owner, property.symbol.name))
    .map(({ parent }) => parent)
    .filter(isAccess);
  return !uses.some((use) => escapes(model, use));
}

export function mutablePartIn(field: DeclaredField, date: boolean): MutablePart | undefined {
  const { record, property, declaration } = field;
  if (property === storageOf(record).bag) return undefined; // Its members are fields, and have reports of their own.
  const part = mutablePartOf(record.model, typeOfField(record, property), declaration, date);
  return part && !isSealedIn(field) ? part : undefined;
}

/** The setters and writable index signatures that the record's own declaration has. */
export function writableMembersOf({
  declaration,
}: DataType): (ts.SetAccessorDeclaration | ts.IndexSignatureDeclaration)[] {
  if (!declaration) return [];
  const body = ts.isTypeAliasDeclaration(declaration) ? declaration.type : declaration;
  const members: readonly ts.Declaration[] = "members" in body ? (body.members as readonly ts.Declaration[]) : [];
  return members
    .filter((member) => ts.isSetAccessor(member) || ts.isIndexSignatureDeclaration(member))
    .filter(
      (member) => !isStatic(member) && !hasModifier(member, ts.ModifierFlags.Readonly) && !hasTag(member, "mutable"),
    );
}
