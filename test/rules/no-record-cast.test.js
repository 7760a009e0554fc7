import { testsOf } from "./support/harness.js";
import { fares, trips, withDom } from "./support/samples.js";

const test = testsOf("no-record-cast", { ...fares, ...trips });
const it = (title, main, reports, setup) => test(title, main, reports, { options: [{ any: true }], ...setup });

it(
  "JSON, cast, assigned, returned or passed",
  `
  import { Fare } from "./fares.js";
  import { Leg } from "./trips.js";
  declare function ride(leg: Leg): void;
  export const a = (text: string) => «JSON.parse(text)» as unknown as Leg;
  export async function b(response: Response): Promise<Leg> { return «response.json()»; }
  export async function c(response: Response) { const leg: Leg = «await response.json()»; return leg; }
  export const d = (text: string): Leg[] => «JSON.parse(text)»;
  export const e = (text: string) => ride(«JSON.parse(text)»);
  export function f(text: string, state: { fares?: Record<string, Fare> }) {
    const data: unknown = JSON.parse(text);
    state.fares = «data» as Record<string, Fare>;
  }
  export const g = (text?: string): Leg | undefined => (text ? «JSON.parse(text)» : undefined);
  export const h = (text: string): { leg: Leg } => ({ leg: «JSON.parse(text).leg» });
  `,
  [
    { id: "json", record: "Leg", suggest: "=> Leg.parse(JSON.parse(text));" },
    { id: "json", suggest: "return Leg.parse(await response.json());" },
    { id: "json", suggest: "Leg.parse(await response.json())" },
    { id: "json", suggest: "(JSON.parse(text) as unknown[]).map((item) => Leg.parse(item))" },
    { id: "json", suggest: "ride(Leg.parse(JSON.parse(text)))" },
    { id: "json", record: "Fare", remedy: "`Fare.of(...)`" },
    { id: "json" },
    { id: "json", suggest: "Leg.parse(JSON.parse(text).leg)" },
  ],
  withDom,
);

it(
  "any that is declared so",
  `
  import type { Stop } from "./fares.js";
  declare function load(key: string): any;
  declare function pipe(value: unknown, ...steps: unknown[]): any;
  declare const store: { read(): Promise<any> };
  declare const mock: { calls: Array<Array<any>> } | undefined;
  export const a = (row: any): Stop => «row»;
  export const b = (rows: any[]) => «rows» as Stop[];
  export const c = () => «load("stop")» as Stop;
  export const d = async (): Promise<Stop> => «await store.read()»;
  export const e = (request: { body: any }): Stop => «request.body.stop»;
  export const f = (rows: any, toStop: () => Stop): Stop[] => rows.map(toStop);
  export const g = (stop: Stop): Stop => pipe(stop, () => stop);
  export const h = (stop: Stop) => { const loose: any = stop; return [stop as any as Stop, loose as Stop]; };
  export const i = (stops: Set<Stop>, value: unknown): Stop => (value as Stop) ?? stops.values().next().value;
  `,
  Array(5).fill({ id: "any", record: "Stop" }),
);

it(
  "object literals",
  `
  import { Fare, Stop } from "./fares.js";
  import { Leg, Trip } from "./trips.js";
  export const a: Stop = «{ name: "", platform: 0 }»;
  export const b = «{ zone: "", cents: -1 }» as Fare;
  export const c = { all: [«{ km: 1, line: "" }», Leg.of({ km: 1, line: "" })] } as { all: Leg[] };
  export const d = «{}» as Fare;
  export const e = { ...b, cents: 1 } as Fare;
  export const f = Trip.of({ title: "", legs: [{ km: 1, line: "" }] });
  export const g = [[] as Fare[], {} as { fare: Fare }];
  /** @record */
  class Point { constructor(readonly x: number) {} }
  export const h: Point = { x: 1 };
  `,
  [
    { id: "literal", record: "Stop", suggest: 'Stop.of("", 0);' },
    { id: "literal", suggest: 'b = Fare.of(-1, "");' },
    { id: "literal", record: "Leg", suggest: '[Leg.of({ km: 1, line: "" }), Leg' },
    { id: "literal" },
  ],
);

