import ts from "typescript";
import { runsInConstruction } from "../classes/construction-writes.js";
import { fieldNamed, fieldsOf, typeOfField } from "../classes/fields.js";
import { memo } from "../syntax/collections.js";
import {
  annotationOf,
  constructorIn,
  enclosingMember,
  functionOf,
  isAmbient,
  isAsyncFunction,
  isHidden,
  isInstanceMethod,
  isReadonly,
  isStatic,
  propertiesIn,
  type PropertyNode,
  returnsOf,
  typeNameOf,
} from "../syntax/declarations.js";
import { calleeName, isThis, methodCall, nameOf, unwrap } from "../syntax/expressions.js";
import { initialValueOf } from "../syntax/javascript.js";
import { CONTEXT_CLASS, OTHER_ROLE, PASSIVE_ROLE, PENDING_TYPE, PRODUCING_METHOD } from "../syntax/names/classes.js";
import { DATA_TYPE, MUTABLE_COLLECTION } from "../syntax/names/language.js";
import { PURE_VOID } from "../syntax/names/makers.js";
import { CHANGED_COPY } from "../syntax/names/methods.js";
import { findAll } from "../syntax/search.js";
import { actualType } from "../types/actual-type.js";
import { isRealChange, linksOf, possibleChangesIn } from "../types/changes.js";
import { className, type DataType, dataTypeOf } from "../types/data-type.js";
import { isLibraryMember } from "../types/libraries.js";
import type { Model } from "../types/model.js";
import { hasTag } from "../types/tags.js";
import { alternativesOf, builtInName, hasFlag, isCallable, typeArgumentsOf } from "../types/types.js";

function isAsync(member: ts.ClassElement): boolean {
  const fn = functionOf(member) ?? (ts.isMethodDeclaration(member) ? member : undefined);
  return !!fn && (isAsyncFunction(fn) || PENDING_TYPE.test(typeNameOf(fn.type) ?? ""));
}

/** A public method that returns nothing is there for its effect. */
function isCommand(member: ts.ClassElement): boolean {
  if (!isInstanceMethod(member) || isHidden(member) || PURE_VOID.test(nameOf(member.name) ?? "")) return false;
  const fn = functionOf(member);
  // One that only calls others does what they do. One that drops a copy was meant to change a record.
  const ownCalls = (fn && ts.isBlock(fn.body) ? fn.body.statements : []).map((node) => {
    const call = ts.isExpressionStatement(node) ? node.expression : undefined;
    const method = call && ts.isCallExpression(call) ? methodCall(call) : undefined;
    return method && isThis(method.receiver) ? method.name : "";
  });
  if (ownCalls.some((name) => CHANGED_COPY.test(name)) || (ownCalls.length > 0 && !ownCalls.includes(""))) return false;
  const declared = (fn ?? (member as ts.MethodDeclaration)).type;
  if (declared) return declared.kind === ts.SyntaxKind.VoidKeyword;
  return !!fn && !fn.asteriskToken && returnsOf(fn).length === 0 && findAll(fn, ts.isThrowStatement).length === 0;
}

const isDecorated = (node: ts.Node): boolean => ts.canHaveDecorators(node) && !!ts.getDecorators(node);

/** A context that is handed down a walk shares its lists with its copies, to gather what the walk finds. */
function isCollectingContext(node: ts.ClassLikeDeclaration): boolean {
  const isCollection = (property: PropertyNode): boolean => {
    const type = annotationOf(property);
    const initializer = ts.isParameter(property) ? property.initializer : initialValueOf(property);
    if (type) return ts.isArrayTypeNode(type) || MUTABLE_COLLECTION.test(typeNameOf(type) ?? "");
    if (!initializer || ts.isArrayLiteralExpression(initializer)) return initializer?.elements.length === 0;
    return ts.isNewExpression(initializer) && MUTABLE_COLLECTION.test(calleeName(initializer) ?? "");
  };
  return CONTEXT_CLASS.test(className(node)) && propertiesIn(node).some(isCollection);
}

/** What can be told from one class declaration's syntax alone. */
export const looksLikeData = memo((node: ts.ClassLikeDeclaration): boolean => {
  if (OTHER_ROLE.test(className(node)) || isCollectingContext(node)) return false;
  const parts = [node, ...node.members, ...(constructorIn(node)?.parameters ?? [])];
  if (parts.some(isDecorated)) return false;
  if (isAmbient(node) && !propertiesIn(node).every((property) => isHidden(property) || isReadonly(property)))
    return false;
  return !node.members.some(
    (member) =>
      ts.isSetAccessor(member) ||
      isAsync(member) ||
      isCommand(member) ||
      (isInstanceMethod(member) && PRODUCING_METHOD.test(nameOf(member.name) ?? "")),
  );
});

/** Whether the class's own code changes an instance, or what one holds, once it is made. */
function changesInstances(dataType: DataType, node: ts.ClassLikeDeclaration): boolean {
  const { model } = dataType;
  const exempt = dataType.classes.flatMap(propertiesIn).filter((property) => hasTag(model, property, "mutable"));
  return possibleChangesIn(model, node).some((change) => {
    const member = enclosingMember(change.node, node);
    const isOnInstance = linksOf(model, change).some(({ object, path: [key, ...deeper] }) => {
      if (!member || !ts.isExpression(object) || exempt.some(({ name }) => nameOf(name) === key)) return false;
      if (isThis(unwrap(object)))
        return !isStatic(member) && !(ts.isConstructorDeclaration(member) && runsInConstruction(model, change.node));
      const isField = deeper.length === 0 && !!fieldNamed(dataType, key);
      return isField && dataTypeOf(model, actualType(model, object)) === dataType;
    });
    return isOnInstance && isRealChange(model, change);
  });
}

/** A function, a promise or an object that is there to be told to do things. */
function isCollaborator(model: Model, type: ts.Type, depth = 0): boolean {
  return alternativesOf(model, type).some((member) => {
    if (!hasFlag(member, ts.TypeFlags.Object)) return false;
    if (isCallable(member) || member.getConstructSignatures().length > 0) return true;
    const builtIn = builtInName(model, member);
    if (builtIn !== undefined) {
      const holds = (inner: ts.Type): boolean => depth < 2 && isCollaborator(model, inner, depth + 1);
      return !DATA_TYPE.test(builtIn) || typeArgumentsOf(model, member).some(holds);
    }
    if (OTHER_ROLE.test(member.getSymbol()?.name.replace(PASSIVE_ROLE, "") ?? "")) return true;
    return member.getProperties().some((property) => {
      const declaration = property.valueDeclaration;
      if (!declaration || isLibraryMember(property) || PURE_VOID.test(property.name)) return false;
      if (ts.isClassElement(declaration)) return isInstanceMethod(declaration) && isAsync(declaration);
      const fn = ts.isPropertySignature(declaration) ? declaration.type : declaration;
      const result = fn && ts.isFunctionLike(fn) ? fn.type : undefined;
      return result?.kind === ts.SyntaxKind.VoidKeyword || typeNameOf(result) === "Promise";
    });
  });
}

/** A class that holds data and leaves it alone. It need not be a record: nothing may show that it is meant as one. */
export const isDataClass = memo((dataType: DataType): boolean => {
  const { model, classes } = dataType;
  if (classes.length === 0 || dataType.hasOpaqueBase || !classes.every(looksLikeData)) return false;
  if (classes.some((node) => hasTag(model, node, "mutable") || changesInstances(dataType, node))) return false;
  const fields = fieldsOf(dataType);
  return fields.length > 0 && !fields.some((field) => isCollaborator(model, typeOfField(dataType, field)));
});
