import { field, list, record } from "eslint-plugin-records/runtime";

export class Line extends record(
  "Line",
  { sku: field(String, (sku) => sku.trim().toUpperCase()), count: Number },
  { invariant: ({ count }) => count > 0 || "count must be positive" },
) {}

export class Order extends record("Order", { id: String, lines: list(Line) }) {
  size(): number {
    return this.lines.reduce((sum, line) => sum + line.count, 0);
  }
}
