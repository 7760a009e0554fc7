// The remedies for each way in which a record is copied or made past its factory.

import ts from "typescript";
import type { Field } from "../../classes/fields.js";
import type { Clone } from "../../findings/no-factory-bypass/library-clones.js";
import type { LibraryCopy } from "../../findings/no-factory-bypass/library-copies.js";
import type { Forgery } from "../../findings/no-factory-bypass/spread-copies.js";
import { isDataClass } from "../../records/data-classes.js";
import { isCarried, type Making } from "../../records/makings.js";
import { isRecord } from "../../records/records.js";
import { firstOf } from "../../syntax/collections.js";
import { argumentsOf, isOwnConstructor } from "../../syntax/expressions.js";
import type { DataType } from "../../types/data-type.js";
import { knownCallee } from "../../types/known-functions.js";
import type { Model } from "../../types/model.js";
import { unalias } from "../../types/symbols.js";
import { mayBeNullish, propertyType } from "../../types/types.js";
import { expectsError, replace } from "../edits.js";
import { fits } from "../fitting.js";
import { looseComments } from "../lists.js";
import { isSafeRuntimeNew } from "../safety/autofix.js";
import { nameInScope } from "../scope.js";
import { adoptionFor } from "./adoption.js";
import { type CopyPlan, entryOf, planOfForgery, planOfLibraryCopy, planOfMaking } from "./copy-plan.js";
import { type Call, helperCallFor } from "./helper-call.js";
import { makerCallFor, swappedCalleeFor, wrappedSpreadFor } from "./maker-call.js";
import { type CopyRemedy, place } from "./placing.js";

/** The first remedy that can be applied unseen, or else the first of any kind; then adoption, if there is no helper. */
function choose(
  plan: CopyPlan,
  usedAs: ts.Type | undefined,
  others: readonly (() => Call | undefined)[],
): CopyRemedy[] {
  const helper = place(plan, helperCallFor(plan), usedAs);
  if (helper?.isAutomatic) return [helper];
  const found = [helper, ...others.map((make) => place(plan, make(), usedAs))].filter((remedy) => remedy !== undefined);
  // Where the class has a method for the change, to go round it with the factory is for a person to decide.
  const mayPassOver = !helper || ts.isNewExpression(plan.site);
  const best = (mayPassOver ? found.find(({ isAutomatic }) => isAutomatic) : undefined) ?? found[0];
  const adoption = helper ? undefined : place(plan, adoptionFor(plan), usedAs);
  return [...(best ? [best] : []), ...(adoption ? [{ ...adoption, adopts: true }] : [])];
}

/** `Line.parse({ ...line, count })`, where a schema has the brand's name. */
function reparse(model: Model, { spread: { node }, brand, usedAs }: Forgery): CopyRemedy[] {
  const schema = firstOf([brand?.name ?? "", `${brand?.name ?? ""}Schema`], (name) => {
    const found = model.checker.resolveName(name, node, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false);
    const symbol = found && unalias(model, found);
    const parse =
      symbol && symbol.flags & ts.SymbolFlags.Variable
        ? propertyType(model, model.checker.getTypeOfSymbol(symbol), "parse")
        : undefined;
    const [signature] = parse?.getCallSignatures() ?? [];
    const takesAnything =
      !!signature?.parameters[0] &&
      fits(model, model.checker.getTypeAtLocation(node), model.checker.getTypeOfSymbol(signature.parameters[0]));
    return symbol && takesAnything && fits(model, signature.getReturnType(), usedAs)
      ? nameInScope(model, symbol, node)
      : undefined;
  });
  if (schema === undefined || expectsError(node)) return [];
  const target =
    ts.isParenthesizedExpression(node.parent) && looseComments(node.parent, [node]).length === 0 ? node.parent : node;
  return [
    {
      label: `${schema}.parse(...)`,
      edits: [replace(target, `${schema}.parse(${node.getText()})`)],
      isAutomatic: false,
      retransformed: undefined,
    },
  ];
}

