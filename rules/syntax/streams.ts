// How values pass through the callbacks of arrays, promises and streams.

import ts from "typescript";
import { functionOf, type FunctionWithBody, hasBody } from "./declarations.js";
import {
  accessOn,
  calleeName,
  callOf,
  callTaking,
  callTakingCallback,
  methodCall,
  nameOf,
  unwrap,
  wrapped,
} from "./expressions.js";
import { ELEMENT_VISITOR, MAPPING_METHOD, PIPE, TAP } from "./names/language.js";

/** The `source.pipe(...)` among whose operators the node stands. */
export function pipeAround(operator: ts.Node): ts.CallExpression | undefined {
  const call = ts.isExpression(operator) ? callTaking(operator) : undefined;
  return call && ts.isCallExpression(call) && methodCall(call)?.name === PIPE ? call : undefined;
}

/** The function that a call is given first, or the `next` of the observer that it is given. */
export function callbackOf(call: ts.CallExpression): FunctionWithBody | undefined {
  const first = call.arguments[0] && unwrap(call.arguments[0]);
  if (!first || hasBody(first)) return first;
  const members = ts.isObjectLiteralExpression(first) ? first.properties : [];
  return functionOf(members.find(({ name }) => nameOf(name) === "next"));
}

/** The call of which the function is the `callbackOf`. */
export function callWithCallback(fn: ts.Node): ts.CallExpression | undefined {
  const holder = ts.isExpression(fn) ? wrapped(fn) : fn;
  const member = ts.isPropertyAssignment(holder.parent) ? holder.parent : holder;
  const call = callTakingCallback(ts.isObjectLiteralExpression(member.parent) ? member.parent : fn);
  return call && ts.isCallExpression(call) && callbackOf(call) === fn ? call : undefined;
}

/** What feeds a method or an operator: its receiver, or the operator before it. */
export function upstreamOf(call: ts.CallExpression): ts.Expression | undefined {
  const pipe = pipeAround(call);
  if (!pipe) return methodCall(call)?.receiver;
  return pipe.arguments[pipe.arguments.indexOf(wrapped(call)) - 1] ?? methodCall(pipe)?.receiver;
}

/** The method call or operator that the value feeds. After the last operator of a pipe, the value is the pipe's. */
export function downstreamOf(value: ts.Expression): ts.Expression | undefined {
  const pipe = pipeAround(value);
  if (pipe) return pipe.arguments[pipe.arguments.indexOf(wrapped(value)) + 1];
  const access = accessOn(value);
  const call = access && callOf(access);
  return call && calleeName(call) === PIPE ? call.arguments[0] : call;
}

/** Whether the call hands each value that feeds it to its callback. */
export function visitsValues(call: ts.CallExpression): boolean {
  const name = calleeName(call) ?? "";
  return ELEMENT_VISITOR.test(name) || (!!pipeAround(call) && (MAPPING_METHOD.test(name) || name === TAP));
}
