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
    /** What to say of a subclass, unless there is nothing to report. */
    function caseAgainst(
      record: DataType,
      subclass: ts.ClassLikeDeclaration | undefined,
    ): Record<string, string> | undefined {
      const loss = subclassLossIn(record, subclass);
      if (!loss && !all && !isDeclaredRecord(record)) return undefined;
      return { record: record.name, evidence: describeLoss(record.name, loss), why: whyRecord(record) };
    }

    return onFile(context, ({ model, file, at }) => {
      for (const node of nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression)) {
        const record = recordExtendedBy(model, node);
        const data = record && !(allowFieldless && isFieldless(node)) ? caseAgainst(record, node) : undefined;
        if (!data) continue;
        const loc = at(extendsClause(node)?.expression ?? node);
        context.report({ loc, messageId: "extended", data: { ...data, subclass: className(node) } });
      }

      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
        const found = recordMixedInto(model, call);
        const data = found && caseAgainst(found.record, found.subclass);
        if (!data) continue;
        context.report({
          loc: at(found.argument),
          messageId: "mixedIn",
          data: { ...data, mixin: call.expression.getText() },
        });
      }
    });
  },
});
