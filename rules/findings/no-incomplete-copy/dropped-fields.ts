// Fields that a class's own copy method leaves behind.

import type { Field } from "../../classes/fields.js";
import { isBookkeeping } from "../../classes/methods/bookkeeping.js";
import { type Copying, copyingBy, type CopyUse, fieldSetByName } from "../../classes/methods/copies.js";
import { isNamed } from "../../classes/methods/entrances.js";
import { isOwnMethod, methodsOf } from "../../classes/methods/roles.js";
import { memo } from "../../syntax/collections.js";
import { CLONER, DENYING, DROPPING, DUPLICATE, PATCHER } from "../../syntax/names/methods.js";
import { dataTypeDeclaredBy } from "../../types/data-type.js";
import { type Evidence, evidenceFor } from "./evidence.js";

/** An optional change that has nothing to fall back on, beside others that have, is lost when it is not given. */
function isLeftToChance({ method, uses }: Copying, use: CopyUse): boolean {
  const fallsBack = (other: CopyUse): boolean => other.kind === "changes" && other.keepsOriginal;
  return (
    PATCHER.test(method.name) &&
    use.kind === "changes" &&
    use.isOptional &&
    !fallsBack(use) &&
    [...uses.values()].some(fallsBack)
  );
}

const lostBy = memo((copying: Copying): ReadonlyMap<Field, Evidence> => {
  const { method, uses } = copying;
  const kinds = [...uses.values()].map(({ kind }) => kind);
  // A method that takes nothing from the original makes something new.
  const promisesCopy = CLONER.test(method.name) && !DUPLICATE.test(method.name);
  if (!kinds.includes("carries") && !kinds.includes("changes") && !promisesCopy) return new Map();
  const named = (DROPPING.exec(method.name) ?? DENYING.exec(method.name))?.[1];
  return new Map(
    [...uses].flatMap(([field, use]) => {
      if (use.kind !== "ignores" && !isLeftToChance(copying, use)) return [];
      const evidence = evidenceFor(copying, field);
      const isMeant = (named !== undefined && isNamed(field, named)) || field === fieldSetByName(method);
      return evidence && !isMeant && !isBookkeeping(method.owner, field) ? [[field, evidence] as const] : [];
    }),
  );
});

/** The other copy methods that one runs or overrides, each as a method of the class that declares it. */
function copiesBehind({ method, run }: Copying): Copying[] {
  const { model, classes } = method.owner;
  return classes
    .flatMap((node) => methodsOf(dataTypeDeclaredBy(model, node), "copy"))
    .filter(({ fn, name }) => fn !== method.fn && (run.machine.followed.has(fn) || name === method.name))
    .flatMap((other) => (isOwnMethod(other) ? (copyingBy(other) ?? []) : []));
}

/** A field that is lost in a method which this one calls or overrides is that method's to report. */
export function fieldsDroppedBy(copying: Copying): (readonly [Field, Evidence])[] {
  const inner = copiesBehind(copying).flatMap((other) => [...lostBy(other).keys()]);
  return [...lostBy(copying)].filter(([field]) => !inner.some(({ declaration }) => declaration === field.declaration));
}
