import ts from "typescript";
import { recordComparedBy, recordLookedUpBy } from "./findings/no-reference-equality/comparisons.js";
import { freshComparedBy, freshSoughtBy } from "./findings/no-reference-equality/fresh-operands.js";
import { mixedComparisonAt } from "./findings/no-reference-equality/mixed-comparisons.js";
import { compareByValue, searchByValue } from "./fixes/equals.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { calleeName, isComparison } from "./syntax/expressions.js";
import { nodesOf } from "./syntax/search.js";

type MessageId = "comparison" | "search" | "key" | "mixed" | "freshComparison" | "freshSearch" | "useEquals";

export default createRule<[{ onlyFresh: boolean }], MessageId>({
  name: "no-reference-equality",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow comparing values by reference",
      configs: { recommended: { onlyFresh: true }, strict: { onlyFresh: false } },
    },
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          onlyFresh: {
            type: "boolean",
            description: "Report only a comparison with, or a search for, an instance that has just been made.",
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ onlyFresh: false }],
    messages: {
      comparison:
        "`{{operator}}` compares the record `{{record}}` by reference, so equal records count as different. Use `equals`.{{why}}",
      search:
        "`{{method}}` looks for the record `{{record}}` by reference, so it misses an equal one. Search with `equals`.{{why}}",
      key: "A `{{collection}}` tells `{{record}}` records apart by reference, so equal ones are different keys. Use a primitive key, or intern the record.{{why}}",
      mixed:
        "`{{operator}}` compares this `{{typeName}}` by reference, though the function compares another by its `{{member}}`, so equal ones count as different. Compare their contents.",
      freshComparison:
        "`{{operator}}` compares by reference, and one side is a new `{{type}}`, so this is always {{outcome}}. Use `{{equals}}`.",
      freshSearch:
        "`{{method}}` looks by reference for a new `{{type}}`, so it never finds one. Search with `{{equals}}`, or use a primitive key.",
      useEquals: "Compare with `{{equals}}`.",
    },
  },
  create(context, [{ onlyFresh }]) {
    return onFile(context, ({ model, file, at }) => {
      for (const node of nodesOf(file, ts.SyntaxKind.BinaryExpression).filter(isComparison)) {
        const fresh = freshComparedBy(model, node);
        const record = fresh || onlyFresh ? undefined : recordComparedBy(model, node);
        const mixed = fresh || onlyFresh ? undefined : mixedComparisonAt(model, node);
        const operator = ts.tokenToString(node.operatorToken.kind) ?? "";
        if (mixed && !record)
          context.report({
            loc: at(node),
            messageId: "mixed",
            data: { operator, typeName: mixed.typeName, member: mixed.member },
          });
        if (!fresh && !record) continue;
        const { equals = "equals", typeName } = fresh ?? {};
        context.report({
          loc: at(node),
          messageId: fresh ? "freshComparison" : "comparison",
          data: record
            ? { operator, record: record.name, why: whyRecord(record) }
            : { operator, type: typeName, equals, outcome: String(operator.startsWith("!")) },
          suggest: suggestion({ messageId: "useEquals", data: { equals } }, compareByValue(model, node, equals)),
        });
      }

      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression, ts.SyntaxKind.NewExpression)) {
        const fresh = freshSoughtBy(model, call);
        const { record, collection } = (fresh || onlyFresh ? undefined : recordLookedUpBy(model, call)) ?? {};
        if (!fresh && !record) continue;
        const method = calleeName(call);
        const { equals = "equals", typeName } = fresh ?? {};
        const edits = ts.isCallExpression(call) ? searchByValue(model, call, equals) : undefined;
        context.report({
          loc: at(call),
          messageId: fresh ? "freshSearch" : collection === "Array" ? "search" : "key",
          data: record
            ? { method, collection, record: record.name, why: whyRecord(record) }
            : { method, type: typeName, equals },
          suggest: suggestion({ messageId: "useEquals", data: { equals } }, edits),
        });
      }
    });
  },
});
