import { testsOf } from "./support/harness.js";
import { fares, trips } from "./support/samples.js";

const it = testsOf("no-incomplete-copy", { ...fares, ...trips });
const drops = (fields, suggest) => ({ id: "dropped", fields, suggest });

it(
  "a rebuild that drops an optional field, anywhere",
  `
  import * as all from "./fares.js";
  import { Leg, Spot } from "./trips.js";
  export const a = (fare: all.Fare) => «all.Fare.of(fare.cents + 1, fare["zone"])»;
  export function b(fare: all.Fare) {
    const { zone } = fare;
    return «all.Fare.of(0, zone)»;
  }
  export const c = ({ zone }: all.Fare) => «all.Fare.of(0, zone)»;
  export const d = (leg: Leg) =>
    «Leg.of({
      km: 0,
      line: leg.line, // The same line.
    })»;
  export const e = (spot: (typeof Spot)["prototype"]) => «Spot.of({ x: spot.x })»;
  export const f = (fare?: all.Fare) => «all.Fare.of(0, fare!.zone)»;
  `,
  [
    { ...drops("`note`", ['fare["zone"], fare.note)', "fare.withCents(fare.cents + 1)"]), record: "Fare" },
    drops("`note`", "of(0, zone, fare.note)"),
    drops("`note`"),
    drops("`seat`", ["line: leg.line, // The same line.\n    seat: leg.seat,\n", "leg.withKm("]),
    drops("`label`", "{ x: spot.x, label: spot.label }"),
    drops("`note`", ["fare!.zone, fare!.note)", "fare!.withCents(0)"]),
  ],
);

it(
  "through an ancestor's constructor, defaults and private fields",
  `
  abstract class Parcel {
    readonly from: string;
    readonly gift?: boolean;
    constructor(from: string, gift?: boolean) { this.from = from; this.gift = gift; }
  }
  export class Box extends Parcel {
    readonly #tags: readonly string[];
    constructor(from: string, readonly kg: number, gift?: boolean, tags: readonly string[] = [], readonly at = Date.now()) {
      super(from, gift);
      this.#tags = tags;
    }
    withKg(kg: number) { return «new Box(this.from, kg)»; }
    withFrom(from: string) { return «new Box(from, this.kg, this.gift)»; }
    count() { return this.#tags.length; }
  }
  export class Word {
    constructor(readonly text: string, readonly lang?: string) {}
    withText(text: string) { return «new Word(text)»; }
  }
  `,
  [
    drops("`gift` and `#tags`", "new Box(this.from, kg, this.gift, this.#tags)"),
    drops("`#tags`", "this.gift, this.#tags)"),
    drops("`lang`", "new Word(text, this.lang)"),
  ],
);

it(
  "not when it is on purpose, or makes something new",
  `
  import { Fare } from "./fares.js";
  import { Leg } from "./trips.js";
  export const cleared = (fare: Fare) => Fare.of(fare.cents, fare.zone, undefined);
  export const withoutNote = (fare: Fare) => Fare.of(fare.cents, fare.zone);
  export const tested = (fare: Fare) => (fare.note ? fare : Fare.of(0, fare.zone));
  export const sum = (one: Fare, other: Fare) => Fare.of(one.cents + other.cents, one.zone);
  export const fromRow = (row: { cents: number; zone: string }) => Fare.of(row.cents, row.zone);
  export const spread = (leg: Leg, rest: [string?], fare: Fare) => [Leg.of({ ...leg, km: 1 }), Fare.of(fare.cents, fare.zone, ...rest)];
  export class Walker {
    steps = 0;
    constructor(readonly name: string, readonly depth: number, readonly parent?: Walker) {}
    step() { this.steps++; return new Walker(this.name, this.depth); }
  }
  `,
);

it(
  "not in what a test expects, though in what it tests",
  `
  import { Fare } from "./fares.js";
  declare function expect(found: unknown): { toEqual(wanted: unknown): void; not: { toBe(wanted: unknown): void } };
  declare const assert: { deepEqual(found: unknown, wanted: unknown): void };
  declare const till: { charge(fare: Fare): Fare };
  export function test(fare: Fare) {
    expect(fare).toEqual(Fare.of(5, fare.zone));
    expect(fare).not.toBe([{ fare: Fare.of(5, fare.zone) }]);
    assert.deepEqual(fare, Fare.of(5, fare.zone));
    expect(till.charge(«Fare.of(5, fare.zone)»)).toEqual(fare);
  }
  `,
  [drops("`note`", ["charge(Fare.of(5, fare.zone, fare.note))", "charge(fare.withCents(5))"])],
);

it(
  "a swap beside another change",
  `
  export class Move {
    constructor(readonly from: string, readonly to: string, readonly cost: number) {}
    withCost(cost: number) { return «new Move(this.to, this.from, cost)»; }
    priced(cost: number) { const { from, to } = this; return «new Move(to, from, cost)»; }
    other() { return new Move(this.to, this.from, this.cost); }
    undone() { return new Move(this.to, this.from, 0); }
    negated() { return new Move(this.to, this.from, -this.cost); }
  }
  `,
  [
    { id: "swapped", fields: "`from` and `to`", suggest: "new Move(this.from, this.to, cost)" },
    { id: "swapped", suggest: "new Move(from, to, cost)" },
  ],
);

