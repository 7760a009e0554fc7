import { describe } from "vitest";
import { testsOf } from "./support/harness.js";

const it = testsOf("no-mutable-fields");
const writable = (field, fix) => ({ id: "writable", field, fix });
const mutable = (path, kind, suggest) => ({ id: "mutable", path, kind, suggest });

describe("writable fields", () => {
  it(
    "gain readonly and keep their widened type",
    `
    enum Class { First, Second }
    const LIMIT = 3;
    /** @record */
    export class Pass {
      «rides» = 0;
      public «open» = true;
      «level» = Class.First;
      «limit» = LIMIT;
      «kind» = "day" as "day" | "week";
      «"home-zone"»?: string;
      «#pin» = "";
      static issued = 0;
      declare private brand: never;
      /** @mutable */ hint = "";
      constructor(protected «owner»: string, /** @mutable */ public uses = 0) { if (owner) this.rides = 1; }
      matches = (other: Pass) => other.rides === 5 && other.level === Class.Second && other.#pin === "1";
    }
    `,
    [
      writable("rides", "readonly rides: number = 0"),
      writable("open", "public readonly open: boolean = true"),
      writable("level", "readonly level: Class = Class.First"),
      writable("limit", "readonly limit: number = LIMIT"),
      writable("kind", 'readonly kind = "day" as "day" | "week"'),
      writable("home-zone", 'readonly "home-zone"?: string'),
      writable("#pin", 'readonly #pin: string = ""'),
      writable("owner", "protected readonly owner"),
    ],
  );

  it(
    "are not fixed when anything in the program writes them",
    `
    /** @record */
    export abstract class Meter {
      «a» = 0; «b» = 0; «c» = 0; «d» = 0; «e»?: number; «f» = 0; «g» = 0;
      constructor() { [1].forEach(() => { this.d = 1; }); }
    }
    export class Gas extends Meter { constructor() { super(); this.c = 1; } }
    `,
    [..."abcdef"].map((field) => writable(field)).concat(writable("g", "readonly g")),
    {
      files: {
        "use.ts": `
          import type { Meter } from "./main.js";
          export function use(meter: Meter, other: { g: number }, key: "f") {
            meter.a++;
            [meter["b"]] = [1];
            delete meter.e;
            meter[key] = 1;
            other.g = 1;
          }
        `,
      },
    },
  );

  it(
    "in Props types are reported there, once",
    `
    import { ValueObject, type Size } from "./base.js";
    export class Box extends ValueObject<Size> {}
    export class Crate extends ValueObject<Size> {}
    export class Tin extends ValueObject<Readonly<{ grams: number }>> {}
    export class Jar extends ValueObject<{ «litres»: number }> {}
    abstract class FrozenValueObject<P extends object> {
      readonly props: P;
      constructor(props: P) { this.props = Object.freeze(props); }
    }
    export class Can extends FrozenValueObject<{ litres: number }> {}
    `,
    [
      { ...writable("width", "readonly width"), record: "Box" },
      { ...writable("props", "public readonly props"), record: "ValueObject" },
      { ...writable("litres", "{ readonly litres"), record: "Jar" },
    ],
    {
      files: {
        "base.ts": `
          export interface Size { «width»: number; readonly height: number }
          export abstract class ValueObject<P> { constructor(public «props»: P) {} }
        `,
      },
    },
  );

  it(
    "in tagged types, setters and index signatures",
    `
    /** @record */
    export interface Range { «low»: number; readonly high: number; width(): number }
    export interface Labelled extends Range { «label»: string }
    /** @record */
    export type Route = { readonly kind: "bus"; «line»: number } | { readonly kind: "walk" };
    /** @record */
    export type Frozen = Readonly<{ a: number }>;
    /** @record */
    export class Bag {
      «[key: string]: unknown;»
      set «size»(_: number) {}
      static set shared(_: number) {}
    }
    `,
    [
      writable("low", "readonly low"),
      writable("label", "readonly label"),
      writable("line", "readonly line"),
      { id: "indexSignature", record: "Bag" },
      { id: "setter", field: "size" },
    ],
  );
});

