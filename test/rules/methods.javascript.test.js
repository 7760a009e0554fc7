// The rules about copy, equality and JSON methods, on classes whose fields are only ever assigned.
import { test } from "vitest";
import { check } from "./support/harness.js";
import { withJavaScript } from "./support/samples.js";

const it = (title, rule, source, reports, setup) =>
  test(title, () => check(rule, { files: { "main.js": source }, reports, ...withJavaScript, ...setup }));

const beacon = (members) => `
  export class Beacon {
    constructor(range = 1, colour = "white") {
      this.range = range;
      this.colour = colour;
      /** @type {number[]} */
      this.flashes = [];
    }
    /** @param {number} seconds */
    flash(seconds) { this.flashes.push(seconds); }
    ${members}
  }
`;

it("a clone drops a field", "no-incomplete-copy", beacon("«clone»() { return new Beacon(this.range); }"), [
  { id: "leftBehind", fields: "`colour`", suggest: "new Beacon(this.range, this.colour)" },
]);

it(
  "a clone shares a list",
  "no-shallow-clone",
  beacon(`/** @param {Beacon} source */
    copy(source) { this.range = source.range; this.colour = source.colour; this.flashes = «source.flashes»; return this; }`),
  [{ id: "shared", field: "flashes", suggest: "[...source.flashes]" }],
);

it(
  "equals compares a field with itself",
  "no-incomplete-equals",
  beacon(`/** @param {Beacon} other */
    equals(other) { return this.range === other.range && «this.colour === this.colour»; }`),
  [{ id: "itself", suggest: "this.colour === other.colour" }],
);

const hierarchy = `
  export class Hull {
    constructor() {
      this.type = "Hull";
      this.length = 0;
    }
    /** @param {Hull} source */
    copy(source) { this.length = source.length; return this; }
    toJSON() { return { type: this.type, length: this.length }; }
    /** @param {{ length: number, paint?: string }} json */
    fromJSON(json) {
      this.length = json.length;
      return this;
    }
    /** @param {string} paint */
    repaint(paint) { this.paint = paint; }
  }
  export class Catamaran extends Hull {
    constructor() {
      super();
      this.type = "Twin";
      this.beam = 0;
    }
    /** @param {Catamaran} source */
    copy(source) { super.copy(source); this.beam = source.beam; return this; }
  }
`;

for (const rule of ["no-incomplete-copy", "no-incomplete-json"]) {
  it(`${rule} expects neither a class's label nor what only some method assigns`, rule, hierarchy, [], {
    options: [{ everyField: true }],
  });
}
