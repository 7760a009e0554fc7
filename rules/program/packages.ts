import path from "node:path";
import ts from "typescript";
import { memo } from "../syntax/collections.js";

export interface Manifest {
  readonly folder: string;
  readonly name?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

function readManifest(folder: string): Manifest | undefined {
  const text = ts.sys.readFile(path.join(folder, "package.json"));
  if (text === undefined) return undefined;
  try {
    return { ...(JSON.parse(text) as object), folder };
  } catch {
    return { folder }; // Half-typed, in an editor.
  }
}

/** Every package.json from the file's folder up, nearest first. */
export function* manifestsAbove(fileName: string): Generator<Manifest> {
  for (let folder = path.dirname(fileName); ; folder = path.dirname(folder)) {
    const manifest = readManifest(folder);
    if (manifest) yield manifest;
    if (folder === path.dirname(folder)) return;
  }
}

/** The package that a file belongs to. A package.json with no name only sets a folder's module format. */
const packageOf = memo((file: ts.SourceFile): Manifest | undefined => {
  let nearest: Manifest | undefined;
  for (const manifest of manifestsAbove(file.fileName)) {
    if (manifest.name !== undefined) return manifest;
    nearest ??= manifest;
  }
  return nearest;
});

export function packageName(node: ts.Node): string | undefined {
  return packageOf(node.getSourceFile())?.name;
}

export function inSamePackage(one: ts.Node, other: ts.Node): boolean {
  const [first, second] = [one.getSourceFile(), other.getSourceFile()];
  return first === second || packageOf(first)?.folder === packageOf(second)?.folder;
}

/** The two packages that ship the runtime, each with the specifier that imports it. */
export const RUNTIME_SPECIFIERS: ReadonlyMap<string, string> = new Map([
  ["case-record", "case-record"],
  ["eslint-plugin-records", "eslint-plugin-records/runtime"],
]);

/** The file that an import of `specifier` in `file` would load. */
export function resolveImport(program: ts.Program, file: ts.SourceFile, specifier: string): string | undefined {
  const options = program.getCompilerOptions();
  const { ESNext } = ts.ModuleKind;
  const mode = options.moduleResolution === ts.ModuleResolutionKind.Bundler ? ESNext : file.impliedNodeFormat;
  return ts.resolveModuleName(specifier, file.fileName, options, ts.sys, undefined, undefined, mode).resolvedModule
    ?.resolvedFileName;
}
