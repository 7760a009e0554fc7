import { equals } from "./equality.js";
import { readAt } from "./refusal.js";
import type { Codec, Data, Factory, Parent, Steps } from "./types/internal.js";

/** Kept on `globalThis`, so that one call reaches every copy of this package. */
const switchedOff = Symbol.for("case-record.noEval");

/** Stops records defined from now on from trying `new Function`, which a Content-Security-Policy would report. */
export function disableCodeGeneration(): void {
  (globalThis as Data)[switchedOff] = true;
}

/** Source for `same(left, right)`. Written in place, the comparison is compiled for the type of its own field. */
const same = (left: string, right: string): string => `(${left}===${right}||${left}!==${left}&&${right}!==${right})`;

/**
 * The factory of factory.ts with its loops written out, so that the engine sees a hand-written class. It handles
 * plain input with known keys and passes the rest on to `build`. Returns nothing where code cannot be generated.
 *
 * Field names enter the source as JSON strings only. No minifier reaches the source, so its names are short:
 *
 *     C, i, p, a, o   a `Build`'s class, input, parsing, current and only; at the end, `a` is the new instance
 *     v0, r0          the new value and the `read` of field 0
 *     b, e, n         the new fields, the issues, and the number of keys that are not accounted for
 *     M, A, B, S, F   Members and the steps: admit, build, settle and freeze
 *     R, E            `readAt` and `equals`
 */
export function generate(
  Members: Parent,
  names: readonly string[],
  codecs: readonly Codec[],
  steps: Steps,
): Factory | undefined {
  // In an object literal, `__proto__` would set the prototype.
  if ((globalThis as Data)[switchedOff] || names.includes("__proto__")) return undefined;

  const each = (template: (key: string, index: number) => string): string =>
    names.map((name, index) => template(JSON.stringify(name), index)).join("");

  const identical = `a${each((key) => `&&${same(`a[${key}]`, `b[${key}]`)}`)}`;
  const passOn = "return B(C,i,p,a);";

  /**
   * A `Build` that starts by `load`ing each `v`. There is one per use, as a small function is optimised best.
   * A codec without a `type` gives `typeof v0!==undefined`, which always holds.
   */
  const builder = (load: string): string =>
    `(C,i,p,a,o)=>{let e=[],n=0;${load}` +
    each(
      (key, index) =>
        `if(typeof v${index}!==${JSON.stringify(codecs[index]?.type)}&&!(a&&${same(`v${index}`, `a[${key}]`)}))` +
        `v${index}=R(e,${key},r${index},v${index},p);`,
    ) +
    `let b={${each((key, index) => `${key}:v${index},`)}};` +
    `return S(e,b,a,${identical})??F(a=new C(b),${identical})},`;

  const Root =
    `class extends M{constructor(b){A();super();${each((key) => `this[${key}]=b[${key}];`)}}` +
    `equals(b){let a=this;return b?.constructor===a.constructor` +
    `${each((key) => `&&(${same(`a[${key}]`, `b[${key}]`)}||E(a[${key}],b[${key}]))`)}}},`;

  // Counting the keys is the cheapest way to find that none is unknown.
  const create = builder(
    `if(i?.constructor!==Object)${passOn}` +
      each((key, index) => `let v${index}=i[${key}];if(${key}in i)n--;`) +
      `for(let k in i)n++;if(n&&!p)${passOn}`,
  );
  const change = builder(
    `if(i?.constructor!==Object)${passOn}` +
      each((key, index) => `let v${index}=a[${key}];`) +
      `for(let k in i)${each((key, index) => `if(k===${key})v${index}=i[k];else `)}${passOn}`,
  );
  const changeOne = builder(each((key, index) => `let v${index}=o===${key}?i:a[${key}];`));

  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
    const link = new Function(
      `M,A,B,S,F,R,E${each((_, index) => `,r${index}`)}`,
      // The comment makes each source unique. V8 would give records with the same fields one, much slower, function.
      `return[${Root}${create}${change}${changeOne}]//${Math.random()}`,
    ) as (...values: unknown[]) => Factory;
    return link(Members, ...steps, readAt, equals, ...codecs.map((codec) => codec.read));
  } catch {
    (globalThis as Data)[switchedOff] = true;
    return undefined;
  }
}
