import { defineConfig } from "eslint/config";
import records from "eslint-plugin-records";

export default defineConfig({ plugins: { records }, extends: ["records/recommended"] });
