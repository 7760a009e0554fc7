// Finds the code in a Vue or Svelte component. It reads the text itself, since it also serves files that no parser
// has been given.

export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Component {
  /** The ending of a file in the scripts' language. */
  readonly extension: string;
  readonly scripts: readonly Span[];
  /** What each `v-model` or `bind:` writes. */
  readonly bindings: readonly Span[];
  /** The other code in the markup, such as event handlers. */
  readonly expressions: readonly Span[];
}

interface Attribute extends Span {
  readonly name: string;
  readonly isBraced: boolean;
}

export const isComponent = (fileName: string): boolean => /\.(?:vue|svelte)$/.test(fileName);

const BINDING = /^(?:v-model(?:$|[:.])|bind:)|\.sync$/;
const DIRECTIVE = /^(?:[@:#]|v-)/;
const SCRIPT_TYPE = /^module$|(?:java|type)script$/;
/** The elements that hold the markup, in which a script is the page's and not the component's. */
const MARKUP = /^(?:template|svelte:head)$/;
const LANGUAGES = ["tsx", "ts", "jsx", "js"];

class ComponentReader {
  readonly scripts: Span[] = [];
  readonly bindings: Span[] = [];
  readonly expressions: Span[] = [];
  readonly languages = new Set<string>();
  #at = 0;
  #depth = 0;

  constructor(
    private readonly text: string,
    private readonly isVue: boolean,
  ) {}

  read(): void {
    while (this.#at < this.text.length) {
      this.#take(/[^<{]*/y);
      if (this.#take(/<!--[^]*?(?:-->|$)/y)) continue;
      const tag = this.#take(/<\/?[a-z][^\s/>]*/iy);
      if (tag.startsWith("</")) this.#depth -= Number(this.#depth > 0 && MARKUP.test(tag.slice(2)));
      else if (tag) this.#element(tag.slice(1));
      else if (!this.isVue && this.text[this.#at] === "{") this.expressions.push(this.#braced());
      else if (!(this.#depth > 0 && this.#take(/\{\{[^]*?\}\}/y))) this.#at++;
    }
  }

  #take(pattern: RegExp): string {
    pattern.lastIndex = this.#at;
    const [found = ""] = pattern.exec(this.text) ?? [];
    this.#at += found.length;
    return found;
  }

  /** What lies between a `{` and its `}`. */
  #braced(): Span {
    const start = ++this.#at;
    for (let open = 1; this.#at < this.text.length; this.#at++) {
      this.#take(/(?:[^{}"'`]+|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\[^])*`)*/y);
      open += Number(this.text[this.#at] === "{") - Number(this.text[this.#at] === "}");
      if (open === 0) break;
    }
    return { start, end: this.#at++ };
  }

  #attribute(): Attribute {
    const name = this.#take(this.isVue ? /[^\s=>/]*/y : /[^\s=>/{]*/y);
    const hasValue = this.#take(/\s*=\s*/y) !== "" || name === "";
    if (hasValue && !this.isVue && this.#take(/["']?\{/y)) {
      const quote = this.text.charAt(--this.#at - 1);
      const span = this.#braced();
      if (quote === '"' || quote === "'") this.#take(quote === '"' ? /[^"]*"/y : /[^']*'/y);
      return { name, isBraced: true, ...span };
    }
    const value = hasValue ? this.#take(/"[^"]*"|'[^']*'|[^\s>]*/y) : "";
    const margin = Number(/^["']/.test(value));
    return { name, isBraced: false, start: this.#at - value.length + margin, end: this.#at - margin };
  }

  #element(name: string): void {
    const attributes: Attribute[] = [];
    for (this.#take(/[\s/]*/y); this.#at < this.text.length && this.text[this.#at] !== ">"; this.#take(/[\s/]*/y))
      attributes.push(this.#attribute());
    const isEmpty = this.text[this.#at++ - 1] === "/";
    for (const attribute of attributes.filter(({ start, end }) => start < end)) {
      if (BINDING.test(attribute.name)) this.bindings.push(attribute);
      else if (attribute.isBraced || DIRECTIVE.test(attribute.name)) this.expressions.push(attribute);
    }
    if (isEmpty) return;
    if (MARKUP.test(name)) this.#depth++;
    // Beside its template, a Vue component has only blocks of raw text.
    else if (name === "script" || name === "style" || (this.isVue && this.#depth === 0)) this.#block(name, attributes);
  }

  #block(name: string, attributes: readonly Attribute[]): void {
    const valueOf = (wanted: string): string | undefined => {
      const attribute = attributes.find((one) => one.name === wanted);
      return attribute && this.text.slice(attribute.start, attribute.end);
    };
    const start = this.#at;
    const close = this.text.indexOf(`</${name}`, start);
    this.#at = close < 0 ? this.text.length : close;
    const language = (valueOf("lang") ?? "js").replace("typescript", "ts").replace("javascript", "js");
    const isCode = LANGUAGES.includes(language) && SCRIPT_TYPE.test(valueOf("type") ?? "module");
    if (name !== "script" || this.#depth > 0 || !isCode) return;
    this.scripts.push({ start, end: this.#at });
    this.languages.add(language);
  }
}

export function readComponent(fileName: string, text: string): Component {
  const reader = new ComponentReader(text, fileName.endsWith(".vue"));
  reader.read();
  const { scripts, bindings, expressions, languages } = reader;
  return { scripts, bindings, expressions, extension: `.${LANGUAGES.find((one) => languages.has(one)) ?? "js"}` };
}

/** A write that needs no room after its target, and for which no rule offers an edit. It fits in `bind:x={`. */
const WRITE = "\ndelete ";
const PROPERTY_PATH = /^\s*[\p{ID_Continue}$]+(?:!?\.[\p{ID_Continue}$]+|!?\[(?:[\w$]+|'[\w$]*'|"[\w$]*")\])+\s*$/u;

/**
 * The component as one script in which everything is at its true position: the script blocks, and each bound property
 * as a write. The rest is line breaks, which end statements and say nothing of the file's indentation.
 */
export function scriptOfComponent(fileName: string, text: string): { fileName: string; text: string } {
  const { scripts, bindings, extension } = readComponent(fileName, text);
  const writes = bindings
    .filter(({ start, end }) => PROPERTY_PATH.test(text.slice(start, end)))
    .map(({ start, end }) => ({ start: start - WRITE.length, code: `${WRITE}${text.slice(start, end)};` }));
  const pieces = [...writes, ...scripts.map(({ start, end }) => ({ start, code: text.slice(start, end) }))];
  const code = pieces
    .sort((one, other) => one.start - other.start)
    .reduce((script, { start, code }) => (start < script.length ? script : script.padEnd(start, "\n") + code), "")
    .padEnd(text.length, "\n");
  // The framework's types declare its macros, such as `defineProps` and `$state`.
  const framework = fileName.endsWith(".vue") ? "vue" : "svelte";
  // `Cart.svelte.ts` may be a file of the user's own.
  return { fileName: `${fileName}.script${extension}`, text: `${code}\nexport {} from "${framework}"` };
}

/** Every piece of code in the component, each to be parsed alone. */
export function codeInComponent(text: string, { scripts, bindings, expressions }: Component): string[] {
  const textOf = ({ start, end }: Span): string => text.slice(start, end);
  return [...[...scripts, ...expressions].map(textOf), ...bindings.map((span) => WRITE + textOf(span))];
}
