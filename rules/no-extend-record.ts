import ts from "typescript";
import { isFieldless, recordExtendedBy, recordMixedInto } from "./findings/no-extend-record.js";
import { createRule, onFile } from "./shared/rule.js";
import { extendsClause } from "./syntax/declarations.js";
import { nodesOf } from "./syntax/search.js";
import { className } from "./types/data-type.js";

const CONSEQUENCE =
  "copies and comparisons written for `{{record}}` know nothing of the subclass. Share an abstract base, use a union, or hold the record in a field.";

export default createRule<[{ allowFieldless: boolean }], "extended" | "mixedIn">({
  name: "no-extend-record",
  meta: {
    type: "problem",
    docs: { description: "Disallow extending a concrete record", configs: { recommended: {}, strict: {} } },
    schema: [
      {
        type: "object",
        properties: {
          allowFieldless: { type: "boolean", description: "Allow a subclass that adds no field, such as a typed id." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ allowFieldless: false }],
    messages: {
      extended: `\`{{subclass}}\` extends the record \`{{record}}\`, and ${CONSEQUENCE}`,
      mixedIn: `The mixin \`{{mixin}}\` extends the record \`{{record}}\`, and ${CONSEQUENCE}`,
    },
  },
  create(context, [{ allowFieldless }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const node of nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression)) {
        const record = recordExtendedBy(model, node);
        if (!record || (allowFieldless && isFieldless(node))) continue;
        const data = { subclass: className(node), record: record.name };
        context.report({ loc: at(extendsClause(node)?.expression ?? node), messageId: "extended", data });
      }

      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
        const found = recordMixedInto(model, call);
        if (!found) continue;
        const data = { mixin: call.expression.getText(), record: found.record.name };
        context.report({ loc: at(found.argument), messageId: "mixedIn", data });
      }
    });
  },
});
