// Evaluates the streams of a file at their ends. An end is a consumer, or a derived stream that nothing subscribes
// to.
import type ts from 'typescript';
import { findModel } from '../../models/registry';
import { fileIndexOf } from '../../project/fileIndex';
import { modelledSymbolAt } from '../../project/librarySymbols';
import { lastNameOf, receiverOf } from '../../project/syntax';
import type { Consumer } from '../domain/consumer';
import { isFatalHazard } from '../domain/streams';
import { valuesOfKind } from '../domain/values';
import type { AbstractStream, CallContext } from '../domain/values';
import { contextAt, valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { joinStreams } from '../engine/join';
import { possibleContexts } from '../javascript/callers';
import { isReportable } from '../streams/failures';
import { endPolling } from '../streams/lifetime';
import { consumersIn, mayBeStream } from './consumers';
import { stopsItself } from './polling';

export interface StreamEnd {
  readonly node: ts.Node;
  /**
   * Without a consumer, the stream is the result of the call `node`. It then counts as an end only if nothing
   * subscribes to it.
   */
  readonly consumer?: Consumer;
  readonly stream: AbstractStream;
}

/**
 * Evaluates a stream for all callers at once, which is cheap. Only if that shows a possible problem, which is a hazard
 * or whatever `isSuspect` selects, is it evaluated again for each caller, so that their arguments are not mixed.
 */
function evaluateForEachCaller(
  interpreter: Interpreter,
  node: ts.Node,
  streamIn: (context: CallContext | undefined) => AbstractStream,
  isSuspect: (merged: AbstractStream) => boolean,
): AbstractStream {
  const merged = streamIn(contextAt(interpreter, node));
  return merged.hazards.some(isFatalHazard) || isSuspect(merged)
    ? joinStreams(interpreter, possibleContexts(interpreter, node).map(streamIn))
    : merged;
}

export function consumedStreamsIn(
  interpreter: Interpreter,
  source: ts.SourceFile,
  more?: readonly string[],
): StreamEnd[] {
  return consumersIn(interpreter, source, more).map((consumer) => {
    const { node, handling, call, evaluate } = consumer;
    const stream = evaluateForEachCaller(
      interpreter,
      node,
      (context) => interpreter.streamOf(evaluate(context), node),
      ({ unknownSources, failures }) =>
        unknownSources.length > 0 ||
        (handling === 'unhandled' && failures.some((failure) => isReportable(interpreter, failure))),
    );
    const polls = stream.hazards.some(({ longLivedSource }) => longLivedSource?.emitsOn === 'clock');
    const pollsUntilDone = polls && call && stopsItself(interpreter, call);
    return { node, consumer, stream: pollsUntilDone ? endPolling(interpreter, stream) : stream };
  });
}

/** Whether a call derives a stream from other streams, as `pipe` and `merge` do. */
function derivesStream(interpreter: Interpreter, call: ts.CallExpression): boolean {
  const upstream = receiverOf(call, 'pipe') ?? receiverOf(call, 'toPromise');
  if (upstream) return mayBeStream(interpreter, valuesAt(interpreter, upstream));
  const name = lastNameOf(call.expression);
  if (!name || (name !== call.expression && !findModel('rxjs', name.text)?.merges)) return false;
  const librarySymbol = modelledSymbolAt(interpreter.checker, call.expression);
  return (
    librarySymbol?.entry !== 'other' && librarySymbol?.model.kind === 'source' && !!librarySymbol.model.merges
  );
}

export function derivedStreamsIn(interpreter: Interpreter, source: ts.SourceFile): StreamEnd[] {
  return fileIndexOf(source)
    .calls.filter((call) => derivesStream(interpreter, call))
    .map((node) => ({
      node,
      stream: evaluateForEachCaller(
        interpreter,
        node,
        (context) => joinStreams(interpreter, valuesOfKind('stream', interpreter.evaluate(node, context))),
        // If something subscribes to the stream, its unknown sources are counted there.
        ({ unknownSources }) => unknownSources.length > 0 && !interpreter.subscribedCalls.has(node),
      ),
    }));
}
