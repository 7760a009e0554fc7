import ts from "typescript";
import { memo } from "../syntax/collections.js";
import { contains, spellings } from "../syntax/search.js";
import { classNamedBy, type DataType } from "../types/data-type.js";

/** The expressions outside the class, in any of the program's files, that name it. */
export const outsideUsesOf = memo((dataType: DataType): readonly ts.Expression[] => {
  const {
    model,
    name,
    classes: [own],
  } = dataType;
  return model.program
    .getSourceFiles()
    .filter((file) => !file.isDeclarationFile && file.text.includes(name))
    .flatMap((file) => {
      const aliases = spellings(file, name).flatMap(({ parent }) =>
        ts.isImportSpecifier(parent) ? parent.name.text : [],
      );
      return [...new Set([name, ...aliases])].flatMap((text) => spellings(file, text).filter(ts.isIdentifier));
    })
    .map((use) => (ts.isPropertyAccessExpression(use.parent) && use.parent.name === use ? use.parent : use))
    .filter((use) => !(own && contains(own, use)) && classNamedBy(model, use) === dataType);
});