describe("mutable contents", () => {
  it(
    "collections get a readonly type",
    `
    /** @record */
    export class Line {
      readonly «stops»: string[] | undefined;
      readonly «ends»: [string, string] = ["", ""];
      readonly «times» = new Map<string, number>();
      readonly «days»: Set<number> = new Set();
      constructor(readonly «codes»: Array<string>) {}
      count() { return this.codes.length + [...this.days].length; }
      again() { return new Line(this.codes); }
    }
    `,
    [
      mutable("stops", "array", "stops: readonly string[] | undefined"),
      mutable("ends", "tuple", "ends: readonly [string, string]"),
      mutable("times", "Map", "times: ReadonlyMap<string, number> = new Map"),
      mutable("days", "Set", "days: ReadonlySet<number>"),
      mutable("codes", "array", "codes: ReadonlyArray<string>"),
    ],
  );

  it(
    "but not where the file needs the mutable one",
    `
    /** @record */
    export class Line {
      readonly «a»: string[] = [];
      readonly «b»: string[] = [];
      readonly «c»: string[] = [];
      readonly «d»: string[] = [];
      readonly «e»: string[] = [];
      constructor() { this.a.push(""); }
      all(): string[] { return this.b; }
    }
    export function use(line: Line) {
      const { c } = line;
      c.sort();
      const row: { d: string[] } = line;
      line.e[0] = "";
      return row;
    }
    `,
    [..."abcde"].map((path) => mutable(path, "array")),
  );

  it(
    "nested parts are named by their path",
    `
    import { List } from "immutable";
    interface Depot { readonly gate: { code: string } }
    class Engine { hours = 0; }
    /** @record */
    interface Own { readonly ok: boolean }
    type Nest<T> = { readonly left: Nest<readonly [T]>; readonly right: Nest<readonly [T, T]> };
    /** @record */
    export class Bus {
      constructor(
        readonly «depot»: Depot,
        readonly «rows»: readonly { readonly seats: number[] }[],
        readonly «byName»: Record<string, number>,
        readonly engine: Engine,
        readonly riders: List<{ name: string }>,
        readonly own: Own,
        readonly nest: Nest<1>,
        readonly id: string & { __brand: "id" },
        readonly at: Date,
        readonly pattern: RegExp,
      ) {}
    }
    `,
    [mutable("depot.gate.code", "property"), mutable("rows[].seats", "array"), mutable("byName", "index signature")],
  );

  it(
    "Date with the option",
    "/** @record */ export class A { constructor(readonly «at»: Date) {} }",
    [mutable("at", "Date")],
    {
      options: [{ date: true }],
    },
  );

  it(
    "a hidden collection counts when it is handed out, or in a tagged record, taken uncopied",
    `
    abstract class ValueObject {}
    export class Sealed extends ValueObject {
      private readonly items: string[];
      private joined?: string;
      constructor(items: string[]) { super(); this.items = [...items]; }
      get all(): string[] { return this.items.slice(); }
      get view(): readonly string[] { return this.items; }
      text() {
        if (this.joined === undefined) this.joined = this.items.join();
        return this.joined;
      }
    }
    export class SealedByFactory extends ValueObject {
      private constructor(private readonly items: string[]) { super(); }
      static of(items: string[]) { return new SealedByFactory([...items]); }
      get size() { const items = this.items; return items.length; }
    }
    export class SharedIn extends ValueObject {
      constructor(private readonly items: string[]) { super(); }
    }
    /** @record */
    export class Tagged { constructor(private readonly «items»: string[]) {} }
    export class SharedOut extends ValueObject {
      readonly #tags: string[] = [];
      private readonly «items»: string[] = [];
      get all(): string[] { return this.items; }
      get count() { return this.#tags.length; }
    }
    `,
    [mutable("items", "array", "items: readonly string[]"), mutable("items", "array")],
  );
});

