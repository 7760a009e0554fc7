// What the rule reports with no options: data that is known to be plain.
import { testsOf } from "./support/harness.js";
import { fares, trips, withDom } from "./support/samples.js";

const shelves = {
  "shelves.ts": `
    export class Shelf {
      books: string[] = [];
      next?: Shelf;
      put(book: string): void { this.books.push(book); }
      get size(): number { return this.books.length; }
      toString(): string { return this.books.join(); }
    }
  `,
};
const it = testsOf("no-record-cast", { ...fares, ...trips, ...shelves });
const missing = (place) => ({ id: "missingMethod", record: "Shelf", method: "put", ...(place && { place }) });

it(
  "a part of parsed JSON, and no other any",
  `
  import { Stop } from "./fares.js";
  declare function load(): any;
  export function a(text: string): Stop[] { const { route: { stops } } = JSON.parse(text); return «stops»; }
  export function b(text: string) { for (const row of JSON.parse(text)) return «row.stop» as Stop; }
  export const c = (text: string) => JSON.parse(text).map((row: any) => «row» as Stop);
  export function d(text: string): Stop { let data; try { data = JSON.parse(text); } catch { data = null; } return «data»; }
  export const e = (row: any): Stop[] => [row, load()];
  export function f(text: string): { stop: Stop } {
    const data = JSON.parse(text);
    data.stop = Stop.of(data.stop.name, 1);
    return data;
  }
  `,
  Array(4).fill({ id: "json", record: "Stop" }),
);

it(
  "requests and generic helpers",
  `
  import axios, { type AxiosInstance } from "axios";
  import { Stop } from "./fares.js";
  const read = <T>(text: string | null, fallback: T): T => (text === null ? fallback : JSON.parse(text));
  const twin = <T>(value: T): T => JSON.parse(JSON.stringify(value));
  const decoded = <T>(text: string, decode: (data: unknown) => T): T => decode(JSON.parse(text));
  class Api {
    constructor(private http: AxiosInstance) {}
    get<Body>(url: string): Promise<Body> { return this.http.get<Body>(url).then(({ data }) => data); }
    cached<Body>(make: () => Body): Body { return make(); }
  }
  export const a = () => «axios.post<{ stops: Stop[] }>("/")»;
  export const b = (api: Api) => «api.get<Stop>("/")»;
  export const c = (api: Api): Promise<Stop> => «api.get("/")»;
  export const d = (stop: Stop) => [«read<Stop>("", stop)», «twin(stop)»];
  export const e = async (): Promise<Stop> => «(await axios.get("/")).data»;
  export const f = (api: Api, stop: Stop) => [api.cached<Stop>(() => stop), decoded<Stop>("", () => stop)];
  export const g = () => axios.get<Stop>("/").then(({ data }) => Stop.of(data.name, data.platform));
  export const h = (stop: Stop) => axios.post<string, unknown, Stop>("/", stop);
  `,
  ["request", "request", "request", "request", "request", "json"].map((id) => ({ id, record: "Stop" })),
  { packages: ["axios"], ...withDom },
);

it(
  "Angular's client, through a stream's operators",
  `
  import { HttpClient, HttpResponse } from "@angular/common/http";
  import { catchError, map } from "rxjs";
  import { Stop } from "./fares.js";
  import { Shelf } from "./shelves.js";
  export class Store {
    constructor(private http: HttpClient) {}
    stop() { return «this.http.get<Stop>("/")»; }
    revived() { return this.http.get<Stop>("/").pipe(catchError(), map((raw: Stop) => Stop.of(raw.name, 1))); }
    shelf() { return «this.http.get<Shelf>("/")».pipe(catchError()); }
    rebuilt() { return this.http.get<Shelf>("/").pipe(map((raw: Shelf) => Object.assign(new Shelf(), raw))); }
    fill() {
      this.shelf().subscribe({ next: (shelf: Shelf) => shelf.put("") });
      this.rebuilt().subscribe((shelf: Shelf) => shelf.put(""));
    }
    whole() { return [«this.http.get<HttpResponse<Stop>>("/")», this.http.get<HttpResponse<string>>("/")]; }
  }
  `,
  [{ id: "request", record: "Stop" }, missing("line 12"), { id: "request", record: "Stop" }],
  { hasErrors: true },
);

