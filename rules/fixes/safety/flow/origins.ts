// Traces a value back to where it comes from, to see whether it is what its type says.

import ts from "typescript";
import { symbolAt } from "../../../classes/calls/targets.js";
import { laterWritesOf } from "../../../classes/field-writes.js";
import { isMakerCall } from "../../../records/maker-inputs.js";
import { memoPair } from "../../../syntax/collections.js";
import {
  boundKey,
  functionOf,
  hasBody,
  isDecorated,
  iteratedBy,
  parametersOf,
  returnsOf,
} from "../../../syntax/declarations.js";
import {
  type Access,
  accessedName,
  argumentsOf,
  calleeName,
  callTaking,
  type Invocation,
  isAccess,
  isFallback,
  isThis,
  jsDocCastOf,
  methodCall,
  nameOf,
  referenceText,
} from "../../../syntax/expressions.js";
import { FOLD } from "../../../syntax/names/purity.js";
import { writesIn, writesOf } from "../../../syntax/writes.js";
import { type DataType, dataTypesOf } from "../../../types/data-type.js";
import { knownFunction } from "../../../types/known-functions.js";
import type { Model } from "../../../types/model.js";
import { partsOfLiteral } from "../../../types/spreads.js";
import { declarationOf, keyOf, reassignmentsOf, resolveValue } from "../../../types/symbols.js";
import { alternativesOf, isObject, isUnknown } from "../../../types/types.js";
import { fits } from "../../fitting.js";
import { attributesGivenTo, bodiesOf, callersOf, handOversOf, invocationOf, usesOf } from "./callers.js";
import { isExact, isUnfounded, makesUpItsType } from "./claims.js";
import { ANYWHERE, inside, ITEM, type Keys, mayLead, under } from "./keys.js";
import { isGeneric, parametersTaking, signatureOf, storesInto, valuesSetThrough } from "./stores.js";

export interface Origins {
  /** Each origin is an instance of the very class, as far as the program shows. */
  readonly areInstances: boolean;
  /** The expressions that the value may have come through. */
  readonly nodes: ReadonlySet<ts.Node>;
}

const MAX_VISITS = 3000;

class Trace implements Origins {
  areInstances = true;
  readonly nodes = new Set<ts.Node>();
  readonly #model: Model;
  readonly #seen = new Map<ts.Node, Set<string>>();
  readonly #pending: { node: ts.Expression; keys: Keys; isProven: boolean }[] = [];
  /** What is being traced has had a method called on it, which shows it to be an instance. */
  #isProven = false;

  constructor(
    private readonly record: DataType,
    start: ts.Expression,
  ) {
    this.#model = record.model;
    this.#follow(start, []);
    for (const { node, keys, isProven } of this.#pending) {
      this.#isProven = isProven;
      this.#visit(node, keys);
    }
  }

