import { field, lazy, list, optional, RecordError } from "eslint-plugin-records/runtime";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { factories, linesOf, nest, refusalOf } from "./support.js";

describe.each(factories)("%s", (_, record) => {
  const holder = (spec) => record("Holder", { it: spec });
  const stored = (spec, it) => holder(spec).of({ it }).it;
  const Point = record("Point", { x: Number });

  test.each([
    [String, 1, "expected string, got number"],
    [Number, "1", "expected number, got string"],
    [Boolean, 0, "expected boolean, got number"],
    [list(String), "ab", "expected array, got string"],
    [list(String, { min: 1 }), [], "expected a length of at least 1, got 0"],
    [field(), undefined, "expected a value, got undefined"],
    [field(String, (text) => text), undefined, "expected string, got undefined"],
  ])("nothing is coerced: %#", (spec, it, message) => {
    expect(refusalOf(() => stored(spec, it))).toEqual([`it: ${message}`]);
  });

  test("what is not a spec is refused at definition", () => {
    expect(() => holder(undefined)).toThrow(new TypeError("Holder.it: expected a field spec, got undefined"));
    expect(() => list(RegExp)).toThrow(TypeError);
    expect(() => field(String)).toThrow(TypeError);
  });

  describe("Date", () => {
    test("is copied in", () => {
      const date = new Date(5);
      const kept = stored(Date, date);
      date.setTime(6);
      expect(kept).toEqual(new Date(5));
    });

    test.each(["2024-02-29", "2024-01-31T23:30:00-05:00", "0001-01-01T00:00Z", "+275760-09-13T00:00:00.000Z"])(
      "reads %s",
      (text) => expect(stored(Date, text)).toEqual(new Date(text)),
    );

    test.each([
      "2023-02-29",
      "2024-04-31T00:00Z",
      "2024-01-01T25:00Z",
      "2024-01-01Tx",
      "1",
      "May 1 2024",
      "",
      0,
      new Date(NaN),
    ])("refuses %o", (value) => expect(() => stored(Date, value)).toThrow(/expected a valid Date or ISO date/));
  });

  test("a nested record is kept, or built from its input", () => {
    const point = Point.of({ x: 1 });
    expect(stored(Point, point)).toBe(point);
    expect(stored(Point, { x: 1 })).toStrictEqual(point);
    expect(refusalOf(() => stored(list(Point), [{ x: "1" }, point, { x: 1, y: 2 }]))).toEqual([
      "it.0.x: expected number, got string",
      "it.2.y: unknown field",
    ]);
    expect(holder(list(Point)).parse({ it: [{ x: 1, y: 2 }] }).it).toStrictEqual([point]);
  });

  test("a field's function refuses by throwing", () => {
    const link = field(String, (text) => {
      throw new RangeError(`${text} is no link`);
    });
    expect(refusalOf(() => stored(link, "nowhere"))).toEqual(["it: nowhere is no link"]);
    const packed = field(String, (text) => Point.parse(JSON.parse(text)));
    expect(refusalOf(() => stored(packed, "{}"))).toEqual(["it.x: expected number, got undefined"]);
  });

  test("null is left out in outside data only", () => {
    const Holder = holder(optional(Number, 1));
    expect(Holder.parse({ it: null }).it).toBe(1);
    expect(() => Holder.of({ it: null })).toThrow(RecordError);
  });

  test("a default goes through its spec and is out of the caller's reach", () => {
    const fallback = [{ x: 1 }];
    const Holder = holder(optional(list(Point), fallback));
    fallback.pop();
    expect(Holder.of({}).it).toStrictEqual([Point.of({ x: 1 })]);
  });

  test.each([field(), optional(field()), list(field()), field(field(), String)])(
    "outside data never reaches a trusted field: %#",
    (spec) => {
      expect(() => holder(spec).decode({})).toThrow(new TypeError("Holder: cannot parse the trusted field it"));
      expect(() => record("Outer", { inner: holder(spec) }).parse({ inner: {} })).toThrow(/trusted field it/);
      expect(() => holder(lazy(() => spec)).decode({ it: [1] })).toThrow(/trusted field/);
    },
  );

  describe("snapshots", () => {
    test.each([field(), z.any(), field(z.any(), (value) => ({ ...value }))])("freeze a copy: %#", (spec) => {
      const url = new URL("https://example.test");
      const given = { rows: [{ n: 1 }], url };
      const kept = stored(spec, given);
      given.rows[0].n = 2;
      expect(kept.rows).toEqual([{ n: 1 }]);
      expect([kept, kept.rows, kept.rows[0], url].map(Object.isFrozen)).toEqual([true, true, true, false]);
      expect(kept.url).toBe(url);
    });

    test("keep __proto__ as data", () => {
      const kept = stored(field(), JSON.parse('{ "__proto__": { "admin": true } }'));
      expect(Object.entries(kept)).toEqual([["__proto__", { admin: true }]]);
      expect(kept.admin).toBeUndefined();
    });

    test("share what the input shares, and what is a snapshot already", () => {
      const kept = stored(
        field(),
        nest(60, (inner) => [inner, inner], 1),
      );
      expect(kept[0] === kept[1]).toBe(true);
      expect(stored(field(), { kept }).kept === kept).toBe(true);
    });
  });

  describe("depth", () => {
    const Tree = record("Tree", { next: optional(lazy(() => Tree)), children: optional(list(lazy(() => Tree))) });
    const chain = (levels) => nest(levels - 1, (next) => ({ next }), {});

    test("256 levels are read, and one more is not", () => {
      expect(Tree.decode(chain(256)).ok).toBe(true);
      const [issue] = Tree.decode(chain(257)).issues;
      expect(issue).toEqual({ path: Array(256).fill("next"), message: "cyclic, or over 256 levels deep" });
    });

    test("the deepest input can be compared, hashed, printed and stored", () => {
      const tree = Tree.of(nest(255, (child) => ({ children: [child] }), {}));
      const revived = Tree.parse(JSON.parse(JSON.stringify(tree)));
      expect(revived.equals(tree)).toBe(true);
      expect(revived.hashCode()).toBe(tree.hashCode());
      expect(String(revived)).toBe(String(tree));
    });

    test("a cycle that branches ends at the first path", () => {
      const loop = {};
      loop.children = [loop, loop];
      loop.next = loop;
      expect(refusalOf(() => Tree.of(loop))).toHaveLength(1);
      expect(() => stored(field(), loop)).toThrow(/^Holder\.it: cyclic/);
      expect(Tree.decode(chain(256)).ok).toBe(true);
    });

    test("a schema that overflows the stack refuses", () => {
      const { issues } = holder(z.json()).decode({ it: nest(50_000, (inner) => [inner], 1) });
      expect(linesOf(issues)).toHaveLength(1);
    });

    test("a chain that was built link by link is not walked without limit", () => {
      const build = () => nest(20_000, (next) => Tree.of({ next }), undefined);
      const [a, b] = [build(), build()];
      for (const walk of [() => a.equals(b), () => a.hashCode(), () => String(a), () => a.toJSON()]) {
        expect(walk).toThrow(RecordError);
      }
    });
  });

  test("every issue of a long list is reported", () => {
    expect(holder(list(String)).decode({ it: Array(150_000).fill(0) }).issues).toHaveLength(150_000);
  });
});
