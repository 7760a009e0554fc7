import type ts from "typescript";
import { type Field, typeOfField } from "../classes/fields.js";
import { isBookkeeping } from "../classes/methods/bookkeeping.js";
import { type Copying, copyingBy } from "../classes/methods/copies.js";
import { changeFromOutside, changerOf } from "../classes/methods/in-place.js";
import { methodsIn, methodsOf } from "../classes/methods/roles.js";
import { functionOf } from "../syntax/declarations.js";
import { SHALLOW, WITHER } from "../syntax/names/methods.js";
import { contains } from "../syntax/search.js";
import { dataTypeDeclaredBy } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { alternativesOf, isObject, isUnknown } from "../types/types.js";

/** Something that an original and its clone both hold, and that can be changed in place. */
export interface SharedPart {
  readonly copying: Copying;
  readonly field: Field;
  /** Where the clone reads it. */
  readonly node: ts.Node;
  /** The method of the class that changes it, or else a change that other code makes. */
  readonly changer: ts.Node;
}

/** What another copy method reads is reported there. */
function isInAnotherCopy({ method: { owner, fn } }: Copying, read: ts.Node): boolean {
  const copiesOf = (node: ts.ClassLikeDeclaration): ts.Node[] =>
    methodsOf(dataTypeDeclaredBy(owner.model, node), "copy").map((other) => other.fn);
  return !contains(fn, read) && owner.classes.flatMap(copiesOf).some((other) => contains(other, read));
}

function partsSharedBy(copying: Copying, anyChanger: boolean): SharedPart[] {
  const { owner, key, fn } = copying.method;
  const mayBeObject = (field: Field): boolean =>
    alternativesOf(owner.model, typeOfField(owner, field)).some((type) => isObject(type) || isUnknown(type));
  return [...copying.uses].flatMap(([field, use]) => {
    const read = use.kind === "carries" ? use.sharedAt : undefined;
    if (!read || !mayBeObject(field) || isInAnotherCopy(copying, read) || isBookkeeping(owner, field)) return [];
    const changer = changerOf(owner, field) ?? (anyChanger ? changeFromOutside(owner, field) : undefined);
    // A copy method that changes the part itself, as one that counts its sharers does, knows that it is shared.
    if (changer && functionOf(changer) === fn) return [];
    const node = read.getSourceFile() === key.getSourceFile() ? read : key;
    return changer ? { copying, field, changer, node } : [];
  });
}

export function sharedPartsIn(model: Model, file: ts.SourceFile, anyChanger: boolean): SharedPart[] {
  const parts = methodsIn(model, file, "copy")
    .filter(({ name }) => !WITHER.test(name) && !SHALLOW.test(name))
    .flatMap((method) => copyingBy(method) ?? [])
    .flatMap((copying) => partsSharedBy(copying, anyChanger));
  return parts.filter(
    (part) => parts.find(({ node, field }) => node === part.node && field.name === part.field.name) === part,
  );
}
