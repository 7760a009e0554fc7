import fs from "node:fs";
import path from "node:path";
import ts from "typescript";

/** From the top down. A file belongs to the last layer whose folder it is in. */
const LAYERS = [
  "src/",
  "rules/",
  "rules/shared/",
  "rules/fixes/",
  "rules/findings/",
  "rules/records/",
  "rules/classes/",
  "rules/types/",
  "rules/program/",
  "rules/syntax/",
];
const isRuntime = (file) => file.startsWith("runtime/");
const layerOf = (file) => LAYERS.findLastIndex((folder) => file.startsWith(folder));

export function readSources(root) {
  const files = ["src", "rules", "runtime"].flatMap((folder) =>
    fs
      .readdirSync(path.join(root, folder), { recursive: true })
      .map((name) => `${folder}/${name.replaceAll("\\", "/")}`),
  );
  const sources = files.filter((file) => file.endsWith(".ts"));
  return Object.fromEntries(sources.map((file) => [file, fs.readFileSync(path.join(root, file), "utf8")]));
}

/** What each file imports, types included: a source file's path, or a package's name. */
export function importsOf(sources) {
  const resolve = (file, { fileName }) =>
    fileName.startsWith(".") ? path.posix.join(path.posix.dirname(file), fileName).replace(/\.js$/, ".ts") : fileName;
  return new Map(
    Object.entries(sources).map(([file, text]) => [
      file,
      ts.preProcessFile(text).importedFiles.map((imported) => resolve(file, imported)),
    ]),
  );
}

export function forbiddenImports(graph) {
  const isForbidden = (file, target) =>
    isRuntime(file) ? !isRuntime(target) : graph.has(target) && layerOf(target) < layerOf(file);
  return [...graph].flatMap(([file, targets]) =>
    targets.filter((target) => isForbidden(file, target)).map((target) => `${file} -> ${target}`),
  );
}

export function circles(graph) {
  const found = [];
  const done = new Set();
  function visit(file, trail) {
    if (trail.includes(file)) found.push([...trail.slice(trail.indexOf(file)), file].join(" -> "));
    else if (!done.has(file)) {
      for (const target of graph.get(file) ?? []) visit(target, [...trail, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  return found;
}
