import { equalityFaultsIn } from "./findings/no-incomplete-equals/faults.js";
import { pathText, type WrongComparison } from "./findings/no-incomplete-equals/wrong-comparisons.js";
import type { Edit } from "./fixes/edits.js";
import { compareFields, mendComparison } from "./fixes/methods/equality-edits.js";
import { adoptRuntimeEquals } from "./fixes/methods/runtime-equals.js";
import { createRule, listed, onFile, suggestion } from "./shared/rule.js";
import { groupBy } from "./syntax/collections.js";

type MessageId = WrongComparison["kind"] | "hashed" | "changed" | "leftOut" | "firstOnly" | "compare" | "useRuntime";

const WAY_OUT = "Compare it, or tag it `@transient`.";

export default createRule<[{ everyField: boolean }], MessageId>({
  name: "no-incomplete-equals",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow equality methods that miss a field or compare it wrongly",
      configs: { recommended: {}, strict: { everyField: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          everyField: {
            type: "boolean",
            description: "Also report any constructor input that is left out, and `===` on an array or a `Date`.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ everyField: false }],
    messages: {
      twice: "`{{method}}` compares `{{field}}` twice{{missing}}.",
      itself: "`{{method}}` compares `{{field}}` with itself, so two values that differ in it count as equal.",
      crossed: "`{{method}}` compares `{{field}}` of one `{{record}}` with `{{other}}` of the other.",
      reference:
        "`{{method}}` compares `{{field}}` by reference, though its class compares by value, so equal values count as different.",
      collection: "`{{method}}` compares `{{field}}` by reference, so equal contents count as different.",
      hashed: `\`{{witness}}\` reads {{fields}} and \`{{method}}\` does not, so equal \`{{record}}\` values can hash differently. ${WAY_OUT}`,
      changed: `\`{{witness}}\` changes {{fields}} and \`{{method}}\` does not compare it, so the changed copy equals the original. ${WAY_OUT}`,
      leftOut: `\`{{method}}\` leaves out {{fields}}, so two \`{{record}}\` values that differ only there count as the same. ${WAY_OUT}`,
      firstOnly: "This ends the loop in its first round, so `{{method}}` compares only the first items.",
      compare: "Compare {{fields}}.",
      useRuntime: "Compare every field with the runtime's `equals`.",
    },
  },
  create(context, [{ everyField }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const { comparing, wrong, omissions, earlyReturns } of equalityFaultsIn(model, file, everyField)) {
        const { method } = comparing;
        const names = { method: method.name, record: method.owner.name };
        const offer = (
          fields: readonly string[],
          edits: Edit[] | undefined,
        ): ReturnType<typeof suggestion<MessageId>> => [
          ...suggestion({ messageId: "compare", data: { fields: listed(fields) } }, edits),
          ...suggestion({ messageId: "useRuntime" }, adoptRuntimeEquals(comparing)),
        ];

        for (const fault of wrong) {
          const [field = "", other] = fault.comparison.sides.map(pathText);
          const missing = fault.meant ? `, and \`${fault.meant.name}\` never` : "";
          const suggest = offer([fault.meant?.name ?? field], mendComparison(comparing, fault, fault.meant));
          context.report({
            loc: at(fault.comparison.node),
            messageId: fault.kind,
            data: { ...names, field, other, missing },
            suggest,
          });
        }

        for (const [witness, group] of groupBy(omissions, (omission) => omission.witness)) {
          const fields = group.map(({ field }) => field);
          const shown = fields.map(({ name }) => name);
          context.report({
            loc: at(method.key),
            messageId: !witness ? "leftOut" : witness.role === "hash" ? "hashed" : "changed",
            data: { ...names, fields: listed(shown), witness: witness?.name },
            suggest: offer(shown, compareFields(comparing, fields)),
          });
        }

        for (const node of earlyReturns) context.report({ loc: at(node), messageId: "firstOnly", data: names });
      }
    });
  },
});
