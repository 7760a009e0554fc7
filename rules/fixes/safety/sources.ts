// What a copy is made from, and which other copies are made from it.

import ts from "typescript";
import { ownFilesOf } from "../../classes/calls/targets.js";
import { makerCalled } from "../../classes/factories.js";
import { type Field, fieldNamed } from "../../classes/fields.js";
import { ownGuardsOf } from "../../classes/guards.js";
import { carriedFrom, isCarried, makingsIn } from "../../records/makings.js";
import { memo } from "../../syntax/collections.js";
import { isThis } from "../../syntax/expressions.js";
import { type DataType, dataTypesOf } from "../../types/data-type.js";
import { findSource, type Part, spreadsIn } from "../../types/spreads.js";
import { constantValue } from "../../types/symbols.js";
import { mayBeNullish } from "../../types/types.js";
import { originsOf } from "./flow/origins.js";
import { tracksNull } from "./rehearsal/paths.js";
import { mayHaveSubclass } from "./subclasses.js";

/** Whether the value is there, and is an instance of exactly this class. */
export function isCertainInstance(record: DataType, source: ts.Expression): boolean {
  const { model } = record;
  const node = constantValue(model, source);
  // Without `strictNullChecks`, only what is seen to be made is known to be there.
  const isThere = tracksNull(model)
    ? !mayBeNullish(model.checker.getTypeAtLocation(source))
    : isThis(node) || (ts.isCallOrNewExpression(node) && !!makerCalled(model, node, (owner) => owner === record));
  // The runtime's own copy makes an instance of whichever subclass it is called on.
  const isExact = record.library === "runtime" || ts.isNewExpression(node) || !mayHaveSubclass(record);
  return isThere && isExact && originsOf(record, source).areInstances;
}

/** The values that the program spreads as this record. */
const spreadSourcesOf = memo((record: DataType): readonly ts.Expression[] => {
  const { model } = record;
  const maySetField = (part: Part): boolean => part.kind === "spread" || !!fieldNamed(record, part.key);
  return ownFilesOf(model)
    .flatMap((file) => spreadsIn(model, file))
    .filter(({ parts }) => parts.filter(maySetField).length > 1)
    .flatMap(
      (spread) => findSource(model, spread, (type) => dataTypesOf(model, type).includes(record) || undefined) ?? [],
    )
    .map(({ source }) => source.value);
});

/** The instances that a file copies through a constructor or factory, with a new value for a guarded field. */
function rebuiltSourcesIn(record: DataType, file: ts.SourceFile): ts.Expression[] {
  const isGuarded = (field: Field): boolean =>
    !!record.library || ownGuardsOf(record).some((guard) => guard.field === field);
  return makingsIn(record.model, file)
    .filter(
      ({ maker, given }) => maker.owner === record && given.some((one) => !isCarried(one) && isGuarded(one.field)),
    )
    .flatMap((making) => carriedFrom(making)?.source.expression ?? []);
}

/** Whether another copy is made from this one. The state between the two may be one that a guard refuses. */
export function feedsAnotherCopy(record: DataType, site: ts.Node): boolean {
  const files = new Set([site, record.declaration ?? site].map((node) => node.getSourceFile()));
  const sources = [...spreadSourcesOf(record), ...[...files].flatMap((file) => rebuiltSourcesIn(record, file))];
  return sources.some((source) => originsOf(record, source).nodes.has(site));
}
