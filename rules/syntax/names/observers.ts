// Code that only looks at a value: tests and logs.

/** The start of a test's assertion. */
export const ASSERTION = /^(?:assert|expect)$/;
/** A test's function that runs a callback only to see whether it throws. */
export const THROW_ASSERTION = /^expect$|throw|reject/i;
/** An object whose methods print what they are given. */
export const LOGGER = /^(?:console|log|logger)$/;
