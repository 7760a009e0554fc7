// What counts as an instance, what is input, and whom an issue blames.
import { codec, field, list, literal, optional, union } from "eslint-plugin-records/runtime";
import { describe, expect, test } from "vitest";
import { factories, linesOf, refusalOf } from "./support.js";

/** As a deep clone or a reviver makes one. */
const lookalike = (Class, fields) => Object.assign(Object.create(Class.prototype), fields);

describe.each(factories)("%s", (_, record) => {
  class Stock extends record("Stock", { count: Number }, { invariant: ({ count }) => count >= 0 || "negative" }) {
    double = this.count * 2;
  }
  const Shelf = record("Shelf", { all: list(Stock), any: optional(union(Stock, record("None", {}))) });

  describe("an object that only has the prototype", () => {
    test.each([
      ["of", (it) => Stock.of(it)],
      ["parse", (it) => Stock.parse(it)],
      ["a list", (it) => Shelf.of({ all: [it] }).all[0]],
      ["a union", (it) => Shelf.parse({ all: [], any: it }).any],
      ["a wither", (it) => Shelf.of({ all: [] }).withAny(it).any],
      ["its own copy", (it) => it.copy({ count: 2 })],
      ["its own wither", (it) => it.withCount(2)],
    ])("meets the factory in %s", (_, enter) => {
      const made = enter(lookalike(Stock, { count: 2, double: 0 }));
      expect([made.double, Object.isFrozen(made), Stock.of(made) === made]).toEqual([4, true, true]);
      expect(() => enter(Object.freeze(lookalike(Stock, { count: -1 })))).toThrow(/negative/);
    });

    test("is no member of a union, but can be compared", () => {
      const clone = lookalike(Stock, { count: 1 });
      const stock = Stock.of({ count: 1 });
      expect([union(Stock).is(clone), stock.equals(clone), clone.equals(stock)]).toEqual([false, true, true]);
    });

    test("holds the stored form under the fields' own names", () => {
      const grams = codec(Number, { decode: (kilos) => kilos * 1000, encode: (held) => held / 1000 });
      const Parcel = record("Parcel", { grams }, { keys: { grams: "kg" } });
      expect(Parcel.parse(lookalike(Parcel, { grams: 2000 })).grams).toBe(2000);
    });

    test("cannot be copied where that would transform a field again", () => {
      const Login = record("Login", { name: String, secret: field(String, (text) => `#${text}`) });
      const clone = lookalike(Login, Login.of({ name: "a", secret: "s" }));
      expect(() => clone.withName("b")).toThrow("Login: not made by the factory");
    });
  });

  test("of takes a derived field's key, and no other, before an instance exists as after", () => {
    class Square extends record("Square", { side: Number }) {
      area = this.side ** 2;
    }
    for (let round = 0; round < 2; round++) {
      expect(Square.of({ side: 2, area: 0 }).area).toBe(4);
      expect(refusalOf(() => Square.of({ side: 2, aera: 0 }))).toEqual(["aera: unknown field"]);
    }
    expect(refusalOf(() => Square.of({ side: "2", area: 0, aera: 0 }))).toEqual([
      "side: expected number, got string",
      "aera: unknown field",
    ]);
  });

  test("a union reads getters, whichever way it finds the member", () => {
    const specs = { id: Number, note: optional(String) };
    const [Plain, Other] = [record("Plain", specs), record("Other", { name: String })];
    const Typed = record("Typed", { type: literal("a"), ...specs });
    class Row {
      get id() {
        return 1;
      }
      get note() {
        return "kept";
      }
      get type() {
        return "a";
      }
    }
    const tagged = Object.defineProperty(new Row(), "_tag", { get: () => "Plain" });
    const read = [
      union(Plain).parse(new Row()),
      union(Plain, Other).parse(new Row()),
      union(Plain, Typed).parse(tagged),
      union(Typed).parse(new Row()),
    ];
    expect(read.map(({ note }) => note)).toEqual(Array(4).fill("kept"));
  });

  test.each([
    ["an invariant", (make) => record("Sale", { count: Number }, { invariant: (fields) => !!make(fields) })],
    ["normalize", (make) => record("Sale", { count: Number }, { normalize: (fields) => make(fields) && {} })],
    [
      "a derived field",
      (make) =>
        class extends record("Sale", { count: Number }) {
          left = make(this);
        },
    ],
  ])("another record's refusal in %s is blamed on no field", (_, define) => {
    const Sale = define(({ count }) => Stock.of({ count: count > 1 ? "many" : count }));
    const line = "Stock.count: expected number, got string";
    expect(refusalOf(() => Sale.of({ count: 2 }))).toEqual([`: ${line}`]);
    expect(linesOf(Sale.of({ count: 1 }).tryCopy({ count: 2 }).issues)).toEqual([`: ${line}`]);
    expect(refusalOf(() => record("Day", { sales: list(Sale) }).parse({ sales: [{ count: 2 }] }))).toEqual([
      `sales.0: ${line}`,
    ]);
  });

  test("an invariant's fields serve as a plain object, also later", () => {
    const seen = [];
    const Pair = record("Pair", { a: Number, b: Number }, { invariant: (fields) => seen.push(fields) > 0 });
    Pair.of({ a: 1, b: 2 }).withB(3);
    expect(JSON.stringify(seen)).toBe('[{"a":1,"b":2},{"a":1,"b":3}]');
    expect([{ ...seen[0] }, "a" in seen[0], Pair.of(seen[0]).b]).toEqual([{ a: 1, b: 2 }, true, 2]);
  });

  test("a base with a field of its own does not look like an overwritten record", () => {
    const base = class {
      family = "shapes";
    };
    expect(record("Dot", { x: Number }, { base }).of({ x: 1 }).withX(2).x).toBe(2);
  });

  test("toEqual tells the members of an enumeration apart", () => {
    const [on, off] = union(record("On", {}), record("Off", {})).values;
    expect({ state: on }).not.toEqual({ state: off });
  });
});
