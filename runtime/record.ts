import { createDecoder } from "./decoder.js";
import { defineFields } from "./definition.js";
import { misuse } from "./error.js";
import { createFactory } from "./factory/factory.js";
import { throwing, toResult } from "./refusal.js";
import type { Constructor, Data, Factory, Field, Parent, RecordConverter } from "./types/internal.js";
import type { RecordClass, RecordOptions } from "./types/record.js";
import type { DecodeResult } from "./types/result.js";
import type { Outputs, Specs } from "./types/specs.js";
import { comparableOf, hash } from "./values/equality.js";
import { write } from "./values/json.js";
import { recordKind } from "./values/kinds.js";
import { printFields } from "./values/print.js";

/** Defines a record: an immutable class whose every instance has been through its field specs and its invariant. */
export function record<Name extends string, S extends Specs, Base = unknown, const Keys = unknown>(
  name: Name,
  specs: S,
  options?: RecordOptions<NoInfer<Outputs<S>>, Base, Keys>,
): RecordClass<Name, S, Base, Keys>;
export function record(name: string, specs: Specs, options: RecordOptions<Data, unknown> = {}): unknown {
  const definition = defineFields(name, specs, options.keys);
  const names = Object.keys(specs);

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
      return copy(this.constructor as Constructor, changes, undefined, this);
    }
    tryCopy(changes: unknown): DecodeResult<unknown> {
      return toResult(() => change(this.constructor as Constructor, changes, undefined, this));
    }
    hashCode(): number {
      return hash([name, ...definition.map((field) => comparableOf(field.converter, this[field.name]))]);
    }
    override toString(): string {
      return `${name}(${printFields(this, names)})`;
    }
    toJSON(): Data {
      const entries = definition.map((field) => [field.key, write(field.converter, this[field.name])] as const);
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
  }

  // The `toEqual` of test runners ignores classes, and would find nothing else by which an enumeration's members differ.
  if (!names.length) Object.defineProperty(Members.prototype, Symbol.toStringTag, { value: name });

  const factory = createFactory(Members, name, definition, options);
  const { Root, change } = factory;
  const copy = throwing(name, change);
  addWithers(name, names, factory);
  addStatics(Members, Root, (Class) => staticsOf(Class, name, definition, factory));
  return Object.defineProperty(Root, "name", { value: name });
}

/** Gives each field its `withX`, and refuses a name that is taken. */
function addWithers(name: string, names: readonly string[], { Root, changeOne }: Factory): void {
  const prototype = Root.prototype as Data;
  const withOne = throwing(name, changeOne);
  names.forEach((key, index) => {
    const wither = `with${key.slice(0, 1).toUpperCase()}${key.slice(1)}`;
    if ((key in prototype && key !== "__proto__") || Object.hasOwn(prototype, wither) || names.includes(wither)) {
      misuse(name, `the field ${key} clashes with a member`);
    }
    // Hides the inherited setter, so that assigning a field named `__proto__` stores data.
    Object.defineProperty(prototype, key, { writable: true });
    Object.defineProperty(prototype, wither, {
      value(this: Data, value: unknown) {
        return withOne(this.constructor as Constructor, value, undefined, this, index);
      },
    });
  });
}

/** The static members for one class: the one that `record` returned, or a subclass of it. */
function staticsOf(Class: Constructor, name: string, fields: readonly Field[], factory: Factory): Data {
  const { Root, made, create } = factory;
  if (Class !== Root && Object.getPrototypeOf(Class) !== Root) misuse(name, "a record is final; use base or union");
  if (Object.hasOwn(Class, "of")) misuse(name, "of is final; use field, normalize or invariant");

  const trusted = fields.find((field) => field.converter.trusted);
  const converter: RecordConverter = {
    fields,
    made,
    read(value, outside) {
      if (outside && trusted) misuse(name, `cannot parse the trusted field ${trusted.name}`);
      return create(Class, value, outside);
    },
  };
  const of = throwing(name, (input: unknown) => create(Class, input));
  return { of, factory: () => of, ...createDecoder(name, converter) };
}

/** Only a getter learns which subclass was asked, and so can hand out a function that also works detached. */
function addStatics(Members: Parent, Root: Constructor, staticsFor: (Class: Constructor) => Data): void {
  let owner = Root;
  let statics = staticsFor(Root);
  for (const key in statics) {
    Object.defineProperty(Members, key, {
      get(this: Constructor) {
        if (owner !== this) [statics, owner] = [staticsFor(this), this];
        return statics[key];
      },
      set(value: unknown) {
        Object.defineProperty(this, key, { value });
      },
    });
  }
}
