import { testsOf } from "./support/harness.js";

const it = testsOf("no-incomplete-copy");
const leaves = (loss, suggest) => ({ id: "leftBehind", loss, suggest });
const strict = { options: [{ everyField: true }] };

it(
  "a clone of a class that changes drops what the constructor takes, or what a setter sets",
  `
  export class Kite {
    #tail = 0;
    private spars = 2;
    constructor(public span: number, public cloth = "silk") {}
    get tail() { return this.#tail; }
    set tail(metres: number) { this.#tail = metres; }
    setSpars(spars: number) { this.spars = spars; }
    «clone»() {
      const twin = new Kite(this.span);
      return twin;
    }
  }
  `,
  [
    leaves(
      "`tail` and `spars`, which a setter sets, or `cloth`, which the constructor takes",
      "new Kite(this.span, this.cloth) … twin.tail = this.#tail; … twin.setSpars(this.spars);",
    ),
  ],
);

it(
  "a field is followed through getters, locals, destructuring, helpers, super, loops and this.constructor",
  `
  interface Cut { weft?: string; warp?: string; hem?: number; pins?: string[] }
  class Cloth {
    private _weft: string;
    warp: string;
    constructor({ weft = "", warp = "" }: Cut = {}) { this._weft = weft; this.warp = warp; }
    get weft() { return this._weft; }
    protected cut(): Cut { const { weft, warp } = this; return { weft, warp }; }
    copyFrom(from: Cloth) { this._weft = from.weft; this.warp = from.warp; return this; }
    clone(): Cloth { return new (this.constructor as typeof Cloth)().copyFrom(this); }
  }
  const hemOf = (sheet: Sheet) => sheet.hem;
  export class Sheet extends Cloth {
    hem: number;
    pins: string[];
    constructor(cut: Cut = {}) { super(cut); this.hem = cut.hem ?? 0; this.pins = cut.pins ?? []; }
    override clone = (): Sheet => {
      const sheet = new Sheet({ ...super.cut(), hem: hemOf(this) });
      for (const pin of this.pins) sheet.pins.push(pin);
      return sheet;
    };
    static «copy»(sheet: Sheet): Sheet { return new Sheet({ ...sheet.cut(), pins: [...sheet.pins] }); }
  }
  export function «cloneSheet»(sheet: Sheet): Sheet {
    return new Sheet({ weft: sheet.weft, hem: sheet.hem, pins: sheet.pins.slice() });
  }
  `,
  [
    leaves("`hem`, which the constructor takes", "hem: sheet.hem"),
    leaves("`warp`, which the constructor takes", "warp: sheet.warp"),
  ],
);

it(
  "copyFrom and copyTo need a clone to show what is missing",
  `
  export class Plank {
    constructor(public long = 0, public wide = 0, public bevel = 0) {}
    clone() { return new Plank(this.long, this.wide, this.bevel); }
    «copyFrom»(plank: Plank) {
      this.long = plank.long;
      this.wide = plank.wide;
      return this;
    }
    copyTo(plank: Plank) { return plank.copyFrom(this); }
  }
  export class Cursor {
    constructor(public row = 0, public blink = true) {}
    copyFrom(cursor: Cursor) { this.row = cursor.row; }
  }
  `,
  [leaves("`bevel`, which `clone` carries", "this.bevel = plank.bevel;")],
);

it(
  "an ancestor's field counts if it is a property, or if the ancestor copies it",
  `
  abstract class Stamp {
    ink = "red";
    hovered = false;
    private _tilt = 0;
    private page?: object;
    get tilt() { return this._tilt; }
    set tilt(tilt: number) { this._tilt = tilt; }
    setPage(page: object) { this.page = page; }
    protected copyLookTo(stamp: Stamp) { stamp.ink = this.ink; }
  }
  export class Star extends Stamp {
    constructor(public points: number) { super(); }
    «clone»() {
      const star = new Star(this.points);
      return star;
    }
  }
  `,
  [
    leaves(
      "`ink`, which `Stamp.copyLookTo` carries, or `tilt`, which a setter sets",
      "star.ink = this.ink; … star.tilt = this.tilt;",
    ),
  ],
);

