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
    merged(other: Stock) { return ${mark("new Stock(this.units + other.units)")}; }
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
  "a factory that changes the unit guards nothing",
  `
  export class Mass {
    constructor(readonly value: number) {}
    static fromPounds(value: number) { return new Mass(value * 0.4536); }
    equals(other: Mass) { return this.value === other.value; }
  }
  export const weigh = (kilos: number) => new Mass(kilos);
  `,
  [],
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
