// Demand. Before it reads, a source asks its subscriber for room. Links hand the question downstream, until it
// reaches an operator that holds values. If that has no room, it keeps the waiter, and wakes it when it may have.

/** A source that would like to read. */
export interface Waiter {
  /** The gates that it has waited at. They must forget it when the source ends. */
  readonly gates: Set<Gate>;
  /** Tells the source to ask again. */
  wake(): void;
}

/** Says whether `need` more values are welcome. After a no, `waiter` is woken when that may have changed. */
export type Room = (waiter: Waiter, need: number) => boolean;

/** For an operator that takes values as fast as they come, whatever its own subscriber does. */
export const always: Room = () => true;

/** Asks a subscriber. One that is not ours always has room. */
export function hasRoom(subscriber: object, waiter: Waiter, need: number): boolean {
  return (subscriber as { hasRoom?: Room }).hasRoom?.(waiter, need) ?? true;
}

/** The limit of an operator that holds values, and the sources that wait for it. */
export class Gate {
  // Mostly there is one waiter, and a Set makes garbage at each `delete`.
  private first: Waiter | undefined;
  private readonly others = new Set<Waiter>();

  /** `free` counts the values that the operator would take now. */
  constructor(private readonly free: () => number) {}

  admits(waiter: Waiter, need: number): boolean {
    if (this.free() >= need) return true;
    waiter.gates.add(this);
    if (!this.first && this.others.size === 0) this.first = waiter;
    else if (this.first !== waiter) this.others.add(waiter);
    return false;
  }

  forget(waiter: Waiter): void {
    if (this.first === waiter) this.first = undefined;
    else this.others.delete(waiter);
  }

  /** Wakes the waiters in turn, while there is room. One that has to wait again goes to the back. */
  open(): void {
    for (let turns = this.others.size + 1; turns > 0 && this.free() > 0; turns--) {
      const waiter = this.first ?? this.others.values().next().value;
      if (!waiter) return;
      this.forget(waiter);
      waiter.wake();
    }
  }
}
