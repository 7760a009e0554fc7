import type { DataType } from "../types/data-type.js";
import { recognitionOf } from "./records.js";
import { type Sign, signOf } from "./shape.js";

function describeSign(sign: Sign): string {
  switch (sign.kind) {
    case "equals":
      return "it has `equals`";
    case "factory":
      return `its constructor is hidden behind \`${sign.name}\``;
    case "copy":
      return `\`${sign.name}\` returns a changed copy`;
    case "subclass":
      return `it is all \`readonly\` and its subclass \`${sign.name}\` is one`;
  }
}

/**
 * The sentence that ends a message, with its leading space, where the verdict may come as a surprise: it rests on the
 * class's shape, or on a tag that other tools use too. Otherwise it is empty.
 */
export function whyRecord(record: DataType | undefined): string {
  if (!record) return "";
  const { name, model } = record;
  const { tags } = model.settings;
  const recognition = recognitionOf(record);
  if (recognition === "tag")
    return ` \`${name}\` is a record by the \`@${tags.record}\` tag; \`settings.records.tags\` renames that or turns it off.`;
  const sign = recognition === "shape" ? signOf(record) : undefined;
  const wayOut = tags.mutable === false ? "`settings.records.infer: false`" : `\`@${tags.mutable}\``;
  return sign ? ` \`${name}\` counts as a record because ${describeSign(sign)}; ${wayOut} opts out.` : "";
}
