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
