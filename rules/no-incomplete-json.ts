import { culpritOf, type Mismatch, mismatchesIn } from "./findings/no-incomplete-json.js";
import { mendMismatch } from "./fixes/methods/json-edits.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";

export default createRule<[{ everyField: boolean }], Mismatch["kind"] | "mend">({
  name: "no-incomplete-json",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow JSON writers and revivers that disagree",
      configs: { recommended: {}, strict: { everyField: true } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          everyField: {
            type: "boolean",
            description: "Also report constructor input that a writer's declared result has room for.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ everyField: false }],
    messages: {
      unread:
        "`{{writer}}` writes `{{key}}`, and `{{reviver}}` does not read it back, so a stored `{{record}}` loses its `{{field}}`.",
      unwritten:
        "`{{reviver}}` reads `{{key}}`, and `{{writer}}` never writes it, so a stored `{{record}}` loses its `{{field}}`.",
      writtenAmiss:
        "`{{writer}}` writes `{{other}}` under the key `{{key}}`, which `{{reviver}}` reads into `{{field}}`.",
      readAmiss: "`{{reviver}}` reads `{{field}}` from the key `{{key}}`, where `{{writer}}` writes another field.",
      leftOut:
        "`{{writer}}` leaves out `{{field}}`, though the constructor takes it and the declared result has the key `{{key}}`.",
      mend: "Carry `{{field}}` through.",
    },
  },
  create(context, [{ everyField }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const mismatch of mismatchesIn(model, file, everyField)) {
        const { kind, writing, reviving, field, key, other } = mismatch;
        const { name: writer, owner } = writing.method;
        const data = {
          writer,
          reviver: reviving?.method.name,
          record: owner.name,
          field: field.name,
          key,
          other: other?.name,
        };
        const suggest = suggestion({ messageId: "mend", data }, mendMismatch(mismatch));
        context.report({ loc: at(culpritOf(mismatch).key), messageId: kind, data, suggest });
      }
    });
  },
});
