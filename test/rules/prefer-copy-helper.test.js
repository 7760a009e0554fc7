import { testsOf } from "./support/harness.js";
import { trips } from "./support/samples.js";

const it = testsOf("prefer-copy-helper", trips);
const adopts = (...parts) => ({ id: "handWritten", suggest: parts.join(" … ") });

it(
  "one suggestion adopts the runtime through the class's factory",
  `
  // A licence.

  /** A cabin. */
  export class Cabin {
    private constructor(readonly deck: number, readonly name: string) {}
    static of(input: { deck: number; name: string }): Cabin {
      if (input.deck < 0) throw new RangeError();
      return new Cabin(input.deck, input.name);
    }
    withName(name: string): Cabin {
      return «new Cabin(this.deck, name)»;
    }
  }
  `,
  [
    {
      ...adopts(
        '// A licence.\n\nimport { copy, rebuild, type Fields } from "eslint-plugin-records/runtime";\n\n/** A cabin. */',
        "return copy(this, { name });\n  }\n\n  [rebuild]({ deck, name }: Fields<Cabin>): Cabin {\n    return Cabin.of({ deck, name });\n  }\n}",
      ),
      record: "Cabin",
      why: " `Cabin` counts as a record because its constructor is hidden behind `of`; `@mutable` opts out.",
      fields: "`name`",
    },
  ],
);

it(
  "it extends an import, avoids taken names, and keeps the file's style",
  [
    "import { equals } from 'eslint-plugin-records/runtime'",
    "const copy = equals",
    "export class Box<T> {",
    "\tconstructor(readonly item: T, readonly size: number) {}",
    "\twithSize(size: number) {",
    "\t\treturn «new Box(this.item, size)»",
    "\t}",
    "\treadonly same = (other: unknown) => copy(this, other)",
    "}",
    "",
  ].join("\r\n"),
  [
    adopts(
      "import { equals, copy as copyRecord, rebuild, type Fields } from 'eslint-plugin-records/runtime'\r\n",
      "return copyRecord(this, { size })\r\n",
      "\r\n\r\n\t;[rebuild]({ item, size }: Fields<Box<T>>): Box<T> {\r\n\t\treturn new Box(item, size)\r\n\t}\r\n}",
    ),
  ],
);

it(
  "a helper that exists is used",
  `
  import { copy, rebuild, type Fields } from "eslint-plugin-records/runtime";
  import { Leg } from "./trips.js";
  export const a = (leg: Leg) => «Leg.of({ km: 1, line: leg.line, seat: leg.seat })»;
  export const b = (leg: Leg) => «Leg.of({ km: 1, line: "", seat: leg.seat })»;
  export class Pair {
    constructor(readonly left: number, readonly right: number) {}
    [rebuild]({ left, right }: Fields<Pair>) { return new Pair(left, right); }
    withLeft(left: number) { return copy(this, { left }); }
    withRight(right: number) { return «new Pair(this.left, right)»; }
  }
  `,
  [adopts("leg.withKm(1)"), adopts('leg.copy({ km: 1, line: "" })'), adopts("return copy(this, { right });")],
);

it(
  "not where the helper would do something else, or another rule speaks",
  `
  export class Secret {
    private constructor(readonly hash: string, readonly label: string) {}
    static of(hash: string, label: string) { return new Secret("#" + hash, label); }
    withLabel(label: string) { return new Secret(this.hash, label); }
    withHash(hash: string) { return new Secret(hash, this.label); }
  }
  export class Hidden {
    constructor(private readonly a: number, readonly b: number, readonly c?: number) {}
    withB(b: number) { return new Hidden(this.a, b, this.c); }
    dropsC(b: number) { return new Hidden(this.a, b); }
  }
  `,
);
