import ts from "typescript";
import { constructorOf, transformedBy } from "../../classes/constructor.js";
import { isInStaticMember, returnsRecord } from "../../classes/factories.js";
import { type Field, fieldsOf } from "../../classes/fields.js";
import { factoryGuardsOf, mainFactoryOf } from "../../classes/guards.js";
import { callName, isOptionalSlot, type Maker, parameterAt, type Slot, slotType } from "../../classes/maker.js";
import { isPartOfMaking } from "../../classes/making-code.js";
import { isUnchanged } from "../../classes/values.js";
import type { Making } from "../../records/makings.js";
import { groupBy } from "../../syntax/collections.js";
import { hasModifier } from "../../syntax/declarations.js";
import { argumentsOf, isThis, unwrap } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import { isOptional, objectAmong, parameterType, propertyType } from "../../types/types.js";
import { accessText, propertyText } from "../edits.js";
import { hasEffects, isRepeatable, isStable } from "../evaluation.js";
import { fits } from "../fitting.js";
import { type Reference, referTo } from "../imports.js";
import { type Comment, hasComments, type Item, listText } from "../lists.js";
import type { CopyPlan, Entry } from "./copy-plan.js";
import { type Call, commentsIn, isTall, untouchedAmong } from "./helper-call.js";
import type { Operand } from "./remedy-call.js";

/** One argument of the new call, or one property of an argument. */
export interface Filled extends Item, Slot {
  readonly node?: ts.Expression;
  /** Where it has no node, the keys by which it is read from the source. */
  readonly path?: readonly string[];
  readonly type: ts.Type;
  readonly isUnchanged: boolean;
}

/** The way to make the record at a place: its guarding factory, or else its constructor if that can be reached. */
export function sanctionedMaker(record: DataType, at: ts.Node): Maker | undefined {
  const constructor = constructorOf(record);
  const [own] = record.classes;
  const isReachable = !constructor.isHidden || (!!own && contains(own, at));
  const canConstruct =
    own && isReachable && !hasModifier(own, ts.ModifierFlags.Abstract) && constructor.intakes.size > 0;
  const maker = canConstruct && factoryGuardsOf(record).length === 0 ? constructor : mainFactoryOf(record);
  const isInside =
    !!maker?.declaration &&
    (contains(maker.declaration, at) || (!isInStaticMember(record, at) && isPartOfMaking(record, at)));
  const needed = record.library === "dataclass" ? fieldsOf(record) : [...constructor.intakes.keys()];
  const takesAll = needed.every((field) => maker?.intakes.has(field));
  return takesAll && !isInside ? maker : undefined;
}

export function calleeOf({ owner, name }: Maker, at: ts.Node): Reference | undefined {
  const named = referTo(owner.model, owner.type.getSymbol(), at);
  return named && { ...named, text: name === undefined ? `new ${named.text}` : `${named.text}.${name}` };
}

/**
 * Whether the maker takes these values and needs no more. A generic one is trusted only where each type parameter is
 * the very type of an unchanged field, since then it is inferred as it was.
 */
export function accepts(maker: Maker, filled: readonly Filled[]): boolean {
  const { model } = maker.owner;
  const { signature } = maker;
  if (!signature) return false;
  const generics: readonly ts.Type[] = signature.typeParameters ?? [];
  const isPinned = (value: Filled): boolean =>
    value.isUnchanged && generics.some((type) => type === slotType(maker, value));
  if (!generics.every((type) => filled.some((value) => isPinned(value) && slotType(maker, value) === type)))
    return false;
  if (
    !filled.every(
      (value) => isPinned(value) || fits(model, value.type, slotType(maker, value), value.key !== undefined),
    )
  )
    return false;

  const last = Math.max(...filled.map(({ index }) => index));
  return signature.parameters.every((_, index) => {
    const here = filled.filter((value) => value.index === index);
    if (here.length === 0)
      return index > last && (isOptionalSlot(maker, { index }) || !!parameterAt(maker, index)?.dotDotDotToken);
    const object = here.every(({ key }) => key !== undefined) ? slotType(maker, { index }) : undefined;
    const wanted = object ? objectAmong(model, object).getProperties() : [];
    return wanted.every((property) => isOptional(property) || here.some(({ key }) => key === property.name));
  });
}

