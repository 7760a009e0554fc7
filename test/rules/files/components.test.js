// Vue and Svelte components, each under its own parser.
import * as svelte from "svelte-eslint-parser";
import { describe, expect, test } from "vitest";
import vue from "vue-eslint-parser";
import { unmark } from "../support/harness.js";
import { applyFix, Project } from "../support/project.js";
import { fares } from "../support/samples.js";

const packages = ["vue", "svelte"];
const parserOf = (name) => (name.endsWith(".vue") ? vue : svelte);

/** Checks the places of a component's reports, and gives them with what `--fix` makes of it. */
function lint(name, marked, files = {}) {
  const { text, spans } = unmark(marked);
  const project = new Project({ ...fares, ...files, [name]: text }, { packages });
  const options = { text, parser: parserOf(name) };
  const messages = project.lint(name, options);
  const places = messages.map(({ line, column, endLine, endColumn }) => `${line}:${column}-${endLine}:${endColumn}`);
  expect(places, messages.map(({ message }) => message).join("\n")).toEqual(spans);
  return { text, messages, fixed: project.fix(name, options).output };
}

const COPY = "{ ...fare, cents: 0 } as Fare";
const script = `import { Fare } from "./fares.js";
const fare = Fare.of(1, "A");
const free = «{ ...fare, cents: 0 }» as Fare;`;
const decoy = "const not = { ...fare, cents: 1 } as Fare;";

describe("only the script blocks are read, at their true positions", () => {
  test.each([
    ["Sign.vue", `<template><p>🚋 /* it's \`{{ free }}</p></template>\n<script setup lang="ts">\n${script}\n</script>`],
    ["Sign.vue", `<!-- <script lang="ts">${decoy}</script> -->\n<script lang='ts'>${script}</script>`],
    [
      "Sign.vue",
      `<docs><script>${decoy}</script></docs><script setup generic="T extends A<B>" lang=ts>${script}</script>`,
    ],
    [
      "Sign.vue",
      `\uFEFF<template>\n<p/>\n</template>\n<script setup lang="tsx">\n${script}\n</script>`.replaceAll("\n", "\r\n"),
    ],
    [
      "Sign.svelte",
      `<p title="{1 < 2}">{"<script>"} /*</p>\n<script lang="ts">\n${script}\n</script>\n<style>p {}</style>`,
    ],
    [
      "Sign.svelte",
      `<script module lang="ts">${script.replace("const fare", '</script><script lang="ts">const fare')}</script>`,
    ],
  ])("%s, sample %#", (name, marked) => {
    const { text, fixed } = lint(name, marked);
    expect(fixed).toBe(text.replace(COPY, "fare.withCents(0)"));
  });

  test("a component with no script has no reports", () => {
    lint("Sign.vue", `<template><p>${decoy}</p></template>`);
  });

  test("a module with the component's name stays a file of its own", () => {
    const marked = `<script lang="ts">\nimport { fare } from "./Sign.svelte.js";\n«fare.withCents(1)»;\n</script>`;
    lint("Sign.svelte", marked, {
      "Sign.svelte.ts": 'import { Fare } from "./fares.js";\nexport const fare = Fare.of(1, "A");',
    });
  });
});

test.each([
  ["Sign.vue", "setup", "const { fare } = defineProps<{ fare: Fare }>();"],
  ["Sign.svelte", "", 'const fare = $state(Fare.of(1, "A"));'],
])("the framework's macros have their types in %s", (name, attribute, line) => {
  lint(
    name,
    `<script ${attribute} lang="ts">\nimport { Fare } from "./fares.js";\n${line}\n«fare.withCents(1)»;\n</script>`,
  );
});

test("an import is added to the script, not to the markup", () => {
  const files = { "home.ts": 'import { Stop } from "./fares.js";\nexport const home = Stop.of("Depot", 1);' };
  const { text, messages } = lint(
    "Sign.vue",
    `<template><input v-model="form.name"></template>
<script setup lang="ts">
const { home } = await import("./home.js")
const form = { name: "" }
const next: typeof home = «{ ...home, platform: 2 }»
</script>`,
    files,
  );
  expect(applyFix(text, messages[0].suggestions[0].fix)).toMatch(/lang="ts">\nimport \{ Stop \} from/);
});

describe("a binding is a write", () => {
  const seat = { "seat.ts": "/** @record */\nexport class Seat {\n  row = 1;\n  deck = 1;\n}" };
  const head = 'import { Seat } from "./seat.js";\nconst seat = new Seat()';
  test.each([
    [
      "Form.vue",
      `<template><input v-model.number="«seat.row»" :value="seat.deck"></template><script setup lang="ts">${head}</script>`,
    ],
    ["Form.vue", `<script setup>${head}</script><template><Picker v-model:row='«seat["row"]»' /></template>`],
    ["Form.svelte", `<script lang="ts">${head}</script><input bind:value={«seat.row»} title={seat.deck}>`],
  ])("%s, sample %#", (name, marked) => {
    const { text, messages } = lint(name, marked, seat);
    expect(messages).toMatchObject([{ ruleId: "records/no-record-mutation" }]);
    expect(messages[0].suggestions).toBeUndefined();
    const project = new Project({ ...seat, [name]: text }, { packages });
    expect(project.fix("seat.ts").output).toMatch(/\n {2}row = 1;\n {2}readonly deck/);
  });

  test("and so is an assignment in a handler", () => {
    const form = `<template><a @click="seat.row++" /></template><script setup>${head}</script>`;
    const project = new Project({ ...seat, "Form.vue": form }, { packages });
    expect(project.fix("seat.ts").output).toMatch(/\n {2}row = 1;\n {2}readonly deck/);
  });
});
