// Generates modules whose classes are tangled in ways that can be made as long as wanted.
import fc from "fast-check";

const times = (size, line) => Array.from({ length: size }, (_, index) => line(index + 1, index)).join("\n");

/** Each turns the string `v0` into `v`. `at` keeps the names of its helpers apart from those of other tangles. */
const TANGLES = {
  chain: (size) => ({ body: `const v = v0${times(size, () => '.trim().replace("-", "")')};` }),
  nestedCalls: (size, at) => ({
    top: `function tidy${at}(text: string) { return text.trim(); }`,
    body: `const v = ${`tidy${at}(`.repeat(size)}v0${")".repeat(size)};`,
  }),
  doublingHelpers: (size, at) => ({
    top: `const step${at}_0 = (text: string) => text;
      ${times(size, (n, m) => `function step${at}_${n}(text: string): string { return step${at}_${m}(text) + step${at}_${m}(text); }`)}`,
    body: `const v = step${at}_${size}(v0);`,
  }),
  forkedLocals: (size) => ({
    body: `${times(size, (n, m) => `const v${n} = v${m}.length > ${n} ? v${m}.trim() : v${m};`)} const v = v${size};`,
  }),
  forkedStatements: (size) => ({
    body: `let v = v0; ${times(size, (n) => `if (v0.length === ${n}) v = v.trim(); else if (v0 === "${n}") throw new Error();`)}`,
  }),
  fallbacks: (size) => ({ body: `const v = ${times(size, () => "v0.trim() ||")} v0;` }),
  spreads: (size) => ({
    body: `const o0 = { text: v0 }; ${times(size, (n, m) => `const o${n} = { ...o${m}, ...o${m} };`)} const v = o${size}.text;`,
  }),
  halfTyped: (size) => ({
    body: `${times(size, (n, m) => `const v${n}: Missing${n} = absent(v${m}, new Absent(v${m}).nothing, { ...v${m} });`)} const v = v${size};`,
  }),
};

/** Each gives the class its ancestors. */
const LINEAGES = {
  none: () => ({ top: "", base: undefined }),
  mixins: (size) => ({
    top: `class Root {}
      ${times(size / 4, (n) => `const mix${n} = <B extends new (...all: any[]) => object>(base: B) => class extends base { readonly m${n} = ${n}; clone() { return this; } };`)}`,
    base: `${times(size / 4, (n) => `mix${n}(`)}Root${")".repeat(size / 4)}`,
  }),
  missing: () => ({ top: "", base: "Nowhere.Found<string>" }),
  circular: () => ({ top: "class Hen extends Egg {} class Egg extends Hen {}", base: "Hen" }),
};

const PLACES = ["constructor", "factory", "wither", "clone", "equals", "writer", "reviver", "user"];

/** Which tangle stands in which place, the class's lineage, and whether it can change. */
export const plans = fc.record({
  lineage: fc.constantFrom(...Object.keys(LINEAGES)),
  modifier: fc.constantFrom("readonly", "public"),
  tangles: fc.record(Object.fromEntries(PLACES.map((place) => [place, fc.constantFrom(...Object.keys(TANGLES))]))),
});

export function moduleFor({ lineage, modifier, tangles }, size) {
  const made = Object.fromEntries(PLACES.map((place, at) => [place, TANGLES[tangles[place]](size, at)]));
  const { top, base } = LINEAGES[lineage](size);
  return `${top}
    ${PLACES.map((place) => made[place].top ?? "").join("\n")}
    export class Tag ${base ? `extends ${base}` : ""} {
      ${modifier} text: string;
      private constructor(v0: string, readonly rank: number, readonly note?: string) {
        ${base ? "super();" : ""} ${made.constructor.body} this.text = v;
      }
      static of(v0: string, rank: number, note?: string): Tag {
        if (rank < 0) throw new RangeError("rank");
        ${made.factory.body} return new Tag(v, rank, note);
      }
      withText(v0: string): Tag { ${made.wither.body} return Tag.of(v, this.rank); }
      clone(): Tag { const v0 = this.text; ${made.clone.body} return new Tag(v, this.rank); }
      equals(other: Tag): boolean { const v0 = this.text; ${made.equals.body} return v === other.text && this.rank === this.rank; }
      toJSON() { const v0 = this.text; ${made.writer.body} return { text: v, rank: this.rank, note: this.note }; }
      static fromJSON(json: any): Tag { const v0: string = json.text; ${made.reviver.body} return Tag.of(v, json.rank); }
    }
    export function use(tag: Tag, v0: string): Tag {
      ${made.user.body}
      tag.withText(v);
      return { ...tag, text: v } as Tag;
    }
  `;
}
