import parser from "@typescript-eslint/parser";
import type { ESLint, Linter } from "eslint";
import manifest from "../package.json" with { type: "json" };
import noDiscardedCopy from "../rules/no-discarded-copy.js";
import noExtendRecord from "../rules/no-extend-record.js";
import noFactoryBypass from "../rules/no-factory-bypass.js";
import noIncompleteCopy from "../rules/no-incomplete-copy.js";
import noIncompleteEquals from "../rules/no-incomplete-equals.js";
import noIncompleteJson from "../rules/no-incomplete-json.js";
import noMutableFields from "../rules/no-mutable-fields.js";
import noRecordCast from "../rules/no-record-cast.js";
import noRecordMutation from "../rules/no-record-mutation.js";
import noReferenceEquality from "../rules/no-reference-equality.js";
import noShallowClone from "../rules/no-shallow-clone.js";
import preferCopyHelper from "../rules/prefer-copy-helper.js";
import requirePrivateConstructor from "../rules/require-private-constructor.js";

const rules = {
  "no-discarded-copy": noDiscardedCopy,
  "no-extend-record": noExtendRecord,
  "no-factory-bypass": noFactoryBypass,
  "no-incomplete-copy": noIncompleteCopy,
  "no-incomplete-equals": noIncompleteEquals,
  "no-incomplete-json": noIncompleteJson,
  "no-mutable-fields": noMutableFields,
  "no-record-cast": noRecordCast,
  "no-record-mutation": noRecordMutation,
  "no-reference-equality": noReferenceEquality,
  "no-shallow-clone": noShallowClone,
  "prefer-copy-helper": preferCopyHelper,
  "require-private-constructor": requirePrivateConstructor,
};

type Level = "recommended" | "strict";
type Plugin = Omit<ESLint.Plugin, "configs"> & { configs: Record<Level | `${Level}-rules`, Linter.Config> };

const plugin = {
  meta: { name: manifest.name, version: manifest.version, namespace: "records" },
  // typescript-eslint's rule type and ESLint's own describe the same objects, and do not fit each other.
  rules: rules as unknown as ESLint.Plugin["rules"],
} as Plugin;

/** For any files under any parser. */
function rulesConfig(level: Level): Linter.Config {
  const entries = Object.entries(rules).flatMap(([name, { meta }]): [string, Linter.RuleEntry][] => {
    const options = meta.docs?.configs[level];
    return options ? [[`records/${name}`, Object.keys(options).length > 0 ? ["error", options] : "error"]] : [];
  });
  return { name: `records/${level}-rules`, plugins: { records: plugin }, rules: Object.fromEntries(entries) };
}

function typeScriptConfig(level: Level): Linter.Config {
  return {
    ...rulesConfig(level),
    name: `records/${level}`,
    files: ["**/*.ts", "**/*.tsx", "**/*.mts", "**/*.cts"],
    languageOptions: { parser },
  };
}

// ESLint refuses two different objects under one plugin name, so the configs must hold the very object exported.
plugin.configs = {
  recommended: typeScriptConfig("recommended"),
  strict: typeScriptConfig("strict"),
  "recommended-rules": rulesConfig("recommended"),
  "strict-rules": rulesConfig("strict"),
};

export default plugin;
