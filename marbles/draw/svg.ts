// Every picture has a background of its own, so it reads the same on a light and a dark page.

export interface Mark {
  frame: number;
  kind: 'subscribe' | 'value' | 'failure' | 'defect' | 'finish' | 'cancel';
  label: string;
}

export interface Row {
  name: string;
  failure: string;
  marks: Mark[];
}

const [INK, FAINT, RED, AMBER] = ['#1f2328', '#59636e', '#cf222e', '#8a4600'];
const CHAR = 7.9;
const ROW = 62;
const MARGIN = 16;

const escape = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
const pillWidth = (label: string): number => Math.max(30, Math.ceil(label.length * CHAR) + 14);
const text = (x: number, y: number, content: string, fill = INK, anchor = 'middle'): string =>
  `<text x="${x}" y="${y}" fill="${fill}" text-anchor="${anchor}">${escape(content)}</text>`;
const stroke = (path: string, color: string, width: number, more = ''): string =>
  `<path d="${path}" fill="none" stroke="${color}" stroke-width="${width}"${more}/>`;

function drawMark({ kind, label }: Mark, x: number, y: number, fill: string): string {
  switch (kind) {
    case 'subscribe':
      return `<circle cx="${x}" cy="${y}" r="3.5" fill="${INK}"/>`;
    case 'value':
      return `<rect x="${x - pillWidth(label) / 2}" y="${y - 15}" width="${pillWidth(label)}" height="30" rx="15" fill="${fill}" stroke="${INK}"/>${text(x, y + 4.5, label)}`;
    case 'finish':
      return stroke(`M${x} ${y - 16}v32`, INK, 3);
    case 'cancel':
      return (
        stroke(`M${x} ${y - 12}v24`, FAINT, 2, ' stroke-dasharray="3 3"') + text(x, y + 28, 'cancel', FAINT)
      );
    case 'failure':
      return stroke(`M${x - 9} ${y - 9}l18 18m0 -18l-18 18`, RED, 3.5) + text(x, y + 28, label, RED);
    case 'defect':
      return `<path d="M${x} ${y - 15}l15 26h-30z" fill="#ffd33d" stroke="${AMBER}" stroke-width="2"/>${text(x, y + 8, '!')}${text(x, y + 28, 'Defect', AMBER)}`;
  }
}

/** The pixels per frame at which no value touches the next mark. */
function frameWidth(rows: Row[]): number {
  const room = (mark: Mark): number => (mark.kind === 'value' ? pillWidth(mark.label) / 2 : 12);
  const needs = rows.flatMap(({ marks }) =>
    marks
      .slice(1)
      .map((mark, i) =>
        mark.frame > marks[i].frame ? (room(mark) + room(marks[i]) + 4) / (mark.frame - marks[i].frame) : 0,
      ),
  );
  return Math.ceil(Math.max(32, ...needs));
}

export function drawSvg(inputs: Row[], operation: string, outputs: Row[]): string {
  const rows = [...inputs, ...outputs];
  const step = frameWidth(rows);
  const left =
    MARGIN + 30 + Math.ceil(CHAR * Math.max(...rows.map((row) => `Failure: ${row.failure}`.length)));
  const tail = Math.max(
    ...rows.flatMap(({ marks }) => marks.map((mark) => mark.frame * step + pillWidth(mark.label) / 2)),
  );
  const width = Math.ceil(Math.max(left + tail + 60, operation.length * CHAR + 4 * MARGIN, 520));

  const drawRow = ({ name, failure, marks }: Row, y: number, fill: string): string => {
    // Marks of one frame stand side by side, in their order.
    let taken = 0;
    const xs = marks.map((mark, i) => {
      const half = mark.kind === 'value' ? pillWidth(mark.label) / 2 : mark.kind === 'finish' ? 5 : 16;
      const shares = marks[i - 1]?.frame === mark.frame && marks[i - 1].kind === 'value';
      const x = shares ? taken + half : left + mark.frame * step;
      taken = x + half;
      return x;
    });
    const isOpen = ['subscribe', 'value'].includes(marks[marks.length - 1].kind);
    const line = `M${xs[0]} ${y}H${isOpen ? `${width - MARGIN}l-7 -5m7 5l-7 5` : xs[xs.length - 1]}`;
    return [
      text(MARGIN, y - 3, name, INK, 'start'),
      text(MARGIN, y + 14, `Failure: ${failure}`, FAINT, 'start'),
      stroke(line, INK, 1.5),
      ...marks.map((mark, i) => drawMark(mark, xs[i], y, fill)),
    ].join('\n');
  };

  const boxTop = MARGIN + inputs.length * ROW;
  const height = boxTop + 48 + outputs.length * ROW;
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13">`,
    `<title>${escape(operation)}</title>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="#ffffff" stroke="#d1d9e0"/>`,
    ...inputs.map((row, i) => drawRow(row, MARGIN + 18 + i * ROW, '#ddf4ff')),
    `<rect x="${MARGIN}" y="${boxTop}" width="${width - 2 * MARGIN}" height="32" rx="5" fill="#f6f8fa" stroke="${FAINT}"/>`,
    text(width / 2, boxTop + 21, operation),
    ...outputs.map((row, i) => drawRow(row, boxTop + 64 + i * ROW, '#dafbe1')),
    '</svg>',
  ].join('\n')}\n`;
}
