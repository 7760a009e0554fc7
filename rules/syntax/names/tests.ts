// What tells a test from the code that it tests.

/** The paths that test runners pick up by default. */
export const TEST_FILE = /\.(?:test|spec)\.[cm]?[jt]sx?$|\/__tests__\//;
/** A call that compares what was found with what is expected, in any of the usual libraries. */
export const COMPARING_CALL = /^(?:assert|expect|should)|^(?:not)?(?:deep|strict|loose)+(?:equals?)$/i;
