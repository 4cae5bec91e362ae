// Describes the results of the analysis in words and places. A finding refers to no node, so it does not keep its
// program in memory.
import ts from 'typescript';
import { isReportable, likeliestFirst, siteOf, unregisteredFailures, usesTypedRequests } from '../analysis';
import type {
  CachedFailure,
  Failure,
  Hazard,
  Interpreter,
  Mitigation,
  StreamEnd,
  StuckFlag,
} from '../analysis';
import { placeOf } from '../project/places';
import type { Place } from '../project/places';
import { shortLabel } from '../project/syntax';
import { describeNode } from './describeNode';
import type { Fix, NoFix } from './fixes/fix';

export interface TraceStep {
  readonly place: Place;
  readonly heading: 'lives on' | 'fails with' | 'ends at' | 'is set at' | 'is kept in' | 'is sent to';
  readonly text: string;
  readonly through?: string;
}

export interface Finding {
  readonly rule:
    'no-fatal-failure' | 'no-unhandled-failure' | 'no-lost-failure' | 'no-stuck-flag' | 'no-cached-failure';
  /** The severity, unless the configuration sets another for the rule. */
  readonly severity: 'error' | 'warning';
  readonly place: Place;
  readonly message: string;
  readonly trace: readonly TraceStep[];
  readonly advice: string;
  /** The repair, or why there is none. It is there only if fixes were asked for, and the rule has any. */
  readonly fix?: Fix | NoFix | undefined;
}

function failureTraceStep({ origin, name, through }: Failure): TraceStep {
  const { place, text } = describeNode(origin);
  const way = through && [...through].reverse().join(' and ');
  return { heading: 'fails with', place, text: `${name}, from ${text}`, ...(way && { through: way }) };
}

/** The place at which a call is reported, which is its callee. */
function placeOfCall(node: ts.Node): Place {
  return placeOf(ts.isCallExpression(node) ? node.expression : node);
}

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
  return {
    rule: 'no-fatal-failure',
    severity: mitigation ? 'warning' : 'error',
    message: consequenceOf(hazard, mitigation),
    place: placeOfCall(siteOf(hazard)),
    trace: [
      { heading: 'lives on', ...describeNode(longLivedSource?.node ?? operator) },
      failureTraceStep(failure),
      ...(use ? [{ heading: 'ends at' as const, ...describeNode(operator) }] : []),
    ],
    advice: `Handle it ${whereToHandle(hazard)}, so that the next value still arrives.`,
  };
}

/**
 * Reports the failures that reach a consumer without a handler. Those that end a long-lived stream are left out,
 * because `no-fatal-failure` reports them.
 */
export function unhandledFinding(
  interpreter: Interpreter,
  { node, consumer, stream }: StreamEnd,
): Finding | undefined {
  const fatal = new Set(stream.failures.filter(({ isFatal }) => isFatal).map(({ origin }) => origin));
  const failures = stream.failures.filter(
    (failure) => isReportable(interpreter, failure) && !fatal.has(failure.origin),
  );
  if (consumer?.handling !== 'unhandled' || failures.length === 0) return undefined;
  const isSubscribe = consumer.name === 'subscribe';
  return {
    rule: 'no-unhandled-failure',
    severity: 'warning',
    place: placeOf(node),
    message: `A failure reaches ${consumer.name}, and nothing handles it`,
    trace: likeliestFirst(failures).map(failureTraceStep),
    advice: isSubscribe
      ? 'Pass an error handler, or handle it first with catchError.'
      : 'Handle it first, with catchError.',
  };
}

/** Reports the interceptors that fail with something which the failure type of a request does not include. */
export function unregisteredFindings(interpreter: Interpreter): Finding[] {
  return (usesTypedRequests(interpreter.project) ? unregisteredFailures(interpreter) : []).map((failure) => ({
    rule: 'no-lost-failure',
    severity: 'error',
    place: describeNode(failure.origin).place,
    message: 'An interceptor fails with what is not registered',
    trace: [failureTraceStep(failure)],
    advice: "Add its type to the interface HttpFailures of 'rxjs-combine/angular'.",
  }));
}

export function stuckFlagFinding({ name, setAt, reset, failure, isDropped }: StuckFlag): Finding {
  const set = ts.isPropertyDeclaration(setAt) || ts.isVariableDeclaration(setAt) ? setAt.name : setAt;
  return {
    rule: 'no-stuck-flag',
    severity: 'warning',
    place: placeOf(reset.site),
    message: `A failure leaves ${name} set, because only success resets it`,
    trace: [{ heading: 'is set at', place: placeOf(set), text: shortLabel(set) }, failureTraceStep(failure)],
    advice: isDropped
      ? 'A handler on the way ends the request without a value, so reset the flag in a finalize.'
      : 'Reset it on failure too, in an error handler or a finalize.',
  };
}

export function cachedFailureFinding({ node, holder, failure, laterSend }: CachedFailure): Finding {
  const kept: TraceStep = { heading: 'is kept in', ...describeNode(holder) };
  return {
    rule: 'no-cached-failure',
    severity: 'warning',
    place: placeOfCall(node),
    message: 'One failure is kept for every later subscriber',
    trace: [
      kept,
      failure ? failureTraceStep(failure) : { heading: 'is sent to', ...describeNode(laterSend ?? node) },
    ],
    advice: failure
      ? 'Share it with shareReplay, which tries again after a failure, or clear the field when it fails.'
      : 'A subject that has failed ignores later values. Send the failure as a value, or replace the subject.',
  };
}

/** Formats a finding for ESLint, which shows each report on one line. */
export function findingToLine({ message, trace, advice }: Finding): string {
  const sentences = trace.slice(0, 2).map(({ heading, text, place, through }) => {
    const where = `${place.file.replace(/.*\//, '')}:${place.line}${through ? `, through ${through}` : ''}`;
    return `It ${heading === 'lives on' ? 'lives on through' : heading} ${text} (${where}).`;
  });
  return [`${message}.`, ...sentences, advice].join(' ');
}

export function isError({ severity }: Finding): boolean {
  return severity === 'error';
}
