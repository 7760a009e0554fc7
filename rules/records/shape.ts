import ts from "typescript";
import { constructorOf } from "../classes/constructor.js";
import { instanceMethodsOf } from "../classes/copy-bodies.js";
import { copyMethodsOf } from "../classes/copy-methods.js";
import type { CopyMethod } from "../classes/copy-signatures.js";
import { factoriesOf, isPublic } from "../classes/factories.js";
import { isWrittenAfterConstruction } from "../classes/field-writes.js";
import { fieldsOf } from "../classes/fields.js";
import type { Maker } from "../classes/maker.js";
import { memo } from "../syntax/collections.js";
import {
  annotationOf,
  functionOf,
  isHidden,
  isInstanceMethod,
  isReadonly,
  isStatic,
  propertiesIn,
  returnsOf,
} from "../syntax/declarations.js";
import {
  accessedName,
  branchesOf,
  calleeName,
  chainOf,
  isAccess,
  isComparison,
  isThis,
  nameOf,
  wrapped,
} from "../syntax/expressions.js";
import { IDENTITY_FIELD, SINGLETON_MEMBER } from "../syntax/names/classes.js";
import { MUTABLE_COLLECTION } from "../syntax/names/language.js";
import { CHANGED_COPY, CLONER } from "../syntax/names/methods.js";
import { findAll, nodesOf, spellings } from "../syntax/search.js";
import { writesIn } from "../syntax/writes.js";
import { className, type DataType, dataTypeDeclaredBy, membersOf, parentOf } from "../types/data-type.js";
import { isDataClass, looksLikeData } from "./data-classes.js";

const isIdName = (name: string | undefined): boolean => IDENTITY_FIELD.test(name ?? "");

const callsSuper = (fn: ts.Node): boolean =>
  findAll(fn, isAccess).some(({ expression }) => expression.kind === ts.SyntaxKind.SuperKeyword);

/** An `equals` that looks at the id alone belongs to an entity. */
function hasValueEquality(dataType: DataType): boolean {
  const equals = membersOf(dataType).find((member) => isInstanceMethod(member) && nameOf(member.name) === "equals");
  const fn = functionOf(equals);
  const reads = fn
    ? findAll(fn, isAccess)
        .filter(({ expression }) => isThis(expression))
        .map(accessedName)
    : [];
  // A stub that throws or answers a constant compares nothing. Nor does `this === other`, but among fixed instances.
  const selves = fn && !callsSuper(fn) ? findAll(fn, isThis) : undefined;
  if (selves?.every((self) => isComparison(wrapped(self).parent)))
    return selves.length > 0 && constructorOf(dataType).isHidden;
  const data = reads.filter((name) => name !== "constructor");
  const isComparator =
    !!equals &&
    ts.isFunctionLike(equals) &&
    equals.parameters.filter(({ questionToken, initializer }) => !questionToken && !initializer).length > 1;
  return !!equals && !isComparator && !(data.length > 0 && data.every(isIdName) && fieldsOf(dataType).length > 1);
}

/** A class that keeps one instance in a static field. */
function isSingleton({ classes: [own], name }: DataType): boolean {
  if (!own) return false;
  if (own.members.some((member) => isStatic(member) && SINGLETON_MEMBER.test(nameOf(member.name) ?? ""))) return true;
  const isOwnClass = (node: ts.Expression): boolean => isThis(node) || nameOf(node) === name;
  return writesIn(own).some(({ target, node }) => {
    const { root, accesses } = chainOf(target);
    return (
      accesses.length === 1 &&
      isOwnClass(root) &&
      findAll(node, ts.isNewExpression).some((made) => isOwnClass(made.expression))
    );
  });
}

/** `clone()`, or `copy()` with nothing to change. That it clones a part makes it no changed copy. */
const isCloner = (member: ts.Declaration | undefined): boolean =>
  !!member && CLONER.test(nameOf(ts.getNameOfDeclaration(member)) ?? "") && functionOf(member)?.parameters.length === 0;

const changingCopiesOf = (dataType: DataType): CopyMethod[] =>
  copyMethodsOf(dataType).filter(({ changes, declaration }) => changes && !isCloner(declaration));

/** A `clone` that copies the class's collections is there so that each copy can be filled on its own. */
function clonesCollections(dataType: DataType): boolean {
  const clone = functionOf(instanceMethodsOf(dataType).get("clone"));
  const isOwn = (node: ts.Expression | undefined): boolean => !!node && isThis(chainOf(node).root);
  const isCopy = (node: ts.Node): boolean => {
    if (ts.isSpreadElement(node)) return ts.isArrayLiteralExpression(node.parent) && isOwn(node.expression);
    if (ts.isNewExpression(node)) {
      const name = calleeName(node) ?? "";
      return MUTABLE_COLLECTION.test(name) && name !== "Array" && isOwn(node.arguments?.[0]);
    }
    return ts.isCallExpression(node) && node.arguments.length === 0 && calleeName(node) === "slice";
  };
  return !!clone && findAll(clone, ts.isExpression).some(isCopy);
}

