import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { stampOf } from "./disk-watch.js";

/** What a file's text appears to write: `x.name`, and `this.name` in a class that extends one of `bases`. */
interface Scan {
  readonly stamp: string | undefined;
  readonly onOthers: ReadonlySet<string>;
  readonly onThis: ReadonlySet<string>;
  readonly bases: ReadonlySet<string>;
}

const NAME = String.raw`[\p{ID_Continue}$]+`;
const ACCESS = String.raw`(?:\.(?<dotted>${NAME})|\[["'](?<quoted>${NAME})["']\])`;
const WRITES = [
  new RegExp(String.raw`${ACCESS}!?\s*(?:(?:[-+*/%&|^?]{0,2}|<<|>>>?)=(?![=>])|\+\+|--)`, "gu"),
  new RegExp(String.raw`(?:delete\s|\+\+|--)[^\s;,]*${ACCESS}`, "gu"),
];
const BASE = new RegExp(String.raw`\bextends\s+(?:${NAME}\.)*(${NAME})`, "gu");

const scans = new Map<string, Scan>();

function scan(file: string): Scan {
  const stamp = stampOf(file);
  const known = scans.get(file);
  if (known && known.stamp === stamp) return known;
  const text = ts.sys.readFile(file) ?? "";
  const onOthers = new Set<string>();
  const onThis = new Set<string>();
  for (const { groups, index } of WRITES.flatMap((pattern) => [...text.matchAll(pattern)])) {
    (text.endsWith("this", index) ? onThis : onOthers).add(groups?.dotted ?? groups?.quoted ?? "");
  }
  const bases = new Set([...text.matchAll(BASE)].map(([, name = ""]) => name));
  scans.set(file, { stamp, onOthers, onThis, bases });
  return { stamp, onOthers, onThis, bases };
}

/** The git checkout around the file, or else the folder that ESLint runs in. */
function workspaceOf(fileName: string, cwd: string): string {
  for (let folder = path.dirname(fileName); folder !== path.dirname(folder); folder = path.dirname(folder)) {
    if (fs.existsSync(path.join(folder, ".git"))) return folder;
  }
  const isInside = !path.relative(cwd, fileName).startsWith("..") && cwd !== path.dirname(cwd);
  return isInside ? cwd : path.dirname(fileName);
}

const scansOutside = memo<ts.Program, Map<string, Scan[]>>(() => new Map());

/**
 * Whether a TypeScript file that the program does not hold may write the property: a test under another
 * tsconfig.json, a project that references this one, or any importer where there is no tsconfig.json at all.
 * Such files have no types here, so this goes by spelling and errs towards yes.
 */
export function mayBeWrittenOutside(
  { program, cwd }: { readonly program: ts.Program; readonly cwd: string },
  declaration: ts.Node,
  owner: string,
  name: string,
): boolean {
  const root = workspaceOf(declaration.getSourceFile().fileName, cwd);
  const byRoot = scansOutside(program);
  const outside =
    byRoot.get(root) ??
    ts.sys
      .readDirectory(root, [".ts", ".tsx", ".mts", ".cts", ".vue", ".svelte"], ["**/node_modules", "**/.*"])
      .filter((file) => !/\.d\.[cm]?ts$/.test(file) && !program.getSourceFile(file))
      .map(scan);
  byRoot.set(root, outside);
  return outside.some(({ onOthers, onThis, bases }) => onOthers.has(name) || (onThis.has(name) && bases.has(owner)));
}
