// Where a copy's source and values come from, and where the copy goes.
import { describe } from "vitest";
import { FARES, it } from "./verdicts.js";

const STATE = `
  declare function useState<T>(initial: T): [T, (next: T | ((last: T) => T)) => void];
  declare class Cell<T> {
    constructor(initial: T);
    readonly value: T;
    next(value: T): void;
    update(step: (last: T) => T): void;
    subscribe(listener: (value: T) => void): void;
  }
  declare function signal<T>(initial: T): { (): T; set(value: T): void };`;

describe("a source may be plain data", () => {
  it(
    "that was put into its container",
    `${FARES}
    ${STATE}
    export function pushed(text: string) {
      const list: Fare[] = [];
      list.push(JSON.parse(text));
      return list.map((fare) => ({ ...fare, cents: 0 }) as Fare); // ask
    }
    export function entered(text: string) {
      const byZone: Record<string, Fare> = {};
      byZone[text] = JSON.parse(text);
      return Object.values(byZone).map((fare) => ({ ...fare, cents: 0 }) as Fare); // ask
    }
    export class Till {
      readonly #fares = new Map<string, Fare>();
      load(text: string) { this.#fares.set("A", JSON.parse(text)); }
      free() { return [...this.#fares.values()].map((fare) => ({ ...fare, cents: 0 }) as Fare); } // ask
    }
    export function restored(text: string) {
      const [fare, setFare] = useState(Fare.of(1, "A"));
      setFare(JSON.parse(text));
      return { ...fare, cents: 0 } as Fare; // ask
    }
    export function signalled(text: string) {
      const fare = signal(Fare.of(1, "A"));
      fare.set(JSON.parse(text));
      return { ...fare(), cents: 0 } as Fare; // ask
    }
    export function made() {
      const list: Fare[] = [];
      list.push(Fare.of(1, "A"));
      const [fare, setFare] = useState(Fare.of(1, "A"));
      setFare(fare.withCents(2));
      const free = { ...fare, cents: 0 } as Fare; // fix
      return [free, list.map((one) => ({ ...one, cents: 0 }) as Fare)]; // fix
    }`,
  );

  it(
    "that reaches a function which is not called by its name",
    `${FARES}
    declare global { namespace JSX { interface Element {} } }
    declare const parsed: string;
    const free = (fare: Fare) => ({ ...fare, cents: 0 }) as Fare; // ask
    export const a = (JSON.parse(parsed) as Fare[]).map(free);
    const cheap = (fare: Fare) => ({ ...fare, cents: 1 }) as Fare; // fix
    export const b = [Fare.of(1, "A")].map(cheap);
    function Price({ fare }: { fare: Fare }) { return [{ ...fare, cents: 0 } as Fare]; } // ask
    export const c = <Price fare={JSON.parse(parsed)} />;
    function Sale({ fare }: { fare: Fare }) { return [{ ...fare, cents: 0 } as Fare]; } // fix
    export const d = <Sale fare={Fare.of(1, "A")} />;
    interface Pricing { apply(fare: Fare): Fare }
    export class Waiver implements Pricing { apply(fare: Fare) { return { ...fare, cents: 0 } as Fare; } } // ask
    export const e = (pricing: Pricing) => pricing.apply(JSON.parse(parsed));`,
    { name: "main.tsx" },
  );

  it(
    "that a function gives which is known by its type alone",
    `${FARES}
    interface Store { load(): Fare; first(): Fare }
    export class Disk implements Store {
      load(): Fare { return JSON.parse("{}"); }
      first(): Fare { return Fare.of(1, "A"); }
    }
    export const a = (store: Store) => ({ ...store.load(), cents: 0 }) as Fare; // ask
    export const b = (store: Store) => ({ ...store.first(), cents: 0 }) as Fare; // fix`,
  );

  it(
    "that a framework hands in, or a test of its shape lets through",
    `${FARES}
    declare const Body: (...on: unknown[]) => void;
    declare function isFare(value: unknown): value is Fare;
    export class Desk {
      sell(@Body fare: Fare) { return { ...fare, cents: 0 } as Fare; } // ask
    }
    export const a = (it: unknown) => isFare(it) && ({ ...it, cents: 0 } as Fare); // ask
    export const b = (it: object) => isFare(it) && ({ ...it, cents: 0 } as Fare); // ask
    export const c = (it: Fare | string) => typeof it !== "string" && ({ ...it, cents: 0 } as Fare); // fix`,
    { compilerOptions: { experimentalDecorators: true } },
  );

  it(
    "or not yet be there",
    `${FARES}
    let current: Fare;
    export const choose = (fare: Fare) => { current = fare; };
    export const a = () => ({ ...current, cents: 0 }) as Fare; // ask
    export class Till {
      last: Fare;
      readonly usual: Fare;
      constructor() { this.usual = Fare.of(1, "A"); }
      b() { return { ...this.last, cents: 0 } as Fare; } // ask
      c() { return { ...this.usual, cents: 0 } as Fare; } // fix
    }
    export function d(isPeak: boolean) {
      let fare: Fare;
      if (isPeak) fare = Fare.of(2, "A");
      else fare = Fare.of(1, "A");
      return { ...fare, cents: 0 } as Fare; // fix
    }`,
    { compilerOptions: { strictPropertyInitialization: false } },
  );
});

