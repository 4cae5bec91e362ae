// Recursion through `flatMap`, `append` and their kin nests publishers without bound. A real stack overflow would
// strike in the middle of an ending or a teardown and lose it, so deep steps first make sure that there is enough stack.
import { noop } from 'rxjs';

/** This many nested steps are taken to fit. */
const SHALLOW = 128;
/** From there on, the stack is checked once in this many steps. */
const STRIDE = 32;
/** Stack slots for one stride and the user's callbacks in it: 96 KiB on a 64-bit machine. */
const RESERVE = 12_288;
/** The levels of an array whose JSON takes about as much. */
const LEVELS = 300;

/** How many steps are under way: subscriptions, endings, teardowns, and values on their way out of an inner source. */
let depth = 0;
const postponed: (() => void)[] = [];

let padding: number[] | undefined;
let nesting: unknown;

/** Tries two things that fail exactly when that much stack is not there. Each engine optimises one of them away. */
function hasReserve(): boolean {
  padding ??= Array<number>(RESERVE).fill(0);
  nesting ??= padding.slice(0, LEVELS).reduce<unknown>((inner) => [inner], 0);
  try {
    // In V8, arguments go on the stack. In Firefox, JSON is written by a native function that recurses.
    Reflect.apply(noop, undefined, padding);
    JSON.stringify(nesting);
    return true;
  } catch {
    return false;
  }
}

type Step<S, A> = (self: S, argument: A) => void;
type Refusal<S, A> = (self: S, overflow: RangeError, argument: A) => void;

function checkpoint<S, A>(step: Step<S, A>, self: S, argument: A, refuse?: Refusal<S, A>): void {
  if (depth === SHALLOW + 1 || hasReserve()) {
    step(self, argument);
    while (postponed.length) postponed.shift()?.();
  } else if (refuse) {
    refuse(
      self,
      new RangeError('Stack overflow: maximum call stack size exceeded by nested publishers'),
      argument,
    );
  } else {
    postponed.push(() => step(self, argument));
  }
}

/**
 * Runs `step` if there is enough stack for it. Otherwise `refuse` gets the overflow, or without `refuse` the step
 * waits until the stack has unwound to the checkpoint before. The arguments spare each step a closure.
 */
export function nest<S, A>(step: Step<S, A>, self: S, argument: A, refuse?: Refusal<S, A>): void {
  const before = depth++;
  try {
    if (before >= SHALLOW && before % STRIDE === 0) checkpoint(step, self, argument, refuse);
    else step(self, argument);
  } finally {
    depth = before;
  }
}

/**
 * Counts a step that the caller takes itself and then ends with `leave`, which spares it the stack frames of `nest`.
 * It gives 0 where the step needs `nest`. If the step throws, the enclosing `nest` puts the count right.
 */
export function enter(): number {
  return depth % STRIDE && ++depth;
}

export function leave(): void {
  depth--;
}
