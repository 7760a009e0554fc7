import { describe, expect, test } from "vitest";
import { check } from "./support/harness.js";
import { Project } from "./support/project.js";

/** Shows which classes are records by extending each: `yes` and `no` name the classes that `source` exports. */
function recognises(title, source, { yes = [], no = [] }, setup = {}) {
  const subclass = (name, base) =>
    `// @ts-ignore: the constructor may be private\nexport class Sub${name} extends ${base} {}`;
  const main = [
    'import * as all from "./subjects.js";',
    ...yes.map((name) => subclass(name, `«all.${name}»`)),
    ...no.map((name) => subclass(name, `all.${name}`)),
  ].join("\n");
  const reports = yes.map((record) => ({ id: "extended", record }));
  const files = { ...setup.files, "subjects.ts": source, "main.ts": main };
  test(title, () => check("no-extend-record", { ...setup, files, reports, options: [{ all: true }] }));
}

describe("declared records", () => {
  recognises(
    "the runtime's, however it is imported",
    `
    import { record as define, rebuild as again } from "eslint-plugin-records/runtime";
    import * as runtime from "./barrel.js";
    export class Renamed extends define("Renamed", { a: Number }) {}
    export class Barrelled extends runtime.record("Barrelled", { a: Number }) {}
    export class Rebuilt { size = 1; [again]() { return new Rebuilt(); } }
    const record = (_: string) => class { size = 1; };
    const rebuild = Symbol("rebuild");
    export class Namesake extends record("Namesake") {}
    export class OwnSymbol { size = 1; [rebuild]() { return 1; } }
    `,
    { yes: ["Renamed", "Barrelled", "Rebuilt"], no: ["Namesake", "OwnSymbol"] },
    { files: { "barrel.ts": 'export * from "eslint-plugin-records/runtime";' } },
  );

  recognises(
    "tags and bases",
    `
    /**
     * A figure.
     * @record
     */
    export abstract class Figure { size = 1; }
    export class Disc extends Figure {}
    /** @mutable */
    export class Cursor extends Figure {}
    // @record is only a tag in JSDoc
    export class Remark { size = 1; }
    /** @recorded */
    export class Tape { size = 1; }
    /** @record */
    export const Assigned = class { size = 1; };
    export class DomainValueObject { size = 1; }
    export class Sku extends DomainValueObject {}
    export class Vo { size = 1; }
    const Alias = Vo;
    export class Isbn extends Alias {}
    `,
    { yes: ["Disc", "Assigned", "Sku", "Isbn"], no: ["Figure", "Cursor", "Remark", "Tape", "DomainValueObject", "Vo"] },
    { settings: { bases: ["Vo"] } },
  );

  recognises(
    "Immutable and dataclass",
    `
    import Immutable, { Record as Rec } from "immutable";
    import { Data } from "dataclass";
    export const Base = Rec({ a: 1 });
    export class Direct extends Immutable.Record({ a: 1 }) {}
    export class Indirect extends Base {}
    export class Dataclass extends Data { a = 1; }
    export { Data };
    `,
    { yes: ["Direct", "Indirect", "Dataclass"], no: ["Base", "Data"] },
  );

  for (const effect of ["effect", "effect3"]) {
    recognises(
      `the classes of ${effect}, but not its errors`,
      `
      import { Data, Schema } from "${effect}";
      export class Plain extends Data.Class<{ a: number }> {}
      export class Tagged extends Data.TaggedClass("Tagged")<{ a: number }> {}
      export class Checked extends Schema.Class<Checked>("Checked")({ a: Schema.Number }) {}
      export class Both extends Schema.TaggedClass<Both>()("Both", { a: Schema.Number }) {}
      export class Wider extends Checked.extend<Wider>("Wider")({ b: Schema.Number }) {}
      export class Failure extends Data.TaggedError("Failure")<{ a: number }> {}
      `,
      { yes: ["Plain", "Tagged", "Checked", "Both", "Wider"], no: ["Failure"] },
    );
  }

  recognises(
    "Effect's Model.Class",
    `
    import { Schema } from "effect";
    import { Model } from "effect/schema";
    export class Row extends Model.Class<Row>("Row")({ a: Schema.Number }) {}
    `,
    { yes: ["Row"] },
  );
});

