import { mutationsIn } from "./findings/no-record-mutation.js";
import { copyAdvice } from "./fixes/advice.js";
import { copyInstead } from "./fixes/reassignment.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { isTestFile } from "./syntax/tests.js";

export default createRule<[{ tests: boolean }], "mutation" | "useCopy">({
  name: "no-record-mutation",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow changing a record after it is made",
      configs: { recommended: {}, strict: { tests: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { tests: { type: "boolean", description: "Also report a change in a test's file." } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ tests: false }],
    messages: {
      mutation:
        "This changes {{what}} `{{record}}` in place, unchecked and for everyone who holds it. Make a copy with {{remedy}}.{{why}}",
      useCopy: "Make a copy with `{{call}}`.",
    },
  },
  create(context, [{ tests }]) {
    return onFile(context, ({ model, file, at }) => {
      if (!tests && isTestFile(file, model.cwd)) return;
      for (const mutation of mutationsIn(model, file)) {
        const { change, record, path } = mutation;
        const field = path
          .map((key) => (key === undefined ? "[]" : `.${key}`))
          .join("")
          .replace(/^\./, "");
        const remedy = copyInstead(mutation);
        context.report({
          loc: at(change.kind === "write" ? change.target : change.node),
          messageId: "mutation",
          data: {
            what: path[0] === undefined ? "the record" : `\`${field}\` of record`,
            record: record.name,
            why: whyRecord(record),
            remedy: remedy ? `\`${remedy.label}\`` : copyAdvice(record),
          },
          suggest: suggestion({ messageId: "useCopy", data: { call: remedy?.label } }, remedy?.edits),
        });
      }
    });
  },
});
