import ts from "typescript";
import { type Field, fieldsOf } from "../../classes/fields.js";
import { isBookkeeping } from "../../classes/methods/bookkeeping.js";
import type { Comparing } from "../../classes/methods/comparisons.js";
import { constructorInputsOf } from "../../classes/methods/entrances.js";
import { functionOf, isReadonly, parametersOf, propertiesIn, takesInstance } from "../../syntax/declarations.js";
import { hasOperator } from "../../syntax/expressions.js";
import { findAll } from "../../syntax/search.js";
import { type Edit, replace } from "../edits.js";
import { referToRuntime } from "../runtime-imports.js";
import { subjectText } from "./field-text.js";

/** Hands the whole comparison to the runtime, in an immutable class whose own properties are its inputs and no more. */
export function adoptRuntimeEquals({ method, run }: Comparing): Edit[] | undefined {
  const { owner, fn, role } = method;
  const [self, other] = run.subjects.map((subject) => subjectText(method, subject));
  const [only, ...more] = ts.isBlock(fn.body) ? fn.body.statements : [];
  const result = only && more.length === 0 && ts.isReturnStatement(only) ? only.expression : undefined;
  const properties = owner.classes.flatMap(propertiesIn);
  const isPlainInput = (field: Field): boolean =>
    !field.symbol.name.startsWith("#") && constructorInputsOf(owner).has(field) && !isBookkeeping(owner, field);
  const isImmutable =
    properties.length === fieldsOf(owner).length && properties.length > 0 && properties.every(isReadonly);
  if (role !== "equality" || !result || self === undefined || other === undefined || !isImmutable) return undefined;
  // A test of the other's class or a tolerance would be lost, and a function differs in every instance.
  const hasMore =
    parametersOf(fn).length > 2 - Number(takesInstance(fn)) ||
    findAll(result, ts.isBinaryExpression).some((node) => hasOperator(node, ts.SyntaxKind.InstanceOfKeyword));
  const hasFunctions = owner.classes.some(({ members }) =>
    members.some((member) => ts.isPropertyDeclaration(member) && functionOf(member)),
  );
  if (hasMore || hasFunctions || owner.hasOpaqueBase || !fieldsOf(owner).every(isPlainInput)) return undefined;
  const runtime = referToRuntime(owner.model, ["equals"], [result]);
  return runtime && [...runtime.edits, replace(result, `${runtime.names.equals}({ ...${self} }, { ...${other} })`)];
}
