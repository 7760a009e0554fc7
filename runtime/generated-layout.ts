import { equals } from "./equality.js";
import { collect, refuse } from "./refusal.js";
import type { Data, Definition, Layout } from "./types/internal.js";

/** Kept on `globalThis`, so that one call reaches every copy of this package. */
const switchedOff = Symbol.for("case-record.noCodeGeneration");

/** Stops records defined from now on from trying `new Function`, which a Content-Security-Policy would report. */
export function disableCodeGeneration(): void {
  (globalThis as Data)[switchedOff] = true;
}

/**
 * The looping layout with its loops written out, so that the engine sees each record as a hand-written class.
 * Field names enter the source as JSON strings only. Returns nothing where code cannot be generated.
 */
export function generatedLayout({ names, codecs, base, takeFields, checkKeys }: Definition): Layout | undefined {
  // In an assignment or an object literal, `__proto__` would set the prototype.
  if ((globalThis as Data)[switchedOff] || names.includes("__proto__")) return undefined;

  const each = (template: (key: string, index: number) => string): string =>
    names.map((name, index) => template(JSON.stringify(name), index)).join("");
  const check = (key: string, index: number): string =>
    `if(typeof v${index}!=="${codecs[index]?.type ?? ""}")try{v${index}=read${index}(v${index},parsing)}catch(e){issues=collect(issues,${key},e)}`;
  const result = `if(!parsing)issues=checkKeys(issues,input);return issues?refuse(issues):{${each((key, index) => `${key}:v${index},`)}}`;

  const source =
    `"use strict";return{Class:class extends base{constructor(){const a=takeFields();super();${each((key) => `this[${key}]=a[${key}];`)}}},` +
    `readAll(input,parsing){let issues;${each((key, index) => `let v${index}=input[${key}];${check(key, index)}`)}${result}},` +
    `readChanges(a,input,parsing){let issues;${each((key, index) => `let v${index}=a[${key}];if(${key} in input&&!Object.is(v${index},v${index}=input[${key}]))${check(key, index)}`)}${result}},` +
    `identical:(a,b)=>${each((key) => `Object.is(a[${key}],b[${key}])&&`)}true,` +
    `equal:(a,b)=>${each((key) => `(a[${key}]===b[${key}]||equals(a[${key}],b[${key}]))&&`)}true}`;

  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- generating code is this file's job
    const link = new Function(
      `base,takeFields,checkKeys,collect,refuse,equals${each((_, index) => `,read${index}`)}`,
      source,
    ) as (...values: unknown[]) => Layout;
    return link(base, takeFields, checkKeys, collect, refuse, equals, ...codecs.map((codec) => codec.read));
  } catch {
    disableCodeGeneration();
    return undefined;
  }
}
