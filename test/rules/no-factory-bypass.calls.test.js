import { describe } from "vitest";
import { testsOf } from "./support/harness.js";
import { fares, trips, withDom } from "./support/samples.js";

const it = testsOf("no-factory-bypass", { ...fares, ...trips });

describe("clones", () => {
  const clone = (via, suggest) => ({ id: "clone", via, suggest });

  it(
    "of a record or its holder",
    `
    import { produce as edit } from "immer";
    import _ from "lodash";
    import deep from "lodash/cloneDeep.js";
    import { duplicate } from "./barrel.js";
    import { Fare, Stop } from "./fares.js";
    const { create } = Object;
    export function use(fare: Fare, state: { stops: Stop[]; count: number }) {
      return [
        «globalThis.structuredClone(new Map([[1, fare]]))»,
        «_.clone(fare)»,
        «deep(state)»,
        «duplicate(state)»,
        «create(Stop.prototype)»,
        «Object.create(Object.getPrototypeOf(fare))»,
        «Object.setPrototypeOf({ ...fare }, Fare.prototype)»,
        «edit(fare, () => {})»,
        «edit(state, (draft) => { draft.stops[0].platform = 0; })»,
      ];
    }
    export function fine(fare: Fare, state: { stops: Stop[]; count: number }, clone: (fare: Fare) => Fare) {
      return [_.clone(state), edit(state, (draft) => { draft.count++; draft.stops.pop(); }), clone(fare), create(null)];
    }
    `,
    [
      clone("structuredClone"),
      clone("clone", "fare.copy({})"),
      clone("cloneDeep"),
      clone("cloneDeep"),
      clone("Object.create"),
      clone("Object.create"),
      clone("Object.setPrototypeOf"),
      { id: "undrafted", record: "Fare" },
      { id: "undrafted", record: "Stop" },
    ],
    {
      ...withDom,
      options: [{ anyCopy: true }],
      files: { "barrel.ts": 'import _ from "lodash";\nexport const duplicate = _.cloneDeep;' },
    },
  );

  it(
    "inside the class only where they skip something",
    `
    /** @record */
    export class Free {
      constructor(readonly a: number) { Object.setPrototypeOf(this, Free.prototype); }
      with(changes: Partial<Free>): Free { return Object.assign(Object.create(Free.prototype), this, changes); }
    }
    /** @record */
    export class Strict {
      constructor(readonly a: number) { if (a < 0) throw new RangeError(); }
      with(changes: Partial<Strict>): Strict { return Object.assign(«Object.create(Strict.prototype)», this, changes); }
    }
    `,
    [{ id: "clone", record: "Strict" }],
  );
});

