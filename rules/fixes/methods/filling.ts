// Edits that give more fields to the instance which a method makes or fills.

import ts from "typescript";
import { constructorOf } from "../../classes/constructor.js";
import type { Field } from "../../classes/fields.js";
import type { Slot } from "../../classes/maker.js";
import { constructorInputsOf } from "../../classes/methods/entrances.js";
import type { Method } from "../../classes/methods/roles.js";
import type { Thing } from "../../classes/methods/running/terms.js";
import type { Run } from "../../classes/methods/subjects.js";
import { returnsOf } from "../../syntax/declarations.js";
import { isOwnConstructor, nameOf, unwrap } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import { inferredAt } from "../../types/actual-type.js";
import { classNamedBy, dataTypeOf } from "../../types/data-type.js";
import { declarationOf } from "../../types/symbols.js";
import { passArguments } from "../completion.js";
import type { Edit } from "../edits.js";
import { fieldWrite, statementsAfter, subjectText, type Typed } from "./field-text.js";

/** The last statement of the method's own block that sets the instance up, and what it calls the instance. */
function placeToAssign(method: Method, run: Run, target: Thing): { last: ts.Statement; name: string } | undefined {
  const { body } = method.fn;
  const statements: readonly ts.Statement[] = ts.isBlock(body) ? body.statements : [];
  const subject = run.subjects.find(({ thing }) => thing === target);
  const returned = returnsOf(method.fn).at(-1);
  const variable = !subject && returned && declarationOf(method.owner.model, unwrap(returned));
  const isTyped =
    !!variable &&
    ts.isVariableDeclaration(variable) &&
    dataTypeOf(method.owner.model, inferredAt(method.owner.model, unwrap(returned))) === method.owner;
  const name = subject ? subjectText(method, subject) : isTyped ? nameOf(variable.name) : undefined;
  const last = statements.findLast((node) => !ts.isReturnStatement(node));
  return last && name !== undefined && statements.filter(ts.isReturnStatement).every(({ pos }) => pos >= last.end)
    ? { last, name }
    : undefined;
}

/** Passes each value to the constructor where that takes it, and assigns it afterwards otherwise. */
export function fillFields(
  method: Method,
  run: Run,
  target: Thing,
  values: ReadonlyMap<Field, Typed | undefined>,
): Edit[] | undefined {
  const { owner, fn } = method;
  const call =
    target.madeBy && ts.isNewExpression(target.madeBy) && contains(fn, target.madeBy) ? target.madeBy : undefined;
  const isDirect = !!call && !isOwnConstructor(call.expression) && classNamedBy(owner.model, call.expression) === owner;
  const place = placeToAssign(method, run, target);
  const passed: (Slot & Typed)[] = [];
  const assigned: string[] = [];
  for (const [field, value] of values) {
    if (!value) return undefined;
    const input = isDirect ? constructorInputsOf(owner).get(field) : undefined;
    const statement = place && fieldWrite(method, place.name, field, value);
    if (input && call && passArguments(call, constructorOf(owner), [{ ...input, ...value }]))
      passed.push({ ...input, ...value });
    else if (statement !== undefined) assigned.push(statement);
    else return undefined;
  }
  const passing = call && passed.length > 0 ? passArguments(call, constructorOf(owner), passed) : [];
  return passing && [...passing, ...(place && assigned.length > 0 ? [statementsAfter(place.last, assigned)] : [])];
}
