import { abort, issue } from "../refusal.js";

/** How deeply input may nest. */
export const inputLimit = 256;

/** How deeply a finished value is walked. It leaves room for the lists between the records of the deepest input. */
const walkLimit = 800;

let depth = 1;

/** Runs `work` one level down. A cycle is caught as nesting without end. */
export function descend<Result>(work: () => Result, limit = walkLimit): Result {
  try {
    if (++depth > limit) abort(issue(`cyclic, or over ${limit} levels deep`));
    return work();
  } finally {
    depth--;
  }
}
