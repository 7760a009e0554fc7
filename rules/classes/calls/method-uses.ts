// Follows a value forward, through variables, fields, callbacks, arguments and results, to a call of a class's method.

import ts from "typescript";
import { firstOf } from "../../syntax/collections.js";
import {
  boundKey,
  constructorIn,
  functionReturning,
  type FunctionWithBody,
  isAmbient,
  isInstanceMethod,
  parametersOf,
} from "../../syntax/declarations.js";
import {
  type Access,
  accessOn,
  argumentsOf,
  calleeName,
  callOf,
  callTaking,
  hasOperator,
  type Invocation,
  isAccess,
  isAssignment,
  methodCall,
  unwrap,
  wrapped,
} from "../../syntax/expressions.js";
import {
  ELEMENT_GETTER,
  INSERTING_METHOD,
  MAPPING_METHOD,
  RELAYING_METHOD,
  UNIVERSAL_METHOD,
} from "../../syntax/names/language.js";
import { contains } from "../../syntax/search.js";
import { callbackOf, callWithCallback, downstreamOf, pipeAround, visitsValues } from "../../syntax/streams.js";
import { inferredAt } from "../../types/actual-type.js";
import { classNamedBy, type DataType, dataTypeOf } from "../../types/data-type.js";
import { passedThrough } from "../../types/destination.js";
import { knownCallee } from "../../types/known-functions.js";
import type { Model } from "../../types/model.js";
import { referencesTo } from "../../types/symbols.js";
import { alternativesOf, isObject } from "../../types/types.js";
import { bodiesBehind, declaredNameOf, mentionsOf, symbolAt } from "./targets.js";

export interface MethodUse {
  readonly owner: DataType;
  readonly name: string;
  /** The access that names the method or getter. */
  readonly at: ts.Expression;
}

/** A value that has lost its prototype, or never had one. */
export interface Impostor {
  readonly node: ts.Expression;
  /** The classes that it, or a part of it, is typed as. */
  readonly classes: readonly DataType[];
  /** What it holds is plain too. */
  readonly isDeep: boolean;
  /** It was made from an instance, so it is sure to have nothing under a getter's name. */
  readonly lacksGetters?: boolean;
  /** The names that it has of its own. */
  readonly has?: (name: string) => boolean;
}

/** How the value, or a part of it, came to be somewhere. */
interface Route {
  /** The keys that lead to the part; an element's is the empty string. */
  readonly keys: readonly string[];
  /** It came in as an argument, so what the function returns to its other callers is not it. */
  readonly isLent: boolean;
}

const MAX_PLACES = 400;

class Tracer {
  private readonly places = new Map<ts.Expression, Route>();
  private readonly uses: (MethodUse & Route)[] = [];
  /** The keys under which something else is put, which may be the revived part. */
  private readonly replaced = new Set<string>();
  private isRevived = false;
  private readonly model: Model;
  private readonly impostor: Impostor;

  constructor(model: Model, impostor: Impostor) {
    this.model = model;
    this.impostor = impostor;
  }

  firstUse(): MethodUse | undefined {
    this.reach(this.impostor.node, { keys: [], isLent: false });
    // A map that grows as it is read.
    for (const [node, route] of this.places) this.follow(node, route);
    if (this.isRevived || this.replaced.has("")) return undefined;
    return this.uses.find(({ keys }) => !keys.some((key) => this.replaced.has(key)));
  }

  private reach(node: ts.Expression, route: Route): void {
    if (!this.places.has(node) && this.places.size < MAX_PLACES) this.places.set(node, route);
  }

