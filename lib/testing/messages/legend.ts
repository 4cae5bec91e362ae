import { equal } from '../equal';
import type { Mark, Values } from '../parse';
import { isOnErrorChannel, payloadOf } from '../timeline';
import type { Event, Timeline } from '../timeline';
import { drawRows, GROUP_NOTE } from './diagrams';
import { BRIEF, show, showKey } from './show';

/** The Latin letters, and then the ideographs of Unicode and what follows them. */
function spareLetter(index: number): string {
  return String.fromCodePoint(index < 26 ? 0x61 + index : index < 52 ? 0x41 + index - 26 : 0x4e00 + index);
}

/** Shows a value, with each stream in it as the call of `cold` that would expect it. */
export function showWithStreams(value: unknown, maxLength = BRIEF): string {
  const showStream = ({ events }: Timeline): string => {
    const { diagram, rest } = argumentsFor(events, maxLength);
    return `cold(${[`'${diagram}'`, ...rest].join(', ')})`;
  };
  return show(value, { maxLength, showStream });
}

/** Names values with the letters of the expected diagram, and those that it lacks with unused ones. */
export class Legend {
  readonly entries = new Map<string, unknown>();
  /** Letters by the brief text of their values, so that a value is compared only with those that look like it. */
  private readonly byText = new Map<string, string[]>();
  private readonly reserved: Set<unknown>;
  private spares = 0;

  /** Without `named`, a string in `events` that `letters` matches stands for itself. */
  constructor(
    private readonly named: Values,
    events: readonly Event[],
    letters = /^\w$/,
  ) {
    const isLetter = (value: unknown): boolean => typeof value === 'string' && letters.test(value);
    const values = events.filter(({ kind }) => kind === 'next').map(payloadOf);
    this.reserved = new Set(named ? Object.keys(named) : values.filter(isLetter));
  }

  letterFor(value: unknown): string {
    const text = showWithStreams(value);
    const alike = this.byText.get(text) ?? [];
    const known = alike.find((letter) => equal(this.entries.get(letter), value));
    if (known) return known;
    const letter = this.ownLetterOf(value) ?? this.nextSpare();
    this.entries.set(letter, value);
    this.byText.set(text, [...alike, letter]);
    return letter;
  }

  marksOf(events: readonly Event[]): Mark[] {
    return events.map((event) => ({
      frame: event.frame,
      symbol: event.kind === 'next' ? this.letterFor(event.value) : event.kind === 'complete' ? '|' : '#',
    }));
  }

  private ownLetterOf(value: unknown): string | undefined {
    if (!this.named) return this.reserved.has(value) ? (value as string) : undefined;
    return Object.entries(this.named).find(([, candidate]) => equal(candidate, value))?.[0];
  }

  private nextSpare(): string {
    while (this.reserved.has(spareLetter(this.spares))) this.spares++;
    return spareLetter(this.spares++);
  }
}

/** The line of a legend that explains the `#` of a row. */
export function describeError(label: string, events: readonly Event[]): string[] {
  return events
    .filter(isOnErrorChannel)
    .map((event) => `  ${label} # = ${event.kind === 'error' ? 'failure ' : ''}${show(payloadOf(event))}`);
}

/** The arguments of `toBe` for these events, as far as values can be written as code. */
function argumentsFor(
  events: readonly Event[],
  maxLength: number,
): { diagram: string; rest: string[]; isCrowded: boolean } {
  const shown = events.slice(0, maxLength);
  // A digit could be read as the start of a time.
  const legend = new Legend(undefined, shown, /^[a-z]$/i);
  const { lines, isCrowded } = drawRows([legend.marksOf(shown)]);
  const entries = [...legend.entries];
  const fields = entries.map(([letter, value]) => `${showKey(letter)}: ${showWithStreams(value, maxLength)}`);
  const values = fields.length > 0 ? `{ ${fields.join(', ')} }` : '{}';
  const failure = shown
    .filter(isOnErrorChannel)
    .map(payloadOf)
    .filter((error) => error !== 'error');
  const needsValues = failure.length > 0 || entries.some(([letter, value]) => letter !== value);
  const rest = needsValues ? [values, ...failure.map((error) => show(error, { maxLength }))] : [];
  return { diagram: lines[0], rest, isCrowded };
}

/** A diagram, and on a second line its values and its failure, unless its letters stand for themselves. */
export function writeDiagram(events: readonly Event[]): string {
  const { diagram, rest, isCrowded } = argumentsFor(events, Infinity);
  return [diagram, ...(rest.length > 0 ? [rest.join(', ')] : []), ...(isCrowded ? GROUP_NOTE : [])].join(
    '\n',
  );
}
