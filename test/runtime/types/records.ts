import { list, optional, record, RecordError, type DecodeResult } from "eslint-plugin-records/runtime";
import { typeOf } from "./expect.js";
import { Bike, Depot, Folder, Literal, Mixed, Money, On, Order, Point, Sum, Truck, Vehicle } from "./models.js";

declare const money: Money;
declare const order: Order;
declare const mixed: Mixed;

typeOf(Money.of({ amount: 1, currency: "eur" })).is<Money>(true);
typeOf(Money.of({ ...money, amount: 2 })).is<Money>(true);
typeOf(Money.parse(null)).is<Money>(true);
typeOf(Money.decode(null)).is<DecodeResult<Money>>(true);
typeOf([{ amount: 1, currency: "eur" }].map(Money.factory())).is<Money[]>(true);
typeOf([{ amount: 1, currency: "eur" }].map(Money.of).map((each) => each.amount)).is<number[]>(true);
typeOf(Money.fields).is<readonly ("amount" | "currency" | "note")[]>(true);
typeOf(money._tag).is<"Money">(true);
typeOf(money.double()).is<Money>(true);
typeOf(money.copy({ note: undefined })).is<Money>(true);
typeOf(money.withNote(undefined)).is<Money>(true);
typeOf(money.tryCopy({ amount: 1 })).is<DecodeResult<Money>>(true);
typeOf(Point.of({ x: 1, y: 2 }).withX(2)).is<InstanceType<typeof Point>>(true);

typeOf(order.lines).is<readonly Money[]>(true);
typeOf(order.placed).is<Date>(true);
typeOf(order.gift).is<boolean>(true);
typeOf(order.tip).is<Money | undefined>(true);
typeOf(order.link).is<URL | undefined>(true);
Order.of({ lines: [money, { amount: 1, currency: "eur" }], placed: "2024-01-01", link: "https://example.test" });
Depot.of({ parked: [{ _tag: "Bike", plate: "a" }, { plate: "b", axles: 2 }, Bike.of({ plate: "c" })] });

typeOf(mixed.zod).is<{ readonly tags: readonly string[] }>(true);
typeOf(mixed.valibot).is<number>(true);
typeOf(mixed.ark).is<readonly string[]>(true);
typeOf(mixed.retries).is<number>(true);
typeOf(mixed.trusted.pair).is<readonly [number, readonly string[]]>(true);
typeOf(mixed.trusted.seen).is<ReadonlySet<string>>(true);
typeOf(mixed.trusted.byId).is<ReadonlyMap<string, readonly number[]>>(true);
Mixed.of({ zod: mixed.zod, valibot: "1", ark: ["a"], trusted: mixed.trusted, json: [{ a: [1] }] });

const folder = Folder.of({ name: "a", children: [{ name: "b", children: [{ name: "c" }] }] });
typeOf(folder.parent).is<Folder | undefined>(true);
typeOf(folder.children).is<readonly Folder[]>(true);
typeOf(Sum.of({ left: { value: 1 }, right: { left: { value: 2 }, right: { value: 3 } } }).left).is<Literal | Sum>(true);

export const throughUnion = (vehicle: Bike | Truck): Bike | Truck => vehicle.copy({ plate: "x" }).withPlate("y");
export const throughGeneric = <T extends Truck>(vehicle: T): T => vehicle.copy({ plate: "x" }).withPlate("y");
export const throughShape = <T extends { withPlate<S>(this: S, plate: string): S }>(value: T): T =>
  value.withPlate("x");
typeOf(throughShape(Bike.of({ plate: "a" }))).is<Bike>(true);
export const asBase: Vehicle = Truck.of({ plate: "a", axles: 2 });
export const pathOf = (error: unknown) => (error instanceof RecordError ? error.issues[0]?.path : undefined);

// @ts-expect-error a required field is missing
Money.of({ amount: 1 });
// @ts-expect-error no such field
Money.of({ amount: 1, currency: "eur", rate: 1 });
// @ts-expect-error a record without fields takes none
On.of({ level: 1 });
// @ts-expect-error a record without fields changes none
On.of({}).copy({ level: 1 });
// @ts-expect-error a nested field has the wrong type
Folder.of({ name: "a", children: [{ name: 1 }] });
// @ts-expect-error a derived field is not a change
money.copy({ cents: 1 });
// @ts-expect-error the input of the field is a string
order.withLink(new URL("https://example.test"));
// @ts-expect-error a required field cannot be cleared
money.withAmount(undefined);
// @ts-expect-error fields are readonly
money.amount = 1;
// @ts-expect-error lists are readonly
order.lines.push(money);
// @ts-expect-error nested data is readonly
mixed.trusted.pair[1].push("a");
// @ts-expect-error a spread is not a record
export const spread: Order = { ...order };
// @ts-expect-error one record is not another
export const other: Bike = Truck.of({ plate: "a", axles: 2 });
// @ts-expect-error records come from the factory
new Money({ amount: 1, currency: "eur" });
// @ts-expect-error the default must fit the spec
optional(Number, "one");
// @ts-expect-error not a spec
list(RegExp);
// @ts-expect-error not a spec
record("Wrong", { size: 5 });
// @ts-expect-error an invariant gives a message rather than false
record("Wrong", { size: Number }, { invariant: ({ size }) => size > 0 });
// @ts-expect-error the base's abstract method is missing
export class Cart extends record("Cart", { plate: String }, { base: Vehicle }) {}
