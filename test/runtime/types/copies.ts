import { copy, list, rebuild, record, update, type Fields } from "eslint-plugin-records/runtime";
import { typeOf } from "./expect.js";
import { Bike, Folder, Money, Order, Truck, Vehicle } from "./models.js";

export class Sku {
  readonly #checked = true;
  private readonly cache = new Map<string, string>();
  private constructor(
    private readonly props: { readonly code: string },
    readonly size?: number,
  ) {}
  static create(code: string, size?: number): Sku | Error {
    return code ? new Sku({ code }, size) : new Error("empty");
  }
  get code(): string {
    return this.props.code;
  }
  isChecked(): boolean {
    return this.#checked;
  }
  [rebuild]({ code, size }: Fields<Sku>) {
    return Sku.create(code, size);
  }
  withCode(code: string) {
    return copy(this, { code });
  }
  trimmed(): Sku | Error {
    return update(this, ["code"], (code) => code.trim());
  }
  withSize(size: number | undefined) {
    return copy(this, { size });
  }
}

export class Page<Item> {
  constructor(
    readonly first: Item,
    readonly items: readonly Item[],
    readonly number: number,
  ) {}
  [rebuild]({ first, items, number }: Fields<Page<Item>>): Page<Item> {
    return new Page(first, items, number);
  }
  withFirst(first: Item): Page<Item> {
    return copy(this, { first, items: [first], number: 1 });
  }
}

export abstract class Named {
  abstract readonly name: string;
  rename(name: string): this {
    return copy(this, { name });
  }
}

export class Basket extends record("Basket", { lines: list(Money) }) {
  doubled(index: number): this {
    return update(this, ["lines", index, "amount"], (amount) => amount * 2);
  }
  wrong(): unknown {
    // @ts-expect-error no such step
    return update(this, ["lines", 0, "price"], (price) => price);
  }
}

declare const sku: Sku;
declare const money: Money;
declare const order: Order;
declare const folder: Folder;
declare const vehicle: Bike | Truck;
declare const settings: { readonly theme: { readonly size: number }; readonly name?: string };

typeOf(null as unknown as keyof Fields<Sku>).is<"code" | "size">(true);
typeOf(sku.withCode("a")).is<Sku | Error>(true);
typeOf(copy(new Page<string>("a", [], 1), { first: "b" })).is<Page<string>>(true);
typeOf(copy(money, { amount: 1 })).is<Money>(true);
typeOf(copy(order, { link: "https://example.test" })).is<Order>(true);
typeOf(copy(vehicle, { plate: "a" })).is<Bike | Truck>(true);
typeOf(copy(settings, { name: "a" })).is<typeof settings>(true);
export const throughBase = <T extends Vehicle>(value: T): T => copy(value, { plate: "a" });
export const throughGeneric = <T extends Bike | Truck>(value: T): T => copy(value, { plate: "a" });
export const patched = <T extends object>(value: T, changes: Partial<T>): T => copy(value, changes);

typeOf(update(order, ["lines", 0, "amount"], (amount) => amount + 1)).is<Order>(true);
typeOf(update(settings, ["theme", "size"], (size) => size + 1)).is<typeof settings>(true);
typeOf(update(sku, ["code"], (code) => code.trim())).is<Sku | Error>(true);
update(order, ["lines"], (lines) => [...lines, { amount: 1, currency: "eur" }]);
update(order, ["lines", 0], (line) => line.double());
update(order, ["link"], (link) => link?.origin);
update(order, ["tip", "amount"], (amount) => amount + 1);
update(vehicle, ["plate"], (plate) => plate.trim());
update(folder, ["children", 0, "children", 1, "name"], (name) => name.trim());

// @ts-expect-error a private member is no field
copy(sku, { props: { code: "a" } });
// @ts-expect-error a method is no field
copy(sku, { isChecked: () => true });
// @ts-expect-error the wrong type
copy(sku, { code: 1 });
// @ts-expect-error a derived field is not a change
copy(money, { cents: 1 });
// @ts-expect-error the wrong type
copy(money, { amount: "1" });
// @ts-expect-error no such key
copy(settings, { colour: "red" });
// @ts-expect-error the wrong type
copy(settings, { name: 1 });
// @ts-expect-error no such step
update(order, ["lines", 0, "price"], (price) => price);
// @ts-expect-error a derived field is not a step
update(money, ["cents"], (cents) => cents);
// @ts-expect-error only a truck has axles
update(vehicle, ["axles"], (axles) => axles);
// @ts-expect-error a private member is not a step
update(sku, ["props"], (props) => props);
// @ts-expect-error a list takes an index
update(order, ["lines", "amount"], (amount) => amount);
// @ts-expect-error the wrong type
update(order, ["lines", 0, "amount"], String);
