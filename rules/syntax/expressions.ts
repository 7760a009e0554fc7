import ts from "typescript";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type Invocation = ts.CallExpression | ts.NewExpression;
type Wrapper = ts.ParenthesizedExpression | ts.NonNullExpression | ts.SatisfiesExpression | ts.AssertionExpression;

export const isAccess = (node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);

export const isThis = (node: ts.Node): node is ts.ThisExpression => node.kind === ts.SyntaxKind.ThisKeyword;

export const isNullish = (node: ts.Node): boolean =>
  node.kind === ts.SyntaxKind.NullKeyword || (ts.isIdentifier(node) && node.text === "undefined");

const { AsExpression, NonNullExpression, ParenthesizedExpression, SatisfiesExpression, TypeAssertionExpression } =
  ts.SyntaxKind;

/** Asked of nearly every expression, so it compares kinds itself. */
function isWrapper(node: ts.Node): node is Wrapper {
  const { kind } = node;
  return (
    kind === ParenthesizedExpression ||
    kind === AsExpression ||
    kind === NonNullExpression ||
    kind === SatisfiesExpression ||
    kind === TypeAssertionExpression
  );
}

/** The expression that runs, without the parentheses, casts, `satisfies` and `!` around it. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** As `unwrap`, also through `await`. */
export function unwrapAwaited(node: ts.Expression): ts.Expression {
  const inner = unwrap(node);
  return ts.isAwaitExpression(inner) ? unwrapAwaited(inner.expression) : inner;
}

