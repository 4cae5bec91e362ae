import { asyncScheduler, defer, tap } from 'rxjs';
import type { Observable } from 'rxjs';
import { runMarbles } from 'rxjs-combine/testing';
import type { MarbleHelpers, MarbleSource } from 'rxjs-combine/testing';
import type { Scenarios } from '../scenario';

export interface TraceEvent {
  frame: number;
  kind: 'subscribe' | 'next' | 'error' | 'complete' | 'unsubscribe';
  payload?: unknown;
}

/** A publisher, and the events of each subscription to it. */
export interface Trace {
  publisher: unknown;
  subscriptions: TraceEvent[][];
}

function traced<P extends Observable<unknown>>(source: P, traces: Trace[]): P {
  const subscriptions: TraceEvent[][] = [];
  const publisher = defer(() => {
    const events: TraceEvent[] = [];
    subscriptions.push(events);
    const kinds = ['subscribe', 'next', 'error', 'complete', 'unsubscribe'] as const;
    const logger = (kind: TraceEvent['kind']) => (payload?: unknown) =>
      events.push({ frame: asyncScheduler.now(), kind, payload });
    return source.pipe(tap(Object.fromEntries(kinds.map((kind) => [kind, logger(kind)]))));
  });
  traces.push({ publisher, subscriptions });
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
