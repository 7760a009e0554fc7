import type { Money } from "./money.js";
import { type Line, Order } from "./order.js";

export function halfPrice(price: Money): Money {
  return { ...price, cents: Math.round(price.cents / 2) } as Money;
}

export function substitute(line: Line, sku: string, count: number): Line {
  return { ...line, sku, count } as Line;
}

export function restore(saved: string): Order {
  return JSON.parse(saved);
}

export function add(order: Order, line: Line): Order {
  order.withLines([...order.lines, line]);
  return order;
}
