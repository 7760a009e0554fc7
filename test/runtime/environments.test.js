import { buildSync } from "esbuild";
import * as esm from "eslint-plugin-records/runtime";
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { recordWithoutCodeGeneration } from "./support.js";

const here = fileURLToPath(new URL(".", import.meta.url));

/** Bundles and minifies a TypeScript program, runs it in a process of its own, and returns the JSON that it prints. */
function run(program, { flags = [], useDefineForClassFields = true } = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents: program, loader: "ts", resolveDir: here },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields } },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  const options = { input: outputFiles[0].text, encoding: "utf8" };
  return JSON.parse(execFileSync(process.execPath, [...flags, "--input-type=module"], options));
}

describe.each([[[]], [["--disallow-code-generation-from-strings"]]])("minified, with the flags %j", (flags) => {
  test.each([true, false])("and useDefineForClassFields %s", (useDefineForClassFields) => {
    const program = `
      import { record } from "eslint-plugin-records/runtime";
      abstract class Sized { abstract readonly side: number; }
      class Square extends record("Square", { side: Number }, { base: Sized }) {
        readonly area = this.side ** 2;
        static readonly unit = Square.of({ side: 1 });
      }
      class Tile extends Square {}
      class Loud extends record("Loud", {}) { static of = () => Loud.parse({}); }
      class Reset extends record("Reset", { n: Number }) { n = 0; }

      const failure = (work: () => unknown) => { try { work(); } catch (error) { return String(error); } };
      const square = Square.unit.withSide(3);
      console.log(JSON.stringify([
        String(square), square.area, Object.isFrozen(square),
        ...[() => new Square(), () => Tile.of({ side: 1 }), Loud.of, () => Reset.of({ n: 1 }), () => square.withSide("1")]
          .map(failure),
      ]));`;
    expect(run(program, { flags, useDefineForClassFields })).toEqual([
      "Square(side: 3)",
      9,
      true,
      "TypeError: Square: use Square.of, not new",
      "TypeError: Square: a record is final; use base or union",
      "TypeError: Loud: of is final; use field, normalize or invariant",
      "TypeError: Reset: a field is overwritten; use normalize",
      "RecordError: Square.side: expected number, got string",
    ]);
  });
});

test("interned records are collected, and singletons are not", () => {
  const program = `
    import { record } from "eslint-plugin-records/runtime";
    const Id = record("Id", { n: Number }, { intern: true });
    const None = record("None", {});
    const held = Id.of({ n: 1 });
    const refs = [Id.of({ n: 1 }), Id.of({ n: 2 }), None.of({})].map((value) => new WeakRef(value));
    const collect = async () => {
      for (let pass = 0; pass < 4; pass++) await new Promise((done) => setTimeout(() => done(gc()), 10));
      return process.memoryUsage().heapUsed;
    };
    const before = await collect();
    for (let n = 0; n < 100_000; n++) Id.of({ n });
    const bytesEach = ((await collect()) - before) / 100_000;
    console.log(JSON.stringify({
      held: refs[0].deref() === held && Id.of({ n: 1 }) === held,
      dropped: refs[1].deref() === undefined,
      singleton: refs[2].deref() === None.of({}),
      tableShrinks: bytesEach < 10,
    }));`;
  expect(run(program, { flags: ["--expose-gc"] })).toEqual({
    held: true,
    dropped: true,
    singleton: true,
    tableShrinks: true,
  });
});

test("disableCodeGeneration avoids even the attempt", () => {
  const attempts = vi.fn(Reflect.construct);
  vi.stubGlobal("Function", new Proxy(Function, { construct: attempts }));
  try {
    recordWithoutCodeGeneration("Point", { x: Number }).of({ x: 1 }).withX(2);
    expect(attempts).toHaveBeenCalledTimes(0);
    esm.record("Point", { x: Number });
    expect(attempts).toHaveBeenCalledTimes(1);
  } finally {
    vi.unstubAllGlobals();
  }
});

test("two copies of the package work together", () => {
  const cjs = createRequire(import.meta.url)("eslint-plugin-records/runtime");
  expect(cjs.record).not.toBe(esm.record);
  expect(cjs.rebuild).toBe(esm.rebuild);

  const Point = cjs.record("Point", { x: Number });
  const Path = esm.record("Path", { points: cjs.list(esm.union(Point)) });
  const path = Path.of({ points: [{ x: 1 }] });
  const moved = cjs.update(path, ["points", 0, "x"], (x) => x + 1);

  expect(JSON.stringify(moved)).toBe('{"points":[{"_tag":"Point","x":2}]}');
  expect(cjs.equals(moved, cjs.copy(path, { points: [{ x: 2 }] }))).toBe(true);
  expect(cjs.hash([moved, { a: 1 }])).toBe(esm.hash([moved, { a: 1 }]));
  expect(Path.decode({ points: [{ x: "1" }] }).issues[0].path).toEqual(["points", 0, "x"]);
  expect(() => Point.of({})).toThrow(esm.RecordError);
});
