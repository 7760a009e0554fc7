import ts from "typescript";
import { makerCalled } from "../classes/factories.js";
import { type Field, fieldNamed, isBagName } from "../classes/fields.js";
import type { Intake, Maker } from "../classes/maker.js";
import { firstOf, groupBy, memoPair } from "../syntax/collections.js";
import { boundKey, enclosingFunction } from "../syntax/declarations.js";
import {
  argumentsOf,
  calleeName,
  type Invocation,
  isAccess,
  literalText,
  methodCall,
  referenceText,
  unwrap,
} from "../syntax/expressions.js";
import { nodesOf } from "../syntax/search.js";
import { actualType, inferredAt } from "../types/actual-type.js";
import { type DataType, dataTypeOf, isA } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { partsOfLiteral } from "../types/spreads.js";
import { constantValue, declarationOf, keyOf, reassignmentsOf, referencesTo } from "../types/symbols.js";
import { isOptional, isUnknown, propertyOf } from "../types/types.js";
import { isDataClass } from "./data-classes.js";
import { isRecord } from "./records.js";
import { isStaticMethodName } from "./vocabulary.js";

/** An instance whose fields are read. */
export interface Source {
  /** The same for every way to write it. */
  readonly id: string;
  /** `undefined` for a parameter that is destructured, and so has no name. */
  readonly expression: ts.Expression | undefined;
}

/** A read of one field of an instance. */
export interface Read {
  readonly source: Source;
  readonly field: Field;
}

/** What a call gives for one field. */
export interface Argument {
  readonly field: Field;
  /** The value, or the object that has it under `key`. */
  readonly node: ts.Expression;
  readonly key: string | undefined;
  /** The field that it seems to read, going by its spelling. */
  readonly spelt: Field | undefined;
  /** Where it is another instance's field, unchanged. It takes a type to tell, so look at `spelt` first. */
  readonly read: Read | undefined;
}

/** A call of a constructor or static factory, with its arguments sorted by field. */
export interface Making {
  readonly call: Invocation;
  readonly maker: Maker;
  readonly given: readonly Argument[];
  /** The fields that it is certain to leave out. */
  readonly missing: readonly Field[];
}

/** The instance that an expression is, or whose `props` it is. */
function sourceAt(dataType: DataType, expression: ts.Expression): Source | undefined {
  const { model } = dataType;
  const node = unwrap(expression);
  const holder = constantValue(model, node);
  if (isAccess(holder) && isBagName(dataType, keyOf(model, holder))) return sourceAt(dataType, holder.expression);

  const owner =
    dataTypeOf(model, actualType(model, node)) ?? dataTypeOf(model, model.checker.getTypeAtLocation(expression));
  if (!owner || !isA(owner, dataType)) return undefined;
  return { id: referenceText(holder) ?? referenceText(node) ?? `@${node.pos}`, expression };
}

/** The key that an expression reads, and the object or pattern that it reads it from. */
function keyReadBy(
  { model, library }: DataType,
  expression: ts.Expression,
): { key: string | undefined; from: ts.Expression | ts.BindingElement } | undefined {
  const node = constantValue(model, expression);
  const declaration = declarationOf(model, node);
  if (declaration && ts.isBindingElement(declaration))
    return declaration.initializer ? undefined : { key: boundKey(declaration), from: declaration };
  if (isAccess(node)) return { key: keyOf(model, node), from: node.expression };
  const method = library === "immutable" && ts.isCallExpression(node) ? methodCall(node) : undefined;
  const [key] = ts.isCallExpression(node) ? node.arguments : [];
  return method?.name === "get" && key ? { key: literalText(key), from: method.receiver } : undefined;
}

function destructuredSource(dataType: DataType, element: ts.BindingElement): Source | undefined {
  const { model } = dataType;
  const holder = element.parent.parent;
  if (reassignmentsOf(model, element, element.name.getText()).length > 0) return undefined;
  if (ts.isVariableDeclaration(holder) && holder.initializer) return sourceAt(dataType, holder.initializer);
  const owner = dataTypeOf(model, actualType(model, element.parent));
  return owner && isA(owner, dataType) ? { id: `@${holder.pos}`, expression: undefined } : undefined;
}

