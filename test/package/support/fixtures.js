import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { vary } from "./samples.js";

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: "es2022",
    module: "nodenext",
    jsx: "preserve",
    types: [],
    skipDefaultLibCheck: true,
    noEmit: true,
  },
  include: ["src"],
};

/** The text of each file in a folder of fixtures/, by its path there. */
export function fixture(name) {
  const folder = fileURLToPath(new URL(`../fixtures/${name}`, import.meta.url));
  return Object.fromEntries(
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => fs.statSync(path.join(folder, file)).isFile())
      .map((file) => [file, fs.readFileSync(path.join(folder, file), "utf8")]),
  );
}

/** Two files with no finding, until the class in one is tagged: then the other has one. */
export const TILL = fixture("till");
export const TAGGED_TILL = `/** @record */\n${TILL["src/till.ts"]}`;

/** A project that breaks every rule, in every kind of TypeScript file. */
export const SHOP = { ...fixture("shop"), "tsconfig.json": TSCONFIG };

/** Text in the shop, before and after the fix of its `no-factory-bypass` finding. */
const BYPASS_FIX = ['{ ...sku, text: "größe 📦" } as Sku', 'sku.withText("größe 📦")'];

/** The same for the suggestion of its `no-discarded-copy` finding. */
export const DISCARD_SUGGESTION = ['sku.withText("終売")', 'sku = sku.withText("終売")'];

/** The files of the shop that `--fix` changes, as it leaves them. */
export const FIXED = {
  "src/stock.ts": vary(SHOP["src/stock.ts"], ...BYPASS_FIX),
  "src/bin.mts": vary(SHOP["src/bin.mts"], "label: string;", "readonly label: string;"),
};
