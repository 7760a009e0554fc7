import type ts from "typescript";
import { copyMethodsOf } from "../classes/copy-methods.js";
import { rebuildMemberOf } from "../classes/rebuild-method.js";
import { isCarried, type Making } from "../records/makings.js";
import { isRecord } from "../records/records.js";
import { enclosingMember } from "../syntax/declarations.js";
import { guardSkippedBy } from "./no-factory-bypass/constructor-calls.js";

/** A correct copy that names each field, and so must be edited whenever the record gains one. */
export function isHandWrittenCopy(making: Making): boolean {
  const {
    call,
    maker: { owner },
    given,
    missing,
  } = making;
  const isSpeltOut = given.some((argument) => isCarried(argument) && argument.key === undefined);
  const isSwap = given.some((argument) => argument.read && !isCarried(argument));
  if (!isSpeltOut || isSwap || missing.length > 0 || !isRecord(owner) || guardSkippedBy(making)) return false;
  // The one place where the fields have to be named is the general copy method itself.
  const [own] = owner.classes;
  const member: ts.Node | undefined = own && enclosingMember(call, own);
  const isHelper = copyMethodsOf(owner).some(
    ({ declaration, patches }) => declaration === member && patches.length > 0,
  );
  return !member || (member !== rebuildMemberOf(owner) && !isHelper);
}
