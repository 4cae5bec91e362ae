// Messages that name the likely mistake in a test, and its cure.
import type { Recorder } from '../recorder';
import type { Clock } from '../time/clock';
import { MAX_REAL_SECONDS, MAX_STEPS } from '../time/limits';
import type { Event } from '../timeline';

const ADD_CANCELLATION = "Add a ! to cancel an endless publisher, as in expectPublisher(publisher, '^---!')";
const LEAK =
  'Look for a shareReplay without refCount, an inner stream, or a subscription or a timer of the test itself';

function causeOfEndlessTest({ limits, now }: Clock, recorders: readonly Recorder[]): string {
  const open = recorders.filter(({ isOpen }) => isOpen);
  if (open.some(({ hasCancellation }) => !hasCancellation)) return ADD_CANCELLATION;
  if (open.length > 0) return `Time stands still at frame ${now}, so the ! is never reached`;
  return recorders.some(({ hasCancellation }) => hasCancellation)
    ? `A timer is still running after the last !, which is at frame ${limits.horizon}. ${LEAK}`
    : `A timer is still running, though no stream of a helper is open. ${LEAK}`;
}

export function endlessTest(name: string, clock: Clock, recorders: readonly Recorder[]): Error {
  return new Error(
    clock.limits.exceeded === 'loop'
      ? `${name}: the test has not ended. A loop has run for ${MAX_REAL_SECONDS} seconds at frame ${clock.now} without ` +
          'letting time pass. Look for a retry or a repeat without a limit or a delay, or for an endless chain of promises'
      : `${name}: the test has not ended after ${MAX_STEPS} steps. ${causeOfEndlessTest(clock, recorders)}`,
  );
}

export function missedSend(helper: string, { missed, subscription }: Recorder): string {
  const cure = "Send it from at('a', { a: () => subject.next(value) }), or from hot('-a').subscribe(subject)";
  return missed === 'before time'
    ? `${helper}: a value was sent to a subject before virtual time started, so the expectation missed it. ${cure}`
    : `A value was sent to a subject at frame ${subscription.subscribedFrame}, before ${helper} subscribed in that ` +
        `frame, so it was missed. Call ${helper} before you start what sends it, or use at()`;
}

/** What may explain a mismatch. */
export function hintsFor(name: string, recorder: Recorder, expected: readonly Event[]): string[] {
  if (recorder.missed) return [missedSend('expectPublisher', recorder)];
  if (!recorder.isOpen) return [];
  const realTime = 'Real input and output do not follow virtual time';
  if (name === 'runMarblesAsync')
    return [`The stream is still open. ${realTime}, so replace them in a test.`];
  return recorder.events.length < expected.length
    ? [`The stream is still open. ${realTime}. Promises and plain timers do so only in runMarblesAsync.`]
    : [];
}
