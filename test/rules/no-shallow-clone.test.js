import { testsOf } from "./support/harness.js";

const it = testsOf("no-shallow-clone");
const shares = (field, method, suggest) => ({ id: "shared", field, changer: `\`${method}\``, suggest });

it(
  "a clone shares what the class changes in place",
  `
  class Point {
    constructor(public x = 0) {}
    shift(by: number) { this.x += by; }
    clone() { return new Point(this.x); }
  }
  export class Route {
    seen = new Set<string>();
    limits = { speed: 50 };
    constructor(private stops: string[], private at: Point) {}
    visit(stop: string) { this.stops.push(stop); }
    mark(stop: string) { this.seen.add(stop); }
    slow() { this.limits.speed--; }
    walk() { this.at.shift(1); }
    clone() {
      const route = new Route(«this.stops», «this.at»);
      route.seen = «this.seen»;
      route.limits = «this.limits»;
      return route;
    }
  }
  `,
  [
    shares("stops", "visit", "new Route([...this.stops], this.at)"),
    shares("at", "walk", "this.at.clone()"),
    shares("seen", "mark", "new Set(this.seen)"),
    shares("limits", "slow", "{ ...this.limits }"),
  ],
);

it(
  "copyFrom shares as well",
  `
  export class Rack {
    slots: number[] = [];
    put(index: number, load: number) { this.slots[index] = load; }
    copyFrom(rack: Rack) { this.slots = «rack.slots»; }
  }
  `,
  [shares("slots", "put", "[...rack.slots]")],
);

it(
  "a part that is replaced, copied on the way in or before a change, or a collaborator, may be shared",
  `
  class Log {
    private lines = 0;
    write() { this.lines++; }
  }
  export class Menu {
    private dishes: string[];
    private _sides: string[] = [];
    wines: string[] = [];
    notes: string[] = [];
    constructor(dishes: string[], private log: Log) { this.dishes = [...dishes]; }
    set sides(sides: string[]) { this._sides = sides.slice(); }
    add(dish: string) { this.dishes.push(dish); this._sides.push(dish); this.log.write(); }
    pour(wine: string) { this.wines = [...this.wines, wine]; }
    note(text: string) { this.notes = this.notes.slice(); this.notes.push(text); }
    clone() {
      const menu = new Menu(this.dishes, this.log);
      menu.sides = this._sides;
      menu.wines = this.wines;
      menu.notes = this.notes;
      return menu;
    }
    shallowClone() { return Object.assign(new Menu([], this.log), this); }
  }
  `,
);

it(
  "an instance that cannot be cloned is shared on purpose, though a setter writes through to it",
  `
  class Reel {
    constructor(public frames = 0) {}
  }
  export class Clip {
    constructor(public reel: Reel) {}
    set frames(count: number) { this.reel.frames = count; }
    clone() { return new Clip(this.reel); }
  }
  `,
);

const roster = (read) => `
  export class Roster {
    constructor(public names: string[], public shifts: string[], public notes: string[]) {}
    clone() { return new Roster(${read}, this.shifts, this.notes); }
  }
`;
const files = {
  "office.ts": `
    import type { Roster } from "./main.js";
    export const hire = (roster: Roster, name: string) => roster.names.push(name);
    export const plan = (week: { shifts: string[] }) => week.shifts.push("late");
    export function restart(roster: Roster) {
      roster.notes = [];
      roster.notes.push("new");
    }
  `,
};

it("a change by other code does not count by default", roster("this.names"), [], { files });

it(
  "anyChanger counts it, unless it is to another type's field or to a list just put there",
  roster("«this.names»"),
  [{ id: "shared", field: "names", changer: "code in office.ts", suggest: "[...this.names]" }],
  { files, options: [{ anyChanger: true }] },
);

it(
  "a context, and a count of the sharers, are shared on purpose",
  `
  interface JobContext { failure?: string }
  export class Lease {
    constructor(private holders: { count: number }, private job: JobContext) {}
    fail() { this.job.failure = "late"; }
    clone() { this.holders.count++; return new Lease(this.holders, this.job); }
    end() { this.holders.count--; }
  }
  `,
);
