import { memo } from "../syntax/collections.js";
import { functionOf, isHidden } from "../syntax/declarations.js";
import type { DataType } from "../types/data-type.js";
import { instanceMethodsOf, methodWithBody } from "./copy-bodies.js";
import { type CopyMethod, declaredMethod, libraryMethod } from "./copy-signatures.js";

/** The methods that return a copy, the class's own before its library's. */
export const copyMethodsOf = memo((dataType: DataType): readonly CopyMethod[] => {
  const own = instanceMethodsOf(dataType);
  const written = [...own].flatMap(([name, member]) => {
    const fn = functionOf(member);
    return (fn ? methodWithBody(dataType, name, member, fn) : declaredMethod(dataType, name, member)) ?? [];
  });
  const others = dataType.library ? dataType.type.getProperties().filter(({ name }) => !own.has(name)) : [];
  return [...written, ...others.flatMap(({ name }) => libraryMethod(dataType, name) ?? [])];
});

export const isPublicMethod = ({ declaration }: CopyMethod): boolean => !declaration || !isHidden(declaration);