it(
  "ids, caches, counters, listeners, holders, constants and tagged fields are left out on purpose",
  `
  let made = 0;
  export class Tile {
    private _area?: number;
    private _version = 0;
    private _zoom = 1;
    /** @transient */
    private _lit = false;
    constructor(
      public side: number,
      public id = "",
      readonly serial = made++,
      public onTap?: () => void,
      public parentGrid?: { tiles: Tile[] },
      public picked = false,
    ) {}
    get area() { return (this._area ??= this.side ** 2); }
    set area(area: number) { this._area = area; }
    set version(version: number) { this._version = version; }
    set lit(lit: boolean) { this._lit = lit; this._version++; }
    /** @deprecated */
    set zoom(zoom: number) { this._zoom = zoom; }
    clone() {
      const tile = new Tile(this.side);
      tile.picked = false;
      return tile;
    }
    duplicate(side: number) { return new Tile(side); }
  }
  `,
);

it(
  "a version or an owner's name that is only data is no bookkeeping",
  `
  export class Crate {
    constructor(public title: string, public version = 1, public ownerName = "") {}
    rename(title: string) { this.title = title; }
    «clone»() { return new Crate(this.title); }
  }
  `,
  [leaves("`version` and `ownerName`, which the constructor takes", "this.title, this.version, this.ownerName")],
);

it(
  "nothing is said where the instance escapes, or where the method makes something else",
  `
  declare function fill(to: object, from: object): void;
  export class Loom {
    constructor(public shafts = 2, public reed = 10) {}
    grow() { this.shafts++; }
    clone() { const loom = new Loom(this.shafts); fill(loom, this); return loom; }
    copy() { return Object.assign(new Loom(), this); }
    deepClone() { const loom = new Loom(); for (const key of ["shafts", "reed"] as const) loom[key] = this[key]; return loom; }
    duplicate() { return { shafts: this.shafts }; }
  }
  `,
);

const FLAG = (mark) => `
  class Bell { ring() {} }
  export class Flag {
    kind = "flag";
    bell = new Bell();
    flaps = 0;
    colour = "";
    constructor(public pole: number) {}
    flap() { this.flaps++; }
    ${mark ? "«clone»" : "clone"}() {
      const flag = new Flag(this.pole);
      return flag;
    }
  }
  export interface Knot { readonly rope: string; readonly turns: number; readonly use?: string }
  export const tighten = (knot: Knot): Knot => (${mark ? "«" : ""}{ rope: knot.rope, turns: knot.turns + 1 }${mark ? "»" : ""});
`;
it("a plain public field and an interface's optional member are not reported by default", FLAG(false));
it(
  "everyField reports them, but not a tag, a collaborator or the class's own state",
  FLAG(true),
  [
    leaves("`colour`, which other code can set", "flag.colour = this.colour;"),
    { id: "dropped", fields: "`use`", suggest: "use: knot.use" },
  ],
  strict,
);

it(
  "a field in another's place, and a wither that does not do what it says",
  `
  export class Gutter {
    constructor(readonly inner: number, readonly outer: number, readonly unit: string) {}
    clone() { return new Gutter(this.inner, «this.inner», this.unit); }
    withUnit(unit: string) { return new Gutter(«this.outer», this.outer, unit); }
    «withInner»(inner: number) { return new Gutter(this.inner, this.outer, this.unit); }
    «withOuter»(outer: number) { return new Gutter(outer, this.outer, this.unit); }
    balanced() { return new Gutter(this.inner, this.inner, this.unit); }
  }
  export class Gear {
    constructor(readonly now: number, readonly before: number) {}
    withNow(now: number) { return now === this.now ? this : new Gear(now, this.now); }
  }
  `,
  [
    { id: "displaced", field: "outer", other: "inner", suggest: "new Gutter(this.inner, this.outer, this.unit); }" },
    { id: "displaced", field: "inner", other: "outer", suggest: "new Gutter(this.inner, this.outer, unit)" },
    { id: "idle", field: "inner", suggest: "new Gutter(inner, this.outer, this.unit)" },
    { id: "setsOther", field: "outer", other: "inner" },
  ],
);

it(
  "|| in a copy refuses a falsy change",
  `
  export class Dial {
    constructor(readonly turn: number, readonly label: string, readonly on: boolean, readonly marks: readonly number[]) {}
    copy(to: Partial<Dial>) {
      return new Dial(«to.turn || this.turn», «to.label || this.label», «to.on || this.on», to.marks || this.marks);
    }
    describe(label?: string) { return label || this.label; }
  }
  `,
  [
    { id: "falsy", field: "turn", value: "0", suggest: "to.turn ?? this.turn" },
    { id: "falsy", field: "label", value: '""', suggest: "to.label ?? this.label" },
    { id: "falsy", field: "on", value: "false", suggest: "to.on ?? this.on" },
  ],
);

