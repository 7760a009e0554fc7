import ts from "typescript";
import { discardAt } from "./findings/no-discarded-copy.js";
import { assignCopy } from "./fixes/reassignment.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { nodesOf } from "./syntax/search.js";

export default createRule({
  name: "no-discarded-copy",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow making a copy of a record and not using it",
      configs: { recommended: {}, strict: {} },
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      discarded:
        "`{{method}}` returns a copy of the record `{{record}}` and leaves the original as it is, so this change is lost. Use the result, or write `void` before the call.",
      keep: "Keep the copy with `{{keeper}}`.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
        const discard = discardAt(model, call);
        if (!discard) continue;
        const remedy = assignCopy(call, discard);
        context.report({
          loc: at(call),
          messageId: "discarded",
          data: { method: discard.name, record: discard.record.name },
          suggest: suggestion({ messageId: "keep", data: { keeper: remedy?.label } }, remedy?.edits),
        });
      }
    });
  },
});
