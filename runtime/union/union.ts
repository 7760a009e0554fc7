import { createDecoder } from "../decoder.js";
import { misuse } from "../error.js";
import { issue, mismatch, refuse } from "../refusal.js";
import type { Constructor, Data, Outside, RecordConverter } from "../types/internal.js";
import type { AnyRecordClass, AnyUnion } from "../types/specs.js";
import type { Members, Union } from "../types/union.js";
import { toJson } from "../values/json.js";
import { isObject, isRecord, kindOf } from "../values/kinds.js";
import { discriminatorOf } from "./discriminator.js";
import { fitsOf } from "./trials.js";

type Member = Constructor & { readonly "~spec": RecordConverter; of(input: object): Data };

/** A sealed family of records. An argument that is itself a union adds its members. */
export function union<Parts extends readonly (AnyRecordClass | AnyUnion)[]>(
  ...parts: Parts
): Union<Members<Parts[number]>>;
export function union(...parts: readonly unknown[]): unknown {
  const members = [...new Set(parts.flatMap((part) => (isObject(part) && part.members) || [part]))] as Member[];
  const byTag = new Map<unknown, RecordConverter>();
  const byClass = new Map<unknown, RecordConverter>();
  for (const member of members) {
    const prototype = (member as Member | undefined)?.prototype as unknown;
    if (!isRecord(prototype)) misuse("union", `expected a record class, got ${kindOf(member)}`);
    if (byTag.has(prototype._tag)) misuse("union", `two members are the ${kindOf(prototype)}`);
    byTag.set(prototype._tag, member["~spec"]);
    byClass.set(member, member["~spec"]);
  }
  const name = [...byTag.keys()].join(" | ");
  const converters = [...byTag.values()];
  const fields = converters.flatMap((converter) => converter.fields);
  const discriminate = discriminatorOf(converters);
  if (!discriminate && fields.some(({ key }) => key === "_tag")) misuse("union", "a member's field has the key _tag");

  /** The member whose prototype the value has. */
  const memberOf = (value: unknown): RecordConverter | undefined =>
    isObject(value) ? byClass.get(value.constructor) : undefined;

  function read(value: unknown, outside?: Outside): unknown {
    if ((value as Data | undefined)?.constructor !== Object) {
      const own = memberOf(value);
      if (own) return own.made(value as Data) ? value : own.read(value, outside);
      if (kindOf(value) !== "object") mismatch(name, value);
    }
    const input = value as Data;
    if (discriminate) return discriminate(input, outside).read(input, outside);

    // The only member needs no tag, and its issues say more than that it does not fit.
    const { _tag: tag = members.length === 1 ? name : undefined } = input;
    if (tag !== undefined) {
      const member = byTag.get(tag) ?? refuse(issue(`expected ${name}, got an unknown ${kindOf(tag)}`, "_tag"));
      return member.read(input, outside);
    }
    const fits = fitsOf(converters, input, outside);
    if (fits.length === 1) return fits[0];
    refuse(issue(`expected ${name}, got an object that fits ${fits.map(kindOf).join(" and ") || "none"}; add a _tag`));
  }

  function write(value: unknown): unknown {
    const written = toJson(value);
    return discriminate || !memberOf(value) ? written : { _tag: (value as Data)._tag, ...(written as Data) };
  }

  return Object.freeze({
    ...createDecoder(name, { read, write }),
    members: Object.freeze(members),
    values: fields.length ? undefined : Object.freeze(members.map((member) => member.of({}))),
    is: (value: unknown) => memberOf(value)?.made(value as Data) ?? false,
    encode: (value: unknown) =>
      memberOf(value) ? write(value) : misuse("encode", `expected ${name}, got ${kindOf(value)}`),
  });
}
