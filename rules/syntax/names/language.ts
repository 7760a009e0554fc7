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
/** The methods that hand out one element of a collection. */
export const ELEMENT_GETTER = /^(?:at|get|find|findLast)$/;
/** The methods that hand each element, or a promise's value, to a callback. */
export const VISITING_METHOD = /^(?:map|flatMap|forEach|then)$/;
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
