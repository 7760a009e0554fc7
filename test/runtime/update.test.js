// `update` and `copy` run no step twice on a value that the caller did not touch.
import { codec, dict, field, list, map, nullable, optional, set, update } from "eslint-plugin-records/runtime";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { factories, refusalOf } from "./support.js";

describe.each(factories)("%s", (_, record) => {
  const holding = (spec, it) => record("Holder", { it: spec }).of({ it });
  const marked = field(String, (text) => `#${text}`);
  const updated = (value, path, change) => update(value, ["it", ...path], change).it;

  test("a list keeps the items that it held, wherever they move", () => {
    const tags = holding(optional(nullable(list(marked))), ["a", "b"]);
    expect(updated(tags, [0], () => "c")).toEqual(["#c", "#b"]);
    expect(updated(tags, [], (all) => ["c", ...all.toReversed()])).toEqual(["#c", "#b", "#a"]);
    expect(tags.withIt([...tags.it, "#a"]).it).toEqual(["#a", "#b", "##a"]);
  });

  test("so do a set, a dict, a map and what they nest", () => {
    expect([...updated(holding(set(marked), new Set(["a"])), [], (all) => new Set([...all, "b"]))]).toEqual([
      "#a",
      "#b",
    ]);
    expect(updated(holding(dict(list(marked)), { x: ["a", "b"], y: ["c"] }), ["x", 1], () => "d")).toEqual({
      x: ["#a", "#d"],
      y: ["#c"],
    });
    const byName = holding(map(marked, marked), new Map(Object.entries({ x: "a", y: "b" })));
    expect(Object.fromEntries(updated(byName, ["#y"], () => "c"))).toEqual({ "#x": "#a", "#y": "#c" });
  });

  test("a map gains a key, and finds a record by its value", () => {
    const Cell = record("Cell", { x: Number });
    const counts = holding(map(Cell, Number), new Map([[{ x: 1 }, 5]]));
    const raised = (x) => [...updated(counts, [Cell.of({ x })], (count = 0) => count + 1).values()];
    expect([raised(1), raised(2)]).toEqual([[6], [5, 1]]);
    expect(() => updated(counts, [Cell.of({ x: 1 })], String)).toThrow(/expected number/);
  });

  test("a codec's stored form is not decoded again", () => {
    const pair = codec(list(Number), {
      decode: (all) => all.map((n) => n * 10),
      encode: (all) => all.map((n) => n / 10),
    });
    expect(updated(holding(pair, [10, 20]), [1], () => 30)).toEqual([10, 30]);
  });

  test.each([
    ["a transform", z.object({ size: z.number().transform((n) => n * 10), note: z.string() })],
    [
      "a Zod codec",
      z.object({
        size: z.codec(z.number(), z.number(), { decode: (n) => n * 10, encode: (n) => n / 10 }),
        note: z.string(),
      }),
    ],
    ["a function", field(z.any(), (box) => ({ ...box, size: box.size * 10 }))],
  ])("%s over the whole field is refused where it would change another part", (_, spec) => {
    const box = holding(spec, { size: 1, note: "a" });
    expect(refusalOf(() => updated(box, ["note"], () => "b"))).toEqual([expect.stringMatching(/^it: .* again/)]);
  });

  test("so is a function over a nested record", () => {
    const Box = record("Box", { size: Number, note: String });
    const scaled = holding(
      field(Box, (box) => box.withSize(box.size * 10)),
      { size: 1, note: "a" },
    );
    expect(refusalOf(() => updated(scaled, ["note"], () => "b"))).toEqual([expect.stringMatching(/^it: .* again/)]);
    const capped = holding(
      field(Box, (box) => box.withSize(Math.min(box.size, 5))),
      { size: 9, note: "a" },
    );
    expect({ ...updated(capped, ["note"], () => "b") }).toEqual({ size: 5, note: "b" });
  });

  test("a step that changes nothing when repeated is let through", () => {
    const name = holding(z.object({ first: z.string().trim(), last: z.string().trim() }), { first: " a", last: "b" });
    expect(updated(name, ["last"], () => " c ")).toEqual({ first: "a", last: "c" });
    const sorted = holding(
      field(list(Number), (all) => all.toSorted()),
      [2, 3],
    );
    expect(updated(sorted, [1], () => 1)).toEqual([1, 2]);
  });
});
