// Which fields hold something that is changed where it lies.

import ts from "typescript";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, functionOf, isHidden, isStatic } from "../../syntax/declarations.js";
import {
  accessedName,
  chainOf,
  hasOperator,
  isAccess,
  isAssignment,
  isThis,
  methodCall,
  referenceText,
  unwrap,
} from "../../syntax/expressions.js";
import { CONTEXT_CLASS } from "../../syntax/names/classes.js";
import { contains, findAll, spellings } from "../../syntax/search.js";
import { writesIn } from "../../syntax/writes.js";
import { actualType } from "../../types/actual-type.js";
import { type Change, isRealChange, type Link, linksOf, possibleChangesIn } from "../../types/changes.js";
import { type DataType, dataTypeOf, membersOf } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { alternativesOf, isClassType, isObject, isUnknown, propertyOf } from "../../types/types.js";
import { type Field, fieldNamed, typeOfField } from "../fields.js";
import { codeAt } from "./running/members.js";

/** Whether a method of another class writes a field of its own `this`, as a vector's `set` does. */
function changesItsReceiver(model: Model, call: ts.CallExpression): boolean {
  const { receiver, name = "" } = methodCall(call) ?? {};
  const held = receiver && dataTypeOf(model, actualType(model, receiver));
  const fn = held && functionOf(codeAt(held, { kind: "method", name }));
  return !!fn && writesIn(fn).some(({ target, node }) => isThis(chainOf(target).root) && !isLazyFill(node));
}

const isLazyFill = (node: ts.Node): boolean => hasOperator(node, ts.SyntaxKind.QuestionQuestionEqualsToken);

function suspectsIn(model: Model, member: ts.ClassElement): Change[] {
  const commands = findAll(member, ts.isExpressionStatement).flatMap(({ expression: node }): Change | [] => {
    const receiver = ts.isCallExpression(node) ? methodCall(node)?.receiver : undefined;
    return receiver ? { node, target: unwrap(receiver), kind: "method" } : [];
  });
  return [...possibleChangesIn(model, member), ...commands];
}

function changesField(dataType: DataType, field: Field, member: ts.ClassElement): boolean {
  const { model } = dataType;
  const isField = (path: Link["path"]): boolean => fieldNamed(dataType, path[field.path.length - 1]) === field;
  // A method that first puts a copy in the field changes only that copy.
  const renewals = writesIn(member).filter(({ target }) => {
    const { root, accesses } = chainOf(target);
    return isThis(root) && accesses.length === field.path.length && isField(accesses.map(accessedName));
  });
  return suspectsIn(model, member).some((change) => {
    const depth = field.path.length + Number(change.kind === "write");
    const isInside = linksOf(model, change).some(
      ({ object, path }) => ts.isExpression(object) && isThis(unwrap(object)) && path.length === depth && isField(path),
    );
    if (!isInside || renewals.some(({ node }) => node.end <= change.node.pos && !isFirstFill(node))) return false;
    return isRealChange(model, change) || (ts.isCallExpression(change.node) && changesItsReceiver(model, change.node));
  });
}

/** `this.list ??= []`, or the same under an `if`, leaves a list that is there as it is. */
function isFirstFill(node: ts.Node): boolean {
  if (!isAssignment(node)) return true;
  const test = ts.findAncestor(node, ts.isIfStatement)?.expression;
  const isTested = !!test && findAll(test, isAccess).some((read) => referenceText(read) === referenceText(node.left));
  return isTested && findAll(node.right, isThis).length === 0;
}

/** An instance that cannot be cloned may be a collaborator, and a context is there to be shared. */
function holdsPart(dataType: DataType, field: Field): boolean {
  const { model } = dataType;
  const isShared = (type: ts.Type): boolean =>
    (isClassType(type) || CONTEXT_CLASS.test((type.aliasSymbol ?? type.getSymbol())?.name ?? "")) &&
    !type.getProperty("clone");
  return alternativesOf(model, typeOfField(dataType, field)).some(
    (type) => isUnknown(type) || (isObject(type) && !isShared(type)),
  );
}

/** A method that changes what the field holds, as opposed to putting something else in the field. */
export function changerOf(dataType: DataType, field: Field): ts.ClassElement | undefined {
  const mentions = (member: ts.ClassElement): boolean =>
    [field.name, field.symbol.name].some((name) => spellings(member, name).length > 0);
  if (!holdsPart(dataType, field)) return undefined;
  return membersOf(dataType).find(
    (member) =>
      !ts.isConstructorDeclaration(member) &&
      !isStatic(member) &&
      !!functionOf(member) &&
      mentions(member) &&
      changesField(dataType, field, member),
  );
}

/** A change, by any code in the program, to what a public field of some instance holds. */
export function changeFromOutside(dataType: DataType, field: Field): ts.Node | undefined {
  const { model, classes } = dataType;
  const { declaration, name } = field;
  if (!declaration || isHidden(declaration) || field.path.length > 1 || !holdsPart(dataType, field)) return undefined;
  const changesIt = (change: Change): boolean => {
    const { kind, target, node } = change;
    const part = kind === "write" && isAccess(target) ? unwrap(target.expression) : target;
    if (!isAccess(part) || accessedName(part) !== name || classes.some((own) => contains(own, node))) return false;
    const isRenewed = writesIn(enclosingFunction(node) ?? node.getSourceFile()).some(
      (write) =>
        write.node.end <= node.pos && referenceText(write.target) === referenceText(part) && !isFirstFill(write.node),
    );
    const property = propertyOf(model, model.checker.getTypeAtLocation(part.expression), name);
    return !isRenewed && !!property?.declarations?.includes(declaration) && isRealChange(model, change);
  };
  const files = model.program.getSourceFiles().filter((file) => !file.isDeclarationFile && file.text.includes(name));
  return firstOf(files, (file) => possibleChangesIn(model, file).find(changesIt)?.node);
}
