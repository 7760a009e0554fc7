// The calls, members and constructions of a rehearsal.

import ts from "typescript";
import { fieldsOf } from "../../../classes/fields.js";
import { rebuildMemberOf } from "../../../classes/rebuild-method.js";
import {
  constructorIn,
  functionOf,
  type FunctionWithBody,
  hasBody,
  hasModifier,
  isAmbient,
  isAsyncFunction,
  isDecorated,
  isStatic,
  parametersOf,
} from "../../../syntax/declarations.js";
import { nameOf } from "../../../syntax/expressions.js";
import { contains } from "../../../syntax/search.js";
import { type DataType, dataTypeOf, membersOf } from "../../../types/data-type.js";
import type { Model } from "../../../types/model.js";
import { isBuiltIn } from "../../../types/symbols.js";
import { propertyOf } from "../../../types/types.js";
import { mayHaveSubclass } from "../subclasses.js";
import { evaluate } from "./expressions.js";
import { partOf, slotOf, spreadInto } from "./objects.js";
import type { Path } from "./paths.js";
import type { Rehearsal } from "./rehearsal.js";
import { bindTerm, execute } from "./statements.js";
import {
  type Bindings,
  type FunctionTerm,
  giveUp,
  NOTHING,
  objectTerm,
  type ObjectTerm,
  Refusal,
  type Term,
  type UnknownTerm,
} from "./terms.js";

const MAX_NESTING = 150;

/** The member that an instance, or the class itself, has under a name. */
function memberNamed(dataType: DataType, key: string, ofClass: boolean): ts.ClassElement | undefined {
  const named = membersOf(dataType).filter((member) => nameOf(member.name) === key && isStatic(member) === ofClass);
  const own = named.filter(({ parent }) => parent === named[0]?.parent);
  return own.find((member) => hasBody(member) && !ts.isSetAccessor(member)) ?? own[0];
}

export class RemedyRun implements Rehearsal {
  readonly model: Model;
  isRepeating = false;
  #nesting = 0;
  /** How many of the record's constructors and static methods are running. */
  #makers = 0;

  /** The run gives up where it comes back to `site`. It adds the declarations that it needs to `used`. */
  constructor(
    readonly path: Path,
    private readonly record: DataType,
    private readonly site: ts.Node,
    private readonly used: Set<ts.Node>,
  ) {
    this.model = path.model;
  }

