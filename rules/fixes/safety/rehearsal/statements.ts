// The statements that a rehearsal knows. Any other ends it.

import ts from "typescript";
import { firstOf } from "../../../syntax/collections.js";
import { boundKey } from "../../../syntax/declarations.js";
import { CONTAINER_TYPE } from "../../../syntax/names/language.js";
import { builtInName, hasFlag } from "../../../types/types.js";
import { evaluate } from "./expressions.js";
import type { Rehearsal } from "./rehearsal.js";
import { type Bindings, giveUp, NOTHING, type Term } from "./terms.js";

/** How a statement ends, if not by going on to the next: with a `return` of this value, or with a jump. */
type Ending = Term | "break" | "continue" | undefined;

/** Gives a parameter, a variable or a part of a pattern its value. */
export function bindTerm(
  run: Rehearsal,
  declaration: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement,
  given: Term,
  scope: Bindings,
): Term {
  const { name, initializer } = declaration;
  const isDefaulted = !!initializer && !ts.isVariableDeclaration(declaration) && run.path.isIdentical(given, NOTHING);
  const value = isDefaulted ? evaluate(run, initializer, scope) : given;
  if (ts.isArrayBindingPattern(name)) giveUp();
  if (ts.isIdentifier(name)) scope.variables.set(declaration, value);
  else for (const part of name.elements) bindTerm(run, part, run.read(value, boundKey(part) ?? giveUp()), scope);
  return value;
}

/** One round with any item stands for all of them, since a round may assign nothing. */
function loop(run: Rehearsal, node: ts.ForOfStatement, scope: Bindings): Ending {
  const { model, path } = run;
  const [item] = ts.isVariableDeclarationList(node.initializer) ? node.initializer.declarations : [];
  const list = evaluate(run, node.expression, scope);
  const type = model.checker.getTypeAtLocation(node.expression);
  const isList = hasFlag(type, ts.TypeFlags.StringLike) || CONTAINER_TYPE.test(builtInName(model, type) ?? "");
  // Anything else may be an iterator, which a loop uses up.
  if (!item || node.awaitModifier || !isList) giveUp();
  if (!path.isTruthy(path.compute("has items", [list], undefined))) return undefined;
  const ending = run.repeating(() => {
    bindTerm(run, item, path.compute(item, [list], model.checker.getTypeAtLocation(item)), scope);
    return execute(run, [node.statement], scope);
  });
  return typeof ending === "string" ? undefined : ending;
}

function choice(run: Rehearsal, { expression, caseBlock: { clauses } }: ts.SwitchStatement, scope: Bindings): Ending {
  const value = evaluate(run, expression, scope);
  const start =
    clauses.find((at) => ts.isCaseClause(at) && run.path.isIdentical(value, evaluate(run, at.expression, scope))) ??
    clauses.find(ts.isDefaultClause);
  const statements = start ? clauses.slice(clauses.indexOf(start)).flatMap((clause) => clause.statements) : [];
  const ending = execute(run, statements, scope);
  return ending === "break" ? undefined : ending;
}

/** Such a `try` turns one refusal into another. */
const onlyRethrows = ({ catchClause, finallyBlock }: ts.TryStatement): boolean =>
  !finallyBlock && catchClause?.block.statements[0]?.kind === ts.SyntaxKind.ThrowStatement;

function endingOf(run: Rehearsal, node: ts.Statement, scope: Bindings): Ending {
  if (ts.isBlock(node)) return execute(run, node.statements, scope);
  if (ts.isReturnStatement(node)) return node.expression ? evaluate(run, node.expression, scope) : NOTHING;
  if (ts.isThrowStatement(node)) return run.refuse();
  if (ts.isIfStatement(node)) {
    const branch = run.path.isTruthy(evaluate(run, node.expression, scope)) ? node.thenStatement : node.elseStatement;
    return branch && execute(run, [branch], scope);
  }
  if (ts.isTryStatement(node) && onlyRethrows(node)) return execute(run, [node.tryBlock], scope);
  if (ts.isForOfStatement(node)) return loop(run, node, scope);
  if (ts.isSwitchStatement(node)) return choice(run, node, scope);
  if (ts.isBreakOrContinueStatement(node) && !node.label) return ts.isBreakStatement(node) ? "break" : "continue";
  if (ts.isExpressionStatement(node)) evaluate(run, node.expression, scope);
  else if (ts.isVariableStatement(node) && !(node.declarationList.flags & ts.NodeFlags.Using)) {
    for (const variable of node.declarationList.declarations)
      bindTerm(run, variable, variable.initializer ? evaluate(run, variable.initializer, scope) : NOTHING, scope);
  } else if (!ts.isEmptyStatement(node)) giveUp();
  return undefined;
}

export function execute(run: Rehearsal, statements: readonly ts.Statement[], scope: Bindings): Ending {
  return firstOf(statements, (statement) => run.nested(() => endingOf(run, statement, scope)));
}
