// What the names of copy, equality and JSON methods tell.

/** `with`, `copy`, `withName`, `copyWith`: a copy with something changed. */
export const CHANGED_COPY = /^(?:with|copy)(?:$|[A-Z])/;
/** A copy that is named for the one field that it sets. */
export const WITHER = /^with[A-Z]/;
/** A copy that takes an object of changes. */
export const PATCHER = /^(?:with|copy|copyWith)$/;
/** A method that makes a copy with nothing changed. */
export const CLONER = /^_?(?:(?:deep|shallow)?(?:clone|copy)|clone(?:Deep|Shallow)|duplicate)$/i;
/** A method whose result is the instance in another form, of which nobody expects the same class. */
export const CONVERSION = /^(?:to|as)[A-Z]/;
/** A method that copies one instance into another. `copy` may be either this or a cloner. */
export const FILLER = /^_?(?:copy|(?:copy|clone)(?:From|To|Into)|setFrom|assignFrom)$/;
/** A method that helps subclasses to copy, as `cloneOptions` does, or that copies. */
export const COPY_HELPER = /^_?(?:clone|copy)(?:$|[A-Z])/;
/** With an argument, this makes a second thing that is like the first, under a name or an id of its own. */
export const DUPLICATE = /^duplicate$/;
/** A free function that clones its one argument, as `cloneRect` does. */
export const FREE_CLONER = /^(?:clone|copy)(?:$|[A-Z])/;
/** A function that tells whether two values are the same. */
export const EQUALITY = /^(?:(?:is|deep|are|strict|exact)?equals?(?:To)?|eq)$/i;
/** A free function that does so for its two arguments, as `configEquals` and `areRectsEqual` do. */
export const FREE_EQUALITY = /(?:^e|E)quals?$|^(?:is)?[eE]quals?[A-Z]/;
/** A class that says it tells its contents apart by reference, as an `IdentityMap` does. */
export const BY_IDENTITY = /^Identity[A-Z]/;
/** A method or getter whose result equal values share. */
export const HASH = /^(?:get)?hash(?:Code)?$/i;
/** A method that writes an instance as plain data. The group pairs it with its reviver. */
export const WRITER =
  /^(?:(?:to|export)(?<format>JSON|JS|Primitives|Object|Plain(?:Object)?|DTO|Data|Snapshot)|seriali[sz]e)$/i;
/** A method that reads that data back. */
export const REVIVER =
  /^(?:(?:from|import)(?<format>JSON|JS|Primitives|Object|Plain(?:Object)?|DTO|Data|Snapshot)|(?:de|un)seriali[sz]e)$/i;
/** A method that sets the one field which the group names. */
export const SETTER = /^set([A-Z]\w*)$/;
/** A field that is public only to the compiler. */
export const INTERNAL = /^[_$]/;
/** A JSDoc tag that says the same of any member. */
export const KEEP_OFF_TAG = /^(?:deprecated|internal|private|protected|ignore|hidden|readonly)$/;
/** A function that says a field is left out, as `withoutNote` does. The group is the field. */
export const DROPPING = /^_?(?:without|clear|reset|remove|strip|drop|omit|unset|redact)(?:ed|ped|ted|d)?(\w{3,})/i;
/** A wither that says so in other words, as `withNoNote` does. */
export const DENYING = /^withNo([A-Z]\w*)/;
/** A function that says two fields are exchanged. */
export const SWAPS_ON_PURPOSE =
  /revers|swap|flip|inver|transpos|rotat|mirror|opposit|repl(?:y|ie)|respon|refund|undo|back|turn|switch|bounce|echo/i;
/** What a default calls when each instance is to have its own, as in `id = uuid()` or `at = new Date()`. */
export const FRESH_VALUE = /Date|now|id$|random|next|generate/i;
/** A field that says where an instance is or what has happened to it, which a copy is rightly without. */
export const BOOKKEEPING_FIELD =
  /^(?:uid|guid|needsUpdate|constructor)$|^(?:cached?|dirty|isDirty)(?:$|[A-Z])|[a-z](?:Cache|Dirty)$/;
/** An object that is kept under such a name holds the instance, and is no part of it. */
export const HOLDER_FIELD = /^(?:parent|owner)(?:$|[A-Z])/;
/** A number that is kept under such a name, and that the class counts up, tells how often an instance has changed. */
export const CHANGE_COUNTER = /(?:^v|V)ersion$|(?:^r|R)evision$/;
/** Functions that are kept under such a name are told of events. They belong to whoever subscribed. */
export const LISTENER_FIELD = /^on[A-Z]|(?:listener|callback|handler|observer|subscriber)s?$/i;
/** A copy that says it shares its parts. */
export const SHALLOW = /shallow/i;
/** The language's own types that are made anew for equal contents, and have no `equals`. */
export const LIST_OR_DATE = /^(?:ReadonlyArray|Array|Date)$/;