it(
  "a spread that leaves getters behind",
  `
  import { Record } from "immutable";
  import { Plate } from "./fares.js";
  class Tram extends Record({ seats: 0 }) {}
  type Props = { region: string; serial: number };
  export const a = (plate: Plate, patch: Partial<Props>) => Plate.create({ «...plate», ...patch } as Props);
  export const b = (plate: Plate): Partial<Props> => Object.assign({}, «plate», { serial: 1 });
  export const c = (tram: Tram): { seats: number } => ({ «...tram» });
  export const d = (plate: Plate) => ({ «...plate», link: "" });
  export const e = (plate: Plate): Props => ({ ...plate, region: plate.region, serial: 1 });
  export const f = (plate: Plate) => ({ ...plate, serial: 1 }) as unknown as Plate;
  export const g = (tram: Tram) => ({ ...tram.toObject() });
  `,
  [
    { id: "lostGetters", fields: "`region`", suggest: "{...plate} region={plate.region} serial" },
    {
      id: "lostGetters",
      fields: "`region` and `serial`",
      suggest: "...plate, region: plate.region, serial: plate.serial, ...patch",
    },
    { id: "lostGetters", fields: "`region`", suggest: "plate, { region: plate.region }, { serial: 1 }" },
    { id: "lostGetters", record: "Tram", suggest: "...tram, seats: tram.seats" },
    { id: "lostGetters", suggest: "region: plate.region" },
  ],
  {
    files: {
      "view.tsx": `
        import type { Plate } from "./fares.js";
        const Badge = (props: { region?: string; serial?: number }) => props.region;
        export const view = (plate: Plate) => <Badge «{...plate}» serial={1} />;
      `,
    },
  },
);

it(
  "in a library's record, through this.constructor, and from a constant",
  `
  import { Record } from "immutable";
  import { Leg } from "./trips.js";
  class Tram extends Record({ seats: 0, line: "", night: false }) {}
  export const a = (tram: Tram) => «new Tram({ seats: tram.seats + 1, line: tram.line })»;
  export function b(leg: Leg) {
    const input = { km: 0, line: leg.line };
    return «Leg.of(input)»;
  }
  export class Sign {
    constructor(readonly text: string, readonly size?: number) {}
    clone() { return «new (this.constructor as typeof Sign)(this.text)»; }
  }
  export class Stage {
    constructor(readonly start: number, readonly end: number, readonly name?: string) {}
    next() { return new Stage(this.end, this.end + 1); }
  }
  `,
  [
    drops("`night`", ["line: tram.line, night: tram.night", "tram.merge({ seats: tram.seats + 1 })"]),
    drops("`seat`"),
    drops("`size`", "(this.text, this.size)"),
  ],
);

it(
  "not a field that is passed in the other of two ways",
  `
  export class Tree {
    readonly name: string;
    readonly age: number;
    readonly girth: number;
    constructor(species: string, options: { name?: string; age: number; girth: number }) {
      this.name = options.name || species;
      this.age = options.age;
      this.girth = options.girth;
    }
    clone() { return new Tree(this.name, { age: this.age, girth: this.girth }); }
  }
  `,
);

const stamp = (mark) => `
  export class Stamp {
    constructor(readonly site: string, readonly tick: number, readonly seal?: string) {}
    at(site: string) { return new Stamp(site, this.tick, this.seal); }
    from(tick: number) { return new Stamp(this.site, tick, this.seal); }
    next() { return ${mark("new Stamp(this.site, this.tick + 1)")}; }
    skip() { return ${mark("new Stamp(this.site, this.tick + 2)")}; }
    twice() { return ${mark("new Stamp(this.site, this.tick * 2)")}; }
    withTick(tick: number) { return «new Stamp(this.site, tick)»; }
  }
`;
const unsealed = drops("`seal`", ["this.seal)", "this."]);

it("operations that leave a field out by habit, in a class that also passes it on", stamp(String), [unsealed]);

it(
  "everyField reports those too",
  stamp((call) => `«${call}»`),
  Array(4).fill(unsealed),
  { options: [{ everyField: true }] },
);

const inTest = (call) => ({
  "till.test.ts": `import { Fare } from "./fares.js";\nexport const cheap = (fare: Fare) => ${call};`,
});

it("a test's own input is left alone", "export {};", [], { files: inTest("Fare.of(1, fare.zone)") });

it("everyField reports it", "export {};", [drops("`note`", ["fare.note)", "fare.withCents(1)"])], {
  files: inTest("«Fare.of(1, fare.zone)»"),
  options: [{ everyField: true }],
});

it(
  "nor one that a getter joins into another argument, nor a duplicate that takes nothing",
  `
  export class Name {
    readonly given?: string;
    readonly full: string;
    readonly title: string;
    constructor(parts: { title: string; full: string; given?: string }) {
      this.title = parts.title;
      this.full = parts.full;
      this.given = parts.given;
    }
    get spelt() { return this.given ?? this.full; }
    formal() { return new Name({ title: this.title, full: this.spelt }); }
  }
  export class Sheet {
    constructor(public path: string, public isFolder = false) {}
    duplicate() { return new Sheet("copy"); }
  }
  `,
);
