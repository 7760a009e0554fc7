import ts from "typescript";
import { type Loss, subclassLossIn } from "./findings/no-extend-record/losses.js";
import { isFieldless, recordExtendedBy, recordMixedInto } from "./findings/no-extend-record/subclasses.js";
import { isDeclaredRecord } from "./records/records.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, onFile } from "./shared/rule.js";
import { extendsClause } from "./syntax/declarations.js";
import { nodesOf } from "./syntax/search.js";
import { className, type DataType } from "./types/data-type.js";

const CONSEQUENCE = "{{evidence}}. Share an abstract base, use a union, or hold the record in a field.{{why}}";

function describeLoss(record: string, loss: Loss | undefined): string {
  switch (loss?.kind) {
    case "buildsBase":
      return `the inherited \`${loss.method}\` builds a \`${record}\`, not the subclass`;
    case "dropsField":
      return `the inherited \`${loss.method}\` drops \`${loss.field}\``;
    case "ignoresField":
      return `the inherited \`${loss.method}\` ignores \`${loss.field}\``;
    case undefined:
      return `copies and comparisons written for \`${record}\` know nothing of the subclass`;
  }
}

export default createRule<[{ all: boolean; allowFieldless: boolean }], "extended" | "mixedIn">({
  name: "no-extend-record",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow extending a concrete record",
      configs: { recommended: {}, strict: { all: true, allowFieldless: false } },
    },
    schema: [
      {
        type: "object",
        properties: {
          all: { type: "boolean", description: "Also report a subclass that loses nothing in what it inherits." },
          allowFieldless: { type: "boolean", description: "Allow a subclass that adds no field, such as a typed id." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ all: false, allowFieldless: false }],
    messages: {
      extended: `\`{{subclass}}\` extends the record \`{{record}}\`, and ${CONSEQUENCE}`,
      mixedIn: `The mixin \`{{mixin}}\` extends the record \`{{record}}\`, and ${CONSEQUENCE}`,
    },
  },
  create(context, [{ all, allowFieldless }]) {
    /** What to say against a subclass, unless there is nothing to report. */
    function evidenceAgainst(record: DataType, subclass: ts.ClassLikeDeclaration | undefined): string | undefined {
      const loss = subclassLossIn(record, subclass);
      return loss || all || isDeclaredRecord(record) ? describeLoss(record.name, loss) : undefined;
    }

    return onFile(context, ({ model, file, at }) => {
      for (const node of nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression)) {
        const record = recordExtendedBy(model, node);
        const evidence = record && !(allowFieldless && isFieldless(node)) && evidenceAgainst(record, node);
        if (!evidence) continue;
        context.report({
          loc: at(extendsClause(node)?.expression ?? node),
          messageId: "extended",
          data: { subclass: className(node), record: record.name, evidence, why: whyRecord(record) },
        });
      }

      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
        const found = recordMixedInto(model, call);
        const evidence = found && evidenceAgainst(found.record, found.subclass);
        if (!evidence) continue;
        const { record, argument } = found;
        context.report({
          loc: at(argument),
          messageId: "mixedIn",
          data: { mixin: call.expression.getText(), record: record.name, evidence, why: whyRecord(record) },
        });
      }
    });
  },
});
