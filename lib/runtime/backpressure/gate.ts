// Where sources wait for capacity. Each operator that declares backpressure gets a gate. A source waits at its nearest
// gate and nowhere else. A gate with waiters waits in turn at the next gate downstream, unless its own operator is what
// holds them back. So the gates form a tree, and the last gate, which is its root, hands out the turns to read.
import type { Downstream } from '../downstream';
import type { Link } from '../link';
import { linksFrom } from '../linksFrom';
import { NOTHING, ONE_VALUE, UNLIMITED } from './limit';
import type { Backpressure } from './limit';
import { NOT_WAITING, Waiter, WaitQueue } from './waitQueue';

/**
 * A consumer of few values, such as `first`, has no more than those read for it. If one of them is then dropped on the
 * way, nobody can tell how many more it will take, and to go on one by one would cost a whole `delay` for each. So
 * reading goes on in batches of this size, which is finite so that an endless source still gives way.
 */
const BATCH_SIZE = 4096;

/** A source, as its gate knows it. */
export class WaitingSource extends Waiter {
  constructor(readonly takeTurn: () => void) {
    super();
  }
}

/**
 * Which waiters a source lets go first: all of them, none, or only those for whose capacity it competes, because the
 * operators on the way would otherwise queue its value.
 */
export type Precedence = 'all' | 'competing' | 'none';

export class Gate extends Waiter {
  private readonly waiters = new WaitQueue();
  private next: Gate | undefined;
  private isServing = false;
  /** For how many more reads the operator's `remaining` is not enforced. */
  private batch = 0;

  private constructor(
    private readonly link: Link<never>,
    private readonly backpressure: Backpressure,
  ) {
    super();
  }

  /** The first gate on the way from `downstream`, with the gates after it. Without one, nothing limits a source. */
  static nearest(downstream: Downstream): Gate | undefined {
    const gates: Gate[] = [];
    for (const link of linksFrom(downstream)) {
      const { backpressure } = link.handlers;
      if (backpressure === UNLIMITED) break;
      if (!backpressure) continue;
      const existing = backpressure.gate as Gate | undefined;
      const gate = existing ?? new Gate(link, backpressure);
      if (gates.length > 0) gates[gates.length - 1].next = gate;
      gates.push(gate);
      // Many consumers share that constant. It never changes, so it has no need to know its gate.
      if (backpressure !== ONE_VALUE) backpressure.gate = gate;
      if (existing || !backpressure.neededDownstream) break;
    }
    return gates[0];
  }

  /** Whether all operators on the way have capacity for one more value from a source. */
  hasCapacity(precedence: Precedence): boolean {
    let count = 1;
    for (let gate = this as Gate | undefined; gate && count !== NOTHING; gate = gate.next) {
      const mustGiveWay = precedence === 'all' || (precedence === 'competing' && count < 1);
      if (mustGiveWay && gate.waiters.isContended) return false;
      count = gate.needBeyond(count);
      if (count === NOT_WAITING) return false;
    }
    return true;
  }

  countRead(): void {
    for (let gate = this as Gate | undefined; gate; gate = gate.next) if (gate.batch > 0) gate.batch--;
  }

  enqueue(source: WaitingSource): void {
    this.waiters.set(source, 1);
    this.updateDownstream();
  }

  remove(source: WaitingSource): void {
    if (source.needed === NOT_WAITING) return;
    this.waiters.set(source, NOT_WAITING);
    this.open();
  }

  /** Hands out turns for as long as there is capacity. */
  open(): void {
    if (this.waiters.first() || this.needed !== NOT_WAITING) this.updateDownstream().serve();
  }

  /** Lets sources read a batch without regard to `remaining`, at this gate and at those after it. */
  private startBatch(): void {
    for (let gate = this as Gate | undefined; gate; gate = gate.next) gate.batch = BATCH_SIZE;
  }

  private exceedsRemaining(count: number): boolean {
    return this.batch === 0 && count > (this.backpressure.remaining?.() ?? Infinity);
  }

  /**
   * The capacity needed at the next gate for this operator to take `count` values. If the operator itself cannot take
   * them, there is nothing to wait for at the next gate.
   */
  private needBeyond(count: number): number {
    if (count === NOTHING) return NOTHING;
    const { backpressure, link } = this;
    if (link.closed || count > (backpressure.capacity?.() ?? Infinity) || this.exceedsRemaining(count))
      return NOT_WAITING;
    return backpressure.neededDownstream?.(count) ?? NOTHING;
  }

  private needOfFirstWaiter(): number {
    const first = this.waiters.first();
    return first ? this.needBeyond(first.needed) : NOT_WAITING;
  }

  private noteIfEnoughIsOnTheWay(): void {
    const first = this.backpressure.remaining && this.waiters.first();
    if (first && this.exceedsRemaining(first.needed)) first.hasSentEnough = true;
  }

  /** Brings up to date what each gate from here on needs of the next, and returns the last gate. */
  private updateDownstream(hasHadTurn = false): Gate {
    for (let gate = this as Gate; ; gate = gate.next) {
      gate.noteIfEnoughIsOnTheWay();
      if (!gate.next) return gate;
      // Leaving first sends it to the back of the queue.
      if (hasHadTurn) gate.next.waiters.set(gate, NOT_WAITING);
      gate.next.waiters.set(gate, gate.needOfFirstWaiter());
    }
  }

  private serve(): void {
    // A turn that frees capacity leads back here. The loop below will see to that, so the stack does not grow.
    if (this.isServing) return;
    this.isServing = true;
    try {
      while (this.needOfFirstWaiter() !== NOT_WAITING) this.serveFirst();
    } finally {
      this.isServing = false;
    }
  }

  /** Follows the first waiter of each gate upstream to a source, and gives that source its turn. */
  private serveFirst(): void {
    let gate = this as Gate;
    let first = gate.waiters.first();
    // If enough was on its way and yet more is wanted, a value has been dropped.
    let isAfterDrop = first?.hasSentEnough;
    while (first && 'waiters' in first) {
      gate = first as Waiter as Gate;
      first = gate.waiters.first();
      isAfterDrop ||= first?.hasSentEnough;
    }
    // Values may have arrived since the gates said what they need, so the capacity is checked again.
    const mayRead = gate.hasCapacity('none');
    if (mayRead && isAfterDrop) gate.startBatch();
    if (mayRead) gate.waiters.set(first as WaitingSource, NOT_WAITING);
    gate.updateDownstream(mayRead);
    if (mayRead) (first as WaitingSource).takeTurn();
  }
}
