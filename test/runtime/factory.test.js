import { copy, field, list, optional, RecordError, union } from "eslint-plugin-records/runtime";
import { describe, expect, test, vi } from "vitest";
import { factories, linesOf, refusalOf } from "./support.js";

describe.each(factories)("%s", (_, record) => {
  class Money extends record(
    "Money",
    { amount: Number, currency: field(String, (code) => code.toUpperCase()), note: optional(String) },
    { invariant: ({ amount }) => amount >= 0 || "amount must not be negative" },
  ) {
    cents = this.amount * 100;
    static free = Money.of({ amount: 0, currency: "eur" });
  }
  const money = Money.of({ amount: 5, currency: "eur" });

  describe("of", () => {
    test("checks, normalises and freezes", () => {
      expect({ ...money }).toStrictEqual({ amount: 5, currency: "EUR", note: undefined, cents: 500 });
      expect(Object.isFrozen(money)).toBe(true);
      expect(Money.free).toBeInstanceOf(Money);
    });

    test("reports every issue by its kind and never by its value", () => {
      const run = () => Money.of({ amount: "secret", note: null, rate: 1 });
      expect(run).toThrow(
        new RecordError("Money", [
          { path: ["amount"], message: "expected number, got string" },
          { path: ["currency"], message: "expected string, got undefined" },
          { path: ["note"], message: "expected string, got null" },
          { path: ["rate"], message: "unknown field" },
        ]),
      );
      expect(run).toThrow(/^Money\.amount: expected number, got string\n/);
    });

    test("finds an unknown key that stands in for a missing one", () => {
      expect(refusalOf(() => Money.of({ amount: 1, currency: "a", nots: "" }))).toEqual(["nots: unknown field"]);
      expect(refusalOf(() => Money.of({ amount: 1, currency: "a", x: undefined }))).toEqual(["x: unknown field"]);
    });

    test.each([
      [null, "null"],
      [undefined, "undefined"],
      ["5", "string"],
      [[], "array"],
      [new Map(), "map"],
      [record("Other", { amount: Number }).of({ amount: 1 }), "record Other"],
    ])("refuses %o as a whole", (input, kind) => {
      expect(refusalOf(() => Money.of(input))).toEqual([`: expected object, got ${kind}`]);
      expect(refusalOf(() => money.copy(input))).toEqual([`: expected object, got ${kind}`]);
    });

    test("takes an instance, its spread, and an object with getters", () => {
      class Form {
        amount = 5;
        get currency() {
          return "eur";
        }
      }
      expect(Money.of(money)).toBe(money);
      expect(Money.of({ ...money, amount: 1 }).cents).toBe(100);
      expect(Money.of(new Form())).toEqual(money);
    });

    test("works detached", () => {
      const { of, parse, decode } = Money;
      const row = { amount: 5, currency: "eur" };
      expect([...[row].map(of), ...[row].map(parse), decode(row).value]).toStrictEqual([money, money, money]);
      expect(Money.factory()).toBe(Money.of);
    });
  });

  describe("copy", () => {
    test("goes through the specs and the invariant", () => {
      expect(money.copy({ currency: "usd", amount: 1 })).toMatchObject({ currency: "USD", cents: 100 });
      expect(money.withCurrency("usd").currency).toBe("USD");
      expect(copy(money, { currency: "usd" }).currency).toBe("USD");
      expect(() => money.withAmount(-1)).toThrow("Money: amount must not be negative");
    });

    test("refuses unknown keys, derived fields, and clearing a required field", () => {
      expect(refusalOf(() => money.copy({ amount: undefined, cents: 1, _tag: "Money" }))).toEqual([
        "amount: expected number, got undefined",
        "cents: unknown field",
        "_tag: unknown field",
      ]);
    });

    test("clears an optional field to its default", () => {
      const Job = record("Job", { tries: optional(Number, 3), owner: optional(String) });
      const job = Job.of({ tries: 1, owner: "a" });
      expect({ ...job.copy({ tries: undefined }) }).toEqual({ tries: 3, owner: "a" });
      expect({ ...job.withOwner(undefined) }).toEqual({ tries: 1, owner: undefined });
    });

    test("returns the same instance where nothing changed", () => {
      for (const same of [money.copy({}), money.withAmount(5), money.withCurrency("eur")]) expect(same).toBe(money);
      const unknown = record("Reading", { value: Number }).of({ value: NaN });
      expect(unknown.withValue(NaN)).toBe(unknown);
    });

    test("runs each step once, and only the specs of changed fields", () => {
      const digest = vi.fn((text) => `#${text}`);
      const normalize = vi.fn((fields) => fields);
      const invariant = vi.fn(() => true);
      const Login = record("Login", { name: String, secret: field(String, digest) }, { normalize, invariant });
      const login = Login.of({ name: "a", secret: "s" });
      expect(login.copy({ ...login, name: "b" }).secret).toBe("#s");
      expect(() => Login.of({ name: 1, secret: "s" })).toThrow(RecordError);
      expect([digest, normalize, invariant].map((step) => step.mock.calls.length)).toEqual([2, 2, 2]);
    });

    test("tryCopy returns what copy would throw", () => {
      expect(money.tryCopy({ amount: 1 })).toStrictEqual({ ok: true, value: money.withAmount(1) });
      expect(linesOf(money.tryCopy({ amount: "1" }).issues)).toEqual(["amount: expected number, got string"]);
    });
  });

  describe("options", () => {
    test("normalize runs before the invariant, and its result is frozen", () => {
      const Tags = record(
        "Tags",
        { tags: list(String) },
        {
          normalize: ({ tags }) => ({ tags: [...new Set(tags)] }),
          invariant: ({ tags }) => tags.length < 3 || "too many",
        },
      );
      const { tags } = Tags.of({ tags: ["a", "a", "b"] });
      expect(tags).toEqual(["a", "b"]);
      expect(Object.isFrozen(tags)).toBe(true);
    });

    test("a change that normalize undoes is no change", () => {
      const full = record("Level", { n: Number }, { normalize: ({ n }) => ({ n: Math.min(n, 9) }) }).of({ n: 9 });
      expect(full.withN(20)).toBe(full);
    });

    test.each([false, undefined, "", 1])("an invariant that returns %o refuses", (verdict) => {
      expect(() => record("Never", { n: Number }, { invariant: () => verdict }).of({ n: 1 })).toThrow(RecordError);
    });

    test("a bug in an invariant is not taken for bad input", () => {
      const Buggy = record("Buggy", { n: Number }, { invariant: ({ n }) => n.missing() });
      expect(() => Buggy.decode({ n: 1 })).toThrow(TypeError);
    });

    test("intern makes equal records identical, by every way in", () => {
      class Word extends record("Word", { text: String }, { intern: true }) {}
      const word = Word.of({ text: "a" });
      expect(Word.parse({ text: "a" })).toBe(word);
      expect(word.withText("b").withText("a")).toBe(word);
      expect(word.withText("b")).not.toBe(word);
    });

    test("a family shares its base", () => {
      class Vehicle {
        describe() {
          return `${this._tag} ${this.plate}`;
        }
      }
      class Bike extends record("Bike", { plate: String }, { base: Vehicle }) {}
      const bike = Bike.of({ plate: "a" }).withPlate("b");
      expect(bike).toBeInstanceOf(Vehicle);
      expect(bike.describe()).toBe("Bike b");
    });
  });

  describe("a record is final", () => {
    test("new names the factory", () => {
      expect(() => new Money({ amount: 1, currency: "a" })).toThrow(new TypeError("Money: use Money.of, not new"));
    });

    test("new stays refused inside and after a construction that fails", () => {
      class Sly extends record("Sly", { n: Number }) {
        twin = new Sly({ n: 2 });
      }
      expect(() => Sly.of({ n: 1 })).toThrow(/not new/);
      expect(() => new Sly({ n: 1 })).toThrow(/not new/);
    });

    test("a second level of subclass has no way in", () => {
      class Tip extends Money {}
      const input = { amount: 1, currency: "a" };
      for (const run of [() => Tip.of(input), () => Tip.decode(input), () => list(Tip), () => union(Tip).parse({})]) {
        expect(run).toThrow(/Money: a record is final; use base or union/);
      }
      expect(Money.of(input)).toBeInstanceOf(Money);
    });

    test("of cannot be overridden", () => {
      class Loud extends record("Loud", { text: String }) {
        static of(input) {
          return this.parse(input);
        }
      }
      expect(() => Loud.of({ text: "a" })).toThrow(/of is final; use field, normalize or invariant/);
    });

    test("a subclass cannot overwrite a field", () => {
      class Reset extends record("Reset", { n: Number }) {
        n = -1;
      }
      expect(() => Reset.of({ n: 1 })).toThrow(new TypeError("Reset: a field is overwritten; use normalize"));
    });
  });

  describe("the class", () => {
    test("is usable without extends", () => {
      const Point = record("Point", { x: Number, y: Number });
      expect(Point.of({ x: 1, y: 2 }).withY(3)).toBeInstanceOf(Point);
      expect([Point.name, Point.fields]).toEqual(["Point", ["x", "y"]]);
    });

    test("keeps two subclasses of one definition apart", () => {
      const Unit = record("Unit", {});
      class Left extends Unit {}
      class Right extends Unit {}
      const left = Left.of({});
      expect(left.equals(Right.of({}))).toBe(false);
      expect(Left.parse({})).toBe(left);
    });

    test("shows data only", () => {
      const keys = [];
      for (const key in money) keys.push(key);
      expect(keys).toEqual(["amount", "currency", "note", "cents"]);
      expect(Reflect.ownKeys(money)).toEqual(keys);
      expect(money).not.toEqual(money.withAmount(6));
      expect(money._tag).toBe("Money");
    });

    test.each([["copy"], ["_tag"], ["toString"], ["constructor"], ["a", "withA"], ["withA", "a"], ["a", "A"]])(
      "refuses the field names %s, %s",
      (...names) => {
        expect(() => record("Clash", Object.fromEntries(names.map((name) => [name, String])))).toThrow(/clashes/);
      },
    );

    test.each(["__proto__", "", "0", "class", "a b", '"]);throw 1;//', "\\", "\n\u2028", "${v0}", "length"])(
      "keeps the name %j as data",
      (name) => {
        const Odd = record(name, { [name]: String });
        const odd = Odd.of({ [name]: "a" });
        const changed = odd[`with${name.charAt(0).toUpperCase()}${name.slice(1)}`]("b");
        expect(Object.entries(changed)).toEqual([[name, "b"]]);
        expect(Odd.parse(JSON.parse(JSON.stringify(changed))).equals(odd.copy({ [name]: "b" }))).toBe(true);
        expect(odd.copy({})).toBe(odd);
        expect(refusalOf(() => Odd.of({}))).toEqual([`${name}: expected string, got undefined`]);
      },
    );

    test("does not let __proto__ in the input set a prototype", () => {
      const input = JSON.parse('{ "amount": 1, "currency": "a", "__proto__": { "note": "forged" } }');
      expect(Money.parse(input).note).toBeUndefined();
      expect(refusalOf(() => Money.of(input))).toEqual(["__proto__: unknown field"]);
    });
  });
});
