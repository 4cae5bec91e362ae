import type { Unsubscribable } from 'rxjs';
import { offer } from '../../runtime/buffer';
import type { BufferOptions } from '../../runtime/buffer';
import type { Downstream } from '../../runtime/link';
import { Queue } from '../../runtime/queue';

/** The places in which inner sources run, and the values that wait for one. */
export class Places<T> {
  private readonly waiting = new Queue<T>();
  /** From the call that makes an inner source to the end of its teardown. */
  private taken = 0;
  /** Those of them whose source has finished. A value that its teardown sends has that place coming to it. */
  private vacating = 0;

  constructor(
    private readonly count: number,
    private readonly buffer: BufferOptions<unknown> | undefined,
  ) {}

  /** Negative while values wait. */
  get free(): number {
    return this.count - this.taken - this.waiting.size;
  }

  get isEmpty(): boolean {
    return this.taken === 0;
  }

  /** Takes a place for `value` and says so, or else lets it wait. */
  admit(value: T, downstream: Downstream): boolean {
    const isAdmitted = this.taken < this.count && this.waiting.size === 0;
    if (isAdmitted) this.taken++;
    else offer(this.waiting, value, this.buffer, downstream, this.count - this.taken + this.vacating);
    return isAdmitted;
  }

  get canAdmitNext(): boolean {
    return this.waiting.size > 0 && this.taken < this.count;
  }

  admitNext(): T {
    this.taken++;
    return this.waiting.shift();
  }

  vacate(inner?: Unsubscribable): void {
    this.vacating++;
    inner?.unsubscribe();
    this.vacating--;
    this.taken--;
  }
}
