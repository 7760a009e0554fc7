// The records behind 0.1.0.json, which release 0.1.0 wrote from `samples`. They cover each form that it could write.
// Neither file may change: a later form gets a pair of its own.
import * as v from "valibot";
import { z } from "zod";

/** Takes the runtime's exports, so that any release can define them. */
export function samples({ field, lazy, list, optional, record, union }) {
  class Stop extends record("Stop", { name: String, minutes: Number, stepFree: Boolean }) {
    seconds = this.minutes * 60;
  }
  class Walk extends record("Walk", { metres: Number }) {}
  class Cycle extends record("Cycle", { metres: Number }) {}
  class Wait extends record("Wait", {}) {}
  class Detour extends record("Detour", { legs: list(lazy(() => Leg)) }) {}
  const Leg = union(Walk, Cycle, Wait, Detour);
  class Peak extends record("Peak", {}) {}
  class OffPeak extends record("OffPeak", {}) {}
  const Fare = union(Peak, OffPeak);
  class Bus extends record("Bus", { mode: z.literal("bus"), line: String }) {}
  class Tram extends record("Tram", { mode: z.literal("tram"), line: String }) {}

  const Primitives = record("Primitives", { texts: list(String), numbers: list(Number), flags: list(Boolean) });
  const Dates = record("Dates", { first: Date, all: list(Date), last: optional(Date) });
  const Optionals = record("Optionals", {
    absent: optional(String),
    present: optional(String),
    defaulted: optional(Number, 4),
    overridden: optional(Number, 4),
    empty: optional(list(Stop), []),
    gaps: list(optional(Number)),
  });
  const Journey = record("Journey", {
    from: Stop,
    via: list(list(Stop)),
    first: Leg,
    legs: list(Leg),
    spare: optional(Leg),
    capped: field(list(Leg), (legs) => legs.slice(0, 2)),
    fare: Fare,
    only: union(Walk),
    vehicles: list(union(Bus, Tram)),
  });
  const Functions = record("Functions", {
    code: field(String, (code) => code.trim().toUpperCase()),
    link: field(String, (text) => new URL(text)),
    day: field(Date, (date) => new Date(Math.floor(date / 86_400_000) * 86_400_000)),
  });
  const Schemas = record("Schemas", {
    shape: z.object({ zones: z.array(z.number()), note: z.string().nullable() }),
    anything: z.json(),
    nothing: z.null(),
    coerced: z.coerce.date(),
    coded: z.codec(z.iso.datetime(), z.date(), { decode: (text) => new Date(text), encode: (at) => at.toISOString() }),
    trimmed: v.pipe(v.string(), v.trim()),
    byName: v.record(v.string(), v.number()),
  });
  const Ordered = record(
    "Ordered",
    { low: Number, high: Number },
    {
      normalize: ({ low, high }) => ({ low: Math.min(low, high), high: Math.max(low, high) }),
      invariant: ({ low }) => low >= 0 || "low must not be negative",
      intern: true,
    },
  );
  const Names = record("Names", { ["__proto__"]: String, "two words": String, 7: String, "": String });

  const stop = Stop.of({ name: "Quay", minutes: 1.5, stepFree: true });
  const [walk, cycle, wait] = [Walk.of({ metres: 80 }), Cycle.of({ metres: 80 }), Wait.of({})];
  const detour = Detour.of({ legs: [cycle, Detour.of({ legs: [wait] })] });

  // A sample is what opens it, its value, and what is handed to `JSON.stringify`.
  const of = (Class, input) => ({ reader: Class, value: Class.of(input), written: Class.of(input) });
  const member = (Family, value) => ({ reader: Family, value, written: Family.encode(value) });

  return {
    derivedField: of(Stop, stop),
    noFields: of(Wait, {}),
    primitives: of(Primitives, {
      texts: ["", 'a "b"\n\u2028', "🚋", "\ud800", "NaN", "12", "2031-05-06"],
      numbers: [0, -1.25, 1e21, 5e-324, Number.MAX_SAFE_INTEGER],
      flags: [true, false],
    }),
    dates: of(Dates, { first: "2031-05-06", all: [new Date(-1), new Date(8.64e15), new Date(-8.64e15)] }),
    optionals: of(Optionals, { present: "", overridden: 0, gaps: [1, undefined] }),
    families: of(Journey, {
      from: stop,
      via: [[stop], []],
      first: cycle,
      legs: [walk, cycle, wait, detour],
      spare: wait,
      capped: [cycle, walk, wait],
      fare: OffPeak.of({}),
      only: walk,
      vehicles: [Tram.of({ mode: "tram", line: "3" }), Bus.of({ mode: "bus", line: "3" })],
    }),
    member: member(Leg, detour),
    enumerationMember: member(Fare, Peak.of({})),
    functions: of(Functions, { code: " ab ", link: "https://example.test/a?b", day: "2031-05-06T07:08:09Z" }),
    schemas: of(Schemas, {
      shape: { zones: [1, 2], note: null },
      anything: { _tag: "Walk", toJSON: null, deep: [[{}], "Infinity"] },
      nothing: null,
      coerced: 86_400_000,
      coded: "2031-05-06T07:08:09.010Z",
      trimmed: " c ",
      byName: { north: 2 },
    }),
    options: of(Ordered, { low: 9, high: 2 }),
    names: of(Names, { ["__proto__"]: "a", "two words": "b", 7: "c", "": "d" }),
  };
}
