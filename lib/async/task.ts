import { checkFunction, checkKind } from '../core/checks';
import { reportRejection } from '../core/promises';
import { asPublisher } from '../runtime/cast';
import { publisher } from '../runtime/operate';
import { toObservable } from '../runtime/source';
import type { Publisher } from '../types/publisher';
import type { FailureOf, OutputOf, Source } from '../types/source';
import { Driver } from './driver';
import type { Wait } from './driver';
import { Suspension } from './suspension';

/**
 * Runs straight-line code as a lazy publisher of its return value. Inside, `yield* wait(source)` takes the place of
 * `await`. The task is synchronous when its sources are, and does not grow the stack.
 *
 * A failure, a Defect, an empty source or a cancel ends the task early: its `finally` blocks run, and no `catch` block
 * does. To branch on a failure, wait on `toResult()`. A `wait` inside such a `finally` block runs to its end, even
 * after a cancel, and the subscriber hears of the ending only afterwards.
 *
 * | The source of that `wait` | What happens |
 * | --- | --- |
 * | Gives a value | The block goes on |
 * | Fails, or finishes without a value | The rest of the block is skipped, and the task ends as it was going to |
 * | Ends with a Defect | The task ends with that Defect in place of its failure |
 * | Ends with a Defect, when the task has one already or was cancelled | The new Defect is reported as unhandled |
 *
 * If your own code leads into the `finally` block, with a `return` or a `throw` or by reaching the end of the `try`, a
 * `wait` there is an ordinary step. Its failure replaces what you returned or threw, as a rejected `await` would, and a
 * cancel stops it. A helper that waits inside `finally` must be a task of its own: see `Wait`.
 *
 * - Failure: the union of all waited failures. A throw is a Defect.
 *
 * @example
 * ```ts
 * const total = task(function* () {
 *   const price = yield* wait(just(20));
 *   if (price > 100) return yield* wait(fail('too dear'));
 *   return price * (yield* wait(just(2)));
 * });
 * // total: Publisher<number, "too dear">
 * sink(total, { next: console.log, error: console.log });
 * // => 40
 * ```
 */
export function task<W extends Wait<unknown>, R>(
  body: () => Generator<W, R, unknown>,
): Publisher<R, FailureOf<W['~wait']>> {
  checkFunction('task', 'body', body);
  return publisher('task', (downstream) => {
    const steps = body();
    reportRejection('task', steps);
    for (const method of ['return', Symbol.iterator]) {
      checkKind('task', 'body()', 'a Generator', steps, method);
    }
    new Driver(steps, downstream).start();
  });
}

/**
 * Inside a `task`, `yield* wait(source)` takes the first value of `source` and cancels the rest.
 *
 * - Failure: adds the source's to the task's.
 *
 * @example
 * ```ts
 * const name = task(function* () {
 *   const result = yield* wait(fail('offline').pipe(toResult()));
 *   return result.ok ? result.value : 'guest';
 * });
 * sink(name, console.log);
 * // => guest
 * ```
 */
export function wait<S extends Source>(source: S): Generator<Wait<FailureOf<S>>, OutputOf<S>, unknown> {
  const suspension = new Suspension({ '~wait': asPublisher(toObservable('wait', 'source', source)) });
  return suspension as unknown as Generator<Wait<never>, OutputOf<S>, unknown>;
}
