// Where sources wait for room. Each operator with a Limit has a gate. A source waits at its nearest gate and nowhere
// else. A gate with waiters waits in turn at the next one downstream, unless its own limit is what holds them back.
// So the gates form a tree, and the last of them hands out the turns.
import { Line, Waiter } from './line';
import { linksFrom } from './link';
import type { Downstream, Link } from './link';
import { always, NO, YES } from './room';
import type { Limit, PassOn } from './room';

/** A source, as its gate knows it. */
export class Asker extends Waiter {
  constructor(readonly takeTurn: () => void) {
    super();
  }
}

export class Gate extends Waiter {
  private readonly line = new Line();
  private next: Gate | undefined;
  private isOpening = false;

  private constructor(
    private readonly link: Link<never>,
    private readonly passOn: PassOn,
  ) {
    super();
  }

  /** The first gate on the way from `downstream`. Without one there is always room. */
  static nearest(downstream: Downstream): Gate | undefined {
    const gates: Gate[] = [];
    for (const link of linksFrom(downstream)) {
      const { room } = link.handlers;
      if (room === always) break;
      if (!room) continue;
      const known = (room as Limit).gate as Gate | undefined;
      const gate = known ?? new Gate(link, room.passOn);
      if (gates.length > 0) gates[gates.length - 1].next = gate;
      gates.push(gate);
      if (known || !room.eased) break;
      (room as Limit).gate = gate;
    }
    return gates[0];
  }

  /** Whether there is room for a value, which nobody who waits has a claim to. It changes nothing. */
  admits(claims: 'all' | 'overdraft' | 'none'): boolean {
    let need = 1;
    for (let gate = this as Gate | undefined; gate && need !== YES; gate = gate.next) {
      if (gate.line.hasQueue && (claims === 'all' || (claims === 'overdraft' && need < 1))) return false;
      need = gate.needBeyond(need);
      if (need === NO) return false;
    }
    return true;
  }

  enqueue(asker: Asker): void {
    this.line.set(asker, 1);
    this.passNeedOn();
  }

  forget(asker: Asker): void {
    if (asker.need === NO) return;
    this.line.set(asker, NO);
    this.open();
  }

  /** Hands out turns for as long as there is room. */
  open(): void {
    if (this.line.first() || this.need !== NO) this.passNeedOn().serve();
  }

  private needBeyond(need: number): number {
    if (need === YES) return YES;
    return this.link.closed ? NO : this.passOn(need);
  }

  /** What the first in line needs of the next gate. */
  private wanted(): number {
    const first = this.line.first();
    return first ? this.needBeyond(first.need) : NO;
  }

  /** Brings this gate's place, and that of those beyond it, up to date. Returns the last gate. */
  private passNeedOn(hasHadTurn = false): Gate {
    let gate = this as Gate;
    for (; gate.next; gate = gate.next) {
      if (hasHadTurn) gate.next.line.set(gate, NO);
      gate.next.line.set(gate, gate.wanted());
    }
    return gate;
  }

  private serve(): void {
    // A turn that makes room comes back here. The loop below sees to that, so the stack does not grow.
    if (this.isOpening) return;
    this.isOpening = true;
    try {
      while (this.wanted() !== NO) this.serveFirst();
    } finally {
      this.isOpening = false;
    }
  }

  private serveFirst(): void {
    let gate = this as Gate;
    let first = gate.line.first();
    while (first && 'line' in first) {
      gate = first as Waiter as Gate;
      first = gate.line.first();
    }
    // Values may have arrived since the needs were passed on.
    const isAdmitted = gate.admits('none');
    if (isAdmitted) gate.line.set(first as Asker, NO);
    gate.passNeedOn(isAdmitted);
    if (isAdmitted) (first as Asker).takeTurn();
  }
}