describe("new", () => {
  const skips = (field, does, remedy) => ({ id: "unguardedNew", field, does, ...remedy });

  it(
    "skips checks that the factory makes in any of the usual ways",
    `
    import { mustBePositive, Rules } from "./checks.js";
    export class Load {
      private constructor(readonly a: number, readonly b: number, readonly c: string[], readonly d: string, readonly free: string) {}
      static create(a: number, b: number, c: string[], d: string, free: string): Load {
        mustBePositive(a);
        Rules.limit({ b });
        for (const item of c) if (!item) throw new Error();
        const verdict = Rules.judge(d);
        if (!verdict.ok) throw new Error();
        if (free === undefined) throw new Error();
        return new Load(a, b, c, d, free);
      }
      static reconstitute(a: number): Load { return new Load(a, 0, [], "", ""); }
      static readonly NONE = new Load(0, 0, [], "", "");
      withA(a: number) { return «new Load(a, this.b, this.c, this.d, this.free)»; }
      withB(b: number) { return «new Load(this.a, b, this.c, this.d, this.free)»; }
      withC(c: string[]) { return «new Load(this.a, this.b, c, this.d, this.free)»; }
      withD(d: string) { const { a, b, c, free } = this; return «new Load(a, b, c, d, free)»; }
      withFree(free: string) { return new Load(this.a, this.b, this.c, this.d, free); }
      checked(a: number) { mustBePositive(a); return new Load(a, this.b, this.c, this.d, this.free); }
      merge(other: Load) { return new Load(other.a, this.b, this.c, this.d, this.free); }
    }
    `,
    [
      skips("a", "checks", { fix: "this.checked(a)", guard: "Load.create" }),
      skips("b", "checks", { fix: "Load.create(this.a, b, this.c, this.d, this.free)", suggest: "copy(this, { b })" }),
      skips("c", "checks", { fix: "Load.create(this.a, this.b, c,", suggest: "copy(this, { c })" }),
      skips("d", "checks", { fix: "return Load.create(a, b, c, d, free);" }),
    ],
    {
      files: {
        "checks.ts": `
          const fail = (): never => { throw new RangeError(); };
          export function mustBePositive(n: number) { if (n <= 0) fail(); }
          export const Rules = {
            limit({ b }: { b: number }) { if (b > 9) throw new RangeError(); },
            judge(text: string) { if (text.length > 9) return { ok: false }; return { ok: true }; },
          };
        `,
      },
    },
  );

  it(
    "is safe where the factory only converts, or the constructor checks",
    `
    export class Cash {
      private constructor(readonly cents: number) {}
      static fromEuros(euros: number) { return new Cash(euros * 100); }
      static parse(text: string) { if (!text) throw new Error(); return new Cash(Number(text)); }
      plus(cents: number) { return new Cash(this.cents + cents); }
    }
    abstract class ValueObject<P> {
      constructor(protected readonly props: P) { this.verify(props); }
      protected abstract verify(props: P): void;
    }
    export class Pin extends ValueObject<{ digits: string }> {
      protected verify({ digits }: { digits: string }) { if (digits.length !== 4) throw new Error(); }
      static of(digits: string) { if (!digits) throw new Error(); return new Pin({ digits }); }
      withDigits(digits: string) { return new Pin({ digits }); }
    }
    export class Mode {
      private constructor(readonly kind: "all" | "none", readonly size: number) {}
      static of(kind: "all" | "none" | "some") { if (kind === "some") throw new Error(); return new Mode(kind, 0); }
      all() { return new Mode("all", this.size); }
    }
    declare function assertNever(value: never): never;
    export class Side {
      private constructor(readonly kind: "left" | "right", readonly size: number) {}
      static of(kind: "left" | "right") { return kind === "left" || kind === "right" ? new Side(kind, 0) : assertNever(kind); }
      left() { return new Side("left", this.size); }
    }
    const known = (stops: string[], map: { names: string[] }) => stops.filter((stop) => map.names.includes(stop));
    export class Tour {
      private constructor(readonly stops: string[]) {}
      static of(input: { stops: string[]; map: { names: string[] } }) { return new Tour(known(input.stops, input.map)); }
      on(stops: string[], map: { names: string[] }) { return new Tour(known(stops, map)); }
    }
    export class Rect {
      constructor(readonly w: number, readonly h: number) {}
      static square(w: number) { if (w < 1) throw new Error(); return new Rect(w, w); }
      withW(w: number) { return new Rect(w, this.h); }
    }
    `,
  );

  it(
    "gets a suggestion where the factory transforms again or returns a Result",
    `
    import { BaseValueObject, type Outcome } from "./fares.js";
    declare function digest(text: string): string;
    export class Key {
      private constructor(readonly label: string, readonly secret: string) {}
      static of(label: string, secret: string) { return new Key(label.trim(), digest(secret)); }
      withLabel(label: string) { return «new Key(label, this.secret)»; }
      tidy(label: string) { return new Key(label.trim(), this.secret + ""); }
    }
    export class Zip extends BaseValueObject<{ readonly code: string; readonly town: string }> {
      static create(props: { code: string; town: string }): Outcome<Zip> {
        if (props.code.length !== 5) return { ok: false, reason: "code" };
        return { ok: true, value: new Zip(props) };
      }
      withCode(code: string): Zip { return «new Zip({ ...this.props, code })»; }
      withTown(town: string): Zip { return new Zip({ ...this.props, town }); }
      used(code: string): Zip { return «new Zip({ code, town: "" })»; }
      twice(): Zip { return this.used("").used(""); }
    }
    `,
    [
      skips("label", "normalises", { suggest: ["Key.of(label, this.secret)", "copy(this, { label })"] }),
      skips("code", "checks", {
        suggest: "withCode(code: string): Outcome<Zip> { return Zip.create({ ...this.props, code }); }",
      }),
      skips("code", "checks"),
    ],
  );

  it(
    "is fixed with the arguments in the factory's own form",
    `
    /** @record */
    export class Slot {
      constructor(readonly hour: number, readonly room: string) {}
      static of({ room, hour }: { room: string; hour: number }) {
        if (hour > 23) throw new RangeError();
        return new this(hour, room);
      }
    }
    export const a = (hour: number) => «new Slot(hour, "A")»;
    export const b = (slot: Slot) => new Slot(slot.hour, "A");
    `,
    [skips("hour", "checks", { fix: 'Slot.of({ hour, room: "A" })' })],
  );

  it(
    "and an overridden of are refused on runtime records",
    `
    import { record } from "eslint-plugin-records/runtime";
    import { Spot, Walk } from "./trips.js";
    export const a = «new Walk({ km: 1 })»;
    export const b = «new Spot(1 as never, 2)»;
    export class Loud extends record("Loud", { text: String }) {
      static «of»(input: any): any { return input; }
    }
    `,
    [{ id: "runtimeNew", fix: "Walk.of({ km: 1 })" }, { id: "runtimeNew", record: "Spot" }, { id: "overriddenOf" }],
    { hasErrors: true },
  );
});

