// `readonly` is added unseen only where every file that sees the field still compiles.
import { expect, test } from "vitest";
import { testsOf } from "../support/harness.js";
import { Project } from "../support/project.js";

const it = testsOf("no-mutable-fields");

it(
  "a field under a symbol or a constant is a field, and a brand is none",
  `
  export const SECRET = Symbol();
  const HITS = Symbol();
  const LIST = Symbol();
  const KEY = "key";
  declare const PHANTOM: unique symbol;
  /** @record */
  export class Token {
    «[SECRET]»: string = "";
    «[HITS]» = Math.PI;
    «[KEY]» = Math.PI;
    readonly «[LIST]»: string[] = [];
    declare [PHANTOM]: string;
    [Symbol.toStringTag] = "Token" as const;
    hit() { this[HITS]++; this[KEY]++; }
  }
  `,
  [
    { id: "writable", field: "[SECRET]", fix: "readonly [SECRET]" },
    { id: "writable", field: "[HITS]" },
    { id: "writable", field: "key" },
    { id: "mutable", path: "[LIST]" },
  ],
);

it(
  "no edit where a type with renamed keys inherits it and is written",
  `
  /** @record */
  export interface Fare { «cents»: number; «zone»: string }
  type Touched<T> = { [Key in keyof T as \`has\${Capitalize<Key & string>}\`]: boolean };
  export function touch(touched: Touched<Fare>) { touched.hasCents = true; }
  `,
  [{ id: "writable" }, { id: "writable", fix: "readonly zone" }],
);

const point = `export const TAG = Symbol();
/** @record */
export class Point { x = Math.PI; y = Math.PI; z = Math.PI; [TAG] = Math.PI; }`;

test.each([
  ["a swap", "[a.x, a.y] = [a.y, a.x];", ["x", "y"]],
  ["an object pattern", "({ left: a.x = 0, ...a.z } = other);", ["x", "z"]],
  ["a loop", "for (a.y of [1]) a!['z'] **= 2;", ["y", "z"]],
  ["a symbol", "a[TAG] = 1;", ["[TAG]"]],
  ["a key of the type", "const set = (key: keyof Point) => (a[key] = 0);", ["x", "y", "z", "[TAG]"]],
  ["no write", "const { x } = a; // a.y = 1", []],
])("a project that this one does not see: %s", (_, code, written) => {
  const project = new Project({
    "core/tsconfig.json": '{ "compilerOptions": { "strict": true, "target": "es2022" } }',
    "core/point.ts": point,
    "app/move.ts": `declare const a: import("../core/point.js").Point;\n${code}`,
  });
  const messages = project.lint("core/point.ts");
  expect(messages).toHaveLength(4);
  expect(messages.filter(({ fix }) => !fix).map(({ data }) => data.field)).toEqual(written);
});

it(
  "a type that a decorator would see is not written unseen",
  `
  declare const Column: (...on: unknown[]) => void;
  /** @record */
  export class Row { @Column «name» = ""; @Column «rank»: number = 0; }
  `,
  [
    { id: "writable", suggest: "readonly name: string" },
    { id: "writable", fix: "readonly rank" },
  ],
  { compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true } },
);
