// Arbitrary record classes, and code that copies them past the factory.
import fc from "fast-check";

const NAMES = ["alpha", "beta", "gamma"];

/** One of a table's keys, the first as often as `weight` others. */
const mostly = (table, weight) =>
  fc.oneof(...Object.keys(table).map((key, at) => ({ arbitrary: fc.constant(key), weight: at ? 1 : weight })));

/** What a constructor or factory does with a value. */
const STEPS = {
  checks: (value) => `checked(${value})`,
  stores: (value) => value,
  trims: (value) => `checked(${value}).trim()`,
  capitalises: (value) => `${value}.toUpperCase()`,
  defaults: (value) => `(${value} || "none")`,
  hashes: (value) => `hash(checked(${value}))`,
  logs: (value) => `note("step", ${value})`,
};

/** What else a class does for each instance. */
const EXTRAS = {
  nothing: {},
  pairs: { factory: 'if ((alpha === "HALF") !== (beta === "HALF")) throw new RangeError("guard");' },
  freezes: { constructor: "Object.freeze(this);" },
  numbers: { member: "readonly id = next();" },
  counts: { factory: "next();" },
};

/** The body of a wither. `make` is the factory's call with some fields replaced. */
const WITHERS = {
  passes: (key, make) => `return ${make({ [key]: "value" })};`,
  saves: (key, make) => `return value === this.${key} ? this : ${make({ [key]: "value" })};`,
  declines: (key, make) => `if (this.alpha.length > 1) return this; return ${make({ [key]: "value" })};`,
  refuses: (key, make) => `if (this.alpha.length > 1) throw new Error("closed"); return ${make({ [key]: "value" })};`,
  logs: (key, make) => `note("wither", 0); return ${make({ [key]: "value" })};`,
  appends: (key, make) => `return ${make({ [key]: `this.${key} + value` })};`,
  resets: (key, make) => `return ${make({ alpha: '""', beta: '""', [key]: "value" })};`,
};

const arbitraryClass = fc.record({
  factory: fc.array(mostly(STEPS, 10), { minLength: 2, maxLength: 3 }),
  constructs: mostly(STEPS, 20),
  extra: mostly(EXTRAS, 8),
  takes: fc.constantFrom("arguments", "reversed", "object"),
  helper: fc.constantFrom("none", "withers", "withers", "??", "||", "rebuild", "runtime"),
  wither: mostly(WITHERS, 3),
});

const VALUES = {
  plain: () => '"new"',
  untidy: () => '" New "',
  empty: () => '""',
  refused: () => '"bad"',
  effect: (key) => `note("${key}", "new")`,
  stored: (key) => `original.${key} + "!"`,
};

const SOURCES = {
  original: "original",
  effect: 'note("source", original)',
  getter: "holder.current",
  awaited: "(await later(original))",
  missing: 'byName["nobody"]',
  parsed: "parsed",
  wider: "wider",
  subclass: "special",
};

const FORMS = {
  cast: (name, source, parts) => `{ ${[`...${source}`, ...parts].join(", ")} } as ${name}`,
  assign: (name, source, parts) => `Object.assign({}, ${source}, { ${parts.join(", ")} }) as ${name}`,
  tall: (name, source, parts) =>
    `{\n...${source}, // kept\n${parts.map((part) => `/* kept */ ${part},\n`).join("")}} as ${name}`,
  twoSteps: (name, source) => `{ ...({ ...${source}, alpha: "HALF" } as ${name}), beta: "HALF" } as ${name}`,
  constructor: undefined,
};

const arbitrarySite = fc.record({
  form: mostly(FORMS, 2),
  source: mostly(SOURCES, 14),
  changes: fc.uniqueArray(fc.record({ key: fc.constantFrom("alpha", "beta"), value: mostly(VALUES, 2) }), {
    minLength: 1,
    selector: ({ key }) => key,
  }),
});

export const arbitraryCase = fc.record({
  shape: arbitraryClass,
  sites: fc.array(arbitrarySite, { minLength: 2, maxLength: 3 }),
});

export const PRELUDE = `import { field, rebuild, record, type Fields } from "eslint-plugin-records/runtime";
export const log: string[] = [];
export const counter = { last: 0 };
const note = <T>(effect: string, value: T): T => (log.push(effect), value);
const later = async <T>(value: T): Promise<T> => note("await", value);
const next = (): number => note("count", ++counter.last);
const hash = (text: string): string => "#" + text;
function checked(text: string): string {
  if (text.toLowerCase() === "bad") throw new RangeError("guard");
  return text;
}
`;

/** Whether the guards above have cause to refuse these fields. */
export const isInvalid = (fields) =>
  Object.values(fields).includes("bad") || (fields.alpha === "HALF") !== (fields.beta === "HALF");

/** What the repeatable steps above come to. */
export const normalised = (value) => (typeof value === "string" ? (value || "none").trim().toUpperCase() : value);

