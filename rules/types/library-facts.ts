// The kinds of thing that the table of libraries can say about one.

/** A way in which a library makes records. */
export type Library = "runtime" | "immutable" | "dataclass" | "effect-data" | "effect-schema";

export interface RecordTraits {
  /** The fields cannot be assigned at run time, whatever their modifiers say. */
  readonly freezes: boolean;
  /** `new` takes one object of the fields. */
  readonly constructs: boolean;
  /** The static method that takes one object of the fields. */
  readonly factory?: string;
  /** Making an instance always runs the checks of a schema. */
  readonly validates: boolean;
  /** The methods that return a copy. */
  readonly copies?: RegExp;
  /** The type that is a part of every instance's, so that a record needs no class. */
  readonly instanceType?: string;
  /** A type that the typings are sure to declare. A false match costs time and nothing else. */
  readonly marker?: string;
  /** The class that every record extends. */
  readonly baseClass?: string;
  /** The static members that every record's class has. */
  readonly statics?: readonly [string, ...string[]];
  /** Where the base is a bare constructor type: the module that declares it, and the one that its parameter names. */
  readonly bareBase?: { readonly file: RegExp; readonly imports: string };
}

/** What a function does with the object that it is given. */
export type Role =
  /** Changes its first argument. */
  | "writes"
  /** Copies its other arguments' properties into the first. */
  | "assigns"
  /** Makes a plain object of its arguments' properties. */
  | "flattens"
  /** Copies its argument with its prototype, and shares what that holds. */
  | "clones"
  /** As `clones`, and all that the argument holds. */
  | "clonesDeep"
  /** Copies its argument and all that it holds, with no prototypes. */
  | "clonesData"
  /** Clones its last argument, and each object on the path that is its first. */
  | "clonesPath"
  /** Clones whatever is changed in a draft of its first argument. */
  | "drafts"
  /** Does what the library's copy method of the same name does. */
  | "copies"
  /** Gives an object the prototype that it is handed. */
  | "setsPrototype"
  /** Hands on the data in a promise or a stream as it is. */
  | "relays"
  /** Is told apart by its name. */
  | "other";

/** Types whose methods return a changed copy, though many are named like setters. */
export interface Persistence {
  /** The types, and the exports that make one. `default` is the default export. */
  readonly types: RegExp;
  readonly copies: RegExp;
  /** The copies that a callback makes, which may be called for what the callback does. */
  readonly maps?: RegExp;
  /** The static methods that always make a new instance. */
  readonly makers?: RegExp;
  /** The method that compares two by value. */
  readonly equals?: string;
  /** The global through which the types are reached with no import. */
  readonly global?: string;
  /** A module whose import makes the types mutable. */
  readonly undoneBy?: RegExp;
  /**
   * The methods that return, or hand to a callback, an instance that `copies` change in place; and those that hand out
   * a part, which may be one.
   */
  readonly transients?: { readonly opens: string; readonly lends: string; readonly reads: RegExp };
}

/** An HTTP client, whose type argument claims a type for parsed JSON. */
export interface Client {
  readonly types: RegExp;
  readonly methods: RegExp;
  /** The client's own classes around a body, which a type argument may name in place of the body's type. */
  readonly envelopes?: RegExp;
  /** The option with which a request may make instances of its own. */
  readonly reviver?: string;
}

export interface LibraryFacts {
  /** Its packages and the specifiers that import it. `@types/x` counts as `x`. */
  readonly modules: RegExp;
  /** Its typings are, or may be, TypeScript's own. */
  readonly isBuiltIn?: true;
  /** The interface that declares its functions, where a package has several sets of them. */
  readonly owner?: RegExp;
  readonly functions?: Readonly<Partial<Record<Role, readonly string[]>>>;
  /** Its functions that take a callback before the object. */
  readonly callbackFirst?: RegExp;
  readonly records?: Readonly<Partial<Record<Library, RecordTraits>>>;
  /** Its base classes that make no record, and whose types are very costly to infer. */
  readonly otherBases?: RegExp;
  readonly persistent?: Persistence;
  readonly client?: Client;
  /** What its mapped types stand for: the very instance behind a proxy, or a draft that may be changed. */
  readonly mapsTo?: "instance" | "draft";
  /** The export with which a class must be marked for its instances to be drafted. */
  readonly draftMark?: string;
}
