import { pretencesIn } from "./findings/no-record-cast/casts.js";
import { revivalAdvice } from "./fixes/advice.js";
import { revive } from "./fixes/revival.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";

export default createRule({
  name: "no-record-cast",
  meta: {
    type: "problem",
    docs: { description: "Disallow giving plain data a record's type", configs: { recommended: {}, strict: {} } },
    hasSuggestions: true,
    schema: [],
    messages: {
      json: "Parsed JSON is typed as the record `{{record}}` here, but it is plain data: it has no methods and met no checks. Build it with {{remedy}}.",
      any: "An `any` is typed as the record `{{record}}` here, and nothing shows that it is one: it may lack the methods and have met no checks. Build it with {{remedy}}.",
      literal:
        "This object literal is typed as the record `{{record}}`, but it is no instance of it and met no checks. Build it with {{remedy}}.",
      useFactory: "Build it with `{{call}}`.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const pretence of pretencesIn(model, file)) {
        const remedy = revive(pretence);
        context.report({
          loc: at(pretence.node),
          messageId: pretence.origin,
          data: { record: pretence.record.name, remedy: remedy ? `\`${remedy.label}\`` : revivalAdvice(pretence) },
          suggest: suggestion({ messageId: "useFactory", data: { call: remedy?.label } }, remedy?.edits),
        });
      }
    });
  },
});