it(
  "any class, once a method is called on the data",
  `
  import { Shelf } from "./shelves.js";
  export function a(text: string) { const all: Shelf[] = «JSON.parse(text)»; for (const one of all) one.next?.put(""); }
  export const load = (text: string): { shelf: Shelf } => «JSON.parse(text)»;
  const stock = (shelf: Shelf) => shelf.put("");
  export const b = (text: string) => stock(«JSON.parse(text)»);
  export class Room {
    private held = new Shelf();
    get shelf() { return this.held; }
    restore(books: string[]) { this.held = «{ books }» as Shelf; }
    tidy() { this.shelf.put(""); }
  }
  `,
  [missing("line 2"), missing("user.ts:1"), missing("line 4"), missing("line 10")],
  { files: { "user.ts": `import { load } from "./main.js"; const { shelf } = load(""); shelf.put("");` } },
);

it(
  "not a class whose methods go unused, or that is revived first",
  `
  import { Shelf } from "./shelves.js";
  const revive = (raw: Shelf) => Object.assign(new Shelf(), raw);
  export function a(text: string) { const shelf: Shelf = JSON.parse(text); shelf.books.push(shelf.toString()); return shelf.size; }
  export function b(text: string) { let shelf: Shelf = JSON.parse(text); shelf = revive(shelf); shelf.put(""); }
  export function c(text: string) { const shelf: Shelf = JSON.parse(text); Object.setPrototypeOf(shelf, Shelf.prototype); shelf.put(""); }
  export function d(text: string) { const room: { shelf: Shelf } = JSON.parse(text); room.shelf = revive(room.shelf); room.shelf.put(""); }
  export function e(text: string) { const shelf: Shelf = JSON.parse(text); if (shelf instanceof Shelf) shelf.put(""); }
  export const f = (text: string) => (JSON.parse(text) as Shelf[]).map(revive).forEach((shelf) => shelf.put(""));
  export const g = (next: Shelf) => ({ next } as Shelf).next?.put("");
  export const h = () => ({ put(_: string) {} } as Shelf).put("");
  const same = (shelf: Shelf) => shelf;
  export const i = (text: string) => [same(JSON.parse(text)), same(new Shelf()).put("")];
  `,
);

it(
  "a look-alike literal as an argument",
  `
  import { Stop } from "./fares.js";
  declare function visit(stop: Stop, ...more: { at: Stop }[]): void;
  declare function print(row: { name: string; platform: number }): void;
  declare function expect<T>(value: T): { toEqual(value: T): void };
  const data = { name: "", platform: 0 };
  visit(«{ name: "a", platform: 0 }», { at: «{ name: "b", platform: 0 }» });
  visit(«data»);
  print({ name: "", platform: 0 });
  expect(Stop.of("", 1)).toEqual({ name: "", platform: 1 });
  `,
  ['visit(Stop.of("a", 0),', 'at: Stop.of("b", 0)', undefined].map((suggest) => ({ id: "literal", suggest })),
);

const standIn = (marked) => ({
  "fares.test.ts": `import type { Fare } from "./fares.js"; export const fare = ${marked} as Fare;`,
});
it("a stand-in in a test is left alone", "", [], { files: standIn("{ cents: 1 }") });
it("unless standIns is on", "", [{ id: "literal" }], {
  files: standIn("«{ cents: 1 }»"),
  options: [{ standIns: true }],
});

it(
  "not a literal that holds a place in a pool, or data that is handed to a reviver",
  `
  import type { Stop } from "./fares.js";
  import type { Shelf } from "./shelves.js";
  class Slot {
    constructor(public shelf: Shelf) {}
    fill() { this.shelf.put(""); }
    static fromJSON(data: { stop: Stop }) { return data.stop.name; }
  }
  export const spare = new Slot({ size: 0 } as Shelf);
  export const read = (text: string) => Slot.fromJSON(JSON.parse(text));
  `,
);

