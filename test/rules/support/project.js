import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import { onTestFinished } from "vitest";
import plugin from "../../../src/index.ts";

export const checkout = path.resolve(import.meta.dirname, "../../..");

const COMPILER_OPTIONS = {
  strict: true,
  target: "es2022",
  module: "nodenext",
  lib: ["es2023"],
  jsx: "preserve",
  types: [],
  skipLibCheck: true,
};
const PACKAGES = ["@types", "dataclass", "effect", "effect3", "immer", "immutable", "lodash", "zod"];
const isSource = (name, { allowJs }) =>
  (allowJs ? /\.[cm]?[jt]sx?$/ : /\.[cm]?tsx?$/).test(name) && !name.includes("node_modules");

/** Declaration files from outside a project are parsed once for all tests. */
const sharedFiles = new Map();

/** Rules that also keep each report's data, which ESLint itself only puts into the message. */
function recording(reports) {
  const wrap = (rule) => ({
    ...rule,
    create(context) {
      const report = (descriptor) => {
        reports.push(descriptor);
        context.report(descriptor);
      };
      return rule.create(Object.create(context, { report: { value: report } }));
    },
  });
  return { rules: Object.fromEntries(Object.entries(plugin.rules).map(([name, rule]) => [name, wrap(rule)])) };
}

export const applyFix = (text, { range: [start, end], text: inserted }) => {
  const mark = text.startsWith("\uFEFF") ? 1 : 0;
  return text.slice(0, start + mark) + inserted + text.slice(end + mark);
};

/** A real project in a temporary folder, with the runtime and the record libraries installed. */
export class Project {
  constructor(files, { compilerOptions, packages = PACKAGES, tsconfig = true } = {}) {
    this.root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), "records-test-")));
    onTestFinished(() => fs.rmSync(this.root, { recursive: true, force: true }));
    this.files = {};
    const options = { ...COMPILER_OPTIONS, ...compilerOptions };
    this.options = ts.convertCompilerOptionsFromJson(options, this.root).options;
    this.write({
      "package.json": '{ "name": "sample", "type": "module" }',
      ...(tsconfig && { "tsconfig.json": JSON.stringify({ compilerOptions: options }) }),
      ...files,
    });
    fs.mkdirSync(this.path("node_modules"), { recursive: true });
    fs.symlinkSync(checkout, this.path("node_modules/eslint-plugin-records"), "junction");
    for (const name of packages) {
      fs.symlinkSync(path.join(checkout, "node_modules", name), this.path(`node_modules/${name}`), "junction");
    }
  }

  path(name) {
    return path.join(this.root, name);
  }

  write(files) {
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), text);
      if (isSource(name, this.options)) this.files[name] = text;
    }
  }

  /** The project's program, with some files' text replaced. */
  program(edited = {}) {
    const host = ts.createCompilerHost(this.options);
    const read = host.getSourceFile;
    host.getCurrentDirectory = () => this.root;
    host.getSourceFile = (fileName, version) => {
      const text = edited[path.relative(this.root, fileName)];
      if (text !== undefined) return ts.createSourceFile(fileName, text, version);
      if (fileName.startsWith(this.root)) return read(fileName, version);
      return sharedFiles.get(fileName) ?? sharedFiles.set(fileName, read(fileName, version)).get(fileName);
    };
    const roots = Object.keys(this.files).map((name) => this.path(name));
    return ts.createProgram(roots, this.options, host);
  }

  /** The compiler's errors in the named files, or in all. */
  errors(edited = {}, names = Object.keys(this.files)) {
    const program = this.program(edited);
    return names.flatMap((name) => {
      const file = program.getSourceFile(this.path(name));
      return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
        ({ code, messageText }) => `${name}: TS${code} ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
      );
    });
  }

  #config({ config = "recommended", rules, settings, program, parser }, reports = []) {
    const base = plugin.configs[config];
    return {
      ...base,
      files: [...base.files, "**/*.{js,vue,svelte}"],
      plugins: { records: recording(reports) },
      rules: rules ?? base.rules,
      settings: { records: settings },
      languageOptions: parser
        ? { parser, parserOptions: { parser: base.languageOptions.parser } }
        : { ...base.languageOptions, parserOptions: program ? { programs: [program] } : {} },
    };
  }

  /** Lints with the parser's `program` if one is given, and with the plugin's own otherwise. */
  lint(name, { text = this.files[name], ...options } = {}) {
    const reports = [];
    const messages = new Linter({ cwd: this.root }).verify(text, this.#config(options, reports), this.path(name));
    return messages.map((message) => {
      const index = reports.findIndex(
        ({ messageId, loc: { start } }) =>
          messageId === message.messageId && start.line === message.line && start.column + 1 === message.column,
      );
      return { ...message, data: index < 0 ? undefined : reports.splice(index, 1)[0].data };
    });
  }

  /** What `eslint --fix` makes of a file. */
  fix(name, { text = this.files[name], ...options } = {}) {
    return new Linter({ cwd: this.root }).verifyAndFix(text, this.#config(options), this.path(name));
  }
}
