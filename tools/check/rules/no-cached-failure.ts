import type ts from 'typescript';
import { cachedFailuresIn } from '../../analysis';
import type { Interpreter } from '../../analysis';
import { placeOf } from '../../project/places';
import { describeNode } from '../describeNode';
import { failureTraceStep, findingOf } from '../findings';
import type { Finding } from '../findings';

export function cachedFailureFindings(interpreter: Interpreter, source: ts.SourceFile): Finding[] {
  return cachedFailuresIn(interpreter, source).map(({ node, holder, failure, laterSend }) =>
    findingOf('no-cached-failure', {
      place: placeOf(node.expression),
      message: 'One failure is kept for every later subscriber',
      trace: [
        { heading: 'is kept in', ...describeNode(holder) },
        failure ? failureTraceStep(failure) : { heading: 'is sent to', ...describeNode(laterSend ?? node) },
      ],
      advice: failure
        ? 'Share it with shareReplay, which tries again after a failure, or clear the field when it fails.'
        : 'A subject that has failed ignores later values. Send the failure as a value, or replace the subject.',
    }),
  );
}
