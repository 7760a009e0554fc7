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
import { forgeriesIn, memberLostBy, setsPrototype } from "./findings/no-factory-bypass/spread-copies.js";
import { copyAdvice } from "./fixes/advice.js";
import {
  remediesForClone,
  remediesForForgery,
  remediesForLibraryCopy,
  remediesForNew,
  remediesForRuntimeNew,
} from "./fixes/copies/copy-remedies.js";
import type { CopyRemedy } from "./fixes/copies/placing.js";
import { recordsIn } from "./records/catalogue.js";
import { makingsIn } from "./records/makings.js";
import { isRecord } from "./records/records.js";
import { whyRecord } from "./records/why-record.js";
import { createRule, fixOf, listed, onFile, suggestion } from "./shared/rule.js";
import { methodCall } from "./syntax/expressions.js";
import { nodesOf } from "./syntax/search.js";
import { isTestFile } from "./syntax/tests.js";
import { hasPrototype } from "./types/data-type.js";

type Finding =
  | "spread"
  | "unchecked"
  | "clone"
  | "undrafted"
  | "lostMethod"
  | "unguardedNew"
  | "libraryCopy"
  | "runtimeNew"
  | "overriddenOf";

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

/** The findings that are sure to throw, and so cannot be what a test wants. */
const THROWING = new Set<Finding>(["lostMethod", "runtimeNew", "overriddenOf"]);

type Options = [{ anyCopy: boolean; anyFactory: boolean; ownCopies: boolean; standIns: boolean }];

export default createRule<Options, Finding | "useCall" | "useCallAgain" | "adopt">({
  name: "no-factory-bypass",
  meta: {
    type: "problem",
    docs: {
      description: "Disallow making or copying a record without its factory",
      configs: { recommended: {}, strict: { anyCopy: true, anyFactory: true, ownCopies: true, standIns: true } },
    },
    fixable: "code",
    hasSuggestions: true,
    schema: [
      {
        type: "object",
        properties: {
          anyCopy: {
            type: "boolean",
            description: "Also report a copy that is not seen to miss anything.",
          },
          anyFactory: {
            type: "boolean",
            description: "Also report a `new` beside a factory that is only a convenience.",
          },
          ownCopies: {
            type: "boolean",
            description: "Also report a class's own copy that takes no value from outside, or is one step of several.",
          },
          standIns: { type: "boolean", description: "Also report a look-alike that is made in a test's file." },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ anyCopy: false, anyFactory: false, ownCopies: false, standIns: false }],
    messages: {
      spread:
        "This copy of `{{record}}`{{change}} is a plain object: it skips the class's factory and constructor, and loses its prototype. Use {{remedy}}.{{why}}",
      unchecked:
        "This copy of `{{record}}`{{change}} keeps its type, though nothing has checked it. Use {{remedy}}.{{why}}",
      clone:
        "`{{via}}` makes a look-alike of the record `{{record}}` that its factory and constructor never see. Share the original, or use {{remedy}}.{{why}}",
      undrafted:
        "`{{via}}` makes no draft of the record `{{record}}`, which is not `immerable`, so this throws or changes the original in place. Use {{remedy}}.{{why}}",
      lostMethod:
        "`{{via}}` drops prototypes, so its copy of `{{record}}` has no `{{method}}`, which is used at {{place}}. Use {{remedy}}.",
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
  create(context, [{ anyCopy, anyFactory, ownCopies, standIns }]) {
    return onFile(context, ({ model, file, at }) => {
      function report(
        node: ts.Node,
        messageId: Finding,
        data: Record<string, string | undefined>,
        remedies: readonly CopyRemedy[],
        advice: string,
      ): void {
        if (!standIns && !THROWING.has(messageId) && isTestFile(file, model.cwd)) return;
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
        const isOfRecord = !!brand || forgery.originals.some(isRecord);
        const use = isOfRecord ? undefined : memberLostBy(model, forgery);
        if (!isOfRecord && !use && !anyCopy) continue;
        const keys = changes.flatMap((part) => (part.kind === "property" ? (part.key ?? []) : []));
        const data = {
          record: original?.name ?? brand?.name ?? "",
          change: keys.length > 0 ? `, with a new ${listed(keys)},` : "",
          // A copy of any class with methods is reported once it is used as one.
          why: use
            ? ` \`${use.name}\` is used on it at ${placeOfUse(use, spread.node)}.`
            : forgery.usedAs && original && hasMethods(original)
              ? ""
              : whyRecord(original),
        };
        const isInstance = !!original && hasPrototype(original) && !setsPrototype(spread);
        report(
          spread.node,
          isInstance ? "spread" : "unchecked",
          data,
          remediesForForgery(model, forgery),
          original ? copyAdvice(original) : "its schema or factory",
        );
      }

      for (const making of makingsIn(model, file)) {
        const guard = guardSkippedBy(making, ownCopies, anyFactory);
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
        if (clone && (anyCopy || !clone.isIncidental)) {
          const { via, record, use } = clone;
          const evidence = use ? { method: use.name, place: placeOfUse(use, call) } : { why: whyRecord(record) };
          const data = { via, record: record.name, ...evidence };
          report(
            call,
            use ? "lostMethod" : clone.isUndrafted ? "undrafted" : "clone",
            data,
            remediesForClone(call, clone),
            copyAdvice(record),
          );
        }
        const copy = unguardedCopyAt(model, call);
        if (copy && (ownCopies || !copy.isOwnStep)) {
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
