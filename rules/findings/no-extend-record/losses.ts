// What a subclass loses in the copy methods and the `equals` that it inherits.

import ts from "typescript";
import { constructorOf } from "../../classes/constructor.js";
import { instanceMethodsOf } from "../../classes/copy-bodies.js";
import { copyMethodsOf } from "../../classes/copy-methods.js";
import { makerCalled } from "../../classes/factories.js";
import { laterWritesOf } from "../../classes/field-writes.js";
import { overlaps } from "../../classes/values.js";
import { isExemptField } from "../../records/records.js";
import { firstOf } from "../../syntax/collections.js";
import {
  annotationOf,
  boundKey,
  functionOf,
  hasModifier,
  isHidden,
  isStatic,
  propertiesIn,
} from "../../syntax/declarations.js";
import {
  accessedName,
  accessOn,
  type Invocation,
  isOwnConstructor,
  isTested,
  isThis,
  methodCall,
  nameOf,
  wrapped,
} from "../../syntax/expressions.js";
import { CHANGED_COPY, CLONER, CONVERSION } from "../../syntax/names/methods.js";
import { findAll, spellings } from "../../syntax/search.js";
import { type DataType, dataTypeDeclaredBy, dataTypesOf, isA, membersOf } from "../../types/data-type.js";
import { constantValue } from "../../types/symbols.js";
import { hasTag } from "../../types/tags.js";

export type Loss =
  /** An inherited copy builds the record, and not the subclass. */
  | { readonly kind: "buildsBase"; readonly method: string }
  /** An inherited copy or `equals` does not look at one of the subclass's fields. */
  | { readonly kind: "dropsField" | "ignoresField"; readonly method: string; readonly field: string };

/** The fields that the subclass adds, and that do not follow from the record's: it is given them, or they are set. */
function stateOf(record: DataType, node: ts.ClassLikeDeclaration): string[] {
  const { model } = record;
  const { stored } = constructorOf(dataTypeDeclaredBy(model, node));
  const inherited = new Set(record.type.getProperties().map(({ name }) => name));
  const kept = [...stored].flatMap(([name, { inputs }]) => (inherited.has(name) ? inputs : []));
  return propertiesIn(node).flatMap((property) => {
    const name = nameOf(property.name);
    if (name === undefined || inherited.has(name) || hasTag(model, property, "transient")) return [];
    if (isExemptField(record, property)) return [];
    const isGiven = stored
      .get(name)
      ?.inputs.some((input) => input.root !== "this" && !kept.some((other) => overlaps(input, other)));
    return isGiven || laterWritesOf(model, property).length > 0 ? name : [];
  });
}

/** What a method does on an instance of the subclass, through all the methods and getters that it uses. */
interface Run {
  readonly bodies: readonly ts.Node[];
  readonly keys: ReadonlySet<string | undefined>;
  /** It hands `this` on or takes it apart by computed keys, and so may see any field. */
  readonly seesAll: boolean;
}

function runOf(members: readonly ts.ClassElement[], method: string): Run {
  const keys = new Set<string | undefined>([method]);
  const bodies: ts.Node[] = [];
  let seesAll = false;
  for (const key of keys) {
    const fn = firstOf(members, (member) =>
      nameOf(member.name) === key && !isStatic(member) ? functionOf(member) : undefined,
    );
    if (!fn) continue;
    bodies.push(fn.body);
    for (const self of findAll(fn.body, isThis)) {
      const { parent } = wrapped(self);
      const access = accessOn(self);
      if (access) keys.add(accessedName(access));
      else if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name))
        for (const element of parent.name.elements) keys.add(boundKey(element));
      else seesAll ||= !isTested(self) && !ts.isReturnStatement(parent);
    }
  }
  return { bodies, keys, seesAll: seesAll || keys.has(undefined) };
}

/** Whether the run makes an instance of the class that it was written in, or of whatever class `this` has. */
function classBuiltBy(record: DataType, { bodies }: Run): "base" | "own" | undefined {
  const { model } = record;
  const calls = bodies.flatMap((body) => findAll(body, ts.isCallOrNewExpression));
  const classOf = (call: Invocation): ts.Expression | undefined =>
    ts.isNewExpression(call) ? call.expression : methodCall(call)?.receiver;
  const isOwn = (node: ts.Expression | undefined): boolean => !!node && isOwnConstructor(constantValue(model, node));
  if (calls.some((call) => isOwn(classOf(call)))) return "own";
  return calls.some((call) => makerCalled(model, call, (owner) => isA(record, owner))) ? "base" : undefined;
}

/** `toVector()` converts, and an ancestor's method that builds the record builds it for any of its descendants. */
function makesOtherThing(record: DataType, method: string, declaration: ts.ClassElement): boolean {
  const isForAll = declaration.parent !== record.declaration && spellings(declaration, record.name).length > 0;
  return isForAll || CONVERSION.test(method);
}

/** An operation on two records, as `add(other)` is, has no reason to prefer the class of either. */
function combinesTwo(record: DataType, declaration: ts.ClassElement): boolean {
  const { model } = record;
  return !!functionOf(declaration)?.parameters.some((parameter) =>
    dataTypesOf(model, model.checker.getTypeAtLocation(parameter)).some((type) => isA(record, type)),
  );
}

/** The first thing that is lost. `node` is `undefined` for a mixin's class that cannot be seen. */
export function subclassLossIn(record: DataType, node: ts.ClassLikeDeclaration | undefined): Loss | undefined {
  const own = node?.members.filter((member) => !isStatic(member)) ?? [];
  const members = [...own, ...membersOf(record)];
  const state = node ? stateOf(record, node) : [];
  const copies = new Set(copyMethodsOf(record).map(({ name }) => name));
  const overridden = own
    .filter((member) => !hasModifier(member, ts.ModifierFlags.Ambient))
    .map(({ name }) => nameOf(name) ?? "")
    .filter((name) => record.type.getProperty(name));
  // A subclass that overrides some copies has looked at them, and lets the rest compute a plain record.
  const hasChosen = overridden.some((name) => copies.has(name));
  const losses = [...instanceMethodsOf(record)].flatMap(([method, declaration]): Loss | [] => {
    if (isHidden(declaration) || own.some(({ name }) => nameOf(name) === method)) return [];
    const run = runOf(members, method);
    const field = run.seesAll ? undefined : state.find((name) => !run.keys.has(name));
    if (method === "equals") return field === undefined ? [] : { kind: "ignoresField", method, field };
    const promisesCopy =
      CHANGED_COPY.test(method) || CLONER.test(method) || annotationOf(declaration)?.kind === ts.SyntaxKind.ThisType;
    if (!promisesCopy && (hasChosen || makesOtherThing(record, method, declaration))) return [];
    const built = copies.has(method) || run.keys.has("constructor") ? classBuiltBy(record, run) : undefined;
    // With no body to read, a copy that is declared to return the record is taken to build it.
    const isDeclaredBase = run.bodies.length === 0 && annotationOf(declaration)?.kind !== ts.SyntaxKind.ThisType;
    const buildsBase = copies.has(method) && (built === "base" || isDeclaredBase);
    if (field !== undefined && (buildsBase || built === "own")) return { kind: "dropsField", method, field };
    // The compiler already says that the result lacks the subclass's new members. It is silent on overridden ones.
    const losesOverride = overridden.some((name) => !CONVERSION.test(name)) && !combinesTwo(record, declaration);
    return buildsBase && (promisesCopy || losesOverride) ? { kind: "buildsBase", method } : [];
  });
  return losses.find(({ kind }) => kind !== "buildsBase") ?? losses[0];
}
