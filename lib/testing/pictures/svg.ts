// Every picture has a background of its own, so it reads the same on a light and a dark page.
import { layOut, pillWidth, textWidth } from './layout';
import type { Mark, Row } from './layout';

const [INK, FAINT, RED, AMBER] = ['#1f2328', '#59636e', '#cf222e', '#8a4600'];
const ROW = 62;
const BOX = 46;
const MARGIN = 16;

/** XML has no way to write a control character or half of a surrogate pair. */
const escape = (text: string): string =>
  text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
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

function drawRow({ name, note, marks }: Row, xs: number[], y: number, right: number, fill: string): string {
  const isOpen = ['subscribe', 'value'].includes(marks[marks.length - 1].kind);
  const line = `M${xs[0]} ${y}H${isOpen ? `${right}l-7 -5m7 5l-7 5` : xs[xs.length - 1]}`;
  return [
    text(MARGIN, note ? y - 3 : y + 4.5, name, INK, 'start'),
    ...(note ? [text(MARGIN, y + 14, note, FAINT, 'start')] : []),
    stroke(line, INK, 1.5),
    ...marks.map((mark, i) => drawMark(mark, xs[i], y, fill)),
  ].join('\n');
}

export function drawSvg(rows: readonly Row[]): string {
  const widest = (texts: string[]): number =>
    texts.reduce((most, part) => Math.max(most, textWidth(part)), 0);
  const captions = rows.flatMap(({ caption }) => caption ?? []);
  const left = MARGIN + 30 + Math.ceil(widest(rows.flatMap(({ name, note }) => [name, note])));
  const { positions, end, ticks } = layOut(rows, left);
  const width = Math.ceil(Math.max(end + 60, widest(captions) + 4 * MARGIN, 520));

  const parts: string[] = [];
  let top = MARGIN;
  let fill = '#ddf4ff';
  rows.forEach((row, index) => {
    if (row.caption !== undefined) {
      parts.push(
        `<rect x="${MARGIN}" y="${top}" width="${width - 2 * MARGIN}" height="32" rx="5" fill="#f6f8fa" stroke="${FAINT}"/>`,
        text(width / 2, top + 21, row.caption),
      );
      top += BOX;
      fill = '#dafbe1';
    }
    parts.push(drawRow(row, positions[index], top + 18, width - MARGIN, fill));
    top += ROW;
  });
  if (ticks.length > 0) {
    parts.push(text(MARGIN, top + 8, 'ms', FAINT, 'start'));
    for (const { x, label } of ticks) parts.push(text(x, top + 8, label, FAINT));
    top += 22;
  }

  const height = top + 2;
  const title = (captions.length > 0 ? captions : rows.map(({ name }) => name)).join(', ');
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img" font-family="ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="13">`,
    `<title>${escape(title)}</title>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" fill="#ffffff" stroke="#d1d9e0"/>`,
    ...parts,
    '</svg>',
  ].join('\n')}\n`;
}
