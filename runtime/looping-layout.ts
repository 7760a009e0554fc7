import { equals } from "./equality.js";
import { collect, refuse } from "./refusal.js";
import type { Codec, Data, Definition, Layout, OpenIssue } from "./types/internal.js";

/** The layout that works everywhere: it loops over the field names. */
export function loopingLayout({ names, codecs, base, takeFields, checkKeys }: Definition): Layout {
  function read(input: Data, parsing?: boolean, current?: Data): Data {
    let issues: OpenIssue[] | undefined;
    const entries = names.map((name, index) => {
      // Every object inherits a `__proto__`, which is not input.
      const given = name in {} ? Object.hasOwn(input, name) : name in input;
      let value = given ? input[name] : undefined;
      try {
        value =
          current && (!given || Object.is(value, current[name]))
            ? current[name]
            : (codecs[index] as Codec).read(value, parsing);
      } catch (thrown) {
        issues = collect(issues, name, thrown);
      }
      return [name, value];
    });
    if (!parsing) issues = checkKeys(issues, input);
    return issues ? refuse(issues) : (Object.fromEntries(entries) as Data);
  }

  return {
    Class: class extends base {
      constructor() {
        const fields = takeFields();
        super();
        for (const name of names) Object.defineProperty(this, name, { value: fields[name], enumerable: true });
      }
    },
    readAll: read,
    readChanges: (current, changes) => read(changes, false, current),
    identical: (a, b) => names.every((name) => Object.is(a[name], b[name])),
    equal: (a, b) => names.every((name) => equals(a[name], b[name])),
  };
}
