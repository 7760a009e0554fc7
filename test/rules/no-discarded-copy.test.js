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

const unused = (method, type, suggest) => ({ id: "unusedResult", method, type, suggest });

it(
  "a pure method that returns a new instance, in a class that changes",
  `
  const clamp = (n: number) => Math.max(0, n);
  export class Ray {
    private trail: number[] = [];
    constructor(public x: number) { if (x < 0) throw new RangeError("x"); }
    static at(x: number) { return new Ray(clamp(x)); }
    move(by: number): this { this.x += by; return this; }
    clone() { const twin = new Ray(this.x); twin.trail = this.trail.slice(); return twin; }
    moved(by: number) { return by === 0 ? this : this.clone().move(by); }
    halved = () => Ray.at(this.x / 2);
    scaled(by: number): Ray;
    scaled(by: string): Ray;
    scaled(by: number | string) { const parts = [this.x]; parts.push(Number(by)); return new Ray(parts.reduce((a, b) => a * b)); }
    label() { return new Label(String(this.x)); }
  }
  class Label { constructor(public text: string) {} }
  export function use(ray: Ray, rays: Ray[]) {
    «ray.moved(1)»;
    «ray.halved()»;
    «ray.scaled("2").moved(1)»;
    «ray.label()»;
    rays.forEach((one) => «one.clone()»);
    ray.move(1);
  }
  `,
  [
    unused("moved", "Ray", "ray = ray.moved(1);"),
    unused("halved", "Ray", "ray = ray.halved();"),
    unused("moved", "Ray", 'ray = ray.scaled("2").moved(1);'),
    unused("label", "Label"),
    unused("clone", "Ray"),
  ],
);

it(
  "not a method that has an effect, may have one, or may be called as a check",
  `
  declare function report(value: unknown): void;
  const made: Twig[] = [];
  class Leaf { constructor(twig: Twig) { twig.leaves.push(this); } }
  class Size { constructor(n: number) { if (n < 0) throw new RangeError("n"); } }
  export class Twig {
    leaves: Leaf[] = [];
    count = 0;
    child() { const twig = new Twig(); made.push(twig); return twig; }
    counted() { this.count++; return new Twig(); }
    into(out = new Twig()) { out.count = this.count; return out; }
    logged() { report(this); return new Twig(); }
    leaf() { return new Leaf(this); }
    each(visit: () => void) { visit(); return new Twig(); }
    shared() { const twig = new Twig(); twig.leaves = this.leaves; twig.leaves.pop(); return twig; }
    size() { return new Size(this.count); }
    validated() { if (this.count < 0) throw new RangeError("count"); return new Twig(); }
    grown(): Twig { return new Twig(); }
    ping(): Twig { return this.pong(); }
    pong(): Twig { return this.ping(); }
  }
  export class Vine extends Twig { override grown() { this.count++; return this; } }
  export function use(twig: Twig) {
    twig.child(); twig.counted(); twig.into(twig); twig.logged(); twig.leaf(); twig.each(() => {});
    twig.shared(); twig.size(); twig.validated(); twig.grown(); twig.ping();
  }
  `,
);

it(
  "the persistent types of libraries",
  `
  import dayjs from "dayjs";
  import { Decimal } from "decimal.js";
  import { List, OrderedSet, setIn } from "immutable";
  import { Temporal } from "temporal-polyfill";
  export function use(queue: List<number>, tags: OrderedSet<string>, fee: Decimal, at: Temporal.Instant, plain: Set<number>) {
    «queue.unshift(1).sort()»;
    «tags.add("")»;
    «setIn(queue, [0], 1)»;
    «fee.toDP(2)»;
    «at.subtract({ hours: 1 })»;
    const due = dayjs();
    «due.endOf("day")»;
    queue.map((n) => plain.add(n));
    plain.add(1);
    fee.toFixed();
  }
  `,
  [
    unused("sort", "List", "queue = queue.unshift(1).sort();"),
    unused("add", "OrderedSet", "tags = tags.add("),
    unused("setIn", "List<number>", "queue = setIn("),
    unused("toDP", "Decimal", "fee = fee.toDP(2);"),
    unused("subtract", "Instant", "at = at.subtract("),
    unused("endOf", "Dayjs", "let due = … due = due.endOf("),
  ],
  { packages: ["dayjs", "decimal.js", "immutable", "temporal-polyfill"] },
);

