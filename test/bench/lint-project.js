// Writes a project of any size. Each feature has five files: a record, its types, and three of everyday code.
import fs from "node:fs";
import path from "node:path";

const record = (n) => `export class Price${n} {
  private constructor(
    readonly cents: number,
    readonly currency: string,
    readonly note?: string,
  ) {}

  static of(cents: number, currency: string, note?: string): Price${n} {
    if (!Number.isInteger(cents) || cents < 0) throw new RangeError("cents");
    return new Price${n}(cents, currency.toUpperCase(), note);
  }

  withCents(cents: number): Price${n} {
    return Price${n}.of(cents, this.currency, this.note);
  }

  equals(other: Price${n}): boolean {
    return this.cents === other.cents && this.currency === other.currency;
  }

  format(): string {
    return (this.cents / 100).toFixed(2) + " " + this.currency;
  }
}
`;

const types = (n) => `import type { Price${n} } from "./price.js";

export interface Item${n} {
  id: string;
  title: string;
  price: Price${n};
  tags: string[];
  stock: number;
}

export interface Query${n} {
  text?: string;
  page: number;
  size: number;
}

export type Event${n} = { kind: "added"; item: Item${n} } | { kind: "removed"; id: string };
`;

const store = (n) => `import type { Event${n}, Item${n}, Query${n} } from "./types.js";

export class Store${n} {
  private items = new Map<string, Item${n}>();
  private listeners: ((event: Event${n}) => void)[] = [];
  private version = 0;

  subscribe(listener: (event: Event${n}) => void): () => void {
    this.listeners.push(listener);
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener);
    };
  }

  async save(item: Item${n}): Promise<void> {
    this.items.set(item.id, { ...item, tags: [...item.tags].sort() });
    this.version++;
    for (const listener of this.listeners) listener({ kind: "added", item });
  }

  async remove(id: string): Promise<boolean> {
    const existed = this.items.delete(id);
    if (existed) this.listeners.forEach((listener) => listener({ kind: "removed", id }));
    return existed;
  }

  async find(query: Query${n}): Promise<Item${n}[]> {
    const text = query.text?.toLowerCase() ?? "";
    const matches = [...this.items.values()].filter((item) => item.title.toLowerCase().includes(text));
    matches.sort((one, other) => one.title.localeCompare(other.title));
    return matches.slice(query.page * query.size, (query.page + 1) * query.size);
  }
}
`;

const service = (n) => `import { Price${n} } from "./price.js";
import type { Store${n} } from "./store.js";
import type { Item${n}, Query${n} } from "./types.js";

const DEFAULTS: Query${n} = { page: 0, size: 20 };

export class Shop${n} {
  constructor(private readonly store: Store${n}) {}

  async add(body: string): Promise<Item${n}> {
    const input = JSON.parse(body) as { title: string; cents: number; tags?: string[] };
    const item: Item${n} = {
      id: Math.random().toString(36).slice(2),
      title: input.title.trim(),
      price: Price${n}.of(input.cents, "eur"),
      tags: input.tags ?? [],
      stock: 0,
    };
    await this.store.save(item);
    return item;
  }

  async discount(query: Partial<Query${n}>, share: number): Promise<number> {
    let count = 0;
    for (const item of await this.store.find({ ...DEFAULTS, ...query })) {
      if (item.stock === 0) continue;
      item.price = ${n % 10 === 0 ? `{ ...item.price, cents: 1 } as Price${n}` : "item.price.withCents(Math.round(item.price.cents * share))"};
      item.tags.push("sale");
      await this.store.save(item);
      count += 1;
    }
    return count;
  }
}
`;

const report = (n) => `import type { Item${n >> 1} as Other } from "../feature${n >> 1}/types.js";
import type { Item${n} } from "./types.js";

export function summarise(items: readonly (Item${n} | Other)[]): string {
  const byTag: Record<string, { count: number; cents: number }> = {};
  for (const { tags, price, stock } of items) {
    for (const tag of tags) {
      const total = (byTag[tag] ??= { count: 0, cents: 0 });
      total.count += stock;
      total.cents += price.cents * stock;
    }
  }
  const lines: string[] = [];
  Object.entries(byTag).forEach(([tag, total]) => {
    const share = total.count > 0 ? total.cents / total.count : 0;
    lines.push(tag.padEnd(12) + String(total.count).padStart(6) + share.toFixed(1).padStart(10));
  });
  return lines.sort().join("\\n");
}
`;

export function writeProject(root, fileCount) {
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", lib: ["es2022"], types: [] };
  fs.mkdirSync(root, { recursive: true });
  fs.writeFileSync(path.join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (let n = 0; n < fileCount / 5; n++) {
    const folder = path.join(root, `feature${n}`);
    fs.mkdirSync(folder);
    for (const [name, source] of Object.entries({ price: record, types, store, service, report })) {
      fs.writeFileSync(path.join(folder, `${name}.ts`), source(n));
    }
  }
}
