import { placeOfUse } from "./classes/calls/method-uses.js";
import { isBlankFallback } from "./findings/no-record-cast/blanks.js";
import { type Pretence, pretencesIn } from "./findings/no-record-cast/casts.js";
import { revivalAdvice } from "./fixes/advice.js";
import { revive } from "./fixes/revival.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { isTestFile } from "./syntax/tests.js";

const SUBJECTS: Readonly<Record<Pretence["origin"], string>> = {
  json: "Parsed JSON",
  request: "The parsed JSON that this call returns",
  literal: "This object literal",
  any: "An `any`",
};

type MessageId = Pretence["origin"] | "missingMethod" | "useFactory";

export default createRule<[{ any: boolean; standIns: boolean }], MessageId>({
  name: "no-record-cast",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow giving plain data the type of a record, or of a class whose methods are then used",
      configs: { recommended: {}, strict: { any: true, standIns: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          any: { type: "boolean", description: "Also report an `any` that is not known to be plain data." },
          standIns: {
            type: "boolean",
            description: "Also report a literal that stands in for a record in a test's file, or as an empty fallback.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ any: false, standIns: false }],
    messages: {
      json: "Parsed JSON is typed as the record `{{record}}` here, but it is plain data: it has no methods and met no checks. Build it with {{remedy}}.{{why}}",
      request:
        "This call returns parsed JSON, typed as the record `{{record}}`: it has no methods and met no checks. Type it as plain data, and build the record with {{remedy}}.{{why}}",
      any: "An `any` is typed as the record `{{record}}` here, and nothing shows that it is one: it may lack the methods and have met no checks. Build it with {{remedy}}.{{why}}",
      literal:
        "This object literal is typed as the record `{{record}}`, but it is no instance of it and met no checks. Build it with {{remedy}}.{{why}}",
      missingMethod:
        "{{subject}} is plain data, so the `{{record}}` that it is typed as has no `{{method}}`, which is called at {{place}}. Build it with {{remedy}}.",
      useFactory: "Build it with `{{call}}`.",
    },
  },
  create(context, [{ any, standIns }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const pretence of pretencesIn(model, file)) {
        const { node, origin, record, use } = pretence;
        if ((origin === "any" || pretence.isUnsure) && !any) continue;
        if (origin === "literal" && !standIns && (isTestFile(file, model.cwd) || isBlankFallback(node))) continue;
        const remedy = revive(pretence);
        const evidence = use
          ? { subject: SUBJECTS[origin], method: use.name, place: placeOfUse(use, node) }
          : { why: whyRecord(record) };
        context.report({
          loc: at(node),
          messageId: use ? "missingMethod" : origin,
          data: { record: record.name, remedy: remedy ? `\`${remedy.label}\`` : revivalAdvice(pretence), ...evidence },
          suggest: suggestion({ messageId: "useFactory", data: { call: remedy?.label } }, remedy?.edits),
        });
      }
    });
  },
});
