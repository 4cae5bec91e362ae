import ts from 'typescript';
import { siteOf } from '../../analysis';
import type { Hazard, Mitigation } from '../../analysis';
import { placeOf } from '../../project/places';
import { calleeOf } from '../../project/syntax';
import { describeNode } from '../describeNode';
import { failureTraceStep, findingOf } from '../findings';
import type { Finding } from '../findings';

/** What a failure does to the stream. */
function consequenceOf({ isRetried }: Hazard, mitigation: Mitigation | undefined): string {
  switch (mitigation?.kind) {
    case 'outerStream':
      return 'One failure stops this stream until the stream around it emits again';
    case 'framework':
      return `A failure ends this effect, and NgRx by default subscribes again only ${mitigation.times} times`;
    case 'handler':
      return 'One failure stops this stream until its error handler subscribes again';
    case 'event':
      return 'One failure stops this stream until the next event subscribes again';
    case 'navigation':
      return 'One failure ends this stream, and its error handler navigates away';
    case undefined:
      return isRetried
        ? 'A failure ends this stream for good, once its retries are used up'
        : 'One failure ends this stream for good';
  }
}

function whereToHandle({ operator, name, use }: Hazard): string {
  if (use) return `in the stream that you give to ${describeNode(use).text}`;
  const takesCallback = ts.isCallExpression(operator) && operator.arguments.length > 0;
  return takesCallback ? `inside the ${name}` : `in each stream that ${name} is given`;
}

/** Reports a hazard. It is an error unless something makes up for the failure. */
export function fatalFinding(hazard: Hazard, mitigation: Mitigation | undefined): Finding {
  const { operator, use, failure, longLivedSource } = hazard;
  return findingOf('no-fatal-failure', {
    message: consequenceOf(hazard, mitigation),
    place: placeOf(calleeOf(siteOf(hazard))),
    trace: [
      { heading: 'lives on', ...describeNode(longLivedSource?.node ?? operator) },
      failureTraceStep(failure),
      ...(use ? [{ heading: 'ends at' as const, ...describeNode(operator) }] : []),
    ],
    advice: `Handle it ${whereToHandle(hazard)}, so that the next value still arrives.`,
    ...(mitigation && { severity: 'warning' }),
  });
}
