import ts from "typescript";
import { constructorOf } from "../../classes/constructor.js";
import { copyMethodsOf } from "../../classes/copy-methods.js";
import { isInStaticMember } from "../../classes/factories.js";
import { type Field, fieldNamed } from "../../classes/fields.js";
import { type Guard, ownGuardsOf, slipsPast } from "../../classes/guards.js";
import { recordsIn, sourceRecordsOf } from "../../records/catalogue.js";
import { readAt } from "../../records/makings.js";
import { recordOf } from "../../records/records.js";
import { memo } from "../../syntax/collections.js";
import { constructorIn, enclosingFunction, extendsClause, isHidden } from "../../syntax/declarations.js";
import { literalText, methodCall, unwrap } from "../../syntax/expressions.js";
import { contains } from "../../syntax/search.js";
import { type TypeDeclaration, typesDeclaredIn } from "../../syntax/type-declarations.js";
import { actualType } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import { knownCallee, subjectIndexOf } from "../../types/known-functions.js";
import { isLibraryMember, librariesOf } from "../../types/libraries.js";
import { CALLBACK_FIRST, KEYED_COPY, MERGING_COPY, SHALLOW_MERGE } from "../../types/library-table.js";
import { persistentValueAt } from "../../types/library-values.js";
import type { Model } from "../../types/model.js";
import { importOfValue } from "../../types/origins.js";
import { partsOfLiteral } from "../../types/spreads.js";
import { constantValue } from "../../types/symbols.js";

/** One field that a library's copy method changes. */
export interface LibraryChange {
  readonly field: Field;
  /** What is given for it: the value, an updater, or an object that has it under `key`. */
  readonly node: ts.Expression;
  readonly key?: string;
  /** `node` is the new value itself. */
  readonly isPlain: boolean;
}

export interface LibraryCopy {
  readonly record: DataType;
  /** The name of the method or function. */
  readonly name: string;
  readonly guard: Guard;
  readonly changes: readonly LibraryChange[];
  /** It is a call of a method, and the changes are all that it does. */
  readonly isWhole: boolean;
  /** It is in a method of a class whose fields depend on each other, which can only change them one step at a time. */
  readonly isOwnStep: boolean;
}

/** A library's copy, as a method or as a function, with the arguments that say what changes. */
interface CopyCall {
  readonly name: string;
  readonly original: ts.Expression;
  readonly given: readonly ts.Expression[];
}

function copyCallOf(model: Model, call: ts.CallExpression): CopyCall | undefined {
  const callee = knownCallee(model, call);
  if (callee?.role === "copies") {
    const [original, ...given] = call.arguments.slice(subjectIndexOf(callee));
    return original && { name: callee.name, original, given };
  }
  const method = methodCall(call);
  const given = call.arguments.slice(CALLBACK_FIRST.test(method?.name ?? "") ? 1 : 0);
  return method && { name: method.name, original: method.receiver, given };
}

/** What a merge takes from one argument: an object, a list of entries, or a library's collection made of either. */
function changesIn(record: DataType, argument: ts.Expression, isPlain: boolean): LibraryChange[] {
  const { model } = record;
  const node = unwrap(argument);
  const change = (key: string | undefined, rest: Omit<LibraryChange, "field">): LibraryChange[] => {
    const field = fieldNamed(record, key);
    return field ? [{ field, ...rest }] : [];
  };
  const value = constantValue(model, node);
  if (ts.isArrayLiteralExpression(value)) {
    return value.elements.map(unwrap).flatMap((entry) => {
      const [key, given] = ts.isArrayLiteralExpression(entry) ? entry.elements : [];
      return key && given ? change(literalText(constantValue(model, key)), { node: given, isPlain: false }) : [];
    });
  }
  const [content] = ts.isCallExpression(value) && importOfValue(model, value.expression) ? value.arguments : [];
  if (content && !recordOf(model, actualType(model, value)) && persistentValueAt(model, value, ({ equals }) => equals))
    return changesIn(record, content, false);
  const parts = ts.isObjectLiteralExpression(node)
    ? partsOfLiteral(model, node)
    : [{ kind: "spread", value: argument } as const];
  return parts.flatMap((part) => {
    const { value: given } = part;
    if (!given) return [];
    if (part.kind === "property") return change(part.key, { node: given, isPlain });
    const properties = model.checker.getTypeAtLocation(given).getProperties();
    return properties.flatMap(({ name: key }) => change(key, { node: given, key, isPlain: false }));
  });
}

