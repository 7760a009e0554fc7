import {
  codec,
  defaulted,
  dict,
  lazy,
  list,
  literal,
  map,
  nullable,
  optional,
  record,
  set,
  union,
  type Spec,
} from "eslint-plugin-records/runtime";
import { z } from "zod";
import { Money } from "./models.js";

export enum Size {
  Small = "S",
  Large = "L",
}
export enum Floor {
  Ground,
  First,
}

export class Ticket extends record("Ticket", {
  state: literal("new", "done", 0, true),
  size: literal(Size),
  floor: literal(Floor),
  sizes: literal(...Object.values(Size)),
  closed: nullable(Date),
  owner: optional(nullable(String)),
  serial: BigInt,
  labels: set(String),
  prices: map(Number, Money),
  texts: dict(nullable(String)),
  link: codec(String, { decode: (text) => new URL(text), encode: (url) => url.href }),
  cents: codec(z.number(), { decode: (euros) => BigInt(euros * 100), encode: (cents) => Number(cents) / 100 }),
  id: defaulted(Number, () => Math.random()),
}) {}

export class Post extends record("Post", { via: literal("post"), postCode: String }, { keys: { postCode: "zip" } }) {}
export class Email extends record("Email", { via: literal("email"), address: String }) {}
export const Channel = union(Post, Email);

export const pageOf = <S extends Spec>(item: S) => record("Page", { items: list(item), next: nullable(String) });
export class MoneyPage extends pageOf(Money) {}

export function batchOf<S extends Spec>(item: S) {
  return class extends record("Batch", { items: list(item), limit: Number }) {
    first() {
      return this.items[0];
    }
    widened() {
      return this.withLimit(this.limit + 1);
    }
  };
}

export function idOf<Name extends string>(name: Name) {
  return class extends record(name, { value: String }) {
    short(): string {
      return this.value.slice(0, 4);
    }
  };
}
export const UserId = idOf("UserId");
export const TeamId = idOf("TeamId");

export class Ref<Of> extends record("Ref", { key: String }) {
  declare readonly of?: Of;
}

export class Hidden extends record("Hidden", { size: Number }) {
  private constructor(refused: never) {
    super(refused);
  }
}

export function emptyPage<S extends Spec>(item: S) {
  const Page = pageOf(item);
  return Page.parse({ items: [], next: null }).withNext("a");
}

export function counterOf<S extends Spec>(item: S) {
  return class Counter extends record("Counter", { item, count: Number }) {
    static revive(data: unknown) {
      return Counter.parse(data).next();
    }
    next() {
      return this.withCount(this.count + 1);
    }
  };
}

export class Draft extends record("Draft", {
  state: defaulted(literal("new", "done"), () => "new"),
  steps: defaulted(list(literal("new", "done")), () => ["new"]),
  seen: defaulted(set(String), () => new Set()),
  post: codec(Post, { decode: (post) => post.postCode, encode: (postCode) => ({ via: "post", postCode }) }),
  parent: optional(nullable(lazy(() => Draft)), null),
  related: optional(set(lazy(() => Draft)), new Set()),
  byName: optional(
    map(
      String,
      lazy(() => Draft),
    ),
    new Map(),
  ),
  byLanguage: optional(dict(lazy(() => Draft)), {}),
}) {}
