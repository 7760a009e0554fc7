import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { type FunctionWithBody, hasBody } from "../syntax/declarations.js";
import { contains, findAll } from "../syntax/search.js";
import { type DataType, dataTypeOf } from "../types/data-type.js";
import { checkedIn } from "./checks.js";
import { constructorOf } from "./constructor.js";
import { yields } from "./factories.js";
import { hasMethods } from "./fields.js";
import { Flow } from "./flow.js";
import { ownGuardsOf } from "./guards.js";

/** For a tagged interface or alias: the functions beside it that check their input and return it. */
const checkingFunctionsOf = memo((record: DataType): readonly FunctionWithBody[] => {
  const { declaration, model } = record;
  if (!declaration || ts.isClassLike(declaration)) return [];
  const { checker } = model;
  return findAll(declaration.getSourceFile(), hasBody).filter((fn) => {
    if (!fn.type || !yields(record, checker.getTypeFromTypeNode(fn.type))) return false;
    const takesOne = fn.parameters.some(
      (parameter) => dataTypeOf(model, checker.getTypeAtLocation(parameter)) === record,
    );
    return !takesOne && checkedIn(new Flow(record), fn).length > 0;
  });
});

/** Whether a tagged type has a function that checks it, and the node makes one outside every such function. */
export function skipsCheckingFunction(record: DataType, node: ts.Node): boolean {
  const functions = checkingFunctionsOf(record);
  return functions.length > 0 && !functions.some((fn) => contains(fn, node));
}

/** Whether a plain object with the same fields is less than the record: it lacks methods, or was never checked. */
export const isMoreThanData = memo((record: DataType): boolean => {
  if (record.classes.length === 0) return hasMethods(record) || checkingFunctionsOf(record).length > 0;
  const { intakes } = constructorOf(record);
  return (
    hasMethods(record) || ownGuardsOf(record).length > 0 || [...intakes.values()].some(({ isChecked }) => isChecked)
  );
});
