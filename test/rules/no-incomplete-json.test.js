import { testsOf } from "./support/harness.js";

const it = testsOf("no-incomplete-json");

it(
  "a field that is written and not read back, or read and never written",
  `
  interface PondJson { depth: number; fish?: string; frozen?: boolean }
  export class Pond {
    constructor(readonly depth: number, readonly fish?: string) {}
    toJSON(): PondJson { return { depth: this.depth, fish: this.fish }; }
    static «fromJSON»(json: PondJson) { return new Pond(json.depth); }
  }
  export class Lake {
    frozen = false;
    constructor(readonly depth: number) {}
    «serialize»(): PondJson { return { depth: this.depth }; }
    static deserialize({ depth, frozen }: PondJson) {
      const lake = new Lake(depth);
      lake.frozen = frozen ?? false;
      return lake;
    }
  }
  `,
  [
    { id: "unread", field: "fish", key: "fish", suggest: "new Pond(json.depth, json.fish)" },
    { id: "unwritten", field: "frozen", reviver: "deserialize", suggest: "frozen: this.frozen" },
  ],
);

it(
  "a field under its neighbour's key",
  `
  interface Size { wide: number; tall: number }
  export class Door {
    constructor(readonly wide: number, readonly tall: number) {}
    «toPrimitives»(): Size { return { wide: this.wide, tall: this.wide }; }
    static fromPrimitives(size: Size) { return new Door(size.wide, size.tall); }
  }
  export class Gate {
    constructor(readonly wide: number, readonly tall: number) {}
    toJS(): Size { return { wide: this.wide, tall: this.tall }; }
    static «fromJS»(size: Size) { return new Gate(size.wide, size.wide); }
  }
  `,
  [
    { id: "writtenAmiss", field: "tall", other: "wide", suggest: "tall: this.tall" },
    { id: "readAmiss", field: "tall", key: "wide", suggest: "new Gate(size.wide, size.tall)" },
  ],
);

it(
  "keys are followed through super, conditions and a reviver that fills an instance",
  `
  class Mark {
    ink = "";
    toJSON(): Record<string, unknown> { return { ink: this.ink }; }
    fromJSON(json: any) { this.ink = json.ink; return this; }
  }
  export class Tick extends Mark {
    size = 1;
    bold = false;
    override toJSON() {
      const json = super.toJSON();
      json.size = this.size;
      if (this.bold) json.bold = this.bold;
      return json;
    }
    override «fromJSON»(json: any) {
      super.fromJSON(json);
      this.size = json.size;
      return this;
    }
  }
  `,
  [{ id: "unread", field: "bold", suggest: "this.bold = json.bold;" }],
);

it(
  "renamed, derived, old, constant and tagged keys, a writer alone, and data that escapes",
  `
  declare function check<T>(json: T): T;
  export class Well {
    readonly deep: boolean;
    constructor(readonly metres: number, /** @transient */ readonly note?: string) { this.deep = metres > 30; }
    toJSON() { return { kind: "well", m: this.metres, deep: this.deep, note: this.note }; }
    static fromJSON(json: { m?: number; depth?: number }) { return new Well(json.m ?? json.depth ?? 0); }
  }
  export class Login {
    constructor(readonly user: string, private readonly secret: string) {}
    toJSON() { return { user: this.user }; }
  }
  export class Pump {
    constructor(readonly flow: number, readonly head?: number) {}
    toJSON() { return { flow: this.flow, head: this.head }; }
    static fromJSON(json: { flow: number; head?: number }) { return new Pump(check(json).flow); }
  }
  `,
);

const ROOMY = `
  export class Weir {
    constructor(readonly drop: number, readonly ladder?: boolean, readonly key?: string) {}
    «toJSON»(): { drop: number; ladder?: boolean } { return { drop: this.drop }; }
  }
`;
it("a writer with no reviver is not reported by default", ROOMY.replaceAll(/[«»]/g, ""));
it(
  "everyField reports input that the declared result has room for",
  ROOMY,
  [{ id: "leftOut", field: "ladder", suggest: "ladder: this.ladder" }],
  { options: [{ everyField: true }] },
);

it(
  "the keys may be in an envelope, on either side",
  `
  export class Kiln {
    heat = 0;
    hours = 0;
    toJSON() { return { sort: "kiln", body: { heat: this.heat, hours: this.hours } }; }
    fromJSON(body: { heat: number; hours: number }) { this.heat = body.heat; this.hours = body.hours; }
  }
  export class Oven {
    heat = 0;
    hours = 0;
    serialize() { return { heat: this.heat, hours: this.hours }; }
    deserialize(event: { data: { heat: number; hours: number } }) { this.heat = event.data.heat; this.hours = event.data.hours; }
  }
  `,
);
