import ts from "typescript";
import { transformedBy } from "../../classes/constructor.js";
import { copyMethodsOf, isPublicMethod } from "../../classes/copy-methods.js";
import type { CopyMethod } from "../../classes/copy-signatures.js";
import type { Field } from "../../classes/fields.js";
import { isPartOfMaking } from "../../classes/making-code.js";
import { rebuildMakerOf, rebuildMemberOf, rebuildSymbolIn } from "../../classes/rebuild-method.js";
import { firstOf } from "../../syntax/collections.js";
import { functionOf } from "../../syntax/declarations.js";
import { contains } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import {
  hasFlag,
  isCallable,
  isOptional,
  mayBeNullish,
  objectAmong,
  onlySignature,
  parameterType,
  propertyType,
} from "../../types/types.js";
import { accessText, type Edit, propertyText } from "../edits.js";
import { fits } from "../fitting.js";
import { type Comment, isDirective, listText, looseComments } from "../lists.js";
import { referToRuntime } from "../runtime-imports.js";
import { type CopyPlan, type Entry, settingsOf } from "./copy-plan.js";
import type { Operand, RemedyCall } from "./remedy-call.js";

/** A call that carries out a plan. */
export interface Call {
  readonly text: string;
  readonly label: string;
  readonly result: ts.Type;
  readonly imports: readonly Edit[];
  /** `undefined` where it runs code that the remedy itself adds. */
  readonly runs: RemedyCall | undefined;
  /** It evaluates what the old code did, as often and in the same order. */
  readonly isFaithful: boolean;
  /** An unchanged field that it passes through a transformation again. */
  readonly retransformed: Field | undefined;
}

export function commentsIn({ site }: CopyPlan, kept: readonly (ts.Node | undefined)[]): Comment[] | undefined {
  const comments = looseComments(site, kept);
  return comments.some(isDirective) ? undefined : comments;
}

export const isTall = ({ site }: CopyPlan): boolean => site.getText().includes("\n");

export const untouchedAmong = ({ changes }: CopyPlan, fields: readonly Field[]): Field | undefined =>
  fields.find((field) => !changes.some(({ name }) => name === field.name));

/** An object of changes that is spread may hold an explicit `undefined`, or keys that its type does not show. */
const isSpeltOut = ({ changes }: CopyPlan): boolean => changes.every(({ name }) => name !== undefined);

const changesOperand = ({ changes }: CopyPlan): Operand => ({
  entries: changes.flatMap(({ name, node }) => (name === undefined ? [] : [[name, { node }] as const])),
});

export function changesText(plan: CopyPlan): string | undefined {
  const { site, source, changes } = plan;
  const comments = commentsIn(plan, [source, ...changes.map(({ node }) => node)]);
  const items = changes.map(({ name, text, node }) => ({
    node,
    text: name === undefined ? `...${text}` : propertyText(site.getSourceFile(), name, text),
  }));
  return comments && listText(site, "{}", items, comments, isTall(plan) && items.length > 0);
}

function takesChanges(
  record: DataType,
  changes: readonly Entry[],
  parameter: ts.Type | undefined,
  accepts: (field: Field, type: ts.Type) => boolean,
): boolean {
  const { model } = record;
  return changes.every((entry) =>
    settingsOf(record, entry)?.every(({ field, type, isOptional: mayBeAbsent }) => {
      const given = mayBeAbsent ? model.checker.getNonNullableType(type) : type;
      return (
        accepts(field, given) &&
        !!parameter &&
        fits(model, type, propertyType(model, parameter, field.name), !mayBeAbsent)
      );
    }),
  );
}

/** The method's result, if this record's method can carry out the plan. */
function resultOfMethod(
  plan: CopyPlan,
  record: DataType,
  method: CopyMethod,
  sourceType: ts.Type,
): ts.Type | undefined {
  const { model } = record;
  const { changes, site } = plan;
  const { declaration } = method;
  const isReachable = isPublicMethod(method) || (!!declaration && contains(declaration.parent, site));
  if (!method.isSafe || !isReachable || (declaration && contains(declaration, site))) return undefined;
  const receiver = plan.alternatives.length > 0 ? record.type : sourceType;
  const signature = onlySignature(propertyType(model, receiver, method.name)?.getCallSignatures() ?? []);
  const declared = signature && parameterType(model, signature, 0);
  const parameter = declared && !method.sets ? objectAmong(model, declared) : declared;
  if (!signature || !parameter) return undefined;

  const [only] = changes;
  const isRequired = (property: ts.Symbol): boolean =>
    !isOptional(property) && !changes.some(({ name }) => name === property.name);
  const accepts = (field: Field, type: ts.Type): boolean =>
    method.patches.includes(field) && !(method.ignoresUndefined && mayBeNullish(type));
  const canDo = method.sets
    ? changes.length === 1 &&
      only?.name === method.sets.name &&
      fits(model, only.type, parameter) &&
      !(method.ignoresUndefined && mayBeNullish(only.type))
    : method.patches.length > 0 &&
      takesChanges(record, changes, parameter, accepts) &&
      !model.checker.getNonNullableType(parameter).getProperties().some(isRequired);
  if (!canDo) return undefined;
  const result = signature.getReturnType();
  return hasFlag(result, ts.TypeFlags.TypeParameter) ? sourceType : result;
}

