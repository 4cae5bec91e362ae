import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';

/**
 * Whether the repository that holds `files` has changes to tracked files, or does not track one of `files` yet. Without
 * Git, or outside a repository, the answer is no.
 */
export function hasUncommittedChanges(files: readonly string[]): boolean {
  if (files.length === 0) return false;
  // The file monitor is a program that the repository's configuration names, and none of the project's code is run.
  const git = (...args: string[]): string[] =>
    spawnSync('git', ['--no-optional-locks', '-c', 'core.fsmonitor=false', ...args], {
      cwd: dirname(files[0]),
      encoding: 'utf8',
    })
      .stdout?.split('\0')
      .filter(Boolean) ?? [];
  const isAmongFiles = (entry: string): boolean => files.some((file) => file.endsWith(`/${entry.slice(3)}`));
  return git('status', '--porcelain', '-z', '--untracked-files=all').some(
    (entry) => !entry.startsWith('??') || isAmongFiles(entry),
  );
}
