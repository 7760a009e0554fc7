// No rule throws on generated code, and the work of all the rules grows no faster than the text.
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { Project } from "./support/project.js";
import { moduleFor, plans } from "./support/tangles.js";

/** Room for what a longer list costs to search. Work that grew with the square of the text would give 4. */
const SLACK = 1.5;

/** A step is one look at the kind of a node, by a rule or by the compiler on its behalf. A runaway walk is stopped. */
function stepsPerCharacter(text) {
  const project = new Project({ "main.ts": text }, { packages: [] });
  const program = project.program();
  const file = program.getSourceFile(project.path("main.ts"));
  program.getSemanticDiagnostics(file);
  let steps = 0;
  const watch = (node) => {
    const { kind } = node;
    Object.defineProperty(node, "kind", {
      get() {
        if (++steps > 2000 * text.length) throw new Error("runaway");
        return kind;
      },
    });
    ts.forEachChild(node, watch);
  };
  watch(file);
  const messages = project.lint("main.ts", { config: "strict", program });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  expect(messages.map(({ messageId }) => messageId)).toContain("itself");
  return steps / text.length;
}

test("four times the tangles take about four times the steps", () => {
  fc.assert(
    fc.property(plans, (plan) => {
      const [short, long] = [16, 64].map((size) => stepsPerCharacter(moduleFor(plan, size)));
      expect(long / short).toBeLessThan(SLACK);
    }),
    { seed: 20_261_221, numRuns: 12, endOnFailure: true },
  );
}, 600_000);
