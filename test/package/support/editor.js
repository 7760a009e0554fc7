import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { TOOLS } from "./packages.js";
import { userEnvironment } from "./shell.js";

/** The protocol's `MessageType.Error`. */
const ERROR = 1;

/** What VS Code's ESLint extension tells the server when the user has set nothing. */
const SETTINGS = {
  validate: "on",
  run: "onType",
  packageManager: "npm",
  nodePath: null,
  onIgnoredFiles: "off",
  experimental: {},
  problems: { shortenToSingleLine: false },
  rulesCustomizations: [],
  codeAction: { disableRuleComment: { enable: true, location: "separateLine" }, showDocumentation: { enable: true } },
  codeActionOnSave: { mode: "all" },
};

function withEdits(text, edits) {
  const lines = text.split(/(?<=\n)/);
  const offset = ({ line, character }) => lines.slice(0, line).join("").length + character;
  return edits
    .toSorted((one, other) => offset(other.range.start) - offset(one.range.start))
    .reduce(
      (result, { range, newText }) => result.slice(0, offset(range.start)) + newText + result.slice(offset(range.end)),
      text,
    );
}

/** The client's side of the Language Server Protocol, with buffers that are never saved. */
export class Editor {
  /** To install in `tools`, which is apart from the project as an editor's extensions are. */
  static packages = [TOOLS.languageServer, TOOLS.jsonRpc];

  #buffers = new Map();
  #errors = [];
  #project;
  #server;
  #exit;
  #connection;

  constructor(tools, project) {
    this.#project = project;
    this.#server = spawn(tools.path("node_modules/.bin/vscode-eslint-language-server"), ["--stdio"], {
      cwd: project.folder,
      env: userEnvironment,
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.#connection = tools
      .require("vscode-jsonrpc/node")
      .createMessageConnection(this.#server.stdout, this.#server.stdin);
    // Rejects the requests that a crashed server would leave waiting.
    this.#exit = once(this.#server, "exit").then(() => this.#connection.dispose());
  }

  async start() {
    const workspaceFolder = { uri: this.#uri("."), name: "project" };
    this.#connection.onRequest("workspace/configuration", ({ items }) =>
      items.map(() => ({ ...SETTINGS, workspaceFolder })),
    );
    this.#connection.onRequest("workspace/applyEdit", ({ edit }) => this.#apply(edit).then(() => ({ applied: true })));
    this.#connection.onRequest("client/registerCapability", () => null);
    for (const method of ["window/logMessage", "window/showMessage"]) {
      this.#connection.onNotification(method, ({ type, message }) => type === ERROR && this.#errors.push(message));
    }
    this.#connection.listen();
    await this.#connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri: workspaceFolder.uri,
      workspaceFolders: [workspaceFolder],
      capabilities: { workspace: { applyEdit: true, configuration: true, workspaceFolders: true } },
    });
    await this.#connection.sendNotification("initialized", {});
  }

  async stop() {
    this.#server.kill();
    await this.#exit;
  }

  textOf(file) {
    return this.#buffers.get(this.#uri(file)).text;
  }

  /** Replaces a buffer's text, opening it if need be. */
  type(file, text) {
    return this.#setText(this.#uri(file), text);
  }

  async diagnostics(file) {
    const textDocument = { uri: this.#uri(file) };
    const { items } = await this.#connection.sendRequest("textDocument/diagnostic", { textDocument });
    // When ESLint throws, the server logs the error and answers as if the file were clean.
    if (this.#errors.length > 0) throw new Error(this.#errors.join("\n"));
    return items;
  }

  /** Runs the first quick fix that is offered for a diagnostic, and returns the server's name for its command. */
  async quickFix(file, diagnostic) {
    const [{ command }] = await this.#actions(file, diagnostic.range, [diagnostic], "quickfix");
    await this.#connection.sendRequest("workspace/executeCommand", command);
    return command.command;
  }

  /** Runs a kind of code action on the whole buffer, as saving does. */
  async sourceAction(file, kind) {
    const start = { line: 0, character: 0 };
    for (const { edit } of await this.#actions(file, { start, end: start }, [], kind)) await this.#apply(edit);
  }

  #actions(file, range, diagnostics, kind) {
    const textDocument = { uri: this.#uri(file) };
    const context = { diagnostics, only: [kind] };
    return this.#connection.sendRequest("textDocument/codeAction", { textDocument, range, context });
  }

  async #apply({ changes = {}, documentChanges = [] }) {
    const versioned = documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits]);
    for (const [uri, edits] of [...Object.entries(changes), ...versioned]) {
      await this.#setText(uri, withEdits(this.#buffers.get(uri).text, edits));
    }
  }

  #setText(uri, text) {
    const version = (this.#buffers.get(uri)?.version ?? 0) + 1;
    this.#buffers.set(uri, { version, text });
    return version === 1
      ? this.#connection.sendNotification("textDocument/didOpen", {
          textDocument: { uri, version, text, languageId: "typescript" },
        })
      : this.#connection.sendNotification("textDocument/didChange", {
          textDocument: { uri, version },
          contentChanges: [{ text }],
        });
  }

  #uri(file) {
    return pathToFileURL(this.#project.path(file)).href;
  }
}
