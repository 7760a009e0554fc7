import ts from "typescript";
import {
  boundKey,
  enclosingFunction,
  functionOf,
  type FunctionWithBody,
  isStatic,
  iteratedBy,
  parametersOf,
  returnsOf,
} from "../syntax/declarations.js";
import {
  type Access,
  accessedName,
  branchesOf,
  calleeName,
  callTakingCallback,
  hasOperator,
  type Invocation,
  isAccess,
  isAssignment,
  isFallback,
  isPresenceTest,
  isThis,
  methodCall,
  nameOf,
  propertyValue,
  unwrap,
  unwrapAwaited,
} from "../syntax/expressions.js";
import { COPYING_CONSTRUCTOR, COPYING_METHOD } from "../syntax/names/language.js";
import { CHAINER, UNWRAPPER } from "../syntax/names/makers.js";
import { successIn } from "../syntax/results.js";
import { walk } from "../syntax/search.js";
import { classNamedBy, type DataType, membersOf } from "../types/data-type.js";
import { knownFunction } from "../types/known-functions.js";
import { declarationOf, reassignmentsOf, resolveValue } from "../types/symbols.js";
import { fieldNamed, isBagName } from "./fields.js";
import {
  CONSTANT,
  COPIED,
  DEFAULTED,
  DEFAULTED_IF_FALSY,
  fromInput,
  FROZEN,
  memberOf,
  merge,
  objectOf,
  type Value,
} from "./values.js";

/** How many calls deep a helper is followed. */
const MAX_CALL_DEPTH = 3;
/** How often one helper is followed from one function. Without this, helpers that fan out would multiply the work. */
const MAX_ENTRIES = 32;
/** How deep an expression is followed, through variables too. */
const MAX_NESTING = 200;

/** Choosing by `n < 0` changes a value; choosing by `n === undefined` or `!n` only fills it in. */
function stepOfChoice(condition: ts.Expression): string {
  if (!isPresenceTest(condition)) return "?:";
  return ts.isBinaryExpression(unwrap(condition)) ? DEFAULTED : DEFAULTED_IF_FALSY;
}

const unwrapped = (value: Value): Value => ({ ...value, isWrapped: false });

/** Traces the expressions of one function back to its parameters and to the instance's fields. */
export class Flow {
  readonly #variables = new Map<ts.Declaration, Value>();
  readonly #values = new Map<ts.Expression, Value>();
  readonly #entered = new Map<ts.CallExpression, Flow | undefined>();
  #nesting = 0;

  constructor(
    readonly dataType: DataType,
    readonly depth = 0,
    private readonly entries = new Map<ts.Node, number>(),
  ) {}

  /** The flow inside a function that is called with these values. */
  enter(fn: ts.SignatureDeclaration, values: readonly Value[], depth = this.depth + 1): Flow {
    const inner = new Flow(this.dataType, depth, this.entries);
    const given = parametersOf(fn).map(
      (parameter, index) =>
        [parameter, parameter.dotDotDotToken ? merge(values.slice(index)) : (values[index] ?? CONSTANT)] as const,
    );
    for (const [parameter, value] of given) inner.#variables.set(parameter, value);
    for (const [parameter, value] of given) inner.#variables.set(parameter, inner.#withReassignments(parameter, value));
    return inner;
  }

  /** The flow inside the helper that a call runs, unless that has been followed too often. */
  follow(call: ts.CallExpression, helper: FunctionWithBody): Flow | undefined {
    if (!this.#entered.has(call)) {
      const count = this.entries.get(helper) ?? 0;
      this.entries.set(helper, count + 1);
      this.#entered.set(call, count < MAX_ENTRIES ? this.enter(helper, this.argumentsOf(call)) : undefined);
    }
    return this.#entered.get(call);
  }

  argumentsOf(call: Invocation): Value[] {
    return call.arguments?.map((argument) => this.valueOf(argument)) ?? [];
  }