const shapes = `
  export class Made {
    private constructor(readonly text: string) {}
    static parse(text: string) { return text ? new Made(text) : undefined; }
  }
  export class Copied {
    constructor(readonly x: number, readonly y: number) {}
    right() { return new Copied(this.x + 1, this.y); }
  }
  export class Compared {
    constructor(public x: number) {}
    equals(other: Compared) { return this.x === other.x; }
  }
`;

describe("shapes", () => {
  recognises("a factory, a changed copy or equals", shapes, { yes: ["Made", "Copied", "Compared"] });
  recognises("unless inference is off", shapes, { no: ["Made", "Copied", "Compared"] }, { settings: { infer: false } });

  recognises(
    "look-alikes are not records",
    `
    export class Bare { constructor(readonly x: number) {} }
    export class Clock {
      private static only?: Clock;
      private constructor(readonly zone: string) {}
      static in(zone: string) { return (Clock.only ??= new Clock(zone)); }
    }
    export class Customer {
      private constructor(readonly id: string, public name: string) {}
      static create(id: string, name: string) { return new Customer(id, name); }
    }
    export class Member {
      constructor(readonly id: string, readonly name: string) {}
      equals(other: Member) { return this.id === other.id; }
    }
    interface Db { run(sql: string): Promise<void> }
    export class Ledger {
      private constructor(private readonly db: Db) {}
      static create(db: Db) { return new Ledger(db); }
      post() { return this.db.run("post"); }
    }
    export class Prefixed {
      constructor(readonly prefix: string) {}
      child(name: string) { return new Prefixed(this.prefix + name); }
      log(_line: string): void {}
    }
    export class Query {
      constructor(readonly parts: readonly string[]) {}
      and(part: string) { return new Query([...this.parts, part]); }
      build() { return this.parts.join(" "); }
    }
    export class Refused extends Error {
      private constructor(readonly code: number) { super(); }
      static of(code: number) { return new Refused(code); }
    }
    const tracked = (_: unknown, __: unknown) => {};
    @tracked
    export class Decorated {
      constructor(readonly x: number) {}
      equals(other: Decorated) { return this.x === other.x; }
    }
    export class Remote {
      private constructor(readonly url: string) {}
      static at(url: string) { return new Remote(url); }
      async load() { return this.url; }
    }
    export class Stack {
      private constructor(private readonly items: number[]) {}
      static of(items: number[]) { return new Stack(items); }
      take() { return this.items.pop(); }
    }
    export class Vec {
      constructor(public x: number, public y: number) {}
      plus(other: Vec) { return new Vec(this.x + other.x, this.y + other.y); }
    }
    export class Grid {
      readonly cells = [0, 0];
      equals(other: Grid) { return this.cells[0] === other.cells[0]; }
      wiped() { const { cells } = this; cells[0] = 0; return this; }
    }
    export class Tolerance {
      constructor(readonly slack: number) {}
      equals(one: number, other: number) { return Math.abs(one - other) < this.slack; }
    }
    export const nudge = (vec: Vec) => { vec.x += 1; };
    `,
    {
      no: "Bare Clock Customer Member Ledger Prefixed Query Refused Decorated Remote Stack Vec Grid Tolerance".split(
        " ",
      ),
    },
  );

  test("a readonly data class is one when its subclass in the same file is", () =>
    check("no-extend-record", {
      files: {
        "main.ts": `
          export class Entry { constructor(readonly path: string) {} }
          export class Picked extends «Entry» {
            constructor(path: string, readonly on: boolean) { super(path); }
            withOn(on: boolean) { return new Picked(this.path, on); }
          }
          export class Notice { constructor(readonly text: string) {} }
          export class Alert extends Notice {}
        `,
      },
      reports: [{ id: "extended", record: "Entry", subclass: "Picked" }],
      options: [{ all: true }],
    }));

  recognises(
    "not a chain of assertions, nor an equals that compares nothing",
    `
    const demand = (holds: boolean) => { if (!holds) throw new Error(); };
    export class Expect {
      private constructor(private readonly text: string) {}
      static that(text: string) { return new Expect(text); }
      isShort() { demand(this.text.length < 9); return this; }
    }
    export class Stub { constructor(readonly n: number) {} equals(_: Stub) { return false; } }
    export class Same { constructor(readonly n: number) {} equals(other: Same) { return this === other; } }
    export class Word {
      private constructor(readonly text: string) {}
      static of(text: string) { return new Word(text); }
      checked() { demand(this.text !== ""); return this; }
    }
    `,
    { yes: ["Word"], no: ["Expect", "Stub", "Same"] },
  );
});

