export class Address {
  constructor(
    readonly street: string,
    readonly town: string,
    readonly flat?: string,
  ) {}

  withStreet(street: string): Address {
    return new Address(street, this.town);
  }

  equals(other: Address): boolean {
    return this.street === other.street && this.town === this.town && this.flat === other.flat;
  }
}

export class PickupPoint extends Address {
  constructor(
    street: string,
    town: string,
    readonly locker: number,
  ) {
    super(street, town);
  }
}
