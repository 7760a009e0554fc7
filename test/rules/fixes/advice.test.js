// A message names a remedy only if it can take the data.
import { expect, test } from "vitest";
import { Project } from "../support/project.js";

const FROM_JSON = "static fromJSON(json: { w: number; h: number }) { return new Tile(json.w, json.h); }";
const SQUARE = "static square(width: number) { return new Tile(width, 1); }";
const fields = "(readonly width: number, readonly height: number) {}";
const NONE = "a factory that takes its fields";

test.each([
  ["an abstract class", "abstract", `constructor${fields}`, ["the subclass's own", "the subclass's own"]],
  [
    "a factory with no parameters",
    "",
    `private constructor${fields} static Zero() { return new Tile(0, 0); }`,
    [NONE, NONE],
  ],
  ["a factory for some of the fields", "", `constructor${fields} ${SQUARE}`, ["`new Tile(...)`", "`new Tile(...)`"]],
  ["a reviver, to copy", "", `private constructor${fields} ${FROM_JSON}`, [NONE, "`Tile.fromJSON(...)`"]],
  [
    "a hidden copy method, or a parser of text",
    "",
    `constructor${fields}
    static parse(text: string) { return new Tile(Number(text), 1); }
    private copy(to: Partial<Tile>) { return new Tile(to.width ?? this.width, to.height ?? this.height); }`,
    ["`new Tile(...)`", "`new Tile(...)`"],
  ],
])("not %s", (_, modifier, members, advice) => {
  const main = `/** @record */
    export ${modifier} class Tile { ${members} area() { return this.width * this.height; } }
    export const widen = (tile: Tile) => Object.assign(tile, { width: 2 });
    export const loaded = (text: string): Tile | undefined => JSON.parse(text);`;
  const messages = new Project({ "main.ts": main }).lint("main.ts").filter(({ data }) => data.remedy);
  expect(messages.map(({ data }) => data.remedy)).toEqual(advice.map((text) => expect.stringContaining(text)));
});
