import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "docs/example/src"]),
  js.configs.recommended,
  {
    files: ["{src,rules,runtime}/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  { files: ["test/**/*.{ts,tsx,mts,cts}"], extends: [tseslint.configs.strict] },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
);
