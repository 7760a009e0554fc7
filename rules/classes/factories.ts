import ts from "typescript";
import { memo, memoPair } from "../syntax/collections.js";
import {
  enclosingMember,
  functionOf,
  type FunctionWithBody,
  isAmbient,
  isHidden,
  isStatic,
} from "../syntax/declarations.js";
import { type Invocation, methodCall, nameOf, unwrap } from "../syntax/expressions.js";
import { GENERAL_FACTORY } from "../syntax/names/makers.js";
import { findAll } from "../syntax/search.js";
import { actualType, isInstanceOf } from "../types/actual-type.js";
import { classNamedBy, type DataType, dataTypeOf, dataTypesOf, staticTypeOf } from "../types/data-type.js";
import { LIBRARIES, librariesOf } from "../types/libraries.js";
import type { Model } from "../types/model.js";
import { constantValue, isBuiltIn, resolveValue } from "../types/symbols.js";
import { itemTypesOf, onlySignature, propertyType } from "../types/types.js";
import { checkedIn } from "./checks.js";
import { constructorOf } from "./constructor.js";
import { Flow } from "./flow.js";
import { intakesByFlow, intakesByKey, intakesByName, type Maker, valueAt } from "./maker.js";
import { merge } from "./values.js";

/** How many factories deep one that calls another is followed. */
const MAX_DELEGATION = 3;

function signatureOf(dataType: DataType, name: string, statics = staticTypeOf(dataType)): ts.Signature | undefined {
  return onlySignature((statics && propertyType(dataType.model, statics, name))?.getCallSignatures() ?? []);
}

function libraryFactory(dataType: DataType, statics: ts.Type | undefined): Maker | undefined {
  const traits = dataType.library && LIBRARIES[dataType.library];
  if (traits?.factory === undefined) return undefined;
  return {
    owner: dataType,
    name: traits.factory,
    declaration: undefined,
    signature: signatureOf(dataType, traits.factory, statics),
    intakes: intakesByKey(dataType, traits.validates),
    isOpaque: false,
  };
}

const libraryFactoryOf = memo((dataType: DataType) => libraryFactory(dataType, staticTypeOf(dataType)));

/** The record that `const X = record(...)` makes, given `X`. */
export function classlessRecordNamedBy(model: Model, expression: ts.Expression): DataType | undefined {
  const symbol = librariesOf(model).includes("runtime") ? resolveValue(model, expression) : undefined;
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !ts.isVariableDeclaration(declaration) || isBuiltIn(model, symbol)) return undefined;
  const instance = model.checker.getTypeOfSymbol(symbol).getConstructSignatures()[0]?.getReturnType();
  const made = instance && dataTypeOf(model, instance);
  return made?.library === "runtime" && !made.declaration ? made : undefined;
}

function staticMembersOf({ classes: [own] }: DataType): ts.ClassElement[] {
  return (
    own?.members.filter((member) => isStatic(member) && (ts.isMethodDeclaration(member) || functionOf(member))) ?? []
  );
}

/** Whether the type is the class, or something around it such as `Result<X>` or `X | Error`. */
export function yields(dataType: DataType, type: ts.Type): boolean {
  const { model } = dataType;
  return [type, ...itemTypesOf(model, type)].some((part) => dataTypesOf(model, part).includes(dataType));
}

/** Whether a call gives the record itself, and never a `Result`, `null` or an error. */
export function returnsRecord({ owner, signature, name }: Maker): boolean {
  if (name === undefined || libraryFactoryOf(owner)?.name === name) return true;
  const type = signature?.getReturnType();
  return !!type && !type.isUnion() && dataTypeOf(owner.model, type) === owner;
}

/** The constructor or factory of this very class that a call goes to. */
function ownMakerCalled(dataType: DataType, call: Invocation, depth: number): Maker | undefined {
  const method = ts.isCallExpression(call) ? methodCall(call) : undefined;
  const target = ts.isNewExpression(call) ? call.expression : method?.receiver;
  if (!target || classNamedBy(dataType.model, target) !== dataType) return undefined;
  if (!method) return constructorOf(dataType);
  const isSuper = unwrap(target).kind === ts.SyntaxKind.SuperKeyword;
  const member = isSuper ? undefined : staticMembersOf(dataType).findLast(({ name }) => nameOf(name) === method.name);
  if (member) return depth < MAX_DELEGATION ? factoryFrom(dataType, member, depth + 1) : undefined;
  const library = libraryFactoryOf(dataType);
  return library?.name === method.name ? library : undefined;
}

