// Whether code changes nothing but the objects that it makes. What cannot be seen is taken to change something.

import ts from "typescript";
import { memoPair } from "../../syntax/collections.js";
import {
  annotationOf,
  constructorIn,
  functionOf,
  hasBody,
  isAmbient,
  propertiesIn,
} from "../../syntax/declarations.js";
import { calleeName, isAccess, methodCall, unwrap } from "../../syntax/expressions.js";
import {
  COLLECTING_METHOD,
  COMPUTING_GLOBAL,
  DATA_TYPE,
  MUTATOR,
  SELF_CONTAINED_TYPE,
} from "../../syntax/names/language.js";
import { CHECKER } from "../../syntax/names/makers.js";
import { contains, walk } from "../../syntax/search.js";
import { writesOf } from "../../syntax/writes.js";
import { actualType } from "../../types/actual-type.js";
import { objectWrittenBy } from "../../types/changes.js";
import { classNamedBy } from "../../types/data-type.js";
import { isPersistentClass, persistentCopiedBy } from "../../types/library-values.js";
import type { Model } from "../../types/model.js";
import { declarerName } from "../../types/origins.js";
import { declarationOf, isBuiltIn, resolveValue } from "../../types/symbols.js";
import { isCallable } from "../../types/types.js";
import { freshnessAt, localValueOf } from "./fresh.js";
import { bodiesBehind, symbolAt } from "./targets.js";
import { mayBeTransient } from "./transients.js";

/** Who can see a change to an object: nobody else, whoever sees `this`, or anybody. */
type Reach = "local" | "this" | "shared";

/** What one function or initialiser does itself, and the code that it runs. */
interface Summary {
  changesOthers: boolean;
  changesThis: boolean;
  throws: boolean;
  readonly runs: { readonly code: ts.Node; readonly on: Reach }[];
}

/** Code that runs more functions and initialisers than this is not followed to the end. */
const MAX_STEPS = 100;

/** Whether the callee is declared as `asserts ...` or as `never`. */
function isAssertion(model: Model, call: ts.CallExpression): boolean {
  const declarations = resolveValue(model, call.expression)?.declarations ?? [];
  const refuses = (type: ts.TypeNode | undefined): boolean =>
    !!type && (ts.isTypePredicateNode(type) ? !!type.assertsModifier : type.kind === ts.SyntaxKind.NeverKeyword);
  return declarations.length > 0 && declarations.every((node) => refuses(annotationOf(functionOf(node) ?? node)));
}

class Summariser {
  readonly summary: Summary = { changesOthers: false, changesThis: false, throws: false, runs: [] };
  private readonly model: Model;
  private readonly root: ts.Node;

  constructor(model: Model, root: ts.Node) {
    this.model = model;
    this.root = root;
    const { summary } = this;
    for (const { node, target } of writesOf(root.getSourceFile())) if (contains(root, node)) this.write(target);
    walk(root, (node) => {
      if (summary.changesOthers) return false;
      // What a check does on its way, such as to fill a cache or to log the failure, is not why code is run.
      const isCheck = ts.isThrowStatement(node) || (ts.isCallExpression(node) && isAssertion(model, node));
      if (isCheck) summary.throws = true;
      else if (ts.isCallExpression(node)) this.call(node);
      else if (ts.isNewExpression(node)) this.construct(node);
      else if (ts.isAwaitExpression(node) || ts.isYieldExpression(node) || ts.isTaggedTemplateExpression(node))
        this.change("shared");
      return !isCheck;
    });
  }

