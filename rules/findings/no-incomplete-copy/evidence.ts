// What shows that a field is a part of the value, so that a copy should have it.

import ts from "typescript";
import { laterWritesOf } from "../../classes/field-writes.js";
import type { Field } from "../../classes/fields.js";
import { holdsCollaborator, isBookkeeping } from "../../classes/methods/bookkeeping.js";
import { type Copying, copyingBy } from "../../classes/methods/copies.js";
import { constructorInputsOf, isInherited, isOpenField, settersOf } from "../../classes/methods/entrances.js";
import { changerOf } from "../../classes/methods/in-place.js";
import { methodsOf } from "../../classes/methods/roles.js";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, hasModifier, isHidden, isReadonly } from "../../syntax/declarations.js";
import { isAccess, isAssignment, isThis, nameOf, unwrap } from "../../syntax/expressions.js";
import { initialValueOf } from "../../syntax/javascript.js";
import { CLONER, COPY_HELPER, INTERNAL } from "../../syntax/names/methods.js";
import { findAll, spellings } from "../../syntax/search.js";
import { className, type DataType } from "../../types/data-type.js";

/** `public` is the weakest: any code can assign the field. `carrier` names another method that copies it. */
export type Evidence =
  { readonly kind: "constructor" | "setter" | "public" } | { readonly kind: "carried"; readonly carrier: string };

/** An ancestor's way to copy, or its helper for that, which reads the field. */
function carrierAbove({ method: { owner }, run }: Copying, field: Field): Evidence | undefined {
  const isRead = ({ parent }: ts.Node): boolean =>
    isAccess(parent) && !(isAssignment(parent.parent) && parent.parent.left === parent);
  return firstOf(owner.classes.slice(1), (node): Evidence | undefined => {
    const helper = node.members.find(
      (member) =>
        COPY_HELPER.test(nameOf(member.name) ?? "") &&
        !run.machine.followed.has(member) &&
        [field.name, field.symbol.name].some((name) => spellings(member, name).some(isRead)),
    );
    return helper && { kind: "carried", carrier: `${className(node)}.${nameOf(helper.name)}` };
  });
}

/** Whether the copy takes care of the state of the ancestor that declares the field. */
function copiesItsNeighbours({ method: { owner }, uses }: Copying, { declaration }: Field): boolean {
  const homeOf = (node: ts.Node | undefined): ts.Node | undefined => ts.findAncestor(node, ts.isClassLike);
  return [...uses].some(
    ([other, { kind }]) =>
      kind === "carries" &&
      homeOf(other.declaration) === homeOf(declaration) &&
      !constructorInputsOf(owner).has(other) &&
      !isBookkeeping(owner, other),
  );
}

function entranceOf(copying: Copying, field: Field): Evidence | undefined {
  const { owner } = copying.method;
  // `new this.constructor()` in an abstract class runs a subclass's constructor, which may supply the rest.
  const isAbstract = !!owner.classes[0] && hasModifier(owner.classes[0], ts.ModifierFlags.Abstract);
  if ((copying.fills || !isAbstract) && constructorInputsOf(owner).has(field)) return { kind: "constructor" };
  const setter = settersOf(owner).get(field);
  if (!setter && !isOpenField(field)) return undefined;
  if (!isInherited(owner, field)) return { kind: setter ? "setter" : "public" };
  if (setter && ts.isSetAccessor(setter)) return { kind: "setter" };
  // A base that a framework drives has state which no subclass's copy is meant to carry.
  const isExpected = isOpenField(field) && copiesItsNeighbours(copying, field);
  return carrierAbove(copying, field) ?? (isExpected ? { kind: "public" } : undefined);
}

/** What filling an instance must do is shown by a clone: by what it carries, or by what it leaves to the filler. */
function witnessFor(copying: Copying, field: Field): Evidence | undefined {
  const { owner, fn, name } = copying.method;
  if (field.declaration && isReadonly(field.declaration) && !changerOf(owner, field)) return undefined;
  const clone = methodsOf(owner, "copy")
    .flatMap((method) => (CLONER.test(method.name) ? (copyingBy(method) ?? []) : []))
    .find(({ fills }) => !fills);
  const use = clone?.uses.get(field)?.kind;
  if (clone?.run.machine.followed.has(fn)) {
    const evidence = use === "ignores" ? entranceOf(clone, field) : undefined;
    const isProperty = !!field.publicPath && !isInherited(owner, field);
    return evidence?.kind === "setter" && !isProperty ? { kind: "public" } : evidence;
  }
  if (clone && use === "carries") return { kind: "carried", carrier: clone.method.name };
  // An internal one is a hook, and whatever calls it does the rest.
  const evidence = clone || INTERNAL.test(name) ? undefined : entranceOf(copying, field);
  return evidence && (evidence.kind === "carried" ? evidence : { kind: "public" });
}

export const evidenceFor = (copying: Copying, field: Field): Evidence | undefined =>
  copying.fills ? witnessFor(copying, field) : entranceOf(copying, field);

/** Whether a public field is there for other code to set: it is not the class's own state, its tag or a collaborator. */
export function isSetting(owner: DataType, field: Field): boolean {
  const { declaration } = field;
  const inputs = constructorInputsOf(owner);
  if (!declaration || holdsCollaborator(owner, field)) return false;
  if (inputs.has(field) || settersOf(owner).has(field)) return true;
  if ([...inputs.values()].some(({ feeds }) => feeds.includes(field))) return false;
  const writes = laterWritesOf(owner.model, declaration);
  if (writes.length === 0) {
    const value = initialValueOf(declaration);
    return !value || !ts.isStringLiteral(unwrap(value)) || nameOf(unwrap(value)) === "";
  }
  return writes.some(({ target, node }) => {
    const fn = enclosingFunction(node);
    if (!fn || !isThis(unwrap(target.expression))) return true;
    const given = fn.parameters.map(({ name }) => nameOf(name));
    return (
      !isHidden(fn) && findAll(node, ts.isIdentifier).some(({ text, pos }) => pos >= target.end && given.includes(text))
    );
  });
}
