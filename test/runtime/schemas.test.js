// Other libraries' schemas as field specs.
import { field, list, optional, record } from "eslint-plugin-records/runtime";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { linesOf, throughJson } from "./support.js";

const holder = (spec) => record("Holder", { it: spec });
const answering = (validate) => holder({ "~standard": { version: 1, vendor: "test", validate } });
const fail = () => {
  throw new Error("no good");
};

test.each([
  ["a Zod transform", z.string().transform(fail)],
  ["a Zod refinement", z.string().refine(fail)],
  ["a Zod codec", z.codec(z.string(), z.string(), { decode: fail, encode: String })],
  ["Zod Mini", mini.pipe(mini.string(), mini.transform(fail))],
  ["Valibot", v.pipe(v.string(), v.transform(fail))],
])("what %s throws is an issue", (_, schema) => {
  expect(linesOf(holder(list(schema)).decode({ it: ["a"] }).issues)).toEqual(["it.0: no good"]);
});

test.each([
  ["no path", { issues: [{ message: "bad" }] }, ["it"]],
  ["keys and segments", { issues: [{ message: "bad", path: ["a", { key: 0 }, { key: "" }] }] }, ["it", "a", 0, ""]],
  ["a segment without a key", { issues: [{ message: "bad", path: [{ key: null, input: "secret" }] }] }, ["it"]],
  ["an object as a key", { issues: [{ message: "bad", path: [{ key: { secret: 1 } }] }] }, ["it"]],
  [
    "a value too",
    { value: 1, issues: Object.freeze([Object.freeze({ message: "bad", path: Object.freeze([]) })]) },
    ["it"],
  ],
  ["an empty list", { issues: [] }, ["it"]],
])("a failure with %s", (_, result, path) => {
  expect(answering(() => result).decode({ it: 1 }).issues).toStrictEqual([{ path, message: expect.any(String) }]);
});

test.each([undefined, null, 0, { issues: [1] }])("a success may hold %j", (value) => {
  expect(answering(() => ({ value, issues: undefined })).parse({ it: 1 }).it).toEqual(value);
});

test("any thenable is an asynchronous schema", () => {
  expect(() => answering(() => ({ then() {} })).decode({})).toThrow(/expected a synchronous schema/);
});

const tenfold = { decode: (n) => n * 10, encode: (n) => n / 10 };
const pairs = z.array(z.tuple([z.string(), z.number()]));

test.each([
  ["a Zod codec", z.codec(z.number(), z.number(), tenfold), 5],
  ["one inside an object", z.object({ sizes: z.array(z.codec(z.number(), z.number(), tenfold)) }), { sizes: [5] }],
  ["one of Zod Mini", mini.codec(mini.number(), mini.number(), tenfold), 5],
  [
    "one to a class without equals",
    z.codec(z.string(), z.instanceof(URL), { decode: (text) => new URL(text), encode: String }),
    "https://a.test/",
  ],
  ["a bigint", z.object({ id: z.coerce.bigint() }), { id: "9007199254740993" }],
  [
    "a Set",
    v.pipe(
      v.array(v.number()),
      v.transform((all) => new Set(all)),
    ),
    [1, 2],
  ],
  ["a Map from an object", z.record(z.string(), z.number()).transform((all) => new Map(Object.entries(all))), { a: 1 }],
  ["a Map from pairs", pairs.transform((all) => new Map(all)), [["a", 1]]],
  ["an empty Map from pairs", field(pairs, (all) => new Map(all)), []],
])("%s is written as it was read", (_, spec, it) => {
  const Holder = holder(spec);
  const value = Holder.parse({ it });
  expect(throughJson(value)).toEqual({ it });
  expect(Holder.parse(throughJson(value)).equals(value)).toBe(true);
});

test("writing runs nothing of a Zod schema without a codec, and drops nothing", () => {
  let runs = 0;
  const box = z.object({ size: z.number().overwrite(tenfold.decode), id: z.number().default(() => ++runs) });
  const value = holder(field(box, (it) => ({ ...it, note: "added" }))).parse({ it: { size: 5 } });
  const before = runs;
  expect(throughJson(value)).toEqual({ it: { size: 50, id: value.it.id, note: "added" } });
  expect(runs).toBe(before);
});

test("a Zod codec is found however it is wrapped, also in a recursive schema", () => {
  const size = z.codec(z.number(), z.number(), tenfold);
  const chain = z.lazy(() => z.object({ next: chain.optional(), size: z.union([z.null(), size.default(0)]) }));
  const it = { all: { a: [{ size: 1, next: { size: 2 } }] } };
  expect(throughJson(holder(z.object({ all: z.record(z.string(), z.tuple([chain])) })).parse({ it }))).toEqual({
    it,
  });
  const nested = z.lazy(() => z.array(nested));
  expect(throughJson(holder(nested).parse({ it: [[]] }))).toEqual({ it: [[]] });
});

test("a fault in a Zod codec's encode is not written over", () => {
  const value = holder(z.codec(z.number(), z.number(), { ...tenfold, encode: fail })).parse({ it: 5 });
  expect(() => JSON.stringify(value)).toThrow("no good");
});

test("a deep clone's stored value is not decoded again", () => {
  const Holder = holder(list(z.codec(z.number(), z.number(), tenfold)));
  const clone = Object.assign(Object.create(Holder.prototype), Holder.parse({ it: [5] }));
  expect(Holder.parse(clone).it).toEqual([50]);
});

test("under optional, null is a value only where the schema keeps it", () => {
  const fromNull = (schema) => holder(optional(schema, 7)).parse({ it: null }).it;
  expect([z.number().nullable(), v.nullish(v.number()), z.number(), z.coerce.number()].map(fromNull)).toEqual([
    null,
    null,
    7,
    7,
  ]);
});
