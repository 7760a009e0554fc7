import { testsOf } from "./support/harness.js";
import { fares, withDom } from "./support/samples.js";

const it = testsOf("no-factory-bypass", fares);
const clones = (...vias) => vias.map((via) => ({ id: "clone", via, record: "Stop" }));

it(
  "immer, in each of its forms",
  `
  import { applyPatches, createDraft, type Draft, produce, produceWithPatches } from "immer";
  import type { Stop } from "./fares.js";
  interface Line { stops: Stop[]; byName: Map<string, Stop>; title: string }
  const close = (line: Draft<Line>) => { for (const stop of line.stops) stop.platform = 0; };
  export const a = «produce((stop: Draft<Stop>) => { stop.platform--; })»;
  export const b = «produce<Line>(({ stops }) => stops.forEach((stop) => { stop.name = ""; }))»;
  export const c = (line: Line) => «produceWithPatches(line, close)»;
  export const d = (line: Line) => «produce(line, (draft) => { const stop = draft.byName.get(""); if (stop) stop.name = ""; })»;
  export const e = (stop: Stop) => «applyPatches(stop, [])»;
  export function f(line: Line) { const draft = «createDraft(line)»; draft.stops[0].platform = 0; }
  export function g(line: Line) { const draft = createDraft(line); draft.title = ""; }
  export const h = (line: Line, stop: Stop) => produce(line, (draft) => { draft.stops.push(stop); draft.stops[0] = stop; });
  export const i = produce<Line>((draft) => { draft.title = draft.stops[0].name; });
  `,
  ["produce", "produce", "produceWithPatches", "produce", "applyPatches", "createDraft"].map((via) => ({
    id: "undrafted",
    via,
  })),
);

it(
  "immer clones a class that is marked for it",
  `
  import { immerable, produce } from "immer";
  /** @record */
  class Gate { readonly [immerable] = true; readonly open: boolean = false; }
  export const open = (gates: Gate[]) => «produce(gates, (draft) => { draft[0].open = true; })»;
  `,
  [{ id: "clone", record: "Gate" }],
);

it(
  "lodash and lodash/fp",
  `
  import _ from "lodash";
  import fp from "lodash/fp.js";
  import assoc from "lodash/fp/assoc.js";
  import type { Stop } from "./fares.js";
  export const a = (stop: Stop): Stop => «_.defaults({ platform: 0 }, stop)»;
  export const b = (stop: Stop) => «_.omit(stop, "name")» as Stop;
  export const c = (stop: Stop) => «fp.set("platform", 0, stop)»;
  export const d = (line: { stops: Stop[] }) => «assoc("stops[0].platform")»(0)(line);
  export const e = (stop: Stop): Stop => «fp.merge(stop)»({ platform: 0 });
  export const f = (line: { stop: Stop }, stop: Stop) => [fp.set("stop", stop, line), fp.set("stop", stop)];
  export const g = (stop: Stop): { name: string } => _.assign({}, stop, { name: "" });
  export const h = (stop: Stop) => _.pick(stop, "name");
  `,
  clones("defaults", "omit", "set", "assoc", "merge"),
);

testsOf("no-record-mutation", fares)(
  "lodash's writers change a record, and those of lodash/fp do not",
  `
  import _ from "lodash";
  import fp from "lodash/fp.js";
  import type { Stop } from "./fares.js";
  export function use(stop: Stop, row: { name: string }) {
    «_.merge(stop, row)»;
    «_.unset(stop, "name")»;
    _.assign(row, stop);
    return fp.assign(stop, row);
  }
  `,
  Array(2).fill({ id: "mutation", record: "Stop" }),
);

it(
  "Immutable's functions, merges and entries",
  `
  import * as I from "immutable";
  export class Seat extends I.Record({ row: 1, note: "" }) {
    constructor(values: { row: number }) {
      if (values.row < 1) throw new RangeError("row");
      super(values);
    }
  }
  export const use = (seat: Seat, row: number) => [
    seat.«mergeDeepWith»((_, next) => next, { row }),
    seat.«merge»([["row", row]]),
    seat.«merge»(I.Map({ row })),
    I.«update»(seat, "row", (old) => old - 1),
    I.«setIn»(seat, ["row"], row),
    I.«mergeWith»((_, next) => next, seat, { row }),
    I.set(seat, "note", ""),
    seat.merge([["note", ""]]),
    I.set({ row }, "row", 0),
  ];
  `,
  ["mergeDeepWith", "merge", "merge", "update", "setIn", "mergeWith"].map((method) => ({ id: "libraryCopy", method })),
);

it(
  "a record in Vue's ref, reactive or readonly is still that record",
  `
  import { reactive, readonly, ref } from "vue";
  import { Stop } from "./fares.js";
  const line = reactive({ stops: [Stop.of("", 1)] });
  export const copies = [«structuredClone(ref(Stop.of("", 1)).value)», «structuredClone(readonly(line).stops)»];
  `,
  [{ id: "clone", record: "Stop", suggest: undefined }, ...clones("structuredClone")],
  { packages: ["vue"], ...withDom },
);

