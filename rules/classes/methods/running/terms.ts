// What a value is when a method is run on paper: where its data comes from, and which objects it may be.

import type ts from "typescript";
import type { FunctionWithBody } from "../../../syntax/declarations.js";
import type { DataType } from "../../../types/data-type.js";

/** What a run starts from: `this`, or a parameter. */
export interface Root {
  readonly id: number;
  /** The keys that have been read from it, as `x` or `props.x`. */
  readonly reads: Set<string>;
  /** It has been handed whole to code that cannot be seen, which may read anything. */
  hasEscaped: boolean;
}

/** A place under a root that a value comes from. */
export interface Origin {
  readonly root: Root;
  readonly path: readonly string[];
  /** The value is the very one at that place, and not something made from it. */
  readonly isSame: boolean;
  /** Where it was read. */
  readonly node?: ts.Node;
}

/** An object whose properties are kept track of: a literal, a new instance, or an instance that the run was given. */
export interface Thing {
  readonly slots: Map<string, Term>;
  /** What it has taken keys from that are not known one by one. */
  rest: Term;
  readonly dataType?: DataType;
  /** For one that the run was given, where its properties come from until they are written. */
  readonly home?: { readonly root: Root; readonly path: readonly string[] };
  readonly madeBy?: ts.Expression;
  /** Code that cannot be seen may have written any of its properties. */
  isOpen?: boolean;
}

/** The variables of one block, and the `this` of its function. */
export interface Scope {
  readonly variables: Map<string, Term>;
  readonly outer?: Scope;
  readonly self: Term;
  /** What the function has returned so far. */
  readonly results: Term[];
}

export interface Closure {
  readonly fn: FunctionWithBody;
  readonly scope: Scope;
}

export interface Term {
  readonly origins: ReadonlyMap<string, Origin>;
  readonly things: readonly Thing[];
  readonly closures: readonly Closure[];
  readonly classes: readonly DataType[];
  /** The method itself chose it, as opposed to a default that the constructor fills in. */
  readonly isChosen: boolean;
}

/** How many keys deep a path is told apart. */
const MAX_PATH = 4;

export const NOTHING: Term = { origins: new Map(), things: [], closures: [], classes: [], isChosen: false };
export const CHOSEN: Term = { ...NOTHING, isChosen: true };

export const originsOf = (term: Term): Origin[] => [...term.origins.values()];

export function fromOrigins(origins: readonly Origin[], isChosen = false): Term {
  const keyed = origins.map((one) => [`${one.root.id} ${String(one.isSame)} ${one.path.join(".")}`, one] as const);
  return { ...NOTHING, origins: new Map(keyed), isChosen };
}

export const newThing = (traits: Partial<Thing> = {}): Thing => ({ slots: new Map(), rest: NOTHING, ...traits });

export const termOf = (thing: Thing): Term => ({ ...NOTHING, things: [thing] });

/** A value that may be any of these. */
export function either(...terms: readonly Term[]): Term {
  const real = terms.filter((term) => term !== NOTHING);
  if (real.length <= 1) return real[0] ?? NOTHING;
  return {
    origins: new Map(real.flatMap(({ origins }) => [...origins])),
    things: [...new Set(real.flatMap(({ things }) => things))],
    closures: [...new Set(real.flatMap(({ closures }) => closures))],
    classes: [...new Set(real.flatMap(({ classes }) => classes))],
    isChosen: real.some(({ isChosen }) => isChosen),
  };
}

/** The data at a key of what is not a thing. */
export function dataAt(term: Term, key: string, node?: ts.Node): Term {
  if (term.origins.size === 0) return term.isChosen ? CHOSEN : NOTHING;
  const deeper = originsOf(term).map((origin): Origin => {
    const { root, path, isSame } = origin;
    if (isSame && path.length === 0) root.reads.add(key);
    return isSame && path.length < MAX_PATH
      ? { root, path: [...path, key], isSame, node }
      : { ...origin, isSame: false };
  });
  return fromOrigins(deeper, term.isChosen);
}

/** Every origin of a value and of what it holds, as something that is made from them. */
export function contentsOf(...terms: readonly Term[]): Term {
  const origins: Origin[] = [];
  const seen = new Set<Thing>();
  const pending = [...terms];
  for (const term of pending) {
    for (const origin of term.origins.values()) origins.push({ ...origin, isSame: false });
    for (const thing of term.things.filter((one) => !seen.has(one))) {
      seen.add(thing);
      if (thing.home) origins.push({ ...thing.home, isSame: false });
      else pending.push(thing.rest, ...thing.slots.values());
    }
  }
  const isChosen = pending.some((term) => term.isChosen);
  return origins.length > 0 || isChosen ? fromOrigins(origins, isChosen) : NOTHING;
}

/** As `contentsOf`, for code that may read any of it. Another instance only keeps a reference to what it holds. */
export function madeFrom(...terms: readonly Term[]): Term {
  const seen = new Set<Thing>();
  const pending = [...terms];
  for (const term of pending) {
    for (const { root, path, isSame } of term.origins.values()) root.hasEscaped ||= isSame && path.length === 0;
    for (const thing of term.things.filter((one) => !seen.has(one))) {
      seen.add(thing);
      if (thing.home) thing.home.root.hasEscaped = true;
      else if (!thing.dataType) pending.push(thing.rest, ...thing.slots.values());
    }
  }
  return contentsOf(...terms);
}
