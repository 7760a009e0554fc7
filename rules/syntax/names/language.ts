// The language's own types and methods.

/** The methods by which arrays, typed arrays, maps, sets and dates change themselves. */
export const MUTATOR =
  /^(?:push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|add|delete|clear|set|set(?:UTC)?(?:FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds)|setTime)$/;
/** The types that have those methods. */
export const CHANGEABLE_TYPE = /(?:Array|Map|Set|^Date)$/;
/** The collections that can be filled. */
export const MUTABLE_COLLECTION = /^(?:Array|Map|Set)$/;
/** The types whose type arguments are what they hold. */
export const CONTAINER_TYPE = /^(?:Readonly)?(?:Array|Map|Set)$|^Promise(?:Like)?$/;
/** The types that are data, as opposed to something that is told to act. */
export const DATA_TYPE = /^(?:Readonly)?(?:Array|Map|Set)$|Array$|^(?:Date|RegExp|URL|Error|ArrayBuffer|Iterable)$/;
/** The types through which a collection cannot be changed. */
export const VIEW_TYPE = /^(?:Readonly|Iterable)/;
/** The types of a parameter that takes a readonly collection. */
export const READING_TYPE = /^(?:Readonly|Iterable$|ArrayLike$|ConcatArray$)/;
/** The methods of an array that are given an element, and so take less once its elements have a narrower type. */
export const ELEMENT_TAKER = /^(?:push|unshift|splice|concat|includes|indexOf|with)$/;
/** The methods that hand out one element of a collection. */
export const ELEMENT_GETTER = /^(?:at|get|find|findLast)$/;
/** The methods that hand each element, or a promise's value, to a callback. */
export const VISITING_METHOD = /^(?:map|flatMap|forEach|then|subscribe)$/;
/** The methods that copy their receiver when they are given nothing. */
export const COPYING_METHOD = /^(?:slice|concat|clone)$/;
/** The constructors that copy their one argument. */
export const COPYING_CONSTRUCTOR = /^(?:Map|Set|Date)$/;
/** The methods by which each collection finds an element by reference. */
export const LOOK_UPS: Readonly<Record<string, RegExp>> = {
  Array: /^(?:includes|indexOf|lastIndexOf)$/,
  Set: /^(?:has|add|delete)$/,
  Map: /^(?:has|get|set|delete)$/,
};
/** The types whose methods reach nothing but their receiver and arguments. */
export const SELF_CONTAINED_TYPE =
  /^(?:Math|JSON|Object|String|Number|Boolean|BigInt|Date|RegExp|\w*Array|(?:Readonly)?(?:Map|Set))(?:Constructor)?$/;
/** The global functions that only compute. */
export const COMPUTING_GLOBAL =
  /^(?:String|Number|Boolean|BigInt|Array|parse(?:Int|Float)|is(?:NaN|Finite)|(?:en|de)codeURI(?:Component)?|structuredClone)$/;
/** The methods that return a new collection. */
export const COLLECTING_METHOD = /^(?:slice|concat|map|flatMap|filter|from|of|split|keys|values|entries|to[A-Z]\w+ed)$/;
/** The methods of arrays, promises and streams whose callback is first given an element, or the value. */
export const ELEMENT_VISITOR =
  /^(?:map|flatMap|forEach|filter|find(?:Last)?(?:Index)?|some|every|sort|then|subscribe)$/;
/** Of those, and of a stream's operators, the ones whose result is made of what the callback returns. */
export const MAPPING_METHOD = /^(?:map|flatMap|then|(?:switch|merge|concat|exhaust)Map)$/;
/** The methods that hand on their receiver's value, or some of its elements, as they are. */
export const RELAYING_METHOD = /^(?:catch|finally|toPromise|filter|slice|sort|reverse|toSorted|toReversed|pop|shift)$/;
/** The methods that put their arguments into a collection. */
export const INSERTING_METHOD = /^(?:push|unshift)$/;
/** The types that an `any` may be wrapped in and still say nothing. */
export const ANY_WRAPPER = /^(?:Promise|Array|Record)$/;
/** The method that runs a stream through operators, and the operator that only looks at each value. */
export const PIPE = "pipe";
export const TAP = "tap";
/** The methods that a plain object has too. */
export const UNIVERSAL_METHOD = /^(?:toString|toLocaleString|valueOf)$/;
/** Of the `LOOK_UPS`, those that only ask for an element, and add none. */
export const SEEKING_METHOD = /^(?:includes|indexOf|lastIndexOf|has|get|delete)$/;
