import ts from "typescript";
import { type Edit, indentOf, insert, startsLine, styleOf } from "./edits.js";

/** Adds tags to the doc comment of a member or statement, or writes one. Only the last such comment counts. */
export function addJsDocTag(node: ts.Node, tags: string): Edit {
  const file = node.getSourceFile();
  const { text } = file;
  const margin = styleOf(file).newline + indentOf(node);
  const comment = ts.getLeadingCommentRanges(text, node.pos)?.findLast(({ pos }) => text.startsWith("/**", pos));
  // A comment on the line of what comes before would belong to that.
  if (!comment) return insert(node.getStart(), `${startsLine(node) ? "" : margin}/** ${tags} */${margin}`);
  const written = text.slice(comment.pos, comment.end - "*/".length).trimEnd();
  return insert(comment.pos + written.length, written.includes("\n") ? `${margin} * ${tags}` : ` ${tags}`);
}
