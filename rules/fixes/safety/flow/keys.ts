/** The keys that lead from an expression's value to the one that is traced. */
export type Keys = readonly string[];

/** Stands for any number of keys, none included. */
export const ANYWHERE = "*";
export const ITEM = "[]";
const MAX_KEYS = 4;

export const under = (key: string, keys: Keys): Keys =>
  keys[0] === ANYWHERE || keys.length >= MAX_KEYS ? [ANYWHERE] : [key, ...keys];
export const inside = (keys: Keys): Keys => (keys[0] === ANYWHERE ? keys : keys.slice(1));

/** Whether the traced value may lie under a property of this name. */
export const mayLead = (name: string | undefined, [key]: Keys): boolean =>
  key !== undefined && [ANYWHERE, ITEM, name ?? key].includes(key);
