import { reportable } from '../../analysis';
import type { Interpreter, StreamEnd } from '../../analysis';
import { placeOf } from '../../project/places';
import { failureTraceStep, findingOf } from '../findings';
import type { Finding } from '../findings';

/**
 * Reports the failures that reach a consumer without a handler. Those that end a long-lived stream are left out,
 * because `no-fatal-failure` reports them.
 */
export function unhandledFinding(
  interpreter: Interpreter,
  { node, consumer, stream }: StreamEnd,
): Finding | undefined {
  const fatal = new Set(stream.failures.filter(({ isFatal }) => isFatal).map(({ origin }) => origin));
  const failures = reportable(interpreter, stream.failures).filter(({ origin }) => !fatal.has(origin));
  if (consumer?.handling !== 'unhandled' || failures.length === 0) return undefined;
  const isSubscribe = consumer.name === 'subscribe';
  return findingOf('no-unhandled-failure', {
    place: placeOf(node),
    message: `A failure reaches ${consumer.name}, and nothing handles it`,
    trace: failures.map(failureTraceStep),
    advice: isSubscribe
      ? 'Pass an error handler, or handle it first with catchError.'
      : 'Handle it first, with catchError.',
  });
}
