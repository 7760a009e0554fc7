import type ts from "typescript";
import type { Field } from "../../classes/fields.js";
import { type Copying, copyingBy } from "../../classes/methods/copies.js";
import { methodsIn } from "../../classes/methods/roles.js";
import { makingsIn } from "../../records/makings.js";
import { contains } from "../../syntax/search.js";
import { isTestFile } from "../../syntax/tests.js";
import type { Model } from "../../types/model.js";
import { fieldsDroppedBy } from "./dropped-fields.js";
import { type Evidence, isSetting } from "./evidence.js";
import { droppedBy, swappedBy } from "./rebuilds.js";
import {
  type Displacement,
  displacementIn,
  type FalsyFallback,
  falsyFallbacksIn,
  type IdleWither,
  idleWitherIn,
} from "./wrong-values.js";

/** All that is wrong with one copy method. */
export interface CopyFaults {
  readonly copying: Copying;
  readonly dropped: ReadonlyMap<Field, Evidence>;
  readonly displacement: Displacement | undefined;
  readonly idle: IdleWither | undefined;
  readonly fallbacks: readonly FalsyFallback[];
}

/** The faults of the file's copy methods, less those that are reported at a call in them. */
export function copyFaultsIn(model: Model, file: ts.SourceFile, everyField: boolean): CopyFaults[] {
  const copyings = methodsIn(model, file, "copy")
    .flatMap((method) => copyingBy(method) ?? [])
    .filter((copying) => !isStub(copying));
  /** The fields that are known to be lost in each helper, such as a `valueOf` that every `withX` spreads. */
  const blamed = new Map<ts.Node, Set<Field>>();
  return copyings.map((copying) => {
    const { method, target, run } = copying;
    const home = target.madeBy?.getSourceFile() === file ? makingsIn(model, file) : [];
    const makings = home.filter(({ call }) => call === target.madeBy || contains(method.fn, call));
    const atCalls = makings.flatMap((making) => droppedBy(making, true)?.fields ?? []);
    const helper = [...run.machine.followed].find((fn) => fn !== method.fn && gathersFields(copying, fn)) ?? method.fn;
    const known = blamed.get(helper) ?? new Set();
    const dropped = fieldsDroppedBy(copying).filter(
      ([field, { kind }]) =>
        !atCalls.includes(field) &&
        !known.has(field) &&
        (kind !== "public" || (everyField && isSetting(method.owner, field))),
    );
    blamed.set(helper, new Set([...known, ...dropped.map(([field]) => field)]));
    const idle = idleWitherIn(copying);
    const displacement = (idle ?? makings.some(swappedBy)) ? undefined : displacementIn(copying);
    return { copying, dropped: new Map(dropped), idle, displacement, fallbacks: falsyFallbacksIn(copying) };
  });
}

/** Whether the function reads several of the fields that the copy carries. */
function gathersFields({ uses }: Copying, fn: ts.Node): boolean {
  return (
    [...uses.values()].filter((use) => use.kind === "carries" && use.sharedAt && contains(fn, use.sharedAt)).length > 1
  );
}

/** A test's double has a `clone` because its interface asks for one, and need take nothing from the original. */
function isStub({ method: { owner, fn }, uses }: Copying): boolean {
  const isEmpty = [...uses.values()].every(({ kind }) => kind === "ignores" || kind === "resets");
  return isEmpty && isTestFile(fn.getSourceFile(), owner.model.cwd);
}
