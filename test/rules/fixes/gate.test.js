// Each way in which a fix could change behaviour, beside the nearest code that is still fixed.
import { describe } from "vitest";
import { bag, FARES, it, resized, wither } from "./verdicts.js";

describe("the remedy only checks and stores", () => {
  it(
    "no value is transformed twice",
    `const digest = (text: string) => text.length + ":" + text;
    const tidy = (text: string) => text.trim().toLowerCase();
    ${resized("Hashed", "ask", { step: "digest(label)" })}
    ${resized("Escaped", "ask", { step: 'label.replaceAll("%", "%25")' })}
    ${resized("Cut", "ask", { step: "label.slice(1)" })}
    ${resized("Tidied", "fix", { step: "tidy(label)" })}
    ${bag("Secret", {
      step: "digest(label)",
      members: "renew(text: string) { return new Secret(-this.size, digest(text)); } // ask",
    })}
    export const longer = (it: Hashed) => ({ ...it, label: it.label + "!" }) as Hashed; // ask`,
  );

  it(
    "no change is lost in a method that hands back the original or has a rule of its own",
    `${resized("Locked", "ask", wither("Locked", 'if (this.label === "locked") return this;'))}
    ${resized("Growing", "ask", wither("Growing", "if (size <= this.size) return this;"))}
    ${resized("Closed", "ask", wither("Closed", 'if (this.label === "closed") throw new Error();'))}
    ${resized("Thrifty", "fix", wither("Thrifty", "if (this.size === size) return this;"))}`,
  );

  it(
    "nothing is made afresh, counted or logged",
    `let last = 0;
    declare function audit(size: number): void;
    const seen = new Set<string>();
    const WORD = /\\w/g;
    ${resized("Numbered", "ask", { members: "readonly id = ++last;" })}
    ${resized("Stamped", "ask", { members: `readonly at = Date.now(); ${wither("Stamped", "").members}` })}
    ${resized("Audited", "ask", { factory: "audit(size);" })}
    ${resized("Registered", "ask", { factory: "seen.add(label);" })}
    ${resized("Stateful", "ask", { factory: "if (!WORD.test(label)) throw new Error();" })}
    ${resized("Matched", "fix", { factory: "if (!/\\w/.test(label)) throw new Error(`bad: ${label}`);" })}
    ${resized("Kinded", "fix", { members: 'readonly kind = "bag";' })}`,
  );

  it(
    "the remedy does not lead back to the place",
    `${bag("Round", {
      members: `withSize(size: number): Round { return this.sized(size); }
      sized(size: number): Round { return { ...this, size } as Round; } // ask`,
    })}
    ${bag("Probed", { factory: "if (size > 9) probe(Probed.of(0, label));" })}
    function probe(it: Probed): Probed { return { ...it, size: 10 }; } // ask`,
  );
});

describe("the source is an instance of exactly that class", () => {
  it(
    "and has no more fields",
    `import { Schema } from "effect";
    ${FARES}
    ${resized("Parent", "ask", { access: "protected" })}
    export class Child extends Parent { readonly straps = 2; }
    export class Rider extends Schema.Class<Rider>("Rider")({ age: Schema.Number }) {}
    export class Member extends Rider.extend<Member>("Member")({ card: Schema.String }) {}
    export const a = (rider: Rider): Rider => ({ ...rider, age: 1 }); // ask
    export const b = (row: Stop & { version: number }): Stop => ({ ...row, name: "" }); // ask
    export const c = <Row extends Stop>(row: Row): Stop => ({ ...row, name: "" }); // ask
    export const d = (stop: Stop): Stop => ({ ...stop, name: "" }); // fix`,
  );

  it("nor a subclass in another project", resized("Parent", "ask", { access: "protected" }), {
    files: { "other/child.js": 'import { Parent as Base } from "../main.js";\nclass Child extends Base {}' },
  });

  it("nor one of a default import", `${resized("Parent", "ask", { access: "protected" })}\nexport default Parent;`, {
    files: { "other/child.js": 'import Base from "../main.js";\nclass Child extends Base {}' },
  });

  it(
    "and is there, and was not parsed",
    `${FARES}
    export function upsert(byZone: Record<string, Fare>, list: Fare[], map: Map<string, Fare>, text: string) {
      byZone.A = { ...byZone.A, cents: 1 } as Fare; // ask
      const first = list[0];
      const a = { ...first, cents: 1 } as Fare; // ask
      const b = { ...map.get("A")!, cents: 1 } as Fare; // ask
      return [a, b, free(JSON.parse(text))];
    }
    const free = (fare: Fare) => ({ ...fare, cents: 0 }) as Fare; // ask
    export const all = (fares: readonly Fare[]) => fares.map((fare) => ({ ...fare, cents: 0 }) as Fare); // fix`,
  );

  it(
    "which without `strictNullChecks` no type can say",
    `${FARES}
    export const a = (fare: Fare) => ({ ...fare, cents: 0 }) as Fare; // ask
    const made = Fare.of(1, "A");
    export const b = { ...made, cents: 0 } as Fare; // fix`,
    { compilerOptions: { strict: false } },
  );
});

