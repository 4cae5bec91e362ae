import { Agenda } from './agenda';
import type { Entry } from './agenda';
import type { Clock } from './clock';

/** Within a frame, the kinds of timer fire in this order. `report` is RxJS's report of an unhandled error. */
const RANKS = { immediate: 0, timeout: 1, interval: 1, report: 2 };

export type TimerKind = keyof typeof RANKS;

interface Timer extends Entry {
  readonly id: number;
  readonly period: number | undefined;
  turn: Entry;
}

/** Ids are far above those of real timers and of the runners' fake ones, and no two runs share one. */
const ID_RANGE = 2 ** 44;
let lastId = ID_RANGE;

export const isVirtualId = (id: number): boolean => id > ID_RANGE;

/**
 * Timers on a virtual clock, in the order that `TestScheduler.run` gives them: each timer reserves a turn among the
 * clock's tasks, and each turn goes to the due timer that has the first rank and is the oldest.
 */
export class Timers {
  private readonly agenda = new Agenda<Timer>();
  private readonly byId = new Map<number, Timer>();

  constructor(private readonly clock: Clock) {}

  set(kind: TimerKind, work: () => void, delay = 0): number {
    const id = ++lastId;
    const turn = this.clock.schedule(this.takeTurn, Math.max(0, delay));
    const period = kind === 'interval' ? Math.max(0, delay) : undefined;
    const timer = { id, due: turn.due, order: RANKS[kind] * ID_RANGE + id, work, period, turn };
    if (Number.isFinite(delay)) this.agenda.add(timer);
    this.byId.set(id, timer);
    return id;
  }

  clear(id: number): void {
    const timer = this.byId.get(id);
    if (timer) timer.work = timer.turn.work = undefined;
    this.byId.delete(id);
  }

  private readonly takeTurn = (): void => {
    const timer = this.agenda.first();
    // A timer may have been cleared after another one had used its turn.
    if (!timer || timer.due > this.clock.now) return;
    this.agenda.removeFirst();
    if (timer.period === undefined) {
      this.byId.delete(timer.id);
    } else {
      timer.turn = this.clock.schedule(this.takeTurn, timer.period);
      timer.due = timer.turn.due;
      this.agenda.add(timer);
    }
    timer.work?.();
  };
}
