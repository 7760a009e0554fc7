import prettier from "prettier";

export default {
  ignoreConfig: ["recommended-rules", "strict-rules"],
  configEmoji: [["strict", "🔒"]],
  ruleListColumns: ["name", "description", "configsError", "fixable", "hasSuggestions"],
  postprocess: async (text, filepath) =>
    prettier.format(text, { ...(await prettier.resolveConfig(filepath)), filepath }),
};
