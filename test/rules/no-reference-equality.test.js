import { testsOf } from "./support/harness.js";
import { fares, trips } from "./support/samples.js";

const it = testsOf("no-reference-equality", { ...fares, ...trips });

it(
  "comparisons, searches and keys",
  `
  import { Fare } from "./fares.js";
  import { Leg } from "./trips.js";
  export const use = (a: Fare, b: Fare, maybe: Fare | undefined, legs: readonly Leg[], item: Leg, byFare: Map<Fare, number>) => [
    «a === b»,
    «(maybe ?? a) != b»,
    «maybe === b»,
    «legs.includes(item)»,
    «legs.indexOf(item)»,
    «byFare.get(a)»,
    «new Set(legs)»,
  ];
  `,
  [
    { id: "comparison", record: "Fare", operator: "===", suggest: "a.equals(b)" },
    { id: "comparison", suggest: "!(maybe ?? a).equals(b)" },
    { id: "comparison" },
    { id: "search", record: "Leg", suggest: "legs.some((other) => other.equals(item))" },
    { id: "search", suggest: "legs.findIndex((other) => other.equals(item))" },
    { id: "key", collection: "Map" },
    { id: "key", collection: "Set" },
  ],
);

it(
  "not interned records, constants, fast paths, or records without equals",
  `
  import { record } from "eslint-plugin-records/runtime";
  import { Fare, Stop } from "./fares.js";
  class Zone extends record("Zone", { name: String }, { intern: true }) {}
  class Closed extends record("Closed", {}) {}
  class Unit {
    static readonly KM = new Unit("km");
    private constructor(readonly name: string) {}
    equals(other: Unit) { return this === other || this.name === other.name; }
  }
  const FREE = Fare.of(0, "");
  export const use = (a: Fare, b: Fare | null, zones: [Zone, Zone], closed: Closed[], stop: Stop, unit: Unit, seen: WeakSet<Fare>) => [
    zones[0] === zones[1],
    closed.includes(Closed.of({})),
    stop === Stop.of("", 1),
    unit === [unit][0],
    a === FREE,
    b === null,
    b && (a === b || a.equals(b)),
    seen.has(a),
  ];
  `,
);

const fresh = (type, suggest) => ({ id: "freshComparison", type, suggest });

it(
  "onlyFresh: an instance that has just been made",
  `
  import dayjs from "dayjs";
  import { Decimal } from "decimal.js";
  import { Fare } from "./fares.js";
  import { Leg } from "./trips.js";
  export class Spot {
    constructor(public x: number) {}
    static get Origin() { return new Spot(0); }
    shift(by: number) { this.x += by; }
    isEqual(other: Spot) { return this.x === other.x; }
  }
  export function use(fare: Fare, other: Fare, leg: Leg, spot: Spot, fee: Decimal, seen: Set<Spot>, spots: Spot[]) {
    const next = new Spot(1);
    if (!«seen.has(next)») seen.add(next);
    return [
      fare === other,
      «fare === Fare.of(0, "")»,
      «fare.withCents(1) !== other»,
      «leg === Leg.of({ km: 1, line: "" })»,
      «spot === Spot.Origin»,
      «fee === new Decimal(0)»,
      «fee.plus(1) === fee»,
      «dayjs(0) === dayjs(0)»,
      «spots.includes(new Spot(2))»,
    ];
  }
  `,
  [
    { id: "freshSearch", method: "has", type: "Spot" },
    { ...fresh("Fare", 'fare.equals(Fare.of(0, ""))'), outcome: "false" },
    { ...fresh("Fare", "!fare.withCents(1).equals(other)"), outcome: "true" },
    fresh("Leg", "leg.equals(Leg.of("),
    fresh("Spot", "spot.isEqual(Spot.Origin)"),
    fresh("Decimal", "fee.equals(new Decimal(0))"),
    fresh("Decimal", "fee.plus(1).equals(fee)"),
    fresh("Dayjs", "dayjs(0).isSame(dayjs(0))"),
    { id: "freshSearch", method: "includes" },
  ],
  { options: [{ onlyFresh: true }], packages: ["dayjs", "decimal.js"] },
);

it(
  "onlyFresh: not an instance that may be an old one, or may have been stored",
  `
  import { List } from "immutable";
  declare function expect(value: unknown): void;
  const all: Tag[] = [];
  export class Tag {
    constructor(readonly text: string, readonly parent?: Tag) {}
    static kept(text: string) { const tag = new Tag(text); all.push(tag); return tag; }
    withParent(parent: Tag) { if (this.parent === parent) return this; return new Tag(this.text, parent); }
    equals(other: Tag) { return this.text === other.text; }
  }
  export function use(tag: Tag, list: List<number>) {
    const added = new Tag("");
    all.push(added);
    const looped = new Tag("");
    for (const _ of "ab") if (!all.includes(looped)) all.push(looped);
    expect(tag === new Tag(""));
    return [tag.withParent(tag) === tag, all.includes(Tag.kept("")), all.indexOf(added), list === List<number>()];
  }
  `,
  [],
  { options: [{ onlyFresh: true }] },
);

