/** One character of a diagram, at its frame. */
export interface Mark {
  readonly frame: number;
  readonly symbol: string;
}

/** A longer gap is written as a time. */
const MAX_DASHES = 20;

const GROUP_NOTE = [
  'A group is drawn here as one frame wide, because the next event is that close. In a diagram that you write, a',
  'group takes as many frames as it has characters: (ab) takes 4. Space the input out to leave that room.',
];

function cellOf(marks: readonly Mark[], frame: number): string {
  const symbols = marks.filter((mark) => mark.frame === frame).map((mark) => mark.symbol);
  return symbols.length > 1 ? `(${symbols.join('')})` : symbols.join('');
}

/** Draws labelled rows so that equal frames line up, with a pointer under `markedFrame`. */
export function drawAligned(
  rows: readonly (readonly [string, readonly Mark[]])[],
  markedFrame: number,
): string[] {
  const labelWidth = Math.max(...rows.map(([label]) => label.length)) + 2;
  const frames = [...new Set(rows.flatMap(([, marks]) => marks.map((mark) => mark.frame)))].sort(
    (a, b) => a - b,
  );
  let lines = rows.map(([label]) => `${label}:`.padEnd(labelWidth));
  const ends = lines.map((line) => line.length);
  let pointer = '';
  let now = 0;
  let isCrowded = false;

  frames.forEach((frame, index) => {
    const gap = frame - now;
    const lead = gap > MAX_DASHES || !Number.isInteger(gap) ? ` ${gap}ms ` : '-'.repeat(Math.max(0, gap));
    const cells = rows.map(([, marks]) => cellOf(marks, frame));
    const width = Math.max(...cells.map((cell) => cell.length));
    // In marble syntax a group takes a frame per character. Where the next event is sooner, spaces pad instead.
    const fits = frame + width <= (frames[index + 1] ?? Infinity);
    if (!fits && cells.some((cell) => cell.startsWith('('))) isCrowded = true;
    if (frame === markedFrame) pointer = `${' '.repeat(lines[0].length + lead.length)}^ frame ${frame}`;
    lines = lines.map((line, row) => {
      if (cells[row]) ends[row] = line.length + lead.length + cells[row].length;
      return line + lead + (cells[row] || '-').padEnd(width, fits ? '-' : ' ');
    });
    now = frame + (fits ? width : 1);
  });

  const hasEnded = (marks: readonly Mark[]): boolean => marks.some((mark) => '|#!'.includes(mark.symbol));
  return [
    ...lines.map((line, row) => (hasEnded(rows[row][1]) ? line.slice(0, ends[row]) : line)),
    pointer,
    ...(isCrowded ? GROUP_NOTE : []),
  ];
}
