// Describes the results of the analysis in words and places. A finding refers to no node, so it does not keep its
// program in memory.
import ts from 'typescript';
import { isReportable, unregisteredFailures, usesTypedRequests } from '../analysis';
import type { Failure, Hazard, Interpreter, StreamEnd } from '../analysis';
import { placeOf } from '../project/places';
import type { Place } from '../project/places';
import { lastNameOf, shortLabel } from '../project/syntax';

export interface TraceStep {
  readonly place: Place;
  readonly heading: 'lives on' | 'fails with';
  readonly text: string;
  readonly through?: string;
}

export interface Finding {
  readonly rule: 'no-fatal-failure' | 'no-unhandled-failure' | 'no-lost-failure';
  readonly place: Place;
  readonly message: string;
  readonly trace: readonly TraceStep[];
  readonly advice: string;
}

/**
 * The label and the place of a node in a trace. The place is that of its last name, which in a chain of calls may be
 * several lines after the start.
 */
export function describeNode(node: ts.Node): { readonly place: Place; readonly text: string } {
  if (ts.isThrowStatement(node)) return { place: placeOf(node), text: 'a throw' };
  const subject = ts.isCallExpression(node) ? node.expression : node;
  const text = shortLabel(node)
    .replace(/^this\s*\./, '')
    .replace(/ (?=\??\.)/g, '');
  return { place: placeOf(lastNameOf(subject) ?? node), text };
}

function failureTraceStep({ origin, name, through }: Failure): TraceStep {
  const { place, text } = describeNode(origin);
  const way = through && [...through].reverse().join(' and ');
  return { heading: 'fails with', place, text: `${name}, from ${text}`, ...(way && { through: way }) };
}

export function fatalFinding({ operator, name, failure, longLivedSource }: Hazard): Finding {
  const callee = ts.isCallExpression(operator) ? operator.expression : operator;
  const takesCallback = ts.isCallExpression(operator) && operator.arguments.length > 0;
  return {
    rule: 'no-fatal-failure',
    place: placeOf(callee),
    message: 'One failure ends this stream for good',
    trace: [{ heading: 'lives on', ...describeNode(longLivedSource ?? operator) }, failureTraceStep(failure)],
    advice: `Handle it ${takesCallback ? `inside the ${name}` : `in each stream that ${name} is given`}, so that the next value still arrives.`,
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
    place: placeOf(node),
    message: `A failure reaches ${consumer.name}, and nothing handles it`,
    trace: failures.map(failureTraceStep),
    advice: isSubscribe
      ? 'Pass an error handler, or handle it first with catchError.'
      : 'Handle it first, with catchError.',
  };
}

/** Reports the interceptors that fail with something which the failure type of a request does not include. */
export function unregisteredFindings(interpreter: Interpreter): Finding[] {
  return (usesTypedRequests(interpreter.project) ? unregisteredFailures(interpreter) : []).map((failure) => ({
    rule: 'no-lost-failure',
    place: describeNode(failure.origin).place,
    message: 'An interceptor fails with what is not registered',
    trace: [failureTraceStep(failure)],
    advice: "Add its type to the interface HttpFailures of 'rxjs-combine/angular'.",
  }));
}

/** Formats a finding for ESLint, which shows each report on one line. */
export function findingToLine({ message, trace, advice }: Finding): string {
  const sentences = trace.slice(0, 2).map(({ heading, text, place, through }) => {
    const where = `${place.file.replace(/.*\//, '')}:${place.line}${through ? `, through ${through}` : ''}`;
    return `It ${heading === 'lives on' ? 'lives on through' : heading} ${text} (${where}).`;
  });
  return [`${message}.`, ...sentences, advice].join(' ');
}

export function isError({ rule }: Finding): boolean {
  return rule !== 'no-unhandled-failure';
}
