import type { TSESLint, TSESTree } from "@typescript-eslint/utils";
import { RuleCreator } from "@typescript-eslint/utils/eslint-utils";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type ts from "typescript";
import type { Edit } from "../fixes/edits.js";
import { manifestsAbove } from "../program/packages.js";
import { type AnyContext, typedFileOf } from "../program/typed-file.js";
import { type Model, modelOf } from "../types/model.js";
import { readSettings } from "../types/settings.js";

export interface Docs {
  /** The configs that turn the rule on, each with the options that it gives. */
  readonly configs: { readonly recommended?: object; readonly strict: object };
}

/** The nearest package.json is the package's own, from the source and from the build alike. */
const [home] = manifestsAbove(fileURLToPath(import.meta.url));

/** A rule links to its page in the installed package, which is the page of that very version. */
export const createRule = RuleCreator<Docs>(
  (name) => pathToFileURL(path.join(home?.folder ?? "", "docs/rules", `${name}.md`)).href,
);

/** The linted file, as a rule sees it. */
export interface Subject {
  readonly model: Model;
  readonly file: ts.SourceFile;
  /** Where to report a node. */
  readonly at: (node: ts.Node) => TSESTree.SourceLocation;
}

/** A rule's listener. Rules read TypeScript's tree, and use ESLint's only to be called. */
export function onFile(context: AnyContext, check: (subject: Subject) => void): TSESLint.RuleListener {
  const settings = readSettings(context.settings.records);
  const { sourceCode } = context;
  return {
    Program() {
      const { program, file } = typedFileOf(context);
      check({
        file,
        model: modelOf(program, settings, context.cwd),
        at: (node) => ({
          start: sourceCode.getLocFromIndex(node.getStart()),
          end: sourceCode.getLocFromIndex(node.end),
        }),
      });
    },
  };
}

export function fixOf(edits: readonly Edit[]): TSESLint.ReportFixFunction {
  return (fixer) => edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
}

/** One suggestion, or none where there are no edits that compile. */
export function suggestion<MessageId extends string>(
  message: { readonly messageId: MessageId; readonly data?: Readonly<Record<string, string | undefined>> },
  edits: readonly Edit[] | undefined,
): TSESLint.ReportSuggestionArray<MessageId> {
  return edits ? [{ ...message, fix: fixOf(edits) }] : [];
}

/** Names for a message: "`a`", "`a` and `b`", "`a`, `b` and `c`". */
export function listed(names: readonly string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  return [quoted.slice(0, -1).join(", "), quoted.at(-1)].filter(Boolean).join(" and ");
}
