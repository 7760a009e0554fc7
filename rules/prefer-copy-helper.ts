import { isHandWrittenCopy } from "./findings/prefer-copy-helper.js";
import { helperRemedyFor } from "./fixes/copies/copy-remedies.js";
import { isCarried, makingsIn } from "./records/makings.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, listed, onFile, suggestion } from "./shared/rule.js";

export default createRule({
  name: "prefer-copy-helper",
  meta: {
    type: "suggestion",
    docs: { description: "Require a copy helper in place of a field-by-field copy", configs: { strict: {} } },
    hasSuggestions: true,
    schema: [],
    messages: {
      handWritten:
        "This copy of record `{{record}}` names every field to change {{fields}}, so a field that is added later can be forgotten. Use `{{call}}`.{{why}}",
      useCall: "Use `{{call}}`.",
      adopt: "Use `{{call}}`, and add `[rebuild]` to the class.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const making of makingsIn(model, file).filter(isHandWrittenCopy)) {
        const remedy = helperRemedyFor(making);
        if (!remedy) continue;
        const fields = listed(making.given.filter((argument) => !isCarried(argument)).map(({ field }) => field.name));
        const record = making.maker.owner;
        context.report({
          loc: at(making.call),
          messageId: "handWritten",
          data: { record: record.name, fields, call: remedy.label, why: whyRecord(record) },
          suggest: suggestion(
            { messageId: remedy.adopts ? "adopt" : "useCall", data: { call: remedy.label } },
            remedy.edits,
          ),
        });
      }
    });
  },
});
