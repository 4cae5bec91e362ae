import type { Mark } from '../parse';

export type Row = readonly [label: string, marks: readonly Mark[]];

/** A longer gap is written as a time. */
const MAX_DASHES = 20;

export const GROUP_NOTE = [
  'A group is drawn here as one frame wide, because the next event is that close. In a diagram that you write, a',
  'group takes as many frames as it has characters: (ab) takes 4. Space the input out to leave that room.',
];

/** How many frames with events a message shows on each side of the one that matters. */
const CONTEXT = 20;

function cellsOf(marks: readonly Mark[]): Map<number, string> {
  const groups = new Map<number, string[]>();
  for (const { frame, symbol } of marks) {
    if (!groups.has(frame)) groups.set(frame, []);
    groups.get(frame)?.push(symbol);
  }
  return new Map([...groups].map(([frame, all]) => [frame, all.length > 1 ? `(${all.join('')})` : all[0]]));
}

function framesOf(rows: readonly (readonly { readonly frame: number }[])[]): number[] {
  return [...new Set(rows.flatMap((row) => row.map(({ frame }) => frame)))].sort((a, b) => a - b);
}

export interface Drawing {
  readonly lines: string[];
  /** The column of each frame that has a mark. */
  readonly columns: ReadonlyMap<number, number>;
  /** Whether a group had to be drawn narrower than marble syntax reads it. */
  readonly isCrowded: boolean;
}

/** Draws rows in marble syntax, so that equal frames line up. */
export function drawRows(rows: readonly (readonly Mark[])[]): Drawing {
  const frames = framesOf(rows);
  const cellsByRow = rows.map(cellsOf);
  const lines = rows.map(() => '');
  const ends = rows.map(() => 0);
  const columns = new Map<number, number>();
  let now = 0;
  let isCrowded = false;

  frames.forEach((frame, index) => {
    const gap = frame - now;
    const lead = gap > MAX_DASHES || !Number.isInteger(gap) ? ` ${gap}ms ` : '-'.repeat(Math.max(0, gap));
    const cells = cellsByRow.map((row) => row.get(frame) ?? '');
    const width = Math.max(...cells.map((cell) => cell.length));
    // In marble syntax a group takes a frame per character. Where the next event is sooner, spaces pad instead.
    const fits = frame + width <= (frames[index + 1] ?? Infinity);
    if (!fits && cells.some((cell) => cell.startsWith('('))) isCrowded = true;
    const column = lines[0].length + lead.length;
    columns.set(frame, column);
    cells.forEach((cell, row) => {
      if (cell) ends[row] = column + cell.length;
      lines[row] += lead + (cell || '-').padEnd(width, fits ? '-' : ' ');
    });
    now = frame + (fits ? width : 1);
  });

  const hasEnded = (marks: readonly Mark[]): boolean => marks.some((mark) => '|#!'.includes(mark.symbol));
  return {
    lines: lines.map((line, row) => (hasEnded(rows[row]) ? line.slice(0, ends[row]) : line)),
    columns,
    isCrowded,
  };
}

/** Draws labelled rows, with a pointer under `markedFrame` if there is one. */
export function drawLabelled(rows: readonly Row[], markedFrame?: number): Omit<Drawing, 'columns'> {
  const labelWidth = Math.max(...rows.map(([label]) => label.length)) + 2;
  const { lines, columns, isCrowded } = drawRows(rows.map(([, marks]) => marks));
  const column = columns.get(markedFrame ?? NaN);
  const pointer = column === undefined ? [] : [`${' '.repeat(labelWidth + column)}^ frame ${markedFrame}`];
  return {
    lines: [...lines.map((line, row) => `${rows[row][0]}:`.padEnd(labelWidth) + line), ...pointer],
    isCrowded,
  };
}

/** The part of long rows that lies around `frame`, and a line that says so. */
export function excerptOf<T extends { readonly frame: number }>(
  rows: readonly (readonly T[])[],
  frame: number,
): { rows: T[][]; note: string[] } {
  const frames = framesOf(rows);
  const first = Math.max(0, frames.findIndex((other) => other >= frame) - CONTEXT);
  const [from, to] = [frames[first], frames[Math.min(first + 2 * CONTEXT, frames.length - 1)]];
  const kept = rows.map((row) =>
    row.filter((mark) => mark.frame >= from && mark.frame <= to).slice(0, 5 * CONTEXT),
  );
  const omitted = rows.reduce((sum, row, index) => sum + row.length - kept[index].length, 0);
  return {
    rows: kept,
    note: omitted ? [`This is an excerpt from frame ${from}. It leaves out ${omitted} events.`] : [],
  };
}
