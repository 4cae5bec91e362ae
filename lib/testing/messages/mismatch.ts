import { matchesEvent } from '../equal';
import type { Values } from '../parse';
import { isOnErrorChannel, payloadOf, Timeline } from '../timeline';
import type { Event } from '../timeline';
import type { SubscriptionFrames } from '../types';
import { drawLabelled, excerptOf, GROUP_NOTE } from './diagrams';
import type { Row } from './diagrams';
import { describeDifference, findDifference } from './difference';
import { withHiddenFields } from './errors';
import { describeError, Legend, showWithStreams } from './legend';
import { show } from './show';

/** A message explains at most this many letters, and draws at most this many subscriptions of each side. */
const MAX_LINES = 12;

/** The first index at which two lists differ, or -1. */
function firstDifference<T>(a: readonly T[], b: readonly T[], same: (a: T, b: T) => boolean): number {
  return (a.length > b.length ? a : b).findIndex((_, i) => !a[i] || !b[i] || !same(a[i], b[i]));
}

/** An event that was matched is shown as its matcher, so that only the differences stand out. */
function withMatchers(actual: readonly Event[], expected: readonly Event[]): Event[] {
  return actual.map((event, i) => (expected[i] && matchesEvent(event, expected[i]) ? expected[i] : event));
}

/** Where in their values two events differ. For inner streams, that is a pair of diagrams again. */
function describePayloads(actual: Event | undefined, expected: Event | undefined, legend: Legend): string[] {
  if (!actual || !expected || actual.frame !== expected.frame || actual.kind !== expected.kind) return [];
  const name = isOnErrorChannel(expected) ? '#' : legend.letterFor(payloadOf(expected));
  const difference = findDifference(payloadOf(actual), payloadOf(expected));
  if (!(difference.actual instanceof Timeline && difference.expected instanceof Timeline))
    return describeDifference(name, difference);
  const inner = describeEvents(difference.actual.events, difference.expected.events, undefined);
  return [
    `In the stream ${name}${difference.path}, whose frames count from frame ${actual.frame}:`,
    ...inner.map((line) => `  ${line}`),
  ];
}

/** The lines of the message. There are none if the events match. */
function describeEvents(actual: readonly Event[], expected: readonly Event[], values: Values): string[] {
  const index = firstDifference(actual, expected, matchesEvent);
  if (index < 0) return [];

  const frame = Math.min(actual[index]?.frame ?? Infinity, expected[index]?.frame ?? Infinity);
  const { rows, note } = excerptOf([expected, withMatchers(actual, expected)], frame);
  const legend = new Legend(values, [...rows.flat(), ...expected.slice(index, index + 1)]);
  const { lines, isCrowded } = drawLabelled(
    [
      ['expected', legend.marksOf(rows[0])],
      ['actual', legend.marksOf(rows[1])],
    ],
    frame,
  );
  const differing = [expected[index], actual[index]].flatMap((event) =>
    event?.kind === 'next' ? [legend.letterFor(event.value)] : [],
  );
  const letters = [...legend.entries].filter(
    ([letter]) => legend.entries.size <= MAX_LINES || differing.includes(letter),
  );
  const key = [
    ...letters.map(([letter, value]) => `  ${letter} = ${showWithStreams(value)}`),
    ...describeError('expected', expected),
    ...describeError('actual', actual),
  ];
  return [
    `The events differ at frame ${frame}`,
    ...lines,
    ...note,
    ...(isCrowded ? GROUP_NOTE : []),
    ...(key.length > 0 ? ['where', ...key] : []),
    ...describePayloads(actual[index], expected[index], legend),
  ];
}

/** For a runner's diff, a value that holds a stream is given as text. */
function forDiff(event: Event): Event {
  if (event.kind !== 'next') return event;
  let hasStream = false;
  show(event.value, { maxLength: 10_000, showStream: () => ((hasStream = true), '') });
  return hasStream ? { ...event, value: showWithStreams(event.value, 10_000) } : event;
}

/** The error for events that do not match the expected ones. `explain` gives likely causes. */
export function eventMismatch(
  actual: readonly Event[],
  expected: readonly Event[],
  explain: () => { values: Values; hints: string[] },
): Error | undefined {
  if (firstDifference(actual, expected, matchesEvent) < 0) return undefined;
  const { values, hints } = explain();
  return withHiddenFields(new Error([...describeEvents(actual, expected, values), ...hints].join('\n')), {
    actual: withMatchers(actual, expected).map(forDiff),
    expected: expected.map(forDiff),
  });
}

/** The error for subscriptions that are not the expected ones. */
export function subscriptionMismatch(
  actual: readonly SubscriptionFrames[],
  expected: readonly SubscriptionFrames[],
): Error | undefined {
  const index = firstDifference(
    actual,
    expected,
    (a, b) => a.subscribedFrame === b.subscribedFrame && a.unsubscribedFrame === b.unsubscribedFrame,
  );
  if (index < 0) return undefined;

  const [a, b]: (SubscriptionFrames | undefined)[] = [actual[index], expected[index]];
  const key = a?.subscribedFrame === b?.subscribedFrame ? 'unsubscribedFrame' : 'subscribedFrame';
  const frame = Math.min(a?.[key] ?? Infinity, b?.[key] ?? Infinity);
  const first = Math.max(0, index + 2 - MAX_LINES);
  const rowsOf = (side: string, logs: readonly SubscriptionFrames[]): Row[] =>
    logs.slice(first, first + MAX_LINES).map((log) => [
      side,
      [
        { frame: log.subscribedFrame, symbol: '^' },
        { frame: log.unsubscribedFrame, symbol: '!' },
      ].filter((mark) => mark.frame < Infinity),
    ]);
  const { lines, isCrowded } = drawLabelled(
    [...rowsOf('expected', expected), ...rowsOf('actual', actual)],
    frame,
  );
  const isExcerpt = first > 0 || Math.max(actual.length, expected.length) > MAX_LINES;
  const message = [
    `The subscriptions differ at frame ${frame} (expected ${expected.length}, got ${actual.length})`,
    ...lines,
    ...(isExcerpt ? [`This is an excerpt from subscription ${first + 1}.`] : []),
    ...(isCrowded ? GROUP_NOTE : []),
  ];
  return withHiddenFields(new Error(message.join('\n')), { actual: [...actual], expected });
}