it(
  "a side whose type cannot be resolved is taken to be like the other",
  `
  import { state } from "missing";
  import type { Fare } from "./fares.js";
  export const use = (fare: Fare, loose: any) => [«state.fare === fare», loose === fare, state.a === state.b];
  `,
  [{ id: "comparison", record: "Fare" }],
  { hasErrors: true },
);

it(
  "not a class that is equal only to itself, or a family of constants",
  `
  /** @record */
  class Side { constructor(readonly name: string) {} equals(other: Side) { return this === other; } }
  /** @record */
  abstract class Heading { protected constructor(readonly degrees: number) {} equals(other: Heading) { return this.degrees === other.degrees; } }
  export class Pole extends Heading {
    static readonly ALL = [new Pole(0), new Pole(180)];
    private constructor(degrees: number) { super(degrees); }
    static nearest(degrees: number) { return Pole.ALL[Math.round(degrees / 180) % 2]; }
  }
  export const use = (sides: Side[], side: Side, headings: Heading[], heading: Heading) => [sides.includes(side), headings[0] === heading];
  `,
);

it(
  "not a test for whether anything has changed",
  `
  import type { Fare } from "./fares.js";
  declare function rounded(fare: Fare): Fare;
  export class Ticket {
    constructor(readonly fare: Fare) {}
    withFare(fare: Fare) { if (this.fare === fare) return this; return new Ticket(fare); }
    priced(fare: Fare) { return fare !== this.fare ? new Ticket(fare) : this; }
    isRound(other: Fare) { const next = rounded(this.fare); return next === this.fare || «next === other»; }
  }
  `,
  [{ id: "comparison", suggest: "next.equals(other)" }],
);

it(
  "not the fields in a function that compares two values, which another rule judges",
  `
  import type { Fare } from "./fares.js";
  export const ticketEquals = (a: { fare: Fare }, b: { fare: Fare }) => a.fare === b.fare;
  `,
);

it(
  "a date that a library's static method has just made",
  `
  import { DateTime } from "luxon";
  import { Temporal } from "temporal-polyfill";
  export const isDue = (day: Temporal.PlainDate) => «day === Temporal.PlainDate.from("2020-01-01")»;
  export const isNow = (at: DateTime) => «at === DateTime.now()»;
  export const isLast = (at: DateTime, other: DateTime) => at === DateTime.max(at, other);
  `,
  [
    { id: "freshComparison", type: "PlainDate", suggest: "day.equals(" },
    { id: "freshComparison", type: "DateTime" },
  ],
  { packages: ["temporal-polyfill"], hasErrors: true, options: [{ onlyFresh: true }] },
);

const themes = (comparison) => `
  interface Ink { code: number }
  interface Theme { inks: Ink[]; text: Ink; border: Ink; font: { name: string }; parent?: Theme; size: number }
  export function themeEquals(one: Theme, other: Theme) {
    for (let at = 0; at < one.inks.length; at++) if (one.inks[at].code !== other.inks[at].code) return false;
    if (one.border !== other.border && one.border.code !== other.border.code) return false;
    return ${comparison} && one.font === other.font && one.parent === other.parent && one.size === other.size;
  }
  export const changed = (one: Theme, other: Theme) => one.text !== other.text || one.border.code !== other.border.code;
`;
it(
  "a plain object by reference, where the same function compares its like by content",
  themes("«one.text === other.text»"),
  [{ id: "mixed", typeName: "Ink", member: "code" }],
);
it("but not with onlyFresh", themes("one.text === other.text"), [], { options: [{ onlyFresh: true }] });

it(
  "not constants of a class that is made nowhere else, an element with itself, or props at two moments",
  `
  import type { Fare } from "./fares.js";
  export class Suit {
    static readonly CLUBS = new Suit(0);
    static readonly HEARTS = new Suit(1);
    static readonly SPADES = new Suit(2);
    constructor(readonly rank: number) {}
    equals(other: Suit) { return this.rank === other.rank; }
  }
  export class Size {
    static readonly S = new Size(0);
    static readonly M = new Size(1);
    static readonly L = new Size(2);
    constructor(readonly inches: number) {}
    equals(other: Size) { return this.inches === other.inches; }
  }
  export const isSuit = (one: Suit, other: Suit) => one === other;
  export const isSize = (one: Size, other = new Size(3)) => «one === other»;
  export function pair(fares: Fare[], others: Fare[]) {
    for (const one of fares) fares.filter((other) => other !== one).concat(others.filter((other) => «other !== one»));
  }
  declare const FREE: Fare, FULL: Fare;
  const USUAL = [FREE, FULL];
  export const isUsual = (fare: Fare) => USUAL.includes(fare) || [FREE].includes(fare);
  export const hasChanged = (props: { fare: Fare }, prevProps: { fare: Fare }) => props.fare !== prevProps.fare;
  `,
  [
    { id: "comparison", record: "Size", suggest: "one.equals(other)" },
    { id: "comparison", record: "Fare", suggest: "!other.equals(one)" },
  ],
);
