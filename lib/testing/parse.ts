import { TestScheduler } from 'rxjs/testing';
import { badArgument, checkObject, checkType } from '../core/checks';
import type { Message } from './mismatch';
import type { SubscriptionFrames } from './types';

export type Values = Readonly<Record<string, unknown>> | undefined;

/** The arguments of a diagram. `failure` is a list, so that a failure of `undefined` differs from none. */
export type Diagram = [diagram: string, values?: Values, ...failure: unknown[]];

/** Parses with RxJS, which would read a missing value as `undefined` and any falsy failure as `'error'`. */
export function parseEvents(name: string, ...[diagram, values, ...failure]: Diagram): Message[] {
  checkType(name, 'diagram', diagram, 'string');
  if (values != null) checkObject(name, 'values', values);
  return TestScheduler.parseMarbles(diagram, undefined, undefined, false, true).map(
    ({ frame, notification }) => {
      if (notification.kind === 'E' && failure.length)
        return { frame, notification: { kind: 'E', error: failure[0] } };
      if (notification.kind !== 'N' || !values) return { frame, notification };
      const letter = notification.value as string;
      if (!(letter in values))
        badArgument(name, 'values', `an object with the key ${letter} of "${diagram}"`, values);
      return { frame, notification: { kind: 'N', value: values[letter] } };
    },
  );
}

export function parseSubscription(name: string, diagram: string): SubscriptionFrames {
  if (typeof diagram !== 'string') badArgument(name, 'subscription', 'a diagram', diagram);
  const frames = TestScheduler.parseMarblesAsSubscriptions(diagram, true);
  if (/!.*\^/.test(diagram)) badArgument(name, 'subscription', 'a diagram with its ^ before its !', diagram);
  return frames;
}

/** A diagram without marks stands for no subscription. */
export function parseExpectedSubscription(diagram: string): SubscriptionFrames[] {
  const frames = parseSubscription('toBe', diagram);
  if (frames.subscribedFrame < Infinity) return [frames];
  if (frames.unsubscribedFrame < Infinity)
    badArgument('toBe', 'subscription', 'a diagram with a ^ for its !', diagram);
  return [];
}
