import type { Subscription } from 'rxjs';
import { badArgument, checkTime, checkType } from '../../core/checks';
import { ONE_VALUE } from '../../runtime/backpressure/limit';
import type { UntypedOperator } from '../../runtime/cast';
import { hasEnded } from '../../runtime/downstream';
import type { Handlers } from '../../runtime/handlers';
import { Link } from '../../runtime/link';
import { publisher } from '../../runtime/operate';
import { setAttempt } from '../../runtime/retrying';
import { follow } from '../../runtime/source';
import { schedulerOf, timers } from '../../runtime/timers';
import type { After, SchedulerOptions } from '../../runtime/timers';
import { trampoline } from '../../runtime/trampoline';
import { chooser } from './chooser';

/** A callback that is told of a failure, and of the attempt that failed. */
export type OnFailure = (failure: never, attempt: number) => unknown;

/** The options that `retry` and `retryForever` share. */
export interface ResubscribeOptions extends SchedulerOptions {
  readonly when?: unknown;
  readonly delay?: number | OnFailure | undefined;
  readonly resetOnSuccess?: boolean | undefined;
}

/**
 * Subscribes again after a failure, up to `count` more times. If a stream that `delay` returned finishes without a
 * value, the result ends with what `giveUp` makes of the failure. `emit` gives a value to send before each wait.
 */
export function resubscribing(
  name: string,
  count: number,
  options: ResubscribeOptions,
  giveUp: (failure: unknown) => unknown,
  emit?: OnFailure,
): UntypedOperator {
  const scheduler = schedulerOf(name, options);
  const { when, delay, resetOnSuccess = false } = options;
  checkType(name, 'resetOnSuccess', resetOnSuccess, 'boolean');
  // `when: true` reads as a switch, but as a pattern it would match only the failure `true`.
  if (typeof when === 'boolean') checkType(name, 'when', when, 'function');
  const isChosen = when === undefined ? when : chooser(name, 'when', when);
  // `{ name: ['A', 'B'] }` reads as "either name", but a field is compared with `===`, so nothing would be retried.
  if (typeof when === 'object')
    for (const field of Object.values(when as object))
      if (Array.isArray(field)) badArgument(name, 'when', 'a function to choose among several values', field);
  if (delay !== undefined && typeof delay !== 'function') checkTime(name, 'delay', delay);

  return (source) =>
    publisher(name, (downstream) => {
      let attempt = 0;
      let hasFailed = false;
      let after: After | undefined;
      let closed: Promise<unknown> | undefined;
      const send = (value: unknown): void => {
        // What the subscriber does with the value is no part of the attempt.
        const outer = setAttempt(undefined);
        downstream.next(value);
        setAttempt(outer);
      };
      const resetAndSend = (value: unknown): void => {
        attempt = 0;
        send(value);
      };
      // One link is open at a time, to the source or to the stream of `delay`. To add each to `downstream`, and to remove
      // it again, would be a large part of the cost of an attempt.
      let latest: Subscription | undefined;
      downstream.add(() => latest?.unsubscribe());
      const own = (link: Subscription): void => {
        latest = link;
        if (downstream.closed) link.unsubscribe();
      };
      const ready = (): void => {
        latest?.unsubscribe();
        again();
      };
      const waitFor = (notifier: unknown, failure: unknown): void => {
        const complete = (): void => downstream.error(giveUp(failure));
        follow(
          name,
          notifier,
          new Link(name, downstream, { own, next: ready, complete, backpressure: ONE_VALUE }),
        );
      };
      const handlers: Handlers<unknown, never> = {
        own,
        isRetry: () => hasFailed,
        closing(closing) {
          if (closing.closed) closed = Promise.resolve(closed).then(() => closing.closed);
        },
        failure(failure, link) {
          attempt++;
          if (attempt > count || (isChosen && !isChosen(failure, attempt))) return downstream.error(failure);
          link.unsubscribe();
          // Before the first failure there is no count to reset, and values go straight through.
          hasFailed = true;
          handlers.next = resetOnSuccess ? resetAndSend : send;
          if (emit) send(emit(failure, attempt));
          // The subscriber may have left on that value, and `delay` may start work, such as a request.
          if (hasEnded(downstream)) return;
          if (delay === undefined) return again();
          const wanted = typeof delay === 'function' ? delay(failure, attempt) : delay;
          // A string is a Source too, but here it is a number that was not parsed.
          if (Object(wanted) === wanted) return waitFor(wanted, failure);
          const ms = (wanted as number) < 0 ? 0 : (wanted as number);
          checkTime(name, 'delay', ms);
          after ??= timers(name, downstream, scheduler);
          after(ms, again);
        },
      };
      const subscribe = trampoline(() => {
        if (hasFailed && downstream.closed) return;
        const link = new Link(name, downstream, handlers);
        closed = undefined;
        if (!hasFailed) return link.listen(source);
        const outer = setAttempt(link);
        link.listen(source);
        setAttempt(outer);
      });
      // Two attempts never have a generator's cursor open at once.
      const again = (): unknown => (closed ? closed.then(subscribe) : subscribe());
      subscribe();
    });
}
