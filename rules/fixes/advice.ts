// What a message tells the user to use, where no edit can be offered. It names only what can take the data.

import ts from "typescript";
import { constructorOf } from "../classes/constructor.js";
import { copyMethodsOf, isPublicMethod } from "../classes/copy-methods.js";
import { factoriesOf, isPublic } from "../classes/factories.js";
import { mainFactoryOf } from "../classes/guards.js";
import { callName, type Maker, slotType } from "../classes/maker.js";
import { rebuildMemberOf } from "../classes/rebuild-method.js";
import type { Pretence } from "../findings/no-record-cast/casts.js";
import { hasModifier } from "../syntax/declarations.js";
import { LOADER } from "../syntax/names/makers.js";
import { WHOLE_REVIVER } from "../syntax/names/revivers.js";
import type { DataType } from "../types/data-type.js";
import { alternativesOf, isObject, isUnknown } from "../types/types.js";

const isAbstract = ({ classes: [own] }: DataType): boolean => !!own && hasModifier(own, ts.ModifierFlags.Abstract);

function takesEveryField({ owner, intakes }: Maker): boolean {
  return intakes.size > 0 && [...constructorOf(owner).intakes.keys()].every((field) => intakes.has(field));
}

/** The factory or constructor that any code can hand the fields to. A loader wants them in their stored form. */
function makerOfFields(record: DataType): Maker | undefined {
  const constructor = constructorOf(record);
  const factories = factoriesOf(record).filter((factory) => isPublic(factory) && !LOADER.test(factory.name ?? ""));
  const canConstruct = record.classes.length > 0 && !constructor.isHidden && !isAbstract(record);
  const makers = [mainFactoryOf(record) ?? [], factories.reverse(), canConstruct ? constructor : []].flat();
  return makers.find(takesEveryField);
}

function adviceFor(record: DataType, maker: Maker | undefined): string {
  if (maker) return `\`${callName(maker)}(...)\``;
  if (record.classes.length === 0) return "its factory";
  return isAbstract(record) ? "the subclass's own constructor or factory" : "a factory that takes its fields";
}

export function copyAdvice(record: DataType): string {
  const method = copyMethodsOf(record).find((one) => one.isSafe && one.patches.length > 0 && isPublicMethod(one));
  if (method) return `\`${method.name}(...)\``;
  return rebuildMemberOf(record) ? "`copy(...)`" : adviceFor(record, makerOfFields(record));
}

export function revivalAdvice({ record, origin }: Pretence): string {
  if (record.library === "runtime") return `\`${record.name}.${origin === "literal" ? "of" : "parse"}(...)\``;
  const readsData = (factory: Maker): boolean => {
    const input = factory.signature?.parameters.length === 1 ? slotType(factory, { index: 0 }) : undefined;
    const { name = "" } = factory;
    const takesObject = !!input && (isUnknown(input) || alternativesOf(record.model, input).some(isObject));
    return isPublic(factory) && takesObject && (WHOLE_REVIVER.test(name) || LOADER.test(name));
  };
  const reviver = factoriesOf(record).find(readsData);
  const maker = makerOfFields(record);
  return adviceFor(record, origin === "literal" ? (maker ?? reviver) : (reviver ?? maker));
}
