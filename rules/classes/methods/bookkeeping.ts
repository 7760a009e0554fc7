// Fields that are no part of an instance's value.

import ts from "typescript";
import { constructorIn, enclosingFunction } from "../../syntax/declarations.js";
import {
  accessedName,
  argumentsOf,
  calleeName,
  chainOf,
  isAssignment,
  isThis,
  lastNameOf,
  literalText,
  nameOf,
} from "../../syntax/expressions.js";
import { initialValueOf } from "../../syntax/javascript.js";
import { IDENTITY_FIELD } from "../../syntax/names/classes.js";
import {
  BOOKKEEPING_FIELD,
  CHANGE_COUNTER,
  CLONER,
  EQUALITY,
  FRESH_VALUE,
  HOLDER_FIELD,
  LISTENER_FIELD,
  SETTER,
} from "../../syntax/names/methods.js";
import { findAll } from "../../syntax/search.js";
import { type Write, writesIn } from "../../syntax/writes.js";
import { type DataType, dataTypeOf, isA } from "../../types/data-type.js";
import { alternativesOf, builtInName, isCallable, isObject, isUnknown, itemTypesOf } from "../../types/types.js";
import { type Field, plainName, typeOfField } from "../fields.js";
import { constructorInputsOf, isNamed, isTransient, settersOf } from "./entrances.js";

/** A counter or a generator gives each instance its own, as in `id = nextId++` or `at = options.at ?? new Date()`. */
function isFreshEachTime(dataType: DataType, field: Field): boolean {
  const constructors = dataType.classes.flatMap((node) => constructorIn(node) ?? []);
  const values = constructors
    .flatMap((constructor) => [
      ...constructor.parameters,
      ...findAll(constructor, ts.isBindingElement),
      ...writesIn(constructor),
    ])
    .flatMap((place): ts.Node | [] => {
      const [name, value] =
        "target" in place ? [lastNameOf(place.target), place.node] : [nameOf(place.name), place.initializer];
      return value && name !== undefined && isNamed(field, name) ? value : [];
    });
  const own =
    field.declaration && ts.isPropertyDeclaration(field.declaration) ? field.declaration.initializer : undefined;
  const isFresh = (node: ts.Node): boolean =>
    ts.isCallOrNewExpression(node)
      ? argumentsOf(node).length === 0 && FRESH_VALUE.test(calleeName(node) ?? "")
      : isIncrement(node);
  return [...values, ...(own ? [own] : [])].some((value) => findAll(value, ts.isExpression).some(isFresh));
}

const isIncrement = (node: ts.Node): boolean =>
  (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
  node.operator === ts.SyntaxKind.PlusPlusToken;

function holdsCallbacks({ model }: DataType, type: ts.Type): boolean {
  return [...alternativesOf(model, type), ...itemTypesOf(model, type)].some(isCallable);
}

/** The class's writes to the field of `this`. */
export function ownWritesTo(dataType: DataType, field: Field): Write[] {
  return dataType.classes.flatMap(writesIn).filter(({ target }) => {
    const { root, accesses } = chainOf(target);
    return isThis(root) && accesses.map(accessedName).join(".") === field.path.join(".");
  });
}

/** What a getter fills in, or what counts the changes, can be worked out again. */
function isKeptByTheClass(dataType: DataType, field: Field): boolean {
  const isCounter = CHANGE_COUNTER.test(plainName(field.name));
  return ownWritesTo(dataType, field).some(({ node }) => {
    if (isCounter && !isAssignment(node)) return true;
    const fn = enclosingFunction(node);
    return !!fn && ts.isGetAccessor(fn) && !constructorInputsOf(dataType).has(field);
  });
}

const uncapitalise = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);

/** Another instance of the class that is put there later, as `next` is in a list, says where this one stands. */
function isLink(dataType: DataType, field: Field): boolean {
  const { model } = dataType;
  const [type, ...others] = alternativesOf(model, typeOfField(dataType, field));
  const held = type && others.length === 0 ? dataTypeOf(model, type) : undefined;
  return !!held && isA(dataType, held) && !constructorInputsOf(dataType).has(field);
}

/** As by `setCachedWidth`. */
function isSetAsBookkeeping(dataType: DataType, field: Field): boolean {
  const name = SETTER.exec(nameOf(settersOf(dataType).get(field)?.name) ?? "")?.[1] ?? "";
  return BOOKKEEPING_FIELD.test(uncapitalise(name));
}

/** Whether the class or an ancestor puts its own name in the field, which then tells what sort an instance is. */
export function isClassLabel(dataType: DataType, field: Field): boolean {
  const values = [field.declaration, ...ownWritesTo(dataType, field).map(({ target }) => target)].map(initialValueOf);
  const namesItsClass = (value: ts.Expression | undefined): boolean => {
    const home = ts.findAncestor(value, ts.isClassLike);
    return !!value && !!home?.name && literalText(value)?.toLowerCase() === home.name.text.toLowerCase();
  };
  return values.some(namesItsClass) && !constructorInputsOf(dataType).has(field) && !settersOf(dataType).has(field);
}

/** Whether a field is no part of an instance's value: it is tagged so, or is a label, a link, an id, a cache or a listener. */
export function isBookkeeping(dataType: DataType, field: Field): boolean {
  const name = uncapitalise(plainName(field.name));
  if (isTransient(dataType, field) || isClassLabel(dataType, field)) return true;
  if (IDENTITY_FIELD.test(name) || BOOKKEEPING_FIELD.test(name)) return true;
  if (isSetAsBookkeeping(dataType, field) || isLink(dataType, field)) return true;
  if (isFreshEachTime(dataType, field) || isKeptByTheClass(dataType, field)) return true;
  const { model } = dataType;
  if (LISTENER_FIELD.test(name)) return holdsCallbacks(dataType, typeOfField(dataType, field));
  return (
    HOLDER_FIELD.test(name) &&
    alternativesOf(model, typeOfField(dataType, field)).some((type) => isObject(type) || isUnknown(type))
  );
}

/** Whether a field holds something that is told to act: it has methods, and none that copies or compares it. */
export function holdsCollaborator(dataType: DataType, field: Field): boolean {
  const { model } = dataType;
  return alternativesOf(model, typeOfField(dataType, field)).some((type) => {
    if (isCallable(type)) return true;
    if (!isObject(type) || builtInName(model, type) !== undefined) return false;
    const methods = type.getProperties().filter((member) => isCallable(model.checker.getTypeOfSymbol(member)));
    return methods.length > 0 && !methods.some(({ name }) => CLONER.test(name) || EQUALITY.test(name));
  });
}