/** The arguments in the order of the parameters, those that go in one object in the order that they came in. */
function inCallOrder(filled: readonly Filled[]): Filled[][] {
  return [...groupBy(filled, ({ index }) => index)].sort(([one], [other]) => one - other).map(([, values]) => values);
}

export function argumentsText(
  site: ts.Node,
  filled: readonly Filled[],
  comments: readonly Comment[],
  tall: boolean,
): string {
  const asProperty = ({ key = "", text, node }: Filled): Item => ({
    node,
    text: propertyText(site.getSourceFile(), key, text),
  });
  const groups = inCallOrder(filled);
  const [only] = groups;
  if (groups.length === 1 && only?.[0]?.key !== undefined)
    return `(${listText(site, "{}", only.map(asProperty), comments, tall)})`;
  const items = groups.flatMap((values): Item[] =>
    values[0]?.key === undefined ? values : [{ text: listText(site, "{}", values.map(asProperty), [], false) }],
  );
  return listText(site, "()", items, comments, tall);
}

/** A read of an unchanged field from the source. */
export function readOf(
  record: DataType,
  source: ts.Expression,
  field: Field,
): Pick<Filled, "text" | "type" | "path"> | undefined {
  const { model } = record;
  const home = field.declaration && ts.findAncestor(field.declaration, ts.isClassLike);
  const isInside = !!home && contains(home, source) && isThis(unwrap(source));
  const path = field.publicPath ?? (isInside && field.path.length === 1 ? field.path : undefined);
  const type = field.publicPath
    ? field.publicPath.reduce<ts.Type | undefined>(
        (owner, key) => owner && propertyType(model, owner, key),
        model.checker.getTypeAtLocation(source),
      )
    : model.checker.getTypeOfSymbol(field.symbol);
  return path && type && { text: accessText(source, path), type, path };
}

function fill(plan: CopyPlan, maker: Maker): Filled[] | undefined {
  const { record, source, changes, kept } = plan;
  const written = [...changes, ...kept].sort((one, other) => one.node.pos - other.node.pos);
  const intakes = [...maker.intakes];
  const fromEntries = written.flatMap((entry: Entry): Filled | [] => {
    const slot = intakes.find(([field]) => field.name === entry.name)?.[1];
    return slot ? { ...entry, index: slot.index, key: slot.key, isUnchanged: kept.includes(entry) } : [];
  });
  const rest = source ? intakes.filter(([field]) => !written.some(({ name }) => name === field.name)) : [];
  const fromSource = rest.flatMap(([field, { index, key }]): Filled | [] => {
    const read = source && readOf(record, source, field);
    return read ? { ...read, index, key, isUnchanged: true } : [];
  });
  const isComplete = fromEntries.length === written.length && fromSource.length === rest.length;
  return isComplete && (!source || isRepeatable(record.model, source)) ? [...fromSource, ...fromEntries] : undefined;
}

function resultOf(maker: Maker, like: ts.Node): ts.Type | undefined {
  const { model, type } = maker.owner;
  if (!maker.signature?.typeParameters) return maker.name === undefined ? type : maker.signature?.getReturnType();
  return returnsRecord(maker) ? model.checker.getTypeAtLocation(like) : undefined;
}

function callOf(
  plan: CopyPlan,
  maker: Maker,
  list: string,
  operands: readonly Operand[],
  isFaithful: boolean,
): Call | undefined {
  const callee = calleeOf(maker, plan.site);
  const result = resultOf(maker, ts.isNewExpression(plan.site) ? plan.site : (plan.source ?? plan.site));
  if (!callee || !result) return undefined;
  return {
    text: callee.text + list,
    label: `${callName(maker)}(...)`,
    result,
    imports: callee.edits,
    runs: { target: { kind: "maker", maker }, operands },
    // A new import runs a module that may not have run, or not so early.
    isFaithful: isFaithful && callee.edits.length === 0,
    retransformed: untouchedAmong(plan, transformedBy(maker, isUnchanged)),
  };
}

function operandsOf(filled: readonly Filled[]): Operand[] {
  const operandOf = ({ node, path = [] }: Filled): Operand => (node ? { node } : { path });
  return inCallOrder(filled).map((values) =>
    values[0] && values[0].key === undefined
      ? operandOf(values[0])
      : { entries: values.map((value) => [value.key ?? "", operandOf(value)]) },
  );
}

