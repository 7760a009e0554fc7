export class Money {
  private constructor(
    readonly cents: number,
    public currency: string,
  ) {}

  static of(cents: number, currency: string): Money {
    if (!Number.isInteger(cents) || cents < 0) throw new RangeError("cents must be a whole number, and not negative");
    return new Money(cents, currency.toUpperCase());
  }

  withCents(cents: number): Money {
    return Money.of(cents, this.currency);
  }

  minus(other: Money): Money {
    return new Money(this.cents - other.cents, this.currency);
  }

  format(): string {
    return `${(this.cents / 100).toFixed(2)} ${this.currency}`;
  }
}
