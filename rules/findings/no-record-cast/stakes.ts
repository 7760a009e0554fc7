// Whether plain data would do for a type.

import type ts from "typescript";
import { isMoreThanData } from "../../classes/function-factories.js";
import { partsOf } from "../../records/holders.js";
import { recognitionOf, recordsOf } from "../../records/records.js";
import { signOf } from "../../records/shape.js";
import { type DataType, dataTypesOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { alternativesOf, isObject, MAX_TYPE_DEPTH, MAX_TYPES_VISITED } from "../../types/types.js";

/** `Span | SpanInput` or `Span | string`, or a list of that, says that plain data is expected too. */
export function acceptsPlainData(model: Model, wanted: ts.Type, depth = 0): boolean {
  const members = alternativesOf(model, wanted);
  const item = depth < MAX_TYPE_DEPTH ? members.find(isObject)?.getNumberIndexType() : undefined;
  if (item) return acceptsPlainData(model, item, depth + 1);
  const plain = members.filter((type) => dataTypesOf(model, type).length === 0);
  return plain.length > 0 && plain.length < members.length;
}

/** All that makes it a record is a signature in a package's typings, and it may serve as a mere shape for data. */
export const isGuessedFromTypings = (record: DataType): boolean =>
  !!record.declaration?.getSourceFile().isDeclarationFile &&
  recognitionOf(record) === "shape" &&
  signOf(record)?.kind === "copy";

/** Whether every alternative of the type is a record, or has a part of which that holds. */
export function demandsRecord(model: Model, root: ts.Type): boolean {
  const answers = new Map<ts.Type, boolean>();
  function demands(type: ts.Type, depth: number): boolean {
    const known = answers.get(type);
    if (known !== undefined || depth > MAX_TYPE_DEPTH || answers.size >= MAX_TYPES_VISITED) return known ?? false;
    answers.set(type, false);
    const members = alternativesOf(model, type);
    const answer =
      members.length > 0 &&
      members.every(
        (member) =>
          recordsOf(model, member).some(isMoreThanData) ||
          partsOf(model, member).some((part) => demands(part, depth + 1)),
      );
    answers.set(type, answer);
    return answer;
  }
  return demands(root, 0);
}
