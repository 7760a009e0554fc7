// Fields that an equality method, or a hash that stands in for one, never looks at.

import ts from "typescript";
import { type Field, typeOfField } from "../../classes/fields.js";
import { holdsCollaborator, isBookkeeping } from "../../classes/methods/bookkeeping.js";
import { type Comparing, comparingBy } from "../../classes/methods/comparisons.js";
import { copyingBy, fieldSetByName } from "../../classes/methods/copies.js";
import { constructorInputsOf, isInherited, isNamed, isOpenField, settersOf } from "../../classes/methods/entrances.js";
import { isOwnMethod, type Method, methodsOf } from "../../classes/methods/roles.js";
import { memo } from "../../syntax/collections.js";
import { IDENTITY_FIELD } from "../../syntax/names/classes.js";
import { CHANGED_COPY, WITHER } from "../../syntax/names/methods.js";
import { dataTypeDeclaredBy } from "../../types/data-type.js";
import { isCallable } from "../../types/types.js";

export interface Omission {
  readonly field: Field;
  /** The hash that reads the field, or the copy method that changes it. */
  readonly witness: Method | undefined;
}

const changes = (method: Method, field: Field): boolean => {
  const use = copyingBy(method)?.uses.get(field);
  return use?.kind === "changes" && (!WITHER.test(method.name) || fieldSetByName(method) === field || use.isWhole);
};

function witnessFor({ owner, role }: Method, field: Field): Method | undefined {
  if (role === "hash") return undefined;
  return (
    methodsOf(owner, "hash").find((hash) => comparingBy(hash)?.read.includes(field)) ??
    methodsOf(owner, "copy").find((copy) => CHANGED_COPY.test(copy.name) && changes(copy, field))
  );
}

/** The fields that hold what a caller gave, and that nothing which the method reads is made from. */
const inputsLeftOutBy = memo(({ method: { owner }, ignored = [], read }: Comparing): readonly Field[] => {
  // One that reads nothing is a stub or a test of identity, and one that reads an id belongs to an entity.
  const isByOwnId = read.length === 1 && read.every((field) => isNamed(field, `${owner.name}Id`));
  if (read.length === 0 || isByOwnId || read.some(({ name }) => IDENTITY_FIELD.test(name))) return [];
  const isInput = (field: Field): boolean => {
    if (owner.classes.length === 0) return true;
    const input = constructorInputsOf(owner).get(field);
    return input ? !input.feeds.some((fed) => read.includes(fed)) : settersOf(owner).has(field) || isOpenField(field);
  };
  return ignored.filter(
    (field) => isInput(field) && !isBookkeeping(owner, field) && !isCallable(typeOfField(owner, field)),
  );
});

/** What an ancestor's or another method that this one calls leaves out is that method's to report. */
function leftOutWithin({ method, run }: Comparing): Field[] {
  const { model, classes } = method.owner;
  return classes
    .flatMap((node) => methodsOf(dataTypeDeclaredBy(model, node), method.role))
    .filter((other) => other.fn !== method.fn && run.machine.followed.has(other.fn) && isOwnMethod(other))
    .flatMap((other) => {
      const comparing = comparingBy(other);
      return comparing ? inputsLeftOutBy(comparing) : [];
    });
}

/** With no witness, a field is expected if it is data that a caller gives, in a method that is about the whole value. */
function isExpectedIn({ method: { owner, role, fn }, read, ignored = [] }: Comparing, field: Field): boolean {
  const isAboutAPart = (role === "hash" || !ts.isClassElement(fn)) && read.length < Math.max(2, ignored.length);
  if (isAboutAPart || holdsCollaborator(owner, field)) return false;
  if (owner.classes.length === 0) return true;
  const isSettled = isInherited(owner, field) && !read.some((other) => isInherited(owner, other));
  return !isSettled && (constructorInputsOf(owner).has(field) || settersOf(owner).has(field));
}

export function omissionsIn(comparing: Comparing): Omission[] {
  const { method } = comparing;
  const { owner } = method;
  if (method.role === "hash" && methodsOf(owner, "equality").length > 0) return [];
  const inner = leftOutWithin(comparing);
  return inputsLeftOutBy(comparing)
    .filter((field) => !inner.some(({ declaration }) => declaration === field.declaration))
    .map((field) => ({ field, witness: witnessFor(method, field) }))
    .filter(({ field, witness }) => witness ?? isExpectedIn(comparing, field));
}
