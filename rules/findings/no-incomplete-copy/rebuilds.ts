import ts from "typescript";
import { type Field, plainName, witherName } from "../../classes/fields.js";
import { Flow } from "../../classes/flow.js";
import { type Intake, isOptionalSlot, type Maker, parameterAt } from "../../classes/maker.js";
import { isTransient } from "../../classes/methods/entrances.js";
import {
  type Argument,
  isCarried,
  type Making,
  makingsIn,
  type Read,
  readAt,
  type Source,
} from "../../records/makings.js";
import { firstOf } from "../../syntax/collections.js";
import { enclosingFunction, enclosingMember, enclosingName, isStatic } from "../../syntax/declarations.js";
import { isExpectation } from "../../syntax/expectations.js";
import {
  argumentsOf,
  branchesOf,
  calleeName,
  conditionAround,
  isAccess,
  isFallback,
  nameOf,
  unwrap,
} from "../../syntax/expressions.js";
import { CHANGED_COPY, CLONER, DROPPING, FRESH_VALUE, SWAPS_ON_PURPOSE } from "../../syntax/names/methods.js";
import { contains, findAll, spellings } from "../../syntax/search.js";
import { isTestFile } from "../../syntax/tests.js";
import type { DataType } from "../../types/data-type.js";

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

/** The default beside a mention of a parameter or key: `x = d`, `x ?? d` or `input.x ?? d`. */
function defaultAt({ parent }: ts.Node): ts.Expression | undefined {
  const use = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
  if (isFallback(use)) return use.right;
  return ts.isBindingElement(use) || ts.isParameter(use) ? use.initializer : undefined;
}

function hasFreshDefault(maker: Maker, field: Field, { index, key }: Intake): boolean {
  const name = key ?? nameOf(parameterAt(maker, index)?.name);
  const mentions = maker.declaration && name !== undefined ? spellings(maker.declaration, name) : [];
  const own =
    field.declaration && ts.isPropertyDeclaration(field.declaration) ? field.declaration.initializer : undefined;
  return [own, ...mentions.map(defaultAt)]
    .flatMap((value) => (value ? findAll(value, ts.isCallOrNewExpression) : []))
    .some((call) => FRESH_VALUE.test(calleeName(call) ?? ""));
}

/** Code that is named for the field, tests the original's field, or sets it aside by destructuring, has thought of it. */
function isConsidered({ call, maker: { owner } }: Making, field: Field, source: Source): boolean {
  const named = DROPPING.exec(enclosingName(call))?.[1]?.toLowerCase();
  const name = plainName(field.name).toLowerCase();
  if (named !== undefined && (named.includes(name) || name.includes(named))) return true;
  const scope = enclosingFunction(call)?.body;
  const mentions = scope ? [field.name, field.symbol.name].flatMap((text) => spellings(scope, text)) : [];
  return mentions.some(({ parent }) => {
    const read = isAccess(parent) && conditionAround(parent) ? readAt(owner, parent) : undefined;
    return ts.isBindingElement(parent) || (read?.field === field && read.source.id === source.id);
  });
}

/** How many of a class's operations must leave a field out, and how many pass it on, for both to look like a choice. */
const HABIT = { leftOut: 3, passedOn: 2 };

/** In a class that often passes the field on, and whose operations other than its copy methods often do not. */
function isLeftOutByHabit({ call, maker: { owner } }: Making, field: Field): boolean {
  const [home] = owner.classes;
  const isOperation = (node: ts.Node): boolean =>
    !!home && contains(home, node) && ![CHANGED_COPY, CLONER].some((name) => name.test(enclosingName(node)));
  if (!isOperation(call)) return false;
  const makings = makingsIn(owner.model, call.getSourceFile()).filter(({ maker }) => maker.owner === owner);
  const leftOut = makings.filter((other) => other.missing.includes(field) && isOperation(other.call));
  const passedOn = makings.filter(({ given }) => given.some((one) => one.field === field && isCarried(one)));
  return leftOut.length >= HABIT.leftOut && passedOn.length >= HABIT.passedOn;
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
  // A maker may take a field in two ways, and then the other is as good.
  const passed = source ? argumentsOf(making.call).flatMap((node) => readAt(maker.owner, node) ?? []) : [];
  const isPassed = (field: Field): boolean =>
    passed.some((read) => read.field === field && !making.given.some((argument) => argument.read?.field === field));
  const isSlip = (field: Field): boolean => !isPassed(field) && (everyField || !isLeftOutByHabit(making, field));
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
