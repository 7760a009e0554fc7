// A library's copy has no body to rehearse. It is trusted as far as the class adds nothing to it.

import { unionConstituents } from "ts-api-utils";
import ts from "typescript";
import { type Field, fieldNamed, typeOfField } from "../../classes/fields.js";
import { boundKey, functionOf, isStatic, iteratedBy } from "../../syntax/declarations.js";
import { accessedName, isAccess, isThis, nameOf } from "../../syntax/expressions.js";
import { walk } from "../../syntax/search.js";
import { actualType } from "../../types/actual-type.js";
import { type DataType, dataTypesOf, isA, membersOf } from "../../types/data-type.js";
import { declarationOf, reassignmentsOf } from "../../types/symbols.js";
import { hasFlag, isUnknown } from "../../types/types.js";
import type { CopyPlan, Entry } from "../copies/copy-plan.js";
import type { RemedyCall } from "../copies/remedy-call.js";
import { hasEffects } from "../evaluation.js";
import { hasOnlyTidyingSteps } from "./field-steps.js";
import { subclassesOf } from "./subclasses.js";
import { mayRunSite } from "./timing.js";

/** Whether making an instance runs code of the class's own, which may compute a field anew or have an effect. */
function addsToLibrary(record: DataType): boolean {
  const isOwnCode = (member: ts.ClassElement): boolean => {
    if (!ts.isPropertyDeclaration(member)) return ts.isConstructorDeclaration(member);
    const { initializer } = member;
    if (!initializer || isStatic(member) || functionOf(member)) return false;
    // These are its fields, whose defaults a copy evaluates and then replaces.
    return record.library !== "dataclass" || hasEffects(record.model, initializer);
  };
  return membersOf(record).some(isOwnCode);
}

/** Whether the value reads the field that it is for, or a whole record, directly or through local variables. */
function isMadeFromStored(record: DataType, { node: value, name }: Entry): boolean {
  const { model } = record;
  const isHolder = (node: ts.Node): boolean =>
    dataTypesOf(model, model.checker.getTypeAtLocation(node)).some((one) => isA(one, record));
  const isOtherField = (key: string | undefined): boolean => key !== name && !!fieldNamed(record, key);
  const roots = new Set<ts.Node>([value]);
  let isFound = false;
  for (const root of roots) {
    walk(root, (node) => {
      if (isAccess(node) && isOtherField(accessedName(node)) && isHolder(node.expression)) return false;
      if (ts.isIdentifier(node) || isThis(node) || isAccess(node) || ts.isCallExpression(node))
        isFound ||= isHolder(node);
      const declaration = declarationOf(model, node);
      if (declaration && ts.isBindingElement(declaration) && isHolder(declaration.parent))
        isFound ||= !isOtherField(boundKey(declaration));
      else if (declaration) {
        const variable = ts.isBindingElement(declaration)
          ? ts.walkUpBindingElementsAndPatterns(declaration)
          : declaration;
        const initial = ts.isVariableDeclaration(variable)
          ? (variable.initializer ?? iteratedBy(variable))
          : functionOf(variable)?.body;
        for (const origin of [initial ?? [], reassignmentsOf(model, declaration, node.getText())].flat())
          roots.add(origin);
      }
      return !ts.isTypeNode(node);
    });
  }
  return isFound;
}

/** Given `undefined`, a field with a default gets that, which may be a new id. */
function wouldBeDefaulted(record: DataType, field: Field, { node }: Entry): boolean {
  const mayBeUndefined = (type: ts.Type): boolean =>
    unionConstituents(type).some((member) => isUnknown(member) || hasFlag(member, ts.TypeFlags.VoidLike));
  return mayBeUndefined(actualType(record.model, node)) && !mayBeUndefined(typeOfField(record, field));
}

/** Whether the library's own copy, factory or constructor gives the record these changes and does nothing else. */
export function isTrustedLibraryCall(record: DataType, { site, changes }: CopyPlan, { target }: RemedyCall): boolean {
  const family = [record, ...subclassesOf(record)];
  const isOverridden = (one: DataType): boolean =>
    membersOf(one).some(({ name }) => target.kind === "method" && [target.name, "copy"].includes(nameOf(name) ?? ""));
  // The runtime's `of` would put the untouched fields through their steps again.
  const isUntrusted = target.kind === "maker" && (!!target.maker.declaration || record.library === "runtime");
  if (target.kind === "rebuild" || isUntrusted) return false;
  if (family.some((one) => addsToLibrary(one) || isOverridden(one))) return false;
  // The checks and steps that the class hands to the library run in each copy.
  if (record.classes.some((own) => own.heritageClauses?.some((clause) => mayRunSite(clause, site)))) return false;
  return changes.every((change) => {
    const field = fieldNamed(record, change.name);
    if (!field || wouldBeDefaulted(record, field, change)) return false;
    return (
      record.library !== "runtime" || (!isMadeFromStored(record, change) && hasOnlyTidyingSteps(record, field, site))
    );
  });
}
