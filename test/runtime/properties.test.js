import { equals, field, hash, lazy, list, optional, RecordError, union, update } from "eslint-plugin-records/runtime";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { factories } from "./support.js";

const check = (...property) => fc.assert(fc.property(...property), { seed: 20240229, numRuns: 400 });

function models(record) {
  class Range extends record(
    "Range",
    { low: Number, high: Number, label: optional(field(String, (text) => text.trim())) },
    { invariant: ({ low, high }) => low <= high || "low must not pass high" },
  ) {}
  class Mark extends record("Mark", { at: Date, data: z.json() }) {}
  class Plan extends record(
    "Plan",
    { main: Range, parts: optional(list(lazy(() => Part)), []), size: optional(Number, 3) },
    {
      normalize: ({ size }) => ({ size: Math.abs(size) }),
      invariant: ({ parts, size }) => parts.length <= size || "too many parts",
    },
  ) {}
  const Part = union(Range, Mark, Plan);
  return { Range, Plan, Part };
}

const small = fc.integer({ min: -4, max: 4 });
const json = fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value)));
const range = fc.record(
  { low: small, high: small, label: fc.constantFrom(" a ", "a", undefined) },
  { requiredKeys: ["low", "high"] },
);
const validRange = range.filter(({ low, high }) => low <= high);
const mark = fc.record({ _tag: fc.constant("Mark"), at: fc.date({ noInvalidDate: true }), data: json });
const { plan } = fc.letrec((tie) => ({
  plan: fc.record({
    main: validRange,
    parts: fc.array(fc.oneof({ maxDepth: 2 }, validRange, mark, tie("plan")), { maxLength: 3 }),
  }),
}));
const junk = fc.oneof(small, range, json, fc.constantFrom(undefined, NaN, -0), fc.array(fc.oneof(range, mark)));
const changes = fc.dictionary(fc.constantFrom("main", "parts", "size", "other", "__proto__"), junk, { maxKeys: 3 });
const paths = fc.constantFrom(["main", "low"], ["main", "high"], ["main", "label"], ["parts", 0, "low"], ["size"]);

/** A way to get the next plan from the last. */
const step = fc.oneof(
  changes.map((change) => (value) => value.copy(change)),
  changes.map((change) => (value, Plan) => Plan.of({ ...value, ...change })),
  changes.map((change) => (value, Plan) => Plan.parse({ ...value.toJSON(), ...change })),
  fc.tuple(fc.constantFrom("withMain", "withParts", "withSize"), junk).map(
    ([name, to]) =>
      (value) =>
        value[name](to),
  ),
  fc.tuple(paths, fc.oneof(small, junk)).map(
    ([path, to]) =>
      (value) =>
        update(value, path, () => to),
  ),
);

/** The outcome of each step. A refused step leaves the plan as it was. */
function walk(Plan, start, steps) {
  let value = Plan.of(start);
  return steps.map((next) => {
    try {
      const previous = value;
      value = next(value, Plan);
      return { value, unchanged: value === previous };
    } catch (error) {
      if (error instanceof RecordError) return { issues: error.issues };
      throw error;
    }
  });
}

function isSound(part) {
  if (!Object.isFrozen(part)) return false;
  if (part._tag === "Mark") return !isNaN(part.at);
  if (part._tag === "Range") return part.low <= part.high && part.label === part.label?.trim();
  return part.size >= 0 && part.parts.length <= part.size && [part.main, ...part.parts].every(isSound);
}

describe.each(factories)("%s", (_, record) => {
  const { Plan, Part } = models(record);

  test("no sequence of steps breaks an invariant", () => {
    let changed = 0;
    check(plan, fc.array(step), (start, steps) => {
      const made = walk(Plan, start, steps).filter((outcome) => outcome.unchanged === false);
      changed += made.length;
      return made.every(({ value }) => isSound(value));
    });
    expect(changed).toBeGreaterThan(200);
  });

  test("JSON round-trips", () => {
    check(plan.map(Plan.of), (value) => {
      expect(Plan.parse(JSON.parse(JSON.stringify(value))).equals(value)).toBe(true);
      expect(Part.parse(JSON.parse(JSON.stringify(Part.encode(value)))).equals(value)).toBe(true);
    });
  });

  test("decode returns for any JSON value", () => {
    const keys = fc.constantFrom("_tag", "main", "parts", "size", "low", "high", "at", "data", "constructor");
    const { lookalike } = fc.letrec((tie) => ({
      lookalike: fc.oneof(
        { maxDepth: 4 },
        fc.oneof(json, validRange, fc.constantFrom("Plan", "Range", "Mark")),
        fc.array(tie("lookalike"), { maxLength: 3 }),
        fc.dictionary(keys, tie("lookalike")),
      ),
    }));
    check(fc.oneof(fc.jsonValue(), lookalike), (data) =>
      [Plan.decode(data), Part.decode(data)].every(({ ok, value, issues }) =>
        ok ? isSound(value) : issues.length > 0,
      ),
    );
  });

  test("equals is an equivalence that agrees with hash", () => {
    const Box = record("Box", { it: optional(field()) });
    // So few values that many triples are equal.
    const leaf = fc.constantFrom(0, -0, NaN, "0");
    const wrappers = fc.constantFrom(
      (items) => items,
      (items) => new Set(items),
      (items) => new Set(items.map((it) => Box.of({ it }))),
      (items) => new Map(items.map((item) => [[item], new Date(+item)])),
      (items) => Object.fromEntries(items.map((item) => [item, item])),
      (items) => Box.of({ it: items }),
    );
    let equalPairs = 0;
    const triple = fc.array(fc.array(leaf, { maxLength: 2 }), { minLength: 3, maxLength: 3 });
    check(wrappers, triple, (wrap, contents) => {
      const [a, b, c] = contents.map(wrap);
      expect(equals(a, wrap([...contents[0]]))).toBe(true);
      expect(equals(a, b)).toBe(equals(b, a));
      if (!equals(a, b)) return;
      equalPairs++;
      expect(hash(a)).toBe(hash(b));
      expect(equals(a, c)).toBe(equals(b, c));
    });
    expect(equalPairs).toBeGreaterThan(30);
  });
});

test("the generated and the looping factory agree", () => {
  const [fast, slow] = factories.map(([, record]) => models(record).Plan);
  const describeAll = (outcomes) => outcomes.map(({ value, ...rest }) => ({ ...rest, text: String(value) }));
  check(plan, fc.array(step), (start, steps) => {
    expect(describeAll(walk(fast, start, steps))).toEqual(describeAll(walk(slow, start, steps)));
  });
});
