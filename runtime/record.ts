import { toCodec, write } from "./codecs.js";
import { createDecoder } from "./decoder.js";
import { equals, hash } from "./equality.js";
import { misuse } from "./error.js";
import { createFactory } from "./factory.js";
import { recordKind } from "./kinds.js";
import { printFields } from "./print.js";
import { throwing, toResult } from "./refusal.js";
import type { Codec, Constructor, Data, Parent } from "./types/internal.js";
import type { RecordClass, RecordOptions } from "./types/record.js";
import type { DecodeResult } from "./types/result.js";
import type { Outputs, Specs } from "./types/specs.js";

/** Defines a record: an immutable class whose every instance has been through its field specs and its invariant. */
export function record<Name extends string, S extends Specs, Base = unknown>(
  name: Name,
  specs: S,
  options?: RecordOptions<NoInfer<Outputs<S>>, Base>,
): RecordClass<Name, S, Base>;
export function record(name: string, specs: Specs, options: RecordOptions<Data, unknown> = {}): unknown {
  const names = Object.keys(specs);
  const codecs = names.map((key) => toCodec(specs[key], `${name}.${key}`));
  const trusted = names.find((_, index) => codecs[index]?.trusted);

  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- `Object` would lend the record its statics
  class Members extends ((options.base ?? class {}) as Parent) {
    static readonly fields = Object.freeze([...names]);
    get [recordKind](): string {
      return `record ${name}`;
    }
    get _tag(): string {
      return name;
    }
    copy(changes: unknown): unknown {
      return copy(this.constructor as Constructor, changes, false, this);
    }
    tryCopy(changes: unknown): DecodeResult<unknown> {
      return toResult(() => this.copy(changes));
    }
    equals(other: Data | undefined): boolean {
      return other?.constructor === this.constructor && names.every((key) => equals(this[key], other[key]));
    }
    hashCode(): number {
      return hash([name, ...names.map((key) => this[key])]);
    }
    override toString(): string {
      return `${name}(${printFields(this, names)})`;
    }
    toJSON(): Data {
      return Object.fromEntries(
        names
          .map((key, index) => [key, write(codecs[index] as Codec, this[key])] as const)
          .filter(([, value]) => value !== undefined),
      );
    }
  }

  const [Root, create, change, changeOne] = createFactory(Members, name, names, codecs, options);
  const copy = throwing(name, change);

  const prototype = Root.prototype as Data;
  for (const key of names) {
    const withOne = throwing(name, changeOne);
    const wither = `with${key.slice(0, 1).toUpperCase()}${key.slice(1)}`;
    if ((key in prototype && key !== "__proto__") || Object.hasOwn(prototype, wither) || wither in specs) {
      misuse(name, `the field ${key} clashes with a member`);
    }
    // Hides the inherited setter, so that assigning a field named `__proto__` stores data.
    Object.defineProperty(prototype, key, { writable: true });
    Object.defineProperty(prototype, wither, {
      value(this: Data, value: unknown) {
        return withOne(this.constructor as Constructor, value, false, this, key);
      },
    });
  }

  const staticsOf = (Class: Constructor): Data => {
    if (Class !== Root && Object.getPrototypeOf(Class) !== Root) misuse(name, "a record is final; use base or union");
    if (Object.hasOwn(Class, "of")) misuse(name, "of is final; use field, normalize or invariant");
    const of = throwing(name, (input: unknown) => create(Class, input));
    return {
      of,
      factory: () => of,
      ...createDecoder(name, {
        read: (value, parsing) =>
          parsing && trusted
            ? misuse(name, `cannot parse the trusted field ${trusted}`)
            : create(Class, value, parsing),
      }),
    };
  };

  // Only a getter learns which subclass was asked, and so can hand out a function that also works detached.
  let owner = Root;
  let statics = staticsOf(Root);
  for (const key in statics) {
    Object.defineProperty(Members, key, {
      get(this: Constructor) {
        if (owner !== this) [statics, owner] = [staticsOf(this), this];
        return statics[key];
      },
      set(value: unknown) {
        Object.defineProperty(this, key, { value });
      },
    });
  }
  return Object.defineProperty(Root, "name", { value: name });
}
