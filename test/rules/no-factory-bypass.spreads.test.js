import { describe } from "vitest";
import { testsOf } from "./support/harness.js";
import { fares, trips } from "./support/samples.js";

const it = testsOf("no-factory-bypass", { ...fares, ...trips });
const fixed = (fix) => ({ id: "spread", fix });
const suggested = (...suggest) => ({ id: "spread", suggest });
const left = { id: "spread" };

describe("the remedy", () => {
  it(
    "is withX, then copy, then the factory",
    `
    import { Fare, Stop } from "./fares.js";
    export const a = (fare: Fare) => («{ ...fare, cents: 1 }») as Fare;
    export const b = (fare: Fare, zone: string) => <Fare>«{ ...fare, cents: 1, zone }»;
    export const c = (stop: Stop): Stop => («{ ...stop, "platform": 2 }»);
    export const d = (stop: Stop): Stop => «Object.assign({}, stop, { ["name"]: "x" })»;
    export function e(stop: Stop): Stop { return«{...stop}» }
    `,
    [
      { ...fixed("=> fare.withCents(1);"), record: "Fare", change: ", with a new `cents`," },
      fixed("=> fare.copy({ cents: 1, zone });"),
      fixed("=> Stop.of(stop.name, 2);"),
      fixed('=> Stop.of("x", stop.platform);'),
      suggested("return Stop.of(stop.name, stop.platform) }"),
    ],
  );

  it(
    "for runtime records keeps the type through unions and generics",
    `
    import { Leg, Spot, Walk } from "./trips.js";
    export const a = (way: Leg | Walk) => («{ ...way, km: 1 }») as Leg | Walk;
    export const b = <T extends Leg>(leg: T): T => («{ ...leg, km: 1, line: "" }»);
    export const c = (leg: Leg) => («{ ...leg, seat: undefined }») as unknown as Leg;
    const spot = Spot.of({ x: 1 });
    export const d = «{ ...spot, x: 2 }» as typeof spot;
    `,
    [
      fixed("way.withKm(1)"),
      fixed('leg.copy({ km: 1, line: "" })'),
      fixed("leg.withSeat(undefined);"),
      fixed("spot.withX(2);"),
    ],
  );

  it(
    "is the runtime's copy for a class with [rebuild]",
    `
    import { Gate } from './gate.js'
    export const a = (gate: Gate) => («{ ...gate, width: 2 }») as Gate
    export const b = (gate: Gate, copy: number) => («{ ...gate, width: copy }») as Gate
    `,
    [
      fixed("import { copy } from 'eslint-plugin-records/runtime'\n … => copy(gate, { width: 2 })\n"),
      fixed("import { copy as copyRecord } from … copyRecord(gate, { width: copy })"),
    ],
    {
      files: {
        "gate.ts": `
          import { rebuild, type Fields } from "eslint-plugin-records/runtime";
          export class Gate {
            constructor(readonly width: number, readonly name: string) {}
            [rebuild]({ width, name }: Fields<Gate>) { return new Gate(width, name); }
          }
        `,
      },
    },
  );

  it(
    "avoids a copy method that is unsafe, does more, or would ignore the value",
    `
    import { Fare } from "./fares.js";
    import { Door } from "./door.js";
    export const a = (fare: Fare) => («{ ...fare, note: undefined }») as Fare;
    export const b = (door: Door) => («{ ...door, width: 1 }») as Door;
    export const c = (door: Door) => («{ ...door, opened: 1 }») as Door;
    `,
    [
      { id: "unguardedNew", fix: "Door.of(width, this.opened)", suggest: "copy(this, { width })" },
      fixed("Fare.of(fare.cents, fare.zone, undefined)"),
      fixed("Door.of(1, door.opened)"),
      suggested("Door.of(door.width, 1)"),
    ],
    {
      files: {
        "door.ts": `
          export class Door {
            private constructor(readonly width: number, readonly opened: number) {}
            static of(width: number, opened: number) {
              if (width < 0) throw new RangeError();
              return new Door(width, opened);
            }
            withWidth(width: number) { return «new Door(width, this.opened)»; }
            withOpened(opened: number) { return Door.of(0, opened); }
          }
        `,
      },
    },
  );

  it(
    "keeps comments and layout",
    `
    import { Fare, Stop } from "./fares.js";
    export const a = (fare: Fare) =>
      («{
        ...fare,
        // Children ride free.
        cents: 0,
        zone: "A", // Inner city.
      }») as Fare;
    export const b = (fare: Fare) => («{ ...fare, /* flat */ cents: 1 /* for now */ }») as Fare;
    export const c = (stop: Stop): Stop => («{
      ...stop, // Same name.
      platform: 3,
    }»);
    export const d = (fare: Fare) => («{ ...fare, cents: 1 }») /* sure */ as Fare;
    `,
    [
      fixed('fare.copy({\n    // Children ride free.\n    cents: 0,\n    zone: "A", // Inner city.\n  });'),
      fixed("fare.withCents(/* flat */ 1 /* for now */)"),
      fixed("Stop.of(\n  stop.name,\n  // Same name.\n  3,\n)"),
      fixed("(fare.withCents(1)) /* sure */ as Fare"),
    ],
  );

  it(
    "never changes what is evaluated",
    `
    import { Fare, Stop } from "./fares.js";
    declare function load(): Promise<Fare>;
    declare function stop(): Stop;
    declare function next<T>(value: T): T;
    export const a = async () => («{ ...(await load()), cents: next(1) }») as Fare;
    export const b = (): Stop => («{ ...stop(), platform: 1 }»);
    export const c = (old: Stop): Stop => («{ ...old, platform: next(1), name: next("") }»);
    export const d = (old: Stop): Stop => («{ ...old, name: next(""), platform: next(1) }»);
    export const e = (old?: Fare) => («{ ...old, cents: 1 }») as Fare;
    export const f = (holder: { stop: Stop }): Stop => («{ ...holder.stop, name: next("") }»);
    export const g = (old: Fare) => («{ note: next(""), ...old }») as Fare;
    export const h = (old: Fare, patch: { zone?: string }) => («{ ...old, ...patch }») as Fare;
    `,
    [
      fixed("(await load()).withCents(next(1))"),
      left,
      suggested('Stop.of(next(""), next(1))'),
      fixed('Stop.of(next(""), next(1))'),
      left,
      suggested('Stop.of(next(""), holder.stop.platform)'),
      left,
      suggested("old.copy({ ...patch })"),
    ],
  );

  it(
    "copes with a class that is a type only, shadowed, in a namespace or out of scope",
    `
    import type { Fare, Stop } from "./fares.js";
    export const a = (stop: Stop, _: Fare): Stop => («{ ...stop, platform: 1 }»);
    `,
    [
      fixed("all.Stop.of(stop.name, 1)"),
      fixed("Halt.of(stop.name, 1)"),
      suggested('import { Stop } from "./fares.js"; … Stop.of(home.name, 1)'),
      suggested("import { Stop, Stop as StopRecord } … StopRecord.of(stop.name, Stop)"),
      suggested('import { type Fare, Stop } from "./fares.js"; … Stop.of(stop.name, 1)'),
    ],
    {
      files: {
        "namespace.ts": `
          import * as all from "./fares.js";
          export const a = (stop: all.Stop): all.Stop => («{ ...stop, platform: 1 }»);
        `,
        "renamed.ts": `
          import { Stop as Halt } from "./fares.js";
          export const home = Halt.of("", 1);
          export const a = (stop: Halt): Halt => («{ ...stop, platform: 1 }»);
        `,
        "absent.ts": `
          import { home } from "./renamed.js";
          export const a: typeof home = «{ ...home, platform: 1 }»;
        `,
        "shadowed.ts": `
          import { Stop } from "./fares.js";
          export const a = (stop: Stop, Stop: number): Stop => («{ ...stop, platform: Stop }»);
        `,
      },
    },
  );

  it(
    "keeps a cast that says more than the result, or keeps an import in use",
    `
    import type { Fare } from "./fares.js";
    import { fare } from "./one.js";
    export const a = «{ ...fare, cents: 1 }» as Fare;
    `,
    [fixed("fare.withCents(1) as Fare")],
    {
      compilerOptions: { noUnusedLocals: true },
      files: { "one.ts": 'import { Fare } from "./fares.js";\nexport const fare = Fare.of(1, "");' },
    },
  );

  it(
    "is a suggestion for an untyped result, where that compiles",
    `
    import { Fare, Plate } from "./fares.js";
    export const a = (fare: Fare) => («{ ...fare, cents: 1 }»);
    export const b = (all: Fare[]) => all.map((fare) => («{ ...fare, cents: 1 }»));
    export function c(fare: Fare) {
      const draft = «{ ...fare, cents: 1 }»;
      draft.zone = "B";
    }
    export function d(fare: Fare) {
      const draft = «{ ...fare, cents: 1 }»;
      return draft as Fare;
    }
    export const e = (plate: Plate) => («{ ...plate, serial: 1 }»);
    export const f = (plate: Plate) => («{ ...plate, serial: 1 }») as unknown as Plate;
    export const g = (fare: Fare) => («{ ...fare, cents: 1, link: "" }»);
    `,
    [
      suggested("=> fare.withCents(1);"),
      suggested("all.map((fare) => fare.withCents(1))"),
      left,
      suggested("const draft = fare.withCents(1);"),
      suggested("Plate.create({ region: plate.region, serial: 1 })"),
      left,
      left,
    ],
  );

  it(
    "offers the runtime to a class in the same file",
    `
    export class Token {
      private constructor(readonly user: string, readonly ttl: number) {}
      static of(user: string, ttl: number): Token { return new Token(user.trim(), ttl); }
      renew(): Token { return «{ ...this, ttl: 60 }»; }
    }
    `,
    [
      {
        ...fixed("Token.of(this.user, 60)"),
        suggest:
          'import { copy, rebuild, type Fields } from "eslint-plugin-records/runtime"; … copy(this, { ttl: 60 }) … [rebuild]({ user, ttl }: Fields<Token>): Token {\n    return Token.of(user, ttl);\n  }',
      },
    ],
  );
});

