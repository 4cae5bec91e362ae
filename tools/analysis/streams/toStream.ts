import type ts from 'typescript';
import { flatMap } from '../../project/collections';
import { valuesOfKind } from '../domain/values';
import type { AbstractStream, AbstractValue, ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';
import { joinStreams } from '../engine/join';
import { streamsFromType } from './declaredTypes';
import { streamOfSubject } from './subjects';

function streamsOfValue(
  interpreter: Interpreter,
  value: AbstractValue,
  site: ts.Node,
): readonly AbstractStream[] {
  const { interner } = interpreter;
  switch (value.kind) {
    case 'stream':
      interpreter.subscribedStreams.add(value);
      if (value.createdAt) interpreter.subscribedCalls.add(value.createdAt);
      return [value];
    case 'subject':
      return interpreter
        .solve('subject', value, () => [streamOfSubject(interpreter, value)])
        .map((result) =>
          result.kind === 'stream' ? result : interner.stream({ unknownSources: [value.node] }),
        );
    case 'list':
      return [interner.stream({ values: value.items })];
    case 'instance':
      return streamsFromType(interpreter, value.node, site);
    case 'unknown':
      return value.node
        ? valuesOfKind(
            'stream',
            interpreter.solve('type', value, () => streamsFromType(interpreter, value.node as ts.Node)),
          )
        : [interner.stream({ unknownSources: [site] })];
    default:
      return [];
  }
}

export function toStream(interpreter: Interpreter, values: ValueSet, site: ts.Node): AbstractStream {
  return joinStreams(
    interpreter,
    flatMap(interpreter.force(values), (value) => streamsOfValue(interpreter, value, site)),
  );
}
