// What a message tells the user to use, where no edit can be offered.

import { copyMethodsOf } from "../classes/copy-methods.js";
import { factoriesOf, isPublic } from "../classes/factories.js";
import { mainFactoryOf } from "../classes/guards.js";
import { callName } from "../classes/maker.js";
import { rebuildMemberOf } from "../classes/rebuild-method.js";
import type { Pretence } from "../findings/no-record-cast/casts.js";
import type { DataType } from "../types/data-type.js";

function makerAdvice(record: DataType): string {
  const factory = mainFactoryOf(record) ?? factoriesOf(record).findLast(isPublic);
  if (factory) return `\`${callName(factory)}(...)\``;
  return record.classes.length > 0 ? `\`new ${record.name}(...)\`` : "its factory";
}

export function copyAdvice(record: DataType): string {
  const method = copyMethodsOf(record).find(({ isSafe, patches }) => isSafe && patches.length > 0);
  if (method) return `\`${method.name}(...)\``;
  return rebuildMemberOf(record) ? "`copy(...)`" : makerAdvice(record);
}

export function revivalAdvice({ record, origin }: Pretence): string {
  if (record.library !== "runtime") return makerAdvice(record);
  return `\`${record.name}.${origin === "literal" ? "of" : "parse"}(...)\``;
}
