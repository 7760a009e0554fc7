// What the model takes for granted about other libraries, checked against the libraries themselves.
import { Data as Dataclass } from "dataclass";
import * as effect4 from "effect";
import * as effect3 from "effect3";
import { immerable, produce } from "immer";
import { Record } from "immutable";
import _ from "lodash";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { LIBRARIES } from "../../rules/types/libraries.ts";

class Positive {
  constructor(n) {
    if (n <= 0) throw new RangeError("n");
    this.n = n;
  }
}

describe("Immutable", () => {
  class Speed extends Record({ n: 1 }) {
    constructor(values) {
      super({ n: new Positive(values.n).n });
    }
  }
  const speed = new Speed({ n: 5 });

  test("refuses writes, keeps fields on the prototype, and copies without the constructor", () => {
    expect(() => (speed.n = 2)).toThrow();
    expect({ ...speed }).not.toHaveProperty("n");
    expect(speed.set("n", 0)).toBeInstanceOf(Speed);
    expect(speed.merge({ n: undefined }).n).not.toBe(5);
  });

  test("has every copy method that the model lists", () => {
    const names = "set setIn update updateIn delete deleteIn remove removeIn merge mergeIn mergeDeep mergeDeepIn";
    for (const name of [...names.split(" "), "mergeWith", "mergeDeepWith", "clear", "withMutations"]) {
      expect([name, typeof speed[name], LIBRARIES.immutable.copies.test(name)]).toEqual([name, "function", true]);
    }
  });

  test("changes the record in place inside withMutations", () => {
    expect(speed.withMutations((draft) => void draft.set("n", 9)).n).toBe(9);
  });
});

test("dataclass freezes the top level only, and copies without the class's own factory", () => {
  class Crew extends Dataclass {
    names = [];
    static create() {
      throw new Error("not called by copy");
    }
  }
  const crew = Dataclass.create.call(Crew);
  expect([Object.isFrozen(crew), Object.isFrozen(crew.names)]).toEqual([true, false]);
  expect(crew.copy({ names: ["a"] })).toBeInstanceOf(Crew);
});

test.each([
  [3, effect3],
  [4, effect4],
])("Effect %i keeps fields as own properties, does not freeze, and checks a schema in new and make", (_, effect) => {
  const { Data, Schema } = effect;
  const plain = new (class extends Data.Class {})({ n: 1 });
  expect([{ ...plain }, Object.isFrozen(plain)]).toEqual([{ n: 1 }, false]);

  class Checked extends Schema.Class("Checked")({ n: Schema.Number }) {}
  expect(new Checked({ ...new Checked({ n: 1 }), n: 2 }).n).toBe(2);
  expect(Object.isFrozen(new Checked({ n: 1 }))).toBe(false);
  expect(() => new Checked({ n: "1" })).toThrow();
  expect(() => Checked.make({ n: "1" })).toThrow();
});

test("immer copies an immerable instance without its constructor, and shares what a recipe does not touch", () => {
  const drafted = Object.assign(new Positive(1), { [immerable]: true });
  expect(produce(drafted, (draft) => void (draft.n = 0))).toMatchObject({ n: 0, constructor: Positive });
  const state = { kept: new Positive(1), count: 0 };
  expect(produce(state, (draft) => void draft.count++).kept).toBe(state.kept);
});

test("immer refuses an unmarked instance, and hands a recipe the very one where it is a part", () => {
  const state = { part: new Positive(1) };
  produce(state, (draft) => void (draft.part.n = 0));
  expect(state.part.n).toBe(0);
  expect(() => produce(state.part, () => {})).toThrow();
});

test("lodash keeps the prototype and skips the constructor; clone shares what it holds", () => {
  const broken = Object.assign(new Positive(1), { n: 0 });
  expect(_.cloneDeep({ broken }).broken).toBeInstanceOf(Positive);
  expect(_.cloneDeep({ broken }).broken).not.toBe(broken);
  expect(_.clone({ broken }).broken).toBe(broken);
});

test("a Zod brand exists in types alone, so nothing stops a spread at run time", () => {
  const branded = z.object({ n: z.number().positive() }).brand("Positive").parse({ n: 1 });
  expect(Reflect.ownKeys(branded)).toEqual(["n"]);
});
