// A record is found wherever the checker knows of one, and nowhere else.
import { testsOf } from "./support/harness.js";
import { fares } from "./support/samples.js";

const discards = testsOf("no-discarded-copy", fares);
const lost = (count) => Array.from({ length: count }, () => ({ id: "discarded", record: "Fare" }));

discards(
  "a record is found through members, items, callbacks, choices and results",
  `
  import type { Fare } from "./fares.js";
  interface Ticket { readonly fare: Fare; readonly extras: readonly Fare[]; readonly byZone: Readonly<Record<string, Fare>> }
  declare class Shelf<T> { readonly top: T; take(): T; fetch(): Promise<T> }
  export async function use(ticket: Ticket, shelf: Shelf<Ticket>, zone: string, spare?: Fare) {
    «ticket.byZone[zone]!.withCents(1)»;
    «ticket.extras[0]?.withCents(1)»;
    «shelf.top.fare.withCents(1)»;
    «shelf.take().fare.withCents(1)»;
    «(await shelf.fetch()).fare.withCents(1)»;
    «(spare ?? ticket.fare).withCents(1)»;
    [ticket].forEach(({ fare }) => { «fare.withCents(1)»; });
    ticket.extras.forEach((extra) => { «extra.withCents(1)»; });
  }
  `,
  [...lost(7), { id: "discarded", suggest: "extra = extra.withCents(1)" }],
);

discards(
  "and where only inference can tell",
  `
  import type { Fare } from "./fares.js";
  interface Priced { withCents(cents: number): unknown }
  declare function first<T extends Priced>(items: readonly T[]): T;
  declare function frozen<T extends Priced>(item: T): Readonly<T>;
  declare function each<T extends { fare: Priced }>(items: T[], visit: (item: T) => void): void;
  declare function pick(key: "fare"): Fare;
  declare function pick(key: string): Priced;
  declare function isFare(value: unknown): value is Fare;
  export function use(fare: Fare, loose: Priced, box: { readonly item: Priced }) {
    «first([fare]).withCents(1)»;
    «frozen(fare).withCents(1)»;
    each([{ fare }], ({ fare: own }) => { «own.withCents(1)»; });
    «pick("fare").withCents(1)»;
    pick("other").withCents(1);
    «new Map<string, Fare>().get("a")?.withCents(1)»;
    if (isFare(box.item)) «box.item.withCents(1)»;
    loose.withCents(1);
    if (!isFare(loose) || !box) return;
    [0].forEach(() => { «loose.withCents(1)»; });
  }
  `,
  lost(7),
);

discards(
  "a mapped type's property is not the one that it is mapped from",
  `
  import { Fare } from "./fares.js";
  const samples = { fare: Fare.of(1, "A") };
  type Spies<T> = { [K in keyof T]: { withCents(cents: number): void } };
  export function use(spies: Spies<typeof samples>, same: Readonly<typeof samples>) {
    spies.fare.withCents(1);
    «same.fare.withCents(1)»;
  }
  `,
  lost(1),
);

discards(
  "`this` is the instance only where nothing rebinds it",
  `
  import type { Fare } from "./fares.js";
  interface Meter { readonly fare: { withCents(cents: number): void } }
  export class Cab {
    static readonly fare = { withCents(cents: number) { return cents; } };
    constructor(readonly fare: Fare) {}
    static reset() { this.fare.withCents(0); }
    borrowed(this: Meter) { this.fare.withCents(0); }
    nested() {
      return [function (this: Meter) { this.fare.withCents(0); }, () => { «this.fare.withCents(0)»; }];
    }
  }
  `,
  lost(1),
);

testsOf("no-record-cast", fares)(
  "an assignment wants what the setter takes, and what a collection is made to hold",
  `
  import { Stop } from "./fares.js";
  export class Line {
    stops = new Array<Stop>();
    #last = Stop.of("Depot", 1);
    get last(): Stop { return this.#last; }
    set last(value: Stop | { name: string }) { this.#last = Stop.of(value.name, 1); }
    load(text: string) {
      this.last = { name: text };
      this.stops = «JSON.parse(text)»;
    }
  }
  `,
  [{ id: "json", record: "Stop" }],
);

const layers = Array.from({ length: 14 }, (_, n) => {
  const [last, copy] = [`pick${n}`, `copy${n}`];
  return `const pick${n + 1} = mode === 0 ? ${last} : mode === 1 ? ${last} : mode === 2 ? ${last} : mode === 3 ? ${last} : ${last};
    const copy${n + 1} = { ${`...${copy}, `.repeat(5)} };`;
});
discards(
  "values that each use the last many times are not followed down every path",
  `
  import type { Fare } from "./fares.js";
  export function use(pick0: Fare, copy0: { fare: Fare }, mode: number) {
    ${layers.join("\n")}
    «(pick14 ?? copy14.fare).withCents(1)»;
    return { ...copy14 };
  }
  `,
  lost(1),
);
