// The specs for everyday data: what each takes, stores and writes.
import {
  codec,
  defaulted,
  dict,
  field,
  list,
  literal,
  map,
  nullable,
  optional,
  set,
  union,
} from "eslint-plugin-records/runtime";
import { describe, expect, test } from "vitest";
import { factories, refusalOf, throughJson } from "./support.js";

describe.each(factories)("%s", (_, record) => {
  const holder = (spec) => record("Holder", { it: spec });
  const stored = (spec, it) => holder(spec).of({ it }).it;
  const parsed = (spec, it) => holder(spec).parse({ it }).it;
  const Point = record("Point", { x: Number });
  const point = Point.of({ x: 1 });
  const link = codec(String, { decode: (text) => new URL(text), encode: (url) => url.href });
  const seconds = codec(Number, { decode: (minutes) => minutes * 60, encode: (held) => held / 60 });
  const mapOf = (...flat) => new Map(flat.flatMap((key, index) => (index % 2 ? [] : [[key, flat[index + 1]]])));

  test.each([
    ["literal", literal("a", 1, null), null, null],
    ["a bigint literal", literal(5n, 6), 5n, "5"],
    ["nullable", nullable(Date), null, null],
    ["null under a default", optional(nullable(Number), 4), null, null],
    ["BigInt", BigInt, -(2n ** 64n), "-18446744073709551616"],
    ["Number", list(Number), [NaN, Infinity, -Infinity], ["NaN", "Infinity", "-Infinity"]],
    ["set", set(Point), new Set([point]), [{ x: 1 }]],
    ["map by String", map(String, BigInt), mapOf("__proto__", 1n), { ["__proto__"]: "1" }],
    ["map by anything else", map(literal("a"), Point), mapOf("a", point), [["a", { x: 1 }]]],
    ["an empty map", map(Number, Number), new Map(), []],
    ["dict", dict(optional(Number)), { constructor: 1, gap: undefined }, { constructor: 1, gap: null }],
    ["codec", seconds, 120, 2],
    ["codecs to a class without equals", set(link), new Set([new URL("https://a.test")]), ["https://a.test/"]],
  ])("%s is written in its form, and comes back equal", (_, spec, it, written) => {
    const Holder = holder(spec);
    const value = Holder.of({ it });
    expect(JSON.stringify(value)).toBe(JSON.stringify({ it: written }));
    const revived = Holder.parse(throughJson(value));
    expect(revived.it).toEqual(it);
    expect([revived.equals(value), revived.hashCode()]).toEqual([true, value.hashCode()]);
  });

  test.each([
    [literal("a", "b"), "c", 'it: expected "a" | "b", got another string'],
    [literal(1), "1", "it: expected 1, got string"],
    [nullable(String), undefined, "it: expected string, got undefined"],
    [BigInt, 1, "it: expected bigint, got number"],
    [Number, "NaN", "it: expected number, got string"],
    [set(Number), [1], "it: expected set, got array"],
    [set(Number), new Set([1, "2"]), "it.1: expected number, got string"],
    [map(String, Number), { a: 1 }, "it: expected map, got object"],
    [map(String, Number), mapOf("a", "1"), "it.a: expected number, got string"],
    [map(Point, Number), mapOf(point, "1"), "it.0.1: expected number, got string"],
    [dict(Number), [], "it: expected a plain object, got array"],
    [codec(literal(1, 2), { decode: (n) => -n, encode: (n) => -n }), 1, "it: expected 1 | 2, got another number"],
  ])("of refuses %#", (spec, it, line) => {
    expect(refusalOf(() => stored(spec, it))).toEqual([line]);
  });

  test.each([
    ...["", "0x1f", "1.5", " 1", 1.5, 2 ** 53].map((it) => [BigInt, it, "a string of digits or a safe integer"]),
    [Number, "1", "expected number"],
    [Date, "01/02/2024", "such as 2024-03-01"],
    [map(Number, Number), [[1]], "it.0: expected a pair"],
    [
      map(Point, Number),
      [
        [{ x: 1 }, 1],
        [{ x: 1 }, 2],
      ],
      "it.1.0: duplicate key",
    ],
    [
      map(
        field(String, (key) => key.trim()),
        Number,
      ),
      { a: 1, " a": 2 },
      "duplicate key",
    ],
    [link, "nowhere", "URL"],
  ])("parse refuses %#", (spec, it, message) => {
    expect(refusalOf(() => parsed(spec, it))).toEqual([expect.stringContaining(message)]);
  });

  test("what cannot be a spec is refused at definition", () => {
    for (const define of [
      literal,
      () => literal(NaN),
      () => literal(["a"]),
      () => literal("a", undefined),
      () => codec(String, { decode: String }),
      () => defaulted(Number, 1),
      () => map(String),
    ]) {
      expect(define).toThrow(TypeError);
    }
  });

  test("literal takes an enum, without the names that a numeric one maps back to", () => {
    const level = literal({ Low: 0, 0: "Low", High: "high" });
    expect([stored(level, 0), stored(level, "high")]).toEqual([0, "high"]);
    expect(refusalOf(() => stored(level, "Low"))).toEqual(['it: expected 0 | "high", got another string']);
  });

  test("parse reads a safe integer as a bigint", () => {
    expect(parsed(BigInt, -7)).toBe(-7n);
  });

  test("a set holds equal items once", () => {
    expect([...parsed(set(Point), [{ x: 1 }, { x: 1 }])]).toStrictEqual([point]);
  });

  test("a dict is a frozen copy, in which __proto__ is data", () => {
    const kept = parsed(dict(Point), JSON.parse('{ "__proto__": { "x": 1 } }'));
    expect([Object.entries(kept), kept.x, Object.isFrozen(kept)]).toEqual([[["__proto__", point]], undefined, true]);
  });

  test("only parse decodes", () => {
    const Timer = holder(seconds);
    const timer = Timer.parse({ it: 2 });
    expect([timer, Timer.of({ ...timer }), timer.withIt(60), timer.copy({ it: 30 })].map(({ it }) => it)).toEqual([
      120, 120, 60, 30,
    ]);
  });

  test("a default is made for each new record, goes through its spec, and stays in a copy", () => {
    let made = 0;
    const Row = record("Row", { at: defaulted(Point, () => ({ x: ++made })), text: String });
    const first = Row.of({ text: "a" });
    const rows = [first, Row.parse({ at: null, text: "b" }), first.withText("c"), first.withAt(undefined)];
    expect(rows.map(({ at }) => at)).toStrictEqual([1, 2, 1, 3].map((x) => Point.of({ x })));
  });

  test("a generic record is a function of a spec", () => {
    const pageOf = (item) => record("Page", { items: list(item) });
    expect(pageOf(BigInt).parse({ items: ["1"] }).items).toEqual([1n]);
    expect(pageOf(Point).parse({ items: [{ x: 1 }] }).items).toStrictEqual([point]);
  });

  describe("a stored Date, Map or Set", () => {
    const same = (value) => value;
    const anything = { "~standard": { validate: (value) => ({ value }) } };

    describe.each([
      ["Date", Date, () => new Date(0), /^set/],
      ["Map", map(String, Number), () => mapOf("a", 1), /^(set|delete|clear|getOrInsert)/],
      ["Set", set(Number), () => new Set([1]), /^(add|delete|clear)/],
    ])("%s", (_, spec, make, mutator) => {
      const mutators = Object.getOwnPropertyNames(Object.getPrototypeOf(make())).filter((name) => mutator.test(name));

      test.each([
        ["its spec", (it) => stored(spec, it)],
        ["a function", (it) => stored(field(spec, same), it)],
        ["a schema", (it) => stored(anything, [{ it }])[0].it],
        ["a codec", (it) => stored(codec(spec, { decode: same, encode: same }), it)],
        ["normalize", (it) => record("Set", { it: spec }, { normalize: () => ({ it }) }).of({ it }).it],
      ])("from %s is a copy that cannot be changed", (_, store) => {
        const given = make();
        const kept = store(given);
        expect(mutators.length).toBeGreaterThan(2);
        for (const name of mutators) {
          expect(() => kept[name](1, 2)).toThrow(/cannot be changed/);
          given[name](1, () => 2);
        }
        expect(kept).toStrictEqual(make());
        expect(structuredClone(kept)).toEqual(make());
      });

      test("is kept as it is by a trusted field and by a derived one", () => {
        const given = make();
        class Cache extends record("Cache", { it: field() }) {
          derived = given;
        }
        const { it, derived } = Cache.of({ it: given });
        expect([it === given, derived === given, Object.isFrozen(given)]).toEqual([true, true, false]);
      });
    });

    test("can still be changed by the function that is given it", () => {
      const midnight = field(Date, (date) => (date.setUTCHours(0), date));
      expect(stored(midnight, "2024-03-01T09:00Z")).toEqual(new Date("2024-03-01"));
    });
  });

  describe("keys", () => {
    const Range = record("Range", { from: Number, to: Number }, { keys: { from: "to", to: "up_to" } });

    test("rename fields in JSON alone", () => {
      const range = Range.of({ from: 1, to: 2 });
      expect(JSON.stringify(range.withTo(3))).toBe('{"to":1,"up_to":3}');
      expect(parsed(list(Range), [{ to: 1, up_to: 2 }])).toStrictEqual([range]);
      expect(String(range)).toBe("Range(from: 1, to: 2)");
    });

    test("are what parse names, and only parse", () => {
      const paths = (run) => refusalOf(run).map((line) => line.split(":")[0]);
      expect(paths(() => Range.parse({ from: 1, to: 2 }))).toEqual(["up_to"]);
      expect(paths(() => Range.of({ from: 1, up_to: 2 }))).toEqual(["to", "up_to"]);
    });

    test.each([{ c: "d" }, { a: "b" }, { a: "c", b: "c" }, { a: 1 }])("refuse %j", (keys) => {
      expect(() => record("Pair", { a: Number, b: Number }, { keys })).toThrow(TypeError);
    });
  });

  describe("a union that a literal tells apart", () => {
    const keys = { kind: "@kind" };
    const Walk = record("Walk", { version: literal(1), kind: literal("walk", "run"), metres: Number }, { keys });
    const Ride = record("Ride", { version: literal(1), kind: literal("ride"), metres: Number }, { keys });
    const Leg = union(Walk, Ride);
    const run = Walk.of({ version: 1, kind: "run", metres: 5 });

    test("picks by it and writes no _tag", () => {
      expect(Leg.encode(run)).toEqual({ version: 1, "@kind": "run", metres: 5 });
      expect(Leg.parse(Leg.encode(run))).toStrictEqual(run);
      expect(stored(Leg, { ...run, kind: "ride" })).toBeInstanceOf(Ride);
    });

    test("reports the member's issues, or the values that would name one", () => {
      expect(refusalOf(() => Leg.parse({ version: 1, "@kind": "ride" }))).toEqual([
        "metres: expected number, got undefined",
      ]);
      expect(refusalOf(() => Leg.parse({}))).toEqual(['@kind: expected "walk" | "run" | "ride", got undefined']);
    });

    test("keeps _tag where two members share a value, or one may leave it out", () => {
      for (const kind of [literal("run"), optional(literal("jog"))]) {
        expect(union(Walk, record("Jog", { kind }, { keys })).encode(run)._tag).toBe("Walk");
      }
    });
  });
});

test("literals that JSON could not tell apart are refused", () => {
  expect(() => literal("1", 1n)).toThrow("literal: two values have one JSON form");
  expect(() => literal("1", 1, "1")).not.toThrow();
});

test.each(factories)("normalize may change the date that it is given, %s", (_, record) => {
  const normalize = ({ on }) => {
    on.setUTCHours(0);
    return { on };
  };
  const day = record("Day", { on: Date, note: String }, { normalize }).of({ on: "2024-03-01T09:00Z", note: "a" });
  expect(day.on).toEqual(new Date("2024-03-01"));
  expect(() => day.on.setUTCHours(1)).toThrow(TypeError);
  expect(day.withNote("b").on).toBe(day.on);
  expect(day.withOn("2024-03-02T09:00Z").on).toEqual(new Date("2024-03-02"));
});
