// Where a type says that a value is a record, and the value may be more, less or missing.

import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { constructorIn, enclosingFunction, hasModifier, iteratedBy } from "../../../syntax/declarations.js";
import { accessedName, hasOperator, isAccess, nameOf, referenceText } from "../../../syntax/expressions.js";
import { findAll, spellings } from "../../../syntax/search.js";
import { writesIn } from "../../../syntax/writes.js";
import { classDeclarationOf, type DataType, dataTypeOf, dataTypesOf, isA } from "../../../types/data-type.js";
import { alternativesOf, isObject, mayBeNullish } from "../../../types/types.js";
import { fits } from "../../fitting.js";

/** Whether a value of this type, where it passes for the record, has no more to it than the record has. */
export function isExact(record: DataType, type: ts.Type): boolean {
  const { model } = record;
  // The runtime's copies keep a subclass, and the type of its instances is an intersection of its own making.
  const isRuntime = record.library === "runtime";
  const isOwnPart = (part: ts.Type): boolean =>
    !part.getSymbol()?.declarations?.some((node) => !node.getSourceFile().isDeclarationFile);
  return unionConstituents(type).every((member) => {
    const isVariable = member.isTypeParameter() && !classDeclarationOf(member.getSymbol());
    return alternativesOf(model, member).every((one) => {
      const dataType = dataTypeOf(model, one);
      if (!dataType || !isA(dataType, record)) return !isObject(one) || !fits(model, one, record.type);
      if (one.isIntersection()) return isRuntime && one.types.every(isOwnPart);
      return isRuntime || (dataType === record && !isVariable);
    });
  });
}

/** `load<T>(): T` gives whatever it is asked for, since no argument settles `T`. */
export function makesUpItsType({ typeParameters, parameters }: ts.SignatureDeclaration): boolean {
  return !!typeParameters?.some(({ name }) => parameters.every((one) => spellings(one, name.text).length === 0));
}

/** The compiler does not see that a variable is unset where another function reads it, nor always that a field is. */
function mayBeUnset(declaration: ts.Declaration, use: ts.Node): boolean {
  const isDeclared = ts.isVariableDeclaration(declaration) || ts.isPropertyDeclaration(declaration);
  if (!isDeclared || declaration.initializer || declaration.getSourceFile().isDeclarationFile) return false;
  if (hasModifier(declaration, ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract)) return false;
  if (ts.isVariableDeclaration(declaration))
    return !iteratedBy(declaration) && enclosingFunction(declaration) !== enclosingFunction(use);
  const constructor = constructorIn(declaration.parent);
  const writes = constructor ? writesIn(constructor) : [];
  return !writes.some(({ target }) => isAccess(target) && accessedName(target) === nameOf(declaration.name));
}

function isTestedForClass(use: ts.Expression): boolean {
  const isTest = (node: ts.Node): node is ts.Node =>
    hasOperator(node, ts.SyntaxKind.InstanceOfKeyword) && referenceText(node.left) === referenceText(use);
  return findAll(enclosingFunction(use) ?? use.getSourceFile(), isTest).length > 0;
}

/** Whether a variable or property is a record here only on the word of a type guard, or may not be set yet. */
export function isUnfounded(record: DataType, use: ts.Expression): boolean {
  const { model } = record;
  const { checker } = model;
  const symbol = ts.isShorthandPropertyAssignment(use.parent)
    ? checker.getShorthandAssignmentValueSymbol(use.parent)
    : checker.getSymbolAtLocation(use);
  const holdsRecord = (type: ts.Type): boolean => dataTypesOf(model, type).some((one) => isA(one, record));
  if (!symbol || !holdsRecord(checker.getTypeAtLocation(use))) return false;
  const declared = checker.getTypeOfSymbol(symbol);
  if (!holdsRecord(declared)) return !isTestedForClass(use);
  return !!symbol.valueDeclaration && !mayBeNullish(declared) && mayBeUnset(symbol.valueDeclaration, use);
}
