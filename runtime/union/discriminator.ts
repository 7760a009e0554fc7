import { issue, refuse } from "../refusal.js";
import { expectedLiterals, indexOfLiteral } from "../specs/literal.js";
import type { Data, Field, Outside, RecordConverter } from "../types/internal.js";
import { toJson } from "../values/json.js";

/** Picks the member that an input names, or refuses the input. */
export type Picker = (input: Data, outside: Outside) => RecordConverter;

/** Picks by the field of this name and key, if each member has it as a `literal` and no two share a value. */
function pickBy({ name, key }: Field, members: readonly RecordConverter[]): Picker | undefined {
  const literals: unknown[] = [];
  const owners: RecordConverter[] = [];
  for (const member of members) {
    const own = member.fields.find((field) => field.name === name && field.key === key)?.converter.literals;
    if (!own) return undefined;
    for (const value of new Set(own)) {
      literals.push(value);
      owners.push(member);
    }
  }
  if (new Set(literals.map(toJson)).size < literals.length) return undefined;

  return (input, outside) => {
    const place = outside === "written" ? key : name;
    const value = input[place];
    return owners[indexOfLiteral(literals, value, outside)] ?? refuse(issue(expectedLiterals(literals, value), place));
  };
}

/** Picks by the first `literal` field that tells the members apart, if there is one. */
export function discriminatorOf(members: readonly RecordConverter[]): Picker | undefined {
  return members[0]?.fields.map((field) => pickBy(field, members)).find(Boolean);
}
