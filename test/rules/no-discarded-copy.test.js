import { testsOf } from "./support/harness.js";
import { fares, trips } from "./support/samples.js";

const it = testsOf("no-discarded-copy", { ...fares, ...trips });
const lost = (method, suggest) => ({ id: "discarded", method, suggest });

it(
  "a copy that nothing receives",
  `
  import { copy as change, update } from "eslint-plugin-records/runtime";
  import { Fare } from "./fares.js";
  import { Leg, Spot, Trip } from "./trips.js";
  export function use(fare: Fare, leg: Leg, trip: Trip, maybe: Fare | undefined, state: { fare: Fare }) {
    «fare.withCents(1).copy({ zone: "" })»;
    «leg.twice()»;
    «change(leg, { km: 1 })»;
    «update(trip, ["title"], () => "")»;
    «maybe?.withCents(1)»;
    «state.fare["withCents"](1)»;
    fare.cents > 0 && «fare.withCents(0)»;
    trip.legs.forEach((one) => «one.withKm(0)»);
    const spot = Spot.of({ x: 1 });
    «spot.withX(2)»;
    «leg.tryCopy({ km: 1 })»;
    try { «leg.withKm(1)»; use(fare, leg, trip, maybe, state); } catch {}
  }
  export class Dial {
    constructor(readonly turn: number) {}
    next(): Dial { return new Dial(this.turn + 1); }
    withTurn(turn: number): Dial { return new Dial(turn); }
    zero() { «this.withTurn(0)»; }
  }
  `,
  [
    { ...lost("copy", 'fare = fare.withCents(1).copy({ zone: "" });'), record: "Fare" },
    lost("twice", "leg = leg.twice();"),
    lost("copy", "leg = change(leg, { km: 1 });"),
    lost("update", "trip = update(trip,"),
    lost("withCents", "maybe = maybe?.withCents(1);"),
    lost("withCents", 'state.fare = state.fare["withCents"](1);'),
    lost("withCents"),
    lost("withKm"),
    lost("withX", "let spot = … spot = spot.withX(2);"),
    lost("tryCopy"),
    lost("withKm", "leg = leg.withKm(1);"),
    lost("withTurn", "return this.withTurn(0);"),
  ],
);

it(
  "not when it is on purpose, or no copy",
  `
  import { Record } from "immutable";
  import { Fare } from "./fares.js";
  declare function expect(attempt: () => void): { toThrow(): void };
  class Tram extends Record({ seats: 0 }) {}
  /** @record */
  class Counter {
    count = 0;
    add(): this { this.count++; return this; }
  }
  export function use(fare: Fare, tram: Tram, counter: Counter, map: Map<string, number>) {
    void fare.withCents(1);
    fare.equals(fare);
    counter.add();
    map.set("", 1);
    expect(() => { fare.withCents(-1); }).toThrow();
    try { fare.withCents(-1); } catch { return false; }
    const open = tram.asMutable();
    open.set("seats", 1);
    «tram.set("seats", 1)»;
    return tram.withMutations((draft) => { draft.set("seats", 1).set("seats", 2); });
  }
  `,
  [lost("set", 'tram = tram.set("seats", 1);')],
);

it(
  "no assignment is suggested that would undo a guard",
  `
  import { Fare } from "./fares.js";
  export function use(item: object, box: { item: object }, either: Fare | string) {
    if (!(item instanceof Fare && box.item instanceof Fare) || typeof either === "string") return 0;
    «item.withCents(1)»;
    «box.item.withCents(1)»;
    «either.withCents(1)»;
    return item.cents + box.item.cents + either.cents;
  }
  `,
  [{ id: "discarded" }, { id: "discarded" }, { id: "discarded", suggest: "either = either.withCents(1)" }],
);
