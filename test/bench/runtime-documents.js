// The same order in each library: a customer with an address, ten lines, and a payment of one of two kinds. Each
// subject gives a function that parses it. With `dated`, the order also has two ISO dates, which become `Date`s.
import { Schema } from "effect";
import { list, literal, nullable, optional, record, union } from "eslint-plugin-records/runtime";
import * as v from "valibot";
import { z } from "zod";

const STATUSES = ["open", "paid", "sent"];
const dates = (dated, spec) => (dated ? { placed: spec, due: spec } : {});

/** As `JSON.parse` gives it. */
export function documentOf(seed, dated) {
  const order = {
    id: seed,
    status: STATUSES[seed % 3],
    coupon: seed % 2 ? null : "SPRING",
    customer: {
      name: `Customer ${seed}`,
      member: seed % 2 === 0,
      address: { street: "Mill Lane", city: "Leeds", postcode: "LS1" },
    },
    lines: Array.from({ length: 10 }, (_, line) => ({
      sku: `SKU-${line}`,
      count: line + 1,
      cents: seed + line,
      note: line % 3 ? undefined : "gift",
    })),
    tags: ["web", "repeat"],
    payment: seed % 2 ? { type: "card", lastFour: "4242" } : { type: "invoice", days: 30 },
    ...dates(dated, new Date(1.7e12 + seed * 1e7)),
  };
  return JSON.parse(JSON.stringify(order));
}

export const parsers = {
  Zod(dated) {
    const address = z.object({ street: z.string(), city: z.string(), postcode: z.string() });
    const order = z.object({
      id: z.number(),
      status: z.enum(STATUSES),
      coupon: z.string().nullable(),
      customer: z.object({ name: z.string(), member: z.boolean(), address }),
      lines: z.array(z.object({ sku: z.string(), count: z.number(), cents: z.number(), note: z.string().optional() })),
      tags: z.array(z.string()),
      payment: z.discriminatedUnion("type", [
        z.object({ type: z.literal("card"), lastFour: z.string() }),
        z.object({ type: z.literal("invoice"), days: z.number() }),
      ]),
      ...dates(
        dated,
        z.iso.datetime().transform((text) => new Date(text)),
      ),
    });
    return (data) => order.parse(data);
  },

  record(dated) {
    class Address extends record("Address", { street: String, city: String, postcode: String }) {}
    class Customer extends record("Customer", { name: String, member: Boolean, address: Address }) {}
    class Line extends record("Line", { sku: String, count: Number, cents: Number, note: optional(String) }) {}
    class Card extends record("Card", { type: literal("card"), lastFour: String }) {}
    class Invoice extends record("Invoice", { type: literal("invoice"), days: Number }) {}
    class Order extends record("Order", {
      id: Number,
      status: literal(...STATUSES),
      coupon: nullable(String),
      customer: Customer,
      lines: list(Line),
      tags: list(String),
      payment: union(Card, Invoice),
      ...dates(dated, Date),
    }) {}
    return (data) => Order.parse(data);
  },

  Valibot(dated) {
    const address = v.object({ street: v.string(), city: v.string(), postcode: v.string() });
    const order = v.object({
      id: v.number(),
      status: v.picklist(STATUSES),
      coupon: v.nullable(v.string()),
      customer: v.object({ name: v.string(), member: v.boolean(), address }),
      lines: v.array(v.object({ sku: v.string(), count: v.number(), cents: v.number(), note: v.optional(v.string()) })),
      tags: v.array(v.string()),
      payment: v.variant("type", [
        v.object({ type: v.literal("card"), lastFour: v.string() }),
        v.object({ type: v.literal("invoice"), days: v.number() }),
      ]),
      ...dates(dated, v.pipe(v.string(), v.isoTimestamp(), v.toDate())),
    });
    return (data) => v.parse(order, data);
  },

  "Effect Schema.Class"(dated) {
    const { String: text, Number: number } = Schema;
    const classOf = (name, fields) => class extends Schema.Class(name)(fields) {};
    const Address = classOf("Address", { street: text, city: text, postcode: text });
    const Order = classOf("Order", {
      id: number,
      status: Schema.Literals(STATUSES),
      coupon: Schema.NullOr(text),
      customer: classOf("Customer", { name: text, member: Schema.Boolean, address: Address }),
      lines: Schema.Array(classOf("Line", { sku: text, count: number, cents: number, note: Schema.optional(text) })),
      tags: Schema.Array(text),
      payment: Schema.Union([
        classOf("Card", { type: Schema.Literal("card"), lastFour: text }),
        classOf("Invoice", { type: Schema.Literal("invoice"), days: number }),
      ]),
      ...dates(dated, Schema.DateFromString),
    });
    return Schema.decodeUnknownSync(Order);
  },
};
