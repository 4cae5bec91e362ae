import type { Unsubscribable } from 'rxjs';
import { offer } from '../../runtime/buffer';
import type { BufferOptions } from '../../runtime/buffer';
import type { Backpressure } from '../../runtime/backpressure/limit';
import type { Downstream } from '../../runtime/downstream';
import { Queue } from '../../runtime/queue';

/** The slots in which inner sources run, and the values that wait for one. */
export class Slots<T> {
  private readonly waiting = new Queue<T>();
  /** A slot is taken from the call that makes an inner source to the end of that source's teardown. */
  private taken = 0;
  /** The taken slots whose source has finished. A value that its teardown sends will get that slot. */
  private closing = 0;

  constructor(
    private readonly maxPublishers: number,
    private readonly buffer: BufferOptions<unknown> | undefined,
  ) {}

  /** The number of free slots, which is negative while values wait. */
  get free(): number {
    return this.maxPublishers - this.taken - this.waiting.size;
  }

  get isEmpty(): boolean {
    return this.taken === 0;
  }

  /** Takes a slot for `value` and says so, or else lets it wait. */
  take(value: T, downstream: Downstream): boolean {
    const isFree = this.taken < this.maxPublishers && this.waiting.size === 0;
    if (isFree) this.taken++;
    else offer(this.waiting, value, this.buffer, downstream, this.maxPublishers - this.taken + this.closing);
    return isFree;
  }

  /** Whether a value is waiting, and there is a slot for it. */
  get hasNext(): boolean {
    return this.waiting.size > 0 && this.taken < this.maxPublishers;
  }

  /** Takes a slot for the value that has waited longest, and returns that value. */
  takeNext(): T {
    this.taken++;
    return this.waiting.shift();
  }

  release(inner?: Unsubscribable): void {
    this.closing++;
    inner?.unsubscribe();
    this.closing--;
    this.taken--;
  }
}

/** Takes a value for each free slot, even while its subscriber is busy, but one fewer for each output queued there. */
export function workingAhead(slots: { readonly free: number }): Backpressure {
  return { capacity: () => slots.free, neededDownstream: (count) => count - slots.free };
}
