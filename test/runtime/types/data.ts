import {
  codec,
  lazy,
  copy,
  defaulted,
  literal,
  map,
  match,
  optional,
  record,
  update,
  type Fields,
  type Input,
  type Output,
} from "eslint-plugin-records/runtime";
import { castDraft, produce } from "immer";
import { computed, reactive, ref, shallowRef } from "vue";
import {
  batchOf,
  Channel,
  counterOf,
  Draft,
  Email,
  emptyPage,
  Floor,
  Hidden,
  Ref,
  MoneyPage,
  pageOf,
  Post,
  Size,
  TeamId,
  Ticket,
  UserId,
} from "./data-models.js";
import { typeOf } from "./expect.js";
import { Bike, Depot, Money, On, Off, Order, Truck } from "./models.js";

declare const ticket: Ticket;
declare const money: Money;
declare const order: Order;
declare const page: MoneyPage;
declare const truck: Truck;

typeOf(ticket.state).is<"new" | "done" | 0 | true>(true);
typeOf(ticket.size).is<Size>(true);
typeOf(ticket.floor).is<Floor>(true);
typeOf(ticket.sizes).is<Size>(true);
typeOf(ticket.closed).is<Date | null>(true);
typeOf(ticket.owner).is<string | null | undefined>(true);
typeOf(ticket.serial).is<bigint>(true);
typeOf(ticket.labels).is<ReadonlySet<string>>(true);
typeOf(ticket.prices).is<ReadonlyMap<number, Money>>(true);
typeOf(ticket.texts).is<{ readonly [key: string]: string | null }>(true);
typeOf(ticket.link).is<URL>(true);
typeOf(ticket.cents).is<bigint>(true);
typeOf(ticket.id).is<number>(true);
typeOf(null as unknown as Output<typeof Channel>).is<Post | Email>(true);
typeOf(null as unknown as Input<typeof Date>).is<Date | string>(true);

Ticket.of({ ...ticket, id: undefined, closed: "2024-01-01", prices: new Map([[1, { amount: 1, currency: "eur" }]]) });
typeOf(ticket.withLink(new URL("https://example.test")).withClosed(null)).is<Ticket>(true);
typeOf(update(ticket, ["prices", 1, "amount"], (amount) => amount + 1)).is<Ticket>(true);
typeOf(update(ticket, ["texts", "en"], () => null)).is<Ticket>(true);

const channel = Channel.parse(null);
typeOf(channel.via === "post" ? channel.postCode : channel.address).is<string>(true);
typeOf(match(channel, { Post: (post) => post.via, Email: (email) => email.via })).is<"post" | "email">(true);
type Posted = NonNullable<(typeof Post)["~standard"]["types"]>["input"];
typeOf(null as unknown as keyof Posted).is<"via" | "zip">(true);

// Defaults need no annotation, also where a record holds itself.
const blank = Draft.of({ post: "a" });
typeOf(blank.state).is<"new" | "done">(true);
typeOf(blank.seen).is<ReadonlySet<string>>(true);
typeOf(blank.parent).is<Draft | null>(true);
typeOf(blank.related).is<ReadonlySet<Draft>>(true);
typeOf(blank.byName).is<ReadonlyMap<string, Draft>>(true);
typeOf(blank.byLanguage).is<{ readonly [key: string]: Draft }>(true);

// Generic records.
typeOf(MoneyPage.of({ items: [{ amount: 1, currency: "eur" }], next: null }).items).is<readonly Money[]>(true);
typeOf(pageOf(BigInt).parse(null).items).is<readonly bigint[]>(true);
const batch = batchOf(Money).of({ items: [money], limit: 1 });
typeOf(batch.withLimit(2).first()).is<Money>(true);
// A declaration file cannot name a class that a function returns, so there the type of `widened` is `any`.
export const widened: typeof batch = batch.widened();
typeOf(UserId.of({ value: "a" }).withValue("b").short()).is<string>(true);
typeOf(UserId.of({ value: "a" })._tag).is<"UserId">(true);

