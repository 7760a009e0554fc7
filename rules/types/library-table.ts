// All that the rules take for granted about code outside the project, one entry for each library.

import type { LibraryFacts } from "./library-facts.js";

// How the copies of Immutable and dataclass are told what to change.

/** By a key. */
export const KEYED_COPY = /^(?:set|update|delete|remove)$/;
/** By objects or lists of entries. */
export const MERGING_COPY = /^(?:copy|merge(?:Deep)?(?:With)?)$/;
/** Of those, the ones that store each value as it is given. */
export const SHALLOW_MERGE = /^(?:copy|merge)$/;
/** After a callback that settles conflicts. */
export const CALLBACK_FIRST = /^merge(?:Deep)?With$/;

/** The copies of dates and numbers that never return their receiver or an argument. */
export const ARITHMETIC = /^(?:add|plus|sub|subtract|minus|mul|times|div|dividedBy|startOf|endOf)$/;

const ASSIGNERS = [
  ...["assign", "assignIn", "assignInWith", "assignWith", "defaults", "defaultsDeep"],
  ...["extend", "extendWith", "merge", "mergeWith"],
] as const;
const PICKERS = ["mapValues", "omit", "omitBy", "pick", "pickBy", "toPlainObject"] as const;
const PATH_WRITERS = ["set", "setWith", "unset", "update", "updateWith"] as const;

