import ts from "typescript";
import { nameOf, unwrap, wrapped } from "./expressions.js";
import { assignedIn } from "./javascript.js";
import { findOwn } from "./search.js";

export type FunctionWithBody = ts.FunctionLikeDeclaration & { readonly body: ts.ConciseBody };

export function hasModifier(node: ts.Declaration, flags: ts.ModifierFlags): boolean {
  return (ts.getCombinedModifierFlags(node) & flags) !== 0;
}

export const isStatic = (node: ts.Declaration): boolean => hasModifier(node, ts.ModifierFlags.Static);

/** `private`, `protected` or `#private`. */
export function isHidden(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  return hasModifier(node, ts.ModifierFlags.NonPublicAccessibilityModifier) || (!!name && ts.isPrivateIdentifier(name));
}

/** Declared with no implementation in sight. */
export const isAmbient = (node: ts.Declaration): boolean =>
  node.getSourceFile().isDeclarationFile || hasModifier(node, ts.ModifierFlags.Ambient);

export const isConst = (node: ts.Declaration): boolean => (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) !== 0;

export const annotationOf = (node: ts.Node | undefined): ts.TypeNode | undefined =>
  (node as { type?: ts.TypeNode } | undefined)?.type;

export const hasBody = (node: ts.Node): node is FunctionWithBody =>
  ts.isFunctionLike(node) && "body" in node && node.body !== undefined;

/** The function that a declaration is, or is initialised with. */
export function functionOf(node: ts.Node | undefined): FunctionWithBody | undefined {
  if (!node || hasBody(node)) return node;
  const holdsValue = ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node) || ts.isPropertyAssignment(node);
  const value = holdsValue && node.initializer ? unwrap(node.initializer) : undefined;
  return value && hasBody(value) ? value : undefined;
}

/** The overloads of a function's, method's or constructor's implementation. */
export function overloadsOf(fn: ts.SignatureDeclaration): ts.SignatureDeclaration[] {
  const overloads: ts.SignatureDeclaration[] = [];
  if (!hasBody(fn) || ts.isExpression(fn)) return overloads;
  ts.forEachChild(fn.parent, (node) => {
    const isSignature = node.kind === fn.kind && ts.isFunctionLike(node) && !hasBody(node);
    if (isSignature && nameOf(node.name) === nameOf(fn.name)) overloads.push(node);
  });
  return overloads;
}

export const enclosingFunction = (node: ts.Node): FunctionWithBody | undefined => ts.findAncestor(node.parent, hasBody);

/** The member of `owner` in which the node lies. */
export function enclosingMember(node: ts.Node, owner: ts.ClassLikeDeclaration): ts.ClassElement | undefined {
  return ts.findAncestor(node, (at): at is ts.ClassElement => at.parent === owner && ts.isClassElement(at));
}

/** The name of the nearest function around the node that has one. */
export function enclosingName(node: ts.Node): string {
  const fn = enclosingFunction(node);
  if (!fn) return "";
  const named = ts.isExpression(fn) && !fn.name ? wrapped(fn).parent : fn;
  return (functionOf(named) && nameOf(ts.getNameOfDeclaration(named as ts.Declaration))) ?? enclosingName(fn);
}

export function returnsOf({ body }: FunctionWithBody): ts.Expression[] {
  return ts.isBlock(body) ? findOwn(body, ts.isReturnStatement).flatMap(({ expression }) => expression ?? []) : [body];
}

/** The function that returns the expression. */
export function functionReturning(node: ts.Expression): FunctionWithBody | undefined {
  const { parent } = wrapped(node);
  return ts.isReturnStatement(parent) || ts.isArrowFunction(parent) ? enclosingFunction(wrapped(node)) : undefined;
}

/** The parameters that arguments fill, which leaves out `this`. */
export function parametersOf(fn: ts.SignatureDeclaration): ts.ParameterDeclaration[] {
  return fn.parameters.filter(({ name }) => nameOf(name) !== "this");
}

export function extendsClause(node: ts.ClassLikeDeclaration): ts.ExpressionWithTypeArguments | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
}

/** The class's own constructor: the implementation, where there are overloads. */
export function constructorIn(node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.findLast(ts.isConstructorDeclaration);
}

export type PropertyNode = ts.PropertyDeclaration | ts.ParameterDeclaration | ts.PropertyAccessExpression;

/** The instance properties that the class declares, with parameter properties and JavaScript's `this.x = ...`. */
export function propertiesIn(node: ts.ClassLikeDeclaration): PropertyNode[] {
  const constructor = constructorIn(node);
  const parameters = constructor?.parameters ?? [];
  return [
    ...node.members.filter(ts.isPropertyDeclaration).filter((member) => !isStatic(member) && !functionOf(member)),
    ...parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, parameter.parent)),
    ...(constructor ? assignedIn(constructor) : []),
  ];
}

/** The key that a binding element of an object pattern reads. */
export function boundKey(element: ts.BindingElement): string | undefined {
  const readsKey = ts.isObjectBindingPattern(element.parent) && !element.dotDotDotToken;
  return readsKey ? nameOf(element.propertyName ?? element.name) : undefined;
}

/** What a `for (const x of ...)` variable runs over. */
export function iteratedBy(variable: ts.VariableDeclaration): ts.Expression | undefined {
  const loop = variable.parent.parent;
  return ts.isForOfStatement(loop) ? loop.expression : undefined;
}

export const capitalise = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1);

export const isReadonly = (node: ts.Declaration): boolean => hasModifier(node, ts.ModifierFlags.Readonly);

export const isInstanceMethod = (member: ts.ClassElement): boolean =>
  !isStatic(member) && (ts.isMethodDeclaration(member) || (ts.isPropertyDeclaration(member) && !!functionOf(member)));

export const isAsyncFunction = (fn: ts.Declaration): boolean => hasModifier(fn, ts.ModifierFlags.Async);

/** `Map` for `Map<K, V>` and for `globalThis.Map<K, V>`. */
export function typeNameOf(type: ts.TypeNode | undefined): string | undefined {
  if (!type || !ts.isTypeReferenceNode(type)) return undefined;
  return ts.isIdentifier(type.typeName) ? type.typeName.text : type.typeName.right.text;
}

/** Whether a function is a member of a class's instances, and so has one as `this`. */
export function takesInstance(fn: FunctionWithBody): boolean {
  const member = ts.isExpression(fn) ? wrapped(fn).parent : fn;
  return ts.isClassElement(member) && ts.isClassLike(member.parent) && !isStatic(member);
}

/** A decorator can replace what it is put on with anything. */
export const isDecorated = (node: ts.Node): boolean => ts.canHaveDecorators(node) && !!ts.getDecorators(node);
