import { intersectionConstituents, isObjectType } from "ts-api-utils";
import ts from "typescript";
import { firstOf, memo, memoPair } from "../syntax/collections.js";
import { extendsClause, isStatic } from "../syntax/declarations.js";
import { innermostCallee, isOwnConstructor, nameOf, unwrap } from "../syntax/expressions.js";
import type { TypeDeclaration } from "../syntax/type-declarations.js";
import {
  isOtherLibraryBase,
  libraryOfClass,
  libraryOfConstructor,
  libraryOfInstance,
  typeMappedBy,
} from "./libraries.js";
import type { Library } from "./library-facts.js";
import type { Model } from "./model.js";
import { isBuiltIn, MAX_ALIASES, resolveValue, unalias } from "./symbols.js";
import { hasTag } from "./tags.js";
import { alternativesOf, propertyType } from "./types.js";

/** Anything that might be a record: a class, a tagged interface or alias, or what a library's record function makes. */
export interface DataType {
  readonly model: Model;
  readonly name: string;
  readonly declaration: TypeDeclaration | undefined;
  /** The type of an instance. */
  readonly type: ts.Type;
  /** The class and its ancestors, nearest first, down to a library's base. Empty for anything but a class. */
  readonly classes: readonly ts.ClassLikeDeclaration[];
  readonly library: Library | undefined;
  /** Some ancestor is no class that can be read: `Error`, a mixin, an unresolved import. */
  readonly hasOpaqueBase: boolean;
}

export function classDeclarationOf(symbol: ts.Symbol | undefined): ts.ClassLikeDeclaration | undefined {
  const declaration = symbol?.valueDeclaration;
  if (declaration && ts.isClassLike(declaration)) return declaration;
  const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  const inner = value && unwrap(value);
  return inner && ts.isClassExpression(inner) ? inner : undefined;
}

export function className(node: ts.ClassLikeDeclaration): string {
  return nameOf(ts.getNameOfDeclaration(node)) ?? "(anonymous class)";
}

/** The class that `extends` names, as opposed to one that a call returns. */
export function parentOf(model: Model, node: ts.ClassLikeDeclaration): ts.ClassLikeDeclaration | undefined {
  const base = extendsClause(node)?.expression;
  return base && classDeclarationOf(resolveValue(model, base));
}

function lineageOf(
  model: Model,
  start: ts.ClassLikeDeclaration,
): Pick<DataType, "classes" | "library" | "hasOpaqueBase"> {
  const classes: ts.ClassLikeDeclaration[] = [];
  let hasOpaqueBase = false;
  let node: ts.ClassLikeDeclaration | undefined = start;
  while (node && !classes.includes(node)) {
    const own = libraryOfClass(node);
    if (own) return { classes, library: own, hasOpaqueBase };
    classes.push(node);
    const base = extendsClause(node)?.expression;
    const symbol = base && resolveValue(model, base);
    node = classDeclarationOf(symbol);
    if (node || !base) continue;
    if (isBuiltIn(model, symbol) || isOtherLibraryBase(resolveValue(model, innermostCallee(base))))
      return { classes, library: undefined, hasOpaqueBase: true };

    const constructorType = model.checker.getTypeAtLocation(base);
    const library = libraryOfConstructor(constructorType);
    if (library) return { classes, library, hasOpaqueBase };
    // A mixin's result is an intersection that ends in the class it was given.
    hasOpaqueBase = true;
    const instance = constructorType.getConstructSignatures().at(-1)?.getReturnType();
    node = instance && classDeclarationOf(intersectionConstituents(instance).at(-1)?.getSymbol());
  }
  return { classes, library: undefined, hasOpaqueBase };
}

/** By its keyword, since a class need have no name, and the type of a mixin's class is an intersection with no symbol. */
function classSymbolOf({ checker }: Model, node: ts.ClassLikeDeclaration): ts.Symbol | undefined {
  const name = node.name ?? node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword);
  return name && checker.getSymbolAtLocation(name);
}

const instanceTypeOf = memoPair((model: Model, declaration: TypeDeclaration): ts.Type => {
  const symbol = ts.isClassLike(declaration) ? classSymbolOf(model, declaration) : undefined;
  return symbol ? model.checker.getDeclaredTypeOfSymbol(symbol) : model.checker.getTypeAtLocation(declaration);
});

export const dataTypeDeclaredBy = memoPair((model: Model, declaration: TypeDeclaration): DataType => {
  const lineage = ts.isClassLike(declaration)
    ? lineageOf(model, declaration)
    : { classes: [], library: undefined, hasOpaqueBase: false };
  return {
    model,
    declaration,
    name: ts.isClassLike(declaration) ? className(declaration) : declaration.name.text,
    get type() {
      return instanceTypeOf(model, declaration);
    },
    ...lineage,
  };
});

/** The type of the class itself, which has the static members. */
export function staticTypeOf({ model, classes: [own] }: DataType): ts.Type | undefined {
  const symbol = own && classSymbolOf(model, own);
  return symbol && model.checker.getTypeOfSymbol(symbol);
}

