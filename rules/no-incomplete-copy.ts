import ts from "typescript";
import { lossIn, lossInJsx } from "./findings/no-incomplete-copy/lossy-spreads.js";
import { droppedBy, swappedBy } from "./findings/no-incomplete-copy/rebuilds.js";
import { passFields, spellOut, swapBack } from "./fixes/completion.js";
import { makingsIn } from "./records/makings.js";
import { createRule, listed, onFile, suggestion } from "./shared/rule.js";
import { nodesOf } from "./syntax/search.js";
import { spreadsIn } from "./types/spreads.js";

export default createRule({
  name: "no-incomplete-copy",
  meta: {
    type: "problem",
    docs: { description: "Disallow copies that drop or swap fields", configs: { recommended: {}, strict: {} } },
    hasSuggestions: true,
    schema: [],
    messages: {
      dropped:
        "This copy of `{{record}}` leaves out {{fields}}, so the original's value is lost. Pass it on, or pass `undefined` to clear it on purpose.",
      swapped: "This copy of `{{record}}` swaps {{fields}}, so each gets the other's value. Pass them in order.",
      lostGetters: "`{{record}}` has {{fields}} behind getters, which a spread does not copy. Name each field.",
      passFields: "Pass {{fields}}.",
      swapBack: "Swap them back.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const making of makingsIn(model, file)) {
        const record = making.maker.owner.name;
        const dropped = droppedBy(making);
        if (dropped) {
          const fields = listed(dropped.fields.map(({ name }) => name));
          const suggest = suggestion(
            { messageId: "passFields", data: { fields } },
            passFields(making, dropped.source, dropped.fields),
          );
          context.report({ loc: at(making.call), messageId: "dropped", data: { record, fields }, suggest });
        }
        const pair = swappedBy(making);
        if (pair) {
          const fields = listed(pair.map(({ field }) => field.name));
          const suggest = suggestion({ messageId: "swapBack" }, swapBack(making, pair));
          context.report({ loc: at(making.call), messageId: "swapped", data: { record, fields }, suggest });
        }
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
