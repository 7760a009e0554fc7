import ts from "typescript";
import { type MethodUse, methodUsedOn } from "../../classes/calls/method-uses.js";
import { isInStaticMember } from "../../classes/factories.js";
import { isMoreThanData, skipsCheckingFunction } from "../../classes/function-factories.js";
import { classesHeldBy, recordsHeldBy, recordsPlainlyHeldBy } from "../../records/holders.js";
import { onlyFeedsMaker } from "../../records/maker-inputs.js";
import { recordsOf } from "../../records/records.js";
import { hasBody, isConst, returnsOf } from "../../syntax/declarations.js";
import { branchesOf, castsAround, methodCall, nameOf, unwrapAwaited } from "../../syntax/expressions.js";
import { contains, nodesOf } from "../../syntax/search.js";
import { isTestFile } from "../../syntax/tests.js";
import { inferredAt } from "../../types/actual-type.js";
import { type DataType, dataTypeOf, dataTypesOf, hasPrototype } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { findSource, partsOfLiteral, spreadsIn } from "../../types/spreads.js";
import { declarationOf } from "../../types/symbols.js";
import { alternativesOf, isUnknown, propertyType } from "../../types/types.js";
import { fitsAsPlainData, forgeryAt } from "../no-factory-bypass/spread-copies.js";
import { claimsIn, isPrimitiveType, type Wanted } from "./claims.js";
import { isJson, isOpenHelperCall, isPlainData, typeClaimedBy } from "./plain-values.js";
import { acceptsPlainData, demandsRecord, isGuessedFromTypings } from "./stakes.js";
import { isDeclaredAny } from "./untyped-values.js";

/** Plain data that is given the type of a record, or of a class whose methods are then used. */
export interface Pretence {
  /** The data, unwrapped. */
  readonly node: ts.Expression;
  /** `request` is a call that is told the type of its plain result. `any` alone is not certain to be plain. */
  readonly origin: "json" | "request" | "any" | "literal";
  readonly record: DataType;
  /** The type that it is given, which is the record or holds it. */
  readonly wanted: ts.Type;
  /** For a class that is no record, the call that will fail. */
  readonly use?: MethodUse;
  /** Nothing shows that the data needs the class: it is one alternative, or may be wanted only for its shape. */
  readonly isUnsure?: boolean;
}

const { SyntaxKind } = ts;

/** A literal is the only way to write an interface; one is suspect only where a function is there to check it. */
function isLiteralSuspect(record: DataType, node: ts.Node): boolean {
  return hasPrototype(record) ? !isInStaticMember(record, node) : skipsCheckingFunction(record, node);
}

/** The nearest record in a type for which plain data would not do. An `any` may well be another class's instance. */
function recordAtStakeIn(model: Model, type: ts.Type | undefined, origin: Pretence["origin"]): DataType | undefined {
  return type && (origin === "any" ? recordsPlainlyHeldBy : recordsHeldBy)(model, type).find(isMoreThanData);
}

/** For a value that is plain through and through. */
function pretenceOfData(model: Model, node: ts.Expression, origin: Pretence["origin"], wanted?: ts.Type): Pretence[] {
  if (!wanted || acceptsPlainData(model, wanted)) return [];
  const record = recordAtStakeIn(model, wanted, origin);
  const pretence = record && !onlyFeedsMaker(record, node) ? { node, origin, record, wanted } : undefined;
  if (pretence && !isGuessedFromTypings(pretence.record) && demandsRecord(model, wanted)) return [pretence];
  const classes = origin === "any" ? [] : classesHeldBy(model, wanted);
  const use = methodUsedOn(model, { node, classes, isDeep: true });
  if (use) return [{ node, origin, record: use.owner, wanted, use }];
  return pretence ? [{ ...pretence, isUnsure: true }] : [];
}

/** For a literal that is cast to a class which is no record. An empty one only holds a place until it is filled. */
function pretenceOfStandIn(model: Model, node: ts.ObjectLiteralExpression, wanted: ts.Type): Pretence[] {
  const owner = dataTypeOf(model, wanted);
  const isWrittenOut = node.properties.length > 0 && !node.properties.some(ts.isSpreadAssignment);
  if (!owner || !isWrittenOut || isTestFile(node.getSourceFile(), model.cwd)) return [];
  const has = (key: string): boolean => node.properties.some(({ name }) => nameOf(name) === key);
  const use = methodUsedOn(model, { node, classes: [owner], isDeep: false, has });
  return use ? [{ node, origin: "literal", record: owner, wanted, use }] : [];
}

/** The type at a key of an object or array, where just one member of a union has one. */
function typeAt(model: Model, wanted: Wanted, key: string, index: (type: ts.Type) => ts.Type | undefined): Wanted {
  return () => {
    const type = wanted();
    const found = type
      ? alternativesOf(model, type).flatMap((member) => propertyType(model, member, key) ?? index(member) ?? [])
      : [];
    return new Set(found).size === 1 ? found[0] : undefined;
  };
}

