// The arguments of a call of a factory or constructor: which value goes where, whether it is taken, and its text.

import ts from "typescript";
import { type Field } from "../../classes/fields.js";
import { isOptionalSlot, type Maker, parameterAt, type Slot, slotType } from "../../classes/maker.js";
import { groupBy } from "../../syntax/collections.js";
import { isThis, unwrap } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import type { DataType } from "../../types/data-type.js";
import { isOptional, objectAmong, propertyType } from "../../types/types.js";
import { accessText, propertyText } from "../edits.js";
import { isRepeatable } from "../evaluation.js";
import { fits } from "../fitting.js";
import { type Comment, type Item, listText } from "../lists.js";
import type { CopyPlan, Entry } from "./copy-plan.js";
import type { Operand } from "./remedy-call.js";

/** One argument of the new call, or one property of an argument. */
export interface Filled extends Item, Slot {
  readonly node?: ts.Expression;
  /** Where it has no node, the keys by which it is read from the source. */
  readonly path?: readonly string[];
  readonly type: ts.Type;
  readonly isUnchanged: boolean;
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
export function inCallOrder(filled: readonly Filled[]): Filled[][] {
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

export function fill(plan: CopyPlan, maker: Maker): Filled[] | undefined {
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

export function operandsOf(filled: readonly Filled[]): Operand[] {
  const operandOf = ({ node, path = [] }: Filled): Operand => (node ? { node } : { path });
  return inCallOrder(filled).map((values) =>
    values[0] && values[0].key === undefined
      ? operandOf(values[0])
      : { entries: values.map((value) => [value.key ?? "", operandOf(value)]) },
  );
}
