export class Address {
  constructor(
    readonly street: string,
    readonly town: string,
    readonly flat?: string,
  ) {}

  withStreet(street: string): Address {
    return new Address(street, this.town);
  }
}

export class PickupPoint extends Address {
  readonly locker = 0;
}
