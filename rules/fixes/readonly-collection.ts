import ts from "typescript";
import type { DeclaredField } from "../findings/no-mutable-fields/declared-fields.js";
import { functionReturning, iteratedBy } from "../syntax/declarations.js";
import {
  accessedName,
  accessOn,
  isAccess,
  isAssignment,
  isFallback,
  isTested,
  isThis,
  nameOf,
  propertyValue,
  wrapped,
} from "../syntax/expressions.js";
import { isJavaScript } from "../syntax/javascript.js";
import { MUTABLE_COLLECTION, MUTATOR, READING_TYPE } from "../syntax/names/language.js";
import { findAll, spellings } from "../syntax/search.js";
import { writesOf } from "../syntax/writes.js";
import { dataTypeOf, isA, membersOf } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { referencesTo } from "../types/symbols.js";
import { alternativesOf, builtInName, hasFlag, isUnknown, propertyType, typeArgumentsOf } from "../types/types.js";
import { type Edit, insert, type Remedy } from "./edits.js";

const MAX_STEPS = 4;
const PRIMITIVES = ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.Boolean | ts.TypeFlags.BigInt;

const isMutable = (model: Model, type: ts.Type): boolean => MUTABLE_COLLECTION.test(builtInName(model, type) ?? "");

/** Whether a place with this type takes the readonly form of a collection that it takes now. */
function takesReadonly(model: Model, type: ts.Type | undefined): boolean {
  const isReader = (member: ts.Type): boolean =>
    isUnknown(member) || READING_TYPE.test(builtInName(model, member) ?? "");
  return !!type && alternativesOf(model, type).some(isReader);
}

class Uses {
  constructor(
    private readonly model: Model,
    private readonly declaration: ts.Declaration,
    /** A getter of the same name, whose type is inferred from the field's. */
    private readonly getter: ts.GetAccessorDeclaration | undefined,
  ) {}

  isField = (type: ts.Type, name: string): boolean =>
    alternativesOf(this.model, type).some((owner) =>
      owner.getProperty(name)?.declarations?.some((node) => node === this.declaration || node === this.getter),
    );

  /** Whether the collection is only read here, or goes where a readonly one is taken. */
  onlyReads(use: ts.Expression, steps = 0): boolean {
    const { model } = this;
    const node = wrapped(use);
    const { parent } = node;
    const access = accessOn(node);
    if (access)
      return (
        !MUTATOR.test(accessedName(access) ?? "") &&
        !writesOf(node.getSourceFile()).some(({ target }) => target === access)
      );
    if (node !== use && !ts.isParenthesizedExpression(node) && !ts.isNonNullExpression(node)) return false;
    if (isTested(node) || ts.isSpreadElement(parent) || ts.isForOfStatement(parent) || ts.isTemplateSpan(parent))
      return true;
    if (isAssignment(parent) && (parent.left === node || this.#isTheField(parent.left))) return true;
    if (this.getter && functionReturning(node) === this.getter) return true;
    if (isFallback(parent) || ts.isConditionalExpression(parent)) return this.onlyReads(parent, steps);
    if (ts.isVariableDeclaration(parent) && !parent.type) return this.bindingOnlyReads(parent.name, steps);
    return this.#goesToTheField(node) || takesReadonly(model, model.checker.getContextualType(node));
  }

  bindingOnlyReads(name: ts.BindingName, steps: number): boolean {
    if (!ts.isIdentifier(name)) return true;
    const holder = name.parent;
    if (ts.isVariableDeclaration(holder) && iteratedBy(holder)) return true;
    return steps < MAX_STEPS && referencesTo(this.model, name).every((use) => this.onlyReads(use, steps + 1));
  }

  #isTheField(node: ts.Expression): boolean {
    return (
      isAccess(node) && this.isField(this.model.checker.getTypeAtLocation(node.expression), accessedName(node) ?? "")
    );
  }

  /** As an argument for the same parameter property, or as the same property of a `Props` literal. */
  #goesToTheField(node: ts.Expression): boolean {
    const { checker } = this.model;
    const { parent } = node;
    if (ts.isCallOrNewExpression(parent)) {
      return (
        checker.getResolvedSignature(parent)?.parameters[parent.arguments?.indexOf(node) ?? -1]?.valueDeclaration ===
        this.declaration
      );
    }
    if (
      !ts.isObjectLiteralElementLike(parent) ||
      !ts.isObjectLiteralExpression(parent.parent) ||
      propertyValue(parent) !== node
    )
      return false;
    const wanted = checker.getContextualType(parent.parent);
    return !!wanted && this.isField(wanted, nameOf(parent.name) ?? "");
  }
}

