// Traces the streams of a project to their ends: a consumer, or a place beyond which nothing takes them up.
import type ts from 'typescript';
import { consumersIn, mayBeStream } from './consumers';
import type { Consumer } from './consumers';
import { knownSymbol, resolve } from './origin';
import { outlineOf } from './outline';
import { nameOf, receiverOf } from './syntax';
import { framesAround } from './trace/callers';
import { counts } from './trace/errors';
import { frameAt } from './trace/frames';
import { either } from './trace/joining';
import { only } from './trace/things';
import type { Frame, Hazard, Stream } from './trace/things';
import type { Tracer } from './trace/tracer';
import { lookUp } from './facts/table';

export interface End {
  readonly node: ts.Node;
  /** Without one, the stream is the result of the call `node`, and an end only if nothing takes it up. */
  readonly consumer?: Consumer;
  readonly stream: Stream;
}

export function isFatal({ lives, state }: Hazard): boolean {
  return lives !== undefined && state !== 'restarted';
}

/** First for all callers at once, which as a rule shows that there is nothing to tell them apart for. */
function traced(
  t: Tracer,
  node: ts.Node,
  streamIn: (frame: Frame | undefined) => Stream,
  isUnhandled: boolean,
): Stream {
  const merged = streamIn(frameAt(t, node));
  const isSuspect =
    merged.hazards.some(isFatal) ||
    merged.unknown.length > 0 ||
    (isUnhandled && merged.failures.some((one) => counts(t, one)));
  return isSuspect ? either(t, framesAround(t, node).map(streamIn)) : merged;
}

export function consumedIn(t: Tracer, source: ts.SourceFile, more?: readonly string[]): End[] {
  return consumersIn(t, source, more).map((consumer) => {
    const { node, manner, value } = consumer;
    return {
      node,
      consumer,
      stream: traced(t, node, (frame) => t.streamOf(value(frame), node), manner === 'unhandled'),
    };
  });
}

/** Whether a call builds on other streams. */
function builds(t: Tracer, call: ts.CallExpression): boolean {
  const upstream = receiverOf(call, 'pipe') ?? receiverOf(call, 'toPromise');
  if (upstream) return mayBeStream(t, t.evaluate(upstream, frameAt(t, call)));
  const name = nameOf(call.expression);
  if (!name || (name !== call.expression && !lookUp('rxjs', name.text)?.merges)) return false;
  const origin = knownSymbol(resolve(t.checker, call.expression));
  return origin?.entry !== 'foreign' && origin?.fact.kind === 'source' && !!origin.fact.merges;
}

export function builtIn(t: Tracer, source: ts.SourceFile): End[] {
  return outlineOf(source)
    .calls.filter((call) => builds(t, call))
    .map((node) => ({
      node,
      stream: traced(t, node, (frame) => either(t, only('stream', t.evaluate(node, frame))), false),
    }));
}
