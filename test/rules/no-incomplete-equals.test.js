import { testsOf } from "./support/harness.js";

const it = testsOf("no-incomplete-equals");
const strict = { options: [{ everyField: true }] };
const RUNTIME = "import { equals } from … equals({ ...this }, { ...other })";

it(
  "a field that is compared twice, with itself or with another",
  `
  export class Span {
    constructor(readonly from: number, readonly rows: number, readonly gap: number) {}
    equals(other: Span) { return this.from === other.from && this.rows === other.rows && «this.from === other.from»; }
  }
  export class Pin {
    constructor(public x: number, public y: number) {}
    isEqual(pin: Pin) {
      if («this.x !== this.x») return false;
      return «this.y === pin.x»;
    }
    static equals(a: Pin, b: Pin) { return Math.abs(a.x - b.x) < 1e-6 && Math.abs(«a.y - a.y») < 1e-6; }
  }
  `,
  [
    { id: "twice", field: "from", missing: ", and `gap` never", suggest: ["&& this.gap === other.gap;", RUNTIME] },
    { id: "itself", field: "x", suggest: "this.x !== pin.x" },
    { id: "crossed", field: "y", other: "x", suggest: "this.y === pin.y" },
    { id: "itself", field: "y", suggest: "a.y - b.y" },
  ],
);

it(
  "an order that does not matter, a test for NaN and a repeat in another branch are right",
  `
  export class Edge {
    constructor(readonly a: number, readonly b: number) {}
    equals(o: Edge) { return (this.a === o.a && this.b === o.b) || (this.a === o.b && this.b === o.a); }
    eq(o: Edge) { return (this.a === o.a || (this.a !== this.a && o.a !== o.a)) && this.b === o.b; }
    isEqual(o: Edge) { return this.a > 0 ? this.a === o.a && this.b === o.b : this.a === o.a; }
  }
  `,
);

it(
  "=== on a value that has its own equals",
  `
  class Hue {
    constructor(readonly angle: number) {}
    equals(hue: Hue) { return this.angle === hue.angle; }
  }
  class Side {
    static readonly LEFT = new Side(-1);
    static readonly RIGHT = new Side(1);
    constructor(readonly sign: number) {}
    equals(side: Side) { return this.sign === side.sign; }
  }
  class Owner {
    constructor(readonly id: string) {}
    equals(owner: Owner) { return this.id === owner.id; }
  }
  export class Swatch {
    constructor(public hue: Hue, public edge: Hue | undefined, public back: Hue, public side: Side, public by: Owner) {}
    equals(o: Swatch) {
      const back = this.back === o.back || this.back.equals(o.back);
      return «this.hue === o.hue» && «this.edge === o.edge» && back && this.side === o.side && this.by === o.by;
    }
  }
  `,
  [
    { id: "reference", field: "hue", suggest: "this.hue.equals(o.hue) &&" },
    {
      id: "reference",
      field: "edge",
      suggest: "(this.edge && o.edge ? this.edge.equals(o.edge) : this.edge === o.edge)",
    },
  ],
);

it(
  "a field that the hash reads, or that a copy method changes",
  `
  export class Berth {
    constructor(readonly deck: number, readonly upper: boolean) {}
    withUpper(upper: boolean) { return new Berth(this.deck, upper); }
    «equals»(other: Berth) { return this.deck === other.deck; }
  }
  export class Cask {
    #wood: string;
    constructor(readonly litres: number, wood: string) { this.#wood = wood; }
    get hashCode() { return this.litres * 31 + this.#wood.length; }
    «equals»(other: unknown) {
      if (!(other instanceof Cask) || this.litres !== other.litres) return false;
      return true;
    }
  }
  `,
  [
    { id: "changed", witness: "withUpper", fields: "`upper`", suggest: ["&& this.upper === other.upper", RUNTIME] },
    { id: "hashed", witness: "hashCode", fields: "`#wood`", suggest: "|| this.#wood !== other.#wood" },
  ],
);

it(
  "a return that ends the loop in its first round",
  `
  export class Tune {
    constructor(readonly notes: readonly string[]) {}
    equals(other: Tune) {
      for (let i = 0; i < this.notes.length; i++) {
        «return this.notes[i] === other.notes[i];»
      }
      return true;
    }
  }
  `,
  [{ id: "firstOnly" }],
);

