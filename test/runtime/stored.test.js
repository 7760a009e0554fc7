// The JSON form is a stored format: what a release wrote, every later one opens.
import * as runtime from "eslint-plugin-records/runtime";
import { describe, expect, test } from "vitest";
import { samples } from "./stored/0.1.0.js";
import stored from "./stored/0.1.0.json" with { type: "json" };
import { factories } from "./support.js";

describe.each(factories)("%s", (_, record) => {
  const expected = samples({ ...runtime, record });

  test("each stored sample has a definition", () => {
    expect(Object.keys(stored)).toEqual(Object.keys(expected));
  });

  test.each(Object.keys(stored))("what 0.1.0 wrote opens whole, and is written again as it was: %s", (name) => {
    const { reader, value } = expected[name];
    const opened = reader.parse(stored[name]);
    expect(opened).toStrictEqual(value);
    expect(JSON.stringify(reader.encode?.(opened) ?? opened)).toBe(JSON.stringify(stored[name]));
  });
});
