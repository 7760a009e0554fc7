import { match, union } from "eslint-plugin-records/runtime";
import { match as patternMatch } from "ts-pattern";
import { typeOf } from "./expect.js";
import { Bike, Fleet, Money, Off, On, Switch, Truck } from "./models.js";

declare const vehicle: Bike | Truck;
declare const unknown: unknown;

typeOf(Fleet.parse(unknown)).is<Bike | Truck>(true);
typeOf([unknown].filter(Fleet.is)).is<(Bike | Truck)[]>(true);
typeOf(Fleet.values).is<undefined>(true);
typeOf(Switch.values).is<readonly (On | Off)[]>(true);
typeOf(union(Fleet, Money).parse(unknown)).is<Bike | Truck | Money>(true);

typeOf(match(vehicle, { Bike: (bike) => bike.plate, Truck: (truck) => truck.axles })).is<string | number>(true);
typeOf(match(vehicle, { Bike: (bike) => bike.wheels(), _: (rest) => rest.axles })).is<number>(true);
typeOf(match(vehicle, { _: (any) => any })).is<Bike | Truck>(true);

export const literal: "small" | "big" = match(vehicle, { Bike: () => "small", Truck: () => "big" });

export const axles: number = patternMatch(vehicle)
  .with({ _tag: "Bike" }, () => 2)
  .with({ _tag: "Truck" }, (truck) => truck.axles)
  .exhaustive();

// @ts-expect-error Truck is not handled
match(vehicle, { Bike: () => 0 });
// @ts-expect-error Boat is not a member
match(vehicle, { Bike: () => 0, Truck: () => 1, Boat: () => 2 });
// @ts-expect-error a default does not excuse a misspelt member
match(vehicle, { Bkie: () => 0, _: () => 1 });
// @ts-expect-error Money is not a member
Fleet.encode(Money.free);
// @ts-expect-error a family holds records only
union(Bike, String);
// @ts-expect-error a handler cannot be undefined
match(vehicle, { Bike: () => 0, Truck: undefined });
