import ts from "typescript";
import { instanceMethodsOf } from "../../classes/copy-bodies.js";
import { classlessRecordNamedBy, isInStaticMember } from "../../classes/factories.js";
import { Flow } from "../../classes/flow.js";
import { factoryGuardsOf, type Guard, slipsPast } from "../../classes/guards.js";
import { type Maker, slotType } from "../../classes/maker.js";
import { isPartOfMaking } from "../../classes/making-code.js";
import { GROWING, type Input, memberOf } from "../../classes/values.js";
import { isTheWayIn } from "../../classes/way-in.js";
import { type Argument, isCarried, type Making } from "../../records/makings.js";
import { isRecord } from "../../records/records.js";
import { enclosingFunction, functionOf, isStatic, returnsOf } from "../../syntax/declarations.js";
import { isAccess, isThis, nameOf } from "../../syntax/expressions.js";
import { contains, findAll } from "../../syntax/search.js";
import { classNamedBy, type DataType, dataTypesOf, isA } from "../../types/data-type.js";
import { librariesOf } from "../../types/libraries.js";
import type { Model } from "../../types/model.js";
import { propertyType } from "../../types/types.js";

const ORDERINGS = new Set([
  ts.SyntaxKind.LessThanToken,
  ts.SyntaxKind.LessThanEqualsToken,
  ts.SyntaxKind.GreaterThanToken,
  ts.SyntaxKind.GreaterThanEqualsToken,
]);

/** Whether the only bound that the factory sets is zero, which no sum of valid values can cross. */
function boundsAtZero({ declaration }: Maker): boolean {
  const bounds = (declaration ? findAll(declaration, ts.isBinaryExpression) : []).filter(({ operatorToken }) =>
    ORDERINGS.has(operatorToken.kind),
  );
  const isZero = (node: ts.Expression): boolean => ts.isLiteralExpression(node) && Number.parseFloat(node.text) === 0;
  return bounds.length > 0 && bounds.every(({ left, right }) => isZero(left) || isZero(right));
}

/** A method such as `getValue()`, which only returns something stored. */
function isReader(record: DataType, method: string): boolean {
  const fn = functionOf(instanceMethodsOf(record).get(method));
  return !!fn && returnsOf(fn).every((result) => isAccess(result) && isThis(result.expression));
}

/**
 * Whether the class gives its own constructor a value that it makes up, or derives from instances, which have met the
 * guard. That is the class's own business, unless the derivation may leave the checked range.
 */
function isOwnValue({ maker, intake }: Guard, { node, key }: Argument): boolean {
  const { owner } = maker;
  if (!owner.classes.some((own) => contains(own, node))) return false;
  const whole = new Flow(owner).valueOf(node);
  const { inputs, steps } = key === undefined ? whole : memberOf(whole, key);
  const isFromOutside = ({ root }: Input): boolean =>
    root !== "this" &&
    !!enclosingFunction(root) &&
    !dataTypesOf(owner.model, owner.model.checker.getTypeAtLocation(root)).some((type) => isA(type, owner));
  const staysInRange =
    inputs.length === 0 || steps.every((step) => isReader(owner, step) || (GROWING.has(step) && boundsAtZero(maker)));
  return (!intake.isChecked || staysInRange) && !inputs.some(isFromOutside);
}

/**
 * The guard that a `new` outside the class's static members goes around. `ownValues` and `anyFactory` also admit a value
 * that is the class's own, and a factory that is only a convenience.
 */
export function guardSkippedBy({ call, maker, given }: Making, ownValues = true, anyFactory = true): Guard | undefined {
  const record = maker.owner;
  const { model } = record;
  if (!ts.isNewExpression(call) || !isRecord(record) || isInStaticMember(record, call)) return undefined;
  const skipped = factoryGuardsOf(record).find((guard) => {
    const argument = given.find(({ field }) => field === guard.field);
    if (!argument || isCarried(argument)) return false;
    const whole = model.checker.getTypeAtLocation(argument.node);
    const type = argument.key === undefined ? whole : propertyType(model, whole, argument.key);
    const taken = slotType(guard.maker, guard.intake);
    const couldBeGiven =
      !!type &&
      (!taken ||
        !!guard.maker.signature?.typeParameters ||
        model.checker.isTypeAssignableTo(model.checker.getNonNullableType(type), taken));
    return (
      couldBeGiven && slipsPast(guard, argument.node, argument.key, call) && (ownValues || !isOwnValue(guard, argument))
    );
  });
  return skipped && (anyFactory || isTheWayIn(skipped.maker)) && !isPartOfMaking(record, call) ? skipped : undefined;
}

/** The runtime record that a `new` tries to make. */
export function runtimeRecordMadeBy(model: Model, node: ts.NewExpression): DataType | undefined {
  if (!librariesOf(model).includes("runtime")) return undefined;
  const made = classNamedBy(model, node.expression) ?? classlessRecordNamedBy(model, node.expression);
  return made?.library === "runtime" ? made : undefined;
}

/** A runtime record's own static `of`. */
export function overriddenFactoryOf({ library, classes: [own] }: DataType): ts.PropertyName | undefined {
  return library === "runtime"
    ? own?.members.find((member) => isStatic(member) && nameOf(member.name) === "of")?.name
    : undefined;
}
