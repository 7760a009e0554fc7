import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { findAll } from "../syntax/search.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Edits that leave the file compiling. */
export interface Remedy {
  /** The code that they bring in, shortened, for a message. */
  readonly label: string;
  readonly edits: readonly Edit[];
}

export const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

/** Minds what comes before: `return{` needs a space, and a line that starts with `(` joins the one above. */
export function replace(node: ts.Node, text: string): Edit {
  const start = node.getStart();
  const file = node.getSourceFile();
  if (/[\w$]/.test(file.text.charAt(start - 1))) return { start, end: node.end, text: ` ${text}` };
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  const isInList = !!statement && "statements" in statement.parent;
  const joins =
    isInList &&
    statement.getStart() === start &&
    /^[([`]/.test(text) &&
    !/[;{]/.test(file.text.charAt(statement.pos - 1));
  return { start, end: node.end, text: joins && statement.pos > 0 ? `;${text}` : text };
}

export interface Style {
  readonly newline: string;
  readonly quote: string;
  readonly semicolon: string;
  /** One level of indentation. */
  readonly indent: string;
}

const takesSemicolon = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) ||
  ts.isVariableStatement(node) ||
  ts.isReturnStatement(node) ||
  ts.isPropertyDeclaration(node) ||
  (ts.isExpressionStatement(node) && !ts.isDeleteExpression(node.expression));

/** How the file is written, so that what is added to it looks the same. */
export const styleOf = memo((file: ts.SourceFile): Style => {
  const { text } = file;
  const nodes = findAll(file, (node): node is ts.Node => node !== file && node.pos < node.end);
  const literal =
    file.statements.find(ts.isImportDeclaration)?.moduleSpecifier ??
    nodes.find((node) => ts.isStringLiteral(node) && !ts.isJsxAttribute(node.parent));
  const endings = nodes.filter(takesSemicolon).map(({ end }) => text[end - 1]);
  const indented = nodes.find((node) => startsLine(node) && indentOf(node) !== "");
  return {
    newline: text.includes("\r\n") ? "\r\n" : "\n",
    quote: literal ? text.charAt(literal.getStart()) : '"',
    semicolon: endings.filter((ending) => ending === ";").length * 2 >= endings.length ? ";" : "",
    indent: indented ? indentOf(indented) : "  ",
  };
});

export const lineAt = (file: ts.SourceFile, position: number): number =>
  file.getLineAndCharacterOfPosition(position).line;

/** Where the comma ends that follows an item of a list; `undefined` if none does. */
export function endOfCommaAfter(item: ts.Node): number | undefined {
  const { text, languageVersion, languageVariant } = item.getSourceFile();
  const scanner = ts.createScanner(languageVersion, true, languageVariant, text, undefined, item.end);
  return scanner.scan() === ts.SyntaxKind.CommaToken ? scanner.getTokenEnd() : undefined;
}

/** The indentation of the line on which the node starts. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", start - 1) + 1, start))?.[0] ?? "";
}

export const startsLine = (node: ts.Node): boolean =>
  node.getSourceFile().text.slice(node.pos, node.getStart()).includes("\n");

/** Where the node ends, with the comments that follow it on its line. */
export const endWithComments = (node: ts.Node): number =>
  ts.getTrailingCommentRanges(node.getSourceFile().text, node.end)?.at(-1)?.end ?? node.end;

export const isIdentifierName = (name: string): boolean => /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name);

export function quoted(file: ts.SourceFile, text: string): string {
  const { quote } = styleOf(file);
  return `${quote}${JSON.stringify(text)
    .slice(1, -1)
    .replaceAll("'", quote === "'" ? "\\'" : "'")}${quote}`;
}

/** `a: value`, or `a` where that says the same. */
export function propertyText(file: ts.SourceFile, key: string, value: string): string {
  if (!isIdentifierName(key)) return `${quoted(file, key)}: ${value}`;
  return key === value ? key : `${key}: ${value}`;
}

/** The expression in a form that `.` can follow. */
export function receiverText(node: ts.Expression): string {
  const isTight =
    ts.isLeftHandSideExpression(node) &&
    !ts.isObjectLiteralExpression(node) &&
    !(ts.isNewExpression(node) && !node.arguments);
  return isTight ? node.getText() : `(${node.getText()})`;
}

export function accessText(object: ts.Expression, keys: readonly string[]): string {
  const steps = keys.map((key) =>
    isIdentifierName(key.replace(/^#/, "")) ? `.${key}` : `[${quoted(object.getSourceFile(), key)}]`,
  );
  return receiverText(object) + steps.join("");
}

/** Whether a `@ts-expect-error` covers the node's first line. Mending that line would leave it nothing to expect. */
export function expectsError(node: ts.Node): boolean {
  const { text } = node.getSourceFile();
  const lineStart = text.lastIndexOf("\n", node.getStart());
  return lineStart > 0 && text.slice(text.lastIndexOf("\n", lineStart - 1) + 1, lineStart).includes("@ts-expect-error");
}
