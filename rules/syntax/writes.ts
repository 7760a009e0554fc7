import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import { memo } from "./collections.js";
import { isAssignment, propertyValue, unwrap } from "./expressions.js";
import { contains, nodesOf } from "./search.js";

export interface Write {
  /** The variable or access that is written, unwrapped. */
  readonly target: ts.Expression;
  /** The assignment, `++`, `delete` or loop that writes it. */
  readonly node: ts.Node;
}

const { SyntaxKind } = ts;

function targetsIn(pattern: ts.Expression): ts.Expression[] {
  const node = unwrap(pattern);
  if (ts.isSpreadElement(node)) return targetsIn(node.expression);
  if (isAssignment(node)) return []; // A default in a pattern is found as an assignment of its own.
  if (ts.isArrayLiteralExpression(node)) return node.elements.flatMap(targetsIn);
  if (!ts.isObjectLiteralExpression(node)) return [node];
  return node.properties.flatMap((property) => {
    const value = ts.isSpreadAssignment(property) ? property.expression : propertyValue(property);
    return value ? targetsIn(value) : [];
  });
}

/** Everything that the file assigns, increments, deletes or destructures into. */
export const writesOf = memo((file: ts.SourceFile): readonly Write[] => {
  const writes: Write[] = [];
  const add = (node: ts.Node, pattern: ts.Expression): void => {
    for (const target of targetsIn(pattern)) writes.push({ target, node });
  };
  for (const node of nodesOf(file, SyntaxKind.BinaryExpression)) {
    if (isAssignmentKind(node.operatorToken.kind)) add(node, node.left);
  }
  for (const node of nodesOf(file, SyntaxKind.PrefixUnaryExpression, SyntaxKind.PostfixUnaryExpression)) {
    if (node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken) {
      add(node, node.operand);
    }
  }
  for (const node of nodesOf(file, SyntaxKind.DeleteExpression)) add(node, node.expression);
  for (const node of nodesOf(file, SyntaxKind.ForOfStatement, SyntaxKind.ForInStatement)) {
    if (!ts.isVariableDeclarationList(node.initializer)) add(node, node.initializer);
  }
  return writes;
});

export const writesIn = memo((scope: ts.Node): readonly Write[] =>
  writesOf(scope.getSourceFile()).filter(({ target }) => contains(scope, target)),
);

/** Whether an object literal is the left side of a destructuring assignment, and so makes no object. */
export function isPattern(literal: ts.ObjectLiteralExpression): boolean {
  const parent = ts.findAncestor(
    literal.parent,
    (node) =>
      !ts.isObjectLiteralExpression(node) && !ts.isArrayLiteralExpression(node) && !ts.isPropertyAssignment(node),
  );
  if (parent && ts.isForOfStatement(parent)) return contains(parent.initializer, literal);
  return !!parent && isAssignment(parent) && contains(parent.left, literal);
}