function factoryWithBody(
  dataType: DataType,
  fn: FunctionWithBody,
  name: string,
  depth: number,
): Maker["intakes"] | undefined {
  const { model } = dataType;
  const constructions = findAll(fn.body, ts.isCallOrNewExpression).flatMap((call) => {
    const maker = ownMakerCalled(dataType, call, depth);
    return maker ? { call, maker } : [];
  });
  const flow = new Flow(dataType);
  const usesInput = ({ call }: { call: Invocation }): boolean => merge(flow.argumentsOf(call)).inputs.length > 0;
  const main = constructions.findLast(usesInput) ?? constructions.at(-1);
  if (!main) return undefined;

  const isSuccess = (result: ts.Expression): boolean =>
    findAll(result, ts.isExpression).some((node) => {
      const value = constantValue(model, node);
      return constructions.some(({ call }) => call === value);
    }) || isInstanceOf(dataType, result);
  const checked = checkedIn(flow, fn, isSuccess);
  const given = flow.argumentsOf(main.call);
  // What a constructor does is the constructor's; what another factory does is this one's too.
  const inherits = main.maker.name !== undefined && main.maker.declaration !== undefined;
  const values = new Map(
    [...main.maker.intakes].map(([field, intake]) => {
      const value = valueAt(given, intake);
      if (inherits && intake.isChecked) checked.push(...value.inputs);
      return [field, inherits ? merge([value], ...intake.steps) : value];
    }),
  );
  return intakesByFlow(dataType, fn, values, checked, GENERAL_FACTORY.test(name));
}

const factoriesByDepth = memoPair<DataType, ts.ClassElement, Map<number, Maker | undefined>>(() => new Map());

/** Many calls may lead to one factory, and it is read once for each depth. */
function factoryFrom(dataType: DataType, member: ts.ClassElement, depth: number): Maker | undefined {
  const known = factoriesByDepth(dataType, member);
  if (!known.has(depth)) known.set(depth, readFactory(dataType, member, depth));
  return known.get(depth);
}

function readFactory(dataType: DataType, member: ts.ClassElement, depth: number): Maker | undefined {
  const name = nameOf(member.name);
  if (name === undefined) return undefined;
  const fn = functionOf(member);
  const shared = { owner: dataType, name, declaration: member, isOpaque: !fn };
  if (fn) {
    const intakes = factoryWithBody(dataType, fn, name, depth);
    return intakes && { ...shared, intakes, signature: signatureOf(dataType, name) };
  }
  const declared = isAmbient(member)
    ? dataType.model.checker.getSignatureFromDeclaration(member as ts.MethodDeclaration)
    : undefined;
  if (!declared || !yields(dataType, declared.getReturnType())) return undefined;
  const intakes = intakesByName(dataType, declared, constructorOf(dataType).isHidden);
  return { ...shared, intakes, signature: signatureOf(dataType, name) };
}

/** The static methods that make an instance, the library's own last. */
export const factoriesOf = memo((dataType: DataType): readonly Maker[] => {
  const own = staticMembersOf(dataType).flatMap((member) => factoryFrom(dataType, member, 0) ?? []);
  const library = libraryFactoryOf(dataType);
  return library && !own.some(({ name }) => name === library.name) ? [...own, library] : own;
});

export const isPublic = ({ declaration }: Maker): boolean => !declaration || !isHidden(declaration);

/** The constructor or static factory that a call goes to. A class that is not wanted is not analysed. */
export function makerCalled(model: Model, call: Invocation, isWanted: (owner: DataType) => boolean): Maker | undefined {
  if (ts.isNewExpression(call)) {
    const made = classNamedBy(model, call.expression);
    return made && isWanted(made) ? constructorOf(made) : undefined;
  }
  const method = methodCall(call);
  const owner = method && classNamedBy(model, method.receiver);
  if (owner) return isWanted(owner) ? factoriesOf(owner).findLast(({ name }) => name === method.name) : undefined;
  const classless = method?.name === "of" ? classlessRecordNamedBy(model, method.receiver) : undefined;
  return classless && method && libraryFactory(classless, actualType(model, method.receiver));
}

/** Whether the node is in a static member of the class, which is where its instances are rightly made. */
export function isInStaticMember({ classes: [own] }: DataType, node: ts.Node): boolean {
  const member = own && enclosingMember(node, own);
  return !!member && (isStatic(member) || ts.isClassStaticBlockDeclaration(member));
}
