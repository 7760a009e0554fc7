import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { isConstruction } from "../classes/construction-writes.js";
import { fieldNamed, isBagName } from "../classes/fields.js";
import { isExemptField, isRecord, recognitionOf } from "../records/records.js";
import { isFieldName, isWritableFieldName } from "../records/vocabulary.js";
import { firstOf, memo, memoPair } from "../syntax/collections.js";
import { isHidden } from "../syntax/declarations.js";
import { accessedName, accessOn, callOf, castsAround, isAccess, isThis, unwrap } from "../syntax/expressions.js";
import { actualType, inferredAt } from "../types/actual-type.js";
import { type Change, isRealChange, type Link, linksOf, possibleChangesIn } from "../types/changes.js";
import { type DataType, dataTypesOf } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { builtInName } from "../types/types.js";

/** A change to a record, or to something that it holds. */
export interface Mutation {
  readonly change: Change;
  readonly record: DataType;
  /** The record, unless it is only known as the object of a destructuring. */
  readonly instance: ts.Expression | undefined;
  /** The keys from the record to what is changed; `undefined` for a computed one. */
  readonly path: readonly (string | undefined)[];
}

const silencesErrors = memo(({ text }: ts.SourceFile): boolean => text.includes("@ts-"));

/** A write that is behind no cast, and names no field that it could change, is no record's or does not compile. */
function isWorthAsking(model: Model, { kind, node }: Change, links: readonly Link[]): boolean {
  // A cast can let any key be written, but one to the language's own type, such as an element, only tells what it is.
  const isCast = ({ object, path }: Link): boolean => {
    if (!ts.isExpression(object) || castsAround(unwrap(object)).length === 0) return false;
    return builtInName(model, inferredAt(model, object)) === undefined || isFieldName(model, path[0]);
  };
  // An alias keeps the path, and its annotation may do what a cast does.
  const isFieldWrite = (path: Link["path"]): boolean =>
    kind === "write" && path === links[0]?.path && links[1]?.path !== path && !silencesErrors(node.getSourceFile());
  const isNamed = ({ path }: Link): boolean => (isFieldWrite(path) ? isWritableFieldName : isFieldName)(model, path[0]);
  // With a computed key there is no name to go by.
  const isComputed = ({ path }: Link): boolean => path.length > 0 && path[0] === undefined;
  return kind === "function" || links.some((link) => isComputed(link) || isNamed(link) || isCast(link));
}

/** A setter's own writes are the setter's defect, which `no-mutable-fields` reports. */
function isInSetter(record: DataType, instance: ts.Expression, { node }: Change): boolean {
  const setter = isThis(unwrap(instance)) ? ts.findAncestor(node, ts.isSetAccessor) : undefined;
  return !!setter && !isHidden(setter) && recognitionOf(record) !== "tag";
}

/** `X.prototype` has the type of an instance, and is none. */
function isPrototype({ object }: Link): boolean {
  const node = ts.isExpression(object) ? unwrap(object) : object;
  return isAccess(node) && accessedName(node) === "prototype";
}

function mutationBy(model: Model, change: Change): Mutation | undefined {
  const links = linksOf(model, change);
  if (!isWorthAsking(model, change, links) || links.some(isPrototype)) return undefined;
  const found = firstOf(links, (link) => {
    if (change.kind === "method" && link.path.length === 0) return undefined;
    const { object } = link;

    const own = dataTypesOf(model, actualType(model, object));
    const isBare = !ts.isExpression(object) || unwrap(object) === object;
    const owners = own.length > 0 || isBare ? own : dataTypesOf(model, model.checker.getTypeAtLocation(object));
    // An instance of another class on the way is its own master: a record may refer to something mutable.
    return owners.length > 0 ? { link, record: owners.find(isRecord) } : undefined;
  });
  if (!found?.record || !isRealChange(model, change)) return undefined;
  const {
    record,
    link: { object, path },
  } = found;
  const property = record.type.getProperties().find(({ name }) => name === path[0]);
  const isInside = path.length > (change.kind === "write" ? 1 : 0);
  if (isInside && (returnsFreshValue(record, property) || isPayload(record, property ?? methodOn(record, object))))
    return undefined;
  if (isExemptField(record, property?.valueDeclaration)) return undefined;
  const instance = ts.isExpression(object) ? object : undefined;
  const write = instance && { instance, key: path[0], isInside, node: change.node };
  if (write && (isConstruction(record, write) || isInSetter(record, instance, change))) return undefined;
  return { change, record, instance, path };
}

/** A getter that computes its result, as `get tags() { return [...this.#tags]; }` does, hands out nothing shared. */
function returnsFreshValue(record: DataType, property: ts.Symbol | undefined): boolean {
  const declaration = property?.declarations?.find(ts.isGetAccessor);
  if (!property || !declaration) return false;
  return (
    !declaration.body ||
    (fieldNamed(record, property.name)?.publicPath?.[0] !== property.name && !isBagName(record, property.name))
  );
}

/** The method through which a part is reached, as in `maybe.get().name`. */
function methodOn(record: DataType, object: Link["object"]): ts.Symbol | undefined {
  const access = ts.isExpression(object) ? accessOn(object) : undefined;
  return access && callOf(access) && record.type.getProperty(accessedName(access) ?? "");
}

/** The `T` of a `Result<T>` or another wrapper is only carried by it, and is its user's to change. */
function isPayload(record: DataType, property: ts.Symbol | undefined): boolean {
  if (!property || recognitionOf(record) !== "shape" || isBagName(record, property.name)) return false;
  const type = record.model.checker.getTypeOfSymbol(property);
  const held = type.getCallSignatures()[0]?.getReturnType() ?? type;
  return unionConstituents(held).some((member) => member.isTypeParameter());
}

export const mutationsIn = memoPair((model: Model, file: ts.SourceFile): readonly Mutation[] =>
  possibleChangesIn(model, file).flatMap((change) => mutationBy(model, change) ?? []),
);