function changesMadeBy(record: DataType, { name, given }: CopyCall): LibraryChange[] {
  const { model } = record;
  const [first, second] = given;
  if (!first) return [];
  if (MERGING_COPY.test(name))
    return given.flatMap((argument) => changesIn(record, argument, SHALLOW_MERGE.test(name)));
  const path = constantValue(model, first);
  const head = ts.isArrayLiteralExpression(path) ? path.elements[0] : path;
  const field = head && fieldNamed(record, literalText(constantValue(model, head)));
  return field ? [{ field, node: given.at(-1) ?? first, isPlain: name === "set" && !!second }] : [];
}

function hidesConstructor(node: TypeDeclaration): boolean {
  const constructor = ts.isClassLike(node) && extendsClause(node) ? constructorIn(node) : undefined;
  return !!constructor && isHidden(constructor);
}

/** The names of the guarded fields of library records, and of the copy methods that can get round them. */
const guardedNamesOf = memo((model: Model): { methods: ReadonlySet<string>; fields: ReadonlySet<string> } => {
  // In a `.d.ts` only a hidden constructor shows a guard.
  const declared = librariesOf(model).includes("immutable")
    ? model.program
        .getSourceFiles()
        .filter((file) => file.isDeclarationFile && typesDeclaredIn(file).some(hidesConstructor))
    : [];
  const records = [...sourceRecordsOf(model), ...declared.flatMap((file) => recordsIn(model, file))];
  const guarded = records.filter(
    (record) => (record.library === "immutable" || record.library === "dataclass") && ownGuardsOf(record).length > 0,
  );
  return {
    methods: new Set(guarded.flatMap(copyMethodsOf).flatMap(({ name, declaration }) => (declaration ? [] : name))),
    fields: new Set(guarded.flatMap(ownGuardsOf).map(({ field }) => field.name)),
  };
});

/** Whether the constructor works some guarded field out from more than that field's own input. */
function fitsFieldsTogether(record: DataType): boolean {
  const { stored } = constructorOf(record);
  const keysBehind = ({ field }: Guard): unknown[] =>
    stored.get(field.path[0])?.inputs.flatMap(({ key }) => key ?? []) ?? [];
  return ownGuardsOf(record).some((guard) => new Set(keysBehind(guard)).size > 1);
}

/** A call of Immutable's or dataclass's own copy that changes a field which the class guards. */
export function unguardedCopyAt(model: Model, call: ts.CallExpression): LibraryCopy | undefined {
  const { methods, fields } = guardedNamesOf(model);
  const copy = methods.size > 0 ? copyCallOf(model, call) : undefined;
  const [only] = copy?.given ?? [];
  if (!copy || !only || !methods.has(copy.name)) return undefined;
  if (KEYED_COPY.test(copy.name) && !fields.has(literalText(constantValue(model, only)) ?? "")) return undefined;
  const record = recordOf(model, actualType(model, copy.original));
  const member = record && record.type.getProperty(copy.name);
  if (!member || !isLibraryMember(member) || record.library === "runtime" || isInStaticMember(record, call))
    return undefined;
  const fn = enclosingFunction(call);
  if (fn && ts.isConstructorDeclaration(fn) && fn.parent === record.declaration) return undefined;

  const changes = changesMadeBy(record, copy);
  const guard = ownGuardsOf(record).find((candidate) =>
    changes.some(({ field, node, key, isPlain }) => {
      const isCopied = isPlain && readAt(record, node)?.field === field;
      return field === candidate.field && !isCopied && slipsPast(candidate, node, key, call);
    }),
  );
  const count = ts.isObjectLiteralExpression(only) ? only.properties.length : 1;
  const isMethod = methodCall(call)?.receiver === copy.original;
  const isWhole = isMethod && changes.every(({ isPlain }) => isPlain) && changes.length === count;
  const isOwnStep = record.classes.some((owner) => contains(owner, call)) && fitsFieldsTogether(record);
  return guard && { record, name: copy.name, guard, changes, isWhole, isOwnStep };
}
