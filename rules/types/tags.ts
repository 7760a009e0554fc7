import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { GENERATED_HEADER } from "../syntax/names/classes.js";
import { KEEP_OFF_TAG } from "../syntax/names/methods.js";
import type { Model } from "./model.js";
import type { Tag } from "./settings.js";

/** Read from the comments themselves, since a parser may be set to skip JSDoc. */
export const tagsOn = memo((node: ts.Node): readonly string[] => {
  const { text } = node.getSourceFile();
  const comments = [
    ...(ts.getTrailingCommentRanges(text, node.pos) ?? []),
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
  ];
  return comments
    .filter(({ pos }) => text.startsWith("/**", pos))
    .flatMap(({ pos, end }) => [...text.slice(pos, end).matchAll(/[\s*]@([\w/-]+)/g)].map(([, name = ""]) => name));
});

/** Whether a declaration has one of the plugin's tags, under the name that the settings give it. */
export function hasTag({ settings }: Model, node: ts.Node, tag: Tag): boolean {
  const name = settings.tags[tag];
  const isNamedByVariable = ts.isClassExpression(node) && ts.isVariableDeclaration(node.parent);
  return name !== false && tagsOn(isNamedByVariable ? node.parent.parent.parent : node).includes(name);
}

/** Whether the comments that open the file say that a tool wrote it, so that an edit would not last. */
export const isGenerated = memo(({ text }: ts.SourceFile): boolean =>
  (ts.getLeadingCommentRanges(text, 0) ?? []).some(({ pos, end }) => GENERATED_HEADER.test(text.slice(pos, end))),
);

/** Whether a declaration's comment tells other code to leave it alone. */
export const isNotForUse = (node: ts.Node): boolean =>
  tagsOn(ts.isExpression(node) ? node.parent : node).some((name) => KEEP_OFF_TAG.test(name));
