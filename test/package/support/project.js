import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { inject } from "vitest";
import { attempt, run } from "./shell.js";

const INSTALLATION = new Set(["node_modules", "package.json", "package-lock.json"]);

/** A user's project, outside the checkout. */
export class Project {
  constructor(name) {
    this.folder = fs.mkdtempSync(path.join(inject("workspace"), `${name}-`));
    this.write({ "package.json": { private: true, type: "module" } });
  }

  path(file) {
    return path.join(this.folder, file);
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  /** Takes text, or an object to write as JSON, for each path. */
  write(files) {
    for (const [file, content] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), typeof content === "string" ? content : JSON.stringify(content));
    }
  }

  /** Leaves the project with these files and its installed packages, so that tests can share an install. */
  reset(files) {
    for (const entry of fs.readdirSync(this.folder)) {
      if (!INSTALLATION.has(entry)) fs.rmSync(this.path(entry), { recursive: true });
    }
    this.write(files);
  }

  attempt(script) {
    return attempt(this.folder, script);
  }

  run(script) {
    return run(this.folder, script);
  }

  install(...packages) {
    return this.run(`npm install --save-dev ${packages.map((spec) => `'${spec}'`).join(" ")}`);
  }

  require(specifier) {
    return createRequire(this.path("package.json"))(specifier);
  }

  /** ESLint's messages, each with the path of its `file` in the project. */
  async lint(flags = "") {
    const { status, stdout, stderr } = await this.attempt(`npx eslint --format json ${flags}`);
    if (!stdout.startsWith("[")) throw new Error(`ESLint gave exit code ${status} and no report:\n${stdout}${stderr}`);
    return this.messagesIn(stdout);
  }

  /** The same from a report in ESLint's JSON format. */
  messagesIn(report) {
    return JSON.parse(report).flatMap(({ filePath, messages }) =>
      messages.map((message) => ({ ...message, file: path.relative(this.folder, filePath) })),
    );
  }
}