it(
  "libraries that freeze are silent on top-level fields only",
  `
  import { Data } from "dataclass";
  import { Data as EffectData, Schema } from "effect3";
  import { Record } from "immutable";
  import { list, record } from "eslint-plugin-records/runtime";
  export class Crew extends Data { size = 0; «names»: string[] = []; }
  interface Props { size: number; «names»: string[] }
  export class Team extends Record<Props>({ size: 0, names: [] }) {}
  export class Gang extends record("Gang", { names: list(String) }) { size = this.names.length; }
  export class Band extends EffectData.Class<{ size: number }> { «cached» = ""; }
  export class Duo extends Schema.Class<Duo>("Duo")({ size: Schema.Number, names: Schema.Array(Schema.String) }) {}
  `,
  [
    mutable("names", "array", "names: readonly string[] = []"),
    mutable("names", "array", "names: readonly string[] }"),
    writable("cached", "readonly cached: string"),
  ],
);

it(
  "not a hidden setter that only the constructor uses",
  `
  /** @record */
  export class Page {
    private _size!: number;
    private «_index»!: number;
    constructor(size: number) { this.size = size; this.index = 0; }
    get size() { return this._size; }
    private set size(value: number) { this._size = Math.max(value, 1); }
    private set «index»(value: number) { this._index = value; }
    turn() { this.index = this._index + 1; }
  }
  `,
  [{ id: "writable" }, { id: "setter", field: "index" }],
);

describe("only where a write could succeed", () => {
  it(
    "not what is frozen",
    `
    const freezeAll = <T extends object>(value: T): T => { Object.values(value).forEach(freezeAll); return Object.freeze(value); };
    /** @record */
    export class Hand {
      rank: number;
      «#seen» = false;
      readonly suits: string[];
      readonly «discards»: string[] = [];
      readonly «byName» = new Map<string, number>();
      constructor(rank: number, suits: string[]) {
        this.rank = rank;
        this.suits = [...suits];
        Object.freeze(this.suits);
        Object.freeze(this.byName);
        Object.freeze(this);
      }
    }
    /** @record */
    export class Deck { cards: { face: string }[] = []; constructor() { freezeAll(this); } }
    /** @record */
    export class Chip {
      private constructor(public worth: number) {}
      static of(worth: number) { return Object.freeze(new Chip(worth)); }
    }
    /** @record */
    export class Pot { «size» = 0; constructor(isFinal: boolean) { if (isFinal) Object.freeze(this); } }
    `,
    [
      writable("#seen", "readonly #seen"),
      mutable("discards", "array", "discards: readonly string[]"),
      mutable("byName", "Map"),
      writable("size", "readonly size"),
    ],
  );

  it(
    "not a property with one value, or one that every implementer builds anew",
    `
    interface Span { readonly ends: number[] }
    interface Area { readonly corners: number[] }
    export class Beam implements Span, Area { readonly corners = [0]; get ends() { return [0, 1]; } }
    /** @record */
    export class Truss {
      kind = "truss" as const;
      «grade»?: "a";
      constructor(readonly span: Span, readonly «area»: Area, readonly steel: { alloy: "s355" }) {}
    }
    `,
    [writable("grade", "readonly grade"), mutable("area.corners", "array")],
  );

  it(
    "a field that is named like a brand and holds data is a field",
    `/** @record */ export class Tyre { __brand = "tyre" as const; «_brandName»: string = ""; }`,
    [writable("_brandName", "readonly _brandName")],
  );
});

describe("one report for a field", () => {
  it(
    "that is writable and holds a mutable collection",
    `export class Menu { constructor(public «dishes»: string[]) {} equals(other: Menu) { return this.dishes === other.dishes; } }`,
    [{ ...writable("dishes", "readonly dishes"), also: " and holds a mutable array" }],
  );
});

