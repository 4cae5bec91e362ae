import { badArgument, checkFunction, checkObject, checkType } from '../../core/checks';
import { isResult } from '../../core/result';
import { isError } from '../equal';
import { cut, show } from '../messages/show';
import { timelineOf } from '../recording';
import { payloadOf } from '../timeline';
import type { Event, Timeline } from '../timeline';
import type { Recording, SubscriptionFrames } from '../types';
import type { Mark, Row } from './layout';
import { drawSvg } from './svg';

/** The options of `drawMarbles`. */
export interface DrawOptions {
  /** Text for a box above the row with that label, such as the code that made it. */
  readonly captions?: Readonly<Record<string, string>> | undefined;
  /** Gives the text for a value or a failure, or `undefined` to leave it to the default. */
  readonly format?: ((value: unknown) => string | undefined) | undefined;
}

type Drawable = Pick<Recording<unknown>, 'events' | 'subscription'>;

const MAX_LABEL = 40;

const KINDS = { next: 'value', error: 'failure', defect: 'defect', complete: 'finish' } as const;

/** The text of a marble. */
function labelOf(value: unknown, showStream: (timeline: Timeline) => string): string {
  if (value === undefined) return '';
  const short = (part: unknown, depth: number): string => {
    if (typeof part === 'string')
      return /^[a-z]$/.test(part) ? part : `'${JSON.stringify(part).slice(1, -1).replaceAll('\\"', '"')}'`;
    if (typeof part === 'object' && part && depth < 3) {
      const inner = (member: unknown): string => short(member, depth + 1);
      if (isError(part)) return part.name;
      if (Array.isArray(part)) return `[${part.slice(0, MAX_LABEL).map(inner).join(', ')}]`;
      if (isResult(part)) return part.ok ? `success(${inner(part.value)})` : `failure(${inner(part.error)})`;
    }
    return show(part, { showStream });
  };
  return cut(short(value, 0), MAX_LABEL);
}

/** The row of a stream, and under it those of its inner streams. The frames of `events` count from `origin`. */
function rowsOf(
  heading: Omit<Row, 'marks'>,
  events: readonly Event[],
  { subscribedFrame, unsubscribedFrame }: SubscriptionFrames,
  origin: number,
  format: (value: unknown) => string | undefined,
): Row[] {
  const innerRows: Row[][] = [];
  const marks = events.map((event): Mark => {
    const frame = origin + event.frame;
    const showStream = ({ events: inner, key }: Timeline): string => {
      const name = `${heading.name}.${innerRows.length + 1}`;
      const note = key === undefined ? '' : `key: ${show(key, { maxLength: MAX_LABEL })}`;
      const subscription = { subscribedFrame: frame, unsubscribedFrame: Infinity };
      innerRows.push(rowsOf({ name, note, caption: undefined }, inner, subscription, frame, format));
      return `.${innerRows.length}`;
    };
    const payload = payloadOf(event);
    const innerCount = innerRows.length;
    const label = labelOf(payload, showStream);
    // A value that holds a stream keeps the text that leads to the stream's row.
    const isFormatted = (event.kind === 'next' || event.kind === 'error') && innerRows.length === innerCount;
    return {
      frame,
      kind: KINDS[event.kind],
      label: String((isFormatted ? format(payload) : undefined) ?? label),
    };
  });
  const wasCancelled = unsubscribedFrame < Infinity && events.every(({ kind }) => kind === 'next');
  if (wasCancelled) marks.push({ frame: unsubscribedFrame, kind: 'cancel', label: '' });
  return [
    { ...heading, marks: [{ frame: subscribedFrame, kind: 'subscribe', label: '' }, ...marks] },
    ...innerRows.flat(),
  ];
}

/**
 * Draws recordings as an SVG picture, one row for each, and returns its text. The picture has a background of its own,
 * so it is readable on light and dark pages. What follows a line break in a label is printed under it, fainter.
 *
 * Each inner stream gets a row too. A picture that would be too wide has its long waits shortened, and the frames
 * printed under it.
 *
 * @example
 * ```ts
 * runMarbles(({ cold, observe, flush }) => {
 *   const source = cold('-a-b-|', { a: 1, b: 2 });
 *   const rows = { source: observe(source), doubled: observe(source.pipe(map((n) => n * 2))) };
 *   flush();
 *   const picture = drawMarbles(rows, { captions: { doubled: 'map((n) => n * 2)' } });
 *   console.log(picture.startsWith('<svg'));
 * });
 * // => true
 * ```
 */
export function drawMarbles(
  recordings: Readonly<Record<string, Pick<Recording<unknown>, 'events' | 'subscription'>>>,
  options: DrawOptions = {},
): string {
  checkObject('drawMarbles', 'recordings', recordings);
  checkObject('drawMarbles', 'options', options);
  const { captions = {}, format = () => undefined } = options;
  checkObject('drawMarbles', 'captions', captions);
  checkFunction('drawMarbles', 'format', format);
  const entries = Object.entries(recordings);
  if (entries.length === 0 || isDrawable(recordings))
    badArgument('drawMarbles', 'recordings', 'an object of labels and recordings', recordings);
  for (const [label, caption] of Object.entries(captions)) {
    checkType('drawMarbles', `captions.${label}`, caption, 'string');
    if (!Object.hasOwn(recordings, label)) badArgument('drawMarbles', 'a key of captions', 'a label', label);
  }

  const rows = entries.flatMap(([label, recording]) => {
    if (!isDrawable(recording))
      badArgument('drawMarbles', `recordings.${label}`, 'what observe returns', recording);
    const [name, ...notes] = label.split('\n');
    const heading = {
      name,
      note: notes.join(' '),
      caption: Object.hasOwn(captions, label) ? captions[label] : undefined,
    };
    return rowsOf(heading, timelineOf(recording), recording.subscription, 0, format);
  });
  return drawSvg(rows);
}

function isDrawable(value: unknown): boolean {
  const { events, subscription } = Object(value) as Partial<Drawable>;
  return Array.isArray(events) && Number.isFinite(subscription?.subscribedFrame);
}
