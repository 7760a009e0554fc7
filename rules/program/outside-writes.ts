import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { extendsClause, propertiesIn } from "../syntax/declarations.js";
import { type Access, accessedName, isAccess, isThis, lastNameOf, nameOf, unwrap } from "../syntax/expressions.js";
import { findAll } from "../syntax/search.js";
import { writesOf } from "../syntax/writes.js";
import { someOutsideFile, type Workplace } from "./outside-files.js";

/** `this.name` is another class's field where the class has no base, or declares the name itself. */
function mayBeInherited(access: Access, name: string): boolean {
  const owner = ts.findAncestor(access, ts.isClassLike);
  if (!isThis(unwrap(access.expression)) || !owner) return true;
  return !!extendsClause(owner) && !propertiesIn(owner).some((property) => nameOf(property.name) === name);
}

const accessesWrittenIn = memo((tree: ts.SourceFile): readonly Access[] =>
  writesOf(tree)
    .map(({ target }) => target)
    .filter(isAccess),
);

/** A file can write a field without naming it: by a key of its type, or through a type that renames its keys. */
const writesUnnamed = memo((tree: ts.SourceFile): boolean => {
  const accesses = accessesWrittenIn(tree);
  const isKeyOf = (node: ts.Node): node is ts.Node =>
    ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.KeyOfKeyword;
  const isComputed = accesses.some((access) => accessedName(access) === undefined);
  return (isComputed && findAll(tree, isKeyOf).length > 0) || (accesses.length > 0 && renamesKeys(tree));
});

/** Whether the file has a mapped type with an `as` clause. */
export const renamesKeys = memo((file: ts.SourceFile): boolean =>
  findAll(file, ts.isMappedTypeNode).some(({ nameType }) => nameType),
);

/** Whether a file that the program does not hold may write the property. It goes by spelling, and errs towards yes. */
export function mayBeWrittenOutside(
  workplace: Workplace,
  declaration: ts.Declaration,
  owner: string,
  name: string,
): boolean {
  const writesByName = (tree: ts.SourceFile): boolean =>
    accessesWrittenIn(tree).some((access) => accessedName(access) === name && mayBeInherited(access, name));
  const key = ts.getNameOfDeclaration(declaration);
  // A field under a symbol or a constant is written by that one's name.
  const constant = key && ts.isComputedPropertyName(key) ? lastNameOf(key.expression) : undefined;
  const writesByKey = (tree: ts.SourceFile): boolean => accessesWrittenIn(tree).some(ts.isElementAccessExpression);
  const holder = ts.findAncestor(declaration, (at) => ts.isInterfaceDeclaration(at) || ts.isTypeAliasDeclaration(at));
  const types = holder ? [owner, holder.name.text] : [owner];
  return (
    someOutsideFile(workplace, declaration, name, writesByName) ||
    (constant !== undefined && someOutsideFile(workplace, declaration, constant, writesByKey)) ||
    types.some((type) => someOutsideFile(workplace, declaration, type, writesUnnamed))
  );
}
