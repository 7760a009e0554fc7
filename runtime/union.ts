import { createDecoder, type Decoder } from "./decoder.js";
import { misuse } from "./error.js";
import { isArray, isObject, isRecord, kindOf } from "./kinds.js";
import { issue, mismatch, refuse } from "./refusal.js";
import type { Constructor, Data } from "./types/internal.js";
import type { AnyRecordClass, AnyUnion } from "./types/specs.js";
import type { Members, Union } from "./types/union.js";

type Member = Constructor & Decoder & { readonly fields: readonly string[]; of(input: object): Data };

/** How many untagged inputs are being tried, one inside the other. */
let openTrials = 0;

/** What each union made of each untagged input in the open trials. Without it, nesting would cost exponential time. */
const tried = new Map<unknown, Map<Data, Data[]>>();

/** The records that `input` gives under each member that accepts it. */
function fitsOf(members: readonly Member[], input: Data, parsing?: boolean): Data[] {
  const known = tried.get(members) ?? new Map<Data, Data[]>();
  tried.set(members, known);
  openTrials++;
  try {
    const fits =
      known.get(input) ??
      members.flatMap((member) => {
        try {
          return [member["~spec"].read(input, parsing) as Data];
        } catch (thrown) {
          if (isArray(thrown)) return [];
          throw thrown;
        }
      });
    known.set(input, fits);
    return fits;
  } finally {
    if (!--openTrials) tried.clear();
  }
}

/** A sealed family of records. An argument that is itself a union adds its members. */
export function union<Parts extends readonly (AnyRecordClass | AnyUnion)[]>(
  ...parts: Parts
): Union<Members<Parts[number]>>;
export function union(...parts: readonly unknown[]): unknown {
  const members = [...new Set(parts.flatMap((part) => (isObject(part) && part.members) || [part]))] as Member[];
  const byTag = new Map<unknown, Member>();
  for (const member of members) {
    const prototype = (member as Member | undefined)?.prototype as unknown;
    if (!isRecord(prototype)) misuse("union", `expected a record class, got ${kindOf(member)}`);
    if (byTag.has(prototype._tag)) misuse("union", `two members are the ${kindOf(prototype)}`);
    byTag.set(prototype._tag, member);
  }
  const name = [...byTag.keys()].join(" | ");

  const is = (value: unknown): value is Data => isRecord(value) && byTag.get(value._tag) === value.constructor;

  function read(value: unknown, parsing?: boolean): unknown {
    if (is(value)) return value;
    if (kindOf(value) !== "object") mismatch(name, value);
    // The only member needs no tag, and its issues say more than that it does not fit.
    const { _tag: tag = members.length === 1 ? name : undefined, ...fields } = value as Data;
    if (tag !== undefined) {
      const member =
        byTag.get(tag) ?? refuse([{ path: ["_tag"], message: `expected ${name}, got an unknown ${kindOf(tag)}` }]);
      return member["~spec"].read(fields, parsing);
    }
    const fits = fitsOf(members, value as Data, parsing);
    if (fits.length === 1) return fits[0];
    refuse(issue(`expected ${name}, got an object that fits ${fits.map(kindOf).join(" and ") || "none"}; add a _tag`));
  }

  const tagged = (value: unknown): unknown =>
    is(value) ? { _tag: value._tag, ...(value.toJSON as () => Data)() } : undefined;

  return Object.freeze({
    ...createDecoder(name, { read, write: tagged }),
    members: Object.freeze(members),
    values: members.some((member) => member.fields.length)
      ? undefined
      : Object.freeze(members.map((member) => member.of({}))),
    is,
    encode: (value: unknown) => tagged(value) ?? misuse("encode", `expected ${name}, got ${kindOf(value)}`),
  });
}
