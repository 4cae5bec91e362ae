import { Queue } from '../../runtime/queue';
import { notify } from '../../runtime/backpressure/limit';
import type { Backpressure } from '../../runtime/backpressure/limit';
import type { After } from '../../runtime/timers';

/**
 * Delivers each event `ms` after it came, in order. Hosts stretch nested timers, so timers may fire out of turn:
 * each one therefore delivers the oldest event, which is due by then, rather than its own.
 */
export class Conveyor {
  private readonly events = new Queue<() => void>();

  /** The subscriber needs capacity for the values that are on their way to it, too. */
  readonly backpressure: Backpressure = { neededDownstream: (count) => count + this.events.size };

  constructor(
    private readonly after: After,
    private readonly ms: number,
  ) {}

  get size(): number {
    return this.events.size;
  }

  readonly put = (deliver: () => void): void => {
    this.events.push(deliver);
    this.after(this.ms, this.deliverOldest);
  };

  readonly deliverOldest = (): void => {
    if (this.events.size === 0) return;
    this.events.shift()();
    notify(this.backpressure);
  };
}
