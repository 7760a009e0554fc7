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
