// Signs that a rebuild means to leave a field out, or does not lose it.

import ts from "typescript";
import { type Field, plainName } from "../../classes/fields.js";
import { type Intake, type Maker, parameterAt } from "../../classes/maker.js";
import { codeAt } from "../../classes/methods/running/members.js";
import { hasRead, runOn } from "../../classes/methods/subjects.js";
import { isCarried, type Making, makingsIn, readAt, type Source } from "../../records/makings.js";
import { enclosingFunction, enclosingName, functionOf } from "../../syntax/declarations.js";
import {
  accessedName,
  argumentsOf,
  calleeName,
  conditionAround,
  isAccess,
  isFallback,
  isThis,
  nameOf,
} from "../../syntax/expressions.js";
import { CHANGED_COPY, CLONER, DROPPING, FRESH_VALUE } from "../../syntax/names/methods.js";
import { contains, findAll, spellings } from "../../syntax/search.js";

/** The default beside a mention of a parameter or key: `x = d`, `x ?? d` or `input.x ?? d`. */
function defaultAt({ parent }: ts.Node): ts.Expression | undefined {
  const use = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
  if (isFallback(use)) return use.right;
  return ts.isBindingElement(use) || ts.isParameter(use) ? use.initializer : undefined;
}

export function hasFreshDefault(maker: Maker, field: Field, { index, key }: Intake): boolean {
  const name = key ?? nameOf(parameterAt(maker, index)?.name);
  const mentions = maker.declaration && name !== undefined ? spellings(maker.declaration, name) : [];
  const own =
    field.declaration && ts.isPropertyDeclaration(field.declaration) ? field.declaration.initializer : undefined;
  return [own, ...mentions.map(defaultAt)]
    .flatMap((value) => (value ? findAll(value, ts.isCallOrNewExpression) : []))
    .some((call) => FRESH_VALUE.test(calleeName(call) ?? ""));
}

/** Code that is named for the field, tests the original's field, or sets it aside by destructuring, has thought of it. */
export function isConsidered({ call, maker: { owner } }: Making, field: Field, source: Source): boolean {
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
export function isLeftOutByHabit({ call, maker: { owner } }: Making, field: Field): boolean {
  const [home] = owner.classes;
  const isOperation = (node: ts.Node): boolean =>
    !!home && contains(home, node) && ![CHANGED_COPY, CLONER].some((name) => name.test(enclosingName(node)));
  if (!isOperation(call)) return false;
  const makings = makingsIn(owner.model, call.getSourceFile()).filter(({ maker }) => maker.owner === owner);
  const leftOut = makings.filter((other) => other.missing.includes(field) && isOperation(other.call));
  const passedOn = makings.filter(({ given }) => given.some((one) => one.field === field && isCarried(one)));
  return leftOut.length >= HABIT.leftOut && passedOn.length >= HABIT.passedOn;
}

/** A maker may take a field in two ways, or work it out from another argument that a getter makes of it. */
export function isPassedOtherwise({ call, given, maker: { owner } }: Making, field: Field): boolean {
  if (given.some(({ read }) => read?.field === field)) return false;
  const joinsIt = (access: ts.Expression): boolean => {
    const name = isAccess(access) && isThis(access.expression) ? accessedName(access) : undefined;
    const getter = name === undefined ? undefined : functionOf(codeAt(owner, { kind: "get", name }));
    return !!getter && runOn(owner, getter).subjects.some(({ root }) => hasRead(root, field));
  };
  return argumentsOf(call).some(
    (node) => readAt(owner, node)?.field === field || findAll(node, isAccess).some(joinsIt),
  );
}