/** The factory or constructor, called with every field. */
export function makerCallFor(plan: CopyPlan): Call | undefined {
  const { record, site, source, changes, kept } = plan;
  const { model } = record;
  const maker = plan.alternatives.length === 0 ? sanctionedMaker(record, site) : undefined;
  const filled = maker && fill(plan, maker);
  if (!maker || !filled || !accepts(maker, filled)) return undefined;
  const isGrouped = inCallOrder(filled).length > 1 && filled.some(({ key }) => key !== undefined);
  const comments = commentsIn(
    plan,
    [...changes, ...kept].map(({ node }) => node),
  );
  if (!comments || (isGrouped && comments.length > 0)) return undefined;

  const written = inCallOrder(filled)
    .flat()
    .flatMap(({ node }) => (node && !isStable(model, node) ? node : []));
  const isInOrder = written.every((node, index) => node.pos >= (written[index - 1]?.pos ?? 0));
  const readsSource = !!source && filled.some(({ node }) => !node);
  const isFaithful =
    !written.some((node) => hasEffects(model, node)) || (isInOrder && (!readsSource || isStable(model, source)));
  return callOf(plan, maker, argumentsText(site, filled, comments, isTall(plan)), operandsOf(filled), isFaithful);
}

/** Effect's classes keep their fields as own properties, so their constructor takes the spread as it stands. */
export function wrappedSpreadFor(plan: CopyPlan): Call | undefined {
  const { record, site, source } = plan;
  const maker = sanctionedMaker(record, site);
  if (
    !record.library?.startsWith("effect") ||
    !maker?.signature ||
    !source ||
    !ts.isObjectLiteralExpression(site) ||
    plan.alternatives.length > 0
  )
    return undefined;
  const isByName = fieldsOf(record).every((field) => maker.intakes.get(field)?.key === field.name);
  const knowsAll = plan.changes.every(
    ({ name }) => name === undefined || fieldsOf(record).some((field) => field.name === name),
  );
  const isTaken = fits(
    record.model,
    record.model.checker.getTypeAtLocation(site),
    parameterType(record.model, maker.signature, 0),
  );
  return isByName && knowsAll && isTaken
    ? callOf(plan, maker, `(${site.getText()})`, [{ node: site }], true)
    : undefined;
}

/** Where the factory takes what the constructor takes, only the callee need change. */
export function swappedCalleeFor({ call, maker: constructor }: Making, changes: readonly Entry[]): Call | undefined {
  const record = constructor.owner;
  const factory = sanctionedMaker(record, call);
  const given = argumentsOf(call);
  if (!factory || given.some(ts.isSpreadElement)) return undefined;
  const isAlike = [...constructor.intakes].every(
    ([field, { index, key }]) => factory.intakes.get(field)?.index === index && factory.intakes.get(field)?.key === key,
  );
  const typeOf = (node: ts.Expression): ts.Type => record.model.checker.getTypeAtLocation(node);
  const isTaken = factory.signature?.typeParameters
    ? isDeclaredAlike(constructor, factory)
    : !call.typeArguments &&
      accepts(
        factory,
        given.map((node, index) => ({ index, text: "", type: typeOf(node), isUnchanged: false })),
      );
  const { text } = call.getSourceFile();
  const hasComment = hasComments(call.expression);
  const plan = { record, alternatives: [], site: call, source: undefined, changes, kept: [] };
  return isAlike && isTaken && !hasComment
    ? callOf(
        plan,
        factory,
        text.slice(call.expression.end, call.end),
        given.map((node) => ({ node })),
        true,
      )
    : undefined;
}

/** A generic factory whose parameters are spelt as the class's and its constructor's are infers the same types. */
function isDeclaredAlike(constructor: Maker, { signature }: Maker): boolean {
  const spell = (nodes: readonly (ts.Node | undefined)[] | undefined): string =>
    String(nodes?.map((node) => node?.getText()));
  const parameters = (fn: ts.Signature | undefined): string =>
    spell(fn?.getDeclaration().parameters.flatMap(({ type, questionToken }) => [type, questionToken]));
  const generics = spell(constructor.owner.declaration?.typeParameters);
  return (
    spell(signature?.getDeclaration().typeParameters) === generics &&
    parameters(signature) === parameters(constructor.signature)
  );
}
