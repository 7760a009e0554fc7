import { equals, field, hash, list, optional, record, RecordError } from "eslint-plugin-records/runtime";
import { runInNewContext } from "node:vm";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { factories } from "./support.js";

class Caseless {
  constructor(text) {
    this.text = text;
  }
  equals(other) {
    return other instanceof Caseless && other.text.toLowerCase() === this.text.toLowerCase();
  }
}
const url = new URL("https://example.test");
const day = Temporal.PlainDate.from("2031-05-06");

describe.each(factories)("%s", (_, record) => {
  const Box = record("Box", { it: field() });

  test.each([
    [NaN, NaN],
    [0, -0],
    [1n, 1n],
    [
      [1, [2]],
      [1, [2]],
    ],
    [
      { a: 1, b: [] },
      { b: [], a: 1 },
    ],
    [{ a: [1] }, runInNewContext("({ a: [1] })")],
    [{ a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    [new Date(1), new Date(1)],
    [new Set([[1], [2]]), new Set([[2], [1]])],
    [
      new Map([
        [{ a: 1 }, 1],
        ["b", 2],
      ]),
      new Map([
        ["b", 2],
        [{ a: 1 }, 1],
      ]),
    ],
    [new Caseless("a"), new Caseless("A")],
    [[url], [url]],
    [Uint8Array.of(1, 2), Uint8Array.of(1, 2)],
    [Uint8Array.of(1, 2), Buffer.from([1, 2])],
    [Uint8Array.of(0, 1).subarray(1), Uint8Array.of(1)],
    [Uint8Array.of(1).buffer, Uint8Array.of(1).buffer],
    [Float64Array.of(NaN), Float64Array.of(NaN)],
    [day, Temporal.PlainDate.from("2031-05-06")],
  ])("%o equals %o", (a, b) => {
    expect([equals(a, b), equals(b, a), Box.of({ it: a }).equals(Box.of({ it: b }))]).toEqual([true, true, true]);
    expect(hash(a)).toBe(hash(b));
    expect(Box.of({ it: a }).hashCode()).toBe(Box.of({ it: b }).hashCode());
  });

  test.each([
    [1, "1"],
    [null, {}],
    [[], {}],
    [
      [1, 2],
      [2, 1],
    ],
    [[1], new Set([1])],
    [{ a: undefined }, {}],
    [{ a: undefined }, { b: undefined }],
    [new Date(1), new Date(2)],
    [new Set([[1], [1]]), new Set([[1], [2]])],
    [new Map([["a", 1]]), new Set([["a", 1]])],
    [new Map([["a", 1]]), new Map([["a", 2]])],
    [new Caseless("a"), { text: "a" }],
    [url, new URL(url)],
    [Uint8Array.of(1, 2), Uint8Array.of(2, 1)],
    [Uint8Array.of(1), Int8Array.of(1)],
    [Uint8Array.of(1), [1]],
    [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer],
    [Buffer.from([1]), new Caseless("a")],
    [day, day.toPlainDateTime("09:30")],
    [day, Temporal.PlainTime.from("09:30")],
    [day, { year: 2031, month: 5, day: 6 }],
    [{ equals: () => true }, { equals: 1 }],
    [Box.of({ it: 1 }), { it: 1 }],
    [Box.of({ it: 1 }), record("Box", { it: field() }).of({ it: 1 })],
  ])("%o differs from %o", (a, b) => {
    expect([equals(a, b), equals(b, a), Box.of({ it: a }).equals(Box.of({ it: b }))]).toEqual([false, false, false]);
  });

  test("a derived field stays out of equality, JSON and printing", () => {
    let serial = 0;
    class Ticket extends record("Ticket", { seat: Number }) {
      serial = serial++;
    }
    const [a, b] = [Ticket.of({ seat: 1 }), Ticket.of({ seat: 1 })];
    expect([a.equals(b), a.hashCode() === b.hashCode(), a.equals(null)]).toEqual([true, true, false]);
    expect([JSON.stringify(a), String(a)]).toEqual(['{"seat":1}', "Ticket(seat: 1)"]);
  });
});

test("large sets are compared about once per item", () => {
  let comparisons = 0;
  class Cell extends record("Cell", { at: field() }) {
    equals(other) {
      comparisons++;
      return super.equals(other);
    }
  }
  const grid = () => Array.from({ length: 10_000 }, (_, n) => Cell.of({ at: { x: n % 100, y: Math.floor(n / 100) } }));
  expect(equals(new Set(grid()), new Set(grid().reverse()))).toBe(true);
  expect(comparisons).toBeLessThan(11_000);
});

test("hashes are 32-bit integers that tell similar values apart", () => {
  const values = Array.from({ length: 100 }, (_, a) => Array.from({ length: a }, (_, b) => new Set([a, b]))).flat();
  const hashes = [...values, ...values.map(() => new URL(url))].map(hash);
  expect(hashes.every((code) => code === (code | 0))).toBe(true);
  expect(new Set(hashes).size).toBeGreaterThan(hashes.length * 0.99);
});

test("a cyclic value is an error, not a stack overflow", () => {
  const [a, b] = [[], []];
  a.push(a);
  b.push(b);
  expect(() => equals(a, b)).toThrow(RecordError);
  expect(() => hash(a)).toThrow(RecordError);
});

test("a record prints its name and fields", () => {
  const Entry = record("map", { text: String, at: Date, note: optional(String) });
  const Log = record("Log", { entries: list(Entry), extra: field() });
  const extra = { ids: new Set([1]), byId: new Map([[1, null]]), url };
  expect(String(Log.of({ entries: [{ text: 'a "b"', at: "2024-01-01" }], extra }))).toBe(
    'Log(entries: [map(text: "a \\"b\\"", at: 2024-01-01T00:00:00.000Z, note: undefined)], ' +
      "extra: {ids: set[1], byId: map[[1, null]], url: https://example.test/})",
  );
  expect(String(record("None", {}).of({}))).toBe("None()");
});
