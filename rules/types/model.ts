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

const modelsOf = memo<ts.Program, Model[]>(() => []);

const isSame = (one: Settings, other: Settings): boolean => JSON.stringify(one) === JSON.stringify(other);

export function modelOf(program: ts.Program, settings: Settings, cwd: string): Model {
  const models = modelsOf(program);
  const known = models.find((model) => model.cwd === cwd && isSame(model.settings, settings));
  if (known) return known;
  const model = { program, checker: program.getTypeChecker(), settings, cwd };
  models.push(model);
  return model;
}