/** The field that an expression reads: `r.a`, `r["a"]`, `r.props.a`, `r.get("a")`, or a local that holds one. */
export function readAt(dataType: DataType, expression: ts.Expression): Read | undefined {
  const { key, from } = keyReadBy(dataType, expression) ?? {};
  const field = fieldNamed(dataType, key);
  if (!field || !from) return undefined;
  const source = ts.isBindingElement(from) ? destructuredSource(dataType, from) : sourceAt(dataType, from);
  return source && { source, field };
}

/** The argument, or the literal in a `const` that is made for this call alone. */
function objectGivenAs(model: Model, argument: ts.Expression): ts.Expression {
  const node = unwrap(argument);
  const declaration = declarationOf(model, node);
  const isPrivate =
    declaration &&
    ts.isVariableDeclaration(declaration) &&
    ts.isIdentifier(declaration.name) &&
    !!enclosingFunction(declaration) &&
    referencesTo(model, declaration.name).length === 1;
  return isPrivate ? constantValue(model, node) : node;
}

function argumentFor(
  { owner }: Maker,
  call: Invocation,
  field: Field,
  { index, key }: Intake,
): Argument | "missing" | undefined {
  const { model } = owner;
  const nodes = argumentsOf(call);
  if (nodes.slice(0, index + 1).some(ts.isSpreadElement)) return undefined;
  const node = nodes[index];
  const asValue = (value: ts.Expression): Argument => ({
    field,
    node: value,
    key: undefined,
    spelt: fieldNamed(owner, keyReadBy(owner, value)?.key),
    get read() {
      return readAt(owner, value);
    },
  });
  if (!node || key === undefined) return node ? asValue(node) : "missing";

  const fromObject = (object: ts.Expression): Argument => ({
    field,
    node: object,
    key,
    spelt: field,
    get read() {
      const source = sourceAt(owner, object);
      return source && { source, field };
    },
  });
  const literal = objectGivenAs(model, node);
  if (!ts.isObjectLiteralExpression(literal)) return fromObject(node);
  for (const part of partsOfLiteral(model, literal).reverse()) {
    if (part.kind === "property") {
      if (part.key === undefined || part.key === key)
        return part.value && part.key === key ? asValue(part.value) : undefined;
      continue;
    }
    const type = inferredAt(model, part.value);
    const property = propertyOf(model, type, key);
    if (property && (isOptional(property) || !type.isUnion())) return fromObject(part.value);
    if (property || isUnknown(type) || type.isUnion() || type.getStringIndexType()) return undefined;
  }
  return "missing";
}

/** The calls in a file that make a record or a data class. */
export const makingsIn = memoPair((model: Model, file: ts.SourceFile): readonly Making[] =>
  nodesOf(file, ts.SyntaxKind.NewExpression, ts.SyntaxKind.CallExpression).flatMap((call) => {
    if (!call.arguments?.length) return [];
    const mayMake = ts.isNewExpression(call) || isStaticMethodName(model, calleeName(call));
    const maker = mayMake ? makerCalled(model, call, (owner) => isRecord(owner) || isDataClass(owner)) : undefined;
    if (!maker) return [];
    const found = [...maker.intakes].map(
      ([field, intake]) => [field, argumentFor(maker, call, field, intake)] as const,
    );
    const given = found.flatMap(([, argument]) => (typeof argument === "object" ? argument : []));
    const missing = found.flatMap(([field, argument]) => (argument === "missing" ? field : []));
    return { call, maker, given: given.sort((one, other) => one.node.pos - other.node.pos), missing };
  }),
);

/** Whether the argument is the same field of an instance, unchanged. */
export const isCarried = ({ field, read }: Argument): boolean => read?.field === field;

/** The instance that most of the arguments are carried over from, and those arguments. */
export function carriedFrom({ given }: Making): { source: Source; carried: readonly Argument[] } | undefined {
  const groups = [...groupBy(given.filter(isCarried), ({ read }) => read?.source.id).values()];
  return firstOf(
    groups.sort((one, other) => other.length - one.length),
    (carried) => {
      const source = carried[0]?.read?.source;
      return source && { source, carried };
    },
  );
}
