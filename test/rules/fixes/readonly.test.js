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

test.each([
  ["a type parameter", "export function f<T extends Point>(it: T) { it.x = 1; }"],
  ["a mapped type", 'export function f(it: Partial<Pick<Point, "x">>) { it.x = 1; }'],
  ["an intersection", "export function f(it: Point & { z: 1 }) { it.x = 1; }"],
  ["a union", "export function f(it: Point | { x: number }) { it.x = 1; }"],
  ["an interface that extends it", "interface More extends Point { z: 1 } export function f(it: More) { it.x++; }"],
  ["a subclass's constructor", "export class More extends Point { constructor() { super(); this.x = 1; } }"],
  [
    "a mixin",
    "export const f = <T extends new (...all: any[]) => Point>(Base: T) => class extends Base { m() { this.x = 1; } };",
  ],
  ["a generic key", 'export function f<K extends "x">(it: Point, key: K, value: Point[K]) { it[key] = value; }'],
  ["a key from a list", 'export function f(it: Point) { for (const key of ["x"] as const) it[key] = 1; }'],
  ["a template key", "export function f(it: Point) { it[`x`] = 1; }"],
  ["a `this` parameter", "export function f(this: Point) { this.x = 1; }"],
  ["a narrowed value", "export function f(it: unknown) { if (it instanceof Point) it.x = 1; }"],
  ["a pattern", "export function f(it: Point, all: number[]) { [it.x = 0] = all; }"],
])("every file compiles after `--fix` where a field is written through %s", (_, code) => {
  const project = new Project({
    "point.ts": "/** @record */\nexport class Point { x = Math.PI; y = Math.PI; }",
    "user.ts": `import { Point } from "./point.js";\n${code}`,
  });
  const { output } = project.fix("point.ts");
  expect(output).toContain("readonly y");
  expect(project.errors({ "point.ts": output })).toEqual([]);
});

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