  read(object: Term, key: string): Term {
    if (object.kind === "unknown") return this.#readUnknown(object, key);
    if (object.kind === "class") return this.#member(object, object.dataType, key) ?? giveUp();
    if (object.kind !== "object") giveUp();
    const { dataType } = object;
    if (!dataType || object.slots.has(key)) return slotOf(this.path, object, key);
    return key === "constructor" ? { kind: "class", dataType } : (this.#member(object, dataType, key) ?? giveUp());
  }

  write(object: Term, key: string, value: Term): void {
    if (object.kind !== "object" || object.isShared || object.isFrozen) giveUp();
    const member = object.dataType && memberNamed(object.dataType, key, false);
    if (member && ts.isAccessor(member)) giveUp();
    object.slots.set(key, value);
  }

  call({ fn, scope: outer }: FunctionTerm, self: Term, given: readonly Term[]): Term {
    const isMaker = self.kind === "class" && self.dataType === this.record;
    const scope = { variables: new Map(), outer, self: ts.isArrowFunction(fn) && outer ? outer.self : self };
    this.#makers += Number(isMaker);
    this.#enter(fn, given, scope);
    const ending = ts.isBlock(fn.body) ? execute(this, fn.body.statements, scope) : evaluate(this, fn.body, scope);
    this.#makers -= Number(isMaker);
    return typeof ending === "object" ? ending : NOTHING;
  }

  callAnyNumberOfTimes(callback: FunctionTerm, receiver: Term): void {
    const { model, path } = this;
    if (!path.isTruthy(path.compute("has items", [receiver], undefined))) return;
    const given = parametersOf(callback.fn).map((parameter) =>
      path.compute(parameter, [receiver], model.checker.getTypeAtLocation(parameter)),
    );
    this.repeating(() => this.call(callback, NOTHING, given));
  }

  construct(dataType: DataType, given: readonly Term[]): Term {
    if (dataType.library || dataType.hasOpaqueBase) giveUp();
    const instance = objectTerm([], dataType);
    this.#makers++;
    this.#runConstructor(instance, dataType.classes, given);
    this.#makers--;
    return instance;
  }

  rebuild(original: Term, changes: Term): Term {
    if (original.kind !== "object" || !original.dataType) giveUp();
    const fn = functionOf(rebuildMemberOf(original.dataType)) ?? giveUp();
    const fields = objectTerm(original.slots);
    for (const { name, isBehindGetter } of fieldsOf(original.dataType)) {
      if (isBehindGetter) fields.slots.set(name, this.read(original, name));
    }
    spreadInto(this.path, fields, changes);
    return this.call({ kind: "function", fn, scope: undefined }, original, [fields]);
  }

  /** A copy method that throws because of what the old instance holds has a rule of its own, which is no guard. */
  refuse(): never {
    if (this.#makers === 0 && this.path.hasAskedSource) giveUp();
    throw new Refusal();
  }

  uses(declaration: ts.Node): void {
    this.used.add(declaration);
  }

  repeating<Result>(round: () => Result): Result {
    const was = this.isRepeating;
    this.isRepeating = true;
    const result = round();
    this.isRepeating = was;
    return result;
  }

  nested<Result>(step: () => Result): Result {
    this.path.step();
    if (++this.#nesting > MAX_NESTING) giveUp();
    const result = step();
    this.#nesting--;
    return result;
  }

  #enter(fn: FunctionWithBody, given: readonly Term[], scope: Bindings): Term[] {
    if (contains(fn, this.site) || fn.asteriskToken || isAsyncFunction(fn) || isDecorated(fn)) giveUp();
    return parametersOf(fn).map((parameter, index) =>
      parameter.dotDotDotToken ? giveUp() : bindTerm(this, parameter, given[index] ?? NOTHING, scope),
    );
  }

  #member(self: Term, dataType: DataType, key: string): Term | undefined {
    const member = memberNamed(dataType, key, self.kind === "class");
    if (!member) return undefined;
    this.uses(member);
    const fn = functionOf(member);
    if (fn && ts.isGetAccessor(fn)) return this.call({ kind: "function", fn, scope: undefined }, self, []);
    if (fn && !ts.isSetAccessor(fn)) return { kind: "function", fn, scope: undefined };
    const isStaticData = self.kind === "class" && ts.isPropertyDeclaration(member);
    return isStaticData ? this.path.compute(member, [], this.model.checker.getTypeAtLocation(member)) : undefined;
  }

  /** A method or getter of an unknown instance is followed only where no subclass can have replaced it. */
  #readUnknown(object: UnknownTerm, key: string): Term {
    const { model } = this;
    const property = object.type && propertyOf(model, object.type, key);
    const isCode = !!property && !!(property.flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor));
    if (!isCode || isBuiltIn(model, property)) return partOf(this.path, object, key);
    const dataType = dataTypeOf(model, object.type);
    return (dataType && !mayHaveSubclass(dataType) ? this.#member(object, dataType, key) : undefined) ?? giveUp();
  }

  #runConstructor(self: ObjectTerm, [own, ...ancestors]: DataType["classes"], given: readonly Term[]): void {
    if (!own || isAmbient(own) || isDecorated(own) || this.isRepeating) giveUp();
    this.uses(own);
    const constructor = constructorIn(own);
    const runBase = (passed: readonly Term[]): void => {
      if (ancestors.length > 0) this.#runConstructor(self, ancestors, passed);
      for (const parameter of constructor?.parameters ?? []) {
        if (ts.isParameterPropertyDeclaration(parameter, parameter.parent))
          this.write(self, parameter.name.text, scope.variables.get(parameter) ?? giveUp());
      }
      this.#initialise(self, own);
    };
    const scope: Bindings = { variables: new Map(), outer: undefined, self, runBase };
    if (constructor) this.#enter(hasBody(constructor) ? constructor : giveUp(), given, scope);
    if (!constructor || ancestors.length === 0) runBase(given);
    const ending = execute(this, constructor?.body?.statements ?? [], scope);
    if (ending !== undefined && ending !== NOTHING) giveUp();
  }

  #initialise(self: ObjectTerm, own: ts.ClassLikeDeclaration): void {
    for (const member of own.members.filter(ts.isPropertyDeclaration)) {
      if (hasModifier(member, ts.ModifierFlags.Static | ts.ModifierFlags.Ambient | ts.ModifierFlags.Abstract)) continue;
      const key = nameOf(member.name) ?? giveUp();
      const { initializer } = member;
      // Whether a bare declaration wipes what the base has stored depends on the compiler's options.
      const isInDoubt = initializer ? !functionOf(member) && contains(initializer, this.site) : self.slots.has(key);
      if (isInDoubt || isDecorated(member)) giveUp();
      const scope = { variables: new Map(), outer: undefined, self };
      self.slots.set(key, initializer ? evaluate(this, initializer, scope) : NOTHING);
    }
  }
}