it(
  "structuredClone of any class whose methods are then used",
  `
  export class Pile {
    cards: number[] = [];
    draw() { return this.cards.pop(); }
  }
  export function use(game: { piles: Pile[] }) {
    const saved = «structuredClone(game)»;
    saved.piles.forEach((pile) => pile.draw());
    return structuredClone(game).piles[0].cards.pop();
  }
  `,
  [{ id: "lostMethod", record: "Pile", method: "draw", place: "line 7" }],
  withDom,
);

it(
  "the rest of a branded type",
  `
  type Parcel = { kilos: number; note?: string } & { readonly __brand: "Parcel" };
  export function a({ note, ...rest }: Parcel): Parcel { return «rest»; }
  export function b({ note, ...rest }: Parcel): Parcel { return «{ ...rest }»; }
  export function c({ ...whole }: Parcel): Parcel { return whole; }
  export function d({ note, ...rest }: Parcel): { kilos: number } { return rest; }
  `,
  Array(2).fill({ id: "unchecked", record: "Parcel" }),
);

it(
  "a deep clone of a record's holder counts only where the record does not survive it",
  `
  import { record } from "eslint-plugin-records/runtime";
  import _ from "lodash";
  import type { Stop } from "./fares.js";
  class Zone extends record("Zone", { name: String }) {}
  /** @record */
  class Pin { readonly #code = 0; get code() { return this.#code; } }
  export const use = (stops: Stop[], zones: { stop: Stop; zone: Zone }, pins: Pin[]) =>
    [_.cloneDeep(stops), «_.cloneDeep(zones)», «_.cloneDeep(pins)»];
  `,
  [
    { id: "clone", record: "Zone" },
    { id: "clone", record: "Pin" },
  ],
);

const booking = (own) => `
  import { Record } from "immutable";
  export class Booking extends Record({ seats: 1, meals: 0 }) {
    constructor({ seats, meals }: { seats: number; meals: number }) { super({ seats, meals: Math.min(meals, seats) }); }
    order(meals: number) { return this.${own}("meals", meals); }
  }
  export const order = (booking: Booking) => booking.«set»("meals", 9);
`;
const libraryCopy = { id: "libraryCopy", field: "meals", suggest: "new Booking({" };
it("a class whose fields depend on each other may change them in steps", booking("set"), [libraryCopy]);
it("unless ownCopies is on", booking("«set»"), [{ id: "libraryCopy" }, libraryCopy], {
  options: [{ ownCopies: true }],
});

const standIn = (spread) => ({
  "legs.spec.ts": `
    import { record } from "eslint-plugin-records/runtime";
    import type { Stop } from "./fares.js";
    class Zone extends record("Zone", { name: String }) { static «of» = undefined as never; }
    export const fake = (stop: Stop, more: object) => ${spread} as Stop;
  `,
});
it("in a test, only what is sure to throw", "", [{ id: "overriddenOf" }], { files: standIn("({ ...stop, ...more })") });
it("unless standIns is on", "", [{ id: "overriddenOf" }, { id: "spread" }], {
  files: standIn("(«{ ...stop, ...more }»)"),
  options: [{ standIns: true }],
});

it(
  "a spread that is given the prototype loses only the guards",
  `
  class Memo { constructor(readonly text: string) {} shout() { return this.text.toUpperCase(); } }
  export const twin = (memo: Memo): Memo => Object.assign({ __proto__: Memo.prototype }, memo, { text: "" });
  `,
);

it(
  "a copy of a class that is no record, once a method or getter is missed",
  `
  export class Pile {
    cards: number[] = [];
    peek = () => this.cards[0];
    draw() { return this.cards.pop(); }
    get size() { return this.cards.length; }
  }
  const count = (pile: Pile) => pile.size;
  export const a = (pile: Pile) => count(«Object.assign({}, pile, { cards: [] })»);
  export function b(pile: Pile) { const twin = «{ ...pile }» as Pile; return twin.draw(); }
  export const c = (pile: Pile) => «structuredClone(pile)».size;
  export function d(pile: Pile) { const twin = { ...pile } as Pile; return [twin.peek(), twin.cards]; }
  `,
  [
    { id: "spread", why: " `size` is used on it at line 7." },
    { id: "spread", why: " `draw` is used on it at line 9." },
    { id: "lostMethod", method: "size" },
  ],
  withDom,
);

it(
  "a cloner that is handed to map or reached through window, and lodash's create and mapValues",
  `
  import _ from "lodash";
  import { Stop } from "./fares.js";
  export const a = (stops: Stop[]) => «stops.map(_.cloneDeep)»;
  export const b = (lines: { stop: Stop }[]) => [lines.map(_.clone), lines.map(_.cloneDeep), lines.map(_.values)];
  export const c = (stops: Stop[]) => «window.structuredClone(stops)»;
  export const d = «_.create(Stop.prototype, { platform: 0 })»;
  export const e = (stop: Stop) => «_.mapValues(stop, String)» as unknown as Stop;
  `,
  clones("cloneDeep", "structuredClone", "create", "mapValues"),
  withDom,
);

it(
  "not the accumulator of a reduce that starts from a literal, whatever type it is given",
  `
  /** @record */
  class Note { readonly text?: string; shout?() { return this.text; } }
  export const index = (notes: Note[]) => notes.reduce((all, note) => ({ ...all, [note.text ?? ""]: 1 }), {});
  export const join = (notes: Note[]) => notes.reduce((all, note) => («{ ...all, text: note.text }»), new Note());
  `,
  [{ id: "spread" }],
);
