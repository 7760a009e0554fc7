import { isUniqueESSymbolType } from "ts-api-utils";
import ts from "typescript";
import { mayBeWrittenOutside } from "../program/outside-writes.js";
import { groupBy, memo, memoPair } from "../syntax/collections.js";
import { enclosingFunction, hasModifier, isHidden } from "../syntax/declarations.js";
import {
  type Access,
  accessedName,
  conditionAround,
  hasOperator,
  isAccess,
  isAssignment,
  isFallback,
  isPresenceTest,
  isTested,
  isThis,
  nameOf,
  referenceText,
  unwrap,
} from "../syntax/expressions.js";
import { namedPartOf } from "../syntax/javascript.js";
import { findAll } from "../syntax/search.js";
import { type Write, writesOf } from "../syntax/writes.js";
import { inferredAt } from "../types/actual-type.js";
import type { DataType } from "../types/data-type.js";
import type { Model } from "../types/model.js";
import { alternativesOf } from "../types/types.js";
import type { Property } from "./fields.js";

type AccessWrite = Write & { readonly target: Access };

/** Every write to a property in the program's own source, by key; `undefined` for a computed one. */
const writesByKey = memo(({ program }: Model) =>
  groupBy(
    program
      .getSourceFiles()
      .flatMap((file) => (file.isDeclarationFile ? [] : writesOf(file)))
      .filter((write): write is AccessWrite => isAccess(write.target)),
    ({ target }) => accessedName(target),
  ),
);

/** The names that a computed key can be, where its type lists them. */
const namesAt = memoPair((model: Model, key: ts.Expression): readonly string[] =>
  alternativesOf(model, inferredAt(model, key)).flatMap((type) => {
    if (isUniqueESSymbolType(type)) return ts.unescapeLeadingUnderscores(type.escapedName);
    return type.isStringLiteral() ? type.value : [];
  }),
);

function mayName(model: Model, access: Access, name: string): boolean {
  if (!ts.isElementAccessExpression(access) || accessedName(access) !== undefined) return true;
  return namesAt(model, access.argumentExpression).includes(name);
}

/** The writes that `readonly` would refuse: all but those on `this` in the declaring class's constructor. */
export function laterWritesOf(model: Model, declaration: ts.Declaration): AccessWrite[] {
  const key = ts.getNameOfDeclaration(declaration);
  const name = nameOf(key) ?? (key && ts.isComputedPropertyName(key) ? namesAt(model, key.expression)[0] : undefined);
  if (name === undefined) return [];
  const isIt = (other: ts.Declaration): boolean => namedPartOf(other) === namedPartOf(declaration);
  const owner = ts.findAncestor(declaration, ts.isClassLike);
  const index = writesByKey(model);
  return [...(index.get(name) ?? []), ...(index.get(undefined) ?? [])].filter(({ target, node }) => {
    const fn = enclosingFunction(target);
    const isInitial =
      !!fn && ts.isConstructorDeclaration(fn) && fn.parent === owner && isThis(unwrap(target.expression));
    if ((isInitial && !ts.isDeleteExpression(node)) || !mayName(model, target, name)) return false;
    return alternativesOf(model, model.checker.getTypeAtLocation(target.expression)).some((type) =>
      type.getProperties().some((property) => property.name === name && property.declarations?.some(isIt)),
    );
  });
}

/** A subclass's constructor is still construction, though `readonly` would refuse its writes. */
export function isWrittenAfterConstruction({ model }: DataType, { declaration }: Property): boolean {
  const isInConstructor = ({ target }: AccessWrite): boolean =>
    isThis(unwrap(target.expression)) && !!ts.findAncestor(target, ts.isConstructorDeclaration);
  return !!declaration && !laterWritesOf(model, declaration).every(isInConstructor);
}

/** Whether a file that the program does not hold may write the property. */
export function mayBeWrittenElsewhere({ model, name }: DataType, { declaration, symbol }: Property): boolean {
  if (!declaration || (isHidden(declaration) && !hasModifier(declaration, ts.ModifierFlags.Protected))) return false;
  const owner = ts.findAncestor(declaration, ts.isClassLike)?.name?.text ?? name;
  return mayBeWrittenOutside(model, declaration, owner, symbol.name);
}

/** A hidden field that is only ever filled in after a look at whether it is empty. */
export function isLazyCache(model: Model, declaration: ts.Declaration): boolean {
  const fillsIn = ({ target, node }: AccessWrite): boolean => {
    if (hasOperator(node, ts.SyntaxKind.QuestionQuestionEqualsToken, ts.SyntaxKind.BarBarEqualsToken)) return true;
    const scope = isAssignment(node) ? enclosingFunction(node) : undefined;
    const reads = scope
      ? findAll(scope, isAccess).filter((read) => read.end <= node.pos && referenceText(read) === referenceText(target))
      : [];
    return reads.some(
      (read) => isFallback(read.parent) || (isTested(read) && isPresenceTest(conditionAround(read) ?? read)),
    );
  };
  const writes = isHidden(declaration) ? laterWritesOf(model, declaration) : [];
  return writes.length > 0 && writes.every(fillsIn);
}
