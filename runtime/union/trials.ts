// Finding a union's member by trying each one, for input that does not name it.

import { collect } from "../refusal.js";
import type { Converter, Data, Outside } from "../types/internal.js";

/** How many inputs are being tried, one inside the other. */
let openTrials = 0;

/** What each union made of each input in the open trials. Without it, nesting would cost exponential time. */
const tried = new Map<unknown, Map<Data, unknown[]>>();

/** The records that `input` gives under each member that accepts it. */
export function fitsOf(members: readonly Converter[], input: Data, outside: Outside): unknown[] {
  const known = tried.get(members) ?? new Map<Data, unknown[]>();
  tried.set(members, known);
  openTrials++;
  try {
    const fits =
      known.get(input) ??
      members.flatMap((member) => {
        try {
          return [member.read(input, outside)];
        } catch (thrown) {
          // This throws on what is no plain refusal.
          collect([], thrown);
          return [];
        }
      });
    known.set(input, fits);
    return fits;
  } finally {
    if (!--openTrials) tried.clear();
  }
}
