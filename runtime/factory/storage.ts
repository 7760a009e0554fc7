// The class that holds the fields where no code is generated.

import type { Parent, Storage } from "../types/internal.js";
import type { Steps } from "./steps.js";

export function createStorage(Members: Parent, names: readonly string[], { admit }: Steps): Storage {
  let made!: Storage["made"];
  let valuesOf!: Storage["valuesOf"];

  class Root extends Members {
    /** The fields once more. Code that serves every record finds an index far faster than a name. */
    readonly #values: readonly unknown[];

    constructor() {
      const values = admit();
      super();
      this.#values = values;
      for (let index = 0; index < values.length; index++) this[names[index] as string] = values[index];
    }

    static {
      made = (value) => #values in value;
      valuesOf = (value) => (#values in value ? value.#values : undefined);
    }
  }
  return { Root, made, valuesOf };
}
