import ts from "typescript";
import { constructorOf } from "../../classes/constructor.js";
import { isConstructionSetter } from "../../classes/field-writes.js";
import { type Field, type Property, storageOf, typeOfField } from "../../classes/fields.js";
import { Flow } from "../../classes/flow.js";
import { valueAt } from "../../classes/maker.js";
import { COPIED, FROZEN, isUnchanged } from "../../classes/values.js";
import { inSamePackage } from "../../program/packages.js";
import { recordsIn, sourceRecordsOf } from "../../records/catalogue.js";
import { makingsIn } from "../../records/makings.js";
import { isExemptField } from "../../records/records.js";
import { groupBy, memo } from "../../syntax/collections.js";
import { functionReturning, isHidden, isReadonly, isStatic } from "../../syntax/declarations.js";
import { accessOn, callTaking, isAccess, isAssignment, isTested, wrapped } from "../../syntax/expressions.js";
import { VIEW_TYPE } from "../../syntax/names/language.js";
import { spellings } from "../../syntax/search.js";
import { isBrandKey } from "../../types/brands.js";
import type { DataType } from "../../types/data-type.js";
import { LIBRARIES } from "../../types/libraries.js";
import type { Model } from "../../types/model.js";
import { referencesTo } from "../../types/symbols.js";
import { hasTag } from "../../types/tags.js";
import { builtInName, hasFlag, isReadonlyProperty } from "../../types/types.js";
import { type MutablePart, mutablePartOf } from "./mutable-parts.js";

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
    return isOwn && !ts.isGetAccessor(declaration) && !hasTag(record.model, declaration, "mutable")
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
  const type = typeOfField(record, property);
  return (
    isBrandKey(property.symbol.name) || hasFlag(type, ts.TypeFlags.Never | ts.TypeFlags.Void | ts.TypeFlags.Undefined)
  );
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
  if (ts.isVariableDeclaration(parent)) {
    const aliases = ts.isIdentifier(parent.name) ? referencesTo(model, parent.name) : [];
    return aliases.some((alias) => alias.pos >= parent.end && escapes(model, alias));
  }
  // An argument is only lent.
  if (callTaking(node)) return false;
  const declared = functionReturning(node)?.type;
  const result = declared && builtInName(model, model.checker.getTypeFromTypeNode(declared));
  return !VIEW_TYPE.test(result ?? "");
}

/** Whether some way into the class stores a collection that the caller keeps hold of. */
function takesShared(record: DataType, field: Property): boolean {
  const constructor = constructorOf(record);
  const isShared = (steps: readonly string[]): boolean => isUnchanged(steps) && !steps.includes(COPIED);
  const intake = [...constructor.intakes].find(([taken]) => taken === field)?.[1];
  if (!intake || !isShared(intake.steps)) return false;
  if (!constructor.isHidden || !record.declaration) return true;
  const given = makingsIn(record.model, record.declaration.getSourceFile())
    .filter(({ maker }) => maker === constructor)
    .map(({ call }) => valueAt(new Flow(record).argumentsOf(call), intake));
  return (
    given.length === 0 ||
    given.some(({ steps, inputs }) => isShared(steps) && inputs.some(({ root }) => root !== "this"))
  );
}

/** A hidden collection that is copied on the way in, and never handed out, cannot be reached from outside. */
function isSealedIn({ record, property, declaration }: DeclaredField): boolean {
  const holder = property.path.length === 2 ? storageOf(record).bag?.declaration : declaration;
  if (!holder || !isHidden(holder) || takesShared(record, property)) return false;
  const mentions = record.classes.flatMap((owner) => spellings(owner, property.symbol.name));
  return !mentions.some(
    (name) => isAccess(name.parent) && name.parent.expression !== name && escapes(record.model, name.parent),
  );
}

export function mutablePartIn(field: DeclaredField, date: boolean): MutablePart | undefined {
  const { record, property, declaration } = field;
  if (property === storageOf(record).bag) return undefined; // Its members are fields, and have reports of their own.
  const part = mutablePartOf(record.model, typeOfField(record, property), declaration, date);
  return part && !isSealedIn(field) ? part : undefined;
}

/** The setters and writable index signatures that the record's own declaration has. */
export function writableMembersOf(record: DataType): (ts.SetAccessorDeclaration | ts.IndexSignatureDeclaration)[] {
  const { declaration } = record;
  if (!declaration) return [];
  const body = ts.isTypeAliasDeclaration(declaration) ? declaration.type : declaration;
  const members: readonly ts.Declaration[] =
    ts.isClassLike(body) || ts.isInterfaceDeclaration(body) || ts.isTypeLiteralNode(body) ? body.members : [];
  return members
    .filter((member) => ts.isSetAccessor(member) || ts.isIndexSignatureDeclaration(member))
    .filter((member) => !isStatic(member) && !isReadonly(member) && !hasTag(record.model, member, "mutable"))
    .filter((member) => !isConstructionSetter(record, member));
}
