// What `Object.freeze` protects in an instance, whatever the types allow.

import ts from "typescript";
import { firstOf, memo } from "../syntax/collections.js";
import { constructorIn, enclosingName, functionOf, hasModifier, parametersOf } from "../syntax/declarations.js";
import { calleeName, callTaking, isAssignment, referenceText, unwrap, wrapped } from "../syntax/expressions.js";
import { DEEP_FREEZER } from "../syntax/names/makers.js";
import { findAll, findOwn, spellings } from "../syntax/search.js";
import { classNamedBy, type DataType } from "../types/data-type.js";
import { knownFunction } from "../types/known-functions.js";
import { LIBRARIES } from "../types/libraries.js";
import type { Model } from "../types/model.js";
import { constantValue, declarationOf, referencesTo, resolveValue } from "../types/symbols.js";
import { constructorOf } from "./constructor.js";
import { type Property, storageOf } from "./fields.js";
import { FROZEN } from "./values.js";

/** `shallow` stops writes to the object's own properties and elements; `deep` to all that it holds too. */
export type Freezing = "shallow" | "deep";

/** What a call does to its first argument. A helper that freezes its parameter and calls itself goes deep. */
function freezingBy(model: Model, call: ts.CallExpression): Freezing | undefined {
  if (knownFunction(model, call) === "Object.freeze") return "shallow";
  const name = calleeName(call) ?? "";
  const fn = firstOf(resolveValue(model, call.expression)?.declarations ?? [], functionOf);
  if (!fn) return DEEP_FREEZER.test(name) ? "deep" : undefined;
  const [parameter] = parametersOf(fn);
  const freezesParameter = findOwn(fn.body, ts.isCallExpression).some((inner) => {
    const [first] = inner.arguments;
    return (
      !!first && knownFunction(model, inner) === "Object.freeze" && declarationOf(model, unwrap(first)) === parameter
    );
  });
  if (!parameter || !freezesParameter) return undefined;
  return spellings(fn.body, enclosingName(fn.body)).length > 0 ? "deep" : "shallow";
}

function freezingOfValue(model: Model, value: ts.Expression | undefined): Freezing | undefined {
  const node = value && constantValue(model, value);
  return node && ts.isCallExpression(node) ? freezingBy(model, node) : undefined;
}

/** The statements that every construction runs: those of each constructor that are under no condition. */
const stepsOfConstruction = memo(({ classes }: DataType): readonly ts.Expression[] =>
  classes
    .flatMap((node) => constructorIn(node)?.body?.statements ?? [])
    .flatMap((node) => (ts.isExpressionStatement(node) || ts.isReturnStatement(node) ? (node.expression ?? []) : []))
    .map(unwrap),
);

/** What the constructors do to `this` or `this.name`. */
function freezingOfReference(dataType: DataType, reference: string): Freezing | undefined {
  return firstOf(stepsOfConstruction(dataType), (node) => {
    if (isAssignment(node))
      return referenceText(node.left) === reference ? freezingOfValue(dataType.model, node.right) : undefined;
    const first = ts.isCallExpression(node) ? node.arguments[0] : undefined;
    return first && referenceText(first) === reference ? freezingOfValue(dataType.model, node) : undefined;
  });
}

/** Whether each instance is frozen: by its constructor, or by all the code that can call a private one. */
export const freezingOfInstance = memo((dataType: DataType): Freezing | undefined => {
  const {
    model,
    library,
    classes: [own],
  } = dataType;
  const byConstructor = freezingOfReference(dataType, "this");
  if (byConstructor) return byConstructor;
  if (library && LIBRARIES[library].freezes) return "shallow";
  const constructor = own && constructorIn(own);
  if (!constructor || !hasModifier(constructor, ts.ModifierFlags.Private)) return undefined;
  const freezings = findAll(own, ts.isNewExpression)
    .filter(({ expression }) => classNamedBy(model, expression) === dataType)
    .map((made) => {
      const { parent } = wrapped(made);
      const uses: ts.Expression[] =
        ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name) ? referencesTo(model, parent.name) : [made];
      return firstOf(uses, (use) => freezingOfValue(model, callTaking(use)));
    });
  return freezings.includes(undefined) ? undefined : (freezings.find((one) => one === "shallow") ?? freezings[0]);
});

/** Freezing an instance does nothing to its `#private` fields. */
const isOrdinary = ({ declaration }: Property): boolean =>
  !declaration || !ts.isPropertyDeclaration(declaration) || !ts.isPrivateIdentifier(declaration.name);

/** How the value of one of the instance's own properties is frozen. */
function freezingOfStored(dataType: DataType, property: Property): Freezing | undefined {
  const {
    declaration,
    path: [name],
  } = property;
  if (freezingOfInstance(dataType) === "deep" && isOrdinary(property)) return "deep";
  const initializer = declaration && ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined;
  const stored = constructorOf(dataType).stored.get(name);
  return (
    freezingOfReference(dataType, `this.${name}`) ??
    (stored ? undefined : freezingOfValue(dataType.model, initializer)) ??
    (stored?.steps.includes(FROZEN) ? "shallow" : undefined)
  );
}

/** Whether an assignment to the property would throw. */
export function isFrozenProperty(dataType: DataType, property: Property): boolean {
  if (dataType.library && LIBRARIES[dataType.library].freezes) return true;
  const { bag } = storageOf(dataType);
  if (bag && property.path.length === 2) return !!freezingOfStored(dataType, bag);
  return !!freezingOfInstance(dataType) && isOrdinary(property);
}

/** How what the property holds is frozen. */
export function freezingOfContents(dataType: DataType, property: Property): Freezing | undefined {
  const { bag } = storageOf(dataType);
  if (!bag || property.path.length === 1) return freezingOfStored(dataType, property);
  return freezingOfStored(dataType, bag) === "deep" ? "deep" : undefined;
}
