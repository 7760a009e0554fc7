import type ts from "typescript";
import { memo } from "../syntax/collections.js";
import type { Settings } from "./settings.js";

/** One program under one set of settings. Everything that is worked out about records is cached against it. */
export interface Model {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
  readonly cwd: string;
}

const modelsOf = memo<ts.Program, Map<string, Model>>(() => new Map());

export function modelOf(program: ts.Program, settings: Settings, cwd: string): Model {
  const models = modelsOf(program);
  const key = JSON.stringify([settings, cwd]);
  const model = models.get(key) ?? { program, checker: program.getTypeChecker(), settings, cwd };
  models.set(key, model);
  return model;
}