it(
  "a clone that may recycle its argument must fill that one too",
  `
  export class Gauge {
    constructor(public low: number, public high: number) {}
    «clone»(into?: Gauge) {
      const gauge = into ?? new Gauge(0, 0);
      gauge.low = this.low;
      return gauge;
    }
  }
  export class Dial {
    constructor(public angle: number, public size: number, readonly unit = "deg") {}
    clone(into?: Dial) {
      if (!into) return new Dial(this.angle, this.size, this.unit);
      into.angle = this.angle;
      into.size = this.size;
      return into;
    }
  }
  `,
  [{ id: "leftBehind", fields: "`high`", suggest: "gauge.high = this.high" }],
);

it(
  "an argument that has slipped into an id's place, and a neighbour read twice by a wither of another name",
  `
  export class Badge {
    constructor(readonly uuid: string, readonly key = "") {}
    static clone(badge: Badge) { return new Badge(«badge.key»); }
  }
  export class Ink {
    constructor(readonly c: number, readonly m: number, readonly k: number) {}
    withBlack(k: number) { return new Ink(this.c, «this.c», k); }
  }
  `,
  [
    { id: "displaced", field: "uuid", other: "key", suggest: "new Badge(badge.uuid)" },
    { id: "displaced", field: "m", other: "c", suggest: "new Ink(this.c, this.m, k)" },
  ],
);

it(
  "a field that the overridden clone leaves out as well is reported there alone",
  `
  export class Lamp {
    private _level = 0;
    constructor(public watts: number) {}
    set level(level: number) { this._level = level; }
    «clone»() { return new Lamp(this.watts); }
  }
  export class Torch extends Lamp {
    override clone() { return new Torch(this.watts); }
  }
  `,
  [{ id: "leftBehind", fields: "`_level`" }],
);

it(
  "an immutable class is also offered the runtime's copy",
  `
  export class Seat {
    constructor(readonly row: number, readonly letter: string, readonly note?: string) {}
    withRow(row: number) { return «new Seat(row, this.letter)»; }
  }
  `,
  [{ id: "dropped", suggest: ["new Seat(row, this.letter, this.note)", "copy(this, { row })"] }],
);

it(
  "not what a child finds in its parent, an argument written out, a built part or a cache with a setter",
  `
  export class Trail {
    constructor(readonly above?: Trail, readonly step?: string, readonly root?: string) {}
    withStep(step: string) { return new Trail(this, step); }
  }
  export class Valve {
    readonly traits: { note?: string };
    readonly ports: { pipes: Map<number, string>; least: number };
    private outline?: string;
    constructor(traits: { note?: string }, readonly bore: number, { inlets = [] }: { inlets?: string[] } = {}) {
      this.traits = { ...traits };
      this.ports = { pipes: new Map(), least: 1 };
      for (const inlet of inlets) this.ports.pipes.set(0, inlet);
    }
    setCachedOutline(outline: string) { this.outline = outline; }
    clone() { return new Valve({}, this.bore); }
  }
  `,
);

it(
  "not a link to a neighbour, a parent with a capital, or a test's stub",
  `
  export class Carriage {
    private ahead?: Carriage;
    private train?: { line: string };
    constructor(readonly seats: number) {}
    setAhead(ahead: Carriage) { this.ahead = ahead; }
    get Parent() { return this.train; }
    set Parent(train: { line: string } | undefined) { this.train = train; }
    clone() { return new Carriage(this.seats); }
  }
  `,
  [],
  {
    files: {
      "depot.test.ts": "export class Dummy { constructor(public seats = 0) {} clone() { return new Dummy(); } }",
    },
  },
);

it(
  "a static clone of anything with the class's keys, but not of something with fewer",
  `
  interface GearLike { teeth: number; pitch: number }
  export class Gear {
    constructor(public teeth: number, public pitch = 1) {}
    static «clone»(gear: GearLike) { return new Gear(gear.teeth); }
  }
  export class Cog {
    constructor(public teeth: number, public pitch = 1) {}
    static clone(blank: { teeth: number }) { return new Cog(blank.teeth); }
  }
  `,
  [leaves("`pitch`, which the constructor takes")],
);
