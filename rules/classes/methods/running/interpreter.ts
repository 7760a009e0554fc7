// Runs statements and expressions on paper.

import { isAssignmentKind } from "ts-api-utils";
import ts from "typescript";
import {
  boundKey,
  extendsClause,
  type FunctionWithBody,
  hasBody,
  iteratedBy,
  parametersOf,
} from "../../../syntax/declarations.js";
import {
  type Access,
  accessedName,
  argumentsOf,
  chainOf,
  type Invocation,
  isAccess,
  isAssignment,
  isComparison,
  isFallback,
  isNegation,
  isThis,
  methodCall,
  nameOf,
  propertyValue,
  unwrap,
  unwrapAwaited,
  wrapped,
} from "../../../syntax/expressions.js";
import { walk } from "../../../syntax/search.js";
import { writesIn } from "../../../syntax/writes.js";
import { fieldNamed } from "../../fields.js";
import { callAt, newAt } from "./calls.js";
import { Machine } from "./machine.js";
import { CHOSEN, contentsOf, either, madeFrom, newThing, NOTHING, type Scope, type Term, termOf } from "./terms.js";

const { SyntaxKind } = ts;

/** Operators that look at what a value is, and at none of its properties. */
const TESTS = new Set([SyntaxKind.InstanceOfKeyword, SyntaxKind.InKeyword]);
const FILLS = new Set([SyntaxKind.QuestionQuestionEqualsToken, SyntaxKind.BarBarEqualsToken]);

const inside = (scope: Scope): Scope => ({ ...scope, variables: new Map(), outer: scope });

function scopeHaving(name: string, start: Scope): Scope | undefined {
  let scope: Scope | undefined = start;
  while (scope && !scope.variables.has(name)) scope = scope.outer;
  return scope;
}

const classAbove = ({ expression }: Access): ts.Node | undefined =>
  expression.kind === SyntaxKind.SuperKeyword ? ts.findAncestor(expression, ts.isClassLike) : undefined;

export class Interpreter extends Machine {
  protected enter(fn: FunctionWithBody, values: readonly Term[], scope: Scope): void {
    parametersOf(fn).forEach(({ name, initializer, dotDotDotToken }, index) => {
      const given = dotDotDotToken ? madeFrom(...values.slice(index)) : (values[index] ?? NOTHING);
      this.#bind(name, this.#withDefault(given, initializer, scope), scope);
    });
    if (ts.isConstructorDeclaration(fn) && !extendsClause(fn.parent)) this.#startInstance(fn, scope);
    if (ts.isBlock(fn.body)) for (const statement of fn.body.statements) this.#execute(statement, scope);
    else scope.results.push(this.evaluate(fn.body, scope));
  }

