// Tests of which reports are fixed unseen, and records to try them on.
import { expect, test } from "vitest";
import { expectRemediesToCompile } from "../support/harness.js";
import { Project } from "../support/project.js";
import { fares } from "../support/samples.js";

const rules = { "records/no-factory-bypass": ["error", { standIns: true }] };

/** A line of `name` that is reported ends in `// fix`, or in `// ask` where a person must choose. */
export function it(title, source, { name = "main.ts", files, ...setup } = {}) {
  test(title, () => {
    const project = new Project({ ...fares, ...files, [name]: source }, setup);
    expect(project.errors()).toEqual([]);
    const messages = project.lint(name, { rules });
    const lines = source.split("\n").map((line) => line.trim());
    const found = messages.map(({ line, fix }) => lines[line - 1].replace(/\w+$/, fix ? "fix" : "ask"));
    expect(found).toEqual(lines.filter((line) => /\/\/ (?:fix|ask)$/.test(line)));
    expectRemediesToCompile(project, name, messages);
  });
}

/** A record whose factory refuses a negative `size`. */
export const bag = (name, { step = "label", factory = "", members = "", access = "private" } = {}) => `
  export class ${name} {
    ${access} constructor(readonly size: number, readonly label: string) {}
    static of(size: number, label: string): ${name} {
      if (size < 0) throw new RangeError("size");
      ${factory}
      return new ${name}(size, ${step});
    }
    ${members}
  }`;
export const resize = (name, verdict) =>
  `\nexport const resize${name} = (it: ${name}) => ({ ...it, size: 1 }) as ${name}; // ${verdict}`;
export const resized = (name, verdict, parts) => bag(name, parts) + resize(name, verdict);
export const wither = (name, first) => ({
  members: `withSize(size: number): ${name} { ${first} return ${name}.of(size, this.label); }`,
});
export const FARES = 'import { Fare, Stop } from "./fares.js";';
