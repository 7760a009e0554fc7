// Edits that make a writer and its reviver agree.

import ts from "typescript";
import { type Field, typeOfField } from "../../classes/fields.js";
import { originsOf } from "../../classes/methods/running/terms.js";
import type { Reviving, Writing } from "../../classes/methods/serialising.js";
import { valueOfField } from "../../classes/methods/subjects.js";
import type { Mismatch } from "../../findings/no-incomplete-json.js";
import { parametersOf } from "../../syntax/declarations.js";
import { contains } from "../../syntax/search.js";
import type { Model } from "../../types/model.js";
import { alternativesOf, hasFlag, isUnknown, propertyType } from "../../types/types.js";
import { appendAfter } from "../completion.js";
import { type Edit, isIdentifierName, propertyText } from "../edits.js";
import { fits } from "../fitting.js";
import { readInstead } from "./copy-edits.js";
import { fieldRead, type Typed } from "./field-text.js";
import { fillFields } from "./filling.js";

/** Whether JSON gives the value back as it was. */
const survivesJson = (model: Model, type: ts.Type): boolean =>
  alternativesOf(model, type).every((member) => {
    const item = model.checker.isArrayType(member) ? (member.getNumberIndexType() ?? member) : member;
    return alternativesOf(model, item).every((part) =>
      hasFlag(part, ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike),
    );
  });

function keyRead({ method: { owner, fn } }: Reviving, key: string): Typed | undefined {
  const [parameter] = parametersOf(fn);
  if (!parameter || !ts.isIdentifier(parameter.name) || !isIdentifierName(key)) return undefined;
  const whole = owner.model.checker.getTypeAtLocation(parameter);
  const type = hasFlag(whole, ts.TypeFlags.Any)
    ? whole
    : whole.isUnion()
      ? undefined
      : propertyType(owner.model, whole, key);
  return type && { text: `${parameter.name.text}.${key}`, type };
}

function writeKey({ method, output }: Writing, field: Field, key: string): Edit[] | undefined {
  const { model } = method.owner;
  const literal = output.madeBy;
  if (!literal || !ts.isObjectLiteralExpression(literal) || !contains(method.fn, literal)) return undefined;
  const read = fieldRead(method, "this", field);
  const wanted =
    model.checker.getContextualType(literal) ?? (method.fn.type && model.checker.getTypeFromTypeNode(method.fn.type));
  const hasRoom =
    !wanted ||
    isUnknown(wanted) ||
    fits(model, read?.type, propertyType(model, wanted, key) ?? wanted.getStringIndexType(), true);
  const last = literal.properties.at(-1);
  return read && last && hasRoom
    ? [appendAfter(last, [propertyText(literal.getSourceFile(), key, read.text)])]
    : undefined;
}

export function mendMismatch({ kind, writing, reviving, field, key }: Mismatch): Edit[] | undefined {
  const { owner, fn } = writing.method;
  const { model } = owner;
  if (!survivesJson(model, typeOfField(owner, field))) return undefined;
  if (kind === "unread")
    return fillFields(reviving.method, reviving.run, reviving.instance, new Map([[field, keyRead(reviving, key)]]));
  if (kind === "unwritten" || kind === "leftOut")
    return writing.ignored.includes(field) ? writeKey(writing, field, key) : undefined;
  const isWritten = kind === "writtenAmiss";
  const value = isWritten
    ? writing.output.slots.get(key)
    : valueOfField(reviving.run.machine, reviving.instance, field);
  const node = value && originsOf(value).find(({ isSame }) => isSame)?.node;
  const ownKey = [...writing.keys].find(([, fields]) => fields.includes(field))?.[0];
  const right = isWritten ? fieldRead(writing.method, "this", field) : keyRead(reviving, ownKey ?? "");
  return node && contains(isWritten ? fn : reviving.method.fn, node) ? readInstead(model, node, right) : undefined;
}
