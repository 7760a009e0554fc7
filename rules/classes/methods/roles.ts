// Which of a class's members, and which free functions, do the jobs that Scala would have written the code for.

import ts from "typescript";
import { groupBy, memo, memoPair } from "../../syntax/collections.js";
import { functionOf, type FunctionWithBody, isStatic, parametersOf } from "../../syntax/declarations.js";
import { nameOf } from "../../syntax/expressions.js";
import {
  CLONER,
  DUPLICATE,
  EQUALITY,
  FILLER,
  FREE_CLONER,
  FREE_EQUALITY,
  HASH,
  PATCHER,
  REVIVER,
  WITHER,
  WRITER,
} from "../../syntax/names/methods.js";
import { contains, nodesOf } from "../../syntax/search.js";
import { type DataType, dataTypeDeclaredBy } from "../../types/data-type.js";
import type { Model } from "../../types/model.js";
import { alternativesOf } from "../../types/types.js";

export type Role = "copy" | "equality" | "hash" | "write" | "revive";

export interface Method {
  /** The class or interface that it is about, which may only inherit it. */
  readonly owner: DataType;
  readonly role: Role;
  readonly name: string;
  /** Its name, to report at. */
  readonly key: ts.Node;
  readonly fn: FunctionWithBody;
}

function roleOfMember(member: ts.ClassElement): Role | undefined {
  const name = nameOf(member.name) ?? "";
  if (ts.isSetAccessor(member) || !functionOf(member)) return undefined;
  if (HASH.test(name)) return isStatic(member) ? undefined : "hash";
  if (ts.isGetAccessor(member) || (DUPLICATE.test(name) && functionOf(member)?.parameters.length)) return undefined;
  if (CLONER.test(name) || FILLER.test(name) || PATCHER.test(name) || (WITHER.test(name) && !isStatic(member)))
    return "copy";
  if (EQUALITY.test(name)) return "equality";
  if (WRITER.test(name)) return isStatic(member) ? undefined : "write";
  return REVIVER.test(name) ? "revive" : undefined;
}

const rolesIn = memo((node: ts.ClassLikeDeclaration) =>
  node.members.flatMap((member) => {
    const [role, fn, key] = [roleOfMember(member), functionOf(member), member.name];
    return role && fn && key ? { role, fn, key, name: nameOf(key) ?? "", isStatic: isStatic(member) } : [];
  }),
);

const allMethodsOf = memo((owner: DataType): readonly Method[] => {
  const nearest = groupBy(owner.classes.flatMap(rolesIn), (method) => `${String(method.isStatic)} ${method.name}`);
  return [...nearest.values()].flatMap(([method]) => (method ? { ...method, owner } : []));
});

/** The class's methods of one role, those that it inherits too. */
export const methodsOf = (owner: DataType, role: Role): Method[] =>
  allMethodsOf(owner).filter((method) => method.role === role);

export const isOwnMethod = ({ owner, fn }: Method): boolean => !!owner.declaration && contains(owner.declaration, fn);

/** The class or the project's own interface that a parameter's annotation names. */
function typeTakenBy(model: Model, parameter: ts.ParameterDeclaration | undefined): DataType | undefined {
  const [type, ...others] = parameter?.type
    ? alternativesOf(model, model.checker.getTypeFromTypeNode(parameter.type))
    : [];
  const symbol = others.length === 0 ? (type?.aliasSymbol ?? type?.getSymbol()) : undefined;
  const declaration = symbol?.declarations?.[0];
  if (!type || !declaration || declaration.getSourceFile().isDeclarationFile) return undefined;
  const isShape =
    ts.isInterfaceDeclaration(declaration) ||
    (ts.isTypeAliasDeclaration(declaration) && ts.isTypeLiteralNode(declaration.type));
  return ts.isClassLike(declaration) || isShape ? dataTypeDeclaredBy(model, declaration) : undefined;
}

function freeFunction(model: Model, node: ts.FunctionDeclaration | ts.VariableDeclaration): Method | undefined {
  const [fn, key, name] = [functionOf(node), node.name, nameOf(node.name) ?? ""];
  if (!fn || !key) return undefined;
  const [first, second, ...others] = parametersOf(fn);
  const role =
    FREE_EQUALITY.test(name) && second && others.length === 0
      ? "equality"
      : FREE_CLONER.test(name) && !second
        ? "copy"
        : undefined;
  const owner = role && typeTakenBy(model, first);
  const fits = role === "equality" ? typeTakenBy(model, second) === owner : !!owner?.classes.length;
  return role && owner && fits ? { owner, role, name, key, fn } : undefined;
}

const allMethodsIn = memoPair((model: Model, file: ts.SourceFile): readonly Method[] => [
  ...nodesOf(file, ts.SyntaxKind.ClassDeclaration, ts.SyntaxKind.ClassExpression)
    .filter((node) => rolesIn(node).length > 0)
    .flatMap((node) => allMethodsOf(dataTypeDeclaredBy(model, node)).filter(isOwnMethod)),
  ...nodesOf(file, ts.SyntaxKind.FunctionDeclaration, ts.SyntaxKind.VariableDeclaration).flatMap(
    (node) => freeFunction(model, node) ?? [],
  ),
]);

/** The methods and free functions of one role that the file declares. */
export const methodsIn = (model: Model, file: ts.SourceFile, role: Role): Method[] =>
  allMethodsIn(model, file).filter((method) => method.role === role);
