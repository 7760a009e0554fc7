import ts from "typescript";
import { describeGuard } from "./classes/guards.js";
import { callName } from "./classes/maker.js";
import { isPublicOnPurpose, openGuardOf } from "./findings/require-private-constructor.js";
import { makePrivate } from "./fixes/modifiers.js";
import { recordsIn } from "./records/catalogue.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { constructorIn } from "./syntax/declarations.js";

export default createRule<[{ all: boolean }], "open" | "makePrivate">({
  name: "require-private-constructor",
  meta: {
    type: "problem",
    docs: {
      description: "Require a private constructor beside a factory that guards",
      configs: { recommended: {}, strict: { all: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: { all: { type: "boolean", description: "Also report a constructor that is public on purpose." } },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ all: false }],
    messages: {
      open: "`{{factory}}` {{does}} `{{field}}`, but the constructor of record `{{record}}` is public, so `new` can skip that. Make the constructor `private`.{{why}}",
      makePrivate: "Make the constructor `private`.",
    },
  },
  create(context, [{ all }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const record of recordsIn(model, file)) {
        const [own] = record.classes;
        const guard = openGuardOf(record);
        if (!own || !guard || (!all && isPublicOnPurpose(guard, own))) continue;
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
