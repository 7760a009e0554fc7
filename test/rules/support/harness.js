import { expect, test } from "vitest";
import { applyFix, Project } from "./project.js";

/** Takes out the «» that mark what is reported, and the indentation of the template literal. */
export function unmark(marked) {
  const margin = /^\n( +)/.exec(marked)?.[1];
  const source = margin
    ? marked
        .slice(1)
        .replaceAll(new RegExp(`^${margin}`, "gm"), "")
        .trimEnd() + "\n"
    : marked;
  const spans = [];
  const open = [];
  let text = "";
  for (const character of source) {
    const lines = character === "«" || character === "»" ? text.replace(/^\uFEFF/, "").split("\n") : undefined;
    const place = lines && `${lines.length}:${lines.at(-1).length + 1}`;
    if (character === "«") open.push(spans.push(place) - 1);
    else if (character === "»") spans[open.pop()] += `-${place}`;
    else text += character;
  }
  return { text, spans };
}

/** Fails if a fix adds a compile error anywhere, or a suggestion adds one to its own file. */
export function expectRemediesToCompile(project, name, messages, known = []) {
  const newErrors = (fix, names) =>
    project.errors({ [name]: applyFix(project.files[name], fix) }, names).filter((error) => !known.includes(error));
  for (const { fix, suggestions = [] } of messages) {
    if (fix) expect(newErrors(fix).join("\n"), `after the fix ${fix.text}`).toBe("");
    for (const suggestion of suggestions) {
      expect(newErrors(suggestion.fix, [name]).join("\n"), `after the suggestion ${suggestion.fix.text}`).toBe("");
    }
  }
}

/** Compares a message with `{ id, fix, suggest, ...data }`, where a remedy is given by text that it puts in the file. */
function expectReport(text, message, { id, fix, suggest = [], ...data }) {
  const where = `the report at ${message.line}:${message.column}`;
  expect({ id: message.messageId, ...message.data }, where).toMatchObject({ id, ...data });
  expect(message.message, where).not.toMatch(/\{\{|undefined`?[,.]$/);
  const wanted = { fix: fix === undefined ? [] : [fix], suggest: [suggest].flat() };
  const offered = { fix: message.fix ? [message.fix] : [], suggest: (message.suggestions ?? []).map((one) => one.fix) };
  for (const kind of ["fix", "suggest"]) {
    expect(
      offered[kind].map((edit) => edit.text),
      `${kind} of ${where}`,
    ).toHaveLength(wanted[kind].length);
    wanted[kind].forEach((parts, index) => {
      for (const part of parts.split(" … ")) expect(applyFix(text, offered[kind][index]), where).toContain(part);
    });
  }
}

/**
 * Lints a project with one rule and checks: the exact places and data of the reports, in the order of the files; that
 * the plugin's own program gives the same; that every fix and suggestion compiles; and that one `--fix` finishes.
 */
export function check(rule, { files, reports = [], options = [], settings, hasErrors = false, ...setup }) {
  const marked = Object.entries(files).map(([name, source]) => ({ name, ...unmark(source) }));
  const project = new Project(Object.fromEntries(marked.map(({ name, text }) => [name, text])), setup);
  const known = project.errors();
  expect(known.length > 0, `errors in the sample:\n${known.join("\n")}`).toBe(hasErrors);

  const program = project.program();
  const lint = { rules: { [`records/${rule}`]: ["error", ...options] }, settings };
  const expected = [...reports];
  const fixed = {};
  for (const { name, text, spans } of marked.filter(({ name }) => name in project.files)) {
    const messages = project.lint(name, { ...lint, program });
    const places = messages.map(({ line, column, endLine, endColumn }) => `${line}:${column}-${endLine}:${endColumn}`);
    expect(places, `${name}\n${messages.map(({ line, message }) => `${line}: ${message}`).join("\n")}\n`).toEqual(
      spans,
    );
    for (const message of messages) expectReport(text, message, expected.shift() ?? {});
    expect(project.lint(name, lint), "without the parser's program").toEqual(messages);
    expectRemediesToCompile(project, name, messages, known);
    if (messages.some(({ fix }) => fix)) fixed[name] = undefined;
  }
  expect(expected, "reports that were not made").toEqual([]);

  for (const name of Object.keys(fixed)) {
    const { output, messages } = project.fix(name, lint);
    expect(
      messages.filter(({ fix }) => fix),
      "left after --fix",
    ).toEqual([]);
    fixed[name] = output;
  }
  if (Object.keys(fixed).length > 0)
    expect(project.errors(fixed).filter((error) => !known.includes(error))).toEqual([]);
}

/** A `test` for one rule, whose `main.ts` can import the shared files. */
export function testsOf(rule, shared = {}) {
  return (title, main, reports, { files, ...setup } = {}) =>
    test(title, () => check(rule, { files: { ...shared, ...files, "main.ts": main }, reports, ...setup }));
}
