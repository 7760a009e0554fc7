// In JavaScript, fields come from class fields, constructor assignments and JSDoc, and every edit is JavaScript.
import { test } from "vitest";
import { check } from "../support/harness.js";
import { withJavaScript } from "../support/samples.js";

const it = (title, rule, source, reports, setup) =>
  test(title, () => check(rule, { files: { "main.js": source }, reports, ...withJavaScript, ...setup }));
const unchecked = { compilerOptions: { allowJs: true, noEmit: true } };

it(
  "a writable field gets a `@readonly` tag, wherever it is declared",
  "no-mutable-fields",
  `
  /** @record */
  export class Halt {
    «tracks» = 1;
    /** Its height. */
    «metres» = Math.PI;
    /** @readonly */
    open = true;
    /** @param {string} name */
    constructor(name) {
      /**
       * As it is signposted.
       */
      this.«name» = name;
      this.«code» = name.slice(0, 3);
      this.«stops» = 0;
      /** @readonly */
      this.slug = name;
      /** @mutable */
      this.visits = 0;
      this.describe = this.describe.bind(this);
      this.shout = () => name.toUpperCase();
    }
    describe() { return this.tracks === 2 || this.stops === 1 ? this.name : ""; }
  }
  `,
  [
    { id: "writable", fix: "/** @readonly @type {number} */\n  tracks = 1;" },
    { id: "writable", fix: "/** Its height. @readonly */" },
    { id: "writable", fix: "signposted.\n     * @readonly\n     */" },
    { id: "writable", fix: "/** @readonly */\n    this.code" },
    { id: "writable", fix: "/** @readonly */\n    this.stops" },
  ],
);

it(
  "a field that is assigned later gets no tag",
  "no-mutable-fields",
  `
  /** @record */
  export class Halt {
    rename() { this.name = ""; }
    constructor() { this.«name» = "Depot"; }
  }
  `,
  [{ id: "writable", field: "name" }],
);

const byShape = (field) => `
  export class Zone {
    /** @param {string} name */
    constructor(name) {
      this.${field} = name;
    }
    /** @param {Zone} other */
    equals(other) { return this.name === other.name; }
  }
`;
it("no tag is asked of a look-alike that no compiler checks", "no-mutable-fields", byShape("name"), [], unchecked);
it(
  "but it is under `@ts-check`",
  "no-mutable-fields",
  `// @ts-check${byShape("«name»")}`,
  [{ id: "writable", fix: "@readonly" }],
  unchecked,
);

const toll = (keyword = "constructor") => `
  /** @record */
  export class Toll {
    /** @param {number} cents @param {string} road */
    ${keyword}(cents, road) {
      /** @readonly */
      this.cents = cents;
      /** @readonly */
      this.road = road;
    }
    /** @param {number} cents @param {string} road */
    static of(cents, road) {
      if (cents < 0) throw new RangeError("cents");
      return new Toll(cents, road);
    }
    /** @param {string} road */
    withRoad(road) { return Toll.of(this.cents, road); }
  }
`;

it("a constructor is hidden by a tag", "require-private-constructor", toll("«constructor»"), [
  { id: "open", suggest: "@param {string} road @private */\n  constructor" },
]);

it(
  "copies are found and fixed, with no TypeScript in the edit",
  "no-factory-bypass",
  `${toll()}
  /** @param {Toll} toll */
  export const reroute = (toll) => /** @type {Toll} */ («{ ...toll, road: "B1" }»);
  /** @param {Toll} toll */
  export const waive = (toll) => «new Toll(-1, toll.road)»;
  `,
  [
    { id: "spread", fix: '(toll.withRoad("B1"))' },
    { id: "unguardedNew", fix: "Toll.of(-1, toll.road)" },
  ],
);

it(
  "a subclass's state is what its constructor assigns",
  "no-extend-record",
  `${toll().replace("/** @record */", "")}
  export class Bridge extends «Toll» {
    /** @param {number} span */
    constructor(span) {
      super(1, "A1");
      this.span = span;
    }
  }
  `,
  [{ id: "extended", evidence: "the inherited `withRoad` drops `span`" }],
);

it(
  "a list of records is revived with no cast",
  "no-record-cast",
  `
  import { record } from "eslint-plugin-records/runtime";
  export class Leg extends record("Leg", { km: Number }) {}
  /** @type {Leg[]} */
  export const legs = «JSON.parse("[]")»;
  export const leg = /** @type {Leg} */ («JSON.parse("{}")»);
  `,
  [
    { id: "json", suggest: "Leg.parse(item)" },
    { id: "json", suggest: "Leg.parse(JSON" },
  ],
);