function pretencesInLiteral(model: Model, node: ts.ObjectLiteralExpression, wanted: ts.Type | undefined): Pretence[] {
  if (!wanted || isUnknown(wanted)) return [];
  const record = recordsOf(model, wanted).find(isMoreThanData);
  if (record && !fitsAsPlainData(model, node, wanted)) {
    const spread = spreadsIn(model, node.getSourceFile()).find((candidate) => candidate.node === node);
    const isOfRecord = (type: ts.Type): true | undefined => dataTypesOf(model, type).includes(record) || undefined;
    const isOwnReport =
      isLiteralSuspect(record, node) &&
      !(spread && (forgeryAt(model, spread) ?? findSource(model, spread, isOfRecord)));
    return isOwnReport ? [{ node, origin: "literal", record, wanted }] : [];
  }
  const standIn = record ? [] : pretenceOfStandIn(model, node, wanted);
  if (standIn.length > 0) return standIn;
  return partsOfLiteral(model, node).flatMap((part) => {
    if (part.kind !== "property" || part.key === undefined || !part.value || record) return [];
    return pretencesOf(
      model,
      part.value,
      typeAt(
        model,
        () => wanted,
        part.key,
        (type) => type.getStringIndexType(),
      ),
    );
  });
}

function originOf(model: Model, node: ts.Expression, wanted: Wanted): Pretence["origin"] | undefined {
  const value = unwrapAwaited(node);
  if (isPlainData(model, value)) {
    // One that has a type by now was given it earlier, and is reported there.
    if (ts.isCallExpression(value) && (value.typeArguments ?? isJson(model, value)))
      return value.typeArguments ? undefined : "json";
    if (ts.isCallExpression(value) && isOpenHelperCall(model, value)) return "request";
    const type = model.checker.getAwaitedType(inferredAt(model, node));
    if (type && isUnknown(type.getNumberIndexType() ?? type)) return "json";
  }
  return isDeclaredAny(model, node, () => !!recordAtStakeIn(model, wanted(), "any")) ? "any" : undefined;
}

/** What the callback of `list.map(...)` or `promise.then(...)` returns, where its type is left to be inferred. */
function collectedBy(expression: ts.Expression): [ts.Expression, string][] | undefined {
  const node = unwrapAwaited(expression);
  const step = ts.isCallExpression(node) ? methodCall(node)?.name : undefined;
  const [callback] = ts.isCallExpression(node) ? node.arguments : [];
  if ((step !== "map" && step !== "then") || !callback || !hasBody(callback) || callback.type) return undefined;
  return returnsOf(callback).map((result) => [result, step]);
}

function itemOf({ checker }: Model, wanted: Wanted, step: string): Wanted {
  return () => {
    const whole = wanted();
    const type = whole && checker.getAwaitedType(whole);
    return step === "then" ? type : type && checker.getNonNullableType(type).getNumberIndexType();
  };
}

/** The object literal that an untyped `const` holds. */
function literalNamedBy(model: Model, name: ts.Identifier): ts.ObjectLiteralExpression | undefined {
  const declaration = declarationOf(model, name);
  const value =
    declaration && ts.isVariableDeclaration(declaration) && isConst(declaration) && !declaration.type
      ? declaration.initializer
      : undefined;
  return value && ts.isObjectLiteralExpression(value) && value.getSourceFile() === name.getSourceFile()
    ? value
    : undefined;
}

function pretencesOf(model: Model, expression: ts.Expression, wanted: Wanted): Pretence[] {
  return branchesOf(expression).flatMap((node): Pretence[] => {
    // An inner cast to a real type is a claim of its own.
    const inner = castsAround(node).filter((cast) => contains(expression, cast));
    if (inner.some(({ type }) => type.kind !== SyntaxKind.AnyKeyword && type.kind !== SyntaxKind.UnknownKeyword))
      return [];
    if (ts.isObjectLiteralExpression(node)) return pretencesInLiteral(model, node, wanted());
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((element, index) =>
        ts.isSpreadElement(element)
          ? pretencesOf(model, element.expression, wanted)
          : pretencesOf(
              model,
              element,
              typeAt(model, wanted, String(index), (type) => type.getNumberIndexType()),
            ),
      );
    }
    const results = collectedBy(node);
    if (results) return results.flatMap(([result, step]) => pretencesOf(model, result, itemOf(model, wanted, step)));
    const named = ts.isIdentifier(node) ? literalNamedBy(model, node) : undefined;
    if (named)
      return pretencesInLiteral(model, named, wanted()).map((pretence) =>
        pretence.node === named ? { ...pretence, node } : pretence,
      );
    const origin = originOf(model, node, wanted);
    return origin ? pretenceOfData(model, node, origin, wanted()) : [];
  });
}

export function pretencesIn(model: Model, file: ts.SourceFile): Pretence[] {
  const claimed = [...claimsIn(model, file)].flatMap(([value, wanted]) =>
    value && wanted ? pretencesOf(model, value, wanted) : [],
  );
  const requested = nodesOf(file, SyntaxKind.CallExpression).flatMap((call) =>
    call.typeArguments?.every(isPrimitiveType)
      ? []
      : pretenceOfData(model, call, "request", typeClaimedBy(model, call)),
  );
  const found = new Map<ts.Node, Pretence>();
  for (const pretence of [...claimed, ...requested]) {
    const { node, origin, record, use } = pretence;
    const isInput = origin === "literal" && !use && onlyFeedsMaker(record, node);
    if (!isInput && !found.has(unwrapAwaited(node))) found.set(unwrapAwaited(node), pretence);
  }
  return [...found.values()];
}
