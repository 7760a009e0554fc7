// One way through the rehearsed code: the answers that its conditions get, and what follows from them.

import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import type { Model } from "../../../types/model.js";
import { hasFlag, isObject, isUnknown } from "../../../types/types.js";
import { giveUp, isFromSource, literalTerm, NOTHING, NotShown, Refusal, type Term, type UnknownTerm } from "./terms.js";

/** How many expressions and statements a rehearsal may run, over all its paths. */
const MAX_STEPS = 20_000;

/** Without `strictNullChecks`, no type says whether a value is there. */
export function tracksNull({ checker }: Model): boolean {
  return checker.getNonNullableType(checker.getUndefinedType()) !== checker.getUndefinedType();
}

export class Path {
  /** Some answer so far was about the instance that is copied. */
  hasAskedSource = false;
  readonly #ids = new Map<unknown, number>();
  readonly #unknowns = new Map<string, UnknownTerm>();
  readonly #answers = new Map<string, boolean>();
  readonly #equal: (readonly [Term, Term])[] = [];

  /** `choices` answers the first questions. Each later one gets `false`, which is added to it. */
  constructor(
    readonly model: Model,
    private readonly choices: boolean[],
    private readonly budget: { steps: number },
  ) {}

  step(): void {
    if (--this.budget.steps < 0) giveUp();
  }

  /** The result of a computation that has no effects. `operation` is its name, or the node that it stands for. */
  compute(
    operation: string | ts.Node,
    operands: readonly Term[],
    type: ts.Type | undefined,
    traits?: Partial<UnknownTerm>,
  ): UnknownTerm {
    const key = this.#keyOf(operation, operands);
    const term = this.#unknowns.get(key) ?? {
      kind: "unknown",
      type,
      isFromSource: operands.some(isFromSource),
      ...traits,
    };
    // An object may have changed by the next time.
    if (!operands.some(({ kind }) => kind === "object")) this.#unknowns.set(key, term);
    return term;
  }

  isTruthy(term: Term): boolean {
    if (term.kind === "literal") return !!term.value;
    if (term.kind !== "unknown") return true;
    if (this.isNullish(term)) return false;
    const present = term.type && this.model.checker.getNonNullableType(term.type);
    const isAnObject = (type: ts.Type): boolean =>
      isObject(type) && !type.isIntersection() && type.getProperties().length > 0;
    return (!!present && unionConstituents(present).every(isAnObject)) || this.#ask("truthy", [term]);
  }

  isNullish(term: Term): boolean {
    return this.isIdentical(term, NOTHING) || this.isIdentical(term, literalTerm(null));
  }

  /** `one === other`. */
  isIdentical(one: Term, other: Term): boolean {
    if (one.kind !== "unknown" && other.kind === "unknown") return this.isIdentical(other, one);
    if (one.kind !== "unknown") return this.#idOf(one) === this.#idOf(other);
    if (other.kind === "literal" && other.value === undefined && !this.#mayBe(one, ts.TypeFlags.VoidLike)) return false;
    if (other.kind === "literal" && other.value === null && !this.#mayBe(one, ts.TypeFlags.Null)) return false;
    const answer = this.#ask("===", [one, other]);
    if (answer) this.#equal.push([one, other]);
    return answer;
  }

  /** Whether two terms are one, or this path has found them to be identical. */
  knowsIdentical(one: Term, other: Term): boolean {
    return this.aliasesOf(one).some((alias) => this.#idOf(alias) === this.#idOf(other));
  }

  aliasesOf(term: Term): Term[] {
    const id = this.#idOf(term);
    const others = this.#equal.flatMap(([one, other]) =>
      this.#idOf(one) === id ? other : this.#idOf(other) === id ? one : [],
    );
    return [term, ...others];
  }

  #mayBe({ type }: UnknownTerm, flags: ts.TypeFlags): boolean {
    if (!type || !tracksNull(this.model)) return true;
    return unionConstituents(type).some(
      (member) => isUnknown(member) || hasFlag(member, flags | ts.TypeFlags.Instantiable),
    );
  }

  #ask(question: string, terms: readonly Term[]): boolean {
    const key = this.#keyOf(question, terms);
    const answer = this.#answers.get(key) ?? (this.choices[this.#answers.size] ??= false);
    this.#answers.set(key, answer);
    this.hasAskedSource ||= terms.some(isFromSource);
    return answer;
  }

  #keyOf(operation: string | ts.Node, operands: readonly Term[]): string {
    return [this.#intern(operation), ...operands.map((term) => this.#idOf(term))].join();
  }

  #idOf(term: Term): number {
    return this.#intern(term.kind === "literal" ? term.value : term.kind === "class" ? term.dataType : term);
  }

  #intern(value: unknown): number {
    const id = this.#ids.get(value) ?? this.#ids.size;
    this.#ids.set(value, id);
    return id;
  }
}

/** Whether `holds` is true, or a guard throws, however the conditions come out. It is run afresh for each way. */
export function holdsOnEveryPath(model: Model, holds: (path: Path) => boolean): boolean {
  const budget = { steps: MAX_STEPS };
  let choices: boolean[] = [];
  const holdsOrRefuses = (path: Path): boolean => {
    try {
      return holds(path);
    } catch (error) {
      if (error instanceof Refusal || error instanceof NotShown) return error instanceof Refusal;
      throw error;
    }
  };
  while (holdsOrRefuses(new Path(model, choices, budget))) {
    const last = choices.lastIndexOf(false);
    if (last < 0) return true;
    choices = [...choices.slice(0, last), true];
  }
  return false;
}
