import ts from "typescript";
import type { Field } from "../classes/fields.js";
import { isOptionalSlot, type Maker, type Slot, slotType } from "../classes/maker.js";
import type { LossySpread } from "../findings/no-incomplete-copy/lossy-spreads.js";
import type { Argument, Making, Source } from "../records/makings.js";
import { groupBy } from "../syntax/collections.js";
import { argumentsOf, type Invocation, unwrap } from "../syntax/expressions.js";
import { mayBeNullish, propertyType } from "../types/types.js";
import { readOf } from "./copies/maker-arguments.js";
import { type Edit, endOfCommaAfter, indentOf, insert, propertyText, replace, startsLine, styleOf } from "./edits.js";
import { isRepeatable } from "./evaluation.js";
import { fits } from "./fitting.js";

/** Adds items after one of a list's, each on its own line if that one is. */
export function appendAfter(last: ts.Node, items: readonly string[]): Edit {
  const file = last.getSourceFile();
  const isOwnLine = startsLine(last);
  const gap = isOwnLine ? styleOf(file).newline + indentOf(last) : " ";
  // A comment at the end of the line stays with the item that it is about.
  const comma = isOwnLine ? endOfCommaAfter(last) : undefined;
  const comment = comma === undefined ? undefined : ts.getTrailingCommentRanges(file.text, comma)?.at(-1);
  if (comment) return insert(comment.end, items.map((item) => `${gap}${item},`).join(""));
  return insert(last.end, items.map((item) => `,${gap}${item}`).join(""));
}

/** Adds values to a call, each in its slot, if the slots are free and take them. */
export function passArguments(
  call: Invocation,
  maker: Maker,
  values: readonly (Slot & { readonly text: string; readonly type: ts.Type })[],
): Edit[] | undefined {
  const file = call.getSourceFile();
  const given = argumentsOf(call);
  const isTaken = values.every((value) =>
    fits(maker.owner.model, value.type, slotType(maker, value), value.key !== undefined),
  );
  if (!isTaken || !call.arguments || given.some(ts.isSpreadElement)) return undefined;
  const edits: Edit[] = [];
  const appended: string[] = [];
  for (const [index, group] of [...groupBy(values, (value) => value.index)].sort(([one], [other]) => one - other)) {
    const texts = group.map(({ key, text }) => (key === undefined ? text : propertyText(file, key, text)));
    const argument = given[index];
    const literal = argument && unwrap(argument);
    const last = literal && ts.isObjectLiteralExpression(literal) ? literal.properties.at(-1) : undefined;
    if (last && group.every(({ key }) => key !== undefined)) edits.push(appendAfter(last, texts));
    else if (argument) return undefined;
    else {
      while (given.length + appended.length < index) {
        if (!isOptionalSlot(maker, { index: given.length + appended.length })) return undefined;
        appended.push("undefined");
      }
      appended.push(group[0]?.key === undefined ? texts.join("") : `{ ${texts.join(", ")} }`);
    }
  }
  const lastArgument = given.at(-1);
  if (appended.length === 0) return edits;
  return [...edits, lastArgument ? appendAfter(lastArgument, appended) : insert(call.end - 1, appended.join(", "))];
}

/** Passes the dropped fields on. */
export function passFields({ call, maker }: Making, source: Source, fields: readonly Field[]): Edit[] | undefined {
  const { owner } = maker;
  const { model } = owner;

  const from = source.expression;
  if (from ? !isRepeatable(model, from) || mayBeNullish(model.checker.getTypeAtLocation(from)) : source.id !== "this")
    return undefined;
  const values = fields.flatMap((field) => {
    const slot = maker.intakes.get(field);
    const own =
      field.publicPath ??
      (field.declaration?.parent.parent === owner.declaration || field.declaration?.parent === owner.declaration
        ? field.path
        : undefined);
    const read = from
      ? readOf(owner, from, field)
      : own && { text: `this.${own.join(".")}`, type: model.checker.getTypeOfSymbol(field.symbol) };
    return slot && read ? { ...slot, ...read } : [];
  });
  return values.length < fields.length ? undefined : passArguments(call, maker, values);
}

/** Gives each of two swapped arguments its own field. */
export function swapBack({ maker }: Making, [one, other]: readonly [Argument, Argument]): Edit[] | undefined {
  const { model } = maker.owner;
  const takes = (place: Argument, value: Argument): Edit | undefined => {
    const slot = maker.intakes.get(place.field);
    if (
      !slot ||
      !fits(model, model.checker.getTypeAtLocation(value.node), slotType(maker, slot), slot.key !== undefined)
    )
      return undefined;
    const isShorthand = ts.isShorthandPropertyAssignment(place.node.parent);
    return replace(
      place.node,
      isShorthand
        ? propertyText(place.node.getSourceFile(), slot.key ?? "", value.node.getText())
        : value.node.getText(),
    );
  };
  const [first, second] = [takes(one, other), takes(other, one)];
  return first && second && [first, second];
}

/** Names the fields that a spread leaves behind, right after it. */
export function spellOut({ dataType, source, lost, wanted }: LossySpread): Edit[] | undefined {
  const { model } = dataType;
  const { value, node } = source;
  if (!isRepeatable(model, value) || mayBeNullish(model.checker.getTypeAtLocation(value))) return undefined;
  const items = lost.flatMap((field) => {
    const read = readOf(dataType, value, field);
    const isTaken = read && (!wanted || fits(model, read.type, propertyType(model, wanted, field.name), true));
    if (!isTaken) return [];
    return ts.isJsxSpreadAttribute(node)
      ? `${field.name}={${read.text}}`
      : propertyText(node.getSourceFile(), field.name, read.text);
  });
  // A key that is already written would be written twice.
  const siblings = ts.isObjectLiteralExpression(node.parent) ? node.parent.properties : [];
  if (items.length < lost.length || siblings.some(({ name }) => lost.some((field) => field.name === name?.getText())))
    return undefined;
  if (ts.isJsxSpreadAttribute(node)) return [insert(node.end, ` ${items.join(" ")}`)];
  return [appendAfter(node, ts.isSpreadAssignment(node) ? items : [`{ ${items.join(", ")} }`])];
}
