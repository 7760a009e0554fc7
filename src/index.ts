import parser from "@typescript-eslint/parser";
import type { ESLint, Linter } from "eslint";
import manifest from "../package.json" with { type: "json" };
import noDiscardedCopy from "../rules/no-discarded-copy.js";
import noExtendRecord from "../rules/no-extend-record.js";
import noFactoryBypass from "../rules/no-factory-bypass.js";
import noIncompleteCopy from "../rules/no-incomplete-copy.js";
import noMutableFields from "../rules/no-mutable-fields.js";
import noRecordCast from "../rules/no-record-cast.js";
import noRecordMutation from "../rules/no-record-mutation.js";
import noReferenceEquality from "../rules/no-reference-equality.js";
import preferCopyHelper from "../rules/prefer-copy-helper.js";
import requirePrivateConstructor from "../rules/require-private-constructor.js";

const recommended = {
  "no-discarded-copy": noDiscardedCopy,
  "no-extend-record": noExtendRecord,
  "no-factory-bypass": noFactoryBypass,
  "no-incomplete-copy": noIncompleteCopy,
  "no-mutable-fields": noMutableFields,
  "no-record-cast": noRecordCast,
  "no-record-mutation": noRecordMutation,
  "require-private-constructor": requirePrivateConstructor,
};
const strict = {
  ...recommended,
  "no-reference-equality": noReferenceEquality,
  "prefer-copy-helper": preferCopyHelper,
};

type Plugin = Omit<ESLint.Plugin, "configs"> & { configs: { recommended: Linter.Config; strict: Linter.Config } };

const plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "records" },
  // typescript-eslint's rule type and ESLint's own describe the same objects, and do not fit each other.
  rules: strict as unknown as ESLint.Plugin["rules"],
} as Plugin;

function config(name: string, rules: object, options: Linter.RulesRecord = {}): Linter.Config {
  return {
    name: `records/${name}`,
    files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
    plugins: { records: plugin },
    languageOptions: { parser },
    rules: { ...Object.fromEntries(Object.keys(rules).map((rule) => [`records/${rule}`, "error"])), ...options },
  };
}

// ESLint refuses two different objects under one plugin name, so the configs must hold the very object exported.
plugin.configs = {
  recommended: config("recommended", recommended),
  strict: config("strict", strict, { "records/no-mutable-fields": ["error", { date: true }] }),
};

export default plugin;
