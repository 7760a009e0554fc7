// Reads a method's body to tell whether it returns a copy, and what that copy changes.

import ts from "typescript";
import { functionOf, type FunctionWithBody, isStatic, parametersOf, returnsOf } from "../syntax/declarations.js";
import {
  argumentsOf,
  branchesOf,
  calleeName,
  isComparison,
  isThis,
  methodCall,
  nameOf,
  unwrap,
} from "../syntax/expressions.js";
import { WITHER } from "../syntax/names/methods.js";
import { successIn } from "../syntax/results.js";
import { type DataType, membersOf } from "../types/data-type.js";
import { knownFunction } from "../types/known-functions.js";
import { constantValue } from "../types/symbols.js";
import { checkedIn } from "./checks.js";
import { constructorOf, transformedBy } from "./constructor.js";
import { type CopyMethod, libraryMethod } from "./copy-signatures.js";
import { makerCalled } from "./factories.js";
import { type Field, fieldsOf } from "./fields.js";
import { Flow } from "./flow.js";
import { evades, factoryGuardsOf, type Guard, ownGuardsOf } from "./guards.js";
import { type Maker, valueAt } from "./maker.js";
import { rebuildMakerOf } from "./rebuild-method.js";
import {
  CONSTANT,
  DEFAULTED,
  DEFAULTED_IF_FALSY,
  dependsOn,
  fromInput,
  isIdempotent,
  isUnchanged,
  memberOf,
  objectOf,
  type Value,
} from "./values.js";

/** What one `return` makes. */
interface Copy {
  readonly values: ReadonlyMap<Field, Value>;
  /** The guards that it goes around. */
  readonly skips: readonly Guard[];
  readonly maker?: Maker;
  /** It is wrapped in a `Result`, or is no true instance. */
  readonly isUnfit?: boolean;
}

const MAX_DELEGATION = 3;

export function instanceMethodsOf(dataType: DataType): Map<string, ts.ClassElement> {
  const methods = new Map<string, ts.ClassElement>();
  for (const member of membersOf(dataType)) {
    const name = nameOf(member.name);
    const isMethod = ts.isMethodDeclaration(member) || (ts.isPropertyDeclaration(member) && functionOf(member));
    if (name === undefined || !isMethod || isStatic(member)) continue;
    // The implementation follows its overloads, and an ancestor's method is overridden.
    if ((methods.get(name)?.parent ?? member.parent) === member.parent) methods.set(name, member);
  }
  return methods;
}

const fromObject = (dataType: DataType, object: Value): Map<Field, Value> =>
  new Map(fieldsOf(dataType).map((field) => [field, memberOf(object, field.name)]));

const onTopOfThis = (dataType: DataType, changes: Value = CONSTANT): Map<Field, Value> =>
  fromObject(dataType, objectOf([{ value: fromInput("this") }, { value: changes }]));

function copyByMaker(flow: Flow, maker: Maker, given: readonly Value[]): Copy {
  const { dataType } = flow;
  const values = new Map<Field, Value>([...constructorOf(dataType).intakes.keys()].map((field) => [field, CONSTANT]));
  for (const [field, intake] of maker.intakes) values.set(field, valueAt(given, intake));
  const isWeaker = (guard: Guard): boolean => {
    const own = maker.name === undefined ? undefined : maker.intakes.get(guard.field);
    return !own || evades(guard, { inputs: [], steps: own.steps }, own.isChecked);
  };
  return { values, maker, skips: factoryGuardsOf(dataType).filter(isWeaker) };
}

function copyByMethod(flow: Flow, name: string, call: ts.CallExpression): Copy | undefined {
  const { dataType } = flow;
  const given = flow.argumentsOf(call);
  const own = functionOf(instanceMethodsOf(dataType).get(name));
  const inner = own && flow.depth < MAX_DELEGATION ? flow.follow(call, own) : undefined;
  if (own) return inner && copiesIn(inner, own)?.at(-1);
  const method = libraryMethod(dataType, name);
  if (!method) return undefined;
  const [first, second = CONSTANT] = given;
  const key = method.sets?.name ?? (name === "set" ? nameOf(call.arguments[0]) : undefined);
  const changes = key === undefined ? first : objectOf([{ key, value: (method.sets ? first : second) ?? CONSTANT }]);
  const isUnderstood = key !== undefined || name === "copy" || name === "merge";
  return {
    values: onTopOfThis(dataType, isUnderstood ? changes : { inputs: [{ root: "this" }], steps: [name] }),
    skips: ownGuardsOf(dataType),
  };
}

