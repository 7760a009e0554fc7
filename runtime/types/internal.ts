// How the runtime's own files talk to each other. None of this is exported from the package.

export type Data = Record<PropertyKey, unknown>;

/** An issue on its way up, while each level adds its key to the front of the path. */
export interface OpenIssue {
  readonly path: PropertyKey[];
  readonly message: string;
}

/** Checks a value and returns what to store, or throws a refusal. `parsing` is set for outside data. */
export type Read = (value: unknown, parsing?: boolean) => unknown;

/** What a field spec comes down to. Codecs pass between copies of the package, so their shape must stay. */
export interface Codec {
  readonly read: Read;
  /** Gives the JSON form of a stored value, where that is not the value itself. */
  readonly write?: ((value: unknown) => unknown) | undefined;
  /** A value of this `typeof` would be stored as it is, so `read` may be skipped. */
  readonly type?: string | undefined;
  /** Nothing checks the value, so outside data must not reach it. */
  readonly trusted?: boolean | undefined;
}

export type Constructor = new () => Data;

/** What `record` was told, and the steps that a layout calls back into. */
export interface Definition {
  readonly names: readonly string[];
  readonly codecs: readonly Codec[];
  readonly base: Constructor;
  /** Gives a constructor the fields that the factory has ready for it, and throws if there are none. */
  readonly takeFields: () => Data;
  /** Adds an issue for each key of `input` that is not a field. */
  readonly checkKeys: (issues: OpenIssue[] | undefined, input: Data) => OpenIssue[] | undefined;
}

/** Everything that touches each field of a record in turn. */
export interface Layout {
  readonly Class: Constructor;
  /** Runs every spec. */
  readonly readAll: (input: Data, parsing?: boolean) => Data;
  /** Runs the specs of the changed fields, and keeps the others. */
  readonly readChanges: (current: Data, changes: Data) => Data;
  /** Whether every field holds the very same value in both. */
  readonly identical: (a: Data, b: Data) => boolean;
  /** Whether every field holds an equal value in both. */
  readonly equal: (a: Data, b: Data) => boolean;
}