export const LIBRARY_TABLE = {
  language: {
    modules: /^(?:node|bun-types|@cloudflare\/workers-types)$/,
    isBuiltIn: true,
    functions: {
      assigns: ["Object.assign"],
      writes: [
        ...["Object.defineProperties", "Object.defineProperty"],
        ...["Reflect.defineProperty", "Reflect.deleteProperty", "Reflect.set"],
      ],
      setsPrototype: ["Object.create", "Object.setPrototypeOf", "Reflect.setPrototypeOf"],
      clonesData: ["structuredClone"],
      other: ["Object.freeze", "Object.getPrototypeOf", "Reflect.getPrototypeOf", "JSON.parse"],
    },
  },
  runtime: {
    modules: /^(?:case-record$|eslint-plugin-records(?:\/runtime)?$)/,
    functions: { copies: ["copy", "update"] },
    records: {
      runtime: {
        freezes: true,
        constructs: false,
        factory: "of",
        validates: true,
        copies: /^(?:copy|tryCopy|with.+)$/,
        instanceType: "RecordMembers",
        marker: "RecordMembers",
      },
    },
  },
  immutable: {
    modules: /^immutable$/,
    functions: {
      copies: [
        ...["set", "setIn", "update", "updateIn", "remove", "removeIn"],
        ...["merge", "mergeDeep", "mergeWith", "mergeDeepWith"],
      ],
    },
    callbackFirst: CALLBACK_FIRST,
    records: {
      immutable: {
        freezes: true,
        constructs: true,
        validates: false,
        copies: /^(?:(?:set|update|delete|remove|merge|mergeDeep)(?:In)?|merge(?:Deep)?With|clear|withMutations)$/,
        instanceType: "Record",
        marker: "OrderedSet",
      },
    },
    persistent: {
      types: /^(?:List|(?:Ordered)?(?:Map|Set)|MapOf|Stack|Record|Seq|Collection|Keyed|Indexed|fromJS)$/,
      copies:
        /^(?:(?:set|update|delete|remove|merge|mergeDeep)(?:In)?|merge(?:Deep)?With|(?:delete|remove|push|unshift)All|clear|withMutations|add|union|intersect|subtract|insert|push|pop|shift|unshift|setSize|splice|slice|concat|reverse|shuffle|sort(?:By)?|filter(?:Not)?|flatten|flip|inter(?:pose|leave)|rest|butLast|(?:skip|take)(?:Last)?)$/,
      maps: /^(?:map(?:Keys|Entries)?|flatMap|groupBy|(?:skip|take)(?:While|Until))$/,
      equals: "equals",
      transients: {
        opens: "asMutable",
        lends: "withMutations",
        reads: /^(?:get(?:In)?|first|last|find(?:Last)?|peek)$/,
      },
    },
  },
  dataclass: {
    modules: /^dataclass$/,
    records: {
      dataclass: {
        freezes: true,
        constructs: false,
        factory: "create",
        validates: false,
        copies: /^copy$/,
        baseClass: "Data",
      },
    },
  },
  effect: {
    modules: /^(?:effect$|@effect\/)/,
    records: {
      "effect-schema": {
        freezes: false,
        constructs: true,
        factory: "make",
        validates: true,
        statics: ["identifier", "fields"],
      },
      "effect-data": {
        freezes: false,
        constructs: true,
        validates: false,
        bareBase: { file: /\/Data(?:\.d)?\.ts$/, imports: "effect/Types" },
      },
    },
    otherBases: /^(?:Service|Tag|Reference)$|Error$/,
  },
  immer: {
    modules: /^immer$/,
    functions: { drafts: ["produce", "produceWithPatches", "createDraft", "applyPatches"] },
    mapsTo: "draft",
    draftMark: "immerable",
  },
  "lodash/fp": {
    modules: /^lodash(?:$|\/fp\b)/,
    owner: /^LoDashFp$/,
    functions: {
      clones: ["clone"],
      clonesDeep: ["cloneDeep"],
      clonesPath: [...PATH_WRITERS, "assoc", "assocPath", "dissoc", "dissocPath"],
      flattens: [...ASSIGNERS, ...PICKERS, "assignAll", "defaultsAll", "extendAll", "mergeAll"],
    },
  },
  lodash: {
    modules: /^lodash(?:$|[-.]|\/(?!fp\b))/,
    owner: /^(?:LoDashStatic)?$/,
    functions: {
      // Not `cloneWith` and `cloneDeepWith`, whose callback is there to treat instances apart.
      clones: ["clone"],
      clonesDeep: ["cloneDeep"],
      setsPrototype: ["create"],
      assigns: ASSIGNERS,
      flattens: PICKERS,
      writes: [...PATH_WRITERS, "fill", "pull", "pullAll", "pullAllBy", "pullAllWith", "pullAt", "remove", "reverse"],
    },
  },
  vue: { modules: /^(?:vue$|@vue\/)/, mapsTo: "instance" },
  temporal: {
    modules: /^(?:temporal-(?:polyfill|spec)|@js-temporal\/polyfill)(?:$|\/)/,
    isBuiltIn: true,
    persistent: {
      types: /^(?:Instant|Duration|ZonedDateTime|Plain(?:Date|Time|DateTime|YearMonth|MonthDay)|Now)$/,
      copies: /^(?:add|subtract|with(?:Calendar|PlainTime|TimeZone)?|round|negated|abs|startOfDay)$/,
      makers: /^from(?:Epoch\w+)?$/,
      equals: "equals",
      global: "Temporal",
    },
  },
  dayjs: {
    modules: /^dayjs(?:$|\/)/,
    persistent: {
      types: /^(?:Dayjs|Duration|default)$/,
      copies:
        /^(?:add|subtract|set|startOf|endOf|year|quarter|month|(?:isoW|w)eek(?:day)?|date|day(?:OfYear)?|hour|minute|(?:milli)?second|locale|utc(?:Offset)?|local|tz)$/,
      equals: "isSame",
      undoneBy: /^dayjs\/.*\/badMutable\b/,
    },
  },
  luxon: {
    modules: /^luxon$/,
    persistent: {
      types: /^(?:DateTime|Duration|Interval)$/,
      copies:
        /^(?:plus|minus|set(?:Zone|Locale)?|startOf|endOf|to(?:UTC|Local)|reconfigure|negate|normalize|rescale|shiftTo(?:All)?|removeZeros|mapUnits|mapEndpoints|union|intersection)$/,
      makers: /^(?:now|local|utc|from(?:ISO|JSDate|Millis|Seconds|Object|Format|SQL|HTTP|RFC2822|DateTimes))$/,
      equals: "equals",
    },
  },
  "decimal.js": {
    modules: /^decimal\.js(?:-light)?(?:$|\/)/,
    persistent: {
      types: /^(?:Decimal|default)$/,
      copies:
        /^(?:plus|add|minus|sub|times|mul|div(?:ToInt|idedBy|idedToIntegerBy)?|mod(?:ulo)?|pow|toPower|neg(?:ated)?|abs(?:oluteValue)?|ceil|floor|round|trunc(?:ated)?|clamp(?:edTo)?|to(?:DP|DecimalPlaces|SD|SignificantDigits|Nearest)|sqrt|squareRoot|cbrt|cubeRoot|exp|ln|log(?:arithm)?|natural\w+|a?(?:sin|cos|tan)h?|sine|cosine|tangent|(?:inverse|hyperbolic)\w+)$/,
      equals: "equals",
    },
  },
  "big.js": {
    modules: /^big\.js$/,
    persistent: {
      types: /^(?:Big|default)$/,
      copies: /^(?:plus|add|minus|sub|times|mul|div|mod|pow|neg|abs|round|prec|sqrt)$/,
      equals: "eq",
    },
  },
  "bignumber.js": {
    modules: /^bignumber\.js(?:$|\/)/,
    persistent: {
      types: /^(?:BigNumber|default)$/,
      copies:
        /^(?:plus|minus|times|multipliedBy|i?div|divided(?:ToInteger)?By|mod(?:ulo)?|pow|exponentiatedBy|negated|abs(?:oluteValue)?|integerValue|shiftedBy|sqrt|squareRoot|dp|decimalPlaces|sd|precision)$/,
      equals: "eq",
    },
  },
  "bn.js": {
    modules: /^bn\.js$/,
    persistent: {
      types: /^(?:BN|RedBN|default)$/,
      // Those that start with `i` work in place, and so do `setn` and `bincn`.
      copies:
        /^(?:(?:add|sub|mul|div)n?|u?(?:mod|or|and|xor)|u?sh[lr]n|maskn|notn|neg|abs|sqr|pow|divRound|gcd|invm|(?:to|from)Twos|red(?:Add|Sub|Mul|Sqr|Sqrt|Neg|Pow|Shl|Invm))$/,
      equals: "eq",
    },
  },
  angular: {
    modules: /^@angular\/common(?:$|\/http$)/,
    persistent: { types: /^Http(?:Params|Headers|Request)$/, copies: /^(?:set|append(?:All)?|delete|clone)$/ },
    client: {
      types: /^HttpClient$/,
      methods: /^(?:get|post|put|patch|delete|request|jsonp)$/,
      envelopes: /^Http(?:Response|Event)$/,
    },
  },
  axios: {
    modules: /^axios$/,
    client: {
      types: /^(?:Axios(?:Instance|Static)?|default)$/,
      methods: /^(?:get|delete|request|(?:post|put|patch)(?:Form)?)$/,
      reviver: "transformResponse",
    },
  },
  rxjs: {
    modules: /^rxjs(?:$|\/)/,
    functions: {
      relays: [
        ...["firstValueFrom", "lastValueFrom", "catchError", "delay", "filter", "finalize", "first", "retry"],
        ...["share", "shareReplay", "take", "takeUntil", "tap", "timeout"],
      ],
    },
  },
} as const satisfies Record<string, LibraryFacts>;

export const KNOWN_LIBRARIES: readonly LibraryFacts[] = Object.values(LIBRARY_TABLE);