it(
  "not the any of a function that makes an instance of a class that it looks up",
  `
  import type { Stop } from "./fares.js";
  declare const classes: Record<string, any>;
  function make(kind: string): any { return new classes[kind](); }
  export const stop: Stop = make("stop");
  `,
  [],
  { options: [{ any: true }] },
);

it(
  "a look-alike as a default, under satisfies, or as a callback's result",
  `
  export class Slug {
    private constructor(readonly text: string) {}
    static of(text: string) { if (text === "") throw new RangeError(); return new Slug(text); }
  }
  export function open(slug: Slug = «{ text: "" }», label: { text: string } = { text: "" }) { return [slug, label]; }
  export const home = «{ text: "" }» satisfies Slug;
  export const lazy: () => Slug = () => («{ text: "" }»);
  export const rows = [""].map((text) => ({ text }));
  `,
  Array(3).fill({ id: "literal", record: "Slug", suggest: 'Slug.of("")' }),
);

const typings = {
  "reply.d.ts": `export declare class Reply { readonly status: number; constructor(status: number); clone(status: number): Reply; }`,
};
const cached = (unused) => `
  import type { Reply } from "./reply.js";
  export const status = (text: string) => (${unused} as Reply).status;
  export const retry = (text: string) => («JSON.parse(text)» as Reply).clone(503);
`;
const missingClone = { id: "missingMethod", method: "clone" };
it(
  "a package's class that is a record by a signature alone, once a method is called",
  cached("JSON.parse(text)"),
  [missingClone],
  {
    files: typings,
  },
);
it("or always, with any", cached("«JSON.parse(text)»"), [{ id: "json" }, missingClone], {
  files: typings,
  options: [{ any: true }],
});

it(
  "a helper that is told Angular's envelope claims only the body",
  `
  import type { HttpClient, HttpResponse } from "@angular/common/http";
  class Pot { beans = 0; brew() {} }
  const ask = <T>(http: HttpClient) => http.request<T>("GET", "/", { observe: "response" });
  export const brew = (http: HttpClient) => «ask<HttpResponse<Bill>>(http)»;
  export const pot = (http: HttpClient) => ask<HttpResponse<Pot>>(http);
  /** @record */
  class Bill { constructor(readonly sum: number) {} isDue() { return this.sum > 0; } }
  `,
  [{ id: "request", record: "Bill" }],
  { hasErrors: true },
);

const fallbacks = (blank) => `
  /** @record */
  class Seat { constructor(readonly row: number) {} next() { return new Seat(this.row + 1); } }
  declare function lookUp(key: string, otherwise: Seat): Seat;
  export const rows = (seat?: Seat) => [(seat ?? (${blank} as Seat)).row, lookUp("", ${blank} as Seat).row];
  export const next = (seat?: Seat) => (seat ?? («{}» as Seat)).next();
`;
it("not an empty fallback that only has a field read", fallbacks("{}"), [{ id: "literal" }]);
it("unless standIns is on, for a fallback", fallbacks("«{}»"), Array(3).fill({ id: "literal" }), {
  options: [{ standIns: true }],
});

const alternatives = (json) => `
  /** @record */
  class Label { constructor(readonly text: string) {} shout() { return this.text.toUpperCase(); } }
  interface Plan { steps: { label: Label | string; next?: Plan }[] }
  type Mark = { kind: "blank" } | { kind: "named"; label: Label };
  export const plan = (text: string) => ${json} as Plan;
  export const mark = (text: string) => ${json} as Mark;
  export const sure = (text: string) => «JSON.parse(text)» as { label?: Label } | Label[];
  export function shout(text: string) { const mark: Mark = «JSON.parse(text)»; return mark.kind === "named" && mark.label.shout(); }
`;
const sure = [{ id: "json" }, { id: "missingMethod" }];
it("a record that is only one alternative, once a method is called", alternatives("JSON.parse(text)"), sure);
it(
  "or always, with any, for an alternative",
  alternatives("«JSON.parse(text)»"),
  [{ id: "json" }, { id: "json" }, ...sure],
  {
    options: [{ any: true }],
  },
);