describe("what counts", () => {
  it(
    "projections are fine",
    `
    import { Fare, Stop } from "./fares.js";
    import { Leg, Trip } from "./trips.js";
    declare function send(body: unknown): void;
    declare function keep<T>(value: T): T;
    interface Row { cents: number; zone: string }
    export function use(fare: Fare, leg: Leg, stop: Stop, either: Stop | { name: string }, all: Fare[]) {
      const input = { ...leg, km: 2 };
      Leg.of(input);
      Leg.parse({ ...leg, km: 2 });
      Trip.of({ title: "", legs: [{ ...leg, km: 2 }] });
      fare.copy({ ...fare, cents: 2 });
      send({ ...fare, cents: 2 });
      keep({ ...fare, cents: 2 });
      const row: Row = { ...fare, cents: 2 };
      const rows: Row[] = all.map((one) => ({ ...one, cents: 2 }));
      const { cents, ...others } = fare;
      return [row, rows, cents, others, { ...stop, link: "" }, { ...stop, platform: "2b" }, { ...either, name: "" }];
    }
    `,
  );

  it(
    "any class with methods, used as its own type",
    `
    import { Stop } from "./fares.js";
    class Cart { items = 0; add() { this.items++; } }
    class Dto { items = 0; }
    declare function save(stop: Stop | undefined, all?: { stops: Stop[] }): void;
    export function use(cart: Cart, dto: Dto, stop: Stop, flag: boolean) {
      const { ...rest } = stop;
      const { name, ...unnamed } = stop;
      save(«rest»);
      save(«{ ...unnamed, name }»);
      save(flag ? Object.freeze(«{ ...stop }») : undefined, { stops: [«{ ...stop! }» satisfies Stop] });
      return [«{ ...cart }» as Cart, { ...cart, items: 1 }, { ...dto, items: 1 } as Dto];
    }
    `,
    [
      left,
      suggested("Stop.of(name, unnamed.platform)"),
      suggested("Object.freeze(Stop.of("),
      suggested("[Stop.of("),
      left,
    ],
    { options: [{ anyCopy: true }] },
  );

  it(
    "branded and tagged object types",
    `
    import { z } from "zod";
    const Seat = z.object({ row: z.number().min(1) }).brand<"Seat">();
    type Seat = z.infer<typeof Seat>;
    type Mail = { readonly to: string } & { readonly __brand: "Mail" };
    interface Car { readonly brand: "any"; readonly doors: number }
    /** @record */
    interface Age { readonly years: number }
    /** @record */
    interface Pair { readonly left: number }
    export function age(years: number): Age {
      if (years < 0) throw new RangeError();
      return { years };
    }
    export const a = (seat: Seat): Seat => («{ ...seat, row: 0 }»);
    export const b = (mail: Mail): Mail => («{ ...mail, to: "" }»);
    export const c = (old: Age): Age => («{ ...old, years: -1 }»);
    export const d = (seat: Seat, car: Car, pair: Pair): [Seat, Car, Pair] => [{ ...seat }, { ...car, doors: 2 }, { ...pair, left: 1 }];
    `,
    [
      { id: "unchecked", record: "Seat", suggest: "=> Seat.parse({ ...seat, row: 0 });" },
      { id: "unchecked", record: "Mail" },
      { id: "unchecked", record: "Age" },
    ],
  );

  it(
    "library records get their library's copy",
    `
    import { Data } from "dataclass";
    import { Schema } from "effect3";
    import { Record } from "immutable";
    class Van extends Data { seats = 0; name = ""; }
    class Tram extends Record({ seats: 0, name: "" }) {}
    class Ship extends Schema.Class<Ship>("Ship")({ seats: Schema.Number, name: Schema.String }) {}
    export const a = (van: Van) => («{ ...van, seats: 1 }») as Van;
    export const b = (tram: Tram) => («{ ...tram, seats: 1 }») as Tram;
    export const c = (ship: Ship): Ship => («{ ...ship, seats: 1 }»);
    `,
    [fixed("van.copy({ seats: 1 })"), fixed("tram.merge({ seats: 1 })"), fixed("new Ship({ ...ship, seats: 1 })")],
  );
});

