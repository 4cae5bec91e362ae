// Writes changed files, or prints their diff. `migrate` and `check --fix` share this.
import type { DecodedFile } from '../../edits/encoding';
import { unifiedDiff, unifiedDiffOfBytes } from '../../edits/unifiedDiff';
import { writeFiles } from '../../edits/writeFiles';
import { CliError } from '../cliError';
import { throwIfInterrupted } from '../interrupts';
import { canonicalPath, displayPath } from '../paths';
import { printableLines, withLogCommandsStopped } from '../printable';
import { plural } from '../terminal';

type Read = (file: string) => DecodedFile;

export async function writeChanges(texts: ReadonlyMap<string, string>, read: Read): Promise<void> {
  const changes = [...texts].map(([file, text]) => ({
    file,
    before: read(file).bytes,
    after: read(file).encode(text),
  }));
  const failure = await writeFiles(changes, throwIfInterrupted);
  if (!failure) return;
  const written = failure.written.map(displayPath);
  const changed =
    written.length === 0
      ? 'No file was changed'
      : `${plural(written.length, 'file')} had been changed, each whole: ${written.join(', ')}`;
  throw new CliError(
    `${displayPath(failure.file)} cannot be written: ${failure.reason}. ${changed}. Mend that, and run this again.`,
  );
}

/** Prints the changes as a diff, with an empty line after it. */
export function printChanges(texts: ReadonlyMap<string, string>, read: Read): void {
  for (const [file, text] of texts) {
    const original = read(file);
    // Git does not change a file through a symbolic link.
    const path = displayPath(canonicalPath(file));
    if (process.stdout.isTTY) process.stdout.write(printableLines(unifiedDiff(path, original.text, text)));
    // In a pipe or a file, the diff must have the file's own bytes, so that it can be applied.
    else
      process.stdout.write(
        withLogCommandsStopped(unifiedDiffOfBytes(path, original.bytes, original.encode(text))),
      );
  }
  if (texts.size > 0) process.stdout.write('\n');
}
