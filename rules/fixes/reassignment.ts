import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { fieldNamed } from "../classes/fields.js";
import type { Mutation } from "../findings/no-record-mutation.js";
import { recordOf } from "../records/records.js";
import { enclosingFunction, isAsyncFunction, isConst } from "../syntax/declarations.js";
import { accessedName, hasOperator, isAccess, isAssignment, isThis, unwrap, wrapped } from "../syntax/expressions.js";
import { findOwn } from "../syntax/search.js";
import type { Model } from "../types/model.js";
import { declarationOf, referencesTo } from "../types/symbols.js";
import { isReadonlyProperty, mayBeNullish } from "../types/types.js";
import { type CopyPlan, type Entry, entryOf } from "./copies/copy-plan.js";
import { helperCallFor } from "./copies/helper-call.js";
import { makerCallFor } from "./copies/maker-call.js";
import { accessText, type Edit, expectsError, receiverText, type Remedy, replace } from "./edits.js";
import { isRepeatable } from "./evaluation.js";
import { fits } from "./fitting.js";
import { hasComments } from "./lists.js";

const ARITHMETIC_ASSIGNMENTS = [
  ts.SyntaxKind.PlusEqualsToken,
  ts.SyntaxKind.MinusEqualsToken,
  ts.SyntaxKind.AsteriskEqualsToken,
  ts.SyntaxKind.SlashEqualsToken,
  ts.SyntaxKind.PercentEqualsToken,
];

/** An assignment picks among a union's members again, but undoes what `instanceof` or a guard has shown beyond that. */
function staysNarrowed({ checker }: Model, target: ts.Expression, declared: ts.Type): boolean {
  const members = unionConstituents(declared);
  return unionConstituents(checker.getTypeAtLocation(target)).every((shown) =>
    members.some((member) => checker.isTypeAssignableTo(member, shown)),
  );
}

/** What it takes to assign a value of this type to the expression: nothing, or a `const` made `let`. */
function allowAssignment(model: Model, target: ts.Expression, type: ts.Type): Edit[] | undefined {
  const { checker } = model;
  if (!isRepeatable(model, target) || ts.isOptionalChain(target)) return undefined;
  if (isAccess(target)) {
    const owner = checker.getApparentType(checker.getTypeAtLocation(target.expression));
    const property = owner.getProperty(accessedName(target) ?? "");
    const isWritable = property && !isReadonlyProperty(model, owner, property) && !recordOf(model, owner);
    return isWritable &&
      staysNarrowed(model, target, checker.getTypeOfSymbol(property)) &&
      fits(model, type, checker.getTypeAtLocation(target))
      ? []
      : undefined;
  }
  const declaration = declarationOf(model, target);
  if (
    !declaration ||
    !(ts.isParameter(declaration) || ts.isVariableDeclaration(declaration)) ||
    !ts.isIdentifier(declaration.name)
  )
    return undefined;
  const declared = checker.getTypeAtLocation(declaration.name);
  // A variable that is assigned loses its narrowing inside callbacks.
  const home = enclosingFunction(declaration);
  const losesNarrowing =
    declared.isUnion() && referencesTo(model, declaration.name).some((use) => enclosingFunction(use) !== home);
  if (
    declaration.getSourceFile() !== target.getSourceFile() ||
    losesNarrowing ||
    !staysNarrowed(model, target, declared) ||
    !fits(model, type, checker.getTypeAtLocation(target))
  )
    return undefined;
  if (!isConst(declaration)) return [];
  const list = declaration.parent;
  const isPlain =
    ts.isVariableDeclarationList(list) &&
    list.declarations.length === 1 &&
    ts.isVariableStatement(list.parent) &&
    !list.parent.modifiers;
  return isPlain ? [{ start: list.getStart(), end: list.getStart() + "const".length, text: "let" }] : undefined;
}

