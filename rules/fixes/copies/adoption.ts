import ts from "typescript";
import { transformedBy } from "../../classes/constructor.js";
import { hasMethods } from "../../classes/fields.js";
import type { Maker } from "../../classes/maker.js";
import { isPartOfMaking } from "../../classes/making-code.js";
import { rebuildMemberOf } from "../../classes/rebuild-method.js";
import { hasModifier, isAmbient } from "../../syntax/declarations.js";
import { castsAround } from "../../syntax/expressions.js";
import { isJavaScript } from "../../syntax/javascript.js";
import { nodesOf, spellings } from "../../syntax/search.js";
import { type DataType, dataTypeOf, membersOf } from "../../types/data-type.js";
import { isCallable, propertyType } from "../../types/types.js";
import { type Edit, endWithComments, indentOf, insert, isIdentifierName, startsLine, styleOf } from "../edits.js";
import { referToRuntime } from "../runtime-imports.js";
import type { CopyPlan } from "./copy-plan.js";
import { type Call, changesText, fitsFreeCopy, untouchedAmong } from "./helper-call.js";
import { accepts, argumentsText, type Filled } from "./maker-arguments.js";
import { calleeOf, sanctionedMaker } from "./maker-call.js";

/** Whether something else in the file has the class's type without being an instance, and so would lack the method. */
function isImitated(record: DataType, site: ts.Node): boolean {
  const { model } = record;
  const file = site.getSourceFile();
  const isImplemented = spellings(file, record.name).some(
    ({ parent }) =>
      ts.isExpressionWithTypeArguments(parent) &&
      ts.isHeritageClause(parent.parent) &&
      parent.parent.token === ts.SyntaxKind.ImplementsKeyword,
  );
  const standsIn = (literal: ts.Expression): boolean => {
    const wanted =
      literal === site || castsAround(literal).length > 0 ? undefined : model.checker.getContextualType(literal);
    return !!wanted && dataTypeOf(model, wanted) === record;
  };
  return isImplemented || (!hasMethods(record) && nodesOf(file, ts.SyntaxKind.ObjectLiteralExpression).some(standsIn));
}

function isUsableName(name: string, taken: readonly string[]): boolean {
  const scanner = ts.createScanner(ts.ScriptTarget.Latest, false, undefined, name);
  const kind = scanner.scan();
  const isReserved = kind >= ts.SyntaxKind.FirstReservedWord && kind <= ts.SyntaxKind.LastFutureReservedWord;
  return isIdentifierName(name) && !isReserved && ![...taken, "await", "arguments", "eval"].includes(name);
}

/** The parameter of `[rebuild]`, and the maker's arguments as read from it. */
function rebuildArguments(maker: Maker, callee: string): { parameter: string; filled: Filled[] } | undefined {
  const { owner } = maker;
  const fields = [...maker.intakes.keys()];
  const isDestructured = fields.every(({ name }) => isUsableName(name, callee.split(/[ .]/)));
  const filled = [...maker.intakes].flatMap(([{ name, publicPath }, { index, key }]): Filled | [] => {
    const type =
      publicPath?.length === 1 && isIdentifierName(name) ? propertyType(owner.model, owner.type, name) : undefined;
    return type && !isCallable(type)
      ? { index, key, type, text: isDestructured ? name : `fields.${name}`, isUnchanged: true }
      : [];
  });
  const parameter = isDestructured
    ? `{ ${filled
        .toSorted((one, other) => one.index - other.index)
        .map(({ text }) => text)
        .join(", ")} }`
    : "fields";
  return filled.length === fields.length && accepts(maker, filled) ? { parameter, filled } : undefined;
}

function memberAfter(last: ts.ClassElement, head: string, result: string): Edit {
  const file = last.getSourceFile();
  const { newline, indent, semicolon } = styleOf(file);
  const isOwnLine = startsLine(last);
  const margin = newline + indentOf(last) + (isOwnLine ? "" : indent);
  const end = endWithComments(last);
  // Without a semicolon, `[` would index the property above it.
  const guard = ts.isPropertyDeclaration(last) && !last.getText().endsWith(";") ? ";" : "";
  return insert(end, `${newline}${margin}${guard}${head} {${margin}${indent}return ${result}${semicolon}${margin}}`);
}

/** `copy(source, { ... })`, with the `[rebuild]` method that the class then needs, and the import. */
export function adoptionFor(plan: CopyPlan): Call | undefined {
  const { record, site, source } = plan;
  const { model } = record;
  const [own] = record.classes;
  const last = own?.members.at(-1);
  if (!own || !last || !source || own.getSourceFile() !== site.getSourceFile() || plan.alternatives.length > 0)
    return undefined;
  if (
    isJavaScript(site) ||
    record.library ||
    rebuildMemberOf(record) ||
    isAmbient(own) ||
    hasModifier(own, ts.ModifierFlags.Abstract)
  )
    return undefined;
  if (
    isPartOfMaking(record, site) ||
    model.program.getCompilerOptions().isolatedDeclarations ||
    isImitated(record, site)
  )
    return undefined;
  if (membersOf(record).some(ts.isIndexSignatureDeclaration) || !own.name) return undefined;

  const maker = sanctionedMaker(record, own.name);
  const callee = maker && calleeOf(maker, last);
  const passed = callee && rebuildArguments(maker, callee.text);
  const runtime = referToRuntime(model, ["copy", "rebuild", "Fields"], [site, last]);
  const patch = changesText(plan);
  if (!passed || !runtime || patch === undefined || !fitsFreeCopy(plan, source, (field) => maker.intakes.has(field)))
    return undefined;

  const generics = own.typeParameters ? `<${own.typeParameters.map(({ name }) => name.text).join(", ")}>` : "";
  const self = own.name.text + generics;
  const returned = maker.name === undefined ? record.type : maker.signature?.getReturnType();
  const isSelf = !!returned && !returned.isUnion() && dataTypeOf(model, returned) === record;
  const written = isSelf ? self : generics === "" ? maker.signature?.declaration?.type?.getText() : undefined;
  if (!returned || (!isSelf && generics !== "")) return undefined;
  const { copy, rebuild, Fields } = runtime.names;
  const head = `[${rebuild}](${passed.parameter}: ${Fields}<${self}>)${written === undefined ? "" : `: ${written}`}`;
  return {
    text: `${copy}(${source.getText()}, ${patch})`,
    label: "copy(...)",
    result: isSelf && generics !== "" ? model.checker.getTypeAtLocation(source) : returned,
    imports: [...runtime.edits, memberAfter(last, head, callee.text + argumentsText(last, passed.filled, [], false))],
    runs: undefined,
    isFaithful: false,
    retransformed: untouchedAmong(plan, transformedBy(maker)),
  };
}