/** Nothing is `readonly` and code elsewhere sets the fields, or the class can be cloned: a mutable vector, say. */
function isUsedAsMutable(dataType: DataType): boolean {
  const isWithered = (): boolean => changingCopiesOf(dataType).some(({ name }) => CHANGED_COPY.test(name));
  if (clonesCollections(dataType) && !hasValueEquality(dataType) && !isWithered()) return true;
  const properties = dataType.classes.flatMap(propertiesIn);
  if (properties.some(isReadonly) || isWithered()) return false;
  const hasClone = membersOf(dataType).some((member) => nameOf(member.name) === "clone" || isCloner(member));
  const isWritten = (): boolean => fieldsOf(dataType).some((field) => isWrittenAfterConstruction(dataType, field));
  // A hidden constructor speaks for a value, and it takes both to outweigh that.
  return constructorOf(dataType).isHidden ? hasClone && isWritten() : hasClone || isWritten();
}

/** Rules most classes out before any type is asked for. */
function mayShowIntent(dataType: DataType): boolean {
  return membersOf(dataType).some((member) => {
    if (ts.isConstructorDeclaration(member)) return isHidden(member);
    if (!isInstanceMethod(member)) return false;
    if (nameOf(member.name) === "equals" || annotationOf(member)?.kind === ts.SyntaxKind.ThisType) return true;
    return [dataType.name, "constructor", "getPrototypeOf"].some((name) => spellings(member, name).length > 0);
  });
}

/** What shows that a data class is meant as a value. */
export type Sign =
  | { readonly kind: "equals" }
  /** With the name of the factory, of the method, or of the subclass that is a record. */
  | { readonly kind: "factory" | "copy" | "subclass"; readonly name: string };

/** A chain of assertions: most of its methods do something and then return `this`, so that the next can follow. */
function isAssertionChain(dataType: DataType): boolean {
  const methods = [...instanceMethodsOf(dataType).values()].filter((method) => !isHidden(method));
  const links = methods.map(functionOf).filter((fn) => {
    if (!fn || !ts.isBlock(fn.body) || fn.body.statements.length < 2) return false;
    const results = returnsOf(fn).flatMap(branchesOf);
    return results.length > 0 && results.every(isThis);
  });
  const showsData = fieldsOf(dataType).some(({ publicPath }) => publicPath);
  return links.length > Number(showsData) && links.length * 2 >= methods.length;
}

function factorySignOf(dataType: DataType): Sign | undefined {
  const fields = fieldsOf(dataType);
  // With an id, a field to change and no way to copy it, it is an entity whose changes are yet to be written.
  const isEntity =
    fields.length > 1 &&
    fields.some(({ name }) => isIdName(name)) &&
    !dataType.classes.flatMap(propertiesIn).every(isReadonly);
  if (isEntity || !constructorOf(dataType).isHidden || isAssertionChain(dataType)) return undefined;
  const takesData = (factory: Maker): boolean => isPublic(factory) && !!factory.signature?.parameters.length;
  const name = factoriesOf(dataType).find(takesData)?.name;
  return name === undefined ? undefined : { kind: "factory", name };
}

function copySignOf(dataType: DataType): Sign | undefined {
  const [method] = changingCopiesOf(dataType);
  return method && { kind: "copy", name: method.name };
}

const ownSignOf = memo((dataType: DataType): Sign | undefined => {
  if (!dataType.classes.every(looksLikeData) || !mayShowIntent(dataType) || !isDataClass(dataType)) return undefined;
  if (isSingleton(dataType)) return undefined;
  const sign: Sign | undefined = hasValueEquality(dataType)
    ? { kind: "equals" }
    : (factorySignOf(dataType) ?? copySignOf(dataType));
  return sign && !isUsedAsMutable(dataType) ? sign : undefined;
});

/**
 * What makes a class a record by its shape. A wholly `readonly` data class that shows nothing itself is one when a
 * subclass in its own file is: its fields are that record's first fields.
 */
export function signOf(dataType: DataType): Sign | undefined {
  const {
    model,
    classes: [own],
  } = dataType;
  const sign = own && ownSignOf(dataType);
  if (!own || sign) return sign;
  const properties = propertiesIn(own);
  if (properties.length === 0 || !properties.every(isReadonly) || own.getSourceFile().isDeclarationFile)
    return undefined;
  const subclass = nodesOf(own.getSourceFile(), ts.SyntaxKind.ClassDeclaration).find(
    (node) => parentOf(model, node) === own && ownSignOf(dataTypeDeclaredBy(model, node)),
  );
  return subclass && { kind: "subclass", name: className(subclass) };
}