describe("a fix does what the spread did", () => {
  it(
    "so it avoids a copy method that may drop the change, a conversion, and a fresh id",
    `
    import { Gauge, Ticket, Toll } from "./others.js";
    export const a = (gauge: Gauge) => («{ ...gauge, peak: 0 }») as Gauge;
    export const b = (toll: Toll): Toll => («{ ...toll, cents: 5 }»);
    export const c = (ticket: Ticket): Ticket => («{ ...ticket, zone: 2 }»);
    `,
    [suggested("new Gauge(0, gauge.unit)"), left, suggested("Ticket.of(2)")],
    {
      files: {
        "others.ts": `
          export class Gauge {
            constructor(readonly peak: number, readonly unit: string) {}
            withPeak(peak: number) { return peak < this.peak ? this : new Gauge(peak, this.unit); }
            copy(changes: { peak?: number }) { return new Gauge(changes.peak || this.peak, this.unit); }
          }
          export class Toll {
            private constructor(readonly cents: number) {}
            static of(euros: number) { return new Toll(euros * 100); }
          }
          export class Ticket {
            readonly serial = Math.random();
            private constructor(readonly zone: number) {}
            static of(zone: number) { return new Ticket(zone); }
          }
        `,
      },
    },
  );

  it(
    "and a copy is followed into promises, lists and other spreads",
    `
    import { Stop } from "./fares.js";
    import { Trip } from "./trips.js";
    declare const checked: unique symbol;
    interface Lane { readonly width: number; readonly [checked]: true }
    export const a = (stop: Stop): Promise<Stop> => Promise.resolve(«{ ...stop, name: "" }»);
    export const b = (lanes: Lane[]): Lane[] => lanes.map((lane) => («{ ...lane, width: 0 }»));
    export const c = (stop: Stop, patch: { name: string }) => («{ ...stop, ...patch }»);
    export const d = (trip: Trip) => Trip.of({ ...trip, legs: trip.legs.map((leg) => ({ ...leg, km: 0 })) });
    `,
    [suggested('Promise.resolve(Stop.of("", stop.platform))'), { id: "unchecked", record: "Lane" }, left],
  );
});

it(
  "a line whose error is expected gets no fix, which would leave the directive unused",
  `
  import { Leg } from "./trips.js";
  export function use(leg: Leg): Leg {
    // @ts-expect-error: a spread is no record
    return «{ ...leg, km: 1 }»;
  }
  `,
  [left],
);
