// The same record in each library. Fields alternate between numbers and strings; `f1` is trimmed and `f0` must not be
// negative. Each subject gives the classes that its operations need, and the operations as source text.
import { Data as DataClass } from "dataclass";
import { Data, Equal, Schema } from "effect";
import { field, record } from "eslint-plugin-records/runtime";
import { freeze, produce } from "immer";
import { Record } from "immutable";
import { compile } from "./runtime-timing.js";

const namesOf = (size) => Array.from({ length: size }, (_, index) => `f${index}`);
const isNumeric = (name) => name.slice(1) % 2 === 0;
const shape = (names, ofNumber, ofString) =>
  Object.fromEntries(names.map((name) => [name, isNumeric(name) ? ofNumber : ofString]));

/** An object literal with a value for each field. */
export function inputMaker(size) {
  const values = namesOf(size).map((name) => `${name}: ${isNumeric(name) ? "seed" : '"text"'}`);
  return compile(`(seed) => ({ ${values} })`);
}

/** The class that one would write by hand, with the record's checks. A template only saves the typing. */
function handWritten(names) {
  const each = (template, separator = "\n") => names.map(template).join(separator);
  const check = (name) =>
    `if (typeof ${name} !== "${isNumeric(name) ? "number" : "string"}") throw new TypeError("${name}");` +
    (name === "f1" ? "f1 = f1.trim();" : "");
  const invariant = `if (!(f0 >= 0)) throw new RangeError("f0");`;
  return compile(`class Hand {
    constructor(${names}) {
      ${each((name) => `this.${name} = ${name};`)}
      Object.freeze(this);
    }
    static of({ ${names} }) {
      ${each(check)}
      ${invariant}
      return new Hand(${names});
    }
    copy({ ${names} }) {
      ${each((name) => `if (${name} === undefined) ${name} = this.${name}; else { ${check(name)} }`)}
      ${invariant}
      return new Hand(${names});
    }
    withF0(f0) {
      ${check("f0")}
      ${invariant}
      return new Hand(${each((name) => (name === "f0" ? name : `this.${name}`), ",")});
    }
    equals(other) {
      return other instanceof Hand && ${each((name) => `this.${name} === other.${name}`, " && ")};
    }
  }`);
}

const ownMethods = { of: "X.of(input)", copy: "a.copy(changes)", withX: "a.withF0(n)", equals: "a.equals(b)" };

const subjects = {
  "hand-written": { ...ownMethods, define: handWritten },
  record: {
    ...ownMethods,
    define: (names) =>
      class extends record(
        "Subject",
        { ...shape(names, Number, String), f1: field(String, (text) => text.trim()) },
        { invariant: compile(`({ f0 }) => f0 >= 0 || "f0 must not be negative"`) },
      ) {},
  },
  dataclass: {
    ...ownMethods,
    define: (names) =>
      compile(
        `class extends DataClass { ${names.map((name) => `${name} = ${isNumeric(name) ? 0 : '""'};`).join("")} }`,
        { DataClass },
      ),
    of: "X.create(input)",
    withX: "a.copy({ f0: n })",
  },
  "Immutable Record": {
    ...ownMethods,
    define: (names) => Record(shape(names, 0, "")),
    of: "X(input)",
    copy: "a.merge(changes)",
    withX: `a.set("f0", n)`,
  },
  "Effect Data.Class": {
    define: () => class extends Data.Class {},
    of: "new X(input)",
    copy: "new X({ ...a, ...changes })",
    withX: "new X({ ...a, f0: n })",
    equals: "Equal.equals(a, b)",
  },
  "Effect Schema.Class": {
    define: (names) => class extends Schema.Class("Subject")(shape(names, Schema.Number, Schema.String)) {},
    of: "new X(input)",
    copy: "new X({ ...a, ...changes })",
    withX: "new X({ ...a, f0: n })",
    equals: "Equal.equals(a, b)",
  },
  immer: {
    define: () => undefined,
    of: "freeze({ ...input })",
    copy: "produce(a, (draft) => void Object.assign(draft, changes))",
    withX: "produce(a, (draft) => void (draft.f0 = n))",
  },
};

/** Every subject at one size, each with the `scope` that its operations are compiled in. */
export function subjectsOf(size) {
  return Object.entries(subjects).map(([name, { define, ...operations }]) => ({
    name,
    operations,
    scope: { X: define(namesOf(size)), Equal, freeze, produce },
  }));
}
