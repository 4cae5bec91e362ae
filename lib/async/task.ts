import { noop, Subscription } from 'rxjs';
import { badArgument, checkFunction, checkKind } from '../core/checks';
import { classify, report } from '../core/defect';
import { asPublisher } from '../runtime/cast';
import { finishWith, observe, raise } from '../runtime/link';
import type { Downstream, Handlers } from '../runtime/link';
import { publisher } from '../runtime/operate';
import { toObservable } from '../runtime/source';
import { NOWHERE } from '../runtime/terminal';
import { trampoline } from '../runtime/trampoline';
import type { Publisher } from '../types/publisher';
import type { FailureOf, OutputOf, Source } from '../types/source';

/** What `wait` yields to its task. Use it to annotate a helper: `Generator<Wait<E>, T>`. */
export interface Wait<Failure> {
  /** The source to wait for. */
  readonly '~wait': Publisher<unknown, Failure>;
}

type Steps = Generator<Wait<unknown>, unknown, unknown>;

/** Drives one subscription's generator to its end, which may be after a cancel if a `finally` block waits. */
function run(steps: Steps, downstream: Downstream): void {
  /** Delivers the first ending, once the task is not going to return. A Defect takes its place. */
  let end: (() => void) | undefined;
  let defect: unknown;
  let mustUnwind = false;
  let received: unknown;
  let waiting = Subscription.EMPTY;
  let done = false;

  /** Stops waiting, and jumps to the next `finally` block. */
  const unwind = (ending: () => void): void => {
    end ??= ending;
    mustUnwind = true;
    waiting.unsubscribe();
    advance();
  };
  const onDefect = (error: unknown): void => {
    if (defect) report(error);
    defect ??= error;
    unwind(noop);
  };
  const handlers: Handlers<unknown> = {
    own: (link) => (waiting = link),
    next(value) {
      received = value;
      waiting.unsubscribe();
      advance();
    },
    complete: () => unwind(() => downstream.complete()),
    failure: (failure) => unwind(() => downstream.error(failure)),
    defect: onDefect,
  };

  const advance = trampoline(() => {
    if (done || !waiting.closed) return;
    try {
      const unwinding = mustUnwind;
      mustUnwind = false;
      const step = unwinding ? steps.return(undefined) : steps.next(received);
      if (step.done) {
        done = true;
        if (defect) raise('task', downstream, defect);
        else if (end) end();
        else finishWith(downstream, step.value);
      } else if (!mustUnwind) {
        // Otherwise the body itself has cancelled the task.
        const source =
          step.value?.['~wait'] ?? badArgument('task', 'each yield', 'yield* wait()', step.value);
        observe('task', source, NOWHERE, handlers);
      }
    } catch (thrown) {
      onDefect(classify('task', thrown));
    }
  });

  downstream.add(() => end || unwind(noop));
  advance();
}

/**
 * Runs straight-line code as a lazy publisher of its return value. Inside, `yield* wait(source)` takes the
 * place of `await`. The task is synchronous when its sources are, and does not grow the stack.
 *
 * A failure, an empty source or a cancel ends the task: its `finally` blocks run, and no `catch` block does.
 * To branch on a failure, wait on `toResult()`. A `wait` inside such a `finally` block runs to its end, even
 * after a cancel. If it fails, the first ending stands. As with `await`, it does replace a throw that is
 * still on its way out of the `try` block.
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
    for (const method of ['return', Symbol.iterator])
      checkKind('task', 'body()', 'a Generator', steps, method);
    run(steps, downstream);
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
  return suspend({ '~wait': asPublisher(toObservable('wait', 'source', source)) });
}

function* suspend<T>(step: Wait<never>): Generator<Wait<never>, T, unknown> {
  return (yield step) as T;
}
