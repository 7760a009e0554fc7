// The factory of factory.ts with its loops written out, so that the engine sees a hand-written class. It handles plain
// objects with known keys, and passes all else on to `build`. Field names enter the source as JSON strings only.

import { collect, refuse } from "../refusal.js";
import type { Build, Data, Factory, Field, Parent } from "../types/internal.js";
import { equalUnder } from "../values/equality.js";
import type { Steps } from "./steps.js";
import { Target } from "./storage.js";

/** Kept on `globalThis`, so that one call reaches every copy of this package. */
const switchedOff = Symbol.for("case-record.noEval");

/** Stops records defined from now on from trying `new Function`, which a Content-Security-Policy would report. */
export function disableCodeGeneration(): void {
  (globalThis as Data)[switchedOff] = true;
}

/** Written in place, the comparison is compiled for the type of its own field. */
const same = (a: string, b: string): string => `(${a}===${b}||${a}!==${a}&&${b}!==${b})`;

/** Chooses between source for a field's key in JSON and source for its name. */
const byForm = (written: string, stored: string): string =>
  written === stored ? stored : `outside==="written"?${written}:${stored}`;

/** The body of a function that returns the factory. The new value of field 0 is `value0`, and its `read` is `read0`. */
function sourceOf(definition: readonly Field[]): string {
  /** Source for each field, from its quoted name, its index and its quoted key. */
  const each = (template: (name: string, index: number, key: string) => string): string =>
    definition.map(({ name, key }, index) => template(JSON.stringify(name), index, JSON.stringify(key))).join("");

  const holdsFields = (object: string): string =>
    object + each((name) => `&&${same(`${object}[${name}]`, `fields[${name}]`)}`);

  const passOn = "return build(Class,input,outside,current,only);";
  const plainOnly = `if(input?.constructor!==Object)${passOn}`;
  const fromCurrent = `if(!made(current))${passOn}${each((name, index) => `let value${index}=current[${name}];`)}`;

  /**
   * A `Build` that starts by `load`ing each value. There is one for each use, as a small function is optimised best.
   * A converter without a `type` gives `typeof value0!==undefined`, which always holds.
   */
  const builder = (load: string): string =>
    `(Class,input,outside,current,only)=>{let issues;${load}` +
    each(
      (name, index, key) =>
        `if(typeof value${index}!==${JSON.stringify(definition[index]?.converter.type)}` +
        `&&!(current&&${same(`value${index}`, `current[${name}]`)}))` +
        `try{value${index}=read${index}(value${index},outside,current?.[${name}])}` +
        `catch(thrown){issues=collect(issues,thrown,${byForm(key, name)})}`,
    ) +
    `if(issues)refuse(issues);` +
    `let fields={${each((name, index) => `${name}:value${index},`)}};` +
    `if(${holdsFields("current")}||normalize?.(fields,current))return current;` +
    `approve(fields);` +
    `let instance=new Class(fields);` +
    `return finish(instance,${holdsFields("instance")})}`;

  // Counting the keys is the cheapest way to find that none is unknown.
  const create = builder(
    `${plainOnly}if(!outside){let others=0;for(let key in input)others++;` +
      each((name) => `if(${name}in input)others--;`) +
      `if(others)${passOn}}` +
      each((name, index, key) => `let value${index}=${byForm(`input[${key}]`, `input[${name}]`)};`),
  );
  const change = builder(
    `${plainOnly}${fromCurrent}for(let key in input)` +
      each((name, index) => `if(key===${name})value${index}=input[key];else `) +
      passOn,
  );
  const changeOne = builder(fromCurrent + each((_, index) => `if(only===${index})value${index}=input;`));

  // `Mark` adds its private field to the object that it is given. Declared in `Root`, that would stop V8 from inlining
  // the constructor. So would the checks that come with each use of `this`, at twenty fields.
  return (
    each((_, index) => `let read${index}=definition[${index}].converter.read;`) +
    `class Mark extends Target{#made;static made=value=>#made in value}let{made}=Mark;` +
    `return{made,Root:class extends Members{` +
    `constructor(fields){admit();let self=super();${each((name) => `self[${name}]=fields[${name}];`)}new Mark(self)}` +
    `equals(other){return other?.constructor===this.constructor` +
    each(
      (name, index) =>
        `&&(this[${name}]===other[${name}]||equalUnder(definition[${index}].converter,this[${name}],other[${name}]))`,
    ) +
    // The comment makes each source unique. V8 would give records with the same fields one, much slower, function.
    `}},create:${create},change:${change},changeOne:${changeOne}}//${Math.random()}`
  );
}

/** Returns nothing where code cannot be generated. */
export function generateFactory(
  Members: Parent,
  definition: readonly Field[],
  steps: Steps & { readonly build: Build },
): Factory | undefined {
  // A key such as `__proto__` would be found on every input, and would set the prototype of an object literal.
  if ((globalThis as Data)[switchedOff] || definition.some(({ name, key }) => name in {} || key in {}))
    return undefined;

  const scope = { ...steps, Members, Target, definition, collect, refuse, equalUnder };
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
    const link = new Function(...Object.keys(scope), sourceOf(definition)) as (...values: unknown[]) => Factory;
    return link(...Object.values(scope));
  } catch {
    disableCodeGeneration();
    return undefined;
  }
}