describe("the code around it cannot tell", () => {
  it(
    "a copy does not feed another, and is not written to",
    `${FARES}
    const raise = (stop: Stop): Stop => ({ ...stop, platform: 0 }); // ask
    export const twice = (stop: Stop): Stop => ({ ...raise(stop), platform: 2 }); // ask
    export function written(fare: Fare) {
      const draft = { ...fare, cents: 0 } as Fare; // ask
      return Object.assign(draft, { zone: "B" });
    }`,
  );

  it(
    "a test's expected value is not rewritten",
    `${FARES}
    declare function expect(found: unknown): { toEqual(wanted: unknown): void };
    export function check(fare: Fare, found: Fare) {
      const wanted = { ...fare, cents: 0 } as Fare; // ask
      expect(found).toEqual(wanted);
      expect([found]).toEqual([{ ...fare, cents: 1 } as Fare]); // ask
    }`,
  );

  it("nor anything else in a test file", resized("Bag", "ask"), { name: "bag.test.ts" });

  it(
    "a class is not used before its definition",
    `declare const early: Bag;
    export const a: Bag = { ...early, size: 1 }; // ask
    export const b = shrink(early);
    function shrink(it: Bag): Bag { return { ...it, size: 0 }; } // ask
    export function later(it: Bag): Bag { return { ...it, size: 2 }; } // fix
    ${bag("Bag")}
    export const c: Bag = { ...early, size: 3 }; // fix`,
  );
});

it(
  "a runtime record's own copy is safe, unless the value would be converted again or defaulted",
  `import { codec, defaulted, dict, field, list, literal, map, nullable, record, set } from "eslint-plugin-records/runtime";
  const Code = field(String, (text) => {
    if (text === "") throw new Error("empty");
    return text.toUpperCase();
  });
  export class Pass extends record("Pass", {
    id: defaulted(String, () => String(Math.random())),
    pin: field(String, (text) => "#" + text),
    state: literal("open", "spent"),
    holder: nullable(String),
    serial: BigInt,
    codes: list(Code),
    links: list(field(String, encodeURI)),
    price: codec(String, { decode: Number, encode: String }),
    zones: set(String),
    rides: map(String, Number),
    notes: dict(String),
  }, { keys: { pin: "pin_code" } }) {}
  export const a = (it: Pass) => ({ ...it, state: "spent" }) as Pass; // fix
  export const b = (it: Pass) => ({ ...it, holder: null, serial: 1n }) as Pass; // fix
  export const c = (it: Pass) => ({ ...it, price: 2 }) as Pass; // fix
  export const d = (it: Pass) => ({ ...it, zones: new Set(["A"]), rides: new Map([["A", 1]]), notes: { a: "" } }) as unknown as Pass; // fix
  export const e = (it: Pass, id?: string) => ({ ...it, id }) as Pass; // ask
  export const f = (it: Pass) => ({ ...it, pin: it.pin + "0" }) as Pass; // ask
  export const g = (it: Pass, other: Pass) => ({ ...it, pin: other.pin }) as Pass; // ask
  export const h = (it: Pass) => ({ ...it, rides: new Map([...it.rides, ["B", 1]]) }) as unknown as Pass; // ask
  export const j = (it: Pass, hashed: string) => ({ ...it, pin: hashed }) as Pass; // ask
  export const k = (it: Pass) => ({ ...it, codes: ["a"] }) as unknown as Pass; // fix
  export const l = (it: Pass) => ({ ...it, links: ["a"] }) as unknown as Pass; // ask
  export const i = (it: Pass) => ({ ...it, price: "2" }) as unknown as Pass; // ask`,
);

it(
  "the everyday ways to check and store are followed",
  `class Refused extends Error {}
  enum Grade { Low, High }
  const UNITS = ["kg", "lb"] as const;
  const KNOWN = new Set(["a"]);
  function ensure(holds: unknown, why: string): asserts holds { if (!holds) throw new Refused(why); }
  class Guard { static positive(value: number) { if (!Number.isFinite(value) || value <= 0) throw new Refused(); } }
  ${resized("Helped", "fix", { factory: 'Guard.positive(size); ensure(label.length < 9, "long");' })}
  ${resized("Listed", "fix", { factory: "if (!UNITS.some((unit) => unit === label) || !KNOWN.has(label) || size > Grade.High) throw new Refused();" })}
  ${resized("Linked", "fix", { factory: "try { BigInt(label); } catch { throw new Refused(label); }" })}
  ${resized("Counted", "fix", { factory: 'for (const letter of label) if (letter === " ") throw new Refused();' })}
  ${resized("Swallowed", "ask", { factory: 'try { BigInt(label); } catch { label = "0"; }' })}
  export class Assigned {
    declare readonly size: number;
    declare readonly label: string;
    private constructor(fields: { size: number; label: string }) { Object.assign(this, fields); Object.freeze(this); }
    static of(fields: { size: number; label: string }): Assigned {
      if (fields.size < 0) throw new Refused();
      return new Assigned(fields);
    }
  }
  export const a = (it: Assigned): Assigned => ({ ...it, size: 1 }); // fix`,
);
