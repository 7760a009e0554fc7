import type ts from "typescript";
import type { Maker } from "../../classes/maker.js";

/** An argument of the new call: code that the old one has, a read of the source, or an object of those. */
export type Operand =
  | { readonly node: ts.Expression }
  | { readonly path: readonly string[] }
  | { readonly entries: readonly (readonly [string, Operand])[] };

/** What a remedy's text runs: a method of the source, its `[rebuild]` through the runtime's `copy`, or a maker. */
export interface RemedyCall {
  readonly target:
    | { readonly kind: "method"; readonly name: string }
    | { readonly kind: "rebuild" }
    | { readonly kind: "maker"; readonly maker: Maker };
  readonly operands: readonly Operand[];
}
