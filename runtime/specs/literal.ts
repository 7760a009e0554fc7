import { misuse } from "../error.js";
import { issue, refuse } from "../refusal.js";
import type { Data, Outside } from "../types/internal.js";
import type { Literal, LiteralSpec, Spec } from "../types/specs.js";
import { toJson } from "../values/json.js";
import { isPlain, kindOf } from "../values/kinds.js";
import { print } from "../values/print.js";
import { toSpec } from "./spec.js";

/** The values of a TypeScript enum. It also maps each number back to its name, and those names are no values. */
function valuesOfEnum(members: Data): unknown[] {
  const isReverse = (key: string, value: unknown): boolean =>
    typeof value === "string" && typeof members[value] === "number" && String(members[value]) === key;
  return Object.entries(members).flatMap(([key, value]) => (isReverse(key, value) ? [] : [value]));
}

/** Where `value` is among the literals, or -1. Outside data may have the JSON form of one. */
export function indexOfLiteral(literals: readonly unknown[], value: unknown, outside: Outside): number {
  const index = literals.indexOf(value);
  return index < 0 && outside ? literals.map(toJson).indexOf(value) : index;
}

export function expectedLiterals(literals: readonly unknown[], value: unknown): string {
  const kind = kindOf(value);
  const other = literals.some((literal) => kindOf(literal) === kind) ? "another " : "";
  return `expected ${literals.map(print).join(" | ")}, got ${other}${kind}`;
}

/** One of these values. */
export function literal<const Values extends readonly Literal[]>(...values: Values): LiteralSpec<Values[number]>;
/** One of the values of an enum. */
export function literal<const Enum extends Readonly<Record<string, Literal>>>(
  members: Enum,
): LiteralSpec<Enum[keyof Enum & string]>;
export function literal(...given: unknown[]): Spec {
  const literals = given.length === 1 && isPlain(given[0]) ? valuesOfEnum(given[0]) : given;
  const isLiteral = (value: unknown): boolean =>
    value === null || (["string", "number", "boolean", "bigint"].includes(typeof value) && !Number.isNaN(value));
  if (!literals.length || !literals.every(isLiteral)) {
    misuse("literal", "expected strings, numbers, booleans, bigints or null, or one enum");
  }
  if (new Set(literals.map(toJson)).size < new Set(literals).size) misuse("literal", "two values have one JSON form");

  return toSpec({
    literals,
    holdsNull: () => literals.includes(null),
    read(value, outside) {
      const index = indexOfLiteral(literals, value, outside);
      return index < 0 ? refuse(issue(expectedLiterals(literals, value))) : literals[index];
    },
  });
}