describe("settings and options", () => {
  const lint = (options) => () => new Project({ "a.ts": "" }).lint("a.ts", options);

  test.each([
    [{ base: ["Vo"] }, /"base" is not a setting.*"bases".*"infer"/],
    [{ bases: "Vo" }, /bases must be an array of class names/],
    [{ infer: "no" }, /infer must be true or false/],
    [["Vo"], /must be an object/],
  ])("%j is refused", (settings, message) => {
    expect(lint({ settings })).toThrow(message);
  });

  test("a misspelt option is named, with the valid ones", () => {
    expect(lint({ rules: { "records/no-mutable-fields": ["error", { dates: true }] } })).toThrow(/"dates".*"date"/s);
  });
});

recognises(
  "a context that gathers results, and a role behind Impl",
  `
  export class WalkContext {
    constructor(readonly depth: number, readonly seen: string[]) {}
    withDepth(depth: number) { return new WalkContext(depth, this.seen); }
  }
  export class LocaleContext {
    constructor(readonly locale: string, readonly fallbacks: readonly string[]) {}
    withLocale(locale: string) { return new LocaleContext(locale, this.fallbacks); }
  }
  export class RateProviderImpl {
    constructor(readonly base: string) {}
    withBase(base: string) { return new RateProviderImpl(base); }
  }
  export class SpanImpl {
    constructor(readonly width: number) {}
    withWidth(width: number) { return new SpanImpl(width); }
  }
  `,
  { yes: ["LocaleContext", "SpanImpl"], no: ["WalkContext", "RateProviderImpl"] },
);

recognises(
  "a class whose clone copies its collections",
  `
  export class Tally {
    private constructor(readonly title: string, readonly voters: Set<string>) {}
    static open(title: string) { return new Tally(title, new Set()); }
    clone() { return new Tally(this.title, new Set(this.voters)); }
  }
  export class Ballot {
    private constructor(readonly choices: string[]) {}
    static of(choices: string[]) { return new Ballot(choices); }
    clone() { return new Ballot([...this.choices]); }
    equals(other: Ballot) { return this.choices.join() === other.choices.join(); }
  }
  `,
  { yes: ["Ballot"], no: ["Tally"] },
);

recognises(
  "fixed instances that compare by identity, but not what is cloned and then set",
  `
  export class Suit {
    static readonly HEARTS = new Suit("hearts");
    private constructor(readonly name: string) {}
    equals(other: Suit) { return this === other; }
  }
  export class Cursor {
    private constructor(public row: number) {}
    static at(row: number) { return new Cursor(row); }
    clone() { return new Cursor(this.row); }
  }
  export const advance = (cursor: Cursor) => cursor.row++;
  export class Row {
    private constructor(readonly width: number, readonly cells: readonly string[]) {}
    static of(width: number) { return new Row(width, []); }
    clone() { return new Row(this.width, new Array(this.width)); }
  }
  `,
  { yes: ["Suit", "Row"], no: ["Cursor"] },
);

recognises(
  "a copy with no parameter only clones",
  `
  class Ink { copy() { return new Ink(); } }
  export class Pen {
    constructor(public ink: Ink, public width: number) {}
    copy() { return new Pen(this.ink.copy(), this.width); }
  }
  export class Nib {
    constructor(public ink: Ink, public width: number) {}
    copy(width: number) { return new Nib(this.ink, width); }
  }
  `,
  { yes: ["Nib"], no: ["Pen"] },
);

test("a name that ends in ValueObject by chance", () =>
  check("no-mutable-fields", {
    files: {
      "main.ts": `
        export class CellValueObject { text = ""; }
        export class LastValueObject {
          constructor(private last: string) {}
          set value(next: string) { this.last = next; }
        }
        export class InputValueObject { constructor(public text: string, public language: string) {} }
        export const clear = (input: InputValueObject) => { input.text = ""; };
        export class IbanValueObject { constructor(public «text»: string) {} }
      `,
    },
    reports: [{ id: "writable", record: "IbanValueObject", fix: "readonly text" }],
  }));
