import { sharedPartsIn } from "./findings/no-shallow-clone.js";
import { copyPart } from "./fixes/methods/copy-edits.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";

export default createRule({
  name: "no-shallow-clone",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow clones that share a part which the class changes in place",
      configs: { recommended: {}, strict: {} },
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      shared:
        "`{{method}}` shares `{{field}}` with the original, and `{{changer}}` changes it in place, so a change to one `{{record}}` shows in the other. Copy it.",
      copyPart: "Use `{{copy}}`.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const part of sharedPartsIn(model, file)) {
        const { method } = part.copying;
        const remedy = copyPart(part);
        context.report({
          loc: at(part.node),
          messageId: "shared",
          data: {
            method: method.name,
            record: method.owner.name,
            field: part.field.name,
            changer: part.changer.name?.getText(),
          },
          suggest: suggestion({ messageId: "copyPart", data: { copy: remedy?.label } }, remedy?.edits),
        });
      }
    });
  },
});