it(
  "not Day.js once a plugin has made it mutable",
  `
  import dayjs from "dayjs";
  import mutable from "dayjs/plugin/badMutable.js";
  dayjs.extend(mutable);
  dayjs().add(1, "day");
  `,
  [],
  { packages: ["dayjs"] },
);

it(
  "a library whose typings are missing is known by its import",
  `
  import { HttpHeaders as Headers, HttpParams, HttpRequest } from "@angular/common/http";
  import Big from "big.js";
  import BN from "bn.js";
  import * as luxon from "luxon";
  import { HttpParams as Other } from "elsewhere";
  export class Search {
    private headers = new Headers().set("a", "b");
    run(params: HttpParams | undefined, other: Other, wei: BN, request: HttpRequest) {
      «request.clone({ url: "" })»;
      «this.headers.append("c", "d")»;
      «params?.delete("q")»;
      «luxon.DateTime.now().plus({ days: 1 })»;
      «Big(1).times(2)»;
      «wei.addn(1)»;
      wei.iaddn(1);
      other.set("q", "");
    }
  }
  `,
  [
    unused("clone", "HttpRequest", "request = request.clone("),
    unused("append", "HttpHeaders", "this.headers = this.headers.append("),
    unused("delete", "HttpParams", "params = params?.delete("),
    unused("plus", "DateTime"),
    unused("times", "big.js"),
    unused("addn", "bn.js", "wei = wei.addn(1)"),
  ],
  { hasErrors: true },
);

it(
  "not a transient, however it got there",
  `
  import { List, Map, set } from "immutable";
  function fill(list: List<number>) { list.push(1); more(list.push(2)); }
  function more(list: List<number>) { list.push(3); }
  const filler = (n: number) => (list: List<number>) => { list.push(n); };
  export const lists = [List<number>().withMutations(fill), List<number>().withMutations(filler(1))];
  export class Index {
    private open = Map<string, number>();
    start() { this.open = this.open.asMutable(); }
    note(key: string) { this.open.set(key, 1); set(this.open, key, 2); }
    finish() { const done = this.open.asImmutable(); «done.clear()»; return done; }
  }
  export const sum = [1].reduce((all, n) => { all.push(n); return all; }, List<number>().asMutable());
  export function outside(list: List<number>) { list.withMutations(() => { «list.pop()»; }).first(); }
  `,
  [unused("clear", "Map", "done = done.clear()"), unused("pop", "List", "list = list.pop()")],
);

it(
  "not where a test shows the original unchanged, or times the call",
  `
  import { Fare } from "./fares.js";
  declare function expect(value: unknown): { toBe(value: unknown): void };
  declare function bench(name: string, run: () => void): void;
  export function use(fare: Fare, other: Fare) {
    bench("copy", () => { other.withCents(1); });
    fare.withCents(1);
    fare.withCents(2);
    expect(fare.cents).toBe(0);
    «other.withCents(1)»;
    use(other, fare);
    expect(other.cents).toBe(1);
  }
  `,
  [lost("withCents", "other = other.withCents(1)")],
);

it(
  "an assertion on the way is no effect, whatever it logs or caches",
  `
  declare function log(text: string): void;
  function fail(text: string): never { log(text); throw new Error(text); }
  function insist(holds: boolean): asserts holds { if (!holds) fail("broken"); }
  const depthOf = (path: Path) => (path.depth ??= path.parts.length);
  export class Path {
    depth?: number;
    constructor(public parts: string[]) { insist(depthOf(this) < 99); }
    child(name: string) { return new Path([...this.parts, name || fail("no name")]); }
  }
  export function use(path: Path) { «path.child("a")»; }
  `,
  [unused("child", "Path", 'path = path.child("a")')],
);

it("not where a test only watches how the copy is made", "", [lost("withCents", "other = other.withCents(1)")], {
  files: {
    "fares.test.ts": `
      import type { Fare } from "./fares.js";
      declare function expect(value: unknown): void;
      export function watch(fare: Fare, spy: { calls: number }) { fare.withCents(1); expect(spy.calls); }
      export function setUp(other: Fare, pay: (fare: Fare) => number) { «other.withCents(1)»; pay(other); expect(1); }
    `,
  },
});

