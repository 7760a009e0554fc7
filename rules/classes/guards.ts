import { isIntrinsicErrorType, unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { enclosingFunction, hasBody, hasModifier, returnsOf } from "../syntax/declarations.js";
import { isNullish } from "../syntax/expressions.js";
import { FACTORY_OF_INPUT, GENERAL_FACTORY, LOADER, MAKING_VERB } from "../syntax/names/makers.js";
import { contains, findAll } from "../syntax/search.js";
import { isInstanceOf } from "../types/actual-type.js";
import { type DataType, dataTypesOf, hasPrototype } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { constantValue } from "../types/symbols.js";
import { alternativesOf, builtInName, hasFlag, isPlainObject, isUnknown } from "../types/types.js";
import { checkedIn } from "./checks.js";
import { constructorOf } from "./constructor.js";
import { factoriesOf, isPublic } from "./factories.js";
import { type Field, typeOfField } from "./fields.js";
import { Flow } from "./flow.js";
import { type Intake, isGuarding, type Maker, slotType } from "./maker.js";
import { changesIn, dependsOn, isIdempotent, isUnchanged, memberOf, merge, ARITHMETIC, type Value } from "./values.js";

/** One field, and the constructor or factory that checks or normalises it. */
export interface Guard {
  readonly field: Field;
  readonly maker: Maker;
  readonly intake: Intake;
}

/** An instance, or a list of them, may fit the plain data that it is made from, and is a conversion all the same. */
function isMadeOfPlainData(model: Model, stored: ts.Type, taken: ts.Type): boolean {
  const itemOf = (type: ts.Type): ts.Type => model.checker.getNonNullableType(type).getNumberIndexType() ?? type;
  const isPlain = alternativesOf(model, itemOf(taken)).every((type) => isPlainObject(model, type));
  return isPlain && dataTypesOf(model, itemOf(stored)).some(hasPrototype);
}

/** The field is an instance and the maker also takes other things, so what it does to them is to make one. */
function isMadeOfOtherForms(model: Model, stored: ts.Type, taken: ts.Type): boolean {
  const { checker } = model;
  const itemOf = (type: ts.Type): ts.Type => (checker.isArrayType(type) && type.getNumberIndexType()) || type;
  const isInstance = (type: ts.Type): boolean =>
    // A type whose import does not resolve may be any class.
    isIntrinsicErrorType(itemOf(type)) ||
    dataTypesOf(model, itemOf(type)).some(hasPrototype) ||
    builtInName(model, itemOf(type)) !== undefined;
  const isOtherForm = (type: ts.Type): boolean =>
    isUnknown(type) ||
    !alternativesOf(model, stored).some(
      (own) => !isIntrinsicErrorType(itemOf(own)) && checker.isTypeAssignableTo(itemOf(type), itemOf(own)),
    );
  return alternativesOf(model, stored).every(isInstance) && alternativesOf(model, taken).some(isOtherForm);
}

/** `fromDegrees(angle)` computes the field from a quantity of its own, whatever the parameter is called. */
const takesOtherQuantity = ({ name }: Maker, { steps }: Intake): boolean =>
  name !== undefined &&
  !GENERAL_FACTORY.test(name) &&
  !isIdempotent(steps) &&
  steps.some((step) => ARITHMETIC.has(step));

/** The guards on the fields that the maker takes as they are stored. One that parses text into a number is none. */
function guardsIn(maker: Maker): Guard[] {
  const { model } = maker.owner;
  const { checker } = model;
  return [...maker.intakes].flatMap(([field, intake]) => {
    if (!isGuarding(intake)) return [];
    const [taken, stored] = [slotType(maker, intake), typeOfField(maker.owner, field)];
    const isGeneric = hasFlag(stored, ts.TypeFlags.Instantiable) || !!maker.signature?.typeParameters;
    const fits = !taken || isGeneric || checker.isTypeAssignableTo(checker.getNonNullableType(stored), taken);
    // Where the field is one of a few constants and the maker takes more, its check only does what the type does.
    const isFinite = unionConstituents(stored).every((member) => hasFlag(member, ts.TypeFlags.Unit));
    const onlyNarrows = isFinite && !!taken && !checker.isTypeAssignableTo(taken, stored);
    const converts = !!taken && !isUnchanged(intake.steps) && isMadeOfPlainData(model, stored, taken);
    if (!fits || onlyNarrows || converts || takesOtherQuantity(maker, intake)) return [];
    if (!taken || isGeneric || !isMadeOfOtherForms(model, stored, taken)) return { field, maker, intake };
    return intake.isChecked ? { field, maker, intake: { ...intake, steps: [] } } : [];
  });
}

/** The class's own factory that says what a valid instance is. */
export const mainFactoryOf = memo((dataType: DataType): Maker | undefined => {
  const { isHidden } = constructorOf(dataType);
  const rank = (factory: Maker): number[] => [
    Number(GENERAL_FACTORY.test(factory.name ?? "")),
    guardsIn(factory).length,
    factory.intakes.size,
    Number(!factory.signature?.getReturnType().isUnion()),
  ];
  const compare = (one: number[], other: number[]): number =>
    one.map((score, index) => (other[index] ?? 0) - score).find((difference) => difference !== 0) ?? 0;
  const [best, ...others] = factoriesOf(dataType)
    .filter((factory) => factory.declaration && isPublic(factory) && factory.intakes.size > 0)
    .filter(({ name = "" }) => !LOADER.test(name))
    // Beside a public constructor, `static square(side)` is a convenience and no rule for every instance.
    .filter(({ name = "" }) => isHidden || GENERAL_FACTORY.test(name) || FACTORY_OF_INPUT.test(name))
    .sort((one, other) => compare(rank(one), rank(other)));
  // `positive(n)` and `negative(n)` each speak for some instances, and neither for all.
  const takesAsStored = (factory: Maker, field: Field): boolean =>
    guardsIn(factory).some((guard) => guard.field === field);
  const isRivalled = !!best && others.some((other) => guardsIn(best).some(({ field }) => takesAsStored(other, field)));
  return isRivalled && !MAKING_VERB.test(best.name ?? "") ? undefined : best;
});

/** What the factory checks or normalises and the constructor does not: what `new` skips. */
export const factoryGuardsOf = memo((dataType: DataType): readonly Guard[] => {
  const factory = mainFactoryOf(dataType);
  const { intakes } = constructorOf(dataType);
  return factory ? guardsIn(factory).filter(({ field }) => !isGuarding(intakes.get(field))) : [];
});

/** What the class's own factory or constructor checks or normalises: what a copy made without either skips. */
export const ownGuardsOf = memo((dataType: DataType): readonly Guard[] => {
  const constructor = constructorOf(dataType);
  return [...factoryGuardsOf(dataType), ...(constructor.declaration ? guardsIn(constructor) : [])];
});

/** A guard that any code can get round with `new`, in a class that could hide its constructor. */
export function guardOpenToNew(dataType: DataType): Guard | undefined {
  const {
    library,
    classes: [own],
  } = dataType;
  // The other libraries call the constructor themselves.
  const canHide =
    own &&
    !hasModifier(own, ts.ModifierFlags.Abstract) &&
    (!library || library === "immutable" || library === "effect-data");
  return canHide && !constructorOf(dataType).isHidden ? factoryGuardsOf(dataType)[0] : undefined;
}

/** "checks", "normalises", or both, for a message. */
export function describeGuard({ intake }: Guard): string {
  const verbs = [intake.isChecked ? ["checks"] : [], changesIn(intake.steps).length > 0 ? ["normalises"] : []];
  return verbs.flat().join(" and ");
}

/** The value with the checks that its function makes on the way to `site`. */
export function treatmentOf(
  dataType: DataType,
  expression: ts.Expression,
  site: ts.Node,
): { value: Value; isChecked: boolean } {
  const { model } = dataType;
  const flow = new Flow(dataType);
  const fn = enclosingFunction(site);
  const result = hasBody(expression)
    ? merge(returnsOf(expression).map((node) => flow.valueOf(node)))
    : flow.valueOf(expression);
  const isSuccess = (node: ts.Expression): boolean =>
    findAll(node, ts.isExpression).some((part) => contains(constantValue(model, part), site)) ||
    (!isNullish(node) && isInstanceOf(dataType, node));
  return { value: result, isChecked: !!fn && dependsOn(result, checkedIn(flow, fn, isSuccess)) };
}

/** Whether a value gets past the guard, as opposed to being checked and normalised where it is given. */
export function evades({ field, intake }: Guard, value: Value, isChecked: boolean): boolean {
  const changes = changesIn(intake.steps);
  // A value that is computed from the stored one, such as a hash, is nothing that the factory could be given.
  if (!isIdempotent(changes) && dependsOn(value, [{ root: "this", key: field.name }])) return false;
  const isUntouched = (key: string): boolean =>
    !!value.parts &&
    memberOf(value, key).inputs.every(({ root }) => root === "this") &&
    !value.parts.some((part) => part.key === key);
  return (
    (intake.isChecked && !isChecked && !intake.checkedKeys?.every(isUntouched)) ||
    changes.some((step) => !step.startsWith(".") && !value.steps.includes(step))
  );
}

/** Whether the value, or its `key`, is one that the guard should have seen and did not. */
export function slipsPast(guard: Guard, node: ts.Expression, key: string | undefined, site: ts.Node): boolean {
  const { owner } = guard.maker;
  const { value, isChecked } = treatmentOf(owner, node, site);
  return evades(guard, key === undefined ? value : memberOf(value, key), isChecked);
}
