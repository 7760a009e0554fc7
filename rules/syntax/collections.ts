interface Store<Key, Result> {
  get(key: Key): Result | undefined;
  has(key: Key): boolean;
  set(key: Key, result: Result): unknown;
}

/** Computes once per key. By default the result is held weakly, so it goes when its program or source file does. */
export function memo<Key extends object, Result>(
  compute: (key: Key) => Result,
  results: Store<Key, Result> = new WeakMap(),
): (key: Key) => Result {
  return (key) => {
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Result;
    const result = compute(key);
    results.set(key, result);
    return result;
  };
}

/** As `memo`, for a result that depends on two objects. It goes when the first does. */
export function memoPair<Owner extends object, Key extends object, Result>(
  compute: (owner: Owner, key: Key) => Result,
): (owner: Owner, key: Key) => Result {
  const perOwner = memo((owner: Owner) => memo((key: Key) => compute(owner, key), new Map<Key, Result>()));
  return (owner, key) => perOwner(owner)(key);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The first result that is not `undefined`; later items are not looked at. */
export function firstOf<Item, Result>(
  items: Iterable<Item>,
  pick: (item: Item) => Result | undefined,
): Result | undefined {
  for (const item of items) {
    const result = pick(item);
    if (result !== undefined) return result;
  }
  return undefined;
}
