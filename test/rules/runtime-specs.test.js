import { describe } from "vitest";
import { testsOf } from "./support/harness.js";

const library = {
  "library.ts": `
    import { codec, defaulted, dict, list, literal, map, nullable, record, set, type Spec } from "eslint-plugin-records/runtime";
    const span = codec(String, {
      decode: (text) => ({ days: text.split(",").map(Number) }),
      encode: ({ days }) => days.join(),
    });
    export class Loan extends record(
      "Loan",
      {
        state: literal("out", "back"),
        note: nullable(String),
        serial: BigInt,
        tags: set(String),
        fines: map(String, list(Number)),
        labels: dict(String),
        span,
        renewals: defaulted(list(Number), () => []),
      },
      { keys: { serial: "serial_no" } },
    ) {}
    export const shelfOf = <S extends Spec>(item: S) => record("Shelf", { items: list(item), row: Number });
    export const boxOf = <S extends Spec>(item: S) => class Box extends record("Box", { item }) {};
    export class LoanShelf extends shelfOf(Loan) {}
    export const TitleShelf = shelfOf(String);
    export type TitleShelf = InstanceType<typeof TitleShelf>;
  `,
};

describe("no-mutable-fields", () => {
  testsOf("no-mutable-fields", library)("no spec leaves a field open", "export {};", [], {
    options: [{ assigned: true, date: true, sharedTypes: true }],
  });

  testsOf("no-mutable-fields")(
    "a date is locked, unless it is trusted or derived",
    `
    import { field, nullable, record } from "eslint-plugin-records/runtime";
    export class Visit extends record("Visit", { start: Date, end: nullable(Date), «seen»: field<Date>() }) {
      readonly «due» = new Date(this.start);
    }
    `,
    ["seen", "due"].map((path) => ({ id: "mutable", path, kind: "Date" })),
    { options: [{ date: true }] },
  );
});

describe("no-record-mutation", () => {
  const changes = (what, record = "Loan") => ({ id: "mutation", what: `\`${what}\` of record`, record });
  testsOf("no-record-mutation", library)(
    "sees into what each spec stores",
    `
    import type { Loan, LoanShelf, TitleShelf } from "./library.js";
    declare const loan: Loan, shelf: LoanShelf, titles: TitleShelf;
    export const edit = () => {
      «(loan as { state: string }).state» = "lost";
      «(loan as { note: string | null }).note» = null;
      «(loan as { serial: bigint }).serial»++;
      «(loan.tags as Set<string>).add("late")»;
      «(loan.fines as Map<string, number[]>).clear()»;
      «(loan.fines.get("may") as number[]).push(1)»;
      «(loan.labels as Record<string, string>).spine» = "A";
      «(loan.span.days as number[]).pop()»;
      «(loan.renewals as number[]).sort()»;
      «(shelf.items as Loan[]).push(loan)»;
      «(titles.items as string[]).reverse()»;
      new Set(loan.tags).add("late");
      new Map(loan.fines).clear();
    };
    `,
    [
      ...["state", "note", "serial", "tags", "fines", "fines[]", "labels.spine", "span.days", "renewals"].map((path) =>
        changes(path),
      ),
      changes("items", "LoanShelf"),
      changes("items", "Shelf"),
    ],
  );
});

describe("no-extend-record", () => {
  testsOf("no-extend-record", library)(
    "a generic record is made by its function, and is final once it has a class",
    `
    import { boxOf, Loan, LoanShelf, shelfOf } from "./library.js";
    export class NumberShelf extends shelfOf(Number) {}
    export class Reserve extends «LoanShelf» {}
    export const LoanBox = boxOf(Loan);
    export class Crate extends «boxOf(Loan)» {}
    `,
    [
      { id: "extended", record: "LoanShelf" },
      { id: "extended", record: "Box" },
    ],
  );
});

describe("no-factory-bypass", () => {
  testsOf("no-factory-bypass", library)(
    "a generic record refuses new",
    `
    import { LoanShelf, shelfOf, TitleShelf } from "./library.js";
    declare const none: never;
    export const shelves = [«new LoanShelf(none)», «new TitleShelf(none)», shelfOf(Number).of({ items: [1], row: 1 })];
    `,
    [
      { id: "runtimeNew", record: "LoanShelf", fix: "LoanShelf.of(none)" },
      { id: "runtimeNew", record: "Shelf", fix: "TitleShelf.of(none)" },
    ],
  );
});
