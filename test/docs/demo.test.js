import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { checkout } from "../rules/support/project.js";

const example = path.join(checkout, "docs/example");
const node = (...parts) =>
  execFileSync(process.execPath, parts, { encoding: "utf8", env: { ...process.env, NO_COLOR: "1" } });

test("the example compiles, so its defects are ones that the compiler misses", () => {
  expect(node(path.join(checkout, "node_modules/typescript/bin/tsc"), "--project", example)).toBe("");
});

test("the demo prints the findings and the diff of --fix, and leaves the example as it is", () => {
  const checkoutFile = () => fs.readFileSync(path.join(example, "src/checkout.ts"), "utf8");
  const before = checkoutFile();
  const output = node(path.join(example, "demo.js"));
  expect(output).toContain("11 problems");
  expect(output).toContain("+  return line.copy({ sku, count });");
  expect(output).toContain("7 findings are left");
  expect(checkoutFile()).toBe(before);
});
