import ts from "typescript";
import { isSymbolKeyed } from "./classes/fields.js";
import { fieldsDeclaredIn, writableMembersOf } from "./findings/no-mutable-fields/declared-fields.js";
import { type MutabilityOptions, openingIn } from "./findings/no-mutable-fields/openings.js";
import { addReadonly } from "./fixes/modifiers.js";
import { makeCollectionReadonly } from "./fixes/readonly-collection.js";
import { recordsIn } from "./records/catalogue.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, fixOf, onFile, suggestion } from "./shared/rule.js";

type MessageId = "writable" | "mutable" | "setter" | "indexSignature" | "addReadonly" | "useReadonly";

const WAYS_OUT = {
  array: "Make it a readonly array",
  tuple: "Make it a readonly tuple",
  Map: "Make it a `ReadonlyMap`",
  Set: "Make it a `ReadonlySet`",
  Date: "Store a timestamp or an ISO string",
  property: "Make it `readonly`",
  "index signature": "Make the index signature `readonly`",
};

export default createRule<[MutabilityOptions], MessageId>({
  name: "no-mutable-fields",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow fields through which a record can be changed",
      configs: { recommended: {}, strict: { assigned: true, date: true, sharedTypes: true, tests: true } },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          assigned: {
            type: "boolean",
            description: "Also report a field that code assigns or fills, so that `readonly` would not compile.",
          },
          date: { type: "boolean", description: "Also report `Date` fields, which have setters." },
          sharedTypes: {
            type: "boolean",
            description: "Also report what is mutable because other code shares its type or its value.",
          },
          tests: { type: "boolean", description: "Also report the fields of an untagged record in a test's file." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ assigned: false, date: false, sharedTypes: false, tests: false }],
    messages: {
      writable:
        "Field `{{field}}` of record `{{record}}` is writable{{also}}, so an instance can change after it is made. Make it `readonly`.{{why}}",
      mutable:
        "`{{path}}` of record `{{record}}` is a mutable {{kind}}, so an instance can change after it is made. {{remedy}}.{{why}}",
      setter:
        "Record `{{record}}` has a setter for `{{field}}`, so an instance can change after it is made. Replace it with a method that returns a copy.{{why}}",
      indexSignature:
        "Record `{{record}}` has a writable index signature, so any key of an instance can be set. Make it `readonly`.{{why}}",
      addReadonly: "Make it `readonly`; a file outside this program may write it.",
      useReadonly: "Use `{{type}}`.",
    },
  },
  create(context, [options]) {
    return onFile(context, ({ model, file, at }) => {
      for (const field of fieldsDeclaredIn(model, file)) {
        const opening = openingIn(field, options);
        if (!opening) continue;
        const { part } = opening;
        const why = whyRecord(field.record);
        const name = isSymbolKeyed(field.property) ? field.declaration.name.getText() : field.property.symbol.name;
        const record = field.record.name;
        const loc = at(field.declaration.name);
        if (opening.isWritable) {
          const remedy = addReadonly(field);
          context.report({
            loc,
            messageId: "writable",
            data: { record, field: name, also: part ? ` and holds a mutable ${part.kind}` : "", why },
            fix: remedy?.isAutomatic ? fixOf(remedy.edits) : null,
            suggest: suggestion({ messageId: "addReadonly" }, remedy?.isAutomatic ? undefined : remedy?.edits),
          });
        } else if (part) {
          const remedy = part.path === "" ? makeCollectionReadonly(field, part.kind) : undefined;
          context.report({
            loc,
            messageId: "mutable",
            data: { record, path: name + part.path, kind: part.kind, remedy: WAYS_OUT[part.kind], why },
            suggest: suggestion({ messageId: "useReadonly", data: { type: remedy?.label } }, remedy?.edits),
          });
        }
      }

      for (const record of recordsIn(model, file)) {
        for (const member of writableMembersOf(record)) {
          const why = whyRecord(record);
          if (ts.isSetAccessor(member)) {
            context.report({
              loc: at(member.name),
              messageId: "setter",
              data: { record: record.name, field: member.name.getText(), why },
            });
          } else context.report({ loc: at(member), messageId: "indexSignature", data: { record: record.name, why } });
        }
      }
    });
  },
});