/** Whether the interface or alias, or an interface that it extends, is tagged `@record`. */
export function isTaggedType(model: Model, node: ts.Node, depth = 0): boolean {
  if (ts.isTypeAliasDeclaration(node) || ts.isClassLike(node)) return hasTag(model, node, "record");
  if (!ts.isInterfaceDeclaration(node) || depth > MAX_ALIASES) return false;
  if (hasTag(model, node, "record")) return true;
  const bases = node.heritageClauses?.[0]?.types ?? [];
  return bases.some(({ expression }) => {
    const symbol = model.checker.getSymbolAtLocation(expression);
    return (symbol && unalias(model, symbol))?.declarations?.some((base) => isTaggedType(model, base, depth + 1));
  });
}

function taggedDeclarationOf(model: Model, type: ts.Type): TypeDeclaration | undefined {
  const declarations = [...(type.aliasSymbol?.declarations ?? []), ...(type.getSymbol()?.declarations ?? [])];
  return firstOf(declarations, (declaration) => {
    // A member of `type A = { ... } | { ... }` belongs to A.
    let owner: ts.Node = declaration;
    if (ts.isTypeLiteralNode(owner)) {
      do owner = owner.parent;
      while (ts.isUnionTypeNode(owner) || ts.isIntersectionTypeNode(owner) || ts.isParenthesizedTypeNode(owner));
    }
    const isType = ts.isInterfaceDeclaration(owner) || ts.isTypeAliasDeclaration(owner);
    return isType && isTaggedType(model, owner) ? (owner as TypeDeclaration) : undefined;
  });
}

/** What `record(...)` or Immutable's `Record(...)` makes when no class extends it. */
function classlessRecord(model: Model, type: ts.Type): DataType | undefined {
  const library = libraryOfInstance(type);
  if (!library) return undefined;
  const tag = propertyType(model, type, "_tag");
  const name = tag?.isStringLiteral() ? tag.value : model.checker.typeToString(type);
  return { model, name, type, library, declaration: undefined, classes: [], hasOpaqueBase: false };
}

const dataTypeOfMember = memoPair((model: Model, type: ts.Type): DataType | undefined => {
  if (!isObjectType(type) && !type.isIntersection()) return undefined;
  const [wrapped] = type.aliasTypeArguments ?? [];
  if (wrapped && type.aliasSymbol?.name === "Readonly") return dataTypeOf(model, wrapped);
  const proxied = typeMappedBy("instance", type);
  if (proxied) return dataTypeOf(model, proxied);

  const parts = intersectionConstituents(type);
  const isInstance = (part: ts.Type): boolean => isObjectType(part) && part.getConstructSignatures().length === 0;
  const declaration = firstOf(parts, (part) => {
    const node = part.getSymbol()?.valueDeclaration;
    return node && ts.isClassLike(node) && isInstance(part) ? node : undefined;
  });
  const ofClass = declaration && dataTypeDeclaredBy(model, declaration);
  if (ofClass && !type.isIntersection()) return ofClass;
  if (ofClass?.library !== undefined) return ofClass;
  const tagged = firstOf([type, ...parts], (part) => taggedDeclarationOf(model, part));
  return (
    (type.isIntersection() ? classlessRecord(model, type) : undefined) ??
    ofClass ??
    (tagged && dataTypeDeclaredBy(model, tagged)) ??
    firstOf(type.isIntersection() ? parts : [], (part) =>
      part.isTypeParameter() ? dataTypeOf(model, part) : undefined,
    )
  );
});

/** The data types that a value of this type can be. */
export function dataTypesOf(model: Model, type: ts.Type): DataType[] {
  return [...new Set(alternativesOf(model, type).flatMap((member) => dataTypeOfMember(model, member) ?? []))];
}

/** The one data type that a value of this type is, unless it is `null` or `undefined`. */
export function dataTypeOf(model: Model, type: ts.Type): DataType | undefined {
  const [first, ...others] = alternativesOf(model, type).map((member) => dataTypeOfMember(model, member));
  return others.every((other) => other === first) ? first : undefined;
}

/** The class that an expression names: `X`, `models.X`, `this.constructor`, or `this` in a static member. */
export function classNamedBy(model: Model, expression: ts.Expression): DataType | undefined {
  const node = unwrap(expression);
  let declaration = classDeclarationOf(resolveValue(model, node));
  if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) {
    const member = ts.findAncestor(node, ts.isClassElement);
    if (member && isStatic(member) && ts.isClassLike(member.parent)) declaration = member.parent;
  }
  if (isOwnConstructor(node)) declaration = ts.findAncestor(node, ts.isClassLike);
  return declaration && dataTypeDeclaredBy(model, declaration);
}

/** Whether its values are instances, as opposed to the plain objects of a tagged interface or alias. */
export const hasPrototype = ({ classes, library }: DataType): boolean => classes.length > 0 || library !== undefined;

/** Whether one is the other or descends from it. */
export function isA(one: DataType, other: DataType): boolean {
  return one === other || one.classes.some((node) => node === other.declaration);
}

/** The members of the class and its ancestors, the nearest first. */
export const membersOf = memo(({ classes }: DataType): readonly ts.ClassElement[] =>
  classes.flatMap(({ members }) => members),
);
