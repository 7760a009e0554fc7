import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { laterWritesOf } from "../classes/field-writes.js";
import type { DeclaredField } from "../findings/no-mutable-fields/declared-fields.js";
import { hasModifier, isHidden } from "../syntax/declarations.js";
import { accessOn, hasOperator, isAccess, unwrap, wrapped } from "../syntax/expressions.js";
import { isJavaScript } from "../syntax/javascript.js";
import { contains } from "../syntax/search.js";
import { type DataType, dataTypeDeclaredBy, staticTypeOf } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { referencesTo } from "../types/symbols.js";
import { hasFlag } from "../types/types.js";
import { type Edit, insert, replace } from "./edits.js";
import { addJsDocTag } from "./jsdoc.js";
import { isSafeReadonly } from "./safety/autofix.js";
import { isWrittenUnderAnotherName } from "./safety/renamed-writes.js";

const KEYWORD_TYPES =
  ts.TypeFlags.String |
  ts.TypeFlags.Number |
  ts.TypeFlags.BigInt |
  ts.TypeFlags.BooleanLiteral |
  ts.TypeFlags.Null |
  ts.TypeFlags.Undefined;

/** `readonly count = 0` has the type `0`, so the type that it had must be written. `undefined` if it cannot be. */
function keepWidened({ checker }: Model, declaration: ts.Declaration, symbol: ts.Symbol): Edit[] | undefined {
  if (!ts.isPropertyDeclaration(declaration) || declaration.type || !declaration.initializer) return [];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  const initial = checker.getTypeAtLocation(declaration.initializer);
  if (
    checker.isTypeAssignableTo(type, initial) ||
    !unionConstituents(initial).some((member) => hasFlag(member, ts.TypeFlags.Literal))
  )
    return [];
  const value = unwrap(declaration.initializer);
  const whole = checker.getTypeOfSymbol(symbol);
  const isKeywords = unionConstituents(whole).every((member) => hasFlag(member, KEYWORD_TYPES));
  const enumName =
    ts.isPropertyAccessExpression(value) && checker.getTypeAtLocation(value.expression).getSymbol() === type.getSymbol()
      ? value.expression
      : undefined;
  const text = isKeywords ? checker.typeToString(declaration.questionToken ? type : whole) : enumName?.getText();
  return text === undefined ? undefined : [insert((declaration.questionToken ?? declaration.name).end, `: ${text}`)];
}

function readonlyEdits({ record: { model }, property, declaration }: DeclaredField): Edit[] | undefined {
  const isModifiable =
    ts.isPropertyDeclaration(declaration) || ts.isPropertySignature(declaration) || ts.isParameter(declaration);
  if (!isModifiable || hasModifier(declaration, ts.ModifierFlags.Accessor | ts.ModifierFlags.Readonly))
    return undefined;
  // Merged declarations must agree on their modifiers.
  if (new Set(property.symbol.declarations).size > 1) return undefined;
  const annotation = keepWidened(model, declaration, property.symbol);
  return annotation && [insert(declaration.name.getStart(), "readonly "), ...annotation];
}

/** `@readonly`, with the type that a literal initializer had, which the tag would narrow. */
function readonlyTagEdits({ record: { model }, property, declaration }: DeclaredField): Edit[] | undefined {
  const { checker } = model;
  const holder = isAccess(declaration) ? ts.findAncestor(declaration, ts.isExpressionStatement) : declaration;
  // In `this.a = this.b = 0`, a comment cannot speak of `b`.
  if (holder?.pos !== declaration.pos || !(ts.isPropertyDeclaration(holder) || ts.isExpressionStatement(holder)))
    return undefined;
  const annotation = ts.getJSDocType(declaration) ? [] : keepWidened(model, declaration, property.symbol);
  if (!annotation) return undefined;
  const type =
    annotation.length > 0 ? ` @type {${checker.typeToString(checker.getTypeOfSymbol(property.symbol))}}` : "";
  return [addJsDocTag(holder, `@readonly${type}`)];
}

/** `readonly` for a field that nothing in the program writes. */
export function addReadonly(field: DeclaredField): { edits: Edit[]; isAutomatic: boolean } | undefined {
  const { record, property, declaration } = field;
  if (laterWritesOf(record.model, declaration).length > 0) return undefined;
  if (!isHidden(declaration) && isWrittenUnderAnotherName(record.model, declaration, property.symbol.name))
    return undefined;
  const edits = isJavaScript(declaration) ? readonlyTagEdits(field) : readonlyEdits(field);
  return edits && { edits, isAutomatic: isSafeReadonly(field, edits.length > 1) };
}

/** `private`, where the file uses the class from outside only for its static members, its type and `instanceof`. */
export function makePrivate({ model }: DataType, constructor: ts.ConstructorDeclaration): Edit[] | undefined {
  const owner = constructor.parent;
  if (!owner.name || !ts.isClassDeclaration(owner)) return undefined;
  const needsConstructor = (use: ts.Identifier): boolean => {
    const { parent } = wrapped(use);
    if (ts.isNewExpression(parent) && parent.expression === wrapped(use)) return !contains(owner, use);
    const isType = ts.isTypeReferenceNode(parent) || ts.isQualifiedName(parent);
    const isExported = ts.isExportSpecifier(parent) || ts.isExportAssignment(parent);
    return !(
      isType ||
      isExported ||
      (isAccess(parent) && accessOn(use)) ||
      hasOperator(parent, ts.SyntaxKind.InstanceOfKeyword)
    );
  };
  // An inherited static method with `this: new () => T` needs a public constructor too.
  const hasGenericStatics = (staticTypeOf(dataTypeDeclaredBy(model, owner))?.getProperties() ?? []).some((member) =>
    model.checker
      .getTypeOfSymbol(member)
      .getCallSignatures()
      .some(({ thisParameter }) => thisParameter),
  );
  if (hasGenericStatics || referencesTo(model, owner.name).some(needsConstructor)) return undefined;
  if (isJavaScript(constructor))
    return ts.getJSDocPublicTag(constructor) ? undefined : [addJsDocTag(constructor, "@private")];
  return owner.members.filter(ts.isConstructorDeclaration).map((overload) => {
    const written = overload.modifiers?.find(({ kind }) => kind === ts.SyntaxKind.PublicKeyword);
    return written ? replace(written, "private") : insert(overload.getStart(), "private ");
  });
}
