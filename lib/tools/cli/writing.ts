// Writes every file beside its original first, and only then puts them all in place.
import {
  chmodSync,
  chownSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  accessSync,
  constants,
  writeFileSync,
} from 'node:fs';
import { checkInterrupts } from './interrupts';
import { shown } from './locating';
import { isRefusal, Refusal } from './refusal';
import { plural } from './terminal';

export interface Change {
  readonly file: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than this process may write',
  EACCES: 'it or its folder is read-only',
  EPERM: 'it or its folder is read-only',
  EROFS: 'the file system is read-only',
};

function reasonOf(thrown: unknown): string {
  const { code = '', message } = thrown as NodeJS.ErrnoException;
  return REASONS[code] ?? message;
}

const draftOf = (path: string): string => `${path}.${process.pid}.migrating`;

function prepare(path: string, { before, after }: Change): void {
  const { mode, uid, gid } = statSync(path);
  // A rename would replace a read-only file, and root may write to one.
  if (!(mode & 0o222)) throw new Error('it is read-only');
  accessSync(path, constants.W_OK);
  if (!readFileSync(path).equals(before)) throw new Error('it has changed since it was read');
  writeFileSync(draftOf(path), after, { flush: true });
  chmodSync(draftOf(path), mode);
  if (process.getuid?.() === 0) chownSync(draftOf(path), uid, gid);
}

export async function writeAll(changes: readonly Change[]): Promise<void> {
  const paths: string[] = [];
  const written: string[] = [];
  let current = '';
  try {
    for (const change of changes) {
      current = change.file;
      // The file that a link leads to is replaced, and not the link.
      prepare(paths[paths.push(realpathSync(current)) - 1], change);
    }
    await checkInterrupts();
    for (const path of paths) {
      current = path;
      renameSync(draftOf(path), path);
      written.push(shown(path));
    }
  } catch (thrown) {
    for (const path of paths) rmSync(draftOf(path), { force: true });
    if (isRefusal(thrown)) throw thrown;
    const changed =
      written.length === 0
        ? 'No file was changed'
        : `${plural(written.length, 'file')} had been changed, each whole: ${written.join(', ')}`;
    throw new Refusal(
      `${shown(current)} cannot be written: ${reasonOf(thrown)}. ${changed}. Mend that, and run this again.`,
    );
  }
}
