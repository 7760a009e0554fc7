// Values whose type is a library's: its persistent types and its HTTP clients.

import ts from "typescript";
import { firstOf, memo } from "../syntax/collections.js";
import { methodCall } from "../syntax/expressions.js";
import { spellings } from "../syntax/search.js";
import { actualType } from "./actual-type.js";
import type { LibraryFacts, Persistence } from "./library-facts.js";
import { KNOWN_LIBRARIES } from "./library-table.js";
import type { Model } from "./model.js";
import { declarerName, importBehind, importOfType, importOfValue, importsModule, isDeclaredBy } from "./origins.js";
import { alternativesOf, isUnknown } from "./types.js";

/** The libraries that the program uses, so that no type is asked for on behalf of the others. */
const librariesUsedBy = memo((model: Model): readonly LibraryFacts[] => {
  const mentions = (name: string): boolean =>
    model.program.getSourceFiles().some((file) => !file.isDeclarationFile && file.text.includes(name));
  return KNOWN_LIBRARIES.filter(({ modules, persistent: { global, undoneBy } = {} }) => {
    const isUsed = importsModule(model, modules) || (global !== undefined && mentions(global));
    return isUsed && !(undoneBy && importsModule(model, undoneBy));
  });
});

/** The name of the value's type, if it is among the library's `types` and has the library's own `member`. */
function typeNameIn(
  model: Model,
  library: LibraryFacts,
  types: RegExp,
  value: ts.Expression,
  member: string,
): string | undefined {
  const type = actualType(model, value);
  if (isUnknown(type)) {
    // The export itself, as in `dayjs.locale("de")`, is no value of the type.
    if (library.persistent?.types === types && importOfValue(model, value)) return undefined;
    const imported = importBehind(model, value, library.persistent?.copies);
    const name = imported?.names.findLast((part) => types.test(part));
    if (!imported || !library.modules.test(imported.specifier)) return undefined;
    return name === "default" ? imported.specifier : name;
  }
  const names = alternativesOf(model, type).map((one) => {
    const own = one
      .getProperty(member)
      ?.declarations?.find((node) => types.test(declarerName(node)) && isDeclaredBy(model, library, node));
    return own && (one.aliasSymbol?.name ?? one.getSymbol()?.name ?? declarerName(own));
  });
  return names.includes(undefined) ? undefined : names[0];
}

export interface PersistentValue {
  readonly typeName: string;
  readonly facts: Persistence;
}

/** The persistent type of a value. `memberOf` names the method to know it by, or rules a library out. */
export function persistentValueAt(
  model: Model,
  value: ts.Expression,
  memberOf: (facts: Persistence) => string | undefined,
): PersistentValue | undefined {
  return firstOf(librariesUsedBy(model), (library) => {
    const { persistent: facts } = library;
    const member = facts && memberOf(facts);
    const typeName = facts && member !== undefined ? typeNameIn(model, library, facts.types, value, member) : undefined;
    return facts && typeName !== undefined ? { typeName, facts } : undefined;
  });
}

/** The persistent value of which the call returns a changed copy. */
export function persistentCopiedBy(model: Model, call: ts.CallExpression): PersistentValue | undefined {
  const { receiver, name = "" } = methodCall(call) ?? {};
  return receiver && persistentValueAt(model, receiver, ({ copies }) => (copies.test(name) ? name : undefined));
}

/** The persistent value of which the call makes another by way of a callback. */
export function persistentMappedBy(model: Model, call: ts.CallExpression): PersistentValue | undefined {
  const { receiver, name = "" } = methodCall(call) ?? {};
  return receiver && persistentValueAt(model, receiver, ({ maps }) => (maps?.test(name) ? name : undefined));
}

export function isPersistentClass(model: Model, node: ts.ClassLikeDeclaration): boolean {
  const name = node.name?.text ?? "";
  return KNOWN_LIBRARIES.some((library) => library.persistent?.types.test(name) && isDeclaredBy(model, library, node));
}

/** Whether the call asks an HTTP client for a response, whose body is parsed JSON. */
export function isRequest(model: Model, call: ts.CallExpression): boolean {
  const method = methodCall(call);
  return librariesUsedBy(model).some((library) => {
    const { client } = library;
    if (!client) return false;
    // `axios<User>(url)` is `axios.request<User>(url)`.
    const isSent = method && client.methods.test(method.name);
    const isCalled = !method && !!call.typeArguments;
    if (!isSent && !isCalled) return false;
    const [object, member] = isSent ? [method.receiver, method.name] : [call.expression, "request"];
    if (typeNameIn(model, library, client.types, object, member) === undefined) return false;
    return client.reviver === undefined || spellings(call.getSourceFile(), client.reviver).length === 0;
  });
}

/** The `T` of a client's `HttpResponse<T>`, and any other type as it is. */
export function bodyTypeOf(model: Model, type: ts.TypeNode): ts.TypeNode | undefined {
  const { specifier = "", names = [] } = importOfType(model, type) ?? {};
  const isEnvelope = KNOWN_LIBRARIES.some(
    ({ modules, client }) => modules.test(specifier) && client?.envelopes?.test(names.at(-1) ?? ""),
  );
  return isEnvelope && ts.isTypeReferenceNode(type) ? type.typeArguments?.[0] : type;
}
