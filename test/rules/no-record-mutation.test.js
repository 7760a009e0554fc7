import { testsOf } from "./support/harness.js";
import { fares, trips } from "./support/samples.js";

const it = testsOf("no-record-mutation", {
  ...fares,
  ...trips,
  "routes.ts": `
    export class Radio { volume = 0; }
    /** @record */
    export class Route {
      /** @mutable */ hits = 0;
      readonly #hidden: string[] = [];
      constructor(
        public name: string,
        readonly stops: { name: string }[],
        readonly times: Map<string, Date>,
        readonly radio: Radio,
      ) { stops.forEach(({ name }) => this.#hidden.push(name)); }
      get hidden() { return [...this.#hidden]; }
    }
  `,
});
const changes = (path, suggest) => ({ id: "mutation", what: path ? `\`${path}\` of record` : "the record", suggest });

it(
  "every way to write",
  `
  import { Route } from "./routes.js";
  const { assign } = Object;
  export function use(route: Route, maybe: Route | undefined, key: "name") {
    [«route.name»] = [""];
    ({ a: «route["name"]» } = { a: "" });
    delete «(route as Partial<Route>).name»;
    for («route.name» of [""]);
    «route[key]» = "";
    «assign(route, {})»;
    «Object.defineProperty(route, "name", {})»;
    «Reflect.deleteProperty(route.stops, 0)»;
    «maybe?.stops.sort()»;
    «route.stops[0]!.name» = "";
    «route.times.get("")?.setHours(0)»;
    const { stops } = route;
    «stops.length» = 0;
    for (const stop of route.stops) «stop.name» = "";
    const loose = route as any;
    «loose.extra» = 1;
  }
  `,
  [
    ...["name", "name", "name", "name", "", "", "", "stops", "stops", "stops.0.name", "times[]", "stops.length"].map(
      (path) => changes(path),
    ),
    changes("stops[].name"),
    changes("extra"),
  ],
);

it(
  "what is not the record's",
  `
  import { List } from "immutable";
  import { Route } from "./routes.js";
  /** @record */
  export class Queue {
    total = 0;
    constructor(readonly items: List<number>) { this.#sum(); }
    #sum() { this.total = this.items.size; }
    grown() { return this.items.push(1); }
  }
  export function use(route: Route, holder: { route: Route; name: string }, all: Route[], Object: { assign(a: Route): void }) {
    route.hits++;
    route.radio.volume = 1;
    route.hidden.sort();
    route.stops.slice().reverse();
    holder.route = route;
    holder.name = "";
    all.push(route);
    all[0] = route;
    Object.assign(route);
  }
  `,
);

it(
  "the suggestion assigns a copy, or returns one",
  `
  import { Fare, Stop } from "./fares.js";
  import { Leg } from "./trips.js";
  export function use(fare: Fare, holder: { leg: Leg; readonly kept: Leg }, stop: Stop) {
    «(fare as any).cents» = 1;
    «(holder.leg as { km: number }).km» *= 1 + 1;
    «(holder.kept as { km: number }).km»++;
    const first = stop;
    «(first as { platform: number }).platform»++;
    «(fare as any).cents» = "free";
    const open: { zone: string } = fare;
    «open.zone» = "B";
  }
  /** @record */
  export class Tally {
    constructor(public count: number, readonly name: string) {}
    bump(): void { «this.count»++; }
    reset() { «this.count» = 0; return this; }
    twice() { «this.count» += 2; return this.count; }
  }
  `,
  [
    changes("cents", "fare = fare.withCents(1);"),
    changes("km", "holder.leg = holder.leg.withKm(holder.leg.km * (1 + 1));"),
    changes("km"),
    changes("platform", "let first = stop; … first = Stop.of(first.name, first.platform + 1);"),
    changes("cents"),
    changes("zone"),
    changes("count", "bump(): Tally { return new Tally(this.count + 1, this.name); }"),
    changes("count", "reset() { return new Tally(0, this.name); }"),
    changes("count"),
  ],
);