  #doubt(): void {
    this.areInstances &&= this.#isProven;
  }

  #follow(node: ts.Expression | undefined, keys: Keys, isProven = this.#isProven): void {
    const seen = node && (this.#seen.get(node) ?? new Set());
    const way = `${String(isProven)} ${keys.join()}`;
    if (!node || !seen || seen.has(way)) return;
    this.#seen.set(node, seen.add(way));
    if (this.#pending.length < MAX_VISITS) this.#pending.push({ node, keys, isProven });
    else this.#doubt();
  }

  #typeOf(node: ts.Node): ts.Type {
    const { checker } = this.#model;
    const type = checker.getTypeAtLocation(node);
    return checker.getAwaitedType(type) ?? type;
  }

  #visit(node: ts.Expression, keys: Keys): void {
    const type = this.#typeOf(node);
    const isValue = keys.length === 0;
    this.nodes.add(node);
    if (isUnknown(type) || ((isValue || keys[0] === ANYWHERE) && !isExact(this.record, type))) this.#doubt();
    if (!isUnknown(type) && !alternativesOf(this.#model, type).some(isObject)) return;

    if (ts.isAssertionExpression(node) || ts.isNonNullExpression(node) || ts.isParenthesizedExpression(node)) {
      const isClaim = ts.isNonNullExpression(node)
        ? isValue
        : !ts.isParenthesizedExpression(node) || !!jsDocCastOf(node);
      if (isClaim && !fits(this.#model, this.#typeOf(node.expression), type)) this.#doubt();
      this.#follow(node.expression, keys);
    } else if (ts.isSatisfiesExpression(node) || ts.isAwaitExpression(node) || ts.isSpreadElement(node))
      this.#follow(node.expression, keys);
    else if (ts.isConditionalExpression(node))
      for (const one of [node.whenTrue, node.whenFalse]) this.#follow(one, keys);
    else if (ts.isBinaryExpression(node)) {
      if (isFallback(node)) this.#follow(node.left, keys);
      this.#follow(node.right, keys);
    } else if (ts.isObjectLiteralExpression(node)) this.#literal(node, keys);
    else if (ts.isArrayLiteralExpression(node))
      for (const item of node.elements) this.#follow(item, ts.isSpreadElement(item) ? keys : inside(keys));
    else if (hasBody(node)) for (const result of returnsOf(node)) this.#follow(result, keys);
    else if (ts.isCallOrNewExpression(node)) this.#call(node, keys);
    else if (isThis(node)) this.#receivers(node, keys);
    else if (ts.isIdentifier(node) || isAccess(node)) this.#reference(node, keys);
    else this.#doubt();
  }

  #literal(node: ts.ObjectLiteralExpression, keys: Keys): void {
    const model = this.#model;
    const [key] = keys;
    const wanted = key === ANYWHERE ? model.checker.getContextualType(node) : undefined;
    const isRecordType = (type: ts.Type | undefined): boolean =>
      !!type && dataTypesOf(model, type).includes(this.record);
    if (key === undefined || isRecordType(wanted)) this.#doubt();
    for (const part of partsOfLiteral(model, node)) {
      if (part.kind === "spread") {
        if (key === ANYWHERE && isRecordType(this.#typeOf(part.value))) this.#doubt();
        if (key !== undefined) this.#follow(part.value, keys);
      } else if (mayLead(part.key, keys)) {
        const values = hasBody(part.node) ? returnsOf(part.node) : [part.value];
        for (const value of values) this.#follow(value, inside(keys));
      }
    }
  }

  #attributes({ properties }: ts.JsxAttributes, keys: Keys): void {
    for (const attribute of properties) {
      if (ts.isJsxSpreadAttribute(attribute)) this.#follow(attribute.expression, keys);
      else if (
        attribute.initializer &&
        ts.isJsxExpression(attribute.initializer) &&
        mayLead(nameOf(attribute.name), keys)
      )
        this.#follow(attribute.initializer.expression, inside(keys));
    }
  }

  #call(call: Invocation, keys: Keys): void {
    const model = this.#model;
    const signature = signatureOf(model, call);
    if (ts.isNewExpression(call) && keys.length === 0) return;
    // The language's and lodash's own copiers give plain objects, or are typed as if they could.
    const known = knownFunction(model, call);
    const isCopier = known !== undefined && !["Object.freeze", "copy", "update"].includes(known);
    const isMadeUp = ts.isCallExpression(call) && !!signature && makesUpItsType(signature);
    if (isCopier || isMadeUp) this.#doubt();
    if (!signature) return;
    const bodies = ts.isCallExpression(call) && !signature.typeParameters ? bodiesOf(model, signature) : [];
    for (const result of bodies.flatMap(returnsOf)) this.#follow(result, keys);
    const isMaker = !!this.record.library && isMakerCall(this.record, call);
    if (bodies[0] === signature || !isGeneric(signature) || isMaker) return;
    if (hasBody(signature)) for (const result of returnsOf(signature)) this.#doubtCasts(result);
    this.#inputs(call);
  }

  /** A generic function's result is made of its inputs, unless it claims a type for something else. */
  #doubtCasts(result: ts.Expression): void {
    if (ts.isAssertionExpression(result) || ts.isNonNullExpression(result) || isUnknown(this.#typeOf(result)))
      this.#doubt();
  }

  #inputs(call: Invocation, except?: ts.Node): void {
    const receiver = ts.isCallExpression(call) ? methodCall(call)?.receiver : undefined;
    // A callee that is a value, as a signal or a setter is, may hold data itself.
    const callee = symbolAt(this.#model, call.expression)?.valueDeclaration;
    const holder = callee && isVariableLike(callee) && !functionOf(callee) ? call.expression : undefined;
    for (const input of [receiver, holder, ...argumentsOf(call)]) if (input !== except) this.#follow(input, [ANYWHERE]);
  }

  #receivers(node: ts.ThisExpression, keys: Keys): void {
    const member = ts.findAncestor(node, (at) => ts.isClassElement(at) || (hasBody(at) && !ts.isArrowFunction(at)));
    if (!member || !ts.isClassLike(member.parent)) this.#doubt();
    const fn = keys.length === 0 ? functionOf(member) : undefined;
    for (const call of fn ? callersOf(this.#model, fn) : [])
      this.#follow(ts.isCallExpression(call) ? methodCall(call)?.receiver : undefined, keys, true);
  }

  #reference(node: ts.Identifier | Access, keys: Keys): void {
    const model = this.#model;
    const declaration = ts.isIdentifier(node) ? declarationOf(model, node) : undefined;
    const variable = declaration ?? resolveValue(model, node)?.valueDeclaration;
    if (keys.length === 0 && isUnfounded(this.record, node)) this.#doubt();
    if (variable && isVariableLike(variable)) this.#variable(variable, keys);
    else if (isAccess(node)) {
      this.#property(node.expression, keyOf(model, node), keys);
      const text = referenceText(node);
      for (const write of writesOf(node.getSourceFile())) {
        if (text !== undefined && referenceText(write.target) === text) this.#written(write.node, keys);
      }
    } else if (variable && ts.isExportAssignment(variable)) this.#follow(variable.expression, keys);
    else for (const result of variable && hasBody(variable) ? returnsOf(variable) : []) this.#follow(result, keys);
  }

  #property(object: ts.Expression, key: string | undefined, keys: Keys): void {
    const property = this.#declared(this.#typeOf(object), key, keys);
    this.#follow(object, under(property?.name ?? ITEM, keys));
  }

  /** The property that a type declares under the key, with what is put in it. An entry that none declares may be missing. */
  #declared(owner: ts.Type, key: string | undefined, keys: Keys): ts.Symbol | undefined {
    const model = this.#model;
    const type = model.checker.getApparentType(model.checker.getNonNullableType(owner));
    const property = type.getProperties().find(({ name }) => name === key);
    if (!property && keys.length === 0) this.#doubt();
    const declaration = property?.valueDeclaration;
    if (!declaration || declaration.getSourceFile().isDeclarationFile) return property;
    if (hasBody(declaration)) for (const result of returnsOf(declaration)) this.#follow(result, keys);
    // What a generic class's field is given elsewhere says nothing of this instance.
    if (!ts.findAncestor(declaration, ts.isClassLike)?.typeParameters) {
      const initial = writesIn(declaration.parent).filter(
        ({ target }) => isAccess(target) && accessedName(target) === key,
      );
      for (const { node } of [...initial, ...laterWritesOf(model, declaration)]) this.#written(node, keys);
      if (ts.isParameter(declaration) || ts.isPropertyDeclaration(declaration)) this.#variable(declaration, keys);
      else this.#stores(declaration, keys);
    }
    return property;
  }

  #written(write: ts.Node, keys: Keys): void {
    const isPlain = ts.isBinaryExpression(write) && referenceText(write.left) !== undefined;
    if (isPlain) this.#follow(write.right, keys);
    else this.#doubt();
  }

  #stores(container: ts.Declaration, keys: Keys): void {
    for (const { key, value } of keys.length > 0 ? storesInto(this.#model, container) : [])
      if (mayLead(key, keys)) this.#follow(value, [ANYWHERE]);
  }

  #variable(declaration: VariableLike, keys: Keys): void {
    const model = this.#model;
    this.#follow(declaration.initializer, keys);
    this.#stores(declaration, keys);
    // What a framework fills in may have come over the wire.
    if (isDecorated(declaration)) this.#doubt();
    if (keys.length === 0 && "exclamationToken" in declaration && declaration.exclamationToken) this.#doubt();
    if (ts.isIdentifier(declaration.name))
      for (const write of reassignmentsOf(model, declaration, declaration.name.text)) this.#written(write, keys);
    if (ts.isParameter(declaration)) this.#arguments(declaration, keys);
    else if (ts.isVariableDeclaration(declaration)) this.#follow(iteratedBy(declaration), under(ITEM, keys));
    else if (ts.isBindingElement(declaration)) {
      const pattern = declaration.parent;
      if (declaration.dotDotDotToken && keys.length === 0) this.#doubt();
      const set = valuesSetThrough(model, pattern);
      if (!set) this.#doubt();
      for (const value of set ?? []) this.#follow(value, [ANYWHERE]);
      const key = ts.isArrayBindingPattern(pattern)
        ? String(pattern.elements.indexOf(declaration))
        : boundKey(declaration);
      const property = this.#declared(this.#typeOf(pattern), key, keys);
      this.#variable(pattern.parent, declaration.dotDotDotToken ? keys : under(property?.name ?? ITEM, keys));
    }
  }

  /** A parameter is as its callers in the program give it. Callers that cannot be seen are taken at its type's word. */
  #arguments(parameter: ts.ParameterDeclaration, keys: Keys): void {
    const model = this.#model;
    const fn = parameter.parent;
    const index = parametersOf(fn).indexOf(parameter);
    const handOvers = handOversOf(model, fn);
    const callsBack = handOvers
      .flatMap((argument) => parametersTaking(model, argument))
      .flatMap((taker) => usesOf(model, taker).flatMap((use) => invocationOf(use) ?? []));
    for (const call of [...callersOf(model, fn), ...callsBack]) {
      if (parameter.dotDotDotToken || argumentsOf(call).some(ts.isSpreadElement))
        for (const argument of argumentsOf(call)) this.#follow(argument, [ANYWHERE]);
      else this.#follow(argumentsOf(call)[index], keys);
    }
    for (const attributes of index === 0 ? attributesGivenTo(model, fn) : []) this.#attributes(attributes, keys);
    for (const argument of handOvers) {
      const taker = callTaking(argument);
      // A fold gives its callback what that returned the time before.
      if (taker) this.#inputs(taker, index === 0 && FOLD.test(calleeName(taker) ?? "") ? undefined : argument);
    }
  }
}

type VariableLike = ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement | ts.PropertyDeclaration;

const isVariableLike = (node: ts.Node): node is VariableLike =>
  ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isBindingElement(node) || ts.isPropertyDeclaration(node);

export const originsOf = memoPair((record: DataType, value: ts.Expression): Origins => new Trace(record, value));
