import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { typesDeclaredIn } from "../syntax/type-declarations.js";
import { type DataType, dataTypeDeclaredBy, isTaggedType } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { isRecord } from "./records.js";

/** Spares a project with no tag the look at every interface's ancestors. */
const usesRecordTag = memo(({ program, settings: { tags } }: Model): boolean =>
  program.getSourceFiles().some(({ text }) => tags.record !== false && text.includes(`@${tags.record}`)),
);

export function recordsIn(model: Model, file: ts.SourceFile): DataType[] {
  return typesDeclaredIn(file)
    .filter((node) => ts.isClassLike(node) || (usesRecordTag(model) && isTaggedType(model, node)))
    .map((node) => dataTypeDeclaredBy(model, node))
    .filter(isRecord);
}

/** The records in the program's own source, in an order that does not depend on which file is linted first. */
export const sourceRecordsOf = memo((model: Model): readonly DataType[] =>
  model.program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile)
    .sort((one, other) => (one.fileName < other.fileName ? -1 : 1))
    .flatMap((file) => recordsIn(model, file)),
);