class Source {
  constructor(name, shape) {
    Object.assign(this, shape, { name, keys: NAMES.slice(0, shape.factory.length) });
  }

  /** The factory's call, with each field's value. */
  make(valueOf) {
    const { name, keys, takes, helper } = this;
    if (takes === "object" || helper === "runtime")
      return `${name}.of({ ${keys.map((key) => `${key}: ${valueOf(key)}`)} })`;
    return `${name}.of(${(takes === "reversed" ? keys.toReversed() : keys).map(valueOf)})`;
  }

  helpers() {
    const { name, keys, helper, wither } = this;
    if (helper === "none") return "";
    if (helper === "rebuild")
      return `[rebuild](to: Fields<${name}>): ${name} { return ${this.make((key) => `to.${key}`)}; }`;
    if (helper !== "withers") {
      const result = this.make((key) => `to.${key} ${helper} this.${key}`);
      return `copy(to: { ${keys.map((key) => `${key}?: string`)} }): ${name} { return ${result}; }`;
    }
    const make = (changes) => this.make((key) => changes[key] ?? `this.${key}`);
    const method = (key) => `with${key[0].toUpperCase()}${key.slice(1)}`;
    return keys.map((key) => `${method(key)}(value: string): ${name} { ${WITHERS[wither](key, make)} }`).join("\n");
  }

  declaration() {
    const { name, keys, factory, takes, helper, constructs } = this;
    const stepped = (value) => keys.map((key, at) => STEPS[factory[at]](value ?? key));
    if (helper === "runtime") {
      const specs = keys.map((key, at) => `${key}: field(String, (text) => ${stepped("text")[at]})`);
      return `class ${name} extends record("${name}", { ${specs} }) {}`;
    }
    const extra = { member: "", factory: "", constructor: "", ...EXTRAS[this.extra] };
    const typed = keys.map((key) => `${key}: string`);
    const parameters = { arguments: typed, reversed: typed.toReversed(), object: `{ ${keys} }: { ${typed} }` };
    return `/** @record */
class ${name} {
${extra.member} ${typed.map((one) => `readonly ${one};`).join(" ")}
constructor(${typed}) {
${keys.map((key) => `this.${key} = ${STEPS[key === "beta" ? constructs : "stores"](key)};`).join(" ")} ${extra.constructor}
}
static of(${parameters[takes]}): ${name} { ${extra.factory} return new ${name}(${stepped()}); }
describe(): string { return this.alpha; }
${this.helpers()}
}`;
  }

  /** What a kind of source needs before the copy. */
  setting(source) {
    const { name, keys } = this;
    const settings = {
      getter: 'const holder = { get current() { return note("getter", original); } };',
      missing: `const byName: Record<string, ${name}> = {};`,
      parsed: `const parsed: ${name} = JSON.parse(JSON.stringify(original));`,
      wider: `const wider: ${name} = Object.assign(Object.create(original), original, { etag: "1" });`,
      subclass: `class Special extends ${name} { readonly rank = 1; } const special: ${name} = new Special(${keys.map(() => '"old"')});`,
    };
    return settings[source] ?? "";
  }

  site({ form, source: wanted, changes }) {
    const { name, keys, helper, extra } = this;
    const isSealed = helper === "runtime" || extra === "freezes";
    const source = isSealed && ["wider", "subclass"].includes(wanted) ? "original" : wanted;
    const values = new Map(changes.map(({ key, value }) => [key, VALUES[value](key)]));
    const parts = [...values].map(([key, value]) => `${key}: ${value}`);
    const copy =
      form === "constructor" && helper !== "runtime"
        ? `new ${name}(${keys.map((key) => values.get(key) ?? `original.${key}`)})`
        : (FORMS[form] ?? FORMS.cast)(name, SOURCES[source], parts);
    return `async () => {
const original = ${this.make((key) => `"old ${key}"`)};
${this.setting(source)}
return ${copy};
}`;
  }
}

/** Whether there is nothing about a site and its class to hold a fix back. */
function isPlain({ shape, sites }, { form, source, changes }) {
  const { factory, constructs, extra, helper, wither } = shape;
  return (
    [...factory, constructs].every((step) => ["checks", "stores", "trims", "capitalises"].includes(step)) &&
    ["nothing", "pairs", "freezes"].includes(extra) &&
    helper !== "||" &&
    (helper !== "withers" || ["passes", "saves"].includes(wither)) &&
    sites.every((site) => site.source !== "subclass") &&
    ["cast", "assign", "tall"].includes(form) &&
    source === "original" &&
    changes.every(({ value }) => value !== "effect" && value !== "stored")
  );
}

/** The text of a class, and for each site that of a function which returns its copy. */
export function sourceOf(name, sample) {
  const source = new Source(name, sample.shape);
  const sites = sample.sites.map((site) => ({ site: source.site(site), isPlain: isPlain(sample, site) }));
  return { declaration: source.declaration(), sites };
}