/** Whether every use in the file would still compile if the field's collection were readonly. */
function isOnlyRead({ record, declaration, property }: DeclaredField): boolean {
  const { model } = record;
  const { checker } = model;
  const { name } = property.symbol;
  const file = declaration.getSourceFile();
  const getters = membersOf(record).filter(ts.isGetAccessor);
  const uses = new Uses(
    model,
    declaration,
    getters.find((getter) => !getter.type && nameOf(getter.name) === name),
  );

  const isHarmless = (mention: ts.Node): boolean => {
    const { parent } = mention;
    if (parent === declaration) return !ts.isParameter(parent) || uses.bindingOnlyReads(parent.name, 0);
    if (isAccess(parent) && parent.expression !== mention)
      return !uses.isField(checker.getTypeAtLocation(parent.expression), name) || uses.onlyReads(parent);
    if (ts.isBindingElement(parent))
      return !uses.isField(checker.getTypeAtLocation(parent.parent), name) || uses.bindingOnlyReads(parent.name, 0);
    // `X["tags"]` and `Pick<X, "tags">` pass the type on; so does a subclass that declares it again.
    return !ts.isLiteralTypeNode(parent) && !(ts.isStringLiteral(mention) && ts.isCallExpression(parent));
  };
  // The instance, or a spread of it, may go where the mutable type is wanted under the same name.
  const wantsMutable = (type: ts.Type | undefined): boolean => {
    const wanted = type && !uses.isField(type, name) ? propertyType(model, type, name) : undefined;
    return !!wanted && alternativesOf(model, wanted).some((member) => isMutable(model, member));
  };
  const isPassedOn = (node: ts.Node): node is ts.Expression => {
    const { parent } = node;
    const isValue = ts.isIdentifier(node) || isThis(node) || ts.isCallOrNewExpression(node) || isAccess(node);
    if (
      !isValue ||
      !(
        ts.isSpreadAssignment(parent) ||
        ts.isReturnStatement(parent) ||
        ts.isArrowFunction(parent) ||
        ts.isCallOrNewExpression(parent) ||
        (ts.isVariableDeclaration(parent) && parent.type && parent.initializer === node)
      )
    )
      return false;
    const owner = dataTypeOf(model, checker.getTypeAtLocation(node));
    if (!(owner ? isA(owner, record) : uses.isField(checker.getTypeAtLocation(node), name))) return false;
    return wantsMutable(checker.getContextualType(ts.isSpreadAssignment(parent) ? parent.parent : node));
  };
  const owner =
    declaration.parent.parent.kind === ts.SyntaxKind.ClassDeclaration && ts.isParameter(declaration)
      ? declaration.parent.parent
      : declaration.parent;
  const heritage = ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner) ? (owner.heritageClauses ?? []) : [];
  const isPromised = heritage.some(({ types }) => types.some((base) => wantsMutable(checker.getTypeAtLocation(base))));
  return !isPromised && spellings(file, name).every(isHarmless) && findAll(file, isPassedOn).length === 0;
}

function readonlyForms(model: Model, node: ts.TypeNode): Edit[] {
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((member) => readonlyForms(model, member));
  if (ts.isParenthesizedTypeNode(node)) return readonlyForms(model, node.type);
  if (ts.isArrayTypeNode(node) || ts.isTupleTypeNode(node)) return [insert(node.getStart(), "readonly ")];
  const isBuiltIn =
    ts.isTypeReferenceNode(node) &&
    builtInName(model, model.checker.getTypeFromTypeNode(node)) === node.typeName.getText();
  return isBuiltIn && MUTABLE_COLLECTION.test(node.typeName.getText()) ? [insert(node.getStart(), "Readonly")] : [];
}

/** For a field whose type is inferred from `new Map<K, V>()` or from a list of primitives. */
function readonlyAnnotation(model: Model, { name, initializer, questionToken }: ts.PropertyDeclaration): Edit[] {
  const type = initializer && model.checker.getTypeAtLocation(name);
  const kind = type && builtInName(model, type);
  if (!type || kind === undefined || kind === "Date" || questionToken || model.checker.isTupleType(type)) return [];
  const written = ts.isNewExpression(initializer)
    ? initializer.typeArguments?.map((argument) => argument.getText())
    : undefined;
  const inferred = typeArgumentsOf(model, type);
  if (!written && !inferred.every((item) => hasFlag(item, PRIMITIVES))) return [];
  const items = written ?? inferred.map((item) => model.checker.typeToString(item));
  return [
    insert(
      name.end,
      kind === "Array" && !written ? `: readonly ${items.join("")}[]` : `: Readonly${kind}<${items.join(", ")}>`,
    ),
  ];
}

/** `readonly T[]`, `ReadonlyMap` or `ReadonlySet` for a field's own type. */
export function makeCollectionReadonly(field: DeclaredField, kind: string): Remedy | undefined {
  const {
    declaration,
    record: { model },
  } = field;
  if (!ts.isPropertyDeclaration(declaration) && !ts.isPropertySignature(declaration) && !ts.isParameter(declaration))
    return undefined;
  // Its uses are found by its name.
  if (isJavaScript(declaration) || nameOf(declaration.name) === undefined) return undefined;
  const inferred =
    ts.isPropertyDeclaration(declaration) && !declaration.type ? readonlyAnnotation(model, declaration) : [];
  const edits = declaration.type ? readonlyForms(model, declaration.type) : inferred;
  const label = kind === "array" ? "readonly T[]" : kind === "tuple" ? "readonly [...]" : `Readonly${kind}`;
  return edits.length > 0 && isOnlyRead(field) ? { label, edits } : undefined;
}
