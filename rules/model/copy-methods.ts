import ts from "typescript";
import { memo } from "../syntax/collections.js";
import {
  capitalise,
  functionOf,
  type FunctionWithBody,
  isAmbient,
  isHidden,
  isStatic,
  parametersOf,
  returnsOf,
} from "../syntax/declarations.js";
import { branchesOf, isAccess, isThis, methodCall, nameOf, unwrap } from "../syntax/expressions.js";
import { checkedIn } from "./checks.js";
import { constructorOf } from "./constructor.js";
import { type DataType, membersOf } from "./data-type.js";
import { makerCalled, yields } from "./factories.js";
import { type Field, fieldsOf, plainName } from "./fields.js";
import { Flow } from "./flow.js";
import { evades, factoryGuardsOf, type Guard, mainFactoryOf, ownGuardsOf } from "./guards.js";
import { knownFunction } from "./known-functions.js";
import { LIBRARIES } from "./libraries.js";
import { type Maker, valueAt } from "./maker.js";
import { constantValue, isFromRuntime } from "./symbols.js";
import {
  CONSTANT,
  DEFAULTED,
  dependsOn,
  fromInput,
  isIdempotent,
  isUnchanged,
  memberOf,
  objectOf,
  type Value,
} from "./values.js";

/** A method that returns a copy of its instance. */
export interface CopyMethod {
  readonly name: string;
  readonly declaration: ts.Declaration | undefined;
  /** Some field of the copy is not the original's. */
  readonly changes: boolean;
  /** It returns the copy itself and skips no guard. */
  readonly isSafe: boolean;
  /** The field that it sets to its one argument, leaving the others as they are. */
  readonly sets: Field | undefined;
  /** The fields that it sets from the keys of its one argument, leaving the others as they are. */
  readonly patches: readonly Field[];
  /** Given `undefined`, it keeps the old value or falls back on a default. */
  readonly ignoresUndefined: boolean;
  /** The fields that its factory would transform again though they are not changed. */
  readonly retransforms: readonly Field[];
}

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
const NONE = { sets: undefined, patches: [], ignoresUndefined: false, retransforms: [] };

export const rebuildMemberOf = (dataType: DataType): ts.ClassElement | undefined =>
  membersOf(dataType).find(({ name }) => !!name && isFromRuntime(rebuildSymbolIn(dataType, name)));

/** The runtime's `rebuild`, if that is the computed name. */
export function rebuildSymbolIn({ model }: DataType, name: ts.PropertyName): ts.Symbol | undefined {
  if (
    !ts.isComputedPropertyName(name) ||
    (isAccess(name.expression) && name.expression.expression.getText() === "Symbol")
  )
    return undefined;
  const symbol = model.checker.getTypeAtLocation(name.expression).getSymbol();
  return symbol?.name === "rebuild" ? symbol : undefined;
}

