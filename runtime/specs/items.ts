// Reading the items of a list, set, map or dict.

import { collect } from "../refusal.js";
import type { Converter, OpenIssue, Outside } from "../types/internal.js";
import { same } from "../values/equality.js";
import { hasType } from "../values/kinds.js";

/**
 * Tells which items a collection already held, as those must not meet their spec again. An item counts where it is in
 * its old place, or where it has moved there. Each old item counts once, so that a new one that looks alike is read.
 */
function keeperOf(items: readonly unknown[], held: readonly unknown[]): (index: number) => boolean {
  const isInPlace = (index: number): boolean =>
    index < held.length && index < items.length && same(items[index], held[index]);
  const displaced = new Map<unknown, number>();
  held.forEach((item, index) => {
    if (!isInPlace(index)) displaced.set(item, (displaced.get(item) ?? 0) + 1);
  });
  return (index) => {
    if (isInPlace(index)) return true;
    const count = displaced.get(items[index]);
    if (count) displaced.set(items[index], count - 1);
    return !!count;
  };
}

/** What to store for each item. In a copy, `held` has the old items, each at the index of the one in its place. */
export function readItems(
  { read, type }: Converter,
  items: readonly unknown[],
  outside: Outside,
  held: readonly unknown[] | undefined,
  issues: OpenIssue[],
  pathOf?: (index: number) => PropertyKey[],
): unknown[] {
  const isKept = held && keeperOf(items, held);
  const result = [...items];
  for (let index = 0; index < result.length; index++) {
    const item = result[index];
    if (hasType(item, type) || isKept?.(index)) continue;
    try {
      result[index] = read(item, outside, held?.[index]);
    } catch (thrown) {
      result[index] = refused;
      collect(issues, thrown, ...(pathOf?.(index) ?? [index]));
    }
  }
  return result;
}

/** Stands for an item that was refused. */
export const refused = Symbol();

/** Stands for the old value of a key that is new. */
const none = Symbol();

/** The `held` for the values of a map or dict: the old value of each key, and then those of the keys that are gone. */
export function heldByKey(keys: readonly unknown[], entries: Iterable<readonly [unknown, unknown]>): unknown[] {
  const rest = new Map(entries);
  const inPlace = keys.map((key) => {
    const value = rest.get(key);
    return rest.delete(key) ? value : none;
  });
  return [...inPlace, ...rest.values()];
}
