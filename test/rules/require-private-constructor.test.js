import { testsOf } from "./support/harness.js";

const it = testsOf("require-private-constructor");

it(
  "a public constructor beside a factory that guards",
  `
  /** @record */
  export class Tag {
    public «constructor»(readonly text: string) {}
    static of(text: string) { return new Tag(text.toLowerCase()); }
  }
  export const isTag = (value: unknown): value is Tag => value instanceof Tag && Tag.of("") !== value;
  /** @record */
  export class Size {
    «constructor»(readonly bytes: number) {}
    static create(bytes: number) { return bytes < 0 ? undefined : new Size(bytes); }
  }
  export const empty = new Size(0);
  abstract class ValueObject<P> { constructor(readonly props: P) {} }
  export class «Nick» extends ValueObject<{ text: string }> {
    static create(text: string) { if (!text) throw new Error(); return new Nick({ text }); }
  }
  `,
  [
    { id: "open", factory: "Tag.of", field: "text", does: "normalises", suggest: "private constructor(readonly text" },
    { id: "open", factory: "Size.create", does: "checks" },
    { id: "open", record: "Nick" },
  ],
);

it(
  "not where new is as good as the factory",
  `
  /** @record */
  export class Checked {
    constructor(readonly n: number) { if (n < 0) throw new RangeError(); }
    static of(n: number) { if (n < 0) throw new RangeError(); return new Checked(n); }
  }
  /** @record */
  export class Defaulted {
    constructor(readonly n: number, readonly tags: readonly string[]) {}
    static of(n?: number, tags: string[] = []) { return new Defaulted(n ?? 0, [...tags]); }
    static fromJSON(json: { n: number }) { if (json.n < 0) throw new Error(); return new Defaulted(json.n, []); }
  }
  export class NoRecord {
    constructor(public n: number) {}
    static of(n: number) { if (n < 0) throw new RangeError(); return new NoRecord(n); }
  }
  `,
);

it(
  "not beside a factory that only converts, or checks only the text that it parses",
  `
  export class Point {
    constructor(readonly x: number) {}
    static fromWire(wire: { x: number }) { return new Point(wire.x); }
    equals(other: Point) { return this.x === other.x; }
  }
  /** @record */
  export class Pin {
    constructor(readonly at: Point) {}
    static fromWire(wire: { at: { x: number } }) { return new Pin(Point.fromWire(wire.at)); }
  }
  /** @record */
  export class Path {
    constructor(readonly via: readonly Point[]) {}
    static fromWire(wire: { via: readonly { x: number }[] }) { return new Path(wire.via.map((at) => Point.fromWire(at))); }
  }
  /** @record */
  export class Count {
    constructor(readonly units: bigint) {}
    static of(units: bigint | string): Count {
      if (typeof units === "string") {
        if (units === "") throw new SyntaxError("empty");
        return Count.of(BigInt(units));
      }
      return new Count(units);
    }
  }
  /** @record */
  export class Label {
    «constructor»(readonly text: string | number) {}
    static of(text: string | number): Label {
      if (typeof text === "string") {
        if (text === "") throw new RangeError("empty");
      }
      return new Label(text);
    }
  }
  `,
  [{ id: "open", record: "Label", suggest: "private constructor(readonly text" }],
);

it(
  "not beside a factory that only converts to the type that the constructor demands, or only reads a flag off its input",
  `
  export class Town {
    private constructor(readonly name: string) {}
    static of(name: string | Town): Town {
      if (name === "") throw new RangeError("empty");
      return name instanceof Town ? name : new Town(name);
    }
  }
  /** @record */
  export class Halt {
    constructor(readonly town: Town) {}
    static of(town: Town | string) { return new Halt(Town.of(town)); }
  }
  /** @record */
  export class Depot {
    constructor(readonly town: Town, readonly bays: number) {}
    static of(town: Town, bays: number) {
      if (!(town instanceof Town) || typeof bays !== "number") throw new TypeError();
      return new Depot(town, bays);
    }
  }
  const VALID_BARE = /^\\w+$/;
  /** @record */
  export class Name {
    constructor(readonly text: string, readonly isQuoted: boolean) {}
    static of(text: string) { return new Name(text, !VALID_BARE.test(text)); }
  }
  `,
);

const purposeful = (mark) => `
  const positive = (n: number) => { if (n <= 0) throw new RangeError(); };
  const KEY = Symbol();
  /** @record */
  export class Listed { ${mark}(readonly n: number) {} static of(n: number) { positive(n); return new Listed(n); } }
  export const kinds: (new (n: number) => object)[] = [Listed];
  /** @record */
  export class Warned {
    /** @internal */
    ${mark}(readonly n: number) {}
    static of(n: number) { positive(n); return new Warned(n); }
  }
  /** @record */
  export class Keyed {
    constructor(key: symbol, readonly n: number) { if (key !== KEY) throw new TypeError(); }
    static of(n: number) { positive(n); return new Keyed(KEY, n); }
  }
`;
it("not a constructor that is public on purpose", purposeful("constructor"));
it(
  "but with the option, each that anyone can call",
  purposeful("«constructor»"),
  [
    { id: "open", record: "Listed" },
    { id: "open", record: "Warned", suggest: "private constructor" },
  ],
  { options: [{ all: true }] },
);

const convenient = (keyword) => `
  export class Gap {
    ${keyword}(readonly width: number) {}
    static of(width: number, wall: { width: number }) { if (width > wall.width) throw new RangeError(); return new Gap(width); }
    equals(other: Gap) { return this.width === other.width; }
  }
`;
it("not beside a factory that is a convenience", convenient("constructor"));
it("but for the option", convenient("«constructor»"), [{ id: "open", suggest: "private constructor" }], {
  options: [{ all: true }],
});
