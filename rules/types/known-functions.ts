import ts from "typescript";
import { groupBy, memo, memoPair } from "../syntax/collections.js";
import { type Invocation, isAccess, lastNameOf, literalText, nameOf, unwrap } from "../syntax/expressions.js";
import { nodesOf } from "../syntax/search.js";
import type { LibraryFacts, Role } from "./library-facts.js";
import { KNOWN_LIBRARIES, type LIBRARY_TABLE } from "./library-table.js";
import type { Model } from "./model.js";
import { declarerName, importOfValue, isDeclaredBy } from "./origins.js";
import { resolveValue } from "./symbols.js";

type Table = typeof LIBRARY_TABLE;
type ListsIn<Entry> = Entry extends { functions: infer Lists } ? Lists[keyof Lists] : never;
export type KnownFunction = Extract<ListsIn<Table[keyof Table]>, readonly string[]>[number];

/** A function of the language or of a library. Several libraries have a `set` and an `update`. */
export interface KnownCallee {
  readonly name: KnownFunction;
  readonly role: Role;
  readonly library: LibraryFacts;
}

const CALLEES = KNOWN_LIBRARIES.flatMap((library) =>
  Object.entries(library.functions ?? {}).flatMap(([role, names]) =>
    names.map((name) => ({ name, role, library }) as KnownCallee),
  ),
);
const BY_NAME = groupBy(CALLEES, ({ name }) => name.replace(/.*\./, ""));

const functionNamed = memoPair((model: Model, symbol: ts.Symbol): KnownCallee | undefined => {
  const declaration = symbol.declarations?.[0];
  if (!declaration) return undefined;
  const owner = declarerName(declaration);
  return BY_NAME.get(symbol.name)?.find(({ name, library }) => {
    const isOwn =
      name === symbol.name
        ? (library.owner?.test(owner) ?? library.isBuiltIn ?? !(symbol.flags & ts.SymbolFlags.ClassMember))
        : name === `${owner.replace(/Constructor$/, "")}.${symbol.name}`;
    return isOwn && isDeclaredBy(model, library, declaration);
  });
});

/** Each new name that the file gives to something, with the old one. A default import has its module's last word. */
const renamingsIn = memo((file: ts.SourceFile): (readonly [string | undefined, string | undefined])[] => {
  const specifiers = file.statements.flatMap((node) => {
    const clause = ts.isImportDeclaration(node)
      ? node.importClause?.namedBindings
      : ts.isExportDeclaration(node)
        ? node.exportClause
        : undefined;
    return clause && "elements" in clause ? [...clause.elements] : [];
  });
  const defaults = file.statements.filter(ts.isImportDeclaration).flatMap(({ importClause, moduleSpecifier }) => {
    if (!importClause?.name) return [];
    // `lodash/cloneDeep`, `lodash.clonedeep`; or `immer`, whose default export was its first function.
    const specifier = literalText(moduleSpecifier) ?? "";
    const word = /(\w+)(?:\.js)?$/.exec(specifier)?.[1];
    const own = CALLEES.filter(({ library }) => library.modules.test(specifier));
    const callee = own.find(({ name }) => name.toLowerCase() === word?.toLowerCase()) ?? own[0];
    return [[importClause.name.text, callee?.name ?? word] as const];
  });
  const aliases = nodesOf(file, ts.SyntaxKind.VariableDeclaration).flatMap(({ name, initializer }) => {
    const value = initializer && unwrap(initializer);
    return value && (isAccess(value) || ts.isIdentifier(value)) ? [[nameOf(name), lastNameOf(value)] as const] : [];
  });
  const renamed = [...specifiers, ...nodesOf(file, ts.SyntaxKind.BindingElement)].filter(
    ({ propertyName }) => propertyName,
  );
  return [
    ...defaults,
    ...aliases,
    ...renamed.map(({ name, propertyName }) => [nameOf(name), nameOf(propertyName)] as const),
  ];
});

/** Every name by which the program may call a known function, so that no other callee need be resolved. */
const callableNamesOf = memo(({ program }: Model): ReadonlySet<string | undefined> => {
  const names = new Set<string | undefined>(BY_NAME.keys());
  const renamings = program.getSourceFiles().flatMap((file) => (file.isDeclarationFile ? [] : renamingsIn(file)));
  for (let size = 0; size < names.size;) {
    size = names.size;
    for (const [name, old] of renamings) if (name !== undefined && names.has(old)) names.add(name);
  }
  return names;
});

/** Which well-known function an expression names, however it was imported or renamed. A shadowed global is none. */
export function knownFunctionAt(model: Model, expression: ts.Expression): KnownCallee | undefined {
  if (!callableNamesOf(model).has(lastNameOf(expression))) return undefined;
  const symbol = resolveValue(model, expression);
  if (symbol?.declarations?.length) return functionNamed(model, symbol);
  const { specifier = "", names = [] } = importOfValue(model, expression) ?? {};
  return BY_NAME.get(names.at(-1) ?? "")?.findLast(({ library }) => library.modules.test(specifier));
}

export const knownCallee = (model: Model, call: Invocation): KnownCallee | undefined =>
  ts.isNewExpression(call) ? undefined : knownFunctionAt(model, call.expression);

export const knownFunction = (model: Model, call: Invocation): KnownFunction | undefined =>
  knownCallee(model, call)?.name;

/** The place among a function's arguments of the object that it works on. */
export const subjectIndexOf = ({ name, library }: KnownCallee): number => (library.callbackFirst?.test(name) ? 1 : 0);
