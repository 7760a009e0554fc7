import { toCodec, write } from "./codecs.js";
import { createDecoder, type Decoder } from "./decoder.js";
import { hash } from "./equality.js";
import { generatedLayout } from "./generated-layout.js";
import { createPool } from "./intern.js";
import { isObject, kindOf, recordName } from "./kinds.js";
import { loopingLayout } from "./looping-layout.js";
import { printFields } from "./print.js";
import { collect, issue, mismatch, refuse, toError, toResult } from "./refusal.js";
import { snapshot } from "./snapshot.js";
import type { Codec, Constructor, Data, Definition } from "./types/internal.js";
import type { RecordClass, RecordOptions } from "./types/record.js";
import type { Outputs, Specs } from "./types/specs.js";

type Statics = Decoder & {
  readonly Class: Constructor;
  readonly of: (input: unknown) => unknown;
  factory: () => unknown;
};

export function record<Name extends string, S extends Specs, Base = unknown>(
  name: Name,
  specs: S,
  options?: RecordOptions<NoInfer<Outputs<S>>, Base>,
): RecordClass<Name, S, Base>;
export function record(name: string, specs: Specs, options: RecordOptions<Data, unknown> = {}): unknown {
  const { normalize, invariant, intern, base = class {} } = options;
  const names = Object.keys(specs);
  const known = new Set(names);
  const codecs = names.map((key) => toCodec(specs[key], `${name}.${key}`));
  const pool = intern || !names.length ? createPool() : undefined;
  let pending: Data | undefined;

  function misuse(message: string): never {
    throw new TypeError(`${name}: ${message}`);
  }

  const definition: Definition = {
    names,
    codecs,
    base: base as Constructor,
    takeFields() {
      const fields = pending ?? misuse(`use ${name}.of(...) instead of new`);
      pending = undefined;
      return fields;
    },
    checkKeys(issues, input) {
      let index = 0;
      for (const key in input)
        if (key !== names[index++] && !known.has(key)) issues = collect(issues, key, issue("unknown field"));
      return issues;
    },
  };
  const {
    Class: Root,
    readAll,
    readChanges,
    identical,
    equal,
  } = generatedLayout(definition) ?? loopingLayout(definition);

  function asInput(value: unknown): Data {
    return (value as Data | undefined)?.constructor === Object || kindOf(value) === "object"
      ? (value as Data)
      : mismatch("object", value);
  }

  function build(Class: Constructor, fields: Data, current?: Data): Data {
    if (current && identical(fields, current)) return current;
    if (normalize) {
      const before = { ...fields };
      fields = { ...fields, ...normalize(fields) };
      for (const key of names) if (fields[key] !== before[key]) fields[key] = snapshot(fields[key]);
      if (current && identical(fields, current)) return current;
    }
    const verdict = invariant ? invariant(fields) : true;
    if (verdict !== true) refuse(issue(verdict || "breaks its invariant"));
    pending = fields;
    const instance = new Class();
    if (!identical(instance, fields)) misuse("the class overwrites a field; use normalize instead");
    Object.freeze(instance);
    return pool ? pool(instance) : instance;
  }

  function change(current: Data, changes: unknown): Data {
    return build(current.constructor as Constructor, readChanges(current, asInput(changes)), current);
  }

  function copy(current: Data, changes: unknown): Data {
    try {
      return change(current, changes);
    } catch (thrown) {
      throw toError(name, thrown);
    }
  }

  const bound = new WeakMap<Constructor, Statics>();
  function bind(Class: Constructor): Statics {
    if (Class !== Root && Object.getPrototypeOf(Class) !== Root)
      misuse("a record is final; use the base option or a union");
    if (Class !== Root && Object.hasOwn(Class, "of"))
      misuse("of cannot be overridden; use field(), normalize or invariant");
    const read = (value: unknown, parsing?: boolean): unknown => {
      const trusted = parsing && names.find((_, index) => codecs[index]?.trusted);
      if (trusted) misuse(`cannot parse the trusted field ${trusted}; give it a spec`);
      return value instanceof Class ? value : build(Class, readAll(asInput(value), parsing));
    };
    const of = (input: unknown): unknown => {
      try {
        return read(input);
      } catch (thrown) {
        throw toError(name, thrown);
      }
    };
    const statics = {
      Class,
      of,
      factory: () => of,
      ...createDecoder(name, {
        read,
        write: (value) => (value instanceof Class ? (value.toJSON as () => unknown)() : value),
      }),
    };
    bound.set(Class, statics);
    return statics;
  }
  let last: Statics | undefined;
  for (const key of ["of", "factory", "parse", "decode", "~standard", "~spec"] as const) {
    Object.defineProperty(Root, key, {
      get(this: Constructor) {
        if (last?.Class !== this) last = bound.get(this) ?? bind(this);
        return last[key];
      },
    });
  }
  const define = (target: unknown, key: PropertyKey, value: unknown): unknown =>
    Object.defineProperty(target, key, { value, writable: true });
  define(Root, "name", name);
  define(Root, "fields", Object.freeze([...names]));
  const members: Data & ThisType<Data> = {
    [recordName]: name,
    _tag: name,
    copy(changes: unknown) {
      return copy(this, changes);
    },
    tryCopy(changes: unknown) {
      return toResult(() => change(this, changes));
    },
    equals(other: unknown) {
      return isObject(other) && other.constructor === this.constructor && equal(this, other);
    },
    hashCode() {
      return hash([name, ...names.map((key) => this[key])]);
    },
    toString() {
      return `${name}(${printFields(this, names)})`;
    },
    toJSON() {
      return Object.fromEntries(
        names.flatMap((key, index) =>
          this[key] === undefined ? [] : [[key, write(codecs[index] as Codec, this[key])]],
        ),
      );
    },
  };
  const prototype = Root.prototype as Data;
  for (const key of Reflect.ownKeys(members)) define(prototype, key, members[key]);
  for (const key of names) {
    const wither = `with${key.charAt(0).toUpperCase()}${key.slice(1)}`;
    if ((key in prototype && key !== "__proto__") || Object.hasOwn(prototype, wither) || known.has(wither))
      misuse(`the field ${key} clashes with a member; rename it`);
    define(prototype, wither, function (this: Data, value: unknown) {
      return copy(this, { [key]: value });
    });
  }
  return Root;
}
