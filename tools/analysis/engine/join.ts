import { flatMap } from '../../project/collections';
import type { AbstractStream } from '../domain/values';
import type { Interpreter } from './interpreter';

/** The stream that may do whatever any of `streams` may. */
export function joinStreams(interpreter: Interpreter, streams: readonly AbstractStream[]): AbstractStream {
  if (streams.length === 1) return streams[0];
  return interpreter.interner.stream({
    failures: flatMap(streams, ({ failures }) => failures),
    hazards: flatMap(streams, ({ hazards }) => hazards),
    droppedFailures: flatMap(streams, ({ droppedFailures }) => droppedFailures),
    unknownSources: flatMap(streams, ({ unknownSources }) => unknownSources),
    hasRequest: streams.some(({ hasRequest }) => hasRequest),
    values: flatMap(streams, ({ values }) => values),
    longLivedSource: streams.find(({ longLivedSource }) => longLivedSource)?.longLivedSource,
    isPulled: streams.some(({ isPulled }) => isPulled),
    isEndlessNotifier: streams.some(({ isEndlessNotifier }) => isEndlessNotifier),
  });
}

/** Adds to `stream` the failures, the hazards, the unknown sources and the requests of `others`. */
export function withFailuresOf(
  interpreter: Interpreter,
  stream: AbstractStream,
  others: readonly AbstractStream[],
): AbstractStream {
  if (others.length === 0) return stream;
  const { failures, hazards, unknownSources, hasRequest } = joinStreams(interpreter, [stream, ...others]);
  return interpreter.interner.stream({ ...stream, failures, hazards, unknownSources, hasRequest });
}
