// Colour and progress messages, which are shown only when the output is a terminal.

const isInteractive = !!process.stdout.isTTY && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
const showsProgress = isInteractive && process.stderr.isTTY;

const ANSI_CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };

export function paint(style: keyof typeof ANSI_CODES, text: string): string {
  return isInteractive ? `\x1b[${ANSI_CODES[style]}m${text}\x1b[0m` : text;
}

/** Rewrites the line of progress. Without a text, it clears it. */
export function showProgress(text = ''): void {
  if (showsProgress) process.stderr.write(`\r\x1b[K${text.slice(0, (process.stderr.columns || 80) - 1)}`);
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
