// Recursion through `flatMap`, `append` and their kin nests publishers without bound. A real stack overflow would
// strike in the middle of an ending or a teardown and lose it, so deep steps first make sure that there is room.
import { noop } from 'rxjs';

/** This many nested steps are taken to fit. */
const SHALLOW = 128;
/** From there on, the stack is checked once in this many steps. */
const STRIDE = 32;
/** Stack slots for one stride and the user's callbacks in it: 96 KiB on a 64-bit machine. */
const RESERVE = 12_288;

/** How many steps are under way: subscriptions, endings, teardowns, and values on their way out of an inner source. */
let depth = 0;
const postponed: (() => void)[] = [];

export function descend(): void {
  depth++;
}

export function ascend(): void {
  depth--;
}

/** Whether the next step must go through `checkpoint`. */
export function atCheckpoint(): boolean {
  return depth >= SHALLOW && depth % STRIDE === 0;
}

let padding: number[] | undefined;

/** Arguments go on the stack, so a call with that many fails exactly when they do not fit. */
function hasReserve(): boolean {
  padding ??= Array<number>(RESERVE).fill(0);
  try {
    Reflect.apply(noop, undefined, padding);
    return true;
  } catch {
    return false;
  }
}

/**
 * Runs `step` if the stack has room for it. Otherwise `refuse` gets the overflow, or without `refuse` the step
 * waits until the stack has unwound to the checkpoint before.
 */
export function checkpoint(step: () => void, refuse?: (overflow: RangeError) => void): void {
  const hasRoom = depth === SHALLOW || hasReserve();
  descend();
  try {
    if (hasRoom) {
      step();
      while (postponed.length) postponed.shift()?.();
    } else if (refuse) {
      refuse(new RangeError('Stack overflow: maximum call stack size exceeded by nested publishers'));
    } else {
      postponed.push(step);
    }
  } finally {
    ascend();
  }
}
