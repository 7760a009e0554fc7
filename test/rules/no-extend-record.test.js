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
  { options: [{ all: true }] },
);

const loses = (subclass, evidence) => ({ id: "extended", subclass, evidence: `the inherited ${evidence}` });
const dyes = {
  "dyes.ts": `
    export class Dye {
      constructor(readonly hue: number) {}
      equals(other: Dye) { return this.key() === other.key(); }
      protected key() { return String(this.hue); }
    }
    export class Yarn {
      constructor(readonly metres: number) {}
      cut(metres: number) { return new Yarn(this.metres - metres); }
      label() { return "yarn"; }
    }
    export class Cloth {
      constructor(readonly width: number) {}
      widened(): this { return new (this.constructor as new (width: number) => this)(this.width + 1); }
      equals(other: Cloth) { return this.width === other.width; }
    }
    abstract class ValueObject { equals(other: object) { return JSON.stringify(this) === JSON.stringify(other); } }
    export class Lot extends ValueObject { constructor(readonly code: string) { super(); } }
  `,
};

it(
  "a record by shape or base, when the subclass loses something",
  `
  import { Cloth, Dye, Yarn } from "./dyes.js";
  export class Mordant extends «Dye» { constructor(hue: number, readonly salt: string) { super(hue); } }
  export class Wool extends «Yarn» { override label() { return "wool"; } }
  export class Plied extends «Yarn» { constructor(metres: number, readonly plies: number) { super(metres); } }
  export class Twill extends «Cloth» {
    constructor(width: number, readonly slope = 1) { super(width); }
    override equals(other: Twill) { return super.equals(other) && this.slope === other.slope; }
  }
  `,
  [
    {
      ...loses("Mordant", "`equals` ignores `salt`"),
      why: " `Dye` counts as a record because it has `equals`; `@mutable` opts out.",
    },
    loses("Wool", "`cut` builds a `Yarn`, not the subclass"),
    loses("Plied", "`cut` drops `plies`"),
    loses("Twill", "`widened` drops `slope`"),
  ],
  { files: dyes },
);

const harmless = (mark) => `
  import { Cloth, Dye, Lot, Yarn } from "./dyes.js";
  export class Indigo extends ${mark("Dye")} { readonly name = "indigo"; constructor() { super(240); } }
  export class Keyed extends ${mark("Dye")} {
    constructor(hue: number, readonly salt: string) { super(hue); }
    protected override key() { return super.key() + this.salt; }
  }
  export class Noted extends ${mark("Dye")} {
    constructor(hue: number, /** @transient */ readonly note: string) { super(hue); }
  }
  export class Silk extends ${mark("Yarn")} { override cut(metres: number) { return new Silk(this.metres - metres); } }
  export class Square extends ${mark("Cloth")} { readonly area = this.width ** 2; }
  export class DatedLot extends ${mark("Lot")} { constructor(code: string, readonly year: number) { super(code); } }
`;
it("not a subclass that loses nothing", harmless(String), [], { files: dyes });
it(
  "but with the option, every one",
  harmless((name) => `«${name}»`),
  Array(6).fill({ id: "extended" }),
  {
    files: dyes,
    options: [{ all: true }],
  },
);

it(
  "a method that promises no copy may compute a plain record",
  `
  export class Tone {
    constructor(readonly hertz: number) {}
    raised(by: number) { return new Tone(this.hertz * by); }
    toString() { return String(this.hertz); }
    lowered(by: number) { return new Tone(this.hertz / by); }
  }
  export class Hum extends Tone { isLow() { return this.hertz < 60; } }
  export class Note extends Tone {
    constructor(hertz: number, readonly beats: number) { super(hertz); }
    override raised(by: number) { return new Note(this.hertz * by, this.beats); }
  }
  export class Pitch {
    constructor(readonly cents: number) {}
    toOctave(octave: number) { return new Pitch(this.cents + octave); }
  }
  export class Named extends Pitch { constructor(cents: number, readonly name: string) { super(cents); } }
  export class Gap {
    constructor(readonly steps: number) {}
    plus(other: Gap) { return new Gap(this.steps + other.steps); }
    isWide() { return this.steps > 4; }
  }
  export class Fifth extends Gap { override isWide() { return true; } }
  export class Drone extends Tone { declare readonly hertz: 55; override toString() { return "drone"; } }
  export class Tempo {
    constructor(readonly rate: number) {}
    withRate(rate: number) { return new Tempo(rate); }
  }
  export class Swing extends «Tempo» {}
  `,
  [loses("Swing", "`withRate` builds a `Tempo`, not the subclass")],
);
