// The compiler options for a file that no project lists.

import path from "node:path";
import ts from "typescript";

/** For a file that has no config above it. */
const DEFAULT_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
  types: [],
};

function readConfig(config: string): ts.ParsedCommandLine | undefined {
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic: () => undefined };
  return ts.getParsedCommandLineOfConfigFile(config, undefined, host);
}

function configAbove(fileName: string): string | undefined {
  const folder = path.dirname(fileName);
  const config = ["tsconfig.json", "jsconfig.json"]
    .map((name) => path.join(folder, name))
    .find((file) => ts.sys.fileExists(file));
  return config ?? (folder === path.dirname(folder) ? undefined : configAbove(folder));
}

const foldersOf = ({ wildcardDirectories = {} }: ts.ParsedCommandLine): string[] => Object.keys(wildcardDirectories);

/** Of the projects that a config refers to, the one whose sources are nearest, or else one beside the file with `paths`. */
function referenceNear({ projectReferences = [] }: ts.ParsedCommandLine, fileName: string): ts.CompilerOptions {
  const holdsFile = (folder: string): boolean => !path.relative(folder, fileName).startsWith("..");
  const candidates = projectReferences.map(ts.resolveProjectReferencePath).flatMap((config) => {
    const parsed = readConfig(config);
    const depths = (parsed ? foldersOf(parsed) : []).filter(holdsFile).map(({ length }) => length);
    const isNear = depths.length > 0 || holdsFile(path.dirname(config));
    return parsed && isNear ? { options: parsed.options, depth: Math.max(0, ...depths) } : [];
  });
  const [best] = candidates.sort(
    (one, other) => other.depth - one.depth || Number(!one.options.paths) - Number(!other.options.paths),
  );
  return best?.options ?? {};
}

/** A file that its config leaves out still needs that config's `paths` and `lib`. */
export function optionsNear(fileName: string): ts.CompilerOptions {
  const config = configAbove(fileName);
  const parsed = config === undefined ? undefined : readConfig(config);
  // A config with no sources of its own, as Vite's templates have, only lists the real ones.
  const referenced = parsed && foldersOf(parsed).length === 0 ? referenceNear(parsed, fileName) : {};
  return { ...(parsed?.options ?? DEFAULT_OPTIONS), ...referenced, allowJs: true };
}
