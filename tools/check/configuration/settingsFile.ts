// Reads a file of settings that users keep in their repository, in whatever encoding their editor has saved it.
import { statSync } from 'node:fs';
import { relative } from 'node:path';
import { readDecoded } from '../../edits/encoding';
import { sizeProblem } from '../../project/inputLimits';

/** A file of settings cannot be used. The message is one line, with the place and the cause. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';

  /** `place` is the file, with the line if the cause is on one. `reason` is the cause alone. */
  constructor(
    message: string,
    readonly place: string,
    readonly reason: string,
  ) {
    super(message);
  }
}

export class SettingsFile {
  readonly text: string;
  private readonly shownPath: string;
  private lineStarts: number[] | undefined;

  /** Throws a `SettingsError` if the file cannot be read, is too large, or is in the middle of a merge. */
  constructor(
    readonly path: string,
    maxMegabytes: number,
  ) {
    const shownPath = (this.shownPath = relative(process.cwd(), path).replaceAll('\\', '/'));
    let tooLarge: string | undefined;
    try {
      tooLarge = sizeProblem(statSync(path).size, maxMegabytes);
      this.text = tooLarge ? '' : readDecoded(path).text;
    } catch (thrown) {
      const { code, message } = thrown as NodeJS.ErrnoException;
      throw new SettingsError(`${shownPath} cannot be read (${code ?? message}).`, shownPath, `${message}.`);
    }
    if (tooLarge) throw new SettingsError(`${shownPath} cannot be read: ${tooLarge}`, shownPath, tooLarge);
    // UTF-32, and UTF-16 without a byte-order mark, have a zero byte in their first character.
    if (this.text.slice(0, 2).includes('\0'))
      this.refuse(0, 'This is binary data, or text in an unknown encoding. Save it as UTF-8.');
    const conflict = this.text.search(/^<{7}( |$)/m);
    if (conflict >= 0) this.refuse(conflict, 'A merge conflict starts here. Resolve it.');
  }

  /** The line of an offset, counted from 1. */
  lineAt(offset: number): number {
    const starts = this.startsOfLines();
    let [low, high] = [1, starts.length];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (starts[middle - 1] <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** The place of an offset, as `file:line:column`. */
  placeAt(offset: number): string {
    const line = this.lineAt(offset);
    return `${this.shownPath}:${line}:${offset - this.startsOfLines()[line - 1] + 1}`;
  }

  refuse(offset: number, cause: string): never {
    const place = `${this.shownPath}:${this.lineAt(offset)}`;
    throw new SettingsError(`${this.placeAt(offset)}: ${cause}`, place, cause);
  }

  private startsOfLines(): number[] {
    return (this.lineStarts ??= [
      0,
      ...Array.from(this.text.matchAll(/\r\n?|\n/g), ({ index, 0: { length } }) => index + length),
    ]);
  }
}
