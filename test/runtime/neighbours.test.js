import { sValidator } from "@hono/standard-validator";
import { type } from "arktype";
import { field, list, map, optional, record, set, union } from "eslint-plugin-records/runtime";
import { expect as jestExpect } from "expect";
import { Hono } from "hono";
import { produce } from "immer";
import * as Immutable from "immutable";
import lodash from "lodash";
import assert from "node:assert/strict";
import { match, P } from "ts-pattern";
import * as v from "valibot";
import { describe, expect, test } from "vitest";
import { reactive, ref } from "vue";
import { parse as parseYaml } from "yaml";
import { z } from "zod";
import { refusalOf } from "./support.js";

class Point extends record("Point", { x: Number, y: Number }) {
  sum() {
    return this.x + this.y;
  }
}

describe.each([
  ["Zod", z.object({ sizes: z.array(z.string().transform(Number)) })],
  ["Valibot", v.object({ sizes: v.array(v.pipe(v.string(), v.transform(Number))) })],
  ["ArkType", type({ sizes: type("string.numeric.parse").array() })],
])("%s as a field spec", (_, schema) => {
  const Rack = record("Rack", { name: String, stock: schema });

  test("stores a frozen output, once", () => {
    const { stock } = Rack.of({ name: "a", stock: { sizes: ["1"] } }).withName("b");
    expect(stock).toEqual({ sizes: [1] });
    expect(Object.isFrozen(stock.sizes)).toBe(true);
  });

  test("reports its issues under the field's path", () => {
    const { issues } = Rack.decode({ name: 1, stock: { sizes: ["1", 2] } });
    expect(issues.map((issue) => issue.path)).toStrictEqual([["name"], ["stock", "sizes", 1]]);
    expect(issues[1].message).toMatch(/string/);
  });
});

test.each([z.string().refine(async () => true), v.pipeAsync(v.string())])(
  "an async schema is a mistake: %#",
  (name) => {
    expect(() => record("User", { name }).decode({ name: "a" })).toThrow(
      new TypeError("User.name: expected a synchronous schema"),
    );
  },
);

test.each([Point, union(Point)])("Hono validates a request with a record: %#", async (schema) => {
  const app = new Hono().post("/", sValidator("json", schema), (context) =>
    context.json(context.req.valid("json").sum()),
  );
  const post = (body) =>
    app.request("/", { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) });

  expect(await (await post({ x: 1, y: 2 })).json()).toBe(3);
  const refused = await post({ x: 1 });
  expect(refused.status).toBe(400);
  expect((await refused.json()).error).toEqual([{ path: ["y"], message: "expected number, got undefined" }]);
});

test("Immutable.js takes records as keys, and records take its collections as fields", () => {
  const points = () => Array.from({ length: 100 }, (_, x) => Point.of({ x, y: 0 }));
  const byPoint = Immutable.Map(points().map((point) => [point, point.x]));
  expect(points().every((point) => byPoint.get(point) === point.x)).toBe(true);

  const Path = record("Path", { points: field() });
  const paths = [points(), points(), []].map((each) => Path.of({ points: Immutable.List(each) }));
  expect(Immutable.Set(paths).size).toBe(2);
});

describe("a record with a date, a map, a set and an enumeration", () => {
  const Light = union(record("On", {}), record("Off", {}));
  const Room = record("Room", { since: Date, spots: map(String, Point), keys: set(Number), light: Light });
  const plain = { since: new Date(0), spots: new Map([["a", Point.of({ x: 1, y: 2 })]]), keys: new Set([1]) };
  const [lit, dark] = Light.values.map((light) => Room.of({ ...plain, light }));

  test("is compared rightly by Node, Jest and lodash", () => {
    assert.deepEqual({ ...lit }, { ...plain, light: lit.light });
    assert.notDeepEqual(lit, dark);
    jestExpect(lit).toStrictEqual(Room.of({ ...lit }));
    jestExpect(lit).not.toEqual(dark);
    expect([lodash.isEqual(lit, Room.of({ ...lit })), lodash.isEqual(lit, dark)]).toEqual([true, false]);
  });

  test("is made whole again from lodash's deep clone", () => {
    const revived = Room.parse(lodash.cloneDeep(lit));
    expect([revived.equals(lit), Object.isFrozen(revived.spots.get("a"))]).toEqual([true, true]);
  });

  test("comes out of Vue and immer as it went in", () => {
    expect(ref(lit).value).toBe(lit);
    expect(reactive({ rooms: [lit] }).rooms[0]).toBe(lit);
    const { room } = produce({ room: lit }, (draft) => void (draft.room = draft.room.withLight(dark.light)));
    expect(room.equals(dark)).toBe(true);
  });
});

test("ts-pattern matches on _tag", () => {
  const Origin = record("Origin", {});
  const xOf = (place) =>
    match(place)
      .with({ _tag: "Origin" }, () => 0)
      .with({ _tag: "Point", x: P.select() }, (x) => x)
      .exhaustive();
  expect([Origin.of({}), Point.of({ x: 4, y: 5 })].map(xOf)).toEqual([0, 4]);
});

describe("a YAML pipeline", () => {
  const Endpoint = record("Endpoint", { path: String, options: optional(z.record(z.string(), z.string()), {}) });
  const Filter = record("Filter", { where: String });
  const Select = record("Select", { columns: list(String, { min: 1 }) });
  const Pipeline = record("Pipeline", {
    inputs: list(Endpoint, { min: 1 }),
    transformations: optional(list(union(Filter, Select)), []),
    outputs: list(Endpoint, { min: 1 }),
  });
  const read = (text) => Pipeline.parse(parseYaml(text));

  test("is read into nested records", () => {
    const pipeline = read(`
      inputs:
        - path: orders.csv
          options: &csv { separator: ";" }
      transformations:
        - where: total > 0
        - _tag: Select
          columns: [id]
      outputs:
        - { path: out.csv, options: *csv }`);
    expect(pipeline.transformations).toStrictEqual([Filter.of({ where: "total > 0" }), Select.of({ columns: ["id"] })]);
    expect(pipeline.outputs).toStrictEqual([Endpoint.of({ path: "out.csv", options: { separator: ";" } })]);
  });

  test("reports each mistake with its path", () => {
    const text = `
      inputs: []
      transformations:
      outputs:
        - path: 7`;
    expect(refusalOf(() => read(text))).toEqual([
      "inputs: expected a length of at least 1, got 0",
      "outputs.0.path: expected string, got number",
    ]);
  });
});

test("an ArkType field is written as it is, and through its encode once that is imported", async () => {
  const Row = record("Row", {
    name: type("string"),
    size: type("string.numeric.parse"),
    trimmed: type("string").pipe((text) => text.trim()),
    length: field(type("string"), (text) => text.length),
  });
  const row = Row.parse({ name: "a", size: "5", trimmed: " b", length: "abc" });
  expect(row.toJSON()).toEqual({ name: "a", size: 5, trimmed: "b", length: 3 });
  await import("arktype/codecs");
  expect(row.toJSON()).toEqual({ name: "a", size: "5", trimmed: "b", length: 3 });
});
