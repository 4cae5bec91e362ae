import type { Stream } from './things';
import type { Tracer } from './tracer';

/** The stream that may do whatever any of `streams` may. */
export function either(t: Tracer, streams: readonly Stream[]): Stream {
  if (streams.length === 1) return streams[0];
  return t.heap.stream({
    failures: streams.flatMap(({ failures }) => failures),
    hazards: streams.flatMap(({ hazards }) => hazards),
    unknown: streams.flatMap(({ unknown }) => unknown),
    values: streams.flatMap(({ values }) => values),
    lives: streams.find(({ lives }) => lives)?.lives,
    isPulled: streams.some(({ isPulled }) => isPulled),
    isEndlessNotifier: streams.some(({ isEndlessNotifier }) => isEndlessNotifier),
  });
}

/** `stream`, which also fails when any of `others` does. */
export function watching(t: Tracer, stream: Stream, others: readonly Stream[]): Stream {
  if (others.length === 0) return stream;
  const { failures, hazards, unknown } = either(t, [stream, ...others]);
  return t.heap.stream({ ...stream, failures, hazards, unknown });
}
