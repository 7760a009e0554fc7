// Generates record definitions, and values for each, and sends those through JSON.
import * as runtime from "eslint-plugin-records/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { factories, throughJson } from "./support.js";

const { codec, defaulted, dict, field, lazy, list, literal, map, nullable, optional, set, union } = runtime;

const FEW = { maxLength: 3 };
const NAMES = ["a", "b", "c", "0", "two words", "__proto__", "length"];
const KEYS = ["a", "b", "x_y", "1", "__proto__", "constructor", "toJSON", "equals", "_tag"];
const text = fc.oneof(fc.string({ unit: "binary", ...FEW }), fc.constantFrom("NaN", "12", "2031-05-06", ...KEYS));

/** A spec, an arbitrary of its input, and the source that a failure shows. */
const model = (source, spec, input, facts) => ({ spec, input, ...facts, source, [fc.toStringMethod]: () => source });

const leaves = [
  model("String", String, text),
  model("Number", Number, fc.oneof(fc.double(), fc.constantFrom(NaN, Infinity, -Infinity, -0))),
  model("Boolean", Boolean, fc.boolean()),
  model("BigInt", BigInt, fc.bigInt()),
  model("Date", Date, fc.date({ noInvalidDate: true })),
  model("literal()", literal("x", 1, true, 2n, Infinity), fc.constantFrom("x", 1, true, 2n, Infinity)),
  model(
    "field(trim)",
    field(String, (each) => each.trim()),
    text,
  ),
  model(
    "codec(tenfold)",
    codec(BigInt, { decode: (n) => n * 10n, encode: (n) => n / 10n }),
    fc.bigInt().map((n) => n * 10n),
  ),
  model(
    "codec(URL)",
    codec(String, { decode: (href) => new URL(href), encode: String }),
    fc.nat(3).map((n) => new URL(`https://a.test/${n}`)),
  ),
];

/** Keys that stay apart once they are stored. */
const keyModels = fc.constantFrom(
  ...leaves.filter(({ source }) => ["String", "BigInt", "Date", "literal()"].includes(source)),
);

/** Arbitraries of models, for records that `record` defines. */
function modelsFor(record) {
  const entries = (key, item) => fc.uniqueArray(fc.tuple(key, item), { ...FEW, selector: ([each]) => each?.valueOf() });

  function recordOf(name, fields, own = {}) {
    const named = (pick) => Object.fromEntries(fields.map((each) => [each.name, pick(each)]));
    const Class = class extends record(
      name,
      { ...own, ...named(({ of }) => of.spec) },
      { keys: named(({ key }) => key) },
    ) {};
    const values = fc.tuple(...fields.map(({ name, of }) => of.input.map((value) => [name, value])));
    const source = `record(${fields.map(({ name, key, of }) => `${name} as ${key}: ${of.source}`).join(", ")})`;
    return model(
      source,
      Class,
      values.map((all) => Class.of({ ...(own.kind && { kind: name }), ...Object.fromEntries(all) })),
    );
  }

  return fc.letrec((tie) => {
    const inner = tie("any");
    const around = (name, make, input) =>
      inner.map((of) => model(`${name}(${of.source})`, make(of.spec), input(of.input)));
    // JSON has one word for both `null` and a missing item, so only a field may be either.
    const fieldModel = fc.oneof(
      inner,
      around("optional", optional, (input) => fc.option(input, { nil: undefined, freq: 2 })),
      inner.map(({ source, spec, input }) => {
        let seed = 0;
        const make = () => fc.sample(input, { numRuns: 1, seed: seed++ })[0];
        return model(`defaulted(${source})`, defaulted(spec, make), fc.option(input, { nil: undefined, freq: 2 }));
      }),
    );
    const fields = (keys) =>
      fc.uniqueArray(fc.record({ name: fc.constantFrom(...NAMES), key: fc.constantFrom(...keys), of: fieldModel }), {
        ...FEW,
        comparator: (a, b) => a.name === b.name || a.key === b.key,
      });
    const memberFields = fields(KEYS.filter((key) => key !== "_tag"));

    return {
      record: fields(KEYS).map((all) => recordOf("Some", all)),
      any: fc.oneof(
        { maxDepth: 3, depthIdentifier: "spec" },
        { arbitrary: fc.constantFrom(...leaves), weight: 4 },
        around("nullable", nullable, (input) => fc.option(input, { freq: 2 })),
        around(
          "lazy",
          (spec) => lazy(() => spec),
          (input) => input,
        ),
        around("list", list, (input) => fc.array(input, FEW)),
        around("set", set, (input) => fc.array(input, FEW).map((items) => new Set(items))),
        around("dict", dict, (input) => entries(text, input).map(Object.fromEntries)),
        fc.tuple(keyModels, inner).map(([key, item]) =>
          model(
            `map(${key.source}, ${item.source})`,
            map(key.spec, item.spec),
            entries(key.input, item.input).map((all) => new Map(all)),
          ),
        ),
        tie("record"),
        fc.tuple(memberFields, memberFields, fc.boolean()).map(([left, right, isDiscriminated]) => {
          const members = Object.entries({ Left: left, Right: right }).map(([name, all]) =>
            recordOf(name, all, isDiscriminated ? { kind: literal(name) } : {}),
          );
          const source = `${isDiscriminated ? "discriminated" : "union"}(${members.map((each) => each.source).join(", ")})`;
          return model(
            source,
            union(...members.map(({ spec }) => spec)),
            fc.oneof(...members.map(({ input }) => input)),
          );
        }),
      ),
    };
  });
}

/** A value as nested arrays. JSON keeps neither the sign of zero nor the place of a key such as "1". */
function unpacked(value) {
  if (value === null || typeof value !== "object") return value === 0 ? 0 : value;
  if (value instanceof Date || value instanceof URL) return [value.constructor, value.toJSON()];
  if (value instanceof Map) return new Map([...value].map(unpacked).map(([, pair]) => pair));
  const parts = Symbol.iterator in value ? [...value] : Object.entries(value);
  return [Object.getPrototypeOf(value) === Object.prototype ? Object : value.constructor, parts.map(unpacked)];
}

describe.each(factories)("%s", (_, record) => {
  test("parsing what was written gives an equal record", () => {
    const sources = [];
    const cases = modelsFor(record).record.chain((of) =>
      fc.tuple(fc.constant(of), fc.array(of.input, { minLength: 3, ...FEW })),
    );
    const property = fc.property(cases, ([{ source, spec: Class }, values]) => {
      sources.push(source);
      for (const value of values) {
        const revived = Class.parse(throughJson(value));
        expect([revived.equals(value), value.equals(revived), revived.hashCode()]).toEqual([
          true,
          true,
          value.hashCode(),
        ]);
        // These do not rest on the `equals` that is under test.
        expect(unpacked(revived)).toStrictEqual(unpacked(value));
        expect(JSON.stringify(revived)).toBe(JSON.stringify(value));
      }
    });
    fc.assert(property, { seed: 20240301, numRuns: 500 });

    for (const spec of [
      "nullable",
      "lazy",
      "list",
      "set",
      "dict",
      "map",
      "union",
      "discriminated",
      "optional",
      "defaulted",
      "codec",
    ]) {
      expect(sources.filter((source) => source.includes(`${spec}(`)).length, spec).toBeGreaterThan(20);
    }
  });
});