/** In a method that ends with the statement, or with it and `return this`, the copy becomes the result. */
function returnCopy(expression: ts.Node, text: string, name: string): Edit[] | undefined {
  const method = enclosingFunction(expression);
  if (
    !method ||
    !ts.isMethodDeclaration(method) ||
    !ts.isBlock(method.body) ||
    method.asteriskToken ||
    isAsyncFunction(method)
  )
    return undefined;
  const { type, parent: owner, body } = method;
  const [ending, ...others] = findOwn(body, ts.isReturnStatement);
  const statement = expression.parent;
  const returnsThis = !!ending?.expression && isThis(ending.expression) && body.statements.at(-1) === ending;
  if (others.length > 0 || (ending && !returnsThis) || body.statements.at(ending ? -2 : -1) !== statement)
    return undefined;
  if (ending && hasComments(ending)) return undefined;

  const isKept = !type || type.getText() === name;
  const canRename =
    type?.kind === ts.SyntaxKind.VoidKeyword && ts.isClassLike(owner) && !owner.typeParameters && name !== "";
  if (!isKept && !canRename) return undefined;
  const dropped = ending ? [{ start: statement.end, end: ending.end, text: "" }] : [];
  return [...(isKept ? [] : [replace(type, name)]), replace(expression, `return ${text}`), ...dropped];
}

function keepCopy(
  model: Model,
  statement: ts.Expression,
  original: ts.Expression,
  text: string,
  type: ts.Type,
): Edit[] | undefined {
  if (!ts.isExpressionStatement(statement.parent)) return undefined;
  const target = unwrap(original);
  if (isThis(target)) {
    const owner = ts.findAncestor(target, ts.isClassLike);
    const isOwnType = !!owner && fits(model, type, model.checker.getTypeAtLocation(owner));
    return isOwnType ? returnCopy(statement, text, owner.name?.text ?? "") : undefined;
  }
  const edits = allowAssignment(model, target, type);
  return edits && [...edits, replace(statement, `${target.getText()} = ${text}`)];
}

/** `r = r.withX(v)` for `r.withX(v);`. */
export function assignCopy(model: Model, call: ts.CallExpression, original: ts.Expression): Remedy | undefined {
  const statement = wrapped(call);
  const edits = keepCopy(model, statement, original, statement.getText(), model.checker.getTypeAtLocation(statement));
  return edits && { label: isThis(unwrap(original)) ? "return" : `${unwrap(original).getText()} =`, edits };
}

/** The value that an assignment, `+=` or `++` gives the field. */
function newValueOf(
  model: Model,
  node: ts.Node,
  instance: ts.Expression,
  name: string,
  current: ts.Type,
): Entry | undefined {
  const read = accessText(instance, [name]);
  if (isAssignment(node)) return entryOf(model, node.right, name);
  const isNumber = fits(model, current, model.checker.getNumberType());
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const text = `${read} ${node.operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-"} 1`;
    return isNumber ? { node, name, text, type: model.checker.getNumberType() } : undefined;
  }
  if (!hasOperator(node, ...ARITHMETIC_ASSIGNMENTS)) return undefined;
  const entry = entryOf(model, node.right, name);
  const operator = node.operatorToken.getText().charAt(0);
  const isSum = isNumber && fits(model, entry.type, model.checker.getNumberType());
  const isJoin = operator === "+" && fits(model, current, model.checker.getStringType());
  const type = isSum ? model.checker.getNumberType() : model.checker.getStringType();
  return isSum || isJoin ? { ...entry, type, text: `${read} ${operator} ${receiverText(node.right)}` } : undefined;
}

/** `r = r.withX(v)` for `r.x = v`; in a method, `return this.withX(v)`. */
export function copyInstead({ change: { kind, node }, record, instance, path }: Mutation): Remedy | undefined {
  const { model } = record;
  const field = kind === "write" && path.length === 1 ? fieldNamed(record, path[0]) : undefined;
  const source = instance && unwrap(instance);
  if (!field || !source || !ts.isExpression(node) || mayBeNullish(model.checker.getTypeAtLocation(source)))
    return undefined;
  const isWrittenDirectly = !ts.isBinaryExpression(node) || isAccess(unwrap(node.left));
  const canRead = !!field.publicPath || isThis(source);
  const entry =
    isWrittenDirectly &&
    canRead &&
    newValueOf(
      model,
      node,
      source,
      field.publicPath?.[0] ?? field.path[0],
      model.checker.getTypeOfSymbol(field.symbol),
    );
  if (!entry || expectsError(node) || source.pos < node.pos) return undefined;

  const plan: CopyPlan = {
    record,
    alternatives: [],
    site: node,
    source,
    changes: [{ ...entry, name: field.name }],
    kept: [],
  };
  const call = helperCallFor(plan) ?? makerCallFor(plan);
  const edits = call && !call.retransformed ? keepCopy(model, node, source, call.text, call.result) : undefined;
  return call && edits && { label: call.label, edits: [...call.imports, ...edits] };
}
