import { forEachComment } from "ts-api-utils";
import ts from "typescript";
import { endOfCommaAfter, indentOf, lineAt, styleOf } from "./edits.js";

/** An argument or property of the new code, with the old code that its text keeps. */
export interface Item {
  readonly text: string;
  readonly node?: ts.Node;
}

export interface Comment {
  readonly pos: number;
  readonly end: number;
  readonly text: string;
}

/** The comments in `site` that are in none of the nodes whose text is kept. */
export function looseComments(site: ts.Node, kept: readonly (ts.Node | undefined)[]): Comment[] {
  const comments: Comment[] = [];
  forEachComment(site, (text, { pos, end }) => {
    const isIn = (node: ts.Node | undefined): boolean => !!node && node.getStart() <= pos && end <= node.end;
    if (isIn(site) && !kept.some(isIn)) comments.push({ pos, end, text: text.slice(pos, end) });
  });
  return comments;
}

/** Whether there is a comment in the node, or between it and the code before. */
export function hasComments(node: ts.Node): boolean {
  const { text } = node.getSourceFile();
  const before = ts.getTrailingCommentRanges(text, node.pos) ?? ts.getLeadingCommentRanges(text, node.pos);
  return !!before || looseComments(node, []).length > 0;
}

/** A directive to a tool applies to one line, and may not survive a move. */
export const isDirective = ({ text }: Comment): boolean => /@ts-|eslint-|prettier-ignore/.test(text);

/** A comment on an item's last line is about that item, unless it is a block comment after the comma. */
function trails(item: ts.Node, { pos, text }: Comment): boolean {
  const file = item.getSourceFile();
  const isPastComma = (endOfCommaAfter(item) ?? Infinity) <= pos;
  return lineAt(file, item.end) === lineAt(file, pos) && (!isPastComma || text.startsWith("//"));
}

/**
 * Writes a list in place of `site`, with each comment beside the item that it was beside. It takes several lines
 * where `isTall` asks for that or a line comment needs it.
 */
export function listText(
  site: ts.Node,
  brackets: "()" | "{}",
  items: readonly Item[],
  comments: readonly Comment[],
  isTall: boolean,
): string {
  const file = site.getSourceFile();
  const rows = (items.length > 0 ? items : [{ text: "" }]).map((item: Item) => ({
    ...item,
    before: [] as string[],
    after: [] as string[],
  }));
  const written = rows.filter(({ node }) => node).sort((one, other) => (one.node?.pos ?? 0) - (other.node?.pos ?? 0));
  for (const comment of comments) {
    const { pos, text } = comment;
    const previous = written.findLast(({ node }) => node && node.end <= pos);
    const next = written.find(({ node }) => node && node.end > pos);
    const isTrailing = previous?.node && (!next || trails(previous.node, comment));
    (isTrailing ? previous.after : (next ?? rows[0])?.before)?.push(text);
  }

  const [open = "", close = ""] = brackets;
  if (!isTall && !comments.some(({ text }) => text.startsWith("//"))) {
    const inner = rows.map(({ before, text, after }) => [...before, text, ...after].join(" ").trim()).join(", ");
    return open === "{" && inner !== "" ? `{ ${inner} }` : open + inner + close;
  }
  const { newline, indent } = styleOf(file);
  const margin = newline + indentOf(site);
  const lines = rows.flatMap(({ before, text, after: [first, ...others] }) => [
    ...before,
    ...(text === "" ? [] : [first === undefined ? `${text},` : `${text}, ${first}`]),
    ...others,
  ]);
  return open + lines.map((line) => margin + indent + line).join("") + margin + close;
}