it(
  "not when the value only feeds a factory, is tested first, or the global is shadowed",
  `
  import { Fare, Stop } from "./fares.js";
  import { Leg } from "./trips.js";
  export function a(text: string) {
    const { name, platform }: Stop = JSON.parse(text);
    return Stop.of(name.trim(), Number(platform));
  }
  export const b = (text: string) => (JSON.parse(text) as Fare[]).map((raw) => Fare.of(raw.cents, raw.zone));
  export const c = (text: string) => Leg.of({ ...(JSON.parse(text) as Leg), km: 1 });
  declare const logger: { info(...values: unknown[]): void };
  export function d(text: string) {
    let raw: Leg | undefined;
    try { raw = JSON.parse(text); } catch { return; }
    if (!raw) return;
    logger.info("loaded", { raw });
    return Leg.of(raw);
  }
  export const e = (value: any): Stop | undefined => (value instanceof Stop ? value : undefined);
  export const f = (JSON: { parse(text: string): Stop }): Stop => JSON.parse("");
  export const g = (text: string): Leg => JSON.parse(text, (key, value) => (key ? value : Leg.parse(value)));
  export const h = (stop: Stop): Stop => Object.create(stop);
  export function leaks(text: string) {
    const raw: Fare = «JSON.parse(text)»;
    return Fare.of(raw.withCents(1).cents, raw.zone);
  }
  `,
  [{ id: "json", record: "Fare" }],
);

it(
  "through callbacks, unions and constants, once each",
  `
  import { type Outcome, Stop } from "./fares.js";
  import { Trip } from "./trips.js";
  export const a = (lines: string[]): Stop[] => lines.map((line) => «JSON.parse(line)»);
  export const b = (url: string): Promise<Stop> => fetch(url).then((response) => «response.json()»);
  export const c = (response: Response) => «response.json()».then((stop: Stop) => stop);
  export const d = (rows: any[]) => rows.map((row) => «row» as Stop);
  export const e = (text: string): Outcome<Stop> => «JSON.parse(text)»;
  export const f = (text: string) => («{ ...JSON.parse(text) }») as Stop;
  export function g(): Stop { const data = { name: "", platform: 0 }; return «data»; }
  export const theClass = (value: any) => value as typeof Stop;
  export const h = (text: string) => Trip.of({ title: "", legs: JSON.parse(text) });
  export const i = (either: Stop | { name: string; draft: true }): typeof either => ({ ...either, name: "" });
  `,
  ["json", "json", "json", "any", "json", "literal", "literal"].map((id) => ({ id, record: "Stop" })),
  withDom,
);

it(
  "an implementation's any holds only what its overloads let in",
  `
  import { Stop } from "./fares.js";
  export function stop(given: Stop): Stop;
  export function stop(name: string, platform: number): Stop;
  export function stop(...args: any[]): Stop { return args.length === 1 ? args[0] : Stop.of(args[0], args[1]); }
  export class Halt {
    readonly at: Stop;
    constructor(at: Stop);
    constructor(name: string);
    constructor(at: any) { this.at = typeof at === "string" ? Stop.of(at, 1) : at; }
    load(row: any): Stop;
    load(row: any, strict: boolean): Stop;
    load(row: any): Stop { return «row»; }
  }
  `,
  [{ id: "any", record: "Stop" }],
);

it(
  "not a guard's probe, nor a decoder that makes instances",
  `
  import { Stop } from "./fares.js";
  interface Visit { at: Stop; minutes: number }
  export const isVisit = (value: any): value is Visit => (value as Visit).at instanceof Stop && "minutes" in (value as Visit);
  function decode(text: string): any { return text.startsWith("#") ? Stop.of(text, 1) : Number(text); }
  function read(text: string): any { return JSON.parse(text); }
  export const stops = (text: string) => [decode(text) as Stop, «read(text)» as Stop];
  `,
  [{ id: "json", record: "Stop" }],
);

it(
  "not where a string will do, nor an any that the language or a missing type hands on",
  `
  import type { Stop } from "./fares.js";
  declare function listen(handler: Function): void;
  export const named = (row: any): Stop | string => row.stop;
  export const all = (text: string): (Stop | string)[] => JSON.parse(text);
  export const peek = (holder: object): Stop => Reflect.get(holder, "stop");
  // @ts-expect-error: the parameter has no type
  listen((page) => page.data as Stop);
  listen((page: { data: any }) => «page.data» as Stop);
  `,
  [{ id: "any", record: "Stop" }],
);

it(
  "an any may be another class's instance, or an instance's hidden member, though JSON may not",
  `
  import { Stop } from "./fares.js";
  export class Bus {
    at = Stop.of("Depot", 1);
    private home = this.at;
    leave() { this.at = this.home; }
  }
  export const bus = (row: any): Bus => row;
  export const home = (from: Bus) => (from as any).home as Stop;
  export const parsed = (text: string): Bus => «JSON.parse(text)»;
  export const field = (row: object) => «(row as any).home» as Stop;
  `,
  [
    { id: "json", record: "Stop" },
    { id: "any", record: "Stop" },
  ],
);
