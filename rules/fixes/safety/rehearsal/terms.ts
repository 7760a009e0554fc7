// The values of a rehearsal, which runs code on symbols in place of data.

import type ts from "typescript";
import type { FunctionWithBody } from "../../../syntax/declarations.js";
import type { DataType } from "../../../types/data-type.js";

export interface LiteralTerm {
  readonly kind: "literal";
  readonly value: string | number | boolean | null | undefined;
}

/** A step that changes nothing when it is done again, in any order with the others of its family. */
export interface Tidying {
  readonly family: "copy" | "text" | "rounding" | "sign";
  readonly name: string;
  readonly of: Term;
}

/** A value that is not known. The same computation on the same terms gives the very same object. */
export interface UnknownTerm {
  readonly kind: "unknown";
  /** `undefined` if it may be anything. */
  readonly type: ts.Type | undefined;
  /** It is computed from the instance that is copied. */
  readonly isFromSource: boolean;
  /** Nobody else holds it, so to freeze it has no effect on other code. */
  readonly isFresh?: boolean;
  readonly tidying?: Tidying;
}

/** An object literal or an instance, whose own properties are known. */
export interface ObjectTerm {
  readonly kind: "object";
  readonly dataType: DataType | undefined;
  readonly slots: Map<string, Term>;
  /** The unknown objects that were spread into it, which may have brought more keys. */
  readonly spreads: UnknownTerm[];
  /** It was there before the rehearsal, so a write to it is an effect. */
  readonly isShared: boolean;
  isFrozen?: boolean;
}

export interface FunctionTerm {
  readonly kind: "function";
  readonly fn: FunctionWithBody;
  readonly scope: Bindings | undefined;
}

export interface ClassTerm {
  readonly kind: "class";
  readonly dataType: DataType;
}

export type Term = LiteralTerm | UnknownTerm | ObjectTerm | FunctionTerm | ClassTerm;

/** The variables of one call. */
export interface Bindings {
  readonly variables: Map<ts.Node, Term>;
  readonly self: Term;
  readonly outer: Bindings | undefined;
  /** In a constructor, what `super(...)` does. */
  readonly runBase?: (given: readonly Term[]) => void;
}

export const literalTerm = (value: LiteralTerm["value"]): LiteralTerm => ({ kind: "literal", value });

export const NOTHING = literalTerm(undefined);

export function objectTerm(slots: Iterable<readonly [string, Term]> = [], dataType?: DataType): ObjectTerm {
  return { kind: "object", dataType, slots: new Map(slots), spreads: [], isShared: false };
}

export const isFromSource = (term: Term): boolean =>
  term.kind === "unknown" ? term.isFromSource : term.kind === "object" && term.isShared;

/** Ends a rehearsal at code that is not known only to check and store. */
export class NotShown extends Error {}

/** Ends one path of a rehearsal at a `throw`. */
export class Refusal extends Error {}

export function giveUp(): never {
  throw new NotShown();
}
