import type ts from 'typescript';
import { consumingFunction, hasErrorHandler } from '../analysis/consumers';
import { failureOf, isNamed, isStream, resultOf, showFailure } from '../analysis/failures';
import type { File } from '../analysis/file';
import { consumedIn } from '../analysis/survey';
import { receiverOf } from '../analysis/syntax';
import { tracerFor } from '../analysis/tracers';
import { inOneLine, unhandledAt } from './findings';
import { defineRule } from './rule';
import type { Finding } from './rule';

type Id = 'subscribe' | 'consumer' | 'traced';

interface Options {
  /** The declared names of more functions or methods that subscribe without handling a failure. */
  consumers: string[];
  /** Whether a failure of type `unknown` counts too. */
  unknown: boolean;
  /** Whether to trace the failure to its origin, as `check` does, instead of reading its type. */
  trace: boolean;
  /** Whether a trace counts the doubtful origins. */
  pedantic: boolean;
}

function* byType(file: File, { consumers = [], unknown }: Partial<Options>): Iterable<Finding<Id>> {
  const { checker } = file;
  const unhandled = (type: ts.Type | undefined): string | undefined => {
    const failure = type && isStream(checker, type) ? failureOf(checker, type) : undefined;
    return isNamed(failure) || (unknown && failure === 'unknown') ? showFailure(checker, failure) : undefined;
  };
  for (const call of file.outline.calls) {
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
    const { name, fact } = consumer;
    if (!consumers.includes(name) && (fact.handles || fact.consumes === 'input')) continue;
    for (const argument of call.arguments) {
      // An effect is a function that returns a stream, or a function that returns such a function.
      let type = file.typeOf(argument);
      for (let depth = 0; depth < 2; depth++) type = resultOf(type) ?? type;
      const failure = unhandled(type);
      if (failure) yield { node: call.expression, messageId: 'consumer', data: { failure, consumer: name } };
    }
  }
}

function* byTrace(
  { program, source }: File,
  { consumers, unknown, pedantic }: Partial<Options>,
): Iterable<Finding<Id>> {
  const tracer = tracerFor(program, source, pedantic);
  for (const end of consumedIn(tracer, source, consumers)) {
    const { node, consumer, stream } = end;
    const finding = unhandledAt(tracer, end);
    if (finding) yield { node, messageId: 'traced', data: { text: inOneLine(finding) } };
    else if (unknown && consumer?.manner === 'unhandled' && stream.unknown.length > 0)
      yield { node, messageId: 'consumer', data: { failure: 'unknown', consumer: consumer.name } };
  }
}

export const noUnhandledFailure = defineRule<Id, Options>({
  name: 'no-unhandled-failure',
  description: 'Handle a known failure before it reaches subscribe, toSignal or createEffect',
  messages: {
    subscribe:
      'The failure {{failure}} is not handled. Pass an error handler, or handle it first with catchError or replaceError.',
    consumer:
      'The failure {{failure}} reaches {{consumer}}, which does not handle it. Handle it first, with catchError or replaceError.',
    traced: '{{text}}',
  },
  schema: [
    {
      type: 'object',
      properties: {
        consumers: { type: 'array', items: { type: 'string' } },
        unknown: { type: 'boolean' },
        trace: { type: 'boolean' },
        pedantic: { type: 'boolean' },
      },
      additionalProperties: false,
    },
  ],
  find: (file, options) => (options.trace ? byTrace : byType)(file, options),
});