describe("what the author cannot mend there needs an option", () => {
  const files = {
    "wire.ts": "// Code generated by a tool. DO NOT EDIT.\nexport interface Frame { size: number }",
    "options.ts": "export interface Options { retries: number }",
  };
  const shared = (mark) => `
    import type { Options } from "./options.js";
    import type { Frame } from "./wire.js";
    abstract class ValueObject {}
    export class Call extends ValueObject { constructor(readonly ${mark("options")}: Options) { super(); } }
    /** @record */
    export class Packet { constructor(readonly ${mark("frame")}: Frame, readonly «options»: Options) {} }
  `;
  const [options, frame] = [mutable("options.retries", "property"), mutable("frame.size", "property")];
  it("not another file's type, or a generated one", shared(String), [options], { files });
  it(
    "sharedTypes",
    shared((name) => `«${name}»`),
    [options, frame, options],
    { files, options: [{ sharedTypes: true }] },
  );

  const borrowed = (mark) => `
    abstract class ValueObject {}
    export interface Paper { weight: number }
    interface Ink { hue: number }
    interface Layout { ${mark("columns")}: number }
    export class Print extends ValueObject {
      constructor(readonly ${mark("paper")}: Paper, readonly «ink»: Ink, private readonly ${mark("pages")}: string[]) { super(); }
      toJSON() { return { pages: this.pages }; }
    }
    const usual = { top: 1 };
    export class Page extends ValueObject { constructor(readonly ${mark("margins")}: typeof usual) { super(); } }
    export class Sheet {
      private constructor(private readonly layout: Layout) {}
      static of(layout: Layout) { return new Sheet(layout); }
      get columns() { return this.layout.columns; }
    }
  `;
  const ink = mutable("ink.hue", "property");
  it("not an exported type, a class's hidden options, or a collection that only its giver holds", borrowed(String), [
    ink,
  ]);
  it(
    "those too with sharedTypes",
    borrowed((name) => `«${name}»`),
    [
      writable("columns", "readonly columns"),
      mutable("paper.weight", "property"),
      ink,
      mutable("pages", "array"),
      mutable("margins.top", "property"),
    ],
    { options: [{ sharedTypes: true }] },
  );

  const assigned = (mark) => `
    abstract class ValueObject {}
    export class Quota extends ValueObject {
      private ${mark("limit")} = 0;
      constructor(limit: number) { super(); this.clamp(limit); }
      private clamp(limit: number) { this.limit = Math.max(limit, 0); }
    }
  `;
  it("not a field that a part of the construction assigns", assigned(String), []);
  it(
    "assigned",
    assigned((name) => `«${name}»`),
    [writable("limit")],
    { options: [{ assigned: true }] },
  );
});

it(
  "a mark under a library's symbol is no field",
  `
  import { immerable } from "immer";
  const depth = Symbol("depth");
  /** @record */
  export class Tide { [immerable] = true; [Symbol.toStringTag] = "Tide"; «[depth]» = 1; }
  `,
  [writable("[depth]", "readonly [depth]")],
);

const dictated = `
  abstract class ValueObject<P> { constructor(protected readonly props: P) {} }
  interface Listed { rooms: string[] }
  export class Flat extends ValueObject<{ readonly «plan»: { area: number } }> implements Listed {
    readonly rooms: string[] = [];
    readonly «keys»: string[] = [];
    readonly plan = this.props.plan;
  }
`;
const [plan, keys] = [mutable("plan.area", "property"), mutable("keys", "array", "keys: readonly string[]")];
it("not a type that an interface dictates, nor a second time for a field that repeats a prop", dictated, [plan, keys]);

const standIn = (name) => ({
  "flat.spec.ts": `abstract class ValueObject {} export class Sample extends ValueObject { ${name} = 0; }`,
});
it("not a record in a test's file", "export {};", [], { files: standIn("size") });
it("but with the option", "export {};", [writable("size", "readonly size")], {
  files: standIn("«size»"),
  options: [{ tests: true }],
});
