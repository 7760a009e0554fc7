/** Records that many tests share. */
export const fares = {
  "fares.ts": `
    export type Outcome<T> = { readonly ok: true; readonly value: T } | { readonly ok: false; readonly reason: string };

    /** Has safe copy methods. */
    export class Fare {
      private constructor(readonly cents: number, readonly zone: string, readonly note?: string) {}
      static of(cents: number, zone: string, note?: string): Fare {
        if (cents < 0) throw new RangeError("cents");
        return new Fare(cents, zone, note);
      }
      withCents(cents: number): Fare { return Fare.of(cents, this.zone, this.note); }
      copy(changes: { cents?: number; zone?: string; note?: string }): Fare {
        return Fare.of(changes.cents ?? this.cents, changes.zone ?? this.zone, changes.note ?? this.note);
      }
      equals(other: Fare): boolean { return this.cents === other.cents && this.zone === other.zone; }
    }

    /** Has only its factory. */
    export class Stop {
      private constructor(readonly name: string, readonly platform: number) {}
      static of(name: string, platform: number): Stop {
        if (platform < 1) throw new RangeError("platform");
        return new Stop(name, platform);
      }
    }

    export abstract class BaseValueObject<P> {
      protected constructor(protected readonly props: P) {}
    }

    /** Keeps its fields behind getters, and its factory may refuse. */
    export class Plate extends BaseValueObject<{ readonly region: string; readonly serial: number }> {
      get region(): string { return this.props.region; }
      get serial(): number { return this.props.serial; }
      static create(props: { region: string; serial: number }): Outcome<Plate> {
        return props.region.length === 2 ? { ok: true, value: new Plate(props) } : { ok: false, reason: "region" };
      }
    }
  `,
};

export const trips = {
  "trips.ts": `
    import { list, optional, record } from "eslint-plugin-records/runtime";

    export class Leg extends record("Leg", { km: Number, line: String, seat: optional(String) }) {
      twice(): Leg { return this.withKm(this.km * 2); }
    }
    export class Walk extends record("Walk", { km: Number }) {}
    export class Trip extends record("Trip", { legs: list(Leg), title: String }) {}
    export const Spot = record("Spot", { x: Number, label: optional(String) });
  `,
};

/** JavaScript files are then part of the project, and edits to them must pass the compiler too. */
export const withJavaScript = { compilerOptions: { allowJs: true, checkJs: true, noEmit: true } };

export const withDom = { compilerOptions: { lib: ["es2023", "dom"] } };