  /** The function that a call runs, if that is known by its name: no method of an arbitrary value is followed. */
  helperOf(call: ts.CallExpression): FunctionWithBody | undefined {
    if (this.depth >= MAX_CALL_DEPTH) return undefined;
    const { model } = this.dataType;
    const method = methodCall(call);
    if (method && isThis(unwrap(method.receiver))) {
      const owner = classNamedBy(model, method.receiver);
      const overloads = membersOf(owner ?? this.dataType).filter(
        (member) => nameOf(member.name) === method.name && isStatic(member) === !!owner,
      );
      return overloads.map(functionOf).find((fn) => fn !== undefined);
    }
    const isLocal = method && this.valueOf(method.receiver).inputs.length > 0;
    const declarations = isLocal ? [] : (resolveValue(model, call.expression)?.declarations ?? []);
    return declarations.map(functionOf).find((fn) => fn !== undefined);
  }

  valueOf(expression: ts.Expression): Value {
    const known = this.#values.get(expression);
    if (known || this.#nesting >= MAX_NESTING) return known ?? CONSTANT;
    this.#nesting++;
    const value = this.#evaluate(unwrapAwaited(expression));
    this.#nesting--;
    this.#values.set(expression, value);
    return value;
  }

  /** Every input that is read anywhere under the node. */
  mentions(root: ts.Node): Value {
    const values: Value[] = [];
    walk(root, (node) => {
      if (ts.isPropertyAssignment(node)) values.push(this.mentions(node.initializer));
      // `const { a } = input` reads only `a`, and that is counted where `a` is used.
      else if (ts.isVariableDeclaration(node) && !ts.isIdentifier(node.name)) return false;
      else if (ts.isCallExpression(node) && node !== root) values.push(this.valueOf(node));
      else if (ts.isIdentifier(node) || isThis(node) || isAccess(node)) values.push(this.valueOf(node));
      else return !ts.isTypeNode(node);
      return false;
    });
    return merge(values);
  }

  valueOfVariable(declaration: ts.Declaration): Value {
    const known = this.#variables.get(declaration);
    if (known) return known;
    this.#variables.set(declaration, CONSTANT); // `var a = a` refers to itself.
    const initial = this.#initialValue(declaration);
    this.#variables.set(declaration, initial);
    this.#variables.set(declaration, this.#withReassignments(declaration, initial));
    return this.valueOfVariable(declaration);
  }

  #evaluate(node: ts.Expression): Value {
    if (isThis(node)) return classNamedBy(this.dataType.model, node) ? CONSTANT : fromInput("this");
    if (ts.isIdentifier(node)) {
      const declaration = declarationOf(this.dataType.model, node);
      return declaration ? this.valueOfVariable(declaration) : CONSTANT;
    }
    if (isAccess(node)) return this.#access(node);
    if (ts.isCallOrNewExpression(node)) return this.#call(node);
    if (ts.isObjectLiteralExpression(node)) return objectOf(node.properties.map((property) => this.#part(property)));
    if (isFallback(node) || hasOperator(node, ts.SyntaxKind.AmpersandAmpersandToken)) {
      const step = hasOperator(node, ts.SyntaxKind.QuestionQuestionToken) ? DEFAULTED : DEFAULTED_IF_FALSY;
      return merge([this.valueOf(node.left), this.valueOf(node.right)], step);
    }
    if (ts.isConditionalExpression(node)) {
      const step = stepOfChoice(node.condition);
      return merge([this.valueOf(node.whenTrue), this.valueOf(node.whenFalse)], step);
    }
    const [first, ...others] = ts.isArrayLiteralExpression(node) ? node.elements : [];
    if (first && ts.isSpreadElement(first) && others.length === 0)
      return merge([this.valueOf(first.expression)], COPIED);
    const step = ts.isBinaryExpression(node) ? node.operatorToken.getText() : ts.SyntaxKind[node.kind];
    return merge([this.mentions(node)], step);
  }

  #part(property: ts.ObjectLiteralElementLike): { key?: string; value: Value } {
    if (ts.isSpreadAssignment(property)) return { value: this.valueOf(property.expression) };
    const value = propertyValue(property);
    return { key: nameOf(property.name) ?? "(computed)", value: value ? this.valueOf(value) : CONSTANT };
  }

  #access(node: Access): Value {
    const object = this.valueOf(node.expression);
    const key = accessedName(node);
    return key === undefined ? merge([object], "[]") : this.#member(object, key);
  }

