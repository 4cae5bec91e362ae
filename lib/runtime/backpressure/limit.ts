// What an operator declares about backpressure. `pull` and `paginate` consult these declarations before each read, and
// wait if they must. All of that is in the other files of this folder, which only those two sources import.

/**
 * How many values an operator can take. Each member only answers a question, and changes nothing. Counts are in the
 * values that the operator receives, and may be negative: a capacity of -2 means that two values are queued.
 */
export interface Backpressure {
  /** How many more values it can take at this moment. Without this, there is no such limit. */
  capacity?(): number;
  /** How many more values it will take at all, before it cancels its source. Without this, there is no such limit. */
  remaining?(): number;
  /** The capacity that its own subscriber must have for it to take `count` more values. Without this, none. */
  neededDownstream?(count: number): number;
  /** A source sets this when it first asks. The operator's part is to call `notify`. */
  gate?: { open(): void };
}

/** A needed capacity that every subscriber has, however many values are queued there. */
export const NOTHING = -Infinity;

/** For an operator that takes values as fast as they come, whatever its own subscriber does. */
export const UNLIMITED: Backpressure = {};

/** For a consumer that takes the first value and cancels the rest. */
export const ONE_VALUE: Backpressure = { remaining: () => 1 };

/** Lets waiting sources go on. An operator calls this whenever it has gained capacity, or needs less downstream. */
export function notify(backpressure: Backpressure | undefined): void {
  backpressure?.gate?.open();
}