it("not the export of a library that has no typings", `import dayjs from "dayjs"; dayjs.locale("de");`, [], {
  hasErrors: true,
});

it(
  "a copy that a callback returns to nobody",
  `
  import { List } from "immutable";
  import type { Fare } from "./fares.js";
  declare function expect(attempt: () => void): { toThrow(): void };
  declare function log(n: number): void;
  export function use(fares: Fare[], kept: List<Fare>, sizes: List<number>, stream: { map(step: (fare: Fare) => Fare): void }) {
    fares.map((fare) => «fare.withCents(0)»);
    fares.forEach((fare) => { return «fare.withCents(0)»; });
    «sizes.map((size) => size + 1)»;
    «sizes.takeWhile((size) => size > 1)»;
    sizes.map((size) => log(size));
    stream.map((fare) => fare.withCents(0));
    expect(() => { fares.map((fare) => fare.withCents(-1)); }).toThrow();
    return [kept, fares.map((fare) => fare.withCents(0))];
  }
  `,
  [
    lost("withCents"),
    lost("withCents"),
    unused("map", "List", "sizes = sizes.map("),
    unused("takeWhile", "List", "sizes = sizes.takeWhile("),
  ],
);

it(
  "a mutable class's copy, however it is made, and a change to one that nothing keeps",
  `
  export const shown: Arrow[] = [];
  export class Arrow {
    length = 1;
    clone() { return Object.assign(new Arrow(), this); }
    sized(length: number): Arrow { return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { length }); }
    stretch(by: number) { this.length *= by; return this; }
    show() { shown.push(this); }
    aimAt(other: Arrow) { other.length = this.length; }
    static sum(one: Arrow, other: Arrow) { return one.sized(one.length + other.length); }
    static checked(one: Arrow) { if (one.length < 0) throw new RangeError(); return one.clone(); }
    static unit() { return new Arrow(); }
  }
  export function use(arrow: Arrow) {
    «arrow.sized(2)»;
    «arrow.clone().stretch(2).stretch(3)»;
    «Arrow.sum(arrow, arrow)»;
    arrow.stretch(2).stretch(3);
    arrow.clone().show();
    arrow.clone().aimAt(arrow);
    Arrow.checked(arrow);
    Arrow.unit();
  }
  `,
  [
    unused("sized", "Arrow", "arrow = arrow.sized(2)"),
    { id: "unusedChange", method: "stretch", type: "Arrow", suggest: "arrow = arrow.clone()" },
    unused("sum", "Arrow"),
  ],
);

it(
  "not a record's own method that is called for what its callback does",
  `
  declare function log(n: number): void;
  declare function lookUp(n: number): number;
  /** @record */
  export class Maybe<T> {
    constructor(readonly values: readonly T[]) {}
    map<U>(step: (value: T) => U): Maybe<U> { return new Maybe(this.values.map(step)); }
  }
  export function use(size: Maybe<number>, seen: number[], total: number) {
    size.map((n) => seen.push(n));
    size.map((n) => (total += n));
    size.map((n) => log(n));
    «size.map((n) => lookUp(n))»;
  }
  `,
  [lost("map", "size = size.map(")],
);

it(
  "not a transient that is kept in a collection or seeds a named reducer, nor a handle",
  `
  import { List, Map } from "immutable";
  const rows: List<number>[] = [];
  let shelves = Map<string, List<number>>();
  const fixed = Map<string, List<number>>();
  rows.push(List<number>().asMutable());
  shelves = shelves.set("top", List<number>().asMutable());
  rows[0].push(1);
  shelves.get("top")?.push(1);
  «fixed.get("top")?.push(1)»;
  function gather(all: List<number>, n: number) { all.push(n); return all; }
  export const all = [1].reduce(gather, List<number>().asMutable());
  class Ticket { constructor(readonly desk: Desk) {} }
  class Desk { ticket() { return new Ticket(this); } }
  new Desk().ticket();
  `,
  [unused("push", "List")],
);
