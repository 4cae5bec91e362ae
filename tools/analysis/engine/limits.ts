// Every limit of the analysis. Each one gives up some precision, so that a large or recursive program is still
// analysed in bounded time and space.
import { resourceLimits } from 'node:worker_threads';

/** A cycle of queries is evaluated at most this many times. If it has not converged by then, it counts as not known. */
export const MAX_FIXPOINT_ROUNDS = 6;

/**
 * When more queries than this are nested, the innermost is restarted on an empty stack, to avoid an overflow. The limit
 * grows with the stack, which has 1 MB on the main thread, where ESLint runs, and far more in the command's worker.
 */
export const MAX_QUERY_DEPTH = 150 * (resourceLimits.stackSizeMb ?? 1);

/**
 * When an expression may hold more objects than this, only its type is used. When it may hold more streams than
 * this, they are joined into one.
 */
export const MAX_ALTERNATIVES = 24;

/** The values that a stream emits are tracked through this many levels of nested records. */
export const MAX_VALUE_DEPTH = 8;

/**
 * An argument is tracked through this many levels of nested records. That allows about fifteen calls which each
 * pass on something built from their own arguments.
 */
export const MAX_ARGUMENT_DEPTH = 30;

/** The same limit for the context in which a closure was created. */
export const MAX_CLOSURE_DEPTH = 2 * MAX_ARGUMENT_DEPTH;

/** Once a function has more contexts than this, further calls are told apart only by a summary of their arguments. */
export const MAX_CONTEXTS_PER_FUNCTION = 64;

/** In such a call, `this` is tracked through this many levels of nested records. */
export const MAX_SUMMARIZED_THIS_DEPTH = 6;

/** A suspect stream is evaluated for each caller of its function, and for their callers, up to this many levels. */
export const MAX_CALLER_LEVELS = 3;

/** An effect may be a function that returns a stream, or a factory of such a function: two calls in all. */
export const MAX_FACTORY_LEVELS = 2;
