import { Place } from './ring';
import { NO } from './room';

/** A source that would like to read, or a gate at which some do. */
export class Waiter {
  /** What it waits for, in the values of the gate at which it waits. It is NO while it does not wait. */
  need = NO;
  readonly place: Place<Waiter> = new Place(this);
}

/**
 * Those who wait at one gate. Whoever needs room for one value at most is served in turn. Whoever needs more has
 * values on their way already, and stands aside so as to hold nobody up.
 */
export class Line {
  private readonly inTurn = new Place<Waiter>();
  private readonly aside = new Map<number, Place<Waiter>>();

  get hasQueue(): boolean {
    return !this.inTurn.isAlone;
  }

  /** Who is to be served next. Nobody is, until there is room for this one. */
  first(): Waiter | undefined {
    if (this.hasQueue || this.aside.size === 0) return this.inTurn.next.member;
    let least = NO;
    for (const need of this.aside.keys()) least = Math.min(least, need);
    return this.aside.get(least)?.next.member;
  }

  /** Lets `waiter` join, leave or change its need. One that stays in turn keeps its place. */
  set(waiter: Waiter, need: number): void {
    const before = waiter.need;
    waiter.need = need;
    if (need === before || (need <= 1 && before <= 1)) return;
    waiter.place.leave();
    if (before > 1 && before !== NO && this.aside.get(before)?.isAlone) this.aside.delete(before);
    if (need !== NO) waiter.place.joinLast(need <= 1 ? this.inTurn : this.asideFor(need));
  }

  private asideFor(need: number): Place<Waiter> {
    const head = this.aside.get(need) ?? new Place<Waiter>();
    this.aside.set(need, head);
    return head;
  }
}
