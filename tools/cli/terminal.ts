// Colour and progress messages, which are shown only when the output is a terminal.
import { printable } from './printable';

function isTerminal(): boolean {
  return !!process.stdout.isTTY && process.env.TERM !== 'dumb';
}

const ANSI_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export function paint(style: keyof typeof ANSI_CODES, text: string): string {
  return isTerminal() && !process.env.NO_COLOR ? `\x1b[${ANSI_CODES[style]}m${text}\x1b[0m` : text;
}

/** Rewrites the line of progress. Without a text, it clears it. NO_COLOR asks only for no colour, so it has no say. */
export function showProgress(text = ''): void {
  if (!isTerminal() || !process.stderr.isTTY) return;
  const line = printable(text).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r\x1b[K${line}`);
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
