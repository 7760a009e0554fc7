// The source files of the workspace that a program does not hold: a test under another tsconfig.json, a project that
// references this one, a component's markup, or any importer where there is no tsconfig.json at all.

import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { codeInComponent, isComponent, readComponent } from "./components.js";
import { stampOf } from "./disk-watch.js";

export interface Workplace {
  readonly program: ts.Program;
  readonly cwd: string;
}

interface OutsideFile {
  readonly stamp: string | undefined;
  readonly text: string;
  /** Parsed when it is first wanted. */
  trees?: readonly ts.SourceFile[];
}

const EXTENSIONS = [".ts", ".tsx", ".mts", ".cts", ".js", ".jsx", ".mjs", ".cjs", ".vue", ".svelte"];
const SKIPPED = ["**/node_modules", "**/.*"];
/** What a build has written, as opposed to a person. */
const GENERATED = /\.d\.[cm]?ts$|\.min\.js$|(?:^|[\\/])(?:dist|build|out|coverage)[\\/].*\.[cm]?js$/;

const outsideFiles = new Map<string, OutsideFile>();

function readOutside(fileName: string): OutsideFile {
  const stamp = stampOf(fileName);
  const known = outsideFiles.get(fileName);
  const file = known && known.stamp === stamp ? known : { stamp, text: ts.sys.readFile(fileName) ?? "" };
  outsideFiles.set(fileName, file);
  return file;
}

function parseOutside(fileName: string, text: string): ts.SourceFile[] {
  const component = isComponent(fileName) ? readComponent(fileName, text) : undefined;
  const name = component ? fileName + component.extension : fileName;
  return (component ? codeInComponent(text, component) : [text]).map((code) =>
    ts.createSourceFile(name, code, ts.ScriptTarget.Latest, true),
  );
}

/** The git checkout around the file, or else the folder that ESLint runs in. */
function workspaceOf(fileName: string, cwd: string): string {
  for (let folder = path.dirname(fileName); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, ".git"))) return folder;
  }
  const isInside = !path.relative(cwd, fileName).startsWith("..") && cwd !== path.dirname(cwd);
  return isInside ? cwd : path.dirname(fileName);
}

const filesByRoot = memo<ts.Program, Map<string, (readonly [string, OutsideFile])[]>>(() => new Map());

/** Whether one of those files passes the test. Only those that hold `word` are parsed, and none has types. */
export function someOutsideFile(
  { program, cwd }: Workplace,
  near: ts.Node,
  word: string,
  test: (tree: ts.SourceFile) => boolean,
): boolean {
  const root = workspaceOf(near.getSourceFile().fileName, cwd);
  const files =
    filesByRoot(program).get(root) ??
    ts.sys
      .readDirectory(root, EXTENSIONS, SKIPPED)
      .filter((name) => !GENERATED.test(path.relative(root, name)))
      .filter((name) => isComponent(name) || !program.getSourceFile(name))
      .map((name) => [name, readOutside(name)] as const);
  filesByRoot(program).set(root, files);
  return files.some(
    ([name, file]) => file.text.includes(word) && (file.trees ??= parseOutside(name, file.text)).some(test),
  );
}
