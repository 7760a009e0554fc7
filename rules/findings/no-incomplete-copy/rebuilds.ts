import ts from "typescript";
import { type Field, witherName } from "../../classes/fields.js";
import { Flow } from "../../classes/flow.js";
import { isOptionalSlot } from "../../classes/maker.js";
import { isTransient } from "../../classes/methods/entrances.js";
import { type Argument, type Making, type Read, readAt, type Source } from "../../records/makings.js";
import { firstOf } from "../../syntax/collections.js";
import { enclosingMember, enclosingName, isStatic } from "../../syntax/declarations.js";
import { isExpectation } from "../../syntax/expectations.js";
import { branchesOf, isAccess, isFallback, nameOf, unwrap } from "../../syntax/expressions.js";
import { SWAPS_ON_PURPOSE } from "../../syntax/names/methods.js";
import { findAll } from "../../syntax/search.js";
import { isTestFile } from "../../syntax/tests.js";
import type { DataType } from "../../types/data-type.js";
import { hasFreshDefault, isConsidered, isLeftOutByHabit, isPassedOtherwise } from "./excuses.js";

function readsIn(dataType: DataType, root: ts.Node): Read[] {
  const isReference = (node: ts.Node): node is ts.Expression =>
    isAccess(node) ||
    (ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node));
  return findAll(root, isReference).flatMap((node) => readAt(dataType, node) ?? []);
}

/** Whether the call is in the instance's own `withX`, for an `x` that it gives. */
function isInWither({ maker: { owner }, given, call }: Making): boolean {
  const member = owner.classes[0] && enclosingMember(call, owner.classes[0]);
  const name = member && !isStatic(member) ? nameOf(member.name) : undefined;
  return given.some(({ field }) => name === witherName(field));
}

/** The one instance that a call rebuilds. A call that combines two, or takes little from one, makes a new thing. */
function rebuiltBy(making: Making): Source | undefined {
  const {
    maker: { owner },
    given,
  } = making;
  const isWither = isInWither(making);
  if (!isWither && !given.some(({ spelt, node }) => spelt ?? isFallback(unwrap(node)))) return undefined;
  const reads = given.map(({ node, read }) => (read ? [read] : readsIn(owner, node)));
  const [source, ...others] = new Map(reads.flat().map((read) => [read.source.id, read.source])).values();
  if (others.length > 0) return undefined;
  if (!source) return isWither && given.length === 1 ? { id: "this", expression: undefined } : undefined;
  const isOwn = ({ field }: Argument, index: number): boolean => !!reads[index]?.some((read) => read.field === field);
  const isMoved = ({ field, read }: Argument): boolean =>
    given.some((other) => other.field === read?.field && other.spelt === field);
  const isKept = ({ field, read, node }: Argument): boolean =>
    (read ?? readAt(owner, branchesOf(node)[0] ?? node))?.field === field;
  const taken = given.filter((argument, index) => isOwn(argument, index) || isMoved(argument));
  const isMostlyKept =
    given.some((argument) => isKept(argument) || isMoved(argument)) && taken.length * 2 >= given.length;
  return isMostlyKept || (isWither && source.id === "this") ? source : undefined;
}

/** The optional fields that a rebuild leaves out without a sign that it means to. */
export function droppedBy(making: Making, everyField: boolean): { source: Source; fields: Field[] } | undefined {
  const { maker, missing } = making;
  const optional = [...maker.intakes]
    .filter(
      ([field, intake]) =>
        missing.includes(field) &&
        isOptionalSlot(maker, intake) &&
        !hasFreshDefault(maker, field, intake) &&
        !isTransient(maker.owner, field),
    )
    .map(([field]) => field);
  // A test builds its input from the parts that it cares about.
  const isExcused = (): boolean =>
    isExpectation(making.call) || (!everyField && isTestFile(making.call.getSourceFile(), maker.owner.model.cwd));
  const source = optional.length > 0 && !isExcused() ? rebuiltBy(making) : undefined;
  const isSlip = (field: Field): boolean =>
    !isPassedOtherwise(making, field) && (everyField || !isLeftOutByHabit(making, field));
  const fields = source ? optional.filter((field) => !isConsidered(making, field, source) && isSlip(field)) : [];
  return source && fields.length > 0 ? { source, fields } : undefined;
}

/** Two arguments that each pass the other's field, in a rebuild that also changes something else. */
export function swappedBy(making: Making): readonly [Argument, Argument] | undefined {
  const { given, call, maker } = making;
  const pair = firstOf(given, (one) => {
    const other = given.find(({ field, spelt }) => field === one.spelt && spelt === one.field && field !== spelt);
    const source = other?.read?.source;
    return other && source && source.id === one.read?.source.id ? ([one, other] as const) : undefined;
  });
  if (!pair || (SWAPS_ON_PURPOSE.test(enclosingName(call)) && !isInWither(making))) return undefined;
  // `-this.sign` beside a swap belongs to the same idea. A value from outside does not.
  const isOwnIdea = (node: ts.Expression): boolean => {
    const { inputs } = new Flow(maker.owner).valueOf(node);
    return inputs.length > 0 && inputs.every(({ root }) => root === "this");
  };
  return given.some(({ read, node }) => !read && (isInWither(making) || !isOwnIdea(node))) ? pair : undefined;
}
