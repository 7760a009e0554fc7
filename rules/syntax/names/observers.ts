// Code that only looks at a value: tests and logs.

/** The start of a test's assertion. */
export const ASSERTION = /^(?:assert|expect)$/;
/** A test's function that runs a callback only to see whether it throws. */
export const THROW_ASSERTION = /^expect$|throw|reject/i;
/** An object whose methods print what they are given. */
export const LOGGER = /^(?:console|log|logger)$/;
/** A path in the project that holds tests, or the stand-ins that they and demos use. */
export const TEST_PATH =
  /(?:^|[/._-])(?:tests?|specs?|e2e|cy|mocha|mocks?|stubs?|fakes?|fixtures?|testing|stories)(?:[/._-])|[a-z](?:Tests?|Spec|Mock)\.\w+$|(?:^|\/)(?:test|mock|unitTest)[A-Zs]/;
/** A function that times its callback, whose results are thrown away on purpose. */
export const BENCHMARK = /^bench|^measure$/i;
/** A call that compares what was found with what is expected, in any of the usual libraries. */
export const COMPARING_CALL = /^(?:assert|expect|should)|^(?:not)?(?:deep|strict|loose)+(?:equals?)$/i;
/** A component's props or state as they were, or will be, which it compares with the present ones to see a change. */
export const OTHER_MOMENT = /^(?:prev(?:ious)?|next|old|last)(?:Props|State)$/;
