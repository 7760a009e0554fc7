import type ts from "typescript";
import type { DataType } from "../../../types/data-type.js";
import type { Model } from "../../../types/model.js";
import type { Path } from "./paths.js";
import type { FunctionTerm, Term } from "./terms.js";

/**
 * A run of a remedy on symbols, along one path. It knows a short list of constructs that can only check and store,
 * and gives up at any other. This is what expressions and statements may ask of it.
 */
export interface Rehearsal {
  readonly model: Model;
  readonly path: Path;
  /** It is in a loop or a callback, where one round has to stand for all. */
  readonly isRepeating: boolean;
  read(object: Term, key: string): Term;
  write(object: Term, key: string, value: Term): void;
  call(callee: FunctionTerm, self: Term, given: readonly Term[]): Term;
  /** As a built-in method of `receiver` calls its callback. */
  callAnyNumberOfTimes(callback: FunctionTerm, receiver: Term): void;
  construct(dataType: DataType, given: readonly Term[]): Term;
  /** The runtime's `copy(original, changes)`. */
  rebuild(original: Term, changes: Term): Term;
  refuse(): never;
  /** Notes that the code needs this declaration to have run. */
  uses(declaration: ts.Node): void;
  repeating<Result>(round: () => Result): Result;
  /** Counts a step, and bounds the depth. */
  nested<Result>(step: () => Result): Result;
}
