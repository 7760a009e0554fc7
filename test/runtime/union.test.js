import { field, lazy, list, match, optional, record, RecordError, union } from "eslint-plugin-records/runtime";
import { expect, test } from "vitest";
import { linesOf, nest, refusalOf } from "./support.js";

class Circle extends record("Circle", { radius: Number }) {}
class Square extends record("Square", { side: Number }) {}
class Tile extends record("Tile", { side: Number }) {}
class Empty extends record("Empty", {}) {}
const Shape = union(Circle, Square, Tile);
const circle = Circle.of({ radius: 1 });

test("a union knows its members", () => {
  expect(Shape.members).toEqual([Circle, Square, Tile]);
  expect(union(Shape, Empty, Circle).members).toEqual([Circle, Square, Tile, Empty]);
  expect([circle, Empty.of({}), { _tag: "Circle", radius: 1 }, null].filter(Shape.is)).toEqual([circle]);
  expect(Shape.is(record("Circle", { radius: Number }).of({ radius: 1 }))).toBe(false);
  expect(Shape.values).toBeUndefined();
});

test("members without fields are an enumeration", () => {
  class Full extends record("Full", {}) {}
  const { values, parse } = union(Empty, Full);
  expect(values).toHaveLength(2);
  expect(values[0]).toBe(Empty.of({}));
  expect(values[1]).toBe(parse({ _tag: "Full" }));
});

test("members are records with names of their own", () => {
  expect(() => union(Circle, String)).toThrow(/expected a record class/);
  expect(() => union(Circle, undefined)).toThrow(/expected a record class/);
  expect(() => union(Circle, record("Circle", {}))).toThrow(/two members are the record Circle/);
});

test("the tag picks the member, or else the only fit does", () => {
  expect(Shape.parse({ _tag: "Tile", side: 1 })).toBeInstanceOf(Tile);
  expect(Shape.parse({ radius: 1, extra: true })).toStrictEqual(circle);
  expect(Shape.parse(circle)).toBe(circle);
});

test.each([
  [{ side: 1 }, ": expected Circle | Square | Tile, got an object that fits record Square and record Tile; add a _tag"],
  [{}, ": expected Circle | Square | Tile, got an object that fits none; add a _tag"],
  [{ _tag: "constructor" }, "_tag: expected Circle | Square | Tile, got an unknown string"],
  [{ _tag: "Tile" }, "side: expected number, got undefined"],
  [Empty.of({}), ": expected Circle | Square | Tile, got record Empty"],
  [null, ": expected Circle | Square | Tile, got null"],
])("decode refuses %o", (data, line) => {
  expect(linesOf(Shape.decode(data).issues)).toEqual([line]);
});

test("a union of one reports that member's issues", () => {
  expect(refusalOf(() => union(Circle).parse({}))).toEqual(["radius: expected number, got undefined"]);
});

test("in `of`, unknown keys rule a member out", () => {
  const Ring = record("Ring", { radius: Number, hole: Number });
  const Holder = record("Holder", { shapes: list(union(Circle, Ring)) });
  const { shapes } = Holder.of({
    shapes: [
      { radius: 1, hole: 1 },
      { _tag: "Circle", radius: 1 },
    ],
  });
  expect(shapes.map((shape) => shape._tag)).toEqual(["Ring", "Circle"]);
});

test("encode takes members only", () => {
  expect(Shape.encode(circle)).toStrictEqual({ _tag: "Circle", radius: 1 });
  expect(() => Shape.encode(Empty.of({}))).toThrow(TypeError);
});

test("nested untagged input is read once per member and level", () => {
  let reads = 0;
  const next = optional(lazy(() => Link));
  const counted = field(Number, (n) => (reads++, n));
  const Link = union(
    record("Odd", { next, n: counted, odd: Boolean }),
    record("Even", { next, n: counted, even: Boolean }),
  );

  expect(Link.decode(nest(200, (inner) => ({ next: inner, n: 1, odd: true }), undefined)).ok).toBe(true);
  expect(reads).toBe(400);
  expect(Link.decode(nest(200, (inner) => ({ next: inner, n: 1, odd: true }), {})).issues).toHaveLength(1);
  expect(reads).toBe(800);

  const loop = { n: 1, odd: true };
  loop.next = loop;
  expect(() => Link.parse(loop)).toThrow(/cyclic/);
});

test("an input is read afresh by each call", () => {
  const data = { radius: 1 };
  Shape.parse(data);
  data.radius = "1";
  expect(() => Shape.parse(data)).toThrow(RecordError);
});

test("match calls the member's handler, or the default", () => {
  expect(match(circle, { Circle: ({ radius }) => radius, _: () => 0 })).toBe(1);
  expect(match(circle, { Square: () => 0, _: (other) => other })).toBe(circle);
  expect(match(record("toString", {}).of({}), { _: () => "default" })).toBe("default");
  expect(() => match(circle, { Square: () => 0 })).toThrow(new TypeError("match: expected a handler for Circle, or _"));
});