function copyMadeBy(flow: Flow, expression: ts.Expression): Copy | undefined {
  const { dataType } = flow;
  const { model } = dataType;
  const node = constantValue(model, expression);
  const success = successIn(node);
  const wrapped = success && copyMadeBy(flow, success);
  if (wrapped) return { ...wrapped, isUnfit: true };
  if (!ts.isCallOrNewExpression(node)) return undefined;
  const [first, second] = argumentsOf(node);
  const method = ts.isCallExpression(node) ? methodCall(node) : undefined;
  if (method && ts.isCallExpression(node)) {
    const receiver = unwrap(method.receiver);
    if (isThis(receiver)) return copyByMethod(flow, method.name, node);
    // In `this.withA(a).withB(b)` the last step is read as if it were on `this`, which only says that it is a copy.
    const earlier = ts.isCallExpression(receiver) ? copyMadeBy(flow, receiver) : undefined;
    const last = earlier && copyByMethod(flow, method.name, node);
    if (last) return { ...last, isUnfit: true };
  }
  const maker = makerCalled(model, node, (owner) => owner === dataType);
  if (maker?.owner === dataType) return copyByMaker(flow, maker, flow.argumentsOf(node));

  const known = knownFunction(model, node);
  if (known === "copy" && first && isThis(unwrap(first))) {
    return {
      values: onTopOfThis(dataType, second && flow.valueOf(second)),
      skips: [],
      maker: rebuildMakerOf(dataType),
    };
  }
  const blank = known === "Object.assign" && first ? constantValue(model, first) : undefined;
  if (blank && ts.isCallExpression(blank) && knownFunction(model, blank) === "Object.create") {
    const source = objectOf(
      flow
        .argumentsOf(node)
        .slice(1)
        .map((value) => ({ value })),
    );
    const isUnfit = constructorOf(dataType).doesWork || fieldsOf(dataType).some(({ isBehindGetter }) => isBehindGetter);
    return { values: fromObject(dataType, source), skips: ownGuardsOf(dataType), isUnfit };
  }
  return undefined;
}

/** `if (next === this.value) return this;` skips a copy that would be equal. Any other test may refuse a change. */
function isShortcut(result: ts.Expression): boolean {
  const choice = ts.findAncestor(result, (node) => ts.isIfStatement(node) || ts.isConditionalExpression(node));
  const test = choice && unwrap(ts.isIfStatement(choice) ? choice.expression : choice.condition);
  return (
    !!test && (isComparison(test) || (ts.isCallExpression(test) && ["equals", "is"].includes(calleeName(test) ?? "")))
  );
}

/** What each `return` makes, if the function returns copies. It may also return `this`, or a refusal. */
function copiesIn(flow: Flow, fn: FunctionWithBody): Copy[] | undefined {
  const results = returnsOf(fn).flatMap(branchesOf);
  const copies = results.flatMap((result) => copyMadeBy(flow, result) ?? []);
  if (copies.length === 0) return undefined;
  const hasOthers = results.filter((result) => !(isThis(result) && isShortcut(result))).length > copies.length;
  return hasOthers || copies.length > 1 ? copies.map((copy) => ({ ...copy, isUnfit: true })) : copies;
}

export function methodWithBody(
  dataType: DataType,
  name: string,
  declaration: ts.Declaration,
  fn: FunctionWithBody,
): CopyMethod | undefined {
  const flow = new Flow(dataType);
  const copies = copiesIn(flow, fn) ?? [];
  const readsThis = ({ values }: Copy): boolean =>
    [...values.values()].some((value) => dependsOn(value, [{ root: "this" }]));
  const copy = copies.findLast(readsThis) ?? (WITHER.test(name) ? copies.at(-1) : undefined);
  if (!copy) return undefined;

  const [parameter, ...moreParameters] = parametersOf(fn);
  const isKept = ({ root, key }: Value["inputs"][number], field: Field): boolean =>
    root === "this" && key === field.name;
  const changed = [...copy.values].filter(
    ([field, { inputs, steps }]) =>
      inputs.length !== 1 || !isUnchanged(steps) || !inputs.every((input) => isKept(input, field)),
  );
  const isGiven = (field: Field, { inputs, steps }: Value, key: string | undefined): boolean =>
    moreParameters.length === 0 &&
    isIdempotent(steps) &&
    !steps.includes(DEFAULTED_IF_FALSY) &&
    inputs.some((input) => input.root === parameter && input.key === key) &&
    inputs.every(
      (input) => (input.root === parameter && input.key === key) || (key !== undefined && isKept(input, field)),
    );
  const isPatch = changed.every(([field, value]) => isGiven(field, value, field.name) && value.inputs.length === 2);
  const [only] = changed.length === 1 ? changed : [];

  const checked = copy.skips.length > 0 ? checkedIn(flow, fn) : [];
  const isEvaded = (guard: Guard): boolean =>
    changed.some(([field, value]) => field === guard.field && evades(guard, value, dependsOn(value, checked)));
  return {
    name,
    declaration,
    changes: changed.length > 0,
    isSafe: !copy.isUnfit && !copy.skips.some(isEvaded),
    sets: only && isGiven(only[0], only[1], undefined) ? only[0] : undefined,
    patches: isPatch ? changed.map(([field]) => field) : [],
    ignoresUndefined: changed.some(([, { steps }]) => steps.includes(DEFAULTED)),
    retransforms: transformedBy(copy.maker),
  };
}
