import type { Converter } from "../types/internal.js";
import { wrap } from "./spec.js";

/** What `optional` and `defaulted` share. Where the value is left out, `fill` gives the one to store. */
export function omissible(inner: Converter, fill: () => unknown): Converter {
  const { read, holdsNull } = inner;
  return wrap(inner, {
    read(value, outside, held) {
      const isLeftOut = value === undefined || (value === null && outside && !holdsNull?.());
      return isLeftOut ? fill() : read(value, outside, held);
    },
  });
}
