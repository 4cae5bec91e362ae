import type ts from 'typescript';
import { consumedStreamsIn, consumingFunction, hasErrorHandler, interpreterFor } from '../../analysis';
import type { AnalyzedFile } from '../../analysis';
import { failureTypeOf, failureTypeToString, hasKnownFailures } from '../../project/failureTypes';
import { receiverOf } from '../../project/syntax';
import { isObservableType, resultTypeOf } from '../../project/types';
import { unhandledFinding } from '../../check/rules/no-unhandled-failure';
import { reportFinding } from './reportFinding';
import { defineRule } from './rule';
import type { RuleReport } from './rule';

type MessageId = 'subscribe' | 'consumer' | 'traced';

interface Options {
  /** The declared names of more functions or methods that subscribe without handling a failure. */
  consumers: string[];
  /** Whether a failure of type `unknown` counts too. */
  unknown: boolean;
  /** Whether to trace the failure to its origin, as `check` does, instead of reading its type. */
  trace: boolean;
  /** Whether the trace includes unlikely failures, as with `--pedantic`. */
  pedantic: boolean;
}

function* reportsFromTypes(
  file: AnalyzedFile,
  { consumers = [], unknown }: Partial<Options>,
): Iterable<RuleReport<MessageId>> {
  const { checker } = file;
  const unhandled = (type: ts.Type | undefined): string | undefined => {
    const failure = type && isObservableType(checker, type) ? failureTypeOf(checker, type) : undefined;
    return hasKnownFailures(failure) || (unknown && failure === 'unknown')
      ? failureTypeToString(checker, failure)
      : undefined;
  };
  for (const call of file.index.calls) {
    const stream = receiverOf(call, 'subscribe');
    if (stream) {
      const failure = unhandled(file.typeOf(stream));
      const { name } = call.expression as ts.PropertyAccessExpression;
      if (failure && !hasErrorHandler(checker, call.arguments))
        yield { node: name, messageId: 'subscribe', data: { failure } };
      continue;
    }
    const consumer = consumingFunction(checker, call, consumers);
    if (!consumer) continue;
    const { name, model } = consumer;
    if (!consumers.includes(name) && (model.handlesFailure || model.consumes === 'input')) continue;
    for (const argument of call.arguments) {
      // An effect is a function that returns a stream, or a function that returns such a function.
      const failure = unhandled(resultTypeOf(resultTypeOf(file.typeOf(argument))));
      if (failure) yield { node: call.expression, messageId: 'consumer', data: { failure, consumer: name } };
    }
  }
}

function* reportsFromAnalysis(
  file: AnalyzedFile,
  { consumers, unknown, pedantic }: Partial<Options>,
): Iterable<RuleReport<MessageId>> {
  const interpreter = interpreterFor(file.program, file.source, pedantic);
  for (const end of consumedStreamsIn(interpreter, file.source, consumers)) {
    const { node, consumer, stream } = end;
    const finding = unhandledFinding(interpreter, end);
    if (finding) yield reportFinding(file, finding, 'traced');
    else if (unknown && consumer?.handling === 'unhandled' && stream.unknownSources.length > 0)
      yield { node, messageId: 'consumer', data: { failure: 'unknown', consumer: consumer.name } };
  }
}

export const noUnhandledFailure = defineRule<MessageId, Options>({
  messages: {
    subscribe:
      'The failure {{failure}} is not handled. Pass an error handler, or handle it first with catchError or replaceError.',
    consumer:
      'The failure {{failure}} reaches {{consumer}}, which does not handle it. Handle it first, with catchError or replaceError.',
    traced: '{{text}}',
  },
  options: {
    consumers: { type: 'array', items: { type: 'string' } },
    unknown: { type: 'boolean' },
    trace: { type: 'boolean' },
    pedantic: { type: 'boolean' },
  },
  likeCheck: { trace: true },
  find: (file, options) => (options.trace ? reportsFromAnalysis : reportsFromTypes)(file, options),
});
