import ts from "typescript";
import { constructorOf } from "../classes/constructor.js";
import { copyMethodsOf } from "../classes/copy-methods.js";
import { factoriesOf, isPublic } from "../classes/factories.js";
import { fieldsOf } from "../classes/fields.js";
import { sourceRecordsOf } from "./catalogue.js";
import { isExtensible } from "./records.js";
import { memo } from "../syntax/collections.js";
import { extendsClause, functionOf, hasModifier, isStatic, returnsOf } from "../syntax/declarations.js";
import { calleeName, isComparison, isThis, unwrap } from "../syntax/expressions.js";
import { findAll } from "../syntax/search.js";
import { classNamedBy, type DataType, isA } from "../types/data-type.js";
import { partsOfLiteral } from "../types/spreads.js";
import { constantValue } from "../types/symbols.js";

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

/** `equals(other) { return this === other; }` */
function isEqualOnlyToItself({ type }: DataType): boolean {
  const equals = functionOf(type.getProperty("equals")?.valueDeclaration);
  const results = equals ? returnsOf(equals).map(unwrap) : [];
  return results.length > 0 && results.every((node) => isComparison(node) && [node.left, node.right].some(isThis));
}

/** Whether the class and all its subclasses hide their constructors, and call them only to set static fields. */
function isFixedSet(record: DataType): boolean {
  const { model } = record;
  const family = [...new Set([record, ...sourceRecordsOf(model).filter((other) => isA(other, record))])];
  const made = family.flatMap(({ classes: [own] }) =>
    (own ? findAll(own, ts.isNewExpression) : []).filter(({ expression }) => {
      const named = classNamedBy(model, expression);
      return !!named && isA(named, record);
    }),
  );
  const isConstant = (node: ts.Node): boolean => {
    const member = ts.findAncestor(node, (at) => ts.isFunctionLike(at) || ts.isPropertyDeclaration(at));
    return !!member && ts.isPropertyDeclaration(member) && isStatic(member);
  };
  const isClosed = (member: DataType): boolean =>
    constructorOf(member).isHidden ||
    member.classes.slice(0, 1).some((own) => hasModifier(own, ts.ModifierFlags.Abstract));
  return made.length > 0 && made.every(isConstant) && family.every(isClosed);
}

/** Whether equal instances are the same instance: interned, a singleton, or one of a fixed set of constants. */
export const isInterned = memo((record: DataType): boolean => {
  if (record.library === "runtime") return fieldsOf(record).length === 0 || hasInternOption(record);
  if (record.library) return false;
  if (isEqualOnlyToItself(record) || isFixedSet(record)) return true;
  if (!constructorOf(record).isHidden) return false;
  const looksUp = (node: ts.Node | undefined): boolean =>
    !!node && findAll(node, ts.isCallExpression).some((call) => calleeName(call) === "get");
  const factories = factoriesOf(record).filter(isPublic);
  const cannotBeMade = factories.length === 0 && copyMethodsOf(record).length === 0 && !isExtensible(record);
  return cannotBeMade || factories.some(({ declaration }) => looksUp(declaration));
});
