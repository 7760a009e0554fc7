import ts from "typescript";
import type { Field } from "./classes/fields.js";
import { copyFaultsIn } from "./findings/no-incomplete-copy/copy-faults.js";
import type { Evidence } from "./findings/no-incomplete-copy/evidence.js";
import { lossInLiteral } from "./findings/no-incomplete-copy/interface-literals.js";
import { lossIn, lossInJsx } from "./findings/no-incomplete-copy/lossy-spreads.js";
import { droppedBy, swappedBy } from "./findings/no-incomplete-copy/rebuilds.js";
import { passFields, spellOut, swapBack } from "./fixes/completion.js";
import { helperRemedyFor } from "./fixes/copies/copy-remedies.js";
import {
  carryFields,
  completeLiteral,
  fallBackOnNullish,
  readOwnField,
  useArgument,
} from "./fixes/methods/copy-edits.js";
import { makingsIn } from "./records/makings.js";
import { createRule, listed, onFile, suggestion } from "./shared/rule.js";
import { groupBy } from "./syntax/collections.js";
import { nodesOf } from "./syntax/search.js";
import { spreadsIn } from "./types/spreads.js";

type MessageId =
  | "dropped"
  | "swapped"
  | "lostGetters"
  | "leftBehind"
  | "displaced"
  | "idle"
  | "setsOther"
  | "falsy"
  | "passFields"
  | "swapBack"
  | "useValue"
  | "useNullish"
  | "useHelper";

function describeEvidence(evidence: Evidence): string {
  if (evidence.kind === "carried") return `\`${evidence.carrier}\` carries`;
  return { constructor: "the constructor takes", setter: "a setter sets", public: "other code can set" }[evidence.kind];
}

/** "`a`, which the constructor takes, or `b` and `c`, which a setter sets" */
function describeLoss(dropped: ReadonlyMap<Field, Evidence>): string {
  return [...groupBy(dropped, ([, evidence]) => describeEvidence(evidence))]
    .map(([evidence, group]) => `${listed(group.map(([{ name }]) => name))}, which ${evidence}`)
    .join(", or ");
}

export default createRule<[{ everyField: boolean }], MessageId>({
  name: "no-incomplete-copy",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow copies that drop a field or give it the wrong value",
      configs: { recommended: {}, strict: { everyField: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          everyField: {
            type: "boolean",
            description: "Also report a dropped field that may well be meant, such as a plain public one.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ everyField: false }],
    messages: {
      dropped:
        "This copy of `{{record}}` leaves out {{fields}}, so the original's value is lost. Pass it on, or pass `undefined` to clear it on purpose.",
      swapped: "This copy of `{{record}}` swaps {{fields}}, so each gets the other's value. Pass them in order.",
      lostGetters: "`{{record}}` has {{fields}} behind getters, which a spread does not copy. Name each field.",
      leftBehind:
        "`{{method}}` does not copy {{loss}}, so the original `{{record}}`'s value is lost. Copy it, or tag it `@transient`.",
      displaced: "`{{method}}` puts `{{other}}` in the place of `{{field}}`, whose own value is lost.",
      idle: "`{{method}}` ignores its argument, so `{{field}}` is not changed.",
      setsOther: "`{{method}}` puts its argument in `{{other}}`, so `{{field}}` is not changed.",
      falsy: "`{{method}}` cannot set `{{field}}` to `{{value}}`, since `||` then keeps the old value. Use `??`.",
      useValue: "Give `{{field}}` its own value.",
      useNullish: "Use `??`.",
      useHelper: "Use `{{call}}`, which keeps every field.",
      passFields: "Pass {{fields}}.",
      swapBack: "Swap them back.",
    },
  },
  create(context, [{ everyField }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const making of makingsIn(model, file)) {
        const record = making.maker.owner.name;
        const dropped = droppedBy(making, everyField);
        if (dropped) {
          const fields = listed(dropped.fields.map(({ name }) => name));
          const helper = helperRemedyFor(making, dropped.fields);
          const suggest = [
            ...suggestion(
              { messageId: "passFields", data: { fields } },
              passFields(making, dropped.source, dropped.fields),
            ),
            ...suggestion({ messageId: "useHelper", data: { call: helper?.label } }, helper?.edits),
          ];
          context.report({ loc: at(making.call), messageId: "dropped", data: { record, fields }, suggest });
        }
        const pair = swappedBy(making);
        if (pair) {
          const fields = listed(pair.map(({ field }) => field.name));
          const suggest = suggestion({ messageId: "swapBack" }, swapBack(making, pair));
          context.report({ loc: at(making.call), messageId: "swapped", data: { record, fields }, suggest });
        }
      }

      for (const { copying, dropped, displacement, idle, fallbacks } of copyFaultsIn(model, file, everyField)) {
        const { method } = copying;
        const names = { method: method.name, record: method.owner.name };
        if (dropped.size > 0) {
          const lost = [...dropped.keys()];
          const data = { ...names, loss: describeLoss(dropped), fields: listed(lost.map(({ name }) => name)) };
          const suggest = suggestion({ messageId: "passFields", data }, carryFields(copying, lost));
          context.report({ loc: at(method.key), messageId: "leftBehind", data, suggest });
        }
        if (displacement) {
          const data = { ...names, field: displacement.field.name, other: displacement.by };
          const suggest = suggestion({ messageId: "useValue", data }, readOwnField(copying, displacement));
          context.report({ loc: at(displacement.node), messageId: "displaced", data, suggest });
        }
        if (idle) {
          const data = { ...names, field: idle.field.name, other: idle.other?.name };
          const suggest = suggestion({ messageId: "useValue", data }, useArgument(copying, idle));
          context.report({ loc: at(method.key), messageId: idle.other ? "setsOther" : "idle", data, suggest });
        }
        for (const fallback of fallbacks) {
          const data = { ...names, field: fallback.field.name, value: fallback.value };
          const suggest = suggestion({ messageId: "useNullish" }, fallBackOnNullish(fallback));
          context.report({ loc: at(fallback.node), messageId: "falsy", data, suggest });
        }
      }

      for (const node of everyField ? nodesOf(file, ts.SyntaxKind.ObjectLiteralExpression) : []) {
        const loss = lossInLiteral(model, node);
        if (!loss) continue;
        const data = { record: loss.name, fields: listed(loss.lost.map(({ name }) => name)) };
        const suggest = suggestion({ messageId: "passFields", data }, completeLiteral(model, loss));
        context.report({ loc: at(node), messageId: "dropped", data, suggest });
      }

      const losses = [
        ...spreadsIn(model, file).map((spread) => lossIn(model, spread)),
        ...nodesOf(file, ts.SyntaxKind.JsxSpreadAttribute).map((attribute) => lossInJsx(model, attribute)),
      ];
      for (const loss of losses.filter((found) => found !== undefined)) {
        const fields = listed(loss.lost.map(({ name }) => name));
        const suggest = suggestion({ messageId: "passFields", data: { fields } }, spellOut(loss));
        context.report({
          loc: at(loss.source.node),
          messageId: "lostGetters",
          data: { record: loss.dataType.name, fields },
          suggest,
        });
      }
    });
  },
});
