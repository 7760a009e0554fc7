// How the runtime's own files talk to each other. None of this is exported from the package.

export type Data = Record<PropertyKey, unknown>;

/** An issue on its way up, while each level adds its key to the front of the path. */
export interface OpenIssue {
  readonly path: PropertyKey[];
  readonly message: string;
}

/**
 * Set while `parse` or `decode` runs. Outside data is in the "written" form of JSON, except within an object that has
 * a record's prototype, such as a deep clone: that is in the "stored" form.
 */
export type Outside = "written" | "stored" | undefined;

/**
 * Checks a value and returns what to store, or throws a refusal. In a copy, `held` is what the same place held before:
 * a collection keeps the items that it finds there.
 */
export type Read = (value: unknown, outside?: Outside, held?: unknown) => unknown;

/** What a field spec comes down to. */
export interface Converter {
  readonly read: Read;
  /** Gives the JSON form of a stored value, where `toJson` does not. */
  readonly write?: ((value: unknown) => unknown) | undefined;
  /** Gives what `equals` and `hash` look at, where that may not be the stored value itself. */
  readonly comparable?: ((value: unknown) => unknown) | undefined;
  /** Whether `null` is a value. It is a function so that a `lazy` spec need not be looked up early. */
  readonly holdsNull?: (() => boolean | undefined) | undefined;
  /** A value of this `typeof` would be stored as it is, so `read` may be skipped. */
  readonly type?: string | undefined;
  /** The only values that it holds, for a `literal` that nothing wraps. */
  readonly literals?: readonly unknown[] | undefined;
  /** Nothing checks the value, so outside data must not reach it. */
  readonly trusted?: boolean | undefined;
  /** A schema or a function takes part, so reading a stored value again may change it. */
  readonly transforms?: boolean | undefined;
}

export interface Field {
  readonly name: string;
  /** Its name in JSON. */
  readonly key: string;
  readonly converter: Converter;
}

/** The converter of a record class. */
export interface RecordConverter extends Converter {
  readonly fields: readonly Field[];
  readonly made: Storage["made"];
}

export type Constructor = new (fields: Data) => Data;

/** The class that a record's own class extends. */
export type Parent = new () => Data;

/** The class that `record` returns, which holds the fields. */
export interface Storage {
  readonly Root: Constructor;
  /** Whether the object went through the constructor. One that only has the prototype did not. */
  readonly made: (value: object) => boolean;
  /** The field values in order, where the class keeps a list of them and made the object. */
  readonly valuesOf?: (value: Data) => readonly unknown[] | undefined;
}

/**
 * The one way to an instance, which may throw a refusal. Without `current`, `input` holds every field. With it, `input`
 * holds changes to `current`, or is itself the new value of the field whose index is `only`.
 */
export type Build = (Class: Constructor, input: unknown, outside?: Outside, current?: Data, only?: number) => Data;

/** A `Build` for `of` and `parse`, one for `copy` and one for `withX`. */
export interface Factory extends Storage {
  readonly create: Build;
  readonly change: Build;
  readonly changeOne: Build;
}
