import { asyncScheduler, defer, tap } from 'rxjs';
import type { Observable } from 'rxjs';
import { isDefect } from 'rxjs-combine';
import { runMarbles } from 'rxjs-combine/testing';
import type { MarbleEvent, MarbleHelpers, MarbleSource, SubscriptionFrames } from 'rxjs-combine/testing';
import type { Scenarios } from '../scenario';

/** A publisher, and what each of its subscribers got. `observe` would add a subscriber, and so change the scenario. */
export interface Trace {
  publisher: unknown;
  recordings: { events: MarbleEvent<unknown>[]; subscription: SubscriptionFrames }[];
}

function traced<P extends Observable<unknown>>(source: P, traces: Trace[]): P {
  const recordings: Trace['recordings'] = [];
  const now = () => asyncScheduler.now();
  const publisher = defer(() => {
    const events: MarbleEvent<unknown>[] = [];
    const subscription = { subscribedFrame: now(), unsubscribedFrame: Infinity };
    recordings.push({ events, subscription });
    return source.pipe(
      tap({
        next: (value) => events.push({ frame: now(), kind: 'next', value }),
        error: (error) =>
          events.push(
            isDefect(error)
              ? { frame: now(), kind: 'defect', defect: error }
              : { frame: now(), kind: 'error', error },
          ),
        complete: () => events.push({ frame: now(), kind: 'complete' }),
        finalize: () => (subscription.unsubscribedFrame = now()),
      }),
    );
  });
  traces.push({ publisher, recordings });
  return publisher as P;
}

/** Runs a scenario, expectations included, and returns what really happened on its inputs and outputs. */
export function trace(scenario: Scenarios[string]): { inputs: Trace[]; outputs: Trace[] } {
  const inputs: Trace[] = [];
  const outputs: Trace[] = [];
  const tracing = (make: MarbleSource) =>
    ((...args: Parameters<MarbleSource>) => {
      const source = make(...args);
      return Object.assign(traced(source, inputs), { subscriptions: source.subscriptions });
    }) as MarbleSource;
  runMarbles((helpers) => {
    const expectPublisher: MarbleHelpers['expectPublisher'] = (publisher, subscription) =>
      helpers.expectPublisher(traced(publisher, outputs), subscription);
    scenario({ ...helpers, cold: tracing(helpers.cold), hot: tracing(helpers.hot), expectPublisher });
  });
  return { inputs, outputs };
}
