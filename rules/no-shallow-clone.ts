import path from "node:path";
import ts from "typescript";
import { sharedPartsIn } from "./findings/no-shallow-clone.js";
import { copyPart } from "./fixes/methods/copy-edits.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";

const nameOfChanger = (changer: ts.Node): string =>
  ts.isClassElement(changer)
    ? `\`${changer.name?.getText()}\``
    : `code in ${path.basename(changer.getSourceFile().fileName)}`;

export default createRule<[{ anyChanger: boolean }], "shared" | "copyPart">({
  name: "no-shallow-clone",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow clones that share a part which the class changes in place",
      configs: { recommended: {}, strict: { anyChanger: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          anyChanger: {
            type: "boolean",
            description: "Also report a shared part that only code outside the class changes in place.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ anyChanger: false }],
    messages: {
      shared:
        "`{{method}}` shares `{{field}}` with the original, and {{changer}} changes it in place, so a change to one `{{record}}` shows in the other. Copy it.",
      copyPart: "Use `{{copy}}`.",
    },
  },
  create(context, [{ anyChanger }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const part of sharedPartsIn(model, file, anyChanger)) {
        const { copying, field, changer, node } = part;
        const { name: method, owner } = copying.method;
        const remedy = copyPart(part);
        context.report({
          loc: at(node),
          messageId: "shared",
          data: { method, record: owner.name, field: field.name, changer: nameOfChanger(changer) },
          suggest: suggestion({ messageId: "copyPart", data: { copy: remedy?.label } }, remedy?.edits),
        });
      }
    });
  },
});
