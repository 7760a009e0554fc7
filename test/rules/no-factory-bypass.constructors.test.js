import plugin from "../../src/index.ts";
import { testsOf } from "./support/harness.js";

const it = testsOf("no-factory-bypass");

const stock = (mark) => `
  export class Stock {
    constructor(readonly units: number) {}
    static of(units: number) {
      if (units < 0) throw new RangeError("negative");
      return new Stock(units);
    }
    equals(other: Stock) { return this.units === other.units; }
    count() { return this.units; }
    merged(other: Stock) { return ${mark("new Stock(this.units + other.count())")}; }
    without(other: Stock) { return «new Stock(this.units - other.units)»; }
    restocked(units: number) { return «new Stock(this.units + units)»; }
  }
  export class Load {
    constructor(readonly percent: number) {}
    static of(percent: number) {
      if (percent < 0 || percent > 100) throw new RangeError("out of range");
      return new Load(percent);
    }
    plus(other: Load) { return «new Load(this.percent + other.percent)»; }
  }
`;
const viaFactory = { id: "unguardedNew", fix: ".of(" };

it(
  "a class may build itself from its instances, unless that can leave the range",
  stock(String),
  Array(3).fill(viaFactory),
);
it(
  "ownCopies reports that too",
  stock((call) => `«${call}»`),
  Array(4).fill(viaFactory),
  { options: [{ ownCopies: true }] },
);

it(
  "a factory that computes another quantity guards nothing",
  `
  export class Mass {
    constructor(readonly value: number) {}
    static fromPounds(value: number) { return new Mass(value * 0.4536); }
    equals(other: Mass) { return this.value === other.value; }
  }
  export const weigh = (kilos: number) => new Mass(kilos);
  export class Shift {
    constructor(readonly value: number) {}
    static fromEnds(start: Mass, end: { value: number }) { return new Shift(end.value - start.value); }
    equals(other: Shift) { return this.value === other.value; }
  }
  export const shift = (by: number) => new Shift(by);
  `,
  [],
  { options: [{ anyFactory: true, ownCopies: true }] },
);

it(
  "nor does one that turns plain data into a type whose import does not resolve",
  `
  import { Bin } from "@store/bins";
  export class Rack {
    constructor(readonly bins: readonly Bin[], readonly aisle: number) {}
    static fromRows(bins: { code: string }[]) { return new Rack(bins.map(({ code }) => new Bin(code)), 1); }
    withBins(bins: Bin[]) { return new Rack(bins, this.aisle); }
  }
  `,
  [],
  { hasErrors: true },
);

const conveniences = (mark) => `
  const demand = (holds: boolean) => { if (!holds) throw new RangeError(); };
  export class Bay {
    constructor(readonly width: number) {}
    static of(width: number, hall: { width: number }) { demand(width < hall.width); return new Bay(width); }
    equals(other: Bay) { return this.width === other.width; }
  }
  export class Code {
    constructor(readonly text: string) {}
    static fromScan(text: string) { demand(text.length === 13); return new Code(text); }
    static fromDigits(digits: number[]) { return new Code(digits.join("")); }
    equals(other: Code) { return this.text === other.text; }
  }
  export class Slot {
    constructor(readonly index: number) {}
    static of(index: number) { demand(index >= 0); return new Slot(index); }
    equals(other: Slot) { return this.index === other.index; }
  }
  export const make = (n: number, text: string) => [
    ${["new Bay(n)", "new Code(text)", ...Array(5).fill("new Slot(n)")].map(mark).join(", ")},
  ];
`;
it(
  "not a factory that needs other input, is one of several, or is hardly used",
  conveniences((call) => call),
  [],
);
it(
  "but in strict, those too",
  conveniences((call) => `«${call}»`),
  [
    { id: "unguardedNew" },
    { id: "unguardedNew", fix: "Code.fromScan(text)" },
    ...Array(5).fill({ id: "unguardedNew", fix: "Slot.of(n)" }),
  ],
  { options: [plugin.configs.strict.rules["records/no-factory-bypass"][1]] },
);

it(
  "not a factory whose result comes later",
  `
  export class Pallet {
    constructor(readonly load: number) {}
    static async of(load: number) { if (load < 0) throw new RangeError(); return new Pallet(load); }
    equals(other: Pallet) { return this.load === other.load; }
  }
  export const restore = (row: { load: number }) => new Pallet(row.load);
  `,
  [],
);
