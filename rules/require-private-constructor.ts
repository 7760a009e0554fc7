import ts from "typescript";
import { describeGuard, guardOpenToNew } from "./classes/guards.js";
import { callName } from "./classes/maker.js";
import { makePrivate } from "./fixes/modifiers.js";
import { recordsIn } from "./records/catalogue.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { constructorIn } from "./syntax/declarations.js";

export default createRule({
  name: "require-private-constructor",
  meta: {
    type: "problem",
    docs: {
      description: "Require a private constructor beside a factory that guards",
      configs: { recommended: {}, strict: {} },
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      open: "`{{factory}}` {{does}} `{{field}}`, but the constructor of record `{{record}}` is public, so `new` can skip that. Make the constructor `private`.{{why}}",
      makePrivate: "Make the constructor `private`.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const record of recordsIn(model, file)) {
        const [own] = record.classes;
        const guard = guardOpenToNew(record);
        if (!own || !guard) continue;
        const constructor = constructorIn(own);
        const keyword = constructor?.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ConstructorKeyword);
        context.report({
          loc: at(keyword ?? own.name ?? own),
          messageId: "open",
          data: {
            record: record.name,
            field: guard.field.name,
            factory: callName(guard.maker),
            does: describeGuard(guard),
            why: whyRecord(record),
          },
          suggest: suggestion({ messageId: "makePrivate" }, constructor && makePrivate(record, constructor)),
        });
      }
    });
  },
});
