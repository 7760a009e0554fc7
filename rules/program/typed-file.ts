import type { TSESLint } from "@typescript-eslint/utils";
import path from "node:path";
import { isComponent } from "./components.js";
import { openInOwnProject, type TypedFile } from "./own-project.js";

export type AnyContext = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;

const typedFiles = new WeakMap<object, TypedFile>();

function fromParser({ sourceCode, filename }: AnyContext): TypedFile | undefined {
  if (isComponent(filename)) return undefined;
  const program = sourceCode.parserServices?.program;
  const file = sourceCode.parserServices?.esTreeNodeToTSNodeMap?.get(sourceCode.ast);
  return program && file?.text === sourceCode.text ? { program, file } : undefined;
}

/**
 * The linted text as TypeScript sees it, from the user's parser if that has a program and from the plugin's own
 * project service otherwise. Rules read this tree alone, so both ways give the same reports.
 */
export function typedFileOf(context: AnyContext): TypedFile {
  const { ast, text } = context.sourceCode;
  const known = typedFiles.get(ast);
  if (known) return known;
  const typed = fromParser(context) ?? openInOwnProject(path.resolve(context.cwd, context.filename), text);
  typedFiles.set(ast, typed);
  return typed;
}
