// Another library's schema as a field spec.

import { misuse } from "../error.js";
import { attempt, issue, refuse, refuseFor, toResult } from "../refusal.js";
import type { Converter, OpenIssue, Outside } from "../types/internal.js";
import type { StandardIssue, StandardResult, StandardSchema } from "../types/standard-schema.js";
import { isOpaque } from "../values/equality.js";
import { toJson } from "../values/json.js";
import { hasMethod, isKey, isMap, isObject } from "../values/kinds.js";
import { stored } from "../values/snapshot.js";
import { encoderOf } from "./encoder.js";

/** A step of a path is a key, or an object that holds one. For a set or a map, Valibot puts other things there. */
function toIssue({ path, message }: StandardIssue): OpenIssue {
  const steps = Array.from(path ?? [], (step): unknown => (isObject(step) ? step.key : step));
  return { path: steps.filter(isKey), message };
}

/** Zod answers with a promise also where a synchronous step threw. Its `safeParse` throws what that step did. */
function explainPromise(schema: StandardSchema, value: unknown, label: string): never {
  // What overflows the stack gets the same issue as under any other spec.
  stored(value, true);
  try {
    if (hasMethod(schema, "safeParse")) schema.safeParse(value);
  } catch (thrown) {
    if (!String(thrown).includes("during synchronous parse")) refuseFor(thrown);
  }
  misuse(label, "expected a synchronous schema");
}

export function fromSchema(schema: StandardSchema, label: string): Converter {
  const encode = encoderOf(schema);
  function read(given: unknown, outside?: Outside): unknown {
    const value = outside === "stored" ? encode(given) : given;
    const answer = attempt((input) => schema["~standard"].validate(input), value);
    if (hasMethod(answer, "then")) {
      answer.then(undefined, () => undefined);
      explainPromise(schema, value, label);
    }
    const result = answer as StandardResult<unknown>;
    if (!result.issues) return stored(result.value);
    const issues = Array.from(result.issues, toIssue);
    refuse(issues.length ? issues : issue("invalid"));
  }
  const accepts = (value: unknown): boolean => toResult(() => read(value)).ok;

  return {
    transforms: true,
    read,
    holdsNull: () => accepts(null) && read(null) === null,
    write(value) {
      const encoded = encode(value);
      // A map that was made from pairs goes back to pairs, also where it is empty or its keys are strings.
      const pairs = isMap(encoded) && toJson([...encoded]);
      return pairs && accepts(pairs) && !accepts(toJson(encoded)) ? pairs : toJson(encoded);
    },
    comparable: (value) => (isOpaque(value) ? encode(value) : value),
  };
}
