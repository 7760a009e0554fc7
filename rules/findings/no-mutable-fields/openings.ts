// The one way, if there is any, in which a field lets its record be changed.

import ts from "typescript";
import { isConstruction } from "../../classes/construction-writes.js";
import { laterWritesOf } from "../../classes/field-writes.js";
import { type Field, fieldsOf, storageOf, typeOfField } from "../../classes/fields.js";
import { freezingOfContents } from "../../classes/freezing.js";
import { recognitionOf } from "../../records/records.js";
import { hasModifier, isHidden } from "../../syntax/declarations.js";
import { calleeName } from "../../syntax/expressions.js";
import { FIELD_BAG } from "../../syntax/names/classes.js";
import { contains, findAll } from "../../syntax/search.js";
import { isTestFile } from "../../syntax/tests.js";
import { type DataType, isA } from "../../types/data-type.js";
import { constantValue } from "../../types/symbols.js";
import { isGenerated } from "../../types/tags.js";
import { propertyType } from "../../types/types.js";
import { mutationsIn } from "../no-record-mutation.js";
import { type DeclaredField, isWritable } from "./declared-fields.js";
import { type MutablePart, mutablePartOf } from "./mutable-parts.js";
import { isOutOfReach, isSealedIn } from "./sealed-collections.js";

export interface MutabilityOptions {
  readonly assigned: boolean;
  readonly date: boolean;
  readonly sharedTypes: boolean;
  readonly tests: boolean;
}

export interface Opening {
  /** The field itself can be assigned. */
  readonly isWritable: boolean;
  readonly part: MutablePart | undefined;
}

/**
 * Whether code assigns the field, so that `readonly` would not compile. Each such write is either construction or
 * reported where it is. In a tagged record a field that is really changed is still held against its declaration.
 */
function isAssigned({ record, property, declaration }: DeclaredField): boolean {
  const writes = laterWritesOf(record.model, declaration);
  if (writes.length === 0 || recognitionOf(record) !== "tag") return writes.length > 0;
  const key = property.symbol.name;
  return (
    isHidden(declaration) &&
    writes.every(({ target, node }) =>
      isConstruction(record, { instance: target.expression, key, isInside: false, node }),
    )
  );
}

/** Whether `no-record-mutation` reports a change to the field or to what it holds. */
function isChanged({ record, property }: DeclaredField): boolean {
  const { model } = record;
  const names = [property.symbol.name, ...("name" in property ? [property.name] : [])];
  return model.program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && names.some((name) => file.text.includes(name)))
    .flatMap((file) => mutationsIn(model, file))
    .some(
      (mutation) =>
        isA(mutation.record, record) && mutation.path.some((key) => key !== undefined && names.includes(key)),
    );
}

/** An author who chose our tag or runtime wants immutability all the way down. */
const isChosen = (record: DataType): boolean => record.library === "runtime" || recognitionOf(record) === "tag";

/** Whether a type's declaration is the record's own business, so that `readonly` there binds no other code. */
function isAtHand({ record, declaration: home }: DeclaredField, declaration: ts.Declaration): boolean {
  const file = declaration.getSourceFile();
  const isBeside = file === home.getSourceFile() || file === record.declaration?.getSourceFile();
  if (isChosen(record)) return isBeside || (!file.isDeclarationFile && !isGenerated(file));
  // A type that is inferred from a schema or a literal has no place for `readonly`.
  if (ts.isObjectLiteralExpression(declaration.parent) && !contains(home, declaration)) return false;
  const named = ts.findAncestor(
    declaration,
    (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
  );
  return isBeside && (!named || contains(named, home) || !hasModifier(named, ts.ModifierFlags.Export));
}

/** A member of some named type that a class happens to keep to itself, as it does its options. */
function isBorrowed({ record, property, declaration }: DeclaredField): boolean {
  const { bag } = storageOf(record);
  if (property.path.length === 1 || !bag?.declaration || recognitionOf(record) !== "shape") return false;
  return isHidden(bag.declaration) && !FIELD_BAG.test(bag.path[0]) && !ts.findAncestor(declaration, ts.isClassLike);
}

/** The runtime stores its own copy of a `Date`, whose setters throw, but in a trusted `field<T>()` or a derived field. */
function isLocked({ record: { library, model }, declaration }: DeclaredField): boolean {
  if (library !== "runtime" || !ts.isObjectLiteralElementLike(declaration)) return false;
  const spec = ts.isPropertyAssignment(declaration) ? constantValue(model, declaration.initializer) : declaration;
  return !findAll(spec, ts.isCallExpression).some(
    (call) => calleeName(call) === "field" && call.arguments.length === 0,
  );
}

/** Whether an interface that the class implements gives the field its type, so that a readonly one would not fit. */
function isDictated({ record: { model }, property, declaration }: DeclaredField): boolean {
  const { checker } = model;
  const owner = property.path.length === 1 ? ts.findAncestor(declaration, ts.isClassLike) : undefined;
  const clause = owner?.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
  const own = checker.getNonNullableType(checker.getTypeOfSymbol(property.symbol));
  return !!clause?.types.some((node) => {
    const wanted = propertyType(model, checker.getTypeAtLocation(node), property.symbol.name);
    return !!wanted && checker.getNonNullableType(wanted) === own;
  });
}

/** A field that repeats a member of `props`, where what they both hold is reported. */
function repeatsProp({ record, property }: DeclaredField): boolean {
  const isTwin = (other: Field): boolean =>
    other.path[1] === property.symbol.name &&
    FIELD_BAG.test(other.path[0]) &&
    !!other.declaration &&
    typeOfField(record, other) === typeOfField(record, property);
  return property.path.length === 1 && fieldsOf(record).some(isTwin);
}

function mutablePartIn(
  field: DeclaredField,
  { assigned, date, sharedTypes }: MutabilityOptions,
): MutablePart | undefined {
  const { record, property, declaration } = field;
  if (property === storageOf(record).bag) return undefined; // Its members are fields, and have reports of their own.
  const part = mutablePartOf(record.model, typeOfField(record, property), {
    home: declaration,
    freezing: freezingOfContents(record, property),
    date: date && !isLocked(field),
    enters: (inner) => sharedTypes || isAtHand(field, inner),
  });
  if (!part || (sharedTypes || isChosen(record) ? isSealedIn(field) : isOutOfReach(field))) return undefined;
  if (!sharedTypes && (repeatsProp(field) || (!isChosen(record) && isDictated(field)))) return undefined;
  return assigned || recognitionOf(record) === "tag" || !isChanged(field) ? part : undefined;
}

export function openingIn(field: DeclaredField, options: MutabilityOptions): Opening | undefined {
  if (!options.sharedTypes && (isGenerated(field.declaration.getSourceFile()) || isBorrowed(field))) return undefined;
  // A record that a test declares for itself is a stand-in, unless its author has tagged it.
  if (
    !options.tests &&
    !isChosen(field.record) &&
    isTestFile(field.declaration.getSourceFile(), field.record.model.cwd)
  )
    return undefined;
  const canAssign = isWritable(field) && (options.assigned || !isAssigned(field));
  const part = mutablePartIn(field, options);
  return canAssign || part ? { isWritable: canAssign, part } : undefined;
}