  private reachOf(object: ts.Expression): Reach {
    const { model, root } = this;
    const given = unwrap(object);
    const node = unwrap(localValueOf(model, given, root) ?? given);
    const isCollected =
      ts.isCallExpression(node) && COLLECTING_METHOD.test(calleeName(node) ?? "") && this.isOfLanguage(node);
    const isBuilt = ts.isNewExpression(node) && isBuiltIn(model, resolveValue(model, node.expression));
    if (isCollected || isBuilt || ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node))
      return "local";
    const freshness = freshnessAt(model, node);
    return freshness ? (freshness.mayBeThis ? "this" : "local") : "shared";
  }

  private change(reach: Reach): void {
    if (reach === "shared") this.summary.changesOthers = true;
    if (reach === "this") this.summary.changesThis = true;
  }

  private write(target: ts.Expression): void {
    if (this.summary.changesOthers) return;
    if (!isAccess(target)) {
      const variable = declarationOf(this.model, target);
      this.change(variable && contains(this.root, variable) ? "local" : "shared");
      return;
    }
    const on = this.reachOf(target.expression);
    this.change(on);
    const setter = on === "shared" ? undefined : symbolAt(this.model, target)?.declarations?.find(ts.isSetAccessor);
    if (setter?.body) this.summary.runs.push({ code: setter, on });
    else if (setter) this.change("shared");
  }

  private run(callee: ts.Expression): void {
    const node = unwrap(callee);
    const bodies = bodiesBehind(this.model, node);
    if (!bodies) this.change("shared");
    const on = bodies && isAccess(node) ? this.reachOf(node.expression) : "shared";
    // A function that is written here has been read with the rest.
    for (const code of bodies ?? []) if (!contains(this.root, code)) this.summary.runs.push({ code, on });
  }

  private isOfLanguage({ expression }: ts.CallExpression): boolean {
    const symbol = symbolAt(this.model, expression);
    const declaration = symbol?.declarations?.[0];
    if (!symbol || !declaration || !isBuiltIn(this.model, symbol)) return false;
    const owner = declarerName(declaration);
    return owner === "" ? COMPUTING_GLOBAL.test(symbol.name) : SELF_CONTAINED_TYPE.test(owner);
  }

  private call(call: ts.CallExpression): void {
    const { model } = this;
    // The ancestors' constructors are run by the `new`.
    if (call.expression.kind === ts.SyntaxKind.SuperKeyword) return;
    const written = objectWrittenBy(model, call);
    const method = methodCall(call);
    if (written) this.change(this.reachOf(written));
    else if (this.isOfLanguage(call)) {
      if (method && MUTATOR.test(method.name)) this.change(this.reachOf(method.receiver));
      const [callback] = call.arguments;
      const isNamed = !!callback && !hasBody(unwrap(callback)) && isCallable(actualType(model, callback));
      if (isNamed && !isBuiltIn(model, symbolAt(model, callback))) this.run(callback);
    } else if (CHECKER.test(calleeName(call) ?? "") && !bodiesBehind(model, call.expression))
      this.summary.throws = true;
    else if (!persistentCopiedBy(model, call) || mayBeTransient(model, method?.receiver)) this.run(call.expression);
  }

  private construct({ expression }: ts.NewExpression): void {
    const { model } = this;
    const made = classNamedBy(model, expression);
    if (!made) {
      const symbol = resolveValue(model, expression);
      if (!symbol || !isBuiltIn(model, symbol) || !DATA_TYPE.test(symbol.name)) this.change("shared");
    } else if (made.hasOpaqueBase) this.change("shared");
    else {
      for (const node of made.classes) {
        if (isAmbient(node) && !isPersistentClass(model, node)) this.change("shared");
        const initialisers = propertiesIn(node).filter((one) => ts.isPropertyDeclaration(one) && one.initializer);
        for (const code of [constructorIn(node), ...initialisers])
          if (code) this.summary.runs.push({ code, on: "local" });
      }
    }
  }
}

const summaryOf = memoPair((model: Model, root: ts.Node): Summary => new Summariser(model, root).summary);

export interface Purity {
  /** It may refuse its input, so it may be run only as a check. */
  readonly throws: boolean;
}

/** An answer for a function or an expression that changes nothing which was there before, and `undefined` for others. */
export const purityOf = memoPair((model: Model, root: ts.Node): Purity | undefined => {
  // A list that grows as it is read. `isNew` says that `this` is an object which the root has made.
  const steps = [{ code: root, isNew: false }];
  let throws = false;
  for (const { code, isNew } of steps) {
    const summary = summaryOf(model, code);
    if (summary.changesOthers || (summary.changesThis && !isNew)) return undefined;
    throws ||= summary.throws;
    for (const { code: next, on } of summary.runs) {
      const step = { code: next, isNew: on === "local" || (on === "this" && isNew) };
      if (!steps.some((known) => known.code === next && known.isNew === step.isNew)) steps.push(step);
      if (steps.length > MAX_STEPS) return undefined;
    }
  }
  return { throws };
});
