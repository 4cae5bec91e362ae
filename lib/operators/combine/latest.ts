/** The latest value of each of several sources. */
export class Latest {
  private readonly values: unknown[];
  private missing: number;

  constructor(count: number) {
    this.values = new Array(count);
    this.missing = count;
  }

  set(index: number, value: unknown): void {
    if (!(index in this.values)) this.missing--;
    this.values[index] = value;
  }

  /** A copy of the values, once every source has one. */
  all(): unknown[] | undefined {
    return this.missing === 0 ? [...this.values] : undefined;
  }
}
