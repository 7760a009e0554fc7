import ts from "typescript";
import { groupBy, memo } from "../../syntax/collections.js";
import { functionOf, hasBody, returnsOf } from "../../syntax/declarations.js";
import { branchesOf, calleeName } from "../../syntax/expressions.js";
import { BUILDING_METHOD } from "../../syntax/names/makers.js";
import { contains } from "../../syntax/search.js";
import { typesDeclaredIn } from "../../syntax/type-declarations.js";
import { dataTypeDeclaredBy } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { constantValue, unalias } from "../../types/symbols.js";

/** The classes in the program's source, by each interface that they say they implement. */
const implementersOf = memo((model: Model) => {
  const entries = model.program
    .getSourceFiles()
    .flatMap((file) => (file.isDeclarationFile ? [] : typesDeclaredIn(file).filter(ts.isClassLike)))
    .flatMap((owner) =>
      (owner.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword)?.types ?? []).map(
        (node) => ({ owner, node }),
      ),
    );
  return groupBy(entries, ({ node }) => {
    const symbol = model.checker.getSymbolAtLocation(node.expression);
    return symbol && unalias(model, symbol);
  });
});

/** A getter with no setter, which builds its result anew for each read. */
function buildsResult(model: Model, { flags, declarations }: ts.Symbol): boolean {
  const getter = flags & ts.SymbolFlags.SetAccessor ? undefined : functionOf(declarations?.find(ts.isGetAccessor));
  const isBuilt = (result: ts.Expression): boolean => {
    const node = constantValue(model, result);
    if (!getter || !contains(getter, node)) return false;
    if (ts.isCallExpression(node)) return BUILDING_METHOD.test(calleeName(node) ?? "");
    return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || ts.isNewExpression(node);
  };
  return !!getter && returnsOf(getter).flatMap(branchesOf).every(isBuilt);
}

/** Whether each class that implements an interface's property computes it, so that a change to its value reaches nobody. */
export function isAlwaysComputed(model: Model, property: ts.Symbol): boolean {
  const declaration = property.declarations?.[0];
  if (!declaration) return false;
  if (hasBody(declaration)) return buildsResult(model, property);
  const { parent } = declaration;
  const owner = ts.isTypeLiteralNode(parent) ? parent.parent : parent;
  const isNamed = ts.isInterfaceDeclaration(owner) || ts.isTypeAliasDeclaration(owner);
  const implementers = isNamed ? implementersOf(model).get(model.checker.getSymbolAtLocation(owner.name)) : undefined;
  return !!implementers?.every(({ owner }) => {
    const member = dataTypeDeclaredBy(model, owner).type.getProperty(property.name);
    return !!member && buildsResult(model, member);
  });
}
