import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { enclosingFunction, isStatic } from "../syntax/declarations.js";
import { literalText, methodCall, nameOf, unwrap } from "../syntax/expressions.js";
import { actualType, isPlainlyNoRecord } from "./actual-type.js";
import { recordsIn, sourceRecordsOf } from "./catalogue.js";
import { copyMethodsOf } from "./copy-methods.js";
import { classNamedBy, type DataType } from "./data-type.js";
import { classlessRecordNamedBy, isInStaticMember } from "./factories.js";
import { type Field, fieldNamed } from "./fields.js";
import { evades, factoryGuardsOf, type Guard, ownGuardsOf, treatmentOf } from "./guards.js";
import { isLibraryMember } from "./libraries.js";
import { slotType } from "./maker.js";
import { isPartOfMaking } from "./making-code.js";
import type { Model } from "./model.js";
import { isCarried, type Making, readAt } from "./rebuilds.js";
import { isRecord, recordOf } from "./records.js";
import { partsOfLiteral } from "./spreads.js";
import { constantValue } from "./symbols.js";
import { propertyType } from "./types.js";
import { memberOf } from "./values.js";
import { librariesOf } from "./vocabulary.js";

/** Whether the value, or its `key`, is one that the guard should have seen and did not. */
function slipsPast(guard: Guard, node: ts.Expression, key: string | undefined, site: ts.Node): boolean {
  const { owner } = guard.maker;
  const { value, isChecked } = treatmentOf(owner, node, site);
  return evades(guard, key === undefined ? value : memberOf(value, key), isChecked);
}

/** The guard that a `new` outside the class's static members goes around. */
export function guardSkippedBy({ call, maker, given }: Making): Guard | undefined {
  const record = maker.owner;
  const { model } = record;
  if (!ts.isNewExpression(call) || !isRecord(record) || isInStaticMember(record, call)) return undefined;
  const skipped = factoryGuardsOf(record).find((guard) => {
    const argument = given.find(({ field }) => field === guard.field);
    if (!argument || isCarried(argument)) return false;
    const whole = model.checker.getTypeAtLocation(argument.node);
    const type = argument.key === undefined ? whole : propertyType(model, whole, argument.key);
    const taken = slotType(guard.maker, guard.intake);
    const couldBeGiven =
      !!type &&
      (!taken ||
        !!guard.maker.signature?.typeParameters ||
        model.checker.isTypeAssignableTo(model.checker.getNonNullableType(type), taken));
    return couldBeGiven && slipsPast(guard, argument.node, argument.key, call);
  });
  return skipped && !isPartOfMaking(record, call) ? skipped : undefined;
}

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

/** The names of the guarded fields of library records, and of the copy methods that can get round them. */
const guardedNamesOf = memo((model: Model): { methods: ReadonlySet<string>; fields: ReadonlySet<string> } => {
  // In a `.d.ts` only a hidden constructor shows a guard.
  const declared = librariesOf(model).includes("immutable")
    ? model.program
        .getSourceFiles()
        .filter(
          ({ isDeclarationFile, text }) =>
            isDeclarationFile && /(?:private|protected) constructor/.test(text) && text.includes("immutable"),
        )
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
  if ((isByKey && !fields.has(key ?? "")) || isPlainlyNoRecord(model, method.receiver)) return undefined;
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

/** The runtime record that a `new` tries to make. */
export function runtimeRecordMadeBy(model: Model, node: ts.NewExpression): DataType | undefined {
  if (!librariesOf(model).includes("runtime")) return undefined;
  const made = classNamedBy(model, node.expression) ?? classlessRecordNamedBy(model, node.expression);
  return made?.library === "runtime" ? made : undefined;
}

/** A runtime record's own static `of`. */
export function overriddenFactoryOf({ library, classes: [own] }: DataType): ts.PropertyName | undefined {
  return library === "runtime"
    ? own?.members.find((member) => isStatic(member) && nameOf(member.name) === "of")?.name
    : undefined;
}
