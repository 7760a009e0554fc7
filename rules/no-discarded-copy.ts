import ts from "typescript";
import { discardAt } from "./findings/no-discarded-copy/discards.js";
import { assignCopy } from "./fixes/reassignment.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { nodesOf } from "./syntax/search.js";

export default createRule({
  name: "no-discarded-copy",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow making a changed copy and not using it",
      configs: { recommended: {}, strict: {} },
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      discarded:
        "`{{method}}` returns a copy of the record `{{record}}` and leaves the original as it is, so this change is lost. Use the result, or write `void` before the call.{{why}}",
      unusedResult:
        "`{{method}}` returns a new `{{type}}` and changes nothing, so this call is lost. Use the result, or write `void` before the call.",
      unusedChange:
        "`{{method}}` changes a new `{{type}}` that nothing keeps, so this call is lost. Use the result, or change the original.",
      keep: "Keep the copy with `{{keeper}}`.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
        const discard = discardAt(model, call);
        if (!discard) continue;
        const { name: method, typeName, record, isChange } = discard;
        const remedy = assignCopy(model, call, discard.original);
        context.report({
          loc: at(call),
          messageId: record ? "discarded" : isChange ? "unusedChange" : "unusedResult",
          data: record ? { method, record: typeName, why: whyRecord(record) } : { method, type: typeName },
          suggest: suggestion({ messageId: "keep", data: { keeper: remedy?.label } }, remedy?.edits),
        });
      }
    });
  },
});