function methodCallFor(plan: CopyPlan, source: ts.Expression, method: CopyMethod): Call | undefined {
  const { record, alternatives, changes, site } = plan;
  const sourceType = record.model.checker.getTypeAtLocation(source);
  const result = resultOfMethod(plan, record, method, sourceType);
  const worksFor = (other: DataType): boolean => {
    const twin = copyMethodsOf(other).find(({ name }) => name === method.name);
    return other.library === "runtime" && !!twin && !!resultOfMethod(plan, other, twin, sourceType);
  };
  if (!result || !alternatives.every(worksFor)) return undefined;

  const comments = commentsIn(plan, [source, ...changes.map(({ node }) => node)]);
  const patch = method.sets ? undefined : changesText(plan);
  const list = patch === undefined ? comments && listText(site, "()", changes, comments, false) : `(${patch})`;
  if (list === undefined) return undefined;
  return {
    text: accessText(source, [method.name]) + list,
    label: `${method.name}(...)`,
    result,
    imports: [],
    runs: {
      target: { kind: "method", name: method.name },
      operands: method.sets ? changes.map(({ node }) => ({ node })) : [changesOperand(plan)],
    },
    isFaithful: isSpeltOut(plan),
    retransformed: untouchedAmong(plan, method.retransforms),
  };
}

/** Whether the runtime's `copy` can be given the changes: it knows the public, one-word name of each field. */
export function fitsFreeCopy(
  { record, changes }: CopyPlan,
  source: ts.Expression,
  taken: (field: Field) => boolean,
): boolean {
  const sourceType = record.model.checker.getTypeAtLocation(source);
  const accepts = (field: Field, type: ts.Type): boolean =>
    field.publicPath?.length === 1 && taken(field) && !isCallable(type);
  return takesChanges(record, changes, sourceType, accepts);
}

function freeCopyFor(plan: CopyPlan, source: ts.Expression): Call | undefined {
  const { record, site } = plan;
  const { model } = record;
  const member = rebuildMemberOf(record);
  const maker = rebuildMakerOf(record);
  const isReentrant = !!member && (contains(member, site) || isPartOfMaking(record, site));
  if (
    !member?.name ||
    isReentrant ||
    plan.alternatives.length > 0 ||
    !fitsFreeCopy(plan, source, (field) => !maker || maker.intakes.has(field))
  )
    return undefined;
  const declaration = functionOf(member) ?? (ts.isMethodDeclaration(member) ? member : undefined);
  const returned = declaration && model.checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  const runtime = referToRuntime(model, ["copy"], [site], rebuildSymbolIn(record, member.name));
  const patch = changesText(plan);
  if (!returned || !runtime || patch === undefined) return undefined;
  const isGeneric = returned.getSymbol() === record.type.getSymbol() && !!record.declaration?.typeParameters;
  return {
    text: `${runtime.names.copy}(${source.getText()}, ${patch})`,
    label: "copy(...)",
    result: isGeneric ? model.checker.getTypeAtLocation(source) : returned,
    imports: runtime.edits,
    runs: { target: { kind: "rebuild" }, operands: [changesOperand(plan)] },
    isFaithful: isSpeltOut(plan),
    retransformed: untouchedAmong(plan, transformedBy(maker)),
  };
}

/** The record's own safe `withX`, then its `copy` or `with`, then the runtime's `copy`. */
export function helperCallFor(plan: CopyPlan): Call | undefined {
  const { record, source, site } = plan;
  // A copy method calls the factory, so the factory must not call it.
  if (!source || (record.library !== "runtime" && isPartOfMaking(record, site))) return undefined;
  const methods = copyMethodsOf(record).toSorted((one, other) => Number(!one.sets) - Number(!other.sets));
  return firstOf(methods, (method) => methodCallFor(plan, source, method)) ?? freeCopyFor(plan, source);
}