  private follow(value: ts.Expression, route: Route): void {
    const node = wrapped(value);
    const { parent } = node;
    const outer = passedThrough(this.model, node);
    const step = downstreamOf(node);
    const access = accessOn(node);
    const taker = callTaking(node);
    if (outer) this.reach(outer, route);
    else if (step) this.feed(node, unwrap(step), route);
    else if (access) this.takePart(access, route);
    else if (taker) this.pass(node, taker, route);
    else if (ts.isVariableDeclaration(parent)) this.bind(parent.name, route);
    else if (ts.isPropertyDeclaration(parent)) this.reachAll(mentionsOf(this.model, parent.name), route);
    else if (isAssignment(parent) && parent.right === node) this.store(unwrap(parent.left), route);
    else if (ts.isArrayLiteralExpression(parent)) this.reach(parent, route);
    else if (ts.isSpreadElement(parent)) this.reach(parent, route);
    else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer))
      for (const { name } of parent.initializer.declarations) this.bind(name, route);
    else this.handBack(functionReturning(node), route);
  }

  /** A method is called on the value, or an operator is applied to it. */
  private feed(value: ts.Expression, call: ts.Expression, route: Route): void {
    if (!ts.isCallExpression(call)) return;
    const { model, impostor } = this;
    const name = calleeName(call) ?? "";
    const owner = pipeAround(call) ? undefined : dataTypeOf(model, inferredAt(model, value));
    if (owner && impostor.classes.includes(owner)) {
      const member = owner.type.getProperty(name)?.valueDeclaration;
      const isMethod = !!member && ts.isClassElement(member) && isInstanceMethod(member);
      if (isMethod && !call.questionDotToken && !UNIVERSAL_METHOD.test(name) && !impostor.has?.(name))
        this.uses.push({ ...route, owner, name, at: call.expression });
      return;
    }
    const [parameter] = (visitsValues(call) ? callbackOf(call)?.parameters : undefined) ?? [];
    if (parameter) this.bind(parameter.name, route);
    if (RELAYING_METHOD.test(name) || ELEMENT_GETTER.test(name) || knownCallee(model, call)?.role === "relays")
      this.reach(call, route);
  }

  private takePart(access: Access, route: Route): void {
    const key = ts.isPropertyAccessExpression(access) ? access.name.text : "";
    const { parent } = wrapped(access);
    if (isAssignment(parent) && unwrap(parent.left) === access) {
      this.replaced.add(key);
      this.isRevived ||= key === "__proto__";
    } else if (this.readsGetter(access, key, route)) return;
    else if (this.impostor.isDeep || key === "") {
      const isData = alternativesOf(this.model, inferredAt(this.model, access)).some(isObject);
      if (isData) this.reach(access, { ...route, keys: [...route.keys, key] });
    }
  }

  private readsGetter(access: Access, name: string, route: Route): boolean {
    const { model, impostor } = this;
    const owner = impostor.lacksGetters ? dataTypeOf(model, inferredAt(model, access.expression)) : undefined;
    const member = owner && impostor.classes.includes(owner) ? owner.type.getProperty(name) : undefined;
    if (!owner || !member?.declarations?.some(ts.isGetAccessor) || impostor.has?.(name)) return false;
    this.uses.push({ ...route, owner, name, at: access });
    return true;
  }

  private pass(argument: ts.Expression, call: Invocation, route: Route): void {
    const { model } = this;
    const pipe = pipeAround(argument);
    const role = knownCallee(model, call)?.role;
    const method = ts.isCallExpression(call) ? methodCall(call) : undefined;
    if (pipe ?? role === "relays") this.reach(call, route);
    else if (role === "setsPrototype") this.isRevived = true;
    else if (method && INSERTING_METHOD.test(method.name)) this.store(unwrap(method.receiver), route);
    else {
      const made = ts.isNewExpression(call) ? classNamedBy(model, call.expression) : undefined;
      const takers = made ? [firstOf(made.classes, constructorIn)] : bodiesBehind(model, call.expression);
      const index = argumentsOf(call).indexOf(argument);
      for (const fn of takers ?? []) this.receive(fn && parametersOf(fn)[index], route);
    }
  }

  private receive(parameter: ts.ParameterDeclaration | undefined, route: Route): void {
    if (!parameter) return;
    const lent = { ...route, isLent: true };
    this.bind(parameter.name, lent);
    if (ts.isParameterPropertyDeclaration(parameter, parameter.parent)) this.keep(parameter, lent);
  }

  private bind(name: ts.BindingName, route: Route): void {
    if (ts.isIdentifier(name)) this.reachAll(referencesTo(this.model, name), route);
    else if (this.impostor.isDeep || ts.isArrayBindingPattern(name)) {
      for (const element of name.elements) {
        if (!ts.isOmittedExpression(element))
          this.bind(element.name, { ...route, keys: [...route.keys, boundKey(element) ?? ""] });
      }
    }
  }

  private store(target: ts.Expression, route: Route): void {
    const declarations = symbolAt(this.model, target)?.declarations ?? [];
    const setter = declarations.find(ts.isSetAccessor);
    const [declaration] = declarations;
    if (setter) this.receive(setter.parameters[0], route);
    else if (declaration && isAccess(target)) this.keep(declaration, route);
    else if (declaration && (ts.isVariableDeclaration(declaration) || ts.isParameter(declaration)))
      this.bind(declaration.name, route);
  }

  /** Only a class's own field is followed: one of a generic class or of an interface holds many unrelated values. */
  private keep(field: ts.Declaration, route: Route): void {
    const owner = ts.isParameter(field) ? field.parent.parent : field.parent;
    const name = ts.getNameOfDeclaration(field);
    // A literal that is handed over may only hold a place, in a field that has real instances from other callers.
    if (route.isLent && !this.impostor.isDeep) return;
    if (name && ts.isClassLike(owner) && !owner.typeParameters && !isAmbient(owner))
      this.reachAll(mentionsOf(this.model, name), { ...route, isLent: false });
  }

  /** Code that tests a reference with `instanceof`, or gives it a value made from its old one, knows what it holds. */
  private reachAll(references: readonly ts.Expression[], route: Route): void {
    const isAware = (reference: ts.Expression): boolean => {
      const { parent } = wrapped(reference);
      if (hasOperator(parent, ts.SyntaxKind.InstanceOfKeyword)) return true;
      const isTarget = isAssignment(parent) && parent.left === reference;
      return isTarget && references.some((other) => contains(parent.right, other));
    };
    if (!references.some(isAware)) for (const reference of references) this.reach(reference, route);
  }

  private handBack(fn: FunctionWithBody | undefined, route: Route): void {
    const call = fn && callWithCallback(fn);
    if (call && MAPPING_METHOD.test(calleeName(call) ?? "")) this.reach(call, route);
    const name = fn && !route.isLent ? declaredNameOf(fn) : undefined;
    for (const mention of name ? mentionsOf(this.model, name) : []) {
      const result = fn && ts.isGetAccessor(fn) ? mention : callOf(mention);
      if (result) this.reach(result, route);
    }
  }
}

/** The nearest use of a method or getter that the value is typed as having, and lacks. */
export function methodUsedOn(model: Model, impostor: Impostor): MethodUse | undefined {
  return impostor.classes.length > 0 ? new Tracer(model, impostor).firstUse() : undefined;
}

/** "line 12", or "cart.ts:12" where the use is in another file than `from`. */
export function placeOfUse({ at }: MethodUse, from: ts.Node): string {
  const file = at.getSourceFile();
  const line = file.getLineAndCharacterOfPosition(at.end).line + 1;
  return file === from.getSourceFile() ? `line ${line}` : `${file.fileName.replace(/.*\//, "")}:${line}`;
}
