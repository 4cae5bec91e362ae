// The report on the run in which a test with `oneOf` failed.
import type { Choice } from '../combinations';
import type { Mark } from '../parse';
import { HotSource } from '../sources';
import type { Source } from '../sources';
import type { Event } from '../timeline';
import type { SubscriptionFrames } from '../types';
import { drawLabelled, excerptOf } from './diagrams';
import type { Row } from './diagrams';
import { describeError, Legend, showWithStreams } from './legend';
import { cut, show } from './show';

/** A stream as one subscriber saw it. A `hot` source is drawn once, for everybody. */
export interface Track {
  readonly label: string;
  readonly events: readonly Event[];
  readonly subscription?: SubscriptionFrames;
}

/** Each part of the report has at most this many lines. */
const MAX_LINES = 40;

const shifted = (events: readonly Event[], by: number): Event[] =>
  events.map((event) => ({ ...event, frame: event.frame + by }));

export function tracksOf(source: Source): Track[] {
  const diagram = cut(source.diagram.trim(), 30);
  if (source instanceof HotSource) {
    const events = source.events.filter(({ frame }) => frame >= 0);
    return [{ label: `hot('${diagram}')`, events: shifted(events, source.origin) }];
  }
  if (source.subscriptions.length === 0) return [{ label: `cold('${diagram}'), unused`, events: [] }];
  return source.subscriptions.map((subscription, index) => ({
    label: `cold('${diagram}')`,
    events: shifted(source.events.slice(0, source.delivered[index]), subscription.subscribedFrame),
    subscription,
  }));
}

function limited(lines: string[], total = lines.length): string[] {
  return total > MAX_LINES ? [...lines.slice(0, MAX_LINES), `  … and ${total - MAX_LINES} more`] : lines;
}

function describeChoices(choices: readonly Choice[]): string[] {
  const shown = choices.length > MAX_LINES ? choices.filter(({ index }) => index > 0) : choices;
  const lines = shown.map(
    ({ options, index, frame }) =>
      `  ${show(options[index])}, choice ${index + 1} of ${options.length}, at frame ${frame}`,
  );
  return [...limited(lines), ...(shown === choices ? [] : ['  and the first choice everywhere else'])];
}

function rowOf({ label, events, subscription }: Track, shown: readonly Event[], legend: Legend): Row {
  const marks: Mark[] = legend.marksOf(shown);
  if (!subscription) return [label, marks];
  const { subscribedFrame, unsubscribedFrame } = subscription;
  // A ^ in a group would widen the frame for every row.
  if (subscribedFrame > 0 && marks[0]?.frame !== subscribedFrame)
    marks.unshift({ frame: subscribedFrame, symbol: '^' });
  const wasCancelled = unsubscribedFrame < Infinity && events.every(({ kind }) => kind === 'next');
  return [label, wasCancelled ? [...marks, { frame: unsubscribedFrame, symbol: '!' }] : marks];
}

function drawTracks(sources: readonly Track[], outputs: readonly Track[]): string[] {
  const tracks = [...sources.slice(0, MAX_LINES), ...outputs.slice(0, MAX_LINES)];
  if (tracks.length === 0) return [];
  const { rows, note } = excerptOf(
    tracks.map(({ events }) => events),
    0,
  );
  const legend = new Legend(undefined, rows.flat());
  const { lines } = drawLabelled(tracks.map((track, index) => rowOf(track, rows[index], legend)));
  const drawn = lines.map(
    (line) => `  ${line.replace(/(?<=: +)[- ]+(?=\^[^:]*$)/, (lead) => ' '.repeat(lead.length))}`,
  );
  const sourceCount = Math.min(sources.length, MAX_LINES);
  const key = [
    ...[...legend.entries]
      .filter(([letter, value]) => letter !== value)
      .map(([letter, value]) => `  ${letter} = ${showWithStreams(value)}`),
    ...new Set(tracks.flatMap(({ label, events }) => describeError(label, events))),
  ];
  return [
    'In that run:',
    ...limited(drawn.slice(0, sourceCount), sources.length),
    ...limited(drawn.slice(sourceCount), outputs.length),
    ...note,
    ...(key.length > 0 ? ['where', ...limited(key)] : []),
  ];
}

export function describeFailedRun(
  number: number,
  choices: readonly Choice[],
  sources: readonly Track[],
  outputs: readonly Track[],
): string {
  return [
    `The test failed in run ${number}, where oneOf chose:`,
    ...describeChoices(choices),
    ...drawTracks(sources, outputs),
  ].join('\n');
}
