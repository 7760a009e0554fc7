// What the names of classes and their fields tell.

/** A class that is named so is something else than a value: it acts, has an identity, or is thrown. */
export const OTHER_ROLE =
  /(?:Error|Exception|Entity|Aggregate|AggregateRoot|Service|Repo|Repository|Controller|Handler|Manager|Provider|Gateway|Adapter|Logger|Factory|Builder|Component|Emitter|Iterator|Visitor)(?:Impl)?$/;
/** Of those, the roles that a value may still hold as data. */
export const PASSIVE_ROLE = /(?:Error|Exception|Entity)$/;
/** A context is handed down a walk, and may gather what the walk finds. */
export const CONTEXT_CLASS = /Context(?:Impl)?$/;
/** Domain-driven design's name for a record's base. */
export const VALUE_BASE = /ValueObject$/;
/** A class with such a method exists to make something else. */
export const PRODUCING_METHOD = /^(?:build|render)$/;
/** The static member through which a singleton is reached. */
export const SINGLETON_MEMBER = /^[_#]?(?:get)?(?:instance|shared)$/i;
/** A field that tells an entity from every other. */
export const IDENTITY_FIELD = /^[_#]*(?:id|uuid)$/i;
/** The one object in which a `ValueObject` keeps its fields. */
export const FIELD_BAG = /^[_#]?props$/;
/** `__brand`, Zod's `[$brand]` and `[BRAND]`, Effect's `[BrandTypeId]` and the like. A car's `brand` is none. */
export const BRAND_KEY = /^[_~].*brand/i;
/** A symbol's key, or one that is spelt so that no data would have it. */
export const RESERVED_KEY = /^(?:__|~)/;
/** Nearly every argument is a `variable` or a `SHOUTED_CONSTANT`, and neither is a class. */
export const NO_CLASS_NAME = /^[a-z]|^[A-Z\d]+(?:_[A-Z\d]+)+$/;
/** `EMPTY` or `Unit.Metre`: one instance that all code shares. */
export const CONSTANT_NAME = /^[A-Z]/;
/** Where libraries put what came from outside, as in `request.body` and `event.data`. */
export const PAYLOAD_NAME = /^(?:body|data|payload)$/;
/** A result that comes later, so the method talks to the outside. */
export const PENDING_TYPE = /^(?:Promise|PromiseLike|Observable|Thenable)$/;
/** What a tool writes at the top of a file that it will overwrite. */
export const GENERATED_HEADER =
  /@generated|\bdo not (?:edit|modify)\b|\bauto-?generated\b|\bgenerated (?:by|using|with|from|code|file)\b/i;
