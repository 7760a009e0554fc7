// Rehearses the old code and its remedy side by side, and compares what they make.

import ts from "typescript";
import { isWrittenAfterConstruction, laterWritesOf } from "../../classes/field-writes.js";
import { fieldNamed, fieldsOf, isBagName } from "../../classes/fields.js";
import { memo } from "../../syntax/collections.js";
import { functionOf } from "../../syntax/declarations.js";
import {
  accessedName,
  argumentsOf,
  callTaking,
  isAccess,
  isNullish,
  referenceText,
  unwrap,
} from "../../syntax/expressions.js";
import { actualType } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { constantValue } from "../../types/symbols.js";
import { hasFlag } from "../../types/types.js";
import type { CopyPlan } from "../copies/copy-plan.js";
import type { Operand, RemedyCall } from "../copies/remedy-call.js";
import { RemedyRun } from "./rehearsal/calls.js";
import { objectFrom } from "./rehearsal/expressions.js";
import { isSameTerm } from "./rehearsal/objects.js";
import { holdsOnEveryPath, type Path } from "./rehearsal/paths.js";
import { giveUp, literalTerm, NOTHING, type ObjectTerm, objectTerm, type Term } from "./rehearsal/terms.js";
import { mayRunBefore } from "./timing.js";

/** A property that can hold one value alone, such as a tag or a brand, or a method that is written as a field. */
function isAlwaysAlike({ checker }: Model, property: ts.Symbol): boolean {
  const type = checker.getTypeOfSymbol(property);
  return (
    !!functionOf(property.valueDeclaration) || hasFlag(type, ts.TypeFlags.Unit | ts.TypeFlags.Never | ts.TypeFlags.Void)
  );
}

const dataPropertiesOf = (type: ts.Type): ts.Symbol[] =>
  type.getProperties().filter(({ flags }) => !(flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)));

class Comparison {
  readonly #run: RemedyRun;
  readonly #model: Model;
  readonly #source: ObjectTerm;

  constructor(
    private readonly plan: CopyPlan,
    private readonly path: Path,
    used: Set<ts.Node>,
  ) {
    this.#model = path.model;
    this.#run = new RemedyRun(path, plan.record, plan.site, used);
    this.#source = this.#stored(plan.record.type, plan.record);
  }

  /** What the old code makes. For a spread, that is the instance which it stands in for. */
  before(): Term {
    const { record, site, changes } = this.plan;
    if (ts.isNewExpression(site)) return this.#run.construct(record, argumentsOf(site).map(this.#written));
    const copy = objectTerm(this.#source.slots, record);
    for (const { name, node } of changes) {
      const [key, inner] = fieldNamed(record, name)?.path ?? giveUp();
      const bag = copy.slots.get(key);
      const value = this.#written(node);
      copy.slots.set(
        key,
        inner !== undefined && bag?.kind === "object" ? objectTerm([...bag.slots, [inner, value]]) : value,
      );
    }
    return copy;
  }

  after({ target, operands }: RemedyCall): Term {
    const run = this.#run;
    const given = operands.map(this.#operand);
    if (target.kind === "rebuild") return run.rebuild(this.#source, given[0] ?? NOTHING);
    const { record } = this.plan;
    const name = target.kind === "method" ? target.name : target.maker.name;
    if (name === undefined) return run.construct(record, given);
    const self: Term = target.kind === "method" ? this.#source : { kind: "class", dataType: record };
    const callee = run.read(self, name);
    return callee.kind === "function" ? run.call(callee, self, given) : giveUp();
  }

  isSame(after: Term, before: Term): boolean {
    const { record } = this.plan;
    if (after.kind !== "object" || before.kind !== "object") return false;
    // Code that changes the copy would now change the original, or throw.
    if ((after.isShared || (after.isFrozen && !before.isFrozen)) && isEverChanged(record)) return false;
    const alike = dataPropertiesOf(record.type).filter((property) => isAlwaysAlike(this.#model, property));
    const changed = this.plan.changes.map(({ name }) => name);
    const differing = (object: ObjectTerm): ObjectTerm => ({
      ...object,
      slots: new Map(
        [...object.slots].filter(([key]) => changed.includes(key) || !alike.some(({ name }) => name === key)),
      ),
    });
    return isSameTerm(this.path, differing(after), differing(before));
  }

  #stored(type: ts.Type, dataType?: DataType): ObjectTerm {
    const { checker } = this.#model;
    const slots = dataPropertiesOf(type).flatMap((property): [string, Term][] => {
      if (functionOf(property.valueDeclaration)) return [];
      const held = checker.getTypeOfSymbol(property);
      const isBag = !!dataType && isBagName(dataType, property.name);
      return [[property.name, isBag ? this.#stored(held) : { kind: "unknown", type: held, isFromSource: true }]];
    });
    return { ...objectTerm(slots, dataType), isShared: true };
  }

  /** A value that the old code writes. What it computes is not looked into, as the remedy evaluates the same text. */
  readonly #written = (expression: ts.Expression): Term => {
    const model = this.#model;
    const node = unwrap(expression);
    const { source } = this.plan;
    const text = referenceText(node);
    if (ts.isSpreadElement(node)) giveUp();
    if (isNullish(node)) return literalTerm(ts.isIdentifier(node) ? undefined : null);
    if (source && text !== undefined && text === referenceText(source)) return this.#source;
    const object = isAccess(node) && text !== undefined ? this.#written(node.expression) : undefined;
    const key = isAccess(node) ? accessedName(node) : undefined;
    if (object?.kind === "object" && key !== undefined) return this.#run.read(object, key);
    // An object of fields is taken apart, since a factory may put it together again.
    if (ts.isObjectLiteralExpression(node) && callTaking(node) === this.plan.site)
      return objectFrom(this.path, node, this.#written);
    const isFresh = ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || ts.isNewExpression(node);
    // An entry of a list or dictionary may be missing, whatever its type says.
    const type = ts.isElementAccessExpression(constantValue(model, node)) ? undefined : actualType(model, node);
    return this.path.compute(node, [], type, { isFresh });
  };

  readonly #operand = (operand: Operand): Term => {
    if ("node" in operand) return this.#written(operand.node);
    if ("path" in operand) return operand.path.reduce<Term>((object, key) => this.#run.read(object, key), this.#source);
    return objectTerm(operand.entries.map(([key, value]) => [key, this.#operand(value)]));
  };
}

export const isEverChanged = memo(
  (record: DataType): boolean =>
    dataPropertiesOf(record.type).some(
      ({ valueDeclaration }) => valueDeclaration && laterWritesOf(record.model, valueDeclaration).length > 0,
    ) || fieldsOf(record).some((field) => isWrittenAfterConstruction(record, field)),
);

/**
 * Whether the remedy, on every path, gives the field values that the old code gave, at most tidied, or is refused by a
 * guard; and needs nothing that may not be set yet.
 */
export function hasSameOutcome(plan: CopyPlan, call: RemedyCall): boolean {
  const { model } = plan.record;
  const used = new Set<ts.Node>();
  let successes = 0;
  const isSame = holdsOnEveryPath(model, (path) => {
    const comparison = new Comparison(plan, path, used);
    const before = comparison.before();
    const after = comparison.after(call);
    successes++;
    return comparison.isSame(after, before);
  });
  return isSame && successes > 0 && ![...used].some((declaration) => mayRunBefore(model, plan.site, declaration));
}
