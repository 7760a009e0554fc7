import ts from "typescript";
import { firstOf, groupBy, memo } from "../../../syntax/collections.js";
import { functionOf, isStatic } from "../../../syntax/declarations.js";
import { nameOf } from "../../../syntax/expressions.js";
import { type DataType, membersOf } from "../../../types/data-type.js";
import { fieldsOf } from "../../fields.js";

type Kind = "method" | "get" | "set";

const kindOf = (member: ts.ClassElement): Kind | undefined => {
  if (ts.isAccessor(member)) return ts.isGetAccessor(member) ? "get" : "set";
  return ts.isMethodDeclaration(member) || functionOf(member) ? "method" : undefined;
};

const codeByName = memo((node: ts.ClassLikeDeclaration) =>
  groupBy(node.members.filter(kindOf), ({ name }) => nameOf(name)),
);

interface Wanted {
  readonly kind: Kind;
  readonly name: string;
  readonly isStatic?: boolean;
  /** For `super`, the class to look above. */
  readonly above?: ts.Node;
}

/** The method or accessor that a key of the class leads to: its implementation, where there are overloads. */
export function codeAt({ classes }: DataType, wanted: Wanted): ts.ClassElement | undefined {
  const start = classes.findIndex((node) => node === wanted.above) + 1;
  return firstOf(classes.slice(start), (node) =>
    codeByName(node)
      .get(wanted.name)
      ?.findLast((member) => kindOf(member) === wanted.kind && isStatic(member) === !!wanted.isStatic),
  );
}

/** The keys under which anything can be put into an instance. */
export const writableKeysOf = memo((dataType: DataType): readonly string[] => [
  ...new Set([
    ...fieldsOf(dataType).map(({ path }) => path[0]),
    ...membersOf(dataType).flatMap((member) => (ts.isSetAccessor(member) ? (nameOf(member.name) ?? []) : [])),
  ]),
]);
