export class Basket {
  constructor(
    private readonly skus: string[],
    public coupon?: string,
  ) {}

  add(sku: string): void {
    this.skus.push(sku);
  }

  clone(): Basket {
    return new Basket(this.skus, this.coupon);
  }

  toJSON(): { skus: string[]; coupon?: string } {
    return { skus: this.skus, coupon: this.coupon };
  }

  static fromJSON(json: { skus: string[]; coupon?: string }): Basket {
    return new Basket(json.skus);
  }
}
