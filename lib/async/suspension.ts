import type { Wait } from './driver';

/** What `function* () { return yield wait; }` makes, written out: a real generator for each `wait` is much slower. */
export class Suspension {
  private state: 'new' | 'suspended' | 'done' = 'new';

  constructor(private readonly wait: Wait<unknown>) {}

  next(received?: unknown): IteratorResult<Wait<unknown>> {
    if (this.state !== 'new') return this.return(this.state === 'suspended' ? received : undefined);
    this.state = 'suspended';
    return { value: this.wait, done: false };
  }

  return(value?: unknown): IteratorResult<Wait<unknown>> {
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