  #member(object: Value, key: string): Value {
    if (object.isWrapped) return UNWRAPPER.test(key) ? unwrapped(object) : merge([object], `.${key}`);
    const isInstance = !object.parts && object.inputs.some((input) => input.root === "this" && input.key === undefined);
    if (!isInstance) return memberOf(object, key);
    return isBagName(this.dataType, key) ? object : memberOf(object, fieldNamed(this.dataType, key)?.name ?? key);
  }

  #call(call: Invocation): Value {
    const values = this.argumentsOf(call);
    const name = calleeName(call) ?? "()";
    if (ts.isNewExpression(call)) {
      return merge(values, values.length === 1 && COPYING_CONSTRUCTOR.test(name) ? COPIED : `new ${name}`);
    }
    const known = knownFunction(this.dataType.model, call);
    if (known === "Object.assign") return objectOf(values.map((value) => ({ value })));
    if (known === "Object.freeze") return merge(values, FROZEN);
    const helper = this.helperOf(call);
    const inner = helper && this.follow(call, helper);
    if (helper && inner) {
      const successes = returnsOf(helper)
        .flatMap(branchesOf)
        .flatMap((branch) => successIn(branch) ?? []);
      if (successes.length > 0) return { ...merge(successes.map((node) => inner.valueOf(node))), isWrapped: true };
      const [result, ...others] = returnsOf(helper);
      return result && others.length === 0 ? inner.valueOf(result) : merge([inner.mentions(helper.body)], name);
    }
    const receiver = methodCall(call)?.receiver;
    const operands = receiver ? [this.valueOf(receiver), ...values] : values;
    if (operands[0]?.isWrapped && UNWRAPPER.test(name)) return unwrapped(operands[0]);
    const isCopy =
      known === "structuredClone" ||
      known === "cloneDeep" ||
      (COPYING_METHOD.test(name) && values.length === 0) ||
      (name === "from" && values.length === 1 && nameOf(receiver) === "Array");
    return merge(operands, isCopy ? COPIED : name);
  }

  /** The `value` of `check(input).map((value) => ...)`. */
  #chainedInto({ parent: callback }: ts.ParameterDeclaration): Value | undefined {
    const call = callTakingCallback(callback);
    if (!call || !ts.isCallExpression(call) || !CHAINER.test(calleeName(call) ?? "")) return undefined;
    const operands = [methodCall(call)?.receiver, ...call.arguments].filter((node) => node && !ts.isFunctionLike(node));
    const result = operands.map((node) => node && this.valueOf(node)).find((value) => value?.isWrapped);
    return result && unwrapped(result);
  }

  #initialValue(declaration: ts.Declaration): Value {
    if (ts.isParameter(declaration)) return this.#chainedInto(declaration) ?? fromInput(declaration);
    if (ts.isBindingElement(declaration)) {
      const whole = this.valueOfVariable(declaration.parent.parent);
      const key = boundKey(declaration);
      const isRest = ts.isObjectBindingPattern(declaration.parent);
      const part = key === undefined ? merge([whole], isRest ? COPIED : "[]") : this.#member(whole, key);
      return declaration.initializer ? merge([part, this.valueOf(declaration.initializer)], DEFAULTED) : part;
    }
    if (!ts.isVariableDeclaration(declaration) || !enclosingFunction(declaration)) return CONSTANT;
    const list = iteratedBy(declaration);
    if (list) return merge([this.valueOf(list)], "[]");
    return declaration.initializer ? this.valueOf(declaration.initializer) : CONSTANT;
  }

  #withReassignments(declaration: ts.Declaration, initial: Value): Value {
    const name = nameOf(ts.getNameOfDeclaration(declaration));
    if (name === undefined || !enclosingFunction(declaration)) return initial;
    const later = reassignmentsOf(this.dataType.model, declaration, name).map((node) => {
      if (isAssignment(node)) {
        const condition = ts.findAncestor(node, ts.isIfStatement)?.expression;
        return merge([initial, this.valueOf(node.right)], condition ? stepOfChoice(condition) : DEFAULTED);
      }
      const fills = hasOperator(node, ts.SyntaxKind.QuestionQuestionEqualsToken, ts.SyntaxKind.BarBarEqualsToken);
      return merge([initial, this.mentions(node)], fills ? DEFAULTED : "=");
    });
    return later.length > 0 ? merge(later) : initial;
  }
}
