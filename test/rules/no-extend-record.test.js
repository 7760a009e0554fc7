import { testsOf } from "./support/harness.js";
import { trips } from "./support/samples.js";

const it = testsOf("no-extend-record", {
  ...trips,
  "ids.ts": `
    /** @record */
    export default class Id { constructor(readonly value: string) {} }
  `,
});

it(
  "classes and class expressions",
  `
  import Key from "./ids.js";
  import { Leg, Spot } from "./trips.js";
  export class Scoped extends «Key» { readonly scope = ""; }
  export const Night = class extends «(Leg)» {};
  export class Place extends Spot {}
  /** @mutable */
  export class Draft extends Key {}
  `,
  [
    { id: "extended", subclass: "Scoped", record: "Id" },
    { id: "extended", subclass: "Night", record: "Leg" },
  ],
);

it(
  "mixins, but not other functions of a class",
  `
  import Id from "./ids.js";
  type Class = new (...values: any[]) => object;
  const Stamped = <B extends Class>(Base: B) => class extends Base { readonly at = 0; };
  declare function Signed<B extends Class>(base: B): B & (new (...values: any[]) => { by: string });
  const register = <B extends Class>(base: B) => base;
  export class A extends Stamped(«Id») {}
  export const B = Signed(«Id»);
  export const C = register(Id);
  `,
  [
    { id: "mixedIn", mixin: "Stamped", record: "Id" },
    { id: "mixedIn", mixin: "Signed", record: "Id" },
  ],
);

it(
  "allowFieldless permits typed ids",
  `
  import Id from "./ids.js";
  export class TripId extends Id { declare private readonly brand: "trip"; }
  export class StopId extends Id { private readonly brand!: never; }
  export class Scoped extends «Id» { constructor(value: string, readonly scope: string) { super(value); } }
  `,
  [{ id: "extended", subclass: "Scoped" }],
  { options: [{ allowFieldless: true }] },
);

it(
  "a protected constructor invites subclasses, unless the class only ever makes itself",
  `
  export class Signal {
    protected constructor(readonly colour: string) {}
    static of(colour: string): Signal { return colour === "red" ? new Halt() : new Signal(colour); }
  }
  class Halt extends Signal { constructor() { super("red"); } }
  export class Lamp {
    protected constructor(readonly watts: number) {}
    static of(watts: number) { return new Lamp(watts); }
  }
  export class Spotlight extends «Lamp» {}
  `,
  [{ id: "extended", record: "Lamp" }],
);
