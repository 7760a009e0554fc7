import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { memo } from "../syntax/collections.js";
import {
  capitalise,
  enclosingFunction,
  functionOf,
  hasBody,
  isAmbient,
  isHidden,
  isReadonly,
  isStatic,
  returnsOf,
} from "../syntax/declarations.js";
import { accessedName, chainOf, isThis, nameOf, unwrap } from "../syntax/expressions.js";
import { initialValueOf, isOnThis, namedPartOf } from "../syntax/javascript.js";
import { FIELD_BAG } from "../syntax/names/classes.js";
import { type DataType, membersOf } from "../types/data-type.js";
import { isLibraryMember } from "../types/libraries.js";
import { hasTag } from "../types/tags.js";
import { isCallable, isObject, isPlainObject } from "../types/types.js";

/** A property that holds data: of the instance, or of the `props` object in which the instance keeps its fields. */
export interface Property {
  readonly symbol: ts.Symbol;
  /** In JavaScript, this may be the `this.name` of an assignment. */
  readonly declaration: ts.Declaration | undefined;
  /** The type that has the property. */
  readonly owner: ts.Type;
  /** Where it is kept, from the instance: `["text"]`, `["#text"]` or `["props", "text"]`. */
  readonly path: readonly [string] | readonly [string, string];
}

export interface Field extends Property {
  /** What users call it: the getter's name where there is one. */
  readonly name: string;
  /** The keys by which anyone can read it; `undefined` if only the class can. */
  readonly publicPath: readonly string[] | undefined;
  /** It is read through the prototype, so a spread leaves it behind. */
  readonly isBehindGetter: boolean;
}

export interface Storage {
  readonly fields: readonly Field[];
  /** The object that holds the fields, where there is one. */
  readonly bag: Property | undefined;
  /** What is kept under a symbol. It can be changed as a field can, but has no name for a factory or JSON to go by. */
  readonly symbolKeyed: readonly Property[];
}

export const isSymbolKeyed = ({ symbol }: Property): boolean => symbol.name.startsWith("__@");

/** JavaScript declares a property with each assignment to it. A class field stands for them all, or else the constructor's. */
function mainDeclarationOf({ declarations = [] }: ts.Symbol): ts.Declaration | undefined {
  const isInConstructor = (node: ts.Node): boolean => enclosingFunction(node)?.kind === ts.SyntaxKind.Constructor;
  const main =
    declarations.find((node) => !ts.isExpression(node)) ?? declarations.find(isInConstructor) ?? declarations[0];
  return main && namedPartOf(main);
}

/** An assignment may also fill the prototype, make or bind a method, or run an inherited setter. */
function assignsData(dataType: DataType, declaration: ts.Declaration, name: string): boolean {
  const value = initialValueOf(declaration);
  const isCode = (member: ts.ClassElement): boolean =>
    hasBody(member) && !isStatic(member) && nameOf(member.name) === name;
  return isOnThis(declaration) && !(value && hasBody(unwrap(value))) && !membersOf(dataType).some(isCode);
}

function isStored(dataType: DataType, symbol: ts.Symbol, owner: ts.Type): boolean {
  const { model, library } = dataType;
  const declaration = mainDeclarationOf(symbol);
  if (symbol.flags & ts.SymbolFlags.Method) return false;
  if (declaration && (ts.isAccessor(declaration) || functionOf(declaration))) return false;
  if (declaration && ts.isExpression(declaration) && !assignsData(dataType, declaration, symbol.name)) return false;
  if (library && (isLibraryMember(symbol) || symbol.name === "_tag")) return false;
  if (declaration && ts.isPropertyDeclaration(declaration) && !declaration.initializer) {
    // A `.d.ts` writes a private method as `private name;`.
    if (!declaration.type && isAmbient(declaration) && !isReadonly(declaration)) return false;
    if (declaration.type?.kind === ts.SyntaxKind.NeverKeyword) return false;
  }
  const isHelper =
    library === "runtime" &&
    owner.getProperties().some(({ name }) => symbol.name === `with${capitalise(name)}`) &&
    isCallable(model.checker.getTypeOfSymbol(symbol));
  return !isHelper;
}

function propertiesOf(dataType: DataType, type: ts.Type, bag?: string): Property[] {
  return unionConstituents(type).flatMap((owner) =>
    (isObject(owner) ? owner.getProperties() : [])
      .filter((symbol) => isStored(dataType, symbol, owner))
      .map((symbol): Property => {
        const path = bag === undefined ? ([symbol.name] as const) : ([bag, symbol.name] as const);
        return { symbol, owner, path, declaration: mainDeclarationOf(symbol) };
      }),
  );
}

