import { RingNode } from '../ring';

/** The needed capacity of someone who is not waiting. */
export const NOT_WAITING = Infinity;

/** A source that would like to read, or a gate at which some sources would. */
export class Waiter {
  /** The capacity that it is waiting for, counted in the values of the operator at whose gate it waits. */
  needed = NOT_WAITING;
  /** It has been kept waiting because its values on the way are all that an operator such as `prefix` will take. */
  hasSentEnough = false;
  readonly node: RingNode<Waiter> = new RingNode(this);
}

/**
 * Those who wait at one gate. Whoever needs capacity for at most one value is served in order of arrival. Whoever
 * needs more has values on their way already, in a `delay` for example, and stands aside so as to hold nobody up.
 */
export class WaitQueue {
  private readonly inOrder = new RingNode<Waiter>();
  /** Those who stand aside, by the capacity that they need. */
  private readonly aside = new Map<number, RingNode<Waiter>>();

  /** Whether anyone is waiting in order of arrival, and so would be overtaken by a source that read now. */
  get isContended(): boolean {
    return !this.inOrder.isEmpty;
  }

  /** Who is to be served next. Nobody is, until there is capacity for this one. */
  first(): Waiter | undefined {
    if (this.isContended || this.aside.size === 0) return this.inOrder.next.value;
    let least = NOT_WAITING;
    for (const needed of this.aside.keys()) least = Math.min(least, needed);
    return this.aside.get(least)?.next.value;
  }

  /** Lets `waiter` join, leave or change what it needs. One that goes on waiting in order keeps its position. */
  set(waiter: Waiter, needed: number): void {
    const before = waiter.needed;
    waiter.needed = needed;
    if (needed === NOT_WAITING) waiter.hasSentEnough = false;
    if (needed === before || (needed <= 1 && before <= 1)) return;
    waiter.node.remove();
    if (before > 1 && before !== NOT_WAITING && this.aside.get(before)?.isEmpty) this.aside.delete(before);
    if (needed !== NOT_WAITING) (needed <= 1 ? this.inOrder : this.asideFor(needed)).add(waiter.node);
  }

  private asideFor(needed: number): RingNode<Waiter> {
    const head = this.aside.get(needed) ?? new RingNode<Waiter>();
    this.aside.set(needed, head);
    return head;
  }
}
