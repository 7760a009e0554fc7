// What the names of copy, equality and JSON methods tell.

/** `with`, `copy`, `withName`, `copyWith`: a copy with something changed. */
export const CHANGED_COPY = /^(?:with|copy)(?:$|[A-Z])/;
/** A copy that is named for the one field that it sets. */
export const WITHER = /^with[A-Z]/;
/** A copy that takes an object of changes. */
export const PATCHER = /^(?:with|copy|copyWith)$/;
/** A function that tells whether two values are the same. */
export const EQUALITY = /^(?:is|deep|are)?equals?(?:To)?$/i;
/** A function that says a field is left out, as `withoutNote` does. The group is the field. */
export const DROPPING = /^_?(?:without|clear|reset|remove|strip|drop|omit|unset|redact)(?:ed|ped|ted|d)?(\w{3,})/i;
/** A function that says two fields are exchanged. */
export const SWAPS_ON_PURPOSE =
  /revers|swap|flip|inver|transpos|rotat|mirror|opposit|repl(?:y|ie)|respon|refund|undo|back|turn|switch|bounce|echo/i;
/** What a default calls when each instance is to have its own, as in `id = uuid()` or `at = new Date()`. */
export const FRESH_VALUE = /Date|now|id$|random|next|generate/i;
