// What tells a test's code from the product's.

import path from "node:path";
import ts from "typescript";
import { chainOf, nameOf } from "./expressions.js";
import { ASSERTION, TEST_PATH } from "./names/observers.js";

/** Whether the node is a part of a test's assertion, as in `expect(node).toBe(1)` or `assert.ok(node)`. */
export function isAsserted(node: ts.Node): boolean {
  const isAssertion = (call: ts.CallExpression): boolean => ASSERTION.test(nameOf(chainOf(call.expression).root) ?? "");
  return !!ts.findAncestor(node, (at) => (ts.isStatement(at) ? "quit" : ts.isCallExpression(at) && isAssertion(at)));
}

/** By its path below `root`, since the project itself may lie in a folder of any name. */
export const isTestFile = ({ fileName }: ts.SourceFile, root: string): boolean =>
  TEST_PATH.test(path.relative(root, fileName).replaceAll(path.sep, "/"));