it(
  "not the payload that a generic wrapper carries",
  `
  export class Parcel<T> {
    constructor(public content: T, readonly labels: string[]) {}
    open(): T { return this.content; }
    map<U>(change: (content: T) => U) { return new Parcel(change(this.content), this.labels); }
  }
  export function use(parcel: Parcel<{ weight: number; items: string[] }>) {
    parcel.content.weight = 2;
    parcel.open().weight = 3;
    parcel.content.items.push("pen");
    «parcel.content» = { weight: 0, items: [] };
    «parcel.labels.push("fragile")»;
  }
  `,
  [changes("content"), changes("labels")],
);

it(
  "not a prototype, though it has an instance's type",
  `
  import { Route } from "./routes.js";
  Object.defineProperty(Route.prototype, Symbol.toStringTag, { value: "Route" });
  const shared = Route.prototype;
  shared.name = "";
  export const rename = (route: Route) => { «route.name» = ""; };
  `,
  [changes("name", "route = new Route(")],
);

it(
  "not in a hidden setter that only the constructor uses",
  `
  /** @record */
  export class Page {
    private _size!: number;
    private _index!: number;
    constructor(size: number) { this.size = size; this.index = 0; }
    get size() { return this._size; }
    private set size(value: number) { this._size = Math.max(value, 1); }
    private set index(value: number) { «this._index» = value; }
    turn() { «this.index» = this._index + 1; }
  }
  `,
  [changes("_index"), changes("index")],
);

it(
  "not an instance that the function has just made, until it lets go of it",
  `
  import { Fare } from "./fares.js";
  import { Radio, Route } from "./routes.js";
  const blank = () => new Route("", [], new Map(), new Radio());
  declare function publish(route: Route): void;
  export function made(names: string[], stops: { name: string }[]) {
    const route = blank();
    route.name = "ring";
    names.forEach((name) => { route.name += name; });
    const own = new Route("", [], new Map(), new Radio());
    own.stops.push({ name: "" });
    const sharing = new Route("", stops, new Map(), new Radio());
    «sharing.stops.push({ name: "" })»;
    publish(route);
    «route.stops.length» = 0;
    const early = blank();
    for (const name of names) { «Object.assign(early, { name })»; publish(early); }
    const late = blank();
    return () => «Object.assign(late, { name: "" })»;
  }
  export function unchecked() {
    const fare = Fare.of(1, "A");
    «Object.assign(fare, { cents: -1 })»;
    return fare;
  }
  `,
  [changes("stops"), changes("stops.length"), changes(""), changes(""), changes("")],
);

it(
  "a callback that the constructor hands out runs later",
  `
  /** @record */
  export class Gauge {
    level = 0;
    readonly reset: () => unknown;
    readonly marks: number[] = [];
    readonly mark = () => «this.marks.push(this.level)»;
    constructor(watch: (listener: (level: number) => unknown) => void, steps: number[]) {
      steps.forEach((step) => { this.level += step; });
      const double = () => { this.level *= 2; };
      double();
      watch((level) => («this.level» = level));
      this.reset = () => («this.level» = 0);
    }
  }
  `,
  [changes("marks"), changes("level"), changes("level")],
);

it(
  "in JavaScript, only a tagged class itself may fill in a new instance",
  "export {};",
  [{ id: "mutation", record: "Dial" }],
  {
    files: {
      "dial.js": `
        /** @record */
        export class Dial {
          angle = 0;
          turned() { const next = new Dial(); next.angle = this.angle + 1; return next; }
        }
        export function upright() { const dial = new Dial(); «dial.angle» = 90; return dial; }
      `,
    },
    compilerOptions: { allowJs: true },
  },
);

it(
  "not a literal that only borrows the record's type, but for what it shares with one",
  `
  import { Route } from "./routes.js";
  export function draft(name: string, route: Route) {
    const fields = {} as Route;
    fields.name = name;
    const copy = { ...route } as Route;
    «copy.stops.push({ name })»;
    return fields;
  }
  `,
  [changes("stops")],
);

const inTest = (target) => ({
  "sign.test.ts": `import { Sign } from "./main.js";\nexport function blank(sign: Sign) { ${target}; }`,
});
const sign = "/** @record */\nexport class Sign { constructor(readonly lines: string[]) {} }";

it("a test may tamper with a record", sign, [], { files: inTest("sign.lines.pop()") });

it("unless the option says otherwise", sign, [{ id: "mutation", record: "Sign" }], {
  files: inTest("«sign.lines.pop()»"),
  options: [{ tests: true }],
});
