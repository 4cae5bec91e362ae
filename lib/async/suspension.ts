import type { Publisher } from '../types/publisher';
import type { Wait } from './driver';

/** What `function* () { return yield wait; }` makes, written out: a real generator for each `wait` is much slower. */
export class Suspension implements Wait<unknown> {
  readonly '~wait': Publisher<unknown>;
  private state: 'new' | 'suspended' | 'done' = 'new';

  constructor(source: Publisher<unknown>) {
    this['~wait'] = source;
  }

  next(received?: unknown): IteratorResult<Wait<unknown>> {
    if (this.state !== 'new') return this.return(this.state === 'suspended' ? received : undefined);
    this.state = 'suspended';
    return { value: this, done: false };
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
