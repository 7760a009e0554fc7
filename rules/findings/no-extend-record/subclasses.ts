import ts from "typescript";
import { isExempt, isExtensible, isRecord } from "../../records/records.js";
import { firstOf } from "../../syntax/collections.js";
import {
  annotationOf,
  extendsClause,
  functionOf,
  hasModifier,
  parametersOf,
  propertiesIn,
} from "../../syntax/declarations.js";
import { lastNameOf, unwrap, wrapped } from "../../syntax/expressions.js";
import { NO_CLASS_NAME } from "../../syntax/names/classes.js";
import { findAll } from "../../syntax/search.js";
import {
  classDeclarationOf,
  classNamedBy,
  type DataType,
  dataTypeDeclaredBy,
  dataTypeOf,
  staticTypeOf,
} from "../../types/data-type.js";
import { librariesOf } from "../../types/libraries.js";
import type { Model } from "../../types/model.js";
import { declarationOf, resolveValue } from "../../types/symbols.js";

function finalRecordNamedBy(model: Model, expression: ts.Expression): DataType | undefined {
  const named = classNamedBy(model, expression);
  return named && isRecord(named) && !isExtensible(named) ? named : undefined;
}

/** The finished class that a generic record's function returns, as opposed to a bare `record(...)`. */
function recordReturnedBy(model: Model, expression: ts.Expression): DataType | undefined {
  if (!ts.isCallExpression(unwrap(expression)) || !librariesOf(model).includes("runtime")) return undefined;
  const node = classDeclarationOf(model.checker.getTypeAtLocation(expression).getSymbol());
  const made = node && dataTypeDeclaredBy(model, node);
  return made?.library === "runtime" && isRecord(made) && !isExtensible(made) ? made : undefined;
}

/** The concrete record that a class extends. */
export function recordExtendedBy(model: Model, node: ts.ClassLikeDeclaration): DataType | undefined {
  const base = extendsClause(node)?.expression;
  const record = base && (finalRecordNamedBy(model, base) ?? recordReturnedBy(model, base));
  return record && !isExempt(dataTypeDeclaredBy(model, node)) ? record : undefined;
}

/** A typed id, say: it adds nothing that a copy could lose. A brand that is `declare`d or `never` holds nothing. */
export const isFieldless = (node: ts.ClassLikeDeclaration): boolean =>
  propertiesIn(node).every(
    (property) =>
      hasModifier(property, ts.ModifierFlags.Ambient) || annotationOf(property)?.kind === ts.SyntaxKind.NeverKeyword,
  );

/** The function's class that extends this argument. With no body in sight, whether it returns a subclass. */
function subclassMadeBy(
  model: Model,
  call: ts.CallExpression,
  index: number,
  record: DataType,
): ts.ClassLikeDeclaration | boolean {
  const fn = firstOf(resolveValue(model, call.expression)?.declarations ?? [], functionOf);
  if (fn) {
    const parameter = parametersOf(fn)[index];
    const extendsParameter = (node: ts.ClassLikeDeclaration): boolean => {
      const base = extendsClause(node)?.expression;
      const uses = base
        ? findAll(base, ts.isIdentifier).filter((name) => declarationOf(model, name) === parameter)
        : [];
      // In `extends record("Page", { items: list(item) })` the parameter is a field's spec.
      return uses.some((use) => wrapped(use) === base || !dataTypeDeclaredBy(model, node).library);
    };
    return (parameter && findAll(fn.body, ts.isClassLike).find(extendsParameter)) ?? false;
  }
  const result = model.checker.getTypeAtLocation(call);
  if (!result.isIntersection()) return false;
  return result
    .getConstructSignatures()
    .some(
      (signature) =>
        dataTypeOf(model, signature.getReturnType()) === record ||
        result.types.some((part) => part === staticTypeOf(record)),
    );
}

/** The concrete record that a mixin call extends, the argument that names it, and the mixin's class if it can be seen. */
export function recordMixedInto(
  model: Model,
  call: ts.CallExpression,
): { record: DataType; argument: ts.Expression; subclass: ts.ClassLikeDeclaration | undefined } | undefined {
  return firstOf(call.arguments, (argument) => {
    const node = unwrap(argument);
    const name = lastNameOf(node);
    if (name === undefined || NO_CLASS_NAME.test(name)) return undefined;
    const record = finalRecordNamedBy(model, node);
    const made = record && subclassMadeBy(model, call, call.arguments.indexOf(argument), record);
    return made ? { record, argument, subclass: made === true ? undefined : made } : undefined;
  });
}
