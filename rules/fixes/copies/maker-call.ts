import ts from "typescript";
import { constructorOf, transformedBy } from "../../classes/constructor.js";
import { isInStaticMember, returnsRecord } from "../../classes/factories.js";
import { fieldsOf } from "../../classes/fields.js";
import { factoryGuardsOf, mainFactoryOf } from "../../classes/guards.js";
import { callName, type Maker } from "../../classes/maker.js";
import { isPartOfMaking } from "../../classes/making-code.js";
import { isUnchanged } from "../../classes/values.js";
import type { Making } from "../../records/makings.js";
import { hasModifier } from "../../syntax/declarations.js";
import { argumentsOf } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import { parameterType } from "../../types/types.js";
import { hasEffects, isStable } from "../evaluation.js";
import { fits } from "../fitting.js";
import { type Reference, referTo } from "../imports.js";
import { hasComments } from "../lists.js";
import type { CopyPlan, Entry } from "./copy-plan.js";
import { type Call, commentsIn, isTall, untouchedAmong } from "./helper-call.js";
import { accepts, argumentsText, fill, inCallOrder, operandsOf } from "./maker-arguments.js";
import type { Operand } from "./remedy-call.js";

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
