import { copy, field, list, optional, rebuild, record, update } from "eslint-plugin-records/runtime";
import { describe, expect, test } from "vitest";
import { refusalOf } from "./support.js";

class Entity {
  #id;
  constructor(id) {
    this.#id = id;
  }
  get id() {
    return this.#id;
  }
}

class Sku extends Entity {
  static create(id, code) {
    return code ? Object.assign(new Sku(id), { code: code.toUpperCase() }) : new Error("empty");
  }
  get renamed() {
    return copy(this, { code: "other" });
  }
  get costly() {
    throw new Error("not asked for");
  }
  [rebuild]({ id, code }) {
    return Sku.create(id, code);
  }
}
const sku = Sku.create(7, "a");

describe("copy", () => {
  test("hands [rebuild] inherited getters, and runs none that it does not ask for", () => {
    expect([sku.renamed.id, sku.renamed.code]).toEqual([7, "OTHER"]);
    expect(copy(sku, { id: 8 }).id).toBe(8);
    expect(copy(sku, { code: undefined })).toEqual(new Error("empty"));
  });

  test("hands [rebuild] fields that can be spread, and no methods", () => {
    class Echo extends Entity {
      shown = 1;
      [rebuild](fields) {
        return { ...fields };
      }
    }
    const echo = Object.defineProperty(new Echo(1), "hidden", { value: 2 });
    expect(copy(echo, { added: 3 })).toStrictEqual({ id: 1, shown: 1, hidden: 2, added: 3 });
  });

  test("freezes the copy of a plain object, and nothing of the caller's", () => {
    const original = { a: 1, nested: {} };
    const copied = copy(original, JSON.parse('{ "a": 2, "__proto__": 3 }'));
    expect(Object.values(copied)).toEqual([2, {}, 3]);
    expect([copied, original, original.nested].map(Object.isFrozen)).toEqual([true, false, false]);
  });

  test("says what another class lacks", () => {
    expect(() => copy(new Entity(1), {})).toThrow(/cannot copy Entity; give the class a \[rebuild\]/);
    expect(() => copy(null, {})).toThrow(/cannot copy null/);
    expect(() => copy(sku, null)).toThrow(/changes must be an object/);
  });
});

describe("update", () => {
  const Line = record("Line", { count: Number }, { invariant: ({ count }) => count > 0 || "empty line" });
  const Order = record(
    "Order",
    { lines: list(Line), gift: optional(Line), extra: field() },
    { invariant: ({ lines }) => lines.every((line) => line.count < 10) || "too many" },
  );
  const order = Order.of({ lines: [{ count: 1 }, { count: 2 }], extra: { sku, tags: ["a"], counts: {} } });

  test("changes one place and shares the rest", () => {
    const more = update(order, ["lines", 1, "count"], (count) => count + 1);
    expect(more.lines.map((line) => line.count)).toEqual([1, 3]);
    expect(more.lines[0]).toBe(order.lines[0]);

    const { extra } = update(order, ["extra", "sku", "code"], () => "b");
    expect(extra.sku.code).toBe("B");
    expect(extra.tags).toBe(order.extra.tags);
  });

  test("meets the invariant of each level", () => {
    expect(() => update(order, ["lines", 0, "count"], () => 0)).toThrow("Line: empty line");
    expect(() => update(order, ["lines", 0, "count"], () => 10)).toThrow("Order: too many");
  });

  test("returns the same instance where nothing changed", () => {
    expect(update(order, ["lines", 0, "count"], (count) => count)).toBe(order);
  });

  test("adds a key to a plain object as data", () => {
    const { counts } = update(order, ["extra", "counts", "__proto__"], (count = 0) => count + 1).extra;
    expect(Object.entries(counts)).toEqual([["__proto__", 1]]);
  });

  test("goes through plain objects whatever their constructor key holds", () => {
    const car = { parts: { constructor: "Acme", doors: 2 } };
    expect(update(car, ["parts", "doors"], () => 4)).toEqual({ parts: { constructor: "Acme", doors: 4 } });
  });

  test("refuses a path that leads nowhere", () => {
    expect(() => update(order, ["lines", 2, "count"], Number)).toThrow("Order.lines.2: not found in array");
    expect(refusalOf(() => update(order, ["gift", "count"], Number))).toEqual(["gift.count: not found in undefined"]);
    expect(refusalOf(() => update(order, ["price"], Number))).toEqual(["price: not found in record Order"]);
  });

  test("returns the failure of an outermost [rebuild], and never stores one", () => {
    expect(update(sku, ["code"], () => "")).toEqual(new Error("empty"));
    expect(() => update(order, ["extra", "sku", "code"], () => "")).toThrow(/\[rebuild\] returned error/);
  });
});
