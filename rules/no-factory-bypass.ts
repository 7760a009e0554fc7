import ts from "typescript";
import { placeOfUse } from "./classes/calls/method-uses.js";
import { hasMethods } from "./classes/fields.js";
import { describeGuard, type Guard } from "./classes/guards.js";
import { callName } from "./classes/maker.js";
import {
  guardSkippedBy,
  overriddenFactoryOf,
  runtimeRecordMadeBy,
} from "./findings/no-factory-bypass/constructor-calls.js";
import { cloneAt } from "./findings/no-factory-bypass/library-clones.js";
import { unguardedCopyAt } from "./findings/no-factory-bypass/library-copies.js";
import { forgeriesIn } from "./findings/no-factory-bypass/spread-copies.js";
import { copyAdvice } from "./fixes/advice.js";
import {
  type CopyRemedy,
  remediesForClone,
  remediesForForgery,
  remediesForLibraryCopy,
  remediesForNew,
  remediesForRuntimeNew,
} from "./fixes/copies/copy-remedies.js";
import { recordsIn } from "./records/catalogue.js";
import { makingsIn } from "./records/makings.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, fixOf, listed, onFile, suggestion } from "./shared/rule.js";
import { methodCall } from "./syntax/expressions.js";
import { nodesOf } from "./syntax/search.js";
import { hasPrototype } from "./types/data-type.js";

type Finding =
  "spread" | "unchecked" | "clone" | "lostMethod" | "unguardedNew" | "libraryCopy" | "runtimeNew" | "overriddenOf";

function describe(guard: Guard): Record<string, string> {
  const { maker, field } = guard;
  return {
    record: maker.owner.name,
    field: field.name,
    guard: callName(maker),
    does: describeGuard(guard),
    why: whyRecord(maker.owner),
  };
}

export default createRule({
  name: "no-factory-bypass",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow making or copying a record without its factory",
      configs: { recommended: {}, strict: {} },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [],
    messages: {
      spread:
        "This copy of `{{record}}`{{change}} is a plain object: it skips the class's factory and constructor, and loses its prototype. Use {{remedy}}.{{why}}",
      unchecked:
        "This copy of `{{record}}`{{change}} keeps its type, though nothing has checked it. Use {{remedy}}.{{why}}",
      clone:
        "`{{via}}` makes a look-alike of the record `{{record}}` that its factory and constructor never see. Share the original, or use {{remedy}}.{{why}}",
      lostMethod:
        "`{{via}}` drops prototypes, so its copy of `{{record}}` has no `{{method}}`, which is called at {{place}}. Use {{remedy}}.",
      unguardedNew: "`new {{record}}` sets `{{field}}` without `{{guard}}`, which {{does}} it. Use {{remedy}}.{{why}}",
      libraryCopy:
        "`{{method}}` changes `{{field}}` of record `{{record}}` without `{{guard}}`, which {{does}} it. Use {{remedy}}.",
      runtimeNew: "`new` on the record `{{record}}` throws, since it would skip the field checks. Use {{remedy}}.",
      overriddenOf:
        "Record `{{record}}` overrides `of`, which throws, since `copy` and `parse` would skip it. Use `field`, `normalize` or `invariant`.",
      useCall: "Use `{{call}}`.",
      useCallAgain: "Use `{{call}}`, which transforms `{{field}}` a second time.",
      adopt: "Use `{{call}}`, and add `[rebuild]` to the class.",
    },
  },
  create(context) {
    return onFile(context, ({ model, file, at }) => {
      function report(
        node: ts.Node,
        messageId: Finding,
        data: Record<string, string | undefined>,
        remedies: readonly CopyRemedy[],
        advice: string,
      ): void {
        const automatic = remedies.find(({ isAutomatic }) => isAutomatic);
        const named = remedies.find(({ adopts }) => !adopts);
        context.report({
          loc: at(node),
          messageId,
          data: { ...data, remedy: named ? `\`${named.label}\`` : advice },
          fix: automatic ? fixOf(automatic.edits) : null,
          suggest: remedies
            .filter((remedy) => remedy !== automatic)
            .flatMap(({ label, edits, retransformed, adopts }) =>
              suggestion(
                {
                  messageId: retransformed ? "useCallAgain" : adopts ? "adopt" : "useCall",
                  data: {
                    call: label,
                    field: retransformed?.name,
                  },
                },
                edits,
              ),
            ),
        });
      }

      for (const forgery of forgeriesIn(model, file)) {
        const {
          spread,
          originals: [original],
          brand,
          changes,
        } = forgery;
        const keys = changes.flatMap((part) => (part.kind === "property" ? (part.key ?? []) : []));
        const data = {
          record: original?.name ?? brand?.name ?? "",
          change: keys.length > 0 ? `, with a new ${listed(keys)},` : "",
          // A copy of any class with methods is reported once it is used as one.
          why: forgery.usedAs && original && hasMethods(original) ? "" : whyRecord(original),
        };
        const isInstance = !!original && hasPrototype(original);
        report(
          spread.node,
          isInstance ? "spread" : "unchecked",
          data,
          remediesForForgery(model, forgery),
          original ? copyAdvice(original) : "its schema or factory",
        );
      }

      for (const making of makingsIn(model, file)) {
        const guard = guardSkippedBy(making);
        if (guard)
          report(
            making.call,
            "unguardedNew",
            describe(guard),
            remediesForNew(making),
            `\`${callName(guard.maker)}(...)\``,
          );
      }

      for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
        const clone = cloneAt(model, call);
        if (clone) {
          const { via, record, use } = clone;
          const evidence = use ? { method: use.name, place: placeOfUse(use, call) } : { why: whyRecord(record) };
          const data = { via, record: record.name, ...evidence };
          report(call, use ? "lostMethod" : "clone", data, remediesForClone(call, clone), copyAdvice(record));
        }
        const copy = unguardedCopyAt(model, call);
        if (copy) {
          report(
            methodCall(call)?.key ?? call.expression,
            "libraryCopy",
            { ...describe(copy.guard), method: copy.name },
            remediesForLibraryCopy(call, copy),
            `\`${callName(copy.guard.maker)}(...)\``,
          );
        }
      }

      for (const node of nodesOf(file, ts.SyntaxKind.NewExpression)) {
        const record = runtimeRecordMadeBy(model, node);
        if (record)
          report(
            node,
            "runtimeNew",
            { record: record.name },
            remediesForRuntimeNew(record, node),
            `\`${record.name}.of(...)\``,
          );
      }

      for (const record of recordsIn(model, file)) {
        const name = overriddenFactoryOf(record);
        if (name) report(name, "overriddenOf", { record: record.name }, [], "");
      }
    });
  },
});
