// Where the marks of a picture stand.

export interface Mark {
  readonly frame: number;
  readonly kind: 'subscribe' | 'value' | 'failure' | 'defect' | 'finish' | 'cancel';
  readonly label: string;
}

export interface Row {
  readonly name: string;
  /** A second, fainter line under the name. */
  readonly note: string;
  /** The text of a box above the row. */
  readonly caption: string | undefined;
  /** The first is the subscription. */
  readonly marks: readonly Mark[];
}

export interface Layout {
  /** The x of each mark of each row. */
  readonly positions: number[][];
  /** The right edge of the last mark. */
  readonly end: number;
  /** The frames to print under a picture that is not to scale. */
  readonly ticks: { readonly x: number; readonly label: string }[];
}

const CHAR = 7.9;
const MIN_FRAME_WIDTH = 32;
/** A picture that would be wider than this is not drawn to scale. */
const MAX_WIDTH_TO_SCALE = 1400;
/** The pixels that such a picture shares out among its gaps, by their length. */
const SHARED_WIDTH = 700;

/** Emoji and East Asian characters take two columns. */
export function textWidth(text: string): number {
  return [...text].reduce((columns, char) => columns + (char >= '\u2e80' ? 2 : 1), 0) * CHAR;
}

export const pillWidth = (label: string): number => Math.max(30, Math.ceil(textWidth(label)) + 14);

const halfWidth = ({ kind, label }: Mark): number =>
  kind === 'value' ? pillWidth(label) / 2 : kind === 'finish' ? 5 : 16;

/** How far each mark stands to the right of its frame. Marks of one frame stand side by side, in their order. */
function offsetsOf(marks: readonly Mark[]): number[] {
  let offset = 0;
  return marks.map((mark, i) => {
    const follows = marks[i - 1]?.frame === mark.frame && marks[i - 1].kind === 'value';
    return (offset = follows ? offset + halfWidth(marks[i - 1]) + halfWidth(mark) : 0);
  });
}

/** The pixels that must lie between two frames, so that no mark of a row touches the next. */
interface Need {
  readonly from: number;
  readonly to: number;
  readonly width: number;
}

function needsOf(marks: readonly Mark[], offsets: number[]): Need[] {
  const room = (mark: Mark): number => (mark.kind === 'value' ? halfWidth(mark) : 12);
  return marks
    .slice(1)
    .map((mark, i) => ({
      from: marks[i].frame,
      to: mark.frame,
      width: offsets[i] + room(marks[i]) + room(mark) + 4,
    }))
    .filter(({ from, to }) => to > from);
}

/** The x of each frame where long waits are drawn shorter, or short ones longer, than they are. */
function squeeze(frames: number[], needs: Need[], left: number): Map<number, number> {
  const needsByEnd = new Map(frames.map((frame): [number, Need[]] => [frame, []]));
  for (const need of needs) needsByEnd.get(need.to)?.push(need);
  const xs = new Map([[frames[0], left]]);
  const xOf = (frame: number): number => xs.get(frame) as number;
  frames.slice(1).forEach((frame, i) => {
    const share = (SHARED_WIDTH * (frame - frames[i])) / (frames[frames.length - 1] - frames[0]);
    const forTicks = textWidth(`${frames[i]}${frame}`) / 2 + 12;
    const forMarks = (needsByEnd.get(frame) ?? []).map(({ from, width }) => xOf(from) + width);
    xs.set(frame, Math.ceil(Math.max(xOf(frames[i]) + Math.max(share, forTicks), ...forMarks)));
  });
  return xs;
}

/** Frame 0 is at `left`. */
export function layOut(rows: readonly Row[], left: number): Layout {
  const offsets = rows.map(({ marks }) => offsetsOf(marks));
  const needs = rows.flatMap(({ marks }, row) => needsOf(marks, offsets[row]));
  const frames = [...new Set([0, ...rows.flatMap(({ marks }) => marks.map(({ frame }) => frame))])].sort(
    (a, b) => a - b,
  );
  const frameWidth = Math.ceil(
    needs.reduce((most, { from, to, width }) => Math.max(most, width / (to - from)), MIN_FRAME_WIDTH),
  );
  const squeezed =
    frames[frames.length - 1] * frameWidth > MAX_WIDTH_TO_SCALE ? squeeze(frames, needs, left) : undefined;
  const positions = rows.map(({ marks }, row) =>
    marks.map(({ frame }, i) => (squeezed?.get(frame) ?? left + frame * frameWidth) + offsets[row][i]),
  );
  const edges = rows.flatMap(({ marks }, row) =>
    marks.map(({ label }, i) => positions[row][i] + pillWidth(label) / 2),
  );
  return {
    positions,
    end: edges.reduce((most, edge) => Math.max(most, edge), left),
    ticks: [...(squeezed ?? [])].map(([frame, x]) => ({ x, label: String(frame) })),
  };
}
