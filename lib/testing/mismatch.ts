import type { ObservableNotification } from 'rxjs';
import { isDefect } from '../core/defect';
import { drawAligned } from './diagrams';
import type { Mark } from './diagrams';
import { equal, matches } from './equal';
import { mistakesDefect } from './matchers';
import { show } from './show';
import type { SubscriptionFrames } from './types';

/** An event as the TestScheduler records it. */
export interface Message {
  frame: number;
  notification: ObservableNotification<unknown>;
}

const SPARE_LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';

/** Names values with the letters of the expected diagram, and those that it lacks with unused ones. */
class Legend {
  private readonly entries: [letter: string, value: unknown][] = [];

  constructor(private readonly named: Readonly<Record<string, unknown>> | undefined) {}

  letterFor(value: unknown): string {
    const isIt = ([, candidate]: [string, unknown]): boolean => equal(candidate, value);
    const known = this.entries.find(isIt);
    if (known) return known[0];
    const isFree = (letter: string): boolean => !this.entries.some(([used]) => used === letter);
    const standsForItself = !this.named && typeof value === 'string' && /^\w$/.test(value) && isFree(value);
    const letter =
      (standsForItself ? value : Object.entries(this.named ?? {}).find(isIt)?.[0]) ??
      [...SPARE_LETTERS].find((spare) => isFree(spare) && !(spare in (this.named ?? {}))) ??
      '?';
    this.entries.push([letter, value]);
    return letter;
  }

  lines(): string[] {
    return this.entries.map(([letter, value]) => `  ${letter} = ${show(value)}`);
  }
}

function describeError(side: string, messages: readonly Message[]): string[] {
  return messages.flatMap(({ notification }) =>
    notification.kind === 'E'
      ? [`  ${side} # = ${isDefect(notification.error) ? '' : 'failure '}${show(notification.error)}`]
      : [],
  );
}

/** The first index at which two lists differ, or -1. Past the end of one, `same` gets `undefined`. */
function firstDifference<T>(a: readonly T[], b: readonly T[], same: (a?: T, b?: T) => boolean): number {
  return (a.length > b.length ? a : b).findIndex((_, i) => !same(a[i], b[i]));
}

/** Throws unless the actual events match the expected ones. */
export function assertMessages(
  actual: readonly Message[],
  expected: readonly Message[],
  values: Readonly<Record<string, unknown>> | undefined,
): void {
  const payload = ({ notification: event }: Message): unknown =>
    event.kind === 'N' ? event.value : event.kind === 'E' ? event.error : undefined;
  const same = (a?: Message, b?: Message): boolean =>
    !!a &&
    !!b &&
    a.frame === b.frame &&
    a.notification.kind === b.notification.kind &&
    matches(payload(a), payload(b)) &&
    !(a.notification.kind === 'E' && mistakesDefect(payload(a), payload(b)));
  const index = firstDifference(actual, expected, same);
  if (index < 0) return;

  const frame = Math.min(actual[index]?.frame ?? Infinity, expected[index]?.frame ?? Infinity);
  const legend = new Legend(values);
  const marksOf = (messages: readonly Message[]): Mark[] =>
    messages.map(({ frame, notification: event }) => ({
      frame,
      symbol: event.kind === 'N' ? legend.letterFor(event.value) : event.kind === 'E' ? '#' : '|',
    }));
  // An event that was matched is drawn with the letter of its matcher, so that only the differences stand out.
  const drawn = actual.map((message, at) => (same(message, expected[at]) ? expected[at] : message));
  const diagrams = drawAligned(
    [
      ['expected', marksOf(expected)],
      ['actual', marksOf(drawn)],
    ],
    frame,
  );
  const key = [...legend.lines(), ...describeError('expected', expected), ...describeError('actual', actual)];
  throw new Error(
    [`The events differ at frame ${frame}`, ...diagrams, ...(key.length ? ['where', ...key] : [])].join('\n'),
  );
}

/** Throws unless the subscriptions are the same. */
export function assertSubscriptions(
  actual: readonly SubscriptionFrames[],
  expected: readonly SubscriptionFrames[],
): void {
  const index = firstDifference(actual, expected, (a, b) => equal({ ...a }, { ...b }));
  if (index < 0) return;

  const [a, b]: (SubscriptionFrames | undefined)[] = [actual[index], expected[index]];
  const key = a?.subscribedFrame === b?.subscribedFrame ? 'unsubscribedFrame' : 'subscribedFrame';
  const frame = Math.min(a?.[key] ?? Infinity, b?.[key] ?? Infinity);
  const rowsOf = (side: string, logs: readonly SubscriptionFrames[]): [string, Mark[]][] =>
    logs.map((log) => [
      side,
      [
        { frame: log.subscribedFrame, symbol: '^' },
        { frame: log.unsubscribedFrame, symbol: '!' },
      ].filter((mark) => mark.frame < Infinity),
    ]);
  const heading = `The subscriptions differ at frame ${frame} (expected ${expected.length}, got ${actual.length})`;
  throw new Error(
    [heading, ...drawAligned([...rowsOf('expected', expected), ...rowsOf('actual', actual)], frame)].join(
      '\n',
    ),
  );
}
