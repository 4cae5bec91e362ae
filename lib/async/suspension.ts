/** What `function* () { return yield step; }` makes, written out: a real generator for each `wait` is much slower. */
export class Suspension<Step> {
  private state: 'new' | 'suspended' | 'done' = 'new';

  constructor(private readonly step: Step) {}

  next(received?: unknown): IteratorResult<Step> {
    if (this.state !== 'new') return this.return(this.state === 'suspended' ? received : undefined);
    this.state = 'suspended';
    return { value: this.step, done: false };
  }

  return(value?: unknown): IteratorResult<Step> {
    this.state = 'done';
    return { value, done: true };
  }

  throw(error: unknown): never {
    this.state = 'done';
    throw error;
  }

  [Symbol.iterator](): this {
    return this;
  }
}
