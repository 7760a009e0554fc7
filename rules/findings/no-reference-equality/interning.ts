import ts from "typescript";
import { constructorOf } from "../../classes/constructor.js";
import { copyMethodsOf } from "../../classes/copy-methods.js";
import { factoriesOf, isPublic } from "../../classes/factories.js";
import { fieldsOf } from "../../classes/fields.js";
import { isExtensible } from "../../records/records.js";
import { memo } from "../../syntax/collections.js";
import { extendsClause } from "../../syntax/declarations.js";
import { calleeName } from "../../syntax/expressions.js";
import { findAll } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import { partsOfLiteral } from "../../types/spreads.js";
import { constantValue } from "../../types/symbols.js";

function hasInternOption({ model, classes }: DataType): boolean {
  const root = classes.at(-1);
  const base = root && extendsClause(root)?.expression;
  const call = base && constantValue(model, base);
  const options = call && ts.isCallExpression(call) && call.arguments[2] && constantValue(model, call.arguments[2]);
  // Through a `.d.ts`, or with no class, the options cannot be seen, and it may be interned.
  if (!call || !ts.isCallExpression(call)) return true;
  if (!options || !ts.isObjectLiteralExpression(options)) return !!options;
  return partsOfLiteral(model, options).some(
    (part) => part.kind === "spread" || (part.key === "intern" && part.value?.kind !== ts.SyntaxKind.FalseKeyword),
  );
}

/** Whether equal instances are the same instance: interned, a singleton, or one of a fixed set of constants. */
export const isInterned = memo((record: DataType): boolean => {
  if (record.library === "runtime") return fieldsOf(record).length === 0 || hasInternOption(record);
  if (!constructorOf(record).isHidden || record.library) return false;
  const looksUp = (node: ts.Node | undefined): boolean =>
    !!node && findAll(node, ts.isCallExpression).some((call) => calleeName(call) === "get");
  const factories = factoriesOf(record).filter(isPublic);
  const isFixedSet = factories.length === 0 && copyMethodsOf(record).length === 0 && !isExtensible(record);
  return isFixedSet || factories.some(({ declaration }) => looksUp(declaration));
});
