// The writes that `readonly` would refuse though they do not name the field.

import ts from "typescript";
import { ownFilesOf } from "../../classes/calls/targets.js";
import { renamesKeys } from "../../program/outside-writes.js";
import { memo, memoPair } from "../../syntax/collections.js";
import { type Access, accessedName, isAccess, isThis } from "../../syntax/expressions.js";
import { writesOf } from "../../syntax/writes.js";
import type { Model } from "../../types/model.js";
import { alternativesOf } from "../../types/types.js";

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^\p{L}\d]/gu, "");

const writtenAccessesOf = memo((model: Model): readonly Access[] =>
  ownFilesOf(model)
    .flatMap(writesOf)
    .map(({ target }) => target)
    .filter(isAccess)
    .filter(({ expression }) => !isThis(expression)),
);

/** The declarations of the properties that a written one is mapped from. */
const rootsWrittenBy = memoPair((model: Model, access: Access): readonly ts.Declaration[] => {
  const key = accessedName(access);
  return alternativesOf(model, model.checker.getTypeAtLocation(access.expression))
    .flatMap((type) => type.getProperties())
    .filter(({ name, declarations }) => !declarations?.length && (key ?? name) === name)
    .flatMap((property) => declarationsBehind(model, property));
});

function declarationsBehind({ checker }: Model, property: ts.Symbol): ts.Declaration[] {
  return checker.getRootSymbols(property).flatMap(({ declarations = [] }) => declarations);
}

const hasOwnRenaming = memo((model: Model): boolean => ownFilesOf(model).some(renamesKeys));

/** A mapped type that renames keys inherits `readonly`, so `errors.nameError = ...` can hang on `name`. */
export function isWrittenUnderAnotherName(model: Model, declaration: ts.Declaration, name: string): boolean {
  // A library's renaming keeps the letters of a name, which spares the look at the type of every other write.
  const letters = lettersOf(name);
  const mayBeIt = (access: Access): boolean => lettersOf(accessedName(access) ?? name).includes(letters);
  return writtenAccessesOf(model).some(
    (access) => (hasOwnRenaming(model) || mayBeIt(access)) && rootsWrittenBy(model, access).includes(declaration),
  );
}