function instanceMethodsOf(dataType: DataType): Map<string, ts.ClassElement> {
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

/** The maker that `[rebuild]` ends in. */
export const rebuildMakerOf = memo((dataType: DataType): Maker | undefined => {
  const fn = functionOf(rebuildMemberOf(dataType));
  const result = fn && returnsOf(fn).at(-1);
  const call = result && unwrap(result);
  return (
    (call && ts.isCallOrNewExpression(call)
      ? makerCalled(dataType.model, call, (owner) => owner === dataType)
      : undefined) ?? mainFactoryOf(dataType)
  );
});

function copyByMethod(flow: Flow, name: string, call: ts.CallExpression): Copy | undefined {
  const { dataType } = flow;
  const given = flow.argumentsOf(call);
  const own = functionOf(instanceMethodsOf(dataType).get(name));
  if (own) return flow.depth < MAX_DELEGATION ? copiesIn(flow.enter(own, given), own)?.at(-1) : undefined;
  const method = libraryMethod(dataType, name);
  if (!method) return undefined;
  const [first, second = CONSTANT] = given;
  const key = method.sets?.name ?? (name === "set" ? nameOf(call.arguments[0]) : undefined);
  const changes = key === undefined ? first : objectOf([{ key, value: (method.sets ? first : second) ?? CONSTANT }]);
  const isUnderstood = key !== undefined || method.patches.length > 0;
  return {
    values: onTopOfThis(dataType, isUnderstood ? changes : { inputs: [{ root: "this" }], steps: [name] }),
    skips: ownGuardsOf(dataType),
  };
}

function copyMadeBy(flow: Flow, expression: ts.Expression): Copy | undefined {
  const { dataType } = flow;
  const { model } = dataType;
  const node = constantValue(model, expression);
  if (!ts.isCallOrNewExpression(node)) return undefined;
  const [first, second] = node.arguments ?? [];
  if (ts.isNewExpression(node) && /^this\.constructor$/.test(unwrap(node.expression).getText())) {
    return copyByMaker(flow, constructorOf(dataType), flow.argumentsOf(node));
  }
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
  // `Result.ok(new X(...))`
  const isWrapper =
    ts.isCallExpression(node) &&
    /^(?:ok|right|some|succe(?:ed|ss))$/i.test(method?.name ?? nameOf(node.expression) ?? "");
  const wrapped = isWrapper && first ? copyMadeBy(flow, first) : undefined;
  return wrapped && { ...wrapped, isUnfit: true };
}

/** What each `return` makes, if the function returns copies. It may also return `this`, or a refusal. */
function copiesIn(flow: Flow, fn: FunctionWithBody): Copy[] | undefined {
  const results = returnsOf(fn).flatMap(branchesOf);
  const copies = results.flatMap((result) => copyMadeBy(flow, result) ?? []);
  if (copies.length === 0) return undefined;
  const hasOthers = results.filter((result) => !isThis(result)).length > copies.length;
  return hasOthers || copies.length > 1 ? copies.map((copy) => ({ ...copy, isUnfit: true })) : copies;
}

function methodWithBody(
  dataType: DataType,
  name: string,
  declaration: ts.Declaration,
  fn: FunctionWithBody,
): CopyMethod | undefined {
  const flow = new Flow(dataType);
  const copies = copiesIn(flow, fn) ?? [];
  const readsThis = ({ values }: Copy): boolean =>
    [...values.values()].some((value) => dependsOn(value, [{ root: "this" }]));
  const copy = copies.findLast(readsThis) ?? (/^with[A-Z]/.test(name) ? copies.at(-1) : undefined);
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

/** The fields that would come out different from a second pass through the maker. */
export function transformedBy(maker: Maker | undefined, isHarmless = isIdempotent): Field[] {
  if (!maker) return [];
  const constructor = constructorOf(maker.owner);
  return [...maker.intakes]
    .filter(
      ([field, { steps }]) =>
        maker.isOpaque || !isHarmless([...steps, ...(constructor.intakes.get(field)?.steps ?? [])]),
    )
    .map(([field]) => field);
}

/** Where only the signature is seen, the name has to tell. */
function declaredMethod(dataType: DataType, name: string, declaration: ts.ClassElement): CopyMethod | undefined {
  if (!ts.isMethodDeclaration(declaration) || !declaration.type) return undefined;
  const isNamedSo = /^(?:with|copy)(?:$|[A-Z])/.test(name);
  const written = declaration.type.getText();
  if (written === "this" ? !isNamedSo : !written.includes(dataType.name)) return undefined;
  const { checker } = dataType.model;
  const result = checker.getTypeFromTypeNode(declaration.type);
  const isDirect = written === "this" || result === dataType.type || result.getSymbol() === dataType.type.getSymbol();
  if (!isDirect && !(isNamedSo && yields(dataType, result))) return undefined;

  const fields = fieldsOf(dataType);
  const isUnary = declaration.parameters.length === 1;
  return {
    ...NONE,
    name,
    declaration,
    changes: declaration.parameters.length > 0,
    isSafe: isDirect && isAmbient(declaration),
    sets: isUnary ? fields.find((field) => name === `with${capitalise(plainName(field.name))}`) : undefined,
    patches: isUnary && /^(?:with|copy|copyWith)$/.test(name) ? fields : [],
    ignoresUndefined: true,
  };
}

function libraryMethod(dataType: DataType, name: string): CopyMethod | undefined {
  const { library } = dataType;
  if (!library || !LIBRARIES[library].copies?.test(name)) return undefined;
  const fields = fieldsOf(dataType);
  const sets = library === "runtime" ? fields.find((field) => name === `with${capitalise(field.name)}`) : undefined;
  if (library === "runtime" && name.startsWith("with") && !sets) return undefined;
  const patches = name === "copy" || name === "merge" ? fields : [];
  const isSafe = name !== "tryCopy" && ownGuardsOf(dataType).length === 0;
  return {
    ...NONE,
    name,
    declaration: undefined,
    changes: true,
    isSafe,
    sets,
    patches,
    ignoresUndefined: library === "immutable",
  };
}

/** The methods that return a copy, the class's own before its library's. */
export const copyMethodsOf = memo((dataType: DataType): readonly CopyMethod[] => {
  const own = instanceMethodsOf(dataType);
  const written = [...own].flatMap(([name, member]) => {
    const fn = functionOf(member);
    return (fn ? methodWithBody(dataType, name, member, fn) : declaredMethod(dataType, name, member)) ?? [];
  });
  const others = dataType.library ? dataType.type.getProperties().filter(({ name }) => !own.has(name)) : [];
  return [...written, ...others.flatMap(({ name }) => libraryMethod(dataType, name) ?? [])];
});

export const isPublicMethod = ({ declaration }: CopyMethod): boolean => !declaration || !isHidden(declaration);