  /** A default that reads the instance, as in `copy(size = this.size)`, counts even where an argument may be given. */
  #withDefault(given: Term, initializer: ts.Expression | undefined, scope: Scope): Term {
    if (!initializer || (this.isConstructing && (given.origins.size > 0 || given.things.length > 0))) return given;
    return either(given, this.evaluate(initializer, scope));
  }

  #startInstance(constructor: ts.ConstructorDeclaration, scope: Scope): void {
    for (const parameter of constructor.parameters) {
      const name = ts.isParameterPropertyDeclaration(parameter, constructor) ? parameter.name.text : undefined;
      if (name !== undefined) this.write(scope.self, name, scopeHaving(name, scope)?.variables.get(name) ?? NOTHING);
    }
    this.initialiseFields(scope.self, constructor.parent);
  }

  #bind(name: ts.BindingName, value: Term, scope: Scope): void {
    if (ts.isIdentifier(name)) {
      scope.variables.set(name.text, value);
      return;
    }
    for (const element of name.elements) {
      if (ts.isOmittedExpression(element)) continue;
      const key = boundKey(element);
      const part = key === undefined ? madeFrom(value) : this.read(value, key, element);
      this.#bind(
        element.name,
        either(part, element.initializer ? this.evaluate(element.initializer, scope) : NOTHING),
        scope,
      );
    }
  }

  #execute(node: ts.Node, scope: Scope): void {
    this.step(() => {
      if (ts.isVariableDeclaration(node)) {
        const list = ts.isForInStatement(node.parent.parent) ? node.parent.parent.expression : iteratedBy(node);
        const value = node.initializer ? this.evaluate(node.initializer, scope) : NOTHING;
        this.#bind(node.name, list ? contentsOf(this.#iterated(list, scope)) : value, scope);
      } else if (ts.isReturnStatement(node)) {
        if (node.expression) scope.results.push(this.evaluate(node.expression, scope));
      } else if (ts.isFunctionDeclaration(node)) {
        if (node.name && hasBody(node)) this.#bind(node.name, { ...NOTHING, closures: [{ fn: node, scope }] }, scope);
      } else if (ts.isExpression(node)) this.evaluate(node, scope);
      else if (!ts.isThrowStatement(node) && !ts.isClassLike(node) && !ts.isTypeNode(node))
        this.#executeParts(node, scope);
      return NOTHING;
    });
  }

  /** `for...of` runs an iterator that may read anything. `for...in` reads only the keys. */
  #iterated(list: ts.Expression, scope: Scope): Term {
    const value = this.evaluate(list, scope);
    return ts.isForOfStatement(list.parent) ? madeFrom(value) : this.constant;
  }

  #executeParts(node: ts.Node, scope: Scope): void {
    const isFork = ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isIterationStatement(node, false);
    const declaresVar = ts.isVariableStatement(node) && !(node.declarationList.flags & ts.NodeFlags.BlockScoped);
    let inner = ts.isBlock(node) ? inside(scope) : scope;
    while (declaresVar && inner.outer?.results === scope.results) inner = inner.outer;
    const run = (): void => {
      ts.forEachChild(node, (child) => {
        const isList = (ts.isForOfStatement(node) || ts.isForInStatement(node)) && child === node.expression;
        if (!isList) this.#execute(child, declaresVar ? { ...inner, outer: scope } : inner);
      });
    };
    if (isFork) this.perhaps(run);
    else run();
  }

  evaluate(expression: ts.Expression, scope: Scope): Term {
    return this.step(() => this.#valueOf(unwrapAwaited(expression), scope));
  }

  #valueOf(node: ts.Expression, scope: Scope): Term {
    if (ts.isIdentifier(node)) return scopeHaving(node.text, scope)?.variables.get(node.text) ?? this.constant;
    if (isThis(node) || node.kind === SyntaxKind.SuperKeyword) return scope.self;
    if (isAccess(node)) return this.#access(node, scope);
    if (ts.isCallOrNewExpression(node)) return this.#call(node, scope);
    if (ts.isBinaryExpression(node)) return this.#operation(node, scope);
    if (ts.isObjectLiteralExpression(node)) return this.#literal(node, scope);
    if (hasBody(node)) return { ...this.constant, closures: [{ fn: node, scope }] };
    if (ts.isConditionalExpression(node)) {
      const test = this.evaluate(node.condition, scope);
      const branches = this.perhaps(() => [node.whenTrue, node.whenFalse].map((one) => this.evaluate(one, scope)));
      const choice = either(...branches);
      return choice.origins.size > 0 || choice.things.length > 0 ? choice : either(choice, contentsOf(test));
    }
    const parts: Term[] = [];
    walk(node, (part) => {
      if (part === node || !ts.isExpression(part) || ts.isSpreadElement(part))
        return !ts.isTypeNode(part) && !ts.isClassLike(part);
      parts.push(this.evaluate(part, scope));
      return false;
    });
    const isTest = isNegation(node) || ts.isTypeOfExpression(node);
    return either(isTest ? contentsOf(...parts) : madeFrom(...parts), this.constant);
  }

  #access(node: Access, scope: Scope): Term {
    const object = this.evaluate(node.expression, scope);
    const key = accessedName(node);
    if (key !== undefined) return this.read(object, key, node, classAbove(node));
    if (ts.isElementAccessExpression(node)) this.evaluate(node.argumentExpression, scope);
    return madeFrom(object);
  }

  #literal(node: ts.ObjectLiteralExpression, scope: Scope): Term {
    const thing = newThing({ madeBy: node });
    const object = termOf(thing);
    for (const property of node.properties) {
      const expression = ts.isSpreadAssignment(property) ? property.expression : propertyValue(property);
      const value = expression ? this.evaluate(expression, scope) : this.constant;
      const key = nameOf(property.name);
      if (ts.isSpreadAssignment(property)) this.assignAll(object, value, property.expression);
      else if (key !== undefined) thing.slots.set(key, value);
      else thing.rest = either(thing.rest, contentsOf(value), CHOSEN);
    }
    return object;
  }

  #call(call: Invocation, scope: Scope): Term {
    const given = argumentsOf(call);
    const values = given.map((argument) => this.evaluate(argument, scope));
    // After a spread, any parameter may get any of what follows.
    const spread = given.findIndex(ts.isSpreadElement);
    if (spread >= 0) values.push(...Array<Term>(MAX_SPREAD).fill(madeFrom(...values.splice(spread))));
    if (ts.isNewExpression(call)) return newAt(this, call, values, scope);
    const constructor =
      call.expression.kind === SyntaxKind.SuperKeyword && ts.findAncestor(call, ts.isConstructorDeclaration);
    if (constructor) {
      this.initialise(scope.self, constructor.parent, values);
      this.#startInstance(constructor, scope);
      return NOTHING;
    }
    const result = callAt(this, call, values, scope);
    // `list.push(item)` and `copy(into, from)` are there to change their receiver or their first argument.
    const isCommand = isUnusedResult(call) && result.origins.size > 0;
    for (const place of isCommand ? [methodCall(call)?.receiver, given[0]] : []) {
      if (place && this.#fill(place, { ...result, things: [] }, scope)) break;
    }
    return result;
  }

  /** Notes that the data in a variable or a property has been changed in place. False if it is in neither. */
  #fill(place: ts.Expression, value: Term, scope: Scope): boolean {
    const { root, accesses } = chainOf(place);
    const home = ts.isIdentifier(root) ? scopeHaving(root.text, scope) : undefined;
    if (!home && !isThis(root)) return false;
    let object = this.evaluate(root, scope);
    if (home && ts.isIdentifier(root) && object.things.length === 0)
      home.variables.set(root.text, either(object, contentsOf(value)));
    for (const key of accesses.map(accessedName)) {
      if (key === undefined) break;
      for (const thing of object.things) {
        const name = (thing.dataType && fieldNamed(thing.dataType, key)?.path.at(-1)) ?? key;
        const old = this.stored(thing, name);
        if (old.things.length === 0) thing.slots.set(name, either(old, contentsOf(value), this.constant));
      }
      object = either(...object.things.map((thing) => this.stored(thing, key)));
    }
    return true;
  }

  #operation(node: ts.BinaryExpression, scope: Scope): Term {
    const { kind } = node.operatorToken;
    if (isAssignmentKind(kind)) return this.#assignment(node, scope);
    const left = this.evaluate(node.left, scope);
    const isLazy = isFallback(node) || kind === SyntaxKind.AmpersandAmpersandToken;
    const right = isLazy ? this.perhaps(() => this.evaluate(node.right, scope)) : this.evaluate(node.right, scope);
    if (kind === SyntaxKind.CommaToken) return right;
    if (kind === SyntaxKind.AmpersandAmpersandToken)
      return right.origins.size > 0 || right.things.length > 0 ? right : either(contentsOf(left), right);
    this.meetings.push({ node, sides: [left, right] });
    if (isLazy) return either(left, right);
    return either(
      isComparison(node) || TESTS.has(kind) ? contentsOf(left, right) : madeFrom(left, right),
      this.constant,
    );
  }

  #assignment(node: ts.BinaryExpression, scope: Scope): Term {
    const [target, source] = [unwrap(node.left), unwrap(node.right)];
    if (
      isAccess(target) &&
      accessedName(target) === undefined &&
      isAccess(source) &&
      accessedName(source) === undefined
    ) {
      const [into, from] = [this.evaluate(target.expression, scope), this.evaluate(source.expression, scope)];
      // `to[key] = from[key]`, in a loop over some of the keys.
      if (into.things.length === 0) this.#fill(target, madeFrom(from), scope);
      else this.assignAll(into, from, source, contentsOf);
      return NOTHING;
    }
    const next = this.evaluate(node.right, scope);
    const old = isAssignment(node) ? NOTHING : this.evaluate(target, scope);
    const value = isAssignment(node) || FILLS.has(node.operatorToken.kind) ? either(old, next) : contentsOf(old, next);
    this.#assign(target, value, scope);
    return value;
  }

  #assign(target: ts.Expression, value: Term, scope: Scope): void {
    if (ts.isIdentifier(target)) {
      const variables = scopeHaving(target.text, scope)?.variables;
      variables?.set(
        target.text,
        this.overwritten(() => variables.get(target.text) ?? NOTHING, value),
      );
    } else if (isAccess(target)) {
      const [object, key] = [this.evaluate(target.expression, scope), accessedName(target)];
      if (object.things.length === 0) this.#fill(target.expression, value, scope);
      else if (key !== undefined) this.write(object, key, value, classAbove(target));
      else
        for (const thing of object.things) [thing.isOpen, thing.rest] = [true, either(thing.rest, contentsOf(value))];
    } else for (const part of targetsIn(target)) if (part !== target) this.#assign(part, madeFrom(value), scope);
  }
}

/** How many parameters a spread argument is taken to fill. */
const MAX_SPREAD = 32;

function isUnusedResult(call: ts.CallExpression): boolean {
  const { parent } = wrapped(call);
  return ts.isExpressionStatement(parent) || ts.isArrowFunction(parent);
}

/** What a destructuring assignment writes. */
const targetsIn = (pattern: ts.Expression): ts.Expression[] => writesIn(pattern).map(({ target }) => target);
