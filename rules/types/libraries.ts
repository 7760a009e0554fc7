// Which library, if any, makes a type a record.

import { intersectionConstituents, isObjectFlagSet, isObjectType } from "ts-api-utils";
import ts from "typescript";
import { firstOf, memo } from "../syntax/collections.js";
import { typeNameOf } from "../syntax/declarations.js";
import { nameOf } from "../syntax/expressions.js";
import { typesDeclaredIn } from "../syntax/type-declarations.js";
import type { Library, LibraryFacts, RecordTraits } from "./library-facts.js";
import { KNOWN_LIBRARIES } from "./library-table.js";
import type { Model } from "./model.js";
import { isInPackageOf } from "./origins.js";
import { MAX_TYPE_DEPTH } from "./types.js";

const KINDS = KNOWN_LIBRARIES.flatMap((home) =>
  Object.entries(home.records ?? {}).map(([library, traits]) => ({ library: library as Library, traits, home })),
);

export const LIBRARIES = Object.fromEntries(KINDS.map(({ library, traits }) => [library, traits])) as Readonly<
  Record<Library, RecordTraits>
>;

const libraryWhere = (test: (traits: RecordTraits, home: LibraryFacts) => boolean): Library | undefined =>
  KINDS.find(({ traits, home }) => test(traits, home))?.library;

function isFrom(home: LibraryFacts, symbol: ts.Symbol | undefined): boolean {
  const declaration = symbol?.declarations?.[0];
  return !!declaration?.getSourceFile().isDeclarationFile && isInPackageOf(home, declaration);
}

/** Whether a member comes from a record library's own declarations, and so is none of the user's data. */
export const isLibraryMember = (symbol: ts.Symbol): boolean => KINDS.some(({ home }) => isFrom(home, symbol));

/** For the libraries whose instances show what they are. */
export function libraryOfInstance(type: ts.Type): Library | undefined {
  return firstOf(intersectionConstituents(type), (part) => {
    const symbol = part.getSymbol();
    return symbol && libraryWhere(({ instanceType }, home) => instanceType === symbol.name && isFrom(home, symbol));
  });
}

export function libraryOfClass(declaration: ts.ClassLikeDeclaration): Library | undefined {
  const { name } = declaration;
  return name && libraryWhere(({ baseClass }, home) => baseClass === name.text && isInPackageOf(home, declaration));
}

/** A built package's `.d.ts` spells such a base out, so it is also known by the module that its parameter names. */
function isBareBase({ declaration }: ts.Signature, { bareBase }: RecordTraits, home: LibraryFacts): boolean {
  if (!bareBase || !declaration || !ts.isConstructorTypeNode(declaration)) return false;
  const written = declaration.parameters[0]?.type;
  const head = written && ts.isConditionalTypeNode(written) ? written.checkType : written;
  const module = head && ts.isImportTypeNode(head) && ts.isLiteralTypeNode(head.argument) ? head.argument : undefined;
  const isOwn = bareBase.file.test(declaration.getSourceFile().fileName) && isInPackageOf(home, declaration);
  const [result] = ts.isIntersectionTypeNode(declaration.type) ? declaration.type.types : [declaration.type];
  return (isOwn || nameOf(module?.literal) === bareBase.imports) && typeNameOf(result) === "Readonly";
}

/** The library whose constructor has this type. An error class is no record. */
export function libraryOfConstructor(type: ts.Type): Library | undefined {
  const [signature] = type.getConstructSignatures();
  const instance = signature?.getReturnType();
  if (!signature || !instance || (instance.getProperty("stack") && instance.getProperty("message"))) return undefined;
  const hasStatics = ({ statics }: RecordTraits, home: LibraryFacts): boolean =>
    !!statics && isFrom(home, type.getProperty(statics[0])) && statics.every((name) => type.getProperty(name));
  return (
    libraryWhere((traits, home) => hasStatics(traits, home) || isBareBase(signature, traits, home)) ??
    libraryOfInstance(instance)
  );
}

/** Whether it is a library's base for something else than records. */
export const isOtherLibraryBase = (symbol: ts.Symbol | undefined): boolean =>
  !!symbol && KNOWN_LIBRARIES.some((home) => home.otherBases?.test(symbol.name) && isFrom(home, symbol));

const MARKERS = new Map(KINDS.flatMap(({ library, traits: { marker } }) => (marker ? [[marker, library]] : [])));

const librariesIn = memo((file: ts.SourceFile): readonly Library[] =>
  file.isDeclarationFile ? typesDeclaredIn(file).flatMap(({ name }) => MARKERS.get(name?.text ?? "") ?? []) : [],
);

/** The libraries in the program whose records need no class, and so are in no catalogue. */
export const librariesOf = memo(({ program }: Model): readonly Library[] => [
  ...new Set(program.getSourceFiles().flatMap(librariesIn)),
]);

/** The `T` behind a library's `{ [K in keyof T]: ... }`, such as the type that Vue gives a value in a `ref`. */
export function typeMappedBy(kind: LibraryFacts["mapsTo"], type: ts.Type, depth = 0): ts.Type | undefined {
  if (!isObjectType(type) || !isObjectFlagSet(type, ts.ObjectFlags.Mapped) || depth > MAX_TYPE_DEPTH) return undefined;
  if (!KNOWN_LIBRARIES.some((home) => home.mapsTo === kind && isFrom(home, type.getSymbol()))) return undefined;
  // The public API does not show `T`. The checker notes it on the type when it works out the members.
  type.getProperties();
  const { modifiersType: original } = type as { modifiersType?: ts.Type };
  return original && (typeMappedBy(kind, original, depth + 1) ?? original);
}