it(
  "an entity, a derived or tagged field, a base that does its part, and an instance that escapes",
  `
  declare function same(a: unknown, b: unknown): boolean;
  export class Rider {
    constructor(readonly id: string, readonly team: string) {}
    withTeam(team: string) { return new Rider(this.id, team); }
    equals(other: Rider) { return this.id === other.id; }
  }
  class Word {
    readonly lower: string;
    constructor(readonly text: string, /** @transient */ readonly line = 0) { this.lower = text.toLowerCase(); }
    withLine(line: number) { return new Word(this.text, line); }
    equals(other: Word) { return this.lower === other.lower; }
  }
  export class Noun extends Word {
    constructor(text: string, readonly plural: boolean) { super(text); }
    override equals(other: Word) { return other instanceof Noun && super.equals(other) && this.plural === other.plural; }
  }
  export class Tide {
    constructor(readonly high: number, readonly low: number) {}
    withLow(low: number) { return new Tide(this.high, low); }
    equals(other: Tide) { return this.high === other.high && same(this, other); }
    eq(other: Tide) { return this.toString() === other.toString(); }
    toString() { return [this.high, this.low].join(); }
  }
  `,
  [],
  strict,
);

const UNWITNESSED = `
  interface Clock { now(): number }
  export class Lap {
    constructor(public ms: number, public splits: number[], public wet: boolean, private clock: Clock) {}
    «equals»(o: Lap) { return this.ms === o.ms && «this.splits === o.splits»; }
  }
  export class Bib {
    constructor(readonly number: number, readonly club: string, readonly wave: number) {}
    get «hash»() { return [this.number, this.club].join("+"); }
  }
  export interface Lane { index: number; width: number; closed: boolean }
  export const «lanesEqual» = (a: Lane, b: Lane) => a.index === b.index && a.width === b.width;
  export const widthEquals = (a: Lane, b: Lane) => a.width === b.width;
`;
it("a field with no witness is not reported by default", UNWITNESSED.replaceAll(/[«»]/g, ""));
it(
  "everyField reports any input, a list that is compared by reference, a hash and a free function",
  UNWITNESSED,
  [
    { id: "leftOut", fields: "`wet`", suggest: "&& this.wet === o.wet" },
    { id: "collection", field: "splits" },
    { id: "leftOut", fields: "`wave`" },
    { id: "leftOut", fields: "`closed`", suggest: "&& a.closed === b.closed" },
  ],
  strict,
);

it(
  "not a getter of an ancestor that cannot be seen, nor a class that is named for identity",
  `
  declare const Remark: new () => { _text: string; text: string };
  export class Footnote extends Remark {
    page = 0;
    equals(other: Footnote) { return other._text === this.text && other.page === this.page; }
  }
  export class IdentityPair {
    constructor(readonly first: Footnote, readonly second: Footnote) {}
    equals(other: IdentityPair) { return this.first === other.first && this.second === other.second; }
  }
  `,
);

it(
  "not fractions that are cross-multiplied",
  `
  interface Big { times(by: Big): Big; eq(other: Big): boolean }
  declare function times(one: Big, other: Big): Big;
  declare function same(one: Big, other: Big): boolean;
  declare function product(one: Big, other: Big): string;
  export class Ratio {
    constructor(readonly top: Big, readonly bottom: Big) {}
    equals(other: Ratio) { return same(times(this.top, other.bottom), times(other.top, this.bottom)); }
    equalTo(other: Ratio) { return this.top.times(other.bottom).eq(other.top.times(this.bottom)); }
    eq(other: Ratio) { return product(this.top, other.bottom) === product(other.top, this.bottom); }
  }
  `,
);

it(
  "not an entity whose id is named after its class",
  `
  export class Ferry {
    constructor(readonly ferryId: number, readonly port: string) {}
    withPort(port: string) { return new Ferry(this.ferryId, port); }
    equals(other: Ferry) { return this.ferryId === other.ferryId; }
  }
  `,
  [],
  strict,
);

it(
  "a field compared with itself in one of two answers, but not a test for NaN",
  `
  export class Build {
    constructor(readonly major: number, readonly minor: number) {}
    equals(other: Build, loosely = false) {
      if (loosely) return «this.major === this.major»;
      return this.major === other.major && (this.minor === other.minor || this.minor !== this.minor);
    }
  }
  `,
  [{ id: "itself", suggest: "return this.major === other.major;" }],
);

it(
  "two fields crossed in one of two answers, but not an answer for the other order",
  `
  export class Shelf {
    constructor(readonly aisle: number, readonly bay: number, readonly level: number) {}
    equals(other: Shelf, anyLevel = false) {
      if (anyLevel) return «this.aisle === other.bay» && this.bay === other.bay;
      return this.aisle === other.aisle && this.bay === other.bay && this.level === other.level;
    }
  }
  export class Domino {
    constructor(readonly left: number, readonly right: number) {}
    equals(other: Domino, turned = false) {
      if (turned) return this.left === other.right && this.right === other.left;
      return this.left === other.left && this.right === other.right;
    }
  }
  `,
  [{ id: "crossed", field: "aisle", other: "bay", suggest: "(anyLevel) return this.aisle === other.aisle" }],
);
