// How to read, write and copy a field in the code of a method.

import ts from "typescript";
import { type Field, storageOf, typeOfField } from "../../classes/fields.js";
import { settersOf } from "../../classes/methods/entrances.js";
import type { Method } from "../../classes/methods/roles.js";
import type { SubjectInstance } from "../../classes/methods/subjects.js";
import { functionOf, hasModifier, isHidden, takesInstance } from "../../syntax/declarations.js";
import { nameOf } from "../../syntax/expressions.js";
import { COPYING_CONSTRUCTOR } from "../../syntax/names/language.js";
import { contains } from "../../syntax/search.js";
import { dataTypeOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import {
  builtInName,
  hasFlag,
  isPlainObject,
  isReadonlyProperty,
  mayBeNullish,
  propertyType,
} from "../../types/types.js";
import { type Edit, endWithComments, indentOf, insert, isIdentifierName, startsLine, styleOf } from "../edits.js";
import { fits } from "../fitting.js";

export interface Typed {
  readonly text: string;
  readonly type: ts.Type;
}

function isVisibleAt(declaration: ts.Declaration | undefined, { owner, fn }: Method): boolean {
  if (!declaration || !isHidden(declaration)) return true;
  const home = ts.findAncestor(declaration, ts.isClassLike);
  const isInSubclass = !!owner.declaration && contains(owner.declaration, fn) && takesInstance(fn);
  return (!!home && contains(home, fn)) || (isInSubclass && hasModifier(declaration, ts.ModifierFlags.Protected));
}

/** What the method calls the instance: `this`, or a parameter that is sure to be one. */
export function subjectText({ owner }: Method, { parameter }: SubjectInstance): string | undefined {
  if (!parameter) return "this";
  const type = owner.model.checker.getTypeAtLocation(parameter);
  const isSure =
    !type.isUnion() &&
    (dataTypeOf(owner.model, type) === owner || type === owner.type || hasFlag(type, ts.TypeFlags.Any));
  return isSure ? nameOf(parameter.name) : undefined;
}

export function fieldRead(method: Method, object: string | undefined, field: Field): Typed | undefined {
  const { owner } = method;
  const holder = field.path.length === 2 ? storageOf(owner).bag : field;
  const isStorageVisible = isVisibleAt(holder?.declaration, method);
  const path = isStorageVisible ? field.path : field.publicPath;
  const type = isStorageVisible ? typeOfField(owner, field) : propertyType(owner.model, owner.type, field.name);
  if (object === undefined || !type || !path?.every((key) => isIdentifierName(key.replace("#", "")))) return undefined;
  return { text: [object, ...path].join("."), type };
}

/** A statement, less its semicolon, that puts the value in the field. */
export function fieldWrite(method: Method, object: string, field: Field, value: Typed): string | undefined {
  const { owner } = method;
  const { model } = owner;
  const setter = settersOf(owner).get(field);
  const [parameter] = functionOf(setter)?.parameters ?? [];
  if (setter && parameter && fits(model, value.type, model.checker.getTypeAtLocation(parameter))) {
    const target = `${object}.${nameOf(setter.name) ?? ""}`;
    return ts.isSetAccessor(setter) ? `${target} = ${value.text}` : `${target}(${value.text})`;
  }
  const isWritable =
    field.path.length === 1 &&
    isVisibleAt(field.declaration, method) &&
    !isReadonlyProperty(model, field.owner, field.symbol);
  const isTaken =
    isWritable &&
    isIdentifierName(field.path[0].replace("#", "")) &&
    fits(model, value.type, typeOfField(owner, field), true);
  return isTaken ? `${object}.${field.path[0]} = ${value.text}` : undefined;
}

/** An expression for a copy of the value that has the same type. */
export function copyText(model: Model, { text, type }: Typed): string | undefined {
  const { checker } = model;
  const solid = checker.getNonNullableType(type);
  if (solid.isUnion() || checker.isTupleType(solid)) return undefined;
  const [clone] = propertyType(model, solid, "clone")?.getCallSignatures() ?? [];
  const name = builtInName(model, solid)?.replace(/^Readonly/, "") ?? "";
  let copy: string | undefined;
  if (name === "Array") copy = `[...${text}]`;
  else if (COPYING_CONSTRUCTOR.test(name)) copy = `new ${name}(${text})`;
  else if (name.endsWith("Array") && solid.getProperty("slice")) copy = `${text}.slice()`;
  else if (clone?.parameters.length === 0 && fits(model, clone.getReturnType(), solid)) copy = `${text}.clone()`;
  else if (isPlainObject(model, solid) && solid.getProperties().every(({ flags }) => !(flags & ts.SymbolFlags.Method)))
    copy = `{ ...${text} }`;
  return copy !== undefined && mayBeNullish(type) ? `${text} && ${copy}` : copy;
}

/** Adds statements after one that is in a block. */
export function statementsAfter(last: ts.Statement, statements: readonly string[]): Edit {
  const { newline, semicolon } = styleOf(last.getSourceFile());
  if (!startsLine(last))
    return insert(
      last.end,
      `${last.getLastToken()?.kind === ts.SyntaxKind.SemicolonToken ? "" : ";"} ${statements.join("; ")};`,
    );
  return insert(endWithComments(last), statements.map((text) => newline + indentOf(last) + text + semicolon).join(""));
}
