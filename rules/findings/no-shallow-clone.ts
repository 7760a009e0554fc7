import type ts from "typescript";
import { type Field, typeOfField } from "../classes/fields.js";
import { isBookkeeping } from "../classes/methods/bookkeeping.js";
import { type Copying, copyingBy } from "../classes/methods/copies.js";
import { changerOf } from "../classes/methods/in-place.js";
import { methodsIn, methodsOf } from "../classes/methods/roles.js";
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
  /** The method that changes it. */
  readonly changer: ts.ClassElement;
}

export function sharedPartsIn(model: Model, file: ts.SourceFile): SharedPart[] {
  const clones = methodsIn(model, file, "copy").filter(({ name }) => !WITHER.test(name) && !SHALLOW.test(name));
  const parts = clones.flatMap((method) => {
    const copying = copyingBy(method);
    const { owner, fn } = method;
    return [...(copying?.uses ?? [])].flatMap(([field, use]) => {
      const read = use.kind === "carries" ? use.sharedAt : undefined;
      if (
        !copying ||
        !read ||
        !alternativesOf(model, typeOfField(owner, field)).some((type) => isObject(type) || isUnknown(type))
      )
        return [];
      // What another copy method reads is reported there.
      const isElsewhere =
        !contains(fn, read) &&
        owner.classes.some((node) =>
          methodsOf(dataTypeDeclaredBy(model, node), "copy").some((other) => contains(other.fn, read)),
        );
      const changer = isElsewhere || isBookkeeping(owner, field) ? undefined : changerOf(owner, field);
      return changer ? { copying, field, changer, node: read.getSourceFile() === file ? read : method.key } : [];
    });
  });
  return parts.filter(
    (part) => parts.find(({ node, field }) => node === part.node && field.name === part.field.name) === part,
  );
}