typeOf(record("Team", { lead: UserId }).parse(null).lead._tag).is<"UserId">(true);
typeOf([{ value: "a" }].map(UserId.factory()).map((id) => id._tag)).is<"UserId"[]>(true);

typeOf(emptyPage(Date).items).is<readonly Date[]>(true);
export const counted: number = counterOf(String).revive(null).count;
export const toMoney: Ref<Money> = Ref.of({ key: "a" });
typeOf(Hidden.of({ size: 1 })).is<Hidden>(true);

// `Fields` is the data alone.
export const fields: Fields<Truck> = { plate: "a", axles: 2 };
typeOf(null as unknown as keyof Fields<Truck>).is<"plate" | "axles">(true);
Truck.of(fields);
Truck.of(truck);

// Out of a mapped type, a record still is one.
export const fromRef: [Money, Order, Ticket] = [ref(money).value, ref(order).value, ref(ticket).value];
export const fromReactive: readonly Ticket[] = reactive({ tickets: [ticket] }).tickets;
export const changedInRef: Money = ref(money).value.withAmount(1).double();
export const copiedInRef: Order = copy(ref(order).value, { gift: true });
typeOf(computed(() => shallowRef(ticket).value).value).is<Ticket>(true);
// A mapped type loses private members, so a record that has some goes in a `shallowRef`.
class Sealed extends record("Sealed", { size: Number }) {
  private readonly half = this.size / 2;
}
typeOf(shallowRef(Sealed.of({ size: 1 })).value).is<Sealed>(true);
produce({ ticket }, (draft) => {
  draft.ticket = castDraft(ticket.withClosed(null));
});
produce({ money, page, all: [page] }, (draft) => {
  const kept: [Money, MoneyPage] = [draft.money, draft.page];
  draft.money = draft.money.withAmount(kept.length);
  draft.page = draft.page.withNext("b");
  draft.all.push(castDraft(page));
});

// @ts-expect-error not one of the values
ticket.withState("lost");
// @ts-expect-error an enum takes its members
ticket.withSize("S");
// @ts-expect-error a nullable field is still required
ticket.withClosed(undefined);
// @ts-expect-error only parse reads digits
ticket.withSerial("1");
// @ts-expect-error only parse reads an array
ticket.withLabels(["a"]);
// @ts-expect-error a codec takes the stored form
ticket.withLink("https://example.test");
// @ts-expect-error sets are readonly
ticket.labels.add("a");
// @ts-expect-error maps are readonly
ticket.prices.clear();
// @ts-expect-error dictionaries are readonly
ticket.texts.en = "a";
// @ts-expect-error the map's keys are numbers
update(ticket, ["prices", "1", "amount"], (amount) => amount);
// @ts-expect-error of takes the field's own name
Post.of({ via: "post", zip: "a" });
// @ts-expect-error keys names no field
record("Wrong", { size: Number }, { keys: { sise: "s" } });
// @ts-expect-error encode must give what the spec takes
codec(String, { decode: Number, encode: (count) => count });
// @ts-expect-error the default must fit the spec
defaulted(Number, () => "one");
// @ts-expect-error and be one of the values
defaulted(literal("a", "b"), () => "c");
// @ts-expect-error and so must a map that is not empty
optional(map(String, Number), new Map([["a", "one"]]));
// @ts-expect-error an array is no literal
literal(["a", "b"]);
// @ts-expect-error lazy takes a function
lazy(Bike);
// @ts-expect-error not a spec
map(String, RegExp);
// @ts-expect-error the item has the wrong type
MoneyPage.of({ items: [1], next: null });
// @ts-expect-error another record is no input, though it has the fields
Bike.of(truck);
// @ts-expect-error nor is it one further down
Depot.of({ parked: [TeamId.of({ value: "a" })] });
// @ts-expect-error nor for a record of the same shape
UserId.of(TeamId.of({ value: "a" }));
// @ts-expect-error nor for one without fields
On.of(Off.of({}));
// @ts-expect-error nor is it a change
Bike.of({ plate: "a" }).copy(truck);
