import { checkFunction } from '../core/checks';
import { classify, report } from '../core/defect';
import { isPromise } from '../core/promises';
import { failure, success } from '../core/result';
import type { Result } from '../core/result';
import { asPublisher } from '../runtime/cast';
import { deliver } from '../runtime/downstream';
import type { Downstream } from '../runtime/downstream';
import { publisher } from '../runtime/operate';
import type { Future, Publisher } from '../types/publisher';

/**
 * Runs `executor` now and passes on its first settlement. Its throw, or the rejection of an `async` one, settles
 * with a Defect, or is reported if it comes too late for that.
 */
function execute<T, E>(
  name: string,
  executor: (resolve: (value: T) => void, reject: (failure: E) => void) => unknown,
  onSettled: (outcome: Result<T>) => void,
  signal?: AbortSignal,
): void {
  let settled = false;
  const settle = (outcome: Result<T>): void => {
    if (settled) return;
    settled = true;
    onSettled(outcome);
  };
  const onThrow = (thrown: unknown): void => {
    if (signal?.aborted && (thrown as Error | undefined)?.name === 'AbortError') return;
    const defect = classify(name, thrown);
    if (settled || signal?.aborted) report(defect);
    else settle(failure(defect));
  };
  try {
    const returned = executor(
      (value) => settle(success(value)),
      (error) => settle(failure(error)),
    );
    if (isPromise(returned)) returned.catch(onThrow);
  } catch (thrown) {
    onThrow(thrown);
  }
}

/**
 * Starts `executor` at once and runs it once. The first settlement wins, and late subscribers get it
 * synchronously, so `retry` does not rerun the work: use `deferredFuture` for that. A Future is not a
 * thenable, and a failure that nobody observes is silent.
 *
 * - Failure: `E`. A throw from `executor`, an `async` one too, is a Defect.
 * - Combine: `Future`.
 *
 * @example
 * ```ts
 * const answer = future<number>((resolve) => {
 *   console.log('started');
 *   resolve(42);
 * });
 * // => started
 * sink(answer, console.log);
 * // => 42
 * ```
 */
export function future<T, E = never>(
  executor: (resolve: (value: T) => void, reject: (failure: E) => void) => void,
): Future<T, E> {
  checkFunction('future', 'executor', executor);
  let outcome: Result<T> | undefined;
  // Most futures have one subscriber, which is not worth a Set.
  let first: Downstream | undefined;
  let others: Set<Downstream> | undefined;
  execute('future', executor, (settlement) => {
    outcome = settlement;
    if (first) deliver(first, settlement);
    others?.forEach((downstream) => deliver(downstream, settlement));
  });
  return asPublisher(
    publisher('future', (downstream) => {
      if (outcome) return deliver(downstream, outcome);
      if (first || others) (others ??= new Set()).add(downstream);
      else first = downstream;
      downstream.add(() => {
        if (first === downstream) first = undefined;
        else others?.delete(downstream);
      });
    }),
  );
}

/**
 * Starts `executor` for each subscription, so `retry` reruns it. `signal` aborts if the subscriber cancels
 * before the settlement.
 *
 * - Failure: `E`. A throw from `executor`, an `async` one too, is a Defect.
 * - Combine: `Deferred { Future { … } }`.
 *
 * @example
 * ```ts
 * const slow = deferredFuture<string>((resolve, reject, signal) => {
 *   signal.addEventListener('abort', () => console.log('aborted'));
 * });
 * sink(slow, console.log).unsubscribe();
 * // => aborted
 * ```
 */
export function deferredFuture<T, E = never>(
  executor: (resolve: (value: T) => void, reject: (failure: E) => void, signal: AbortSignal) => void,
): Publisher<T, E> {
  checkFunction('deferredFuture', 'executor', executor);
  return settling('deferredFuture', executor);
}

/** Runs `executor` for each subscription, with a signal that aborts on a cancel before the settlement. */
export function settling<T, E>(
  name: string,
  executor: (resolve: (value: T) => void, reject: (failure: E) => void, signal: AbortSignal) => void,
): Publisher<T, E> {
  return publisher(name, (downstream) => {
    if (downstream.closed) return;
    const controller = new AbortController();
    let settled = false;
    downstream.add(() => {
      if (!settled) controller.abort();
    });
    execute<T, E>(
      name,
      (resolve, reject) => executor(resolve, reject, controller.signal),
      (outcome) => {
        settled = true;
        deliver(downstream, outcome);
      },
      controller.signal,
    );
  });
}
