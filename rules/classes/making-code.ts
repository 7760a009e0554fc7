import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { enclosingName } from "../syntax/declarations.js";
import { calleeName, nameOf } from "../syntax/expressions.js";
import { findAll } from "../syntax/search.js";
import { type DataType, membersOf } from "../types/data-type.js";
import { constructorOf } from "./constructor.js";
import { isInStaticMember } from "./factories.js";
import { mainFactoryOf } from "./guards.js";

/** The names that the main factory and the constructor call, also through the class's methods and its file's functions. */
const namesCalledInMaking = memo((dataType: DataType): ReadonlySet<string | undefined> => {
  const names = new Set<string | undefined>();
  const statements: readonly ts.Statement[] = dataType.declaration?.getSourceFile().statements ?? [];
  const functions = [
    ...membersOf(dataType),
    ...statements.filter(ts.isFunctionDeclaration),
    ...statements.filter(ts.isVariableStatement).flatMap(({ declarationList }) => declarationList.declarations),
  ];
  const pending = [mainFactoryOf(dataType)?.declaration, constructorOf(dataType).declaration];
  for (const declaration of pending) {
    for (const name of declaration ? findAll(declaration, ts.isCallExpression).map(calleeName) : []) {
      if (!names.has(name)) pending.push(...functions.filter((fn) => nameOf(fn.name) === name));
      names.add(name);
    }
  }
  return names;
});

/** Whether the code runs as a part of making an instance, so that it cannot call the factory in turn. */
export function isPartOfMaking(dataType: DataType, node: ts.Node): boolean {
  return isInStaticMember(dataType, node) || namesCalledInMaking(dataType).has(enclosingName(node));
}
