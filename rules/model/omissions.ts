import ts from "typescript";
import { firstOf } from "../syntax/collections.js";
import { capitalise, enclosingFunction, enclosingName, isHidden } from "../syntax/declarations.js";
import { calleeName, isAccess, isThis, nameOf, unwrap } from "../syntax/expressions.js";
import { contains, findAll, spellings } from "../syntax/search.js";
import { librariesOf, sourceRecordsOf } from "./catalogue.js";
import { type DataType, dataTypeOf } from "./data-type.js";
import { destinationsOf } from "./destination.js";
import { type Field, fieldsOf, plainName, storageOf } from "./fields.js";
import { forgeryAt } from "./forgeries.js";
import { isOptionalSlot, parameterAt } from "./maker.js";
import type { Model } from "./model.js";
import { type Argument, isCarried, type Making, type Read, readAt, type Source } from "./rebuilds.js";
import { isRecord } from "./records.js";
import { isDataClass } from "./shape.js";
import { findSource, type Part, type Spread } from "./spreads.js";
import { isOptional, mayBeNullish, propertyOf } from "./types.js";
import { isRuledOut } from "./written-type.js";

/** Function names that say a field is left out, or two are exchanged, on purpose. */
const DROPS_ON_PURPOSE = /^_?(?:without|clear|reset|remove|strip|drop|omit|unset|redact|anonymi)/i;
const SWAPS_ON_PURPOSE =
  /revers|swap|flip|inver|transpos|rotat|mirror|opposit|repl(?:y|ie)|respon|refund|undo|back|return|turn|switch|bounce|echo/i;

function readsIn(dataType: DataType, root: ts.Node): Read[] {
  const isReference = (node: ts.Node): node is ts.Expression =>
    isAccess(node) ||
    (ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node));
  return findAll(root, isReference).flatMap((node) => readAt(dataType, node) ?? []);
}

/** The one instance that a call rebuilds. A call that combines two, or takes little from one, makes a new thing. */
function rebuiltBy({ maker: { owner }, given, call }: Making): Source | undefined {
  const isWither = given.some(({ field }) => enclosingName(call) === `with${capitalise(plainName(field.name))}`);
  if (!isWither && !given.some(({ spelt }) => spelt)) return undefined;
  const reads = given.map(({ node, read }) => (read ? [read] : readsIn(owner, node)));
  const sources = new Map(reads.flat().map(({ source }) => [source.id, source]));
  const [source, ...others] = sources.values();
  if (others.length > 0) return undefined;
  if (!source) {
    const member = ts.findAncestor(call, ts.isClassElement);
    const isOwnWither = isWither && given.length === 1 && member?.parent === owner.declaration;
    return isOwnWither && !(member && ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static)
      ? { id: "this", expression: undefined }
      : undefined;
  }
  const taken = given.filter(({ field }, index) =>
    reads[index]?.some((read) => read.field === field || given[index]?.read),
  );
  const isMostlyKept = given.some(({ read }) => read) && taken.length * 2 >= given.length;
  return isMostlyKept || (isWither && source.id === "this") ? source : undefined;
}

/** A default such as `id = uuid()` or `at = new Date()` is there to be fresh in each instance. */
function hasFreshDefault({ maker }: Making, field: Field): boolean {
  const intake = maker.intakes.get(field);
  const parameter = intake && parameterAt(maker, intake.index);
  const { declaration } = field;
  const defaults = [
    intake?.key === undefined ? parameter?.initializer : undefined,
    declaration && ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined,
    ...(maker.declaration ? spellings(maker.declaration, intake?.key ?? nameOf(parameter?.name) ?? "") : []).map(
      ({ parent }) => {
        const use = ts.isPropertyAccessExpression(parent) ? parent.parent : parent;
        return ts.isBindingElement(use)
          ? use.initializer
          : ts.isBinaryExpression(use) && !use.operatorToken.getText().endsWith("=")
            ? use.right
            : undefined;
      },
    ),
  ];
  return defaults.some(
    (value) =>
      !!value &&
      findAll(value, ts.isCallOrNewExpression).some((call) =>
        /Date|now|id|random|next|generate/i.test(calleeName(call) ?? ""),
      ),
  );
}

/** The optional fields that a rebuild leaves out without a sign that it means to. */
export function droppedBy(making: Making): { source: Source; fields: Field[] } | undefined {
  const { call, maker, missing } = making;
  const optional = missing.filter((field) => {
    const intake = maker.intakes.get(field);
    return intake && isOptionalSlot(maker, intake);
  });
  const source = optional.length > 0 && !DROPS_ON_PURPOSE.test(enclosingName(call)) ? rebuiltBy(making) : undefined;
  if (!source) return undefined;
  // Code that looks at the field nearby has thought of it.
  const scope = enclosingFunction(call)?.body;
  const isMentioned = (field: Field): boolean =>
    !!scope &&
    [field.name, field.symbol.name].some((name) =>
      spellings(scope, name).some(({ parent }) => isUseOf(maker.owner, parent, field, source)),
    );
  const fields = optional.filter((field) => !isMentioned(field) && !hasFreshDefault(making, field));
  return fields.length > 0 ? { source, fields } : undefined;
}

/** A test of the original's field, or a destructuring that sets it aside. Passing it to another copy is neither. */
function isUseOf(dataType: DataType, node: ts.Node, field: Field, source: Source): boolean {
  if (ts.isBindingElement(node)) return true;
  const read = isAccess(node) ? readAt(dataType, node) : undefined;
  const condition = ts.findAncestor(node, (at) => {
    const { parent } = at as Partial<ts.Node>;
    return (
      !!parent &&
      ((ts.isIfStatement(parent) && parent.expression === at) ||
        (ts.isConditionalExpression(parent) && parent.condition === at))
    );
  });
  return read?.field === field && read.source.id === source.id && !!condition;
}

/** Two arguments that each pass the other's field, in a rebuild that also changes something else. */
export function swappedBy(making: Making): readonly [Argument, Argument] | undefined {
  const { given, call } = making;
  const pair = firstOf(given, (one) => {
    const other = given.find(({ field, spelt }) => field === one.spelt && spelt === one.field && field !== spelt);
    const source = other?.read?.source;
    return other && source && source.id === one.read?.source.id ? ([one, other] as const) : undefined;
  });
  if (!pair || SWAPS_ON_PURPOSE.test(enclosingName(call))) return undefined;
  // `-this.sign` beside a swap belongs to the same idea; a value from outside does not.
  const isFromOutside = (argument: Argument): boolean =>
    !isCarried(argument) &&
    !argument.read &&
    (/^with/.test(enclosingName(call)) ||
      readsIn(making.maker.owner, argument.node).length === 0 ||
      !isThis(unwrap(pair[0].read?.source.expression ?? call)));
  return given.some(isFromOutside) ? pair : undefined;
}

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
  if (!mayLose || isRuledOut(model, attribute.expression)) return undefined;
  const dataType = dataTypeOf(model, model.checker.getTypeAtLocation(attribute.expression));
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