export function remediesForForgery(model: Model, forgery: Forgery): CopyRemedy[] {
  if (forgery.brand) return reparse(model, forgery);
  // A class that changes itself may have state that its constructor does not take.
  const plan = forgery.originals.every((original) => isRecord(original) || isDataClass(original))
    ? planOfForgery(model, forgery)
    : undefined;
  return plan ? choose(plan, forgery.usedAs, [() => wrappedSpreadFor(plan) ?? makerCallFor(plan)]) : [];
}

export function remediesForNew(making: Making): CopyRemedy[] {
  const {
    call,
    maker: { owner: record },
    given,
  } = making;
  const { model } = record;
  // It makes an instance of whichever subclass it is called on, as no factory would.
  if (isOwnConstructor(call.expression)) return [];
  const usedAs = model.checker.getTypeAtLocation(call);
  const changes = given
    .filter((argument) => !isCarried(argument))
    .map(({ node, field }) => entryOf(model, node, field.name));
  const plan = planOfMaking(making);
  const swap = (): Call | undefined => swappedCalleeFor(making, changes);
  if (plan) return choose(plan, usedAs, [() => swap() ?? makerCallFor(plan)]);
  const remedy = place({ record, alternatives: [], site: call, source: undefined, changes, kept: [] }, swap(), usedAs);
  return remedy ? [remedy] : [];
}

/** A chain of these may pass through a state that the guard refuses, so none is applied unseen. */
export function remediesForLibraryCopy(call: ts.CallExpression, copy: LibraryCopy): CopyRemedy[] {
  const plan = planOfLibraryCopy(call, copy);
  const remedies = plan
    ? choose(plan, copy.record.model.checker.getTypeAtLocation(call), [() => makerCallFor(plan)])
    : [];
  return remedies.map((remedy) => ({ ...remedy, isAutomatic: false }));
}

/** A copy with no changes, in place of a plain clone of the record itself. */
export function remediesForClone(call: ts.CallExpression, { record, original, via }: Clone): CopyRemedy[] {
  const { model } = record;
  if (
    !original ||
    !knownCallee(model, call)?.role.startsWith("clones") ||
    mayBeNullish(model.checker.getTypeAtLocation(original))
  )
    return [];
  const plan = { record, alternatives: [], site: call, source: original, changes: [], kept: [] };
  const remedy = place(plan, helperCallFor(plan) ?? makerCallFor(plan), model.checker.getTypeAtLocation(call));
  // Without the call, a function that was imported for it would be unused.
  const orphansImport = via !== "structuredClone" && model.program.getCompilerOptions().noUnusedLocals;
  return remedy && !orphansImport ? [{ ...remedy, isAutomatic: false }] : [];
}

/** `X.of(...)` for `new X(...)` on a runtime record. */
export function remediesForRuntimeNew(record: DataType, node: ts.NewExpression): CopyRemedy[] {
  const { model } = record;
  const [argument, ...others] = argumentsOf(node);
  const [signature] =
    propertyType(model, model.checker.getTypeAtLocation(node.expression), "of")?.getCallSignatures() ?? [];
  const parameter = signature?.parameters[0];
  if (!argument || others.length > 0 || !parameter || looseComments(node, [argument]).length > 0) return [];
  if (!fits(model, model.checker.getTypeAtLocation(argument), model.checker.getTypeOfSymbol(parameter))) return [];
  const edits = [replace(node, `${node.expression.getText()}.of(${argument.getText()})`)];
  return expectsError(node)
    ? []
    : [
        {
          label: `${record.name}.of(...)`,
          edits,
          isAutomatic: isSafeRuntimeNew(record, node),
          retransformed: undefined,
        },
      ];
}

/** A hand-written copy as a helper's call, if that gives just what it gave and the fields that it `dropped`. */
export function helperRemedyFor(making: Making, dropped: readonly Field[] = []): CopyRemedy | undefined {
  const plan = planOfMaking(making, dropped);
  if (!plan || plan.changes.length === 0 || isOwnConstructor(making.call.expression)) return undefined;
  const usedAs = plan.record.model.checker.getTypeAtLocation(making.call);
  const helper = helperCallFor(plan);
  const call = helper ?? adoptionFor(plan);
  const remedy =
    call && !call.retransformed && fits(plan.record.model, call.result, usedAs) ? place(plan, call, usedAs) : undefined;
  return remedy && { ...remedy, adopts: !helper };
}
