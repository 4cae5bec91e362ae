// Writes files safely. Each new text first goes to a temporary file beside its original, and the originals are
// replaced only when all of those are written.
import {
  accessSync,
  chmodSync,
  chownSync,
  constants,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { firstResult } from '../project/collections';

interface FileChange {
  readonly file: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

const ERRNO_DESCRIPTIONS: Readonly<Record<string, string>> = {
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it is larger than this process may write',
  EACCES: 'it or its folder is read-only',
  EPERM: 'it or its folder is read-only',
  EROFS: 'the file system is read-only',
};

function describeError(thrown: unknown): string {
  const { code = '', message } = thrown as NodeJS.ErrnoException;
  return ERRNO_DESCRIPTIONS[code] ?? message;
}

const temporaryPathOf = (path: string): string => `${path}.${process.pid}.migrating`;

function writeTemporaryFile(path: string, { before, after }: FileChange): void {
  const { mode, uid, gid } = statSync(path);
  // The mode is checked by hand, because a rename would replace a read-only file, and root may write to one.
  if (!(mode & 0o222)) throw new Error('it is read-only');
  accessSync(path, constants.W_OK);
  if (!readFileSync(path).equals(before)) throw new Error('it has changed since it was read');
  writeFileSync(temporaryPathOf(path), after, { flush: true });
  chmodSync(temporaryPathOf(path), mode);
  if (process.getuid?.() === 0) chownSync(temporaryPathOf(path), uid, gid);
}

interface WriteFailure {
  readonly file: string;
  readonly reason: string;
  /** The files that had already been replaced. */
  readonly written: readonly string[];
}

/**
 * Writes all the changes, and returns what went wrong, if anything. `beforeReplacing` runs when every temporary file
 * is ready. If it throws, no file is changed.
 */
export async function writeFiles(
  changes: readonly FileChange[],
  beforeReplacing: () => Promise<void>,
): Promise<WriteFailure | undefined> {
  const paths: string[] = [];
  const written: string[] = [];
  const attempt = (file: string, action: () => void): WriteFailure | undefined => {
    try {
      action();
      return undefined;
    } catch (thrown) {
      return { file, reason: describeError(thrown), written };
    }
  };
  const prepare = (change: FileChange): void => {
    // For a symbolic link, the file that it points to is replaced, so that the link survives.
    const path = realpathSync(change.file);
    paths.push(path);
    writeTemporaryFile(path, change);
  };
  const replace = (path: string): void => {
    renameSync(temporaryPathOf(path), path);
    written.push(path);
  };
  try {
    const failure = firstResult(changes, (change) => attempt(change.file, () => prepare(change)));
    if (failure) return failure;
    await beforeReplacing();
    return firstResult(paths, (path) => attempt(path, () => replace(path)));
  } finally {
    for (const path of paths.slice(written.length)) rmSync(temporaryPathOf(path), { force: true });
  }
}
