// The language's own functions that a fix may rely on, by the interface that declares them.

const LIST_READER =
  /^(?:at|concat|every|filter|find(?:Last)?(?:Index)?|forEach|includes|(?:lastI|i)ndexOf|join|map|slice|some)$/;
const COLLECTION_READER = /^(?:forEach|get|has)$/;

/** These have no effect and give the same answer each time. A global function has no interface. */
export const PURE_FUNCTIONS: ReadonlyMap<string, RegExp> = new Map([
  ["", /^(?:Boolean|BigInt|Number|String|isFinite|isNaN|parseFloat|parseInt|(?:de|en)codeURI(?:Component)?)$/],
  ["String", /./],
  ["Number", /./],
  ["Math", /^(?!random$)/],
  ["NumberConstructor", /./],
  ["ArrayConstructor", /^(?:from|isArray)$/],
  ["ObjectConstructor", /^(?:entries|hasOwn|is|isFrozen|keys|values)$/],
  ["RegExp", /^(?:exec|test)$/],
  ["Date", /^(?:get|to|valueOf$)/],
  ["Array", LIST_READER],
  ["ReadonlyArray", LIST_READER],
  ["Map", COLLECTION_READER],
  ["ReadonlyMap", COLLECTION_READER],
  ["Set", COLLECTION_READER],
  ["ReadonlySet", COLLECTION_READER],
]);

/** The methods of a string that, given nothing, change nothing when they are done again. */
export const TEXT_TIDIER = /^(?:trim(?:Start|End)?|to(?:Locale)?(?:Lower|Upper)Case|normalize)$/;
/** The functions of `Math` that do the same, where any bound is a constant whole number. */
export const NUMBER_TIDIER = /^(?:round|floor|ceil|trunc|min|max)$/;
/** The methods that hand each result of their callback back to it. */
export const FOLD = /^reduce(?:Right)?$/;
