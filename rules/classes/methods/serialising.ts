// What a writer and a reviver do with each field and each key.

import { memo } from "../../syntax/collections.js";
import { REVIVER, WRITER } from "../../syntax/names/methods.js";
import type { DataType } from "../../types/data-type.js";
import { type Field, fieldsOf } from "../fields.js";
import { type Method, methodsOf } from "./roles.js";
import { contentsOf, NOTHING, type Root, type Term, type Thing } from "./running/terms.js";
import { allOriginsOf, fieldAt, hasRead, type Run, runOn, valueOfField } from "./subjects.js";

export interface Writing {
  readonly method: Method;
  readonly run: Run;
  /** The object that it returns. */
  readonly output: Thing;
  /** Each key that it writes, with the fields that its value is made from. */
  readonly keys: ReadonlyMap<string, readonly Field[]>;
  /** It can write no other key. */
  readonly isClosed: boolean;
  /** The fields that it does not look at; none where the instance escapes. */
  readonly ignored: readonly Field[];
}

export interface Reviving {
  readonly method: Method;
  readonly run: Run;
  readonly instance: Thing;
  readonly json: Root;
  /** Each field that it gives a value of any sort, with the keys that the value is made from. */
  readonly fields: ReadonlyMap<Field, readonly string[]>;
}

export const writingBy = memo((method: Method): Writing | undefined => {
  const { owner, fn } = method;
  const run = runOn(owner, fn);
  const {
    machine,
    result,
    subjects: [self],
  } = run;
  const [output, ...alternatives] = result.things;
  if (!self || !output || output.dataType || output.home || alternatives.length > 0 || machine.hasGivenUp)
    return undefined;
  const fieldsIn = (term: Term): Field[] => [
    ...new Set(
      allOriginsOf(term).flatMap((origin) => (origin.root === self.root ? (fieldAt(owner, origin) ?? []) : [])),
    ),
  ];
  return {
    method,
    run,
    output,
    keys: new Map([...output.slots].map(([key, value]) => [key, fieldsIn(value)])),
    isClosed: !output.isOpen && output.rest === NOTHING && result.origins.size === 0,
    ignored: self.root.hasEscaped ? [] : fieldsOf(owner).filter((field) => !hasRead(self.root, field)),
  };
});

export const revivingBy = memo((method: Method): Reviving | undefined => {
  const { owner, fn } = method;
  const run = runOn(owner, fn);
  const { machine, result, subjects, parameters } = run;
  const [json] = parameters.keys();
  const [instance, ...alternatives] = subjects.length > 0 ? subjects.map(({ thing }) => thing) : result.things;
  if (!json || instance?.dataType !== owner || instance.isOpen || alternatives.length > 0) return undefined;
  const fields = fieldsOf(owner).flatMap((field) => {
    const value = valueOfField(machine, instance, field);
    const origins = allOriginsOf(value).filter(({ root }) => root !== instance.home?.root);
    const keys = origins.flatMap(({ root, path: [key] }) => (root === json ? (key ?? []) : []));
    return origins.length > 0 || contentsOf(value).isChosen ? [[field, [...new Set(keys)]] as const] : [];
  });
  return machine.hasGivenUp || json.hasEscaped ? undefined : { method, run, instance, json, fields: new Map(fields) };
});

const formatOf = ({ name, role }: Method): string =>
  (role === "write" ? WRITER : REVIVER).exec(name)?.groups?.format?.toLowerCase() ?? "";

/** The writer and the reviver of each format that a class has both for, as `toJSON` and `fromJSON`. */
export function roundTripsOf(owner: DataType): { writer: Method; reviver: Method }[] {
  const writers = methodsOf(owner, "write");
  return methodsOf(owner, "revive").flatMap((reviver) => {
    const writer = writers.find((one) => formatOf(one) === formatOf(reviver));
    return writer ? { writer, reviver } : [];
  });
}
