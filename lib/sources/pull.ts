import { identity } from 'rxjs';
import { badArgument, checkFunction, hasMethod } from '../core/checks';
import type { OnThrow } from '../core/defect';
import { isPromise, reportRejection } from '../core/promises';
import type { Untyped } from '../runtime/cast';
import { demandOf } from '../runtime/backpressure/demand';
import { Link } from '../runtime/link';
import type { Downstream } from '../runtime/downstream';
import { publisher } from '../runtime/operate';
import { isStreaming } from '../runtime/readers/adapters';
import { takeStream } from '../runtime/readers/readStream';
import type { AnyFailure } from '../types/failure';
import type { Publisher } from '../types/publisher';
import { readIterable } from '../runtime/readers/readIterable';

/** What `pull` reads: an iterable, an async iterable such as a Node stream, or a ReadableStream. */
export type Pullable<T> = Iterable<T> | AsyncIterable<T> | ReadableStream<T>;

const PULLABLE = 'an iterable, an async iterable or a ReadableStream';

function isPullable(source: unknown): boolean {
  return isStreaming(source) || hasMethod(source, Symbol.iterator);
}

/** Calls the function that makes the source, with a signal that aborts on a cancel. */
function open(
  make: (signal: AbortSignal) => unknown,
  downstream: Downstream,
  take: (source: unknown) => (target: Downstream) => void,
): void {
  const controller = new AbortController();
  let hasEnded = false;
  const link = new Link('pull', downstream, {
    complete() {
      hasEnded = true;
      downstream.complete();
    },
  });
  try {
    const source = make(controller.signal);
    reportRejection('pull', source);
    if (!isPullable(source))
      badArgument('pull', 'source()', PULLABLE, isPromise(source) ? 'a promise' : source);
    take(source)(link);
  } finally {
    // This comes last, so that the source is closed before the abort can make it fail.
    link.add(() => {
      if (!hasEnded) controller.abort();
    });
  }
}

/**
 * Emits the elements of an iterable, an async iterable or a ReadableStream, and reads each one only when its
 * subscriber has capacity for it. A synchronous iterable stays synchronous. A cancel closes the source at once.
 *
 * Most sources can be read only once. Give a function instead, and it makes one for each subscription; its `signal`
 * aborts unless the source is read to its end. It is a Defect to read a source again that has failed or that a cancel
 * has closed, and so is a `retry` that finds its source used up.
 *
 * - Failure: what reading throws or rejects with: `unknown`, or with `onThrow` `F`. A throw from the function is a Defect.
 * - Combine: `Publishers.Sequence`, which waits for demand.
 *
 * @example
 * ```ts
 * function* rows() {
 *   for (let n = 1; ; n++) {
 *     console.log('read', n);
 *     yield n;
 *   }
 * }
 * for await (const n of values(pull(rows))) if (n === 2) break;
 * // => read 1
 * // => read 2
 * ```
 */
export function pull<T>(source: Pullable<T> | ((signal: AbortSignal) => Pullable<T>)): Publisher<T, unknown>;
/** Reads a source as its subscriber has capacity; `onThrow` turns a throw or a rejection into the failure `F`. */
export function pull<T, const F extends AnyFailure>(
  source: Pullable<T> | ((signal: AbortSignal) => Pullable<T>),
  onThrow: (thrown: unknown) => F,
): Publisher<T, F>;
export function pull(source: unknown, onThrow: OnThrow = identity): Untyped {
  const isFactory = !isPullable(source);
  if (isFactory && typeof source !== 'function')
    badArgument('pull', 'source', `${PULLABLE}, or a function that makes one`, source);
  checkFunction('pull', 'onThrow', onThrow);

  const take = (opened: unknown): ((downstream: Downstream) => void) =>
    isStreaming(opened)
      ? takeStream('pull', opened, 'owned', onThrow, demandOf)
      : (downstream) => readIterable(opened as Iterable<unknown>, downstream, onThrow);
  if (!isFactory) return publisher('pull', take(source));
  return publisher('pull', (downstream) => {
    if (!downstream.closed) open(source as (signal: AbortSignal) => unknown, downstream, take);
  });
}
