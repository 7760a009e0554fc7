// What the names of factories, checks and conversions tell.

/** A factory that is for any value, rather than for one special case or one format. */
export const GENERAL_FACTORY =
  /^(?:(?:try|safe)(?:Of|Create|Make|From|Parse|New)|of|create|make|from|parse|new|build|valueOf)$/;
/** A factory that is named for its input, as `fromText` is, and so speaks for all such input. */
export const FACTORY_OF_INPUT = /^(?:from|parse|create|of)[A-Z]/;
/** A factory that is named for making, and not for a kind of instance as `positive` is. */
export const MAKING_VERB = /^(?:from|parse|create|of|make|try|safe|new|build|valueOf)/;
/** A factory that loads what was stored, or skips the checks on purpose. It does not say what a valid record is. */
export const LOADER =
  /JS$|json|dto|proto|persist|deserial|reconstitu|restore|hydrat|unsafe|unchecked|trusted|^from(?:Row|Db|Raw)/i;
/** A function that turns plain data into instances, as `toMoney(row)` does. */
export const CONVERTER = /creat|reviv|hydrat|build|make|pars|decod|deserial|^from|^to[A-Z]/i;

/** A function whose body cannot be seen is taken to check its arguments when it is named so. */
export const CHECKER =
  /^_?(?:assert|invariant|valid|check(?!sum)|ensure|guard|require[A-Z]|verify|must|parse$|decode\w*Sync$)/i;
/** A method that returns nothing and still has no effect, but to throw. */
export const PURE_VOID = /^_?(?:assert|check|ensure|valid|verify|require)/i;
/** `assertNever(kind)` refuses only what the types have ruled out. */
export const UNREACHABLE = /never|unreach|exhaust/i;

/** The language's own steps that change nothing when they are done again. */
export const IDEMPOTENT_STEP =
  /^(?:trim(?:Start|End)?|to(?:Locale)?(?:Lower|Upper)Case|normalize|round|floor|ceil|trunc|abs|min|max|sort|toSorted|filter)$/;
/** Steps that leave a value the kind of thing that it was, as a hash or a change of unit does not. */
export const TIDYING_STEP =
  /^(?:replace(?:All)?|slice|substring|pad(?:Start|End)|split|join|map|\?:|\.\w*)$|pars|valid|normal|sanit|clean|clamp|canonic|slug/i;

// `Result`, `Either` and their kin come from many libraries and are often home-made, so they are known by name.

/** A function that wraps a good result. */
export const SUCCESS_FUNCTION = /^(?:ok|right|some|succe(?:ed|ss))$/i;
/** The key that marks a literal as a good result. */
export const SUCCESS_FLAG = /^(?:ok|success|valid|is(?:Ok|Success|Valid))$/;
/** The key or method that takes the value out of a success. */
export const UNWRAPPER = /^(?:value|right|data|output|getValue|(?:_unsafeU|u)nwrap|(?:getO|o)rThrow)$/;
/** A function that calls its callback with the value of a success. */
export const CHAINER = /^(?:map|flatMap|chain|andThen|bind)$/;

/** A function that runs its callback before it returns, and does not keep it. */
export const EAGER_CALLER =
  /^(?:each|for(?:Each|Own|In)\w*|times|map|flatMap|filter|reduce(?:Right)?|some|every|find(?:Last)?(?:Index)?|sort|from|replace(?:All)?)$/;
/** A function with no body in sight that freezes all that its argument holds. */
export const DEEP_FREEZER = /^(?:deepFreeze|freezeDeep|harden)$/i;
/** A JSDoc tag by which a public constructor says that it is not for callers. */
export const NOT_FOR_CALLERS = /^(?:internal|private|protected|hidden|ignore|deprecated)$/;
/** The language's own functions whose result is a new collection. */
export const BUILDING_METHOD =
  /^(?:slice|concat|map|flatMap|filter|split|from|keys|values|entries|toSorted|toReversed|structuredClone)$/;
