// Copy methods that have no body to read: a library's, or those in a `.d.ts`.

import ts from "typescript";
import { capitalise, isAmbient } from "../syntax/declarations.js";
import { CHANGED_COPY, PATCHER } from "../syntax/names/methods.js";
import { spellings } from "../syntax/search.js";
import type { DataType } from "../types/data-type.js";
import { LIBRARIES } from "../types/libraries.js";
import { yields } from "./factories.js";
import { type Field, fieldsOf, witherName } from "./fields.js";
import { ownGuardsOf } from "./guards.js";

/** A method that returns a copy of its instance. */
export interface CopyMethod {
  readonly name: string;
  readonly declaration: ts.Declaration | undefined;
  /** Some field of the copy is not the original's. */
  readonly changes: boolean;
  /** It returns the copy itself and skips no guard. */
  readonly isSafe: boolean;
  /** The field that it sets to its one argument, leaving the others as they are. */
  readonly sets: Field | undefined;
  /** The fields that it sets from the keys of its one argument, leaving the others as they are. */
  readonly patches: readonly Field[];
  /** Given `undefined`, it keeps the old value or falls back on a default. */
  readonly ignoresUndefined: boolean;
  /** The fields that its factory would transform again though they are not changed. */
  readonly retransforms: readonly Field[];
}

const NONE = { sets: undefined, patches: [], ignoresUndefined: false, retransforms: [] };

/** Where only the signature is seen, the name has to tell. */
export function declaredMethod(dataType: DataType, name: string, declaration: ts.ClassElement): CopyMethod | undefined {
  if (!ts.isMethodDeclaration(declaration) || !declaration.type) return undefined;
  const isNamedSo = CHANGED_COPY.test(name);
  const isThisType = ts.isThisTypeNode(declaration.type);
  if (isThisType ? !isNamedSo : spellings(declaration.type, dataType.name).length === 0) return undefined;
  const { checker } = dataType.model;
  const result = checker.getTypeFromTypeNode(declaration.type);
  const isDirect = isThisType || result === dataType.type || result.getSymbol() === dataType.type.getSymbol();
  if (!isDirect && !(isNamedSo && yields(dataType, result))) return undefined;

  const fields = fieldsOf(dataType);
  const isUnary = declaration.parameters.length === 1;
  return {
    ...NONE,
    name,
    declaration,
    changes: declaration.parameters.length > 0,
    isSafe: isDirect && isAmbient(declaration),
    sets: isUnary ? fields.find((field) => name === witherName(field)) : undefined,
    patches: isUnary && PATCHER.test(name) ? fields : [],
    ignoresUndefined: true,
  };
}

export function libraryMethod(dataType: DataType, name: string): CopyMethod | undefined {
  const { library } = dataType;
  if (!library || !LIBRARIES[library].copies?.test(name)) return undefined;
  const fields = fieldsOf(dataType);
  const sets = library === "runtime" ? fields.find((field) => name === `with${capitalise(field.name)}`) : undefined;
  if (library === "runtime" && name.startsWith("with") && !sets) return undefined;
  const isGuarded = (field: Field): boolean => ownGuardsOf(dataType).some((guard) => guard.field === field);
  const patches = name === "copy" || name === "merge" ? fields.filter((field) => !isGuarded(field)) : [];
  const isSafe = name !== "tryCopy";
  return {
    ...NONE,
    name,
    declaration: undefined,
    changes: true,
    isSafe,
    sets,
    patches,
    ignoresUndefined: library === "immutable",
  };
}
