import ts from "typescript";
import { classlessRecordNamedBy, isInStaticMember } from "../../classes/factories.js";
import { factoryGuardsOf, type Guard, slipsPast } from "../../classes/guards.js";
import { slotType } from "../../classes/maker.js";
import { isPartOfMaking } from "../../classes/making-code.js";
import { isCarried, type Making } from "../../records/makings.js";
import { isRecord } from "../../records/records.js";
import { isStatic } from "../../syntax/declarations.js";
import { nameOf } from "../../syntax/expressions.js";
import { classNamedBy, type DataType } from "../../types/data-type.js";
import { librariesOf } from "../../types/libraries.js";
import type { Model } from "../../types/model.js";
import { propertyType } from "../../types/types.js";

/** The guard that a `new` outside the class's static members goes around. */
export function guardSkippedBy({ call, maker, given }: Making): Guard | undefined {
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
    return couldBeGiven && slipsPast(guard, argument.node, argument.key, call);
  });
  return skipped && !isPartOfMaking(record, call) ? skipped : undefined;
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
