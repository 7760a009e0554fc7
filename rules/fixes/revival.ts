import { isThenableType } from "ts-api-utils";
import ts from "typescript";
import { factoriesOf, isPublic, returnsRecord } from "../classes/factories.js";
import { type Maker, slotType } from "../classes/maker.js";
import type { Pretence } from "../findings/no-record-cast/casts.js";
import { firstOf } from "../syntax/collections.js";
import { functionReturning, isAsyncFunction } from "../syntax/declarations.js";
import { accessOn, castsAround, wrapped } from "../syntax/expressions.js";
import { isJavaScript } from "../syntax/javascript.js";
import { READING_FACTORY, WHOLE_REVIVER } from "../syntax/names/revivers.js";
import { contains } from "../syntax/search.js";
import { type DataType, dataTypeOf, staticTypeOf } from "../types/data-type.js";
import { partsOfLiteral } from "../types/spreads.js";
import { isObject, isUnknown, mayBeNullish, propertyType } from "../types/types.js";
import { entryOf } from "./copies/copy-plan.js";
import { makerCallFor, sanctionedMaker } from "./copies/maker-call.js";
import { expectsError, type Remedy, replace } from "./edits.js";
import { fits } from "./fitting.js";
import { referTo } from "./imports.js";
import { looseComments } from "./lists.js";

/** The static method that takes outside data whole: the runtime's `parse`, or the class's own `fromJSON`. */
function reviverOf({ record, node }: Pretence): { name: string | undefined } | undefined {
  const { model } = record;
  if (record.library === "runtime") return staticTypeOf(record) && { name: "parse" };
  const data = model.checker.getTypeAtLocation(node);
  const takesWhole = (maker: Maker): boolean => {
    const type =
      maker.signature?.parameters.length === 1 && !maker.signature.typeParameters
        ? slotType(maker, { index: 0 })
        : undefined;
    const takesObject = !!type && (isUnknown(type) || isObject(model.checker.getNonNullableType(type)));
    const isByKey = [...maker.intakes].every(([field, { key }]) => key === field.name);
    const isInside = !!maker.declaration && contains(maker.declaration, node);
    return (
      takesObject &&
      !isInside &&
      fits(model, data, type) &&
      returnsRecord(maker) &&
      (isByKey || READING_FACTORY.test(maker.name ?? ""))
    );
  };
  const revivers = factoriesOf(record).filter((factory) => isPublic(factory) && WHOLE_REVIVER.test(factory.name ?? ""));
  const sanctioned =
    sanctionedMaker(record, node) ?? (record.library === "dataclass" ? factoriesOf(record).at(-1) : undefined);
  return [...revivers, ...(sanctioned ? [sanctioned] : [])].find(takesWhole);
}

function callFromLiteral(
  record: DataType,
  literal: ts.ObjectLiteralExpression,
): (Remedy & { text: string; result: ts.Type }) | undefined {
  const { model } = record;
  const parts = partsOfLiteral(model, literal);
  const changes = parts.flatMap((part) =>
    part.kind === "property" && part.value && part.key !== undefined ? entryOf(model, part.value, part.key) : [],
  );
  const call =
    changes.length === parts.length && changes.length > 0
      ? makerCallFor({ record, alternatives: [], site: literal, source: undefined, changes, kept: [] })
      : undefined;
  return call && { ...call, edits: call.imports };
}

/** `X.parse(data)` or the factory, in place of the data and its casts. */
export function revive(pretence: Pretence): Remedy | undefined {
  const { node, record, wanted, origin } = pretence;
  if (origin === "request" || accessOn(node) || expectsError(node)) return undefined;
  const { model } = record;
  const { checker } = model;
  const item = checker.isArrayType(wanted) ? wanted.getNumberIndexType() : undefined;
  // Data that may be absent would need a test first.
  if (dataTypeOf(model, item ?? wanted) !== record || (origin !== "literal" && mayBeNullish(item ?? wanted)))
    return undefined;
  const outer = wrapped(node);
  const target =
    !isJavaScript(node) &&
    looseComments(outer, [node]).length === 0 &&
    castsAround(node).every(
      (cast) => isUnknown(checker.getTypeFromTypeNode(cast.type)) || checker.getTypeFromTypeNode(cast.type) === wanted,
    ) &&
    !mayBeNullish(wanted)
      ? outer
      : node;

  const built =
    ts.isObjectLiteralExpression(node) && record.library !== "runtime" ? callFromLiteral(record, node) : undefined;
  if (built)
    return fits(model, built.result, wanted)
      ? { label: built.label, edits: [...built.edits, replace(target, built.text)] }
      : undefined;

  const reviver = reviverOf(pretence);
  const named = reviver && referTo(model, record.type.getSymbol(), node);
  if (!named || !fits(model, record.type, item ?? wanted)) return undefined;
  const statics = staticTypeOf(record);
  const input = firstOf(
    statics && origin === "literal" && record.library === "runtime"
      ? (propertyType(model, statics, "of")?.getCallSignatures() ?? [])
      : [],
    ({ parameters }) => parameters[0],
  );
  const method =
    input && fits(model, checker.getTypeAtLocation(node), checker.getTypeOfSymbol(input)) ? "of" : reviver.name;
  const callee = method === undefined ? `new ${named.text}` : `${named.text}.${method}`;
  if (item && method !== "parse") return undefined;
  // `return response.json()` hands on a promise, which must be awaited first.
  const isPending = isThenableType(checker, node);
  const fn = functionReturning(node);
  if (isPending && !(fn && isAsyncFunction(fn) && outer === node)) return undefined;
  const data = isPending ? `await ${node.getText()}` : node.getText();
  const list = isJavaScript(node) ? `/** @type {unknown[]} */ (${data})` : `(${data} as unknown[])`;
  const text = item ? `${list}.map((item) => ${callee}(item))` : `${callee}(${data})`;
  return { label: `${callee}(...)`, edits: [...named.edits, replace(target, text)] };
}