/** The public getters that only hand out something stored, by the stored path. */
function gettersOf(dataType: DataType): Map<string, string> {
  const getters = new Map<string, string>();
  for (const member of membersOf(dataType).filter(ts.isGetAccessor).reverse()) {
    const name = nameOf(member.name);
    if (name === undefined || isStatic(member) || isHidden(member)) continue;
    const body = functionOf(member);
    if (!body) {
      for (const path of [`_${name}`, `props.${name}`, `_props.${name}`]) getters.set(path, name);
      continue;
    }
    const [result, ...others] = returnsOf(body);
    const chain = result && others.length === 0 ? chainOf(result) : undefined;
    if (chain && isThis(chain.root)) getters.set(chain.accesses.map(accessedName).join("."), name);
  }
  return getters;
}

const isVisible = ({ declaration }: Property): boolean => !declaration || !isHidden(declaration);

function bagAmong(dataType: DataType, stored: readonly Property[], getters: Map<string, string>): Property | undefined {
  const { model } = dataType;
  if (dataType.classes.length === 0 || dataType.library) return undefined;
  return stored.find((property) => {
    const [name] = property.path;
    const backsGetters = [...getters.keys()].some((path) => path.startsWith(`${name}.`));
    const looksTheJob = FIELD_BAG.test(name) || (backsGetters && (stored.length === 1 || !isVisible(property)));
    return looksTheJob && isPlainObject(model, model.checker.getTypeOfSymbol(property.symbol));
  });
}

/** A `.d.ts` hides `#private` storage altogether, and then the getters are all that shows of the fields. */
function ambientGetters(dataType: DataType): Field[] {
  return dataType.type.getProperties().flatMap((symbol) => {
    const { name, valueDeclaration: declaration } = symbol;
    if (!declaration || !ts.isGetAccessor(declaration) || !isAmbient(declaration) || isHidden(declaration)) return [];
    return { symbol, declaration, name, owner: dataType.type, path: [name], publicPath: [name], isBehindGetter: true };
  });
}

export const storageOf = memo((dataType: DataType): Storage => {
  const own = propertiesOf(dataType, dataType.type).filter(
    ({ declaration }) => !declaration || !hasTag(dataType.model, declaration, "mutable"),
  );
  const stored = own.filter((property) => !isSymbolKeyed(property));
  const getters = gettersOf(dataType);
  const bag = bagAmong(dataType, stored, getters);
  const inBag = bag ? propertiesOf(dataType, dataType.model.checker.getTypeOfSymbol(bag.symbol), bag.path[0]) : [];
  const named = [...stored, ...inBag].filter((property) => property !== bag && !isSymbolKeyed(property));
  const symbolKeyed = [...own, ...inBag].filter(isSymbolKeyed);
  const fields = named.map((property): Field => {
    const isOpen = isVisible(property.path.length === 2 && bag ? bag : property);
    const isDirect = isOpen && property.path.length === 1;
    const getter = isDirect ? undefined : getters.get(property.path.join("."));
    const isInherited =
      !property.declaration || !(ts.isClassLike(property.declaration.parent) || isOnThis(property.declaration));
    return {
      ...property,
      name: getter ?? property.symbol.name,
      publicPath: getter === undefined ? (isOpen ? property.path : undefined) : [getter],
      isBehindGetter: getter !== undefined || (dataType.library === "immutable" && isInherited),
    };
  });
  return { fields: fields.length > 0 || dataType.library ? fields : ambientGetters(dataType), bag, symbolKeyed };
});

export const fieldsOf = (dataType: DataType): readonly Field[] => storageOf(dataType).fields;

/** The field that a key of the instance reads, by its public name or by the name it is stored under. */
export function fieldNamed(dataType: DataType, key: string | undefined): Field | undefined {
  const fields = fieldsOf(dataType);
  return fields.find(({ name }) => name === key) ?? fields.find(({ path }) => path.at(-1) === key);
}

export const isBagName = (dataType: DataType, key: string | undefined): boolean =>
  key !== undefined && storageOf(dataType).bag?.path[0] === key;

export function typeOfField({ model }: DataType, { symbol }: Property): ts.Type {
  return model.checker.getTypeOfSymbol(symbol);
}

/** `#text` and `_text` are given to a constructor as `text`. */
export const plainName = (name: string): string => name.replace(/^[_#]+/, "");

/** Whether an instance has anything on its prototype that a plain object would lack. */
export const hasMethods = memo(
  (dataType: DataType): boolean =>
    dataType.library !== undefined ||
    dataType.type.getProperties().some(({ flags, valueDeclaration }) => {
      const isAutoAccessor = !!valueDeclaration && ts.isPropertyDeclaration(valueDeclaration);
      return (flags & (ts.SymbolFlags.Method | ts.SymbolFlags.Accessor)) !== 0 && !isAutoAccessor;
    }),
);

export const witherName = ({ name }: Field): string => `with${capitalise(plainName(name))}`;
