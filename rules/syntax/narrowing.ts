import ts from "typescript";
import { groupBy, memo } from "./collections.js";
import { enclosingFunction } from "./declarations.js";
import { isFallback, isTested, isThis, lastNameOf, unwrap } from "./expressions.js";
import { contains, nodesOf } from "./search.js";

const subjectName = (node: ts.Expression): string | undefined => (isThis(unwrap(node)) ? "this" : lastNameOf(node));

/** What the file tests as in `x instanceof A` or `isA(x)`, by its last name. */
const subjectsIn = memo((file: ts.SourceFile) => {
  const subjects: ts.Expression[] = [];
  for (const { left, operatorToken } of nodesOf(file, ts.SyntaxKind.BinaryExpression)) {
    if (operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword) subjects.push(left);
  }
  for (const call of nodesOf(file, ts.SyntaxKind.CallExpression)) {
    if (call.arguments.length > 0 && (isTested(call) || isFallback(call.parent))) subjects.push(...call.arguments);
  }
  return groupBy(subjects, subjectName);
});

/** Whether an earlier test may give a variable or property another type than it is declared with. */
export function mayBeNarrowed(reference: ts.Expression): boolean {
  const file = reference.getSourceFile();
  const name = subjectName(reference);
  const subjects = name === undefined ? undefined : subjectsIn(file).get(name);
  return !!subjects?.some(
    (subject) => subject.end <= reference.pos && contains(enclosingFunction(subject) ?? file, reference),
  );
}
