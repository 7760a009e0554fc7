// Tells the factory that every instance is meant to come from, from one that is a convenience.

import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { accessedName, accessOn, wrapped } from "../syntax/expressions.js";
import { PENDING_TYPE } from "../syntax/names/classes.js";
import { GENERAL_FACTORY, LOADER } from "../syntax/names/makers.js";
import { isTestFile } from "../syntax/tests.js";
import { constructorOf } from "./constructor.js";
import { factoriesOf, isPublic } from "./factories.js";
import { isOptionalSlot, type Maker } from "./maker.js";
import { outsideUsesOf } from "./outside-uses.js";

/** Fewer calls of `new` than this may all be slips. */
const HABIT = 5;

/** It demands something that is no field, so whoever has only the fields cannot call it. */
function takesOtherInput(factory: Maker): boolean {
  const taken = new Set([...factory.intakes.values()].map(({ index }) => index));
  return !!factory.signature?.parameters.some((_, index) => !taken.has(index) && !isOptionalSlot(factory, { index }));
}

/** Its checks come later, so code that needs an instance now cannot call it. */
const isPending = ({ signature }: Maker): boolean =>
  PENDING_TYPE.test(signature?.getReturnType().getSymbol()?.name ?? "");

/** `fromHex` beside `fromBytes` speaks for its own kind of input. */
function isOneOfSeveral({ owner, name = "" }: Maker): boolean {
  const isRival = (other: Maker): boolean =>
    other.name !== name && isPublic(other) && !LOADER.test(other.name ?? "") && !!other.signature?.parameters.length;
  return !GENERAL_FACTORY.test(name) && !constructorOf(owner).isHidden && factoriesOf(owner).some(isRival);
}

/** The product's code makes most of its instances with `new`. */
function isSidelined({ owner, name }: Maker): boolean {
  if (constructorOf(owner).isHidden) return false;
  const uses = outsideUsesOf(owner).filter((use) => !isTestFile(use.getSourceFile(), owner.model.cwd));
  const byNew = uses.map(wrapped).filter((use) => ts.isNewExpression(use.parent) && use.parent.expression === use);
  const byFactory = uses.map(accessOn).filter((access) => access && accessedName(access) === name);
  return byNew.length >= HABIT && byNew.length > byFactory.length;
}

export const isTheWayIn = memo(
  (factory: Maker): boolean =>
    !takesOtherInput(factory) && !isPending(factory) && !isOneOfSeveral(factory) && !isSidelined(factory),
);
