import js from "@eslint/js";
import eslintPlugin from "eslint-plugin-eslint-plugin";
import records from "eslint-plugin-records";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist"]),
  js.configs.recommended,
  {
    files: ["{src,rules,runtime}/**/*.ts"],
    extends: [tseslint.configs.strictTypeChecked, records.configs.recommended],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  { files: ["rules/*.ts"], extends: [eslintPlugin.configs.recommended] },
  // These hold defects on purpose, so the plugin's own rules are left off.
  { files: ["{test,docs}/**/*.{ts,tsx,mts,cts}"], extends: [tseslint.configs.strict] },
  { files: ["**/*.{js,cjs,mjs}"], languageOptions: { globals: globals.node } },
);
