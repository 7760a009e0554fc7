import ts from "typescript";
import { packageName } from "../program/packages.js";
import { memo, memoPair } from "../syntax/collections.js";
import { calleeName, type Invocation, isAccess, lastNameOf, nameOf, unwrap } from "../syntax/expressions.js";
import { nodesOf } from "../syntax/search.js";
import type { Model } from "./model.js";
import { isBuiltIn, isFromRuntime, resolveValue } from "./symbols.js";

/** The functions that the rules know, each with where it must come from. */
const FUNCTIONS = {
  "Object.assign": "language",
  "Object.create": "language",
  "Object.defineProperties": "language",
  "Object.defineProperty": "language",
  "Object.freeze": "language",
  "Object.getPrototypeOf": "language",
  "Object.setPrototypeOf": "language",
  "Reflect.defineProperty": "language",
  "Reflect.deleteProperty": "language",
  "Reflect.getPrototypeOf": "language",
  "Reflect.set": "language",
  "Reflect.setPrototypeOf": "language",
  "JSON.parse": "language",
  structuredClone: "platform",
  clone: "lodash",
  cloneDeep: "lodash",
  produce: "immer",
  copy: "runtime",
  update: "runtime",
} as const;
export type KnownFunction = keyof typeof FUNCTIONS;

const isKnown = (name: string): name is KnownFunction => Object.hasOwn(FUNCTIONS, name);
const OWN_NAMES = new Set(Object.keys(FUNCTIONS).map((name) => name.replace(/.*\./, "")));

const functionNamed = memoPair((model: Model, symbol: ts.Symbol): KnownFunction | undefined => {
  const declaration = symbol.declarations?.[0];
  if (!declaration?.getSourceFile().isDeclarationFile) return undefined;
  const owner =
    ts.findAncestor(declaration, (node) => ts.isInterfaceDeclaration(node) || ts.isModuleDeclaration(node))?.name
      .text ?? "";
  const qualified = `${owner.replace(/Constructor$/, "")}.${symbol.name}`;
  const name = isKnown(qualified) ? qualified : symbol.name;
  if (!isKnown(name)) return undefined;
  const home = packageName(declaration) ?? "";
  const isIt = {
    language: isBuiltIn(model, symbol),
    platform: isBuiltIn(model, symbol) || /^(?:@types\/node|bun-types|@cloudflare\/workers-types)$/.test(home),
    lodash: /^(?:@types\/)?lodash(?:$|[-.])/.test(home) && !/Wrapper|Chain/.test(owner),
    immer: home === "immer",
    runtime: isFromRuntime(symbol) && !(symbol.flags & ts.SymbolFlags.ClassMember),
  };
  return isIt[FUNCTIONS[name]] ? name : undefined;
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
    const word = /(\w+)(?:\.js)?.$/.exec(moduleSpecifier.getText())?.[1];
    return [[importClause.name.text, { clonedeep: "cloneDeep", immer: "produce" }[word ?? ""] ?? word] as const];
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
  const names = new Set<string | undefined>(OWN_NAMES);
  const renamings = program.getSourceFiles().flatMap((file) => (file.isDeclarationFile ? [] : renamingsIn(file)));
  for (let size = 0; size < names.size;) {
    size = names.size;
    for (const [name, old] of renamings) if (name !== undefined && names.has(old)) names.add(name);
  }
  return names;
});

/** Which well-known function a call goes to, however it was imported or renamed. A shadowed global is none. */
export function knownFunction(model: Model, call: Invocation): KnownFunction | undefined {
  if (ts.isNewExpression(call) || !callableNamesOf(model).has(calleeName(call))) return undefined;
  const symbol = resolveValue(model, call.expression);
  return symbol && functionNamed(model, symbol);
}
