// Names come from the user's files. None of their characters may move a terminal's cursor, start a new line of a log,
// reverse the direction of the text or give a command to a CI service.

const UNSAFE = /[\p{Cc}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;

/**
 * The first character of a log command. GitHub Actions obeys `::` at the start of a line, even after spaces, and `##[`
 * anywhere in it. Azure Pipelines and TeamCity obey `##vso[` and `##teamcity[`.
 */
const LOG_COMMAND = /:(?=:)(?<=^\s*:)|#(?=#\w*\[)/gm;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Shows control characters and the start of a log command as escapes, such as `\u001b`. These are valid in JSON too. */
export function printable(text: string): string {
  return text.replace(UNSAFE, escaped).replace(LOG_COMMAND, escaped);
}

/** The same for a text of several lines, whose line breaks and tabs are kept. */
export function printableLines(text: string): string {
  return text.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
}

export function printableJson(value: unknown): string {
  return `${printableLines(JSON.stringify(value, undefined, 2))}\n`;
}

/**
 * Prepares output whose bytes must not change, such as a diff. If it has a log command, it gets a line before it and a
 * line after it, between which GitHub Actions obeys none. `git apply` skips those lines.
 */
export function withLogCommandsStopped(bytes: Buffer): Buffer {
  if (bytes.toString().search(LOG_COMMAND) < 0) return bytes;
  const token = crypto.randomUUID();
  return Buffer.concat([Buffer.from(`::stop-commands::${token}\n`), bytes, Buffer.from(`::${token}::\n`)]);
}