it(
  "a copy that is stored may feed the next one",
  `${FARES}
  ${STATE}
  export function hook() {
    const [stop, setStop] = useState(Stop.of("A", 1));
    return [
      () => setStop({ ...stop, platform: 0 }), // ask
      () => setStop((last) => ({ ...last, name: "B" })), // ask
    ];
  }
  export function updater(text: string) {
    const [, setStop] = useState<Stop>(JSON.parse(text));
    setStop((last) => ({ ...last, name: "B" })); // ask
  }
  export class Board {
    readonly #stop = new Cell(Stop.of("A", 1));
    close() { this.#stop.next({ ...this.#stop.value, platform: 0 }); } // ask
    rename() { this.#stop.update((last) => ({ ...last, name: "B" })); } // ask
  }`,
);

it(
  "a value that the remedy copies is not changed afterwards",
  `import { list, record } from "eslint-plugin-records/runtime";
  export class Route {
    private constructor(readonly stops: readonly string[], readonly name: string) {}
    static of(stops: readonly string[], name: string): Route {
      if (name === "") throw new Error("name");
      return new Route([...stops], name);
    }
  }
  export class Line extends record("Line", { stops: list(String) }) {}
  export function late(route: Route, line: Line) {
    const stops: string[] = [];
    const a: Route = { ...route, stops }; // ask
    const b = { ...line, stops } as unknown as Line; // ask
    stops.push("A");
    return [a, b];
  }
  export function early(route: Route): Route {
    const stops: string[] = [];
    stops.push("A");
    return { ...route, stops }; // fix
  }`,
);

it(
  "a copy is not changed by other code",
  `import { record } from "eslint-plugin-records/runtime";
  export class Seat extends record("Seat", { row: Number }) {}
  const stamp = (target: object) => Object.assign(target, { at: 1 });
  function mark(target: any) { target.seen = true; }
  const show = (seat: Seat) => String(seat.row);
  export function book(seat: Seat) {
    const a = { ...seat, row: 1 } as Seat; // ask
    stamp(a);
    mark({ ...seat, row: 2 } as Seat); // ask
    const b = { ...seat, row: 3 } as Seat; // ask
    const held = { b };
    (held.b as any).row = 4;
    return show({ ...seat, row: 5 } as Seat); // fix
  }
  declare function ref<T>(value: T): { value: T };
  export class Form {
    draft?: Seat;
    open(seat: Seat) { this.draft = { ...seat, row: 1 } as Seat; } // ask
    edit() { Object.assign(this.draft!, { row: 2 }); }
  }
  export function edit(seat: Seat, seats: readonly Seat[]) {
    const draft = ref({ ...seat, row: 1 } as Seat); // ask
    Object.assign(draft.value, { row: 2 });
    const all = seats.map((one) => ({ ...one, row: 1 }) as Seat); // ask
    Object.assign(all[0], { row: 2 });
    return { ...seat } as Seat; // ask
  }`,
);

it(
  "a runtime record's schemas convert nothing again",
  `import { record } from "eslint-plugin-records/runtime";
  import { z } from "zod";
  const Hashed = z.string().min(3).transform((text) => "#" + text);
  export class Login extends record("Login", {
    name: z.string().min(1).refine((text) => text !== "root"),
    mail: z.string().transform((text) => text.trim()),
    pin: Hashed,
    card: z.object({ code: Hashed }),
  }) {}
  export const a = (it: Login) => ({ ...it, name: "b", mail: "c" }) as Login; // fix
  export const b = (it: Login, pin: string) => ({ ...it, pin }) as Login; // ask
  export const c = (it: Login, code: string) => ({ ...it, card: { code } }) as Login; // ask`,
);

it(
  "a state that the guard refuses may be on the way to one that it takes",
  `export class Span {
    constructor(readonly low: number, readonly high: number) {}
    static of(low: number, high: number): Span {
      if (low > high) throw new RangeError("order");
      return new Span(low, high);
    }
    withHigh(high: number): Span { return Span.of(this.low, high); }
    raise(low: number): Span { return new Span(low, this.high); } // ask
  }
  export const slide = (span: Span) => span.raise(11).withHigh(12);
  export function shift(span: Span): Span {
    const half = { ...span, low: 11 } as Span; // ask
    return Span.of(half.low, 12);
  }`,
);

it(
  "a function is followed to its callers under another name",
  `${FARES}
  export default function free(fare: Fare) { return { ...fare, cents: 0 } as Fare; } // ask
  export function cheap(fare: Fare) { return { ...fare, cents: 1 } as Fare; } // ask
  export function dear(fare: Fare) { return { ...fare, cents: 9 } as Fare; } // fix`,
  {
    files: {
      "user.ts": `import waive, { cheap as cut, dear as raise } from "./main.js";
        ${FARES}
        export const all = [waive(JSON.parse("")), cut(JSON.parse("")), raise(Fare.of(1, "A"))];`,
    },
  },
);
