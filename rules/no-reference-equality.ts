import ts from "typescript";
import { recordComparedBy, recordLookedUpBy } from "./findings/no-reference-equality.js";
import { compareByValue, searchByValue } from "./fixes/equals.js";
import { createRule, onFile, suggestion } from "./shared/rule.js";
import { calleeName, isComparison } from "./syntax/expressions.js";
import { nodesOf } from "./syntax/search.js";

export default createRule({
  name: "no-reference-equality",
  meta: {
    type: "problem",
    docs: { description: "Disallow comparing records by reference", configs: { strict: {} } },
    hasSuggestions: true,
    schema: [],
    messages: {
      comparison:
        "`{{operator}}` compares the record `{{record}}` by reference, so equal records count as different. Use `equals`.",
      search:
        "`{{method}}` looks for the record `{{record}}` by reference, so it misses an equal one. Search with `equals`.",
      key: "A `{{collection}}` tells `{{record}}` records apart by reference, so equal ones are different keys. Use a primitive key, or intern the record.",
      useEquals: "Compare with `equals`.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      for (const node of nodesOf(file, ts.SyntaxKind.BinaryExpression).filter(isComparison)) {
        const record = recordComparedBy(model, node);
        if (!record) continue;
        const data = { record: record.name, operator: node.operatorToken.getText() };
        context.report({
          loc: at(node),
          messageId: "comparison",
          data,
          suggest: suggestion({ messageId: "useEquals" }, compareByValue(model, node)),
        });
      }

      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression, ts.SyntaxKind.NewExpression)) {
        const { record, collection } = recordLookedUpBy(model, call) ?? {};
        if (!record) continue;
        if (collection === "Array" && ts.isCallExpression(call)) {
          const data = { record: record.name, method: calleeName(call) };
          context.report({
            loc: at(call),
            messageId: "search",
            data,
            suggest: suggestion({ messageId: "useEquals" }, searchByValue(model, call)),
          });
        } else context.report({ loc: at(call), messageId: "key", data: { record: record.name, collection } });
      }
    });
  },
});
