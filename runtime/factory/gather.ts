import type { Data } from "../types/internal.js";

/**
 * Puts what `input` has under the `wanted` keys into `values`, and returns its other keys, if it has any. In a copy,
 * `values` start as those `held`.
 */
export function gather(
  input: Data,
  wanted: readonly string[],
  values: unknown[],
  held: readonly unknown[] | undefined,
): string[] | undefined {
  let others: string[] | undefined;
  let found = 0;
  // The engine needs no search for the value of the loop's own key, and most inputs have the fields' order.
  for (const key in input) {
    const index = key === wanted[found] ? found : wanted.indexOf(key);
    if (index < 0) (others ??= []).push(key);
    else {
      values[index] = input[key];
      found++;
    }
  }
  if (found === wanted.length || (held && input.constructor === Object)) return others;

  // The rest may be behind getters. What every object inherits, such as `__proto__`, is not input.
  wanted.forEach((key, index) => {
    if (Object.is(values[index], held?.[index]) && key in input && !(key in {})) values[index] = input[key];
  });
  return others;
}
