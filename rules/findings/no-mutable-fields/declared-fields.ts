import ts from "typescript";
import { isConstructionSetter } from "../../classes/construction-writes.js";
import { type Field, type Property, storageOf, typeOfField } from "../../classes/fields.js";
import { isFrozenProperty } from "../../classes/freezing.js";
import { inSamePackage } from "../../program/packages.js";
import { recordsIn, sourceRecordsOf } from "../../records/catalogue.js";
import { isExemptField, recognitionOf } from "../../records/records.js";
import { groupBy, memo } from "../../syntax/collections.js";
import { hasModifier, isReadonly, isStatic } from "../../syntax/declarations.js";
import { isTypeChecked } from "../../syntax/javascript.js";
import { hasPhantomKey, isBrandProperty } from "../../types/brands.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { resolveValue } from "../../types/symbols.js";
import { hasTag } from "../../types/tags.js";
import { hasFlag, isReadonlyProperty } from "../../types/types.js";
import { hasOneValue } from "./mutable-parts.js";

/** A record's field, or the object that holds its fields, at the one place where it is declared. */
export interface DeclaredField {
  readonly record: DataType;
  readonly property: Property | Field;
  readonly declaration: ts.NamedDeclaration & { readonly name: ts.Node };
}

function declaredFieldsOf(record: DataType): DeclaredField[] {
  const { fields, bag, symbolKeyed } = storageOf(record);
  const options = record.model.program.getCompilerOptions();
  // Where no compiler would uphold a `@readonly`, it is asked only of those who have declared a record.
  if (
    record.declaration &&
    recognitionOf(record) === "shape" &&
    !isTypeChecked(record.declaration.getSourceFile(), options)
  )
    return [];
  return [...(bag ? [bag] : []), ...fields, ...symbolKeyed].flatMap((property) => {
    const declaration = property.declaration as DeclaredField["declaration"] | undefined;
    const isOwn = declaration?.name && record.declaration && inSamePackage(declaration, record.declaration);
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
    // An abstract class has no instances but its subclasses', which may all be frozen.
    const concrete = uses.filter(
      ({ record }) => !record.declaration || !hasModifier(record.declaration, ts.ModifierFlags.Abstract),
    );
    const isAlwaysFrozen =
      concrete.length > 0 && concrete.every(({ record, property }) => isFrozenProperty(record, property));
    const field = (isAlwaysFrozen ? concrete[0] : uses.find(isHome)) ?? uses.find(isWritable) ?? uses[0];
    return field && !isBrand(field) && !isProtocolMark(field) && !isExemptField(field.record, field.declaration)
      ? field
      : [];
  });
}

function isBrand({ record, property }: DeclaredField): boolean {
  const type = typeOfField(record, property);
  return (
    isBrandProperty(record.model, property.symbol) ||
    hasPhantomKey(record.model, property.symbol) ||
    hasFlag(type, ts.TypeFlags.Never | ts.TypeFlags.Void | ts.TypeFlags.Undefined)
  );
}

/** `[immerable] = true` or `[Symbol.toStringTag] = "Tide"` tells other code about the class, and is no data. */
function isProtocolMark({ record: { model }, declaration }: DeclaredField): boolean {
  if (!ts.isPropertyDeclaration(declaration) || !ts.isComputedPropertyName(declaration.name)) return false;
  const { name, initializer } = declaration;
  if (!initializer || !(ts.isLiteralExpression(initializer) || initializer.kind === ts.SyntaxKind.TrueKeyword))
    return false;
  const home = resolveValue(model, name.expression)?.valueDeclaration?.getSourceFile();
  return !home || home.isDeclarationFile;
}

/** Whether an assignment could compile, succeed, and store another value. */
export function isWritable({ record, property }: DeclaredField): boolean {
  const { owner, symbol } = property;
  if (isReadonlyProperty(record.model, owner, symbol) || isFrozenProperty(record, property)) return false;
  return !hasOneValue(record.model, symbol);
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
