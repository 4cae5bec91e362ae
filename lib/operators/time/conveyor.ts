import { Queue } from '../../runtime/queue';
import { Limit } from '../../runtime/room';
import type { After } from '../../runtime/timers';

/**
 * Delivers each event `ms` after it came, in order. Hosts stretch nested timers, so timers may fire out of turn:
 * each one therefore delivers the oldest event, which is due by then, rather than its own.
 */
export class Conveyor {
  private readonly events = new Queue<() => void>();

  /** The subscriber's room, less what is on its way there. */
  readonly room = new Limit((need) => need + this.events.size);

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
    this.room.eased();
  };
}
