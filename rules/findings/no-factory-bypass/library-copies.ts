import ts from "typescript";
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
import { type TypeDeclaration, typesDeclaredIn } from "../../syntax/type-declarations.js";
import { actualType } from "../../types/actual-type.js";
import type { DataType } from "../../types/data-type.js";
import { isLibraryMember, librariesOf } from "../../types/libraries.js";
import type { Model } from "../../types/model.js";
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
  readonly guard: Guard;
  readonly changes: readonly LibraryChange[];
  /** The changes are all that the call does. */
  readonly isWhole: boolean;
}

function changesMadeBy(record: DataType, name: string, call: ts.CallExpression): LibraryChange[] {
  const { model } = record;
  const [first, second] = call.arguments;
  if (!first) return [];
  if (/^(?:copy|merge|mergeDeep)$/.test(name)) {
    return call.arguments.flatMap((argument) => {
      const literal = unwrap(argument);
      const parts = ts.isObjectLiteralExpression(literal)
        ? partsOfLiteral(model, literal)
        : [{ kind: "spread", value: argument } as const];
      return parts.flatMap((part): LibraryChange[] => {
        const { value: node } = part;
        if (!node) return [];
        const keys =
          part.kind === "property"
            ? [part.key]
            : model.checker
                .getTypeAtLocation(node)
                .getProperties()
                .map(({ name: key }) => key);
        return keys.flatMap((key) => {
          const field = fieldNamed(record, key);
          const isPlain = part.kind === "property";
          return field ? { field, node, key: isPlain ? undefined : key, isPlain: isPlain && name !== "mergeDeep" } : [];
        });
      });
    });
  }
  const path = constantValue(model, first);
  const head = name.endsWith("In") && ts.isArrayLiteralExpression(path) ? path.elements[0] : path;
  const field = head && fieldNamed(record, literalText(constantValue(model, head)));
  return field ? [{ field, node: call.arguments.at(-1) ?? first, isPlain: name === "set" && !!second }] : [];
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

/** A call of Immutable's or dataclass's own copy method that changes a field which the class guards. */
export function unguardedCopyAt(model: Model, call: ts.CallExpression): LibraryCopy | undefined {
  const method = methodCall(call);
  const { methods, fields } = guardedNamesOf(model);
  if (!method || !methods.has(method.name) || !call.arguments[0]) return undefined;
  const key = literalText(constantValue(model, call.arguments[0]));
  const isByKey = /^(?:set|update|delete|remove)$/.test(method.name);
  if (isByKey && !fields.has(key ?? "")) return undefined;
  const type = actualType(model, method.receiver);
  const record = recordOf(model, type);
  const member = record && record.type.getProperty(method.name);
  if (!member || !isLibraryMember(member) || record.library === "runtime" || isInStaticMember(record, call))
    return undefined;
  const fn = enclosingFunction(call);
  if (fn && ts.isConstructorDeclaration(fn) && fn.parent === record.declaration) return undefined;

  const changes = changesMadeBy(record, method.name, call);
  const guard = ownGuardsOf(record).find((candidate) =>
    changes.some(({ field, node, key, isPlain }) => {
      const isCopied = isPlain && readAt(record, node)?.field === field;
      return field === candidate.field && !isCopied && slipsPast(candidate, node, key, call);
    }),
  );
  const [only] = call.arguments;
  const count = ts.isObjectLiteralExpression(only) ? only.properties.length : 1;
  const isWhole = changes.every(({ isPlain }) => isPlain) && changes.length === count;
  return guard && { record, guard, changes, isWhole };
}
