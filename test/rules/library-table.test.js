// The table of libraries, checked against the exports of those that are installed.
import dayjs from "dayjs";
import { Decimal } from "decimal.js";
import * as immer from "immer";
import * as Immutable from "immutable";
import _ from "lodash";
import fp from "lodash/fp.js";
import { Temporal } from "temporal-polyfill";
import { describe, expect, test } from "vitest";
import { LIBRARY_TABLE } from "../../rules/types/library-table.ts";

test.each([
  ["language", globalThis],
  ["immutable", Immutable],
  ["immer", immer],
  ["lodash", _],
  ["lodash/fp", fp],
])("%s exports each function that is listed", (library, exported) => {
  const names = Object.values(LIBRARY_TABLE[library].functions).flat();
  expect(names.filter((name) => typeof _.get(exported, name) !== "function")).toEqual([]);
});

describe("lodash", () => {
  class Crate {
    size = 1;
  }
  const keepsPrototype = (copy) => copy instanceof Crate;

  test.each(LIBRARY_TABLE.lodash.functions.assigns)(
    "%s fills its first argument, and that of fp a plain copy",
    (name) => {
      const target = {};
      expect(_[name](target, new Crate())).toBe(target);
      expect(target).toStrictEqual({ size: 1 });
      const crate = new Crate();
      const copy = name.endsWith("With") ? fp[name](_.noop, crate, { more: 2 }) : fp[name](crate, { more: 2 });
      expect([{ ...copy }, crate]).toEqual([{ size: 1, more: 2 }, new Crate()]);
    },
  );

  test.each(["set", "assoc", "assocPath"])("fp.%s clones what is on the path, with its prototype", (name) => {
    const store = { crate: new Crate() };
    const { crate } = fp[name]("crate.size", 0, store);
    expect([keepsPrototype(crate), crate.size, store.crate.size]).toEqual([true, 0, 1]);
  });
});

/** What a method may be given. One that refuses all of these is not tried. */
const ARGUMENTS = [
  [],
  [1],
  [1, 1],
  [1, "day"],
  ["day"],
  [{ days: 1 }],
  [{ day: 2 }],
  [[0], 1],
  [[[1, 1]]],
  [_.identity],
];

test.each([
  ["immutable", "List", () => Immutable.List([3, 1, 2])],
  ["immutable", "Map", () => Immutable.Map([[1, 2]])],
  ["immutable", "Set", () => Immutable.Set([1, 2])],
  ["immutable", "Stack", () => Immutable.Stack([1, 2])],
  ["dayjs", "Dayjs", () => dayjs(0)],
  ["decimal.js", "Decimal", () => new Decimal("0.5")],
  ["temporal", "PlainDate", () => Temporal.PlainDate.from("2020-01-01")],
])("no copy method of %s's %s changes its receiver", (library, _type, make) => {
  const { copies, equals } = LIBRARY_TABLE[library].persistent;
  const names = new Set();
  for (let owner = make(); owner; owner = Object.getPrototypeOf(owner))
    for (const name of Object.getOwnPropertyNames(owner)) if (copies.test(name)) names.add(name);
  const tried = [...names].filter((name) => {
    const value = make();
    const results = ARGUMENTS.map((given) => _.attempt(() => value[name](...given)));
    expect([name, value[equals](make())]).toEqual([name, true]);
    return !results.every(_.isError);
  });
  expect(tried.length).toBeGreaterThan(2);
});
