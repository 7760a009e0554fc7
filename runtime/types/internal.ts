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
  /** Gives the JSON form of a stored value, or nothing where its own `toJSON` will do. */
  readonly write?: ((value: unknown) => unknown) | undefined;
  /** A value of this `typeof` would be stored as it is, so `read` may be skipped. */
  readonly type?: string | undefined;
  /** Nothing checks the value, so outside data must not reach it. */
  readonly trusted?: boolean | undefined;
}

export type Constructor = new (fields: Data) => Data;

/** The class that a record's own class extends. */
export type Parent = new () => Data;

/**
 * The one way to an instance. Without `current`, `input` holds every field. With it, `input` holds changes to
 * `current`, or is itself the new value of the field `only`.
 */
export type Build = (Class: Constructor, input: unknown, parsing?: boolean, current?: Data, only?: string) => Data;

/** The class that `record` returns, and a `Build` for each of `of`, `copy` and `withX`. */
export type Factory = [Root: Constructor, create: Build, change: Build, changeOne: Build];

/** The parts of a factory that generated code calls back into. factory.ts describes them. */
export type Steps = [
  admit: () => void,
  build: Build,
  settle: (issues: OpenIssue[], fields: Data, current: Data | undefined, unchanged: boolean) => Data | undefined,
  freeze: (instance: Data, intact: boolean) => Data,
];
