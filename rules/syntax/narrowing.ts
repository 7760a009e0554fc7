import ts from "typescript";
import { groupBy, memo } from "./collections.js";
import { enclosingFunction } from "./declarations.js";
import { accessedName, isAccess, isFallback, isTested, isThis, nameOf, unwrap } from "./expressions.js";
import { contains, nodesOf } from "./search.js";

function lastNameOf(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  return isAccess(node) ? accessedName(node) : isThis(node) ? "this" : nameOf(node);
}

/** What the file tests as in `x instanceof A` or `isA(x)`, by its last name. */
const subjectsIn = memo((file: ts.SourceFile) => {
  const subjects: ts.Expression[] = [];
  for (const { left, operatorToken } of nodesOf(file, ts.SyntaxKind.BinaryExpression)) {
    if (operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword) subjects.push(left);
  }
  for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
    if (call.arguments.length > 0 && (isTested(call) || isFallback(call.parent))) subjects.push(...call.arguments);
  }
  return groupBy(subjects, lastNameOf);
});

/** Whether an earlier test may give a variable or property another type than it is declared with. */
export function mayBeNarrowed(reference: ts.Expression): boolean {
  const file = reference.getSourceFile();
  const name = lastNameOf(reference);
  const subjects = name === undefined ? undefined : subjectsIn(file).get(name);
  return !!subjects?.some(
    (subject) => subject.end <= reference.pos && contains(enclosingFunction(subject) ?? file, reference),
  );
}
