import ts from "typescript";
import { type Field, fieldsOf, storageOf } from "../../classes/fields.js";
import { sourceRecordsOf } from "../../records/catalogue.js";
import { isDataClass } from "../../records/data-classes.js";
import { isRecord } from "../../records/records.js";
import { firstOf } from "../../syntax/collections.js";
import { isHidden } from "../../syntax/declarations.js";
import { nameOf } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import { actualType } from "../../types/actual-type.js";
import { type DataType, dataTypeOf } from "../../types/data-type.js";
import { destinationsOf } from "../../types/destination.js";
import { librariesOf } from "../../types/libraries.js";
import type { Model } from "../../types/model.js";
import { findSource, type Part, type Spread } from "../../types/spreads.js";
import { isOptional, mayBeNullish, propertyOf } from "../../types/types.js";
import { forgeryAt } from "../no-factory-bypass/spread-copies.js";

/** A spread of an instance whose fields are on its prototype. */
export interface LossySpread {
  readonly dataType: DataType;
  readonly source: Part & { kind: "spread" };
  readonly lost: readonly Field[];
  /** The type that the result is given. */
  readonly wanted: ts.Type | undefined;
}

function isSupplied(model: Model, part: Part, { name }: Field): boolean {
  if (part.kind === "property") return part.key === name;
  const type = model.checker.getTypeAtLocation(part.value);
  const property = propertyOf(model, type, name);
  const isOwn =
    !!property && !(property.flags & ts.SymbolFlags.Accessor) && dataTypeOf(model, type)?.library !== "immutable";
  return isOwn && !isOptional(property) && !mayBeNullish(type);
}

const hasGetterFields = (dataType: DataType | undefined): dataType is DataType =>
  !!dataType &&
  (isRecord(dataType) || isDataClass(dataType)) &&
  fieldsOf(dataType).some(({ isBehindGetter }) => isBehindGetter);

export function lossIn(model: Model, spread: Spread): LossySpread | undefined {
  const match = findSource(model, spread, (type) => {
    const dataType = dataTypeOf(model, type);
    return hasGetterFields(dataType) ? dataType : undefined;
  });
  if (!match || forgeryAt(model, spread)) return undefined;
  const { found: dataType, source } = match;
  const others = spread.parts.filter((part) => part !== source);
  const left = fieldsOf(dataType).filter(
    (field) => field.isBehindGetter && !others.some((part) => isSupplied(model, part, field)),
  );

  const destinations = destinationsOf(model, spread.node);
  const wanted = firstOf(destinations, (place) =>
    place.kind === "declared" && !place.isCollected ? place.type : undefined,
  );
  if (wanted) {
    const lost = left.filter(({ name }) => propertyOf(model, wanted, name));
    return lost.length > 0 ? { dataType, source, lost, wanted } : undefined;
  }
  // With a public `props` the data is still there, one level down.
  const bag = storageOf(dataType).bag?.declaration;
  const isMissed =
    dataType.library === "immutable" ||
    (destinations.some(({ kind }) => kind === "untyped") && (!bag || isHidden(bag)));
  return isRecord(dataType) && isMissed && left.length > 0 ? { dataType, source, lost: left, wanted } : undefined;
}

/** As `lossIn`, for `<Component {...record} />`. */
export function lossInJsx(model: Model, attribute: ts.JsxSpreadAttribute): LossySpread | undefined {
  const mayLose = librariesOf(model).includes("immutable") || sourceRecordsOf(model).some(hasGetterFields);
  if (!mayLose) return undefined;
  const dataType = dataTypeOf(model, actualType(model, attribute.expression));
  const wanted = hasGetterFields(dataType) ? model.checker.getContextualType(attribute.parent) : undefined;
  if (!dataType || !wanted) return undefined;
  const others = attribute.parent.properties
    .filter((node) => !contains(attribute, node))
    .map((node): Part =>
      ts.isJsxSpreadAttribute(node)
        ? { kind: "spread", value: node.expression, node }
        : { kind: "property", key: nameOf(node.name), value: undefined, node },
    );
  const lost = fieldsOf(dataType).filter(
    (field) =>
      field.isBehindGetter &&
      propertyOf(model, wanted, field.name) &&
      !others.some((part) => isSupplied(model, part, field)),
  );
  return lost.length > 0
    ? { dataType, source: { kind: "spread", value: attribute.expression, node: attribute }, lost, wanted }
    : undefined;
}