it(
  "a library's copy skips the class's own guards",
  `
  import { Data } from "dataclass";
  import { Record } from "immutable";
  const clamp = (speed: number) => Math.min(speed, 99);
  class Car extends Record({ speed: 0, name: "" }) {
    constructor(values: { speed: number; name: string }) { super({ ...values, speed: clamp(values.speed) }); }
  }
  class Bike extends Data {
    gears = 1;
    name = "";
    static of(gears: number, name: string) {
      if (gears < 1) throw new RangeError();
      return Bike.create({ gears, name });
    }
  }
  export const use = (car: Car, other: Car, bike: Bike, patch: { speed?: number }) => [
    car.«set»("speed", 200),
    car.set("name", "").«update»("speed", (speed) => speed * 2),
    car.«merge»(patch),
    bike.«copy»({ gears: 0 }),
    car.update("speed", (speed) => clamp(speed * 2)).set("speed", other.speed).merge({ name: "" }),
    bike.copy({ name: "" }),
  ];
  `,
  [
    { id: "libraryCopy", field: "speed", guard: "new Car", suggest: "new Car({ name: car.name, speed: 200 })" },
    { id: "libraryCopy", method: "update" },
    { id: "libraryCopy", method: "merge" },
    { id: "libraryCopy", field: "gears", guard: "Bike.of", suggest: "Bike.of(0, bike.name)" },
  ],
);

describe("what the factory itself does", () => {
  const skips = (field, remedy) => ({ id: "unguardedNew", field, ...remedy });

  it(
    "checks through a Result, and is skipped by a general copy",
    `
    import { BaseValueObject, type Outcome } from "./fares.js";
    const even = (n: number): Outcome<number> => (n % 2 ? { ok: false, reason: "odd" } : { ok: true, value: n });
    declare function map<A, B>(outcome: Outcome<A>, next: (value: A) => B): Outcome<B>;
    export class Axles {
      private constructor(readonly wheels: number) {}
      static create(wheels: number) { return map(even(wheels), (value) => new Axles(value)); }
      longer(): Axles { return «new Axles(this.wheels + 1)».longer(); }
      same(wheels: number): this { return «new (this.constructor as any)(wheels)»; }
    }
    export class Ramp extends BaseValueObject<{ readonly slope: number; readonly name: string }> {
      static of(props: { slope: number; name: string }) {
        const slope = even(props.slope);
        if (!slope.ok) throw new RangeError();
        return new Ramp({ ...props, slope: slope.value });
      }
      copy(changes: { slope?: number }) { return «new Ramp({ ...this.props, ...changes })»; }
      rename(name: string) { const props = { ...this.props, name }; return new Ramp(props); }
    }
    export class Convoy<T> {
      private constructor(readonly cars: readonly T[]) {}
      static of<T>(cars: readonly T[]) { if (cars.length === 0) throw new RangeError(); return new Convoy(cars); }
      tail() { return «new Convoy<T>(this.cars.slice(1))»; }
    }
    `,
    [
      skips("wheels"),
      skips("wheels"),
      skips("slope", { fix: "Ramp.of({ ...this.props, ...changes })" }),
      skips("cars", { fix: "Convoy.of<T>(this.cars.slice(1))" }),
    ],
  );

  it(
    "is not bypassed by code that it calls, nor guards what it converts or only mentions",
    `
    declare function assert(condition: boolean, message: string): void;
    export class Arc {
      private constructor(readonly degrees: number) {}
      static of(degrees: number): Arc { assert(degrees >= 0, "negative"); return new Arc(degrees).wrapped(); }
      wrapped(): Arc { return new Arc(this.degrees % 360); }
    }
    export class Length {
      private constructor(readonly metres: number, readonly label: string) {}
      static of(km: number, label: string) { assert(km > 0, \`\${label} is empty\`); return new Length(km * 1000, label); }
      withMetres(metres: number, label: string) { return new Length(metres, label); }
    }
    export class Grade {
      private constructor(readonly slope: number) {}
      static up(slope: number) { assert(slope > 0, "down"); return new Grade(slope); }
      static down(slope: number) { assert(slope < 0, "up"); return new Grade(slope); }
      back() { return new Grade(-this.slope); }
    }
    export class Area {
      private constructor(readonly size: Readonly<{ w: number; h: number }>) {}
      static of(size: { w: number; h: number }) { assert(size.w > 0, "narrow"); return new Area(size); }
      withH(h: number) { return new Area({ ...this.size, h }); }
    }
    `,
  );
});
