import type ts from "typescript";
import { type Field, fieldsOf } from "../classes/fields.js";
import { isClassLabel } from "../classes/methods/bookkeeping.js";
import { constructorInputsOf, isNamed, isOpenField, isTransient, settersOf } from "../classes/methods/entrances.js";
import { isOwnMethod, type Method, methodsIn } from "../classes/methods/roles.js";
import { type Reviving, revivingBy, roundTripsOf, type Writing, writingBy } from "../classes/methods/serialising.js";
import { memo } from "../syntax/collections.js";
import { type DataType, dataTypeDeclaredBy } from "../types/data-type.js";
import type { Model } from "../types/model.js";

/** A field that does not come back from its JSON. */
export type Mismatch = { readonly writing: Writing; readonly field: Field; readonly key: string } & (
  | { readonly kind: "unread" | "unwritten" | "readAmiss"; readonly reviving: Reviving; readonly other?: undefined }
  /** `other` is the field that is written under this one's key. */
  | { readonly kind: "writtenAmiss"; readonly reviving: Reviving; readonly other: Field }
  | { readonly kind: "leftOut"; readonly reviving?: undefined; readonly other?: undefined }
);

const canBeSet = (owner: DataType, field: Field): boolean =>
  constructorInputsOf(owner).has(field) || settersOf(owner).has(field) || isOpenField(field);

function mismatchOf(writing: Writing, reviving: Reviving, field: Field): Mismatch | undefined {
  const { owner } = writing.method;
  const soleField = (key: string): Field | undefined =>
    writing.keys.get(key)?.length === 1 ? writing.keys.get(key)?.[0] : undefined;
  const writtenUnder = [...writing.keys].flatMap(([key, fields]) => (fields.includes(field) ? key : []));
  const readFrom = reviving.fields.get(field);
  const shared = { writing, reviving, field };
  if (!readFrom) {
    const key = writtenUnder.find((one) => soleField(one) === field && isNamed(field, one.replaceAll(/[-_]/g, "")));
    const isRead = writtenUnder.some((one) => reviving.json.reads.has(one));
    return key !== undefined && !isRead && canBeSet(owner, field) ? { ...shared, kind: "unread", key } : undefined;
  }
  const [key] = readFrom;
  if (key === undefined || readFrom.some((one) => writtenUnder.includes(one))) return undefined;
  const other = readFrom.length === 1 ? soleField(key) : undefined;
  // A field that the constructor works out from another comes from that one's key.
  const isDerived = [...constructorInputsOf(owner).values()].some(
    (input) => input.field !== field && input.feeds.includes(field),
  );
  if (isDerived || !canBeSet(owner, field)) return undefined;
  if (other && isNamed(field, key)) return { ...shared, kind: "writtenAmiss", key, other };
  if (other && isNamed(other, key) && writtenUnder.length > 0) return { ...shared, kind: "readAmiss", key };
  const isAbsent = writing.isClosed && !readFrom.some((one) => writing.keys.has(one));
  return isAbsent && (writing.ignored.includes(field) || writtenUnder.length > 0)
    ? { ...shared, kind: "unwritten", key }
    : undefined;
}

/** The method that has to change. */
export const culpritOf = ({ kind, writing, reviving }: Mismatch): Method =>
  reviving && (kind === "unread" || kind === "readAmiss") ? reviving.method : writing.method;

/** Where they have no key in common, an envelope is put on or taken off between the two. */
const arePaired = ({ keys }: Writing, { json }: Reviving): boolean =>
  keys.size < 2 || [...json.reads].some((key) => keys.has(key));

const mismatchesOf = memo((owner: DataType): readonly Mismatch[] =>
  roundTripsOf(owner).flatMap(({ writer, reviver }) => {
    const [writing, reviving] = [writingBy(writer), revivingBy(reviver)];
    if (!writing || !reviving || !arePaired(writing, reviving)) return [];
    return fieldsOf(owner).flatMap((field) => {
      const mismatch = mismatchOf(writing, reviving, field);
      return mismatch && !isTransient(owner, field) && !isClassLabel(owner, field) ? mismatch : [];
    });
  }),
);

/** Constructor input that the writer's declared result has a key for. */
function leftOutBy(writer: Method): Mismatch[] {
  const { owner, fn } = writer;
  const { model } = owner;
  const writing = fn.type && writingBy(writer);
  if (!fn.type || !writing?.isClosed) return [];
  const keys = model.checker
    .getTypeFromTypeNode(fn.type)
    .getProperties()
    .map(({ name }) => name);
  return writing.ignored.flatMap((field) => {
    const key = keys.find((name) => isNamed(field, name) && !writing.keys.has(name));
    const input = key === undefined ? undefined : constructorInputsOf(owner).get(field);
    const isLost = !!input && input.feeds.every((fed) => writing.ignored.includes(fed)) && !isTransient(owner, field);
    return key !== undefined && isLost ? { kind: "leftOut" as const, writing, field, key } : [];
  });
}

export function mismatchesIn(model: Model, file: ts.SourceFile, everyField: boolean): Mismatch[] {
  const writers = methodsIn(model, file, "write");
  const owners = new Set([...writers, ...methodsIn(model, file, "revive")].map(({ owner }) => owner));
  const found = [...[...owners].flatMap(mismatchesOf), ...(everyField ? writers.flatMap(leftOutBy) : [])].filter(
    (mismatch) => {
      const { owner } = mismatch.writing.method;
      // What an ancestor's own pair of methods loses is reported there.
      const isInherited = owner.classes
        .slice(1)
        .some((node) =>
          mismatchesOf(dataTypeDeclaredBy(model, node)).some(
            ({ field }) => field.declaration === mismatch.field.declaration,
          ),
        );
      return isOwnMethod(culpritOf(mismatch)) && !isInherited;
    },
  );
  // `toJSON` may only call `toJS`, and one field gets one report.
  return found.filter((mismatch) => found.find(({ field }) => field === mismatch.field) === mismatch);
}
