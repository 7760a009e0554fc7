import { intersectionConstituents } from "ts-api-utils";
import ts from "typescript";
import { packageName } from "../program/packages.js";
import { firstOf, memo } from "../syntax/collections.js";
import { typesDeclaredIn } from "../syntax/type-declarations.js";
import type { Model } from "./model.js";
import { isFromRuntime } from "./symbols.js";

export type Library = "runtime" | "immutable" | "dataclass" | "effect-data" | "effect-schema";

interface Traits {
  /** The fields cannot be assigned at run time, whatever their modifiers say. */
  readonly freezes: boolean;
  /** `new` takes one object of the fields. */
  readonly constructs: boolean;
  /** The static method that takes one object of the fields. */
  readonly factory?: string;
  /** Making an instance always runs the checks of a schema. */
  readonly validates: boolean;
  /** The methods that return a copy. */
  readonly copies: RegExp | undefined;
}

export const LIBRARIES: Readonly<Record<Library, Traits>> = {
  runtime: { freezes: true, constructs: false, factory: "of", validates: true, copies: /^(?:copy|tryCopy|with.+)$/ },
  immutable: {
    freezes: true,
    constructs: true,
    validates: false,
    copies: /^(?:(?:set|update|delete|remove|merge|mergeDeep)(?:In)?|merge(?:Deep)?With|clear|withMutations)$/,
  },
  dataclass: { freezes: true, constructs: false, factory: "create", validates: false, copies: /^copy$/ },
  "effect-data": { freezes: false, constructs: true, validates: false, copies: undefined },
  "effect-schema": { freezes: false, constructs: true, factory: "make", validates: true, copies: undefined },
};

const homeOf = (symbol: ts.Symbol | undefined): string | undefined => {
  const declaration = symbol?.declarations?.[0];
  return declaration && packageName(declaration);
};

/** Whether a member comes from a record library's own declarations, and so is none of the user's data. */
export function isLibraryMember(symbol: ts.Symbol): boolean {
  if (!symbol.declarations?.[0]?.getSourceFile().isDeclarationFile) return false;
  return isFromRuntime(symbol) || /^(?:immutable|dataclass|effect)$/.test(homeOf(symbol) ?? "");
}

/** For the libraries whose instances show what they are. */
export function libraryOfInstance(type: ts.Type): Library | undefined {
  return firstOf(intersectionConstituents(type), (part) => {
    const symbol = part.getSymbol();
    if (symbol?.name === "Record") return homeOf(symbol) === "immutable" ? "immutable" : undefined;
    return symbol?.name === "RecordMembers" && isFromRuntime(symbol) ? "runtime" : undefined;
  });
}

export function libraryOfClass(declaration: ts.ClassLikeDeclaration): Library | undefined {
  return declaration.name?.text === "Data" && packageName(declaration) === "dataclass" ? "dataclass" : undefined;
}

/** `Data.Class` and `Data.TaggedClass` are bare constructor types, which a built package's `.d.ts` spells out. */
function isEffectData(signature: ts.Signature): boolean {
  const declaration = signature.declaration;
  if (!declaration || !ts.isConstructorTypeNode(declaration)) return false;
  const inData =
    /\/Data(?:\.d)?\.ts$/.test(declaration.getSourceFile().fileName) && packageName(declaration) === "effect";
  const isCopied = !!declaration.parameters[0]?.type?.getText().startsWith('import("effect/Types")');
  return (inData || isCopied) && declaration.type.getText().startsWith("Readonly<");
}

/** The library whose constructor has this type. Effect's error classes are not records. */
export function libraryOfConstructor(type: ts.Type): Library | undefined {
  const [signature] = type.getConstructSignatures();
  const instance = signature?.getReturnType();
  if (!signature || !instance || (instance.getProperty("stack") && instance.getProperty("message"))) return undefined;
  if (homeOf(type.getProperty("identifier")) === "effect" && type.getProperty("fields")) return "effect-schema";
  return isEffectData(signature) ? "effect-data" : libraryOfInstance(instance);
}

/** `Effect.Service`, `Context.Tag` and the like make no record, and their types are very costly to infer. */
export const isOtherEffectBase = (symbol: ts.Symbol | undefined): boolean =>
  !!symbol && /^(?:Service|Tag|Reference)$|Error$/.test(symbol.name) && /^@?effect\b/.test(homeOf(symbol) ?? "");

/** A declaration that each library's typings are sure to have. A false match costs time and nothing else. */
const MARKERS = new Map<string | undefined, Library>([
  ["RecordMembers", "runtime"],
  ["OrderedSet", "immutable"],
]);

const librariesIn = memo((file: ts.SourceFile): readonly Library[] =>
  file.isDeclarationFile ? typesDeclaredIn(file).flatMap(({ name }) => MARKERS.get(name?.text) ?? []) : [],
);

/** The libraries in the program whose records need no class, and so are in no catalogue. */
export const librariesOf = memo(({ program }: Model): readonly Library[] => [
  ...new Set(program.getSourceFiles().flatMap(librariesIn)),
]);