/** The opposite of `unwrap`: the expression with all its wrappers. */
export function wrapped(node: ts.Expression): ts.Expression {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

/** JavaScript's form of a cast: a JSDoc `@type` before parentheses. */
export function jsDocCastOf(node: ts.Node): ts.JSDocTypeExpression | undefined {
  const mayBeOne = ts.isParenthesizedExpression(node) && node.flags & ts.NodeFlags.JavaScriptFile;
  return mayBeOne ? ts.getJSDocTypeTag(node)?.typeExpression : undefined;
}

export type Cast = ts.AssertionExpression | ts.SatisfiesExpression | ts.JSDocTypeExpression;

/** The casts around an expression, innermost first. `as const` is no cast. */
export function castsAround(node: ts.Expression): Cast[] {
  const { parent } = node;
  if (!isWrapper(parent)) return [];
  const outer = castsAround(parent);
  const cast = "type" in parent ? parent : jsDocCastOf(parent);
  return cast && !ts.isConstTypeReference(cast.type) ? [cast, ...outer] : outer;
}

/** The text of a key that is known from the source: `a`, `#a`, `"a"`, `0` or `["a"]`. */
export function nameOf(name: ts.Node | undefined): string | undefined {
  if (!name) return undefined;
  if (ts.isComputedPropertyName(name)) return literalText(name.expression);
  return ts.isMemberName(name) || ts.isStringLiteralLike(name) || ts.isNumericLiteral(name) ? name.text : undefined;
}

export function literalText(node: ts.Expression): string | undefined {
  const inner = unwrap(node);
  return ts.isStringLiteralLike(inner) || ts.isNumericLiteral(inner) ? inner.text : undefined;
}

export function accessedName(access: Access): string | undefined {
  return ts.isPropertyAccessExpression(access) ? access.name.text : literalText(access.argumentExpression);
}

export interface MethodCall {
  readonly receiver: ts.Expression;
  readonly name: string;
  /** The method's name as written, to report at. */
  readonly key: ts.Node;
}

export function methodCall(call: ts.CallExpression): MethodCall | undefined {
  const callee = unwrap(call.expression);
  if (!isAccess(callee)) return undefined;
  const name = accessedName(callee);
  const key = ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
  return name === undefined ? undefined : { receiver: callee.expression, name, key };
}

/** `f` for both `f` and `a.b.f`. */
export function lastNameOf(expression: ts.Expression): string | undefined {
  const node = unwrap(expression);
  return isAccess(node) ? accessedName(node) : nameOf(node);
}

export const calleeName = (call: Invocation): string | undefined => lastNameOf(call.expression);

/** The call or `new` of which the expression is an argument. */
export function callTaking(node: ts.Expression): Invocation | undefined {
  const argument = wrapped(node);
  const { parent } = argument;
  return ts.isCallOrNewExpression(parent) && parent.expression !== argument ? parent : undefined;
}

/** The call to which a function is given as a callback. */
export function callTakingCallback(fn: ts.Node | undefined): Invocation | undefined {
  return fn && ts.isExpression(fn) ? callTaking(fn) : undefined;
}

/** The call of which the expression is the callee. */
export function callOf(node: ts.Expression): ts.CallExpression | undefined {
  const callee = wrapped(node);
  return ts.isCallExpression(callee.parent) && callee.parent.expression === callee ? callee.parent : undefined;
}

/** The access of which the expression is the object. */
export function accessOn(node: ts.Expression): Access | undefined {
  const object = wrapped(node);
  return isAccess(object.parent) && object.parent.expression === object ? object.parent : undefined;
}

/** Splits `a.b["c"]` into `a` and its accesses, innermost first. */
export function chainOf(node: ts.Expression): { root: ts.Expression; accesses: Access[] } {
  const accesses: Access[] = [];
  let root = unwrap(node);
  for (; isAccess(root); root = unwrap(root.expression)) accesses.unshift(root);
  return { root, accesses };
}

/** A spelling that is the same for every way to write one reference; `undefined` for anything but a reference. */
export function referenceText(node: ts.Expression): string | undefined {
  const { root, accesses } = chainOf(node);
  if (!ts.isIdentifier(root) && !isThis(root)) return undefined;
  const keys = accesses.map((access) => {
    if (ts.isPropertyAccessExpression(access)) return access.name.text;
    const key = access.argumentExpression;
    return literalText(key) ?? (ts.isIdentifier(key) ? `[${key.text}]` : undefined);
  });
  return keys.includes(undefined) ? undefined : [root.getText(), ...keys].join(".");
}

/** Narrower than `BinaryExpression`, so that a failed test for one operator does not rule the others out. */
type Operation = ts.BinaryExpression & { readonly operatorToken: { readonly isTested: true } };

export function hasOperator(node: ts.Node, ...operators: ts.SyntaxKind[]): node is Operation {
  return ts.isBinaryExpression(node) && operators.includes(node.operatorToken.kind);
}

export const isAssignment = (node: ts.Node): node is Operation => hasOperator(node, ts.SyntaxKind.EqualsToken);

export const isFallback = (node: ts.Node): node is Operation =>
  hasOperator(node, ts.SyntaxKind.QuestionQuestionToken, ts.SyntaxKind.BarBarToken);

export const isComparison = (node: ts.Node): node is Operation =>
  hasOperator(
    node,
    ts.SyntaxKind.EqualsEqualsEqualsToken,
    ts.SyntaxKind.ExclamationEqualsEqualsToken,
    ts.SyntaxKind.EqualsEqualsToken,
    ts.SyntaxKind.ExclamationEqualsToken,
  );

export const isNegation = (
  node: ts.Node,
): node is ts.PrefixUnaryExpression & { operator: ts.SyntaxKind.ExclamationToken } =>
  ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken;

/** The condition of the `if` or `?:` that the node is a part of. */
export function conditionAround(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(node, (at) => {
    if (ts.isSourceFile(at)) return false;
    const { parent } = at;
    return ts.isIfStatement(parent)
      ? parent.expression === at
      : ts.isConditionalExpression(parent) && parent.condition === at;
  });
}

/** The expressions that one can evaluate to: both sides of `?:`, `??` and `||`. */
export function branchesOf(node: ts.Expression): ts.Expression[] {
  const inner = unwrap(node);
  if (ts.isConditionalExpression(inner)) return [inner.whenTrue, inner.whenFalse].flatMap(branchesOf);
  return isFallback(inner) ? [inner.left, inner.right].flatMap(branchesOf) : [inner];
}

/** Whether only the expression's truth, type or identity is looked at. */
export function isTested(node: ts.Expression): boolean {
  const outer = wrapped(node);
  const { parent } = outer;
  if (ts.isConditionalExpression(parent)) return parent.condition === outer;
  if (hasOperator(parent, ts.SyntaxKind.AmpersandAmpersandToken)) return parent.left === outer || isTested(parent);
  if (hasOperator(parent, ts.SyntaxKind.InstanceOfKeyword, ts.SyntaxKind.InKeyword)) return true;
  return ts.isIfStatement(parent) || ts.isTypeOfExpression(parent) || isNegation(parent) || isComparison(parent);
}

/** The value of `a: value` or of the shorthand `a`. */
export function propertyValue(property: ts.ObjectLiteralElementLike): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(property)) return property.name;
  return ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

export const argumentsOf = (call: Invocation): readonly ts.Expression[] => call.arguments ?? [];

/** Whether a condition only asks if something is there: `x`, `!x`, `x === undefined`, `typeof x` and `"k" in x`. */
export function isPresenceTest(condition: ts.Node): boolean {
  const node = ts.isExpression(condition) ? unwrap(condition) : condition;
  if (isNegation(node)) return isPresenceTest(node.operand);
  if (isComparison(node)) return [node.left, node.right].some((side) => isNullish(side) || ts.isTypeOfExpression(side));
  return ts.isIdentifier(node) || isAccess(node) || hasOperator(node, ts.SyntaxKind.InKeyword);
}

export function isOwnConstructor(expression: ts.Expression): boolean {
  const node = unwrap(expression);
  return isAccess(node) && accessedName(node) === "constructor" && isThis(unwrap(node.expression));
}

/** The `f` of `f(a)(b)`. */
export function innermostCallee(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  return ts.isCallExpression(node) ? innermostCallee(node.expression) : node;
}
