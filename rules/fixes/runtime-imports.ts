import ts from "typescript";
import { manifestsAbove, packageName, resolveImport, RUNTIME_SPECIFIERS } from "../program/packages.js";
import type { Model } from "../types/model.js";
import { isFromRuntime, unalias } from "../types/symbols.js";
import type { Edit } from "./edits.js";
import { addImport, canImport } from "./imports.js";
import { freeName, importsOf, nameInScope } from "./scope.js";

/** The runtime's specifiers, best first: the one that the file imports, then those that its package.json lists. */
function runtimeSpecifiersFor(model: Model, file: ts.SourceFile): string[] {
  const imported = importsOf(file).flatMap(({ moduleSpecifier }) =>
    ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : [],
  );
  const packages = [...RUNTIME_SPECIFIERS.keys()];
  const listed = [...manifestsAbove(file.fileName)].flatMap(({ dependencies, peerDependencies, devDependencies }) =>
    [dependencies, peerDependencies, devDependencies].flatMap((list) =>
      packages.filter((name) => list?.[name] !== undefined),
    ),
  );
  const known = [...RUNTIME_SPECIFIERS.values()];
  const preferred = [
    ...imported.filter((text) => known.includes(text)),
    ...listed.flatMap((name) => RUNTIME_SPECIFIERS.get(name) ?? []),
  ];
  return [...new Set([...preferred, ...known])].filter(
    (text) => resolveImport(model.program, file, text) !== undefined,
  );
}

export type RuntimeName = "copy" | "equals" | "rebuild" | "Fields";
const FALLBACK_NAMES = { copy: "copyRecord", equals: "equalValues", rebuild: "rebuildRecord", Fields: "RecordFields" };

/**
 * How to name some of the runtime's exports at these places. `partner` is an export that the code already uses:
 * each copy of the runtime's types has a `rebuild` of its own, so the new names must come from the same one.
 */
export function referToRuntime<Name extends RuntimeName>(
  model: Model,
  names: readonly Name[],
  places: readonly [ts.Node, ...ts.Node[]],
  partner?: ts.Symbol,
): { names: Record<Name, string>; edits: readonly Edit[] } | undefined {
  const file = places[0].getSourceFile();
  const home = partner?.valueDeclaration?.getSourceFile();
  const specifier = runtimeSpecifiersFor(model, file).find(
    (text) => !home || resolveImport(model.program, file, text) === home.fileName,
  );
  const loaded =
    home ??
    (specifier === undefined
      ? undefined
      : model.program.getSourceFile(resolveImport(model.program, file, specifier) ?? ""));
  const module = loaded && packageName(loaded) !== undefined ? model.checker.getSymbolAtLocation(loaded) : undefined;

  const missing: string[] = [];
  const entries = names.map((name) => {
    const exported = module && model.checker.tryGetMemberInModuleExports(name, module);
    const target = exported && unalias(model, exported);
    const [known, ...others] = places.map((at) =>
      target && isFromRuntime(target) ? nameInScope(model, target, at) : undefined,
    );
    if (known !== undefined && others.every((other) => other === known)) return [name, known];
    const local = freeName(model, name, FALLBACK_NAMES[name], places);
    missing.push(`${name === "Fields" ? "type " : ""}${local === name ? name : `${name} as ${local}`}`);
    return [name, local];
  });
  const found = Object.fromEntries(entries) as Record<Name, string>;
  if (missing.length === 0) return { names: found, edits: [] };
  return specifier !== undefined && canImport(model, file)
    ? { names: found, edits: [addImport(file, specifier, missing)] }
    : undefined;
}
