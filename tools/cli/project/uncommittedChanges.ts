import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';

/**
 * Whether the repository that holds `files` has changes to tracked files, or does not track one of `files` yet. Without
 * Git, or outside a repository, the answer is no.
 */
export function hasUncommittedChanges(files: readonly string[]): boolean {
  if (files.length === 0) return false;
  // `core.fsmonitor` can name a program for Git to run. It is switched off, because `migrate` runs nothing of the project.
  const args = [
    '--no-optional-locks',
    '-c',
    'core.fsmonitor=false',
    'status',
    '--porcelain',
    '-z',
    '--untracked-files=all',
  ];
  const { stdout } = spawnSync('git', args, { cwd: dirname(files[0]), encoding: 'utf8' });
  const entries = stdout?.split('\0').filter(Boolean) ?? [];
  const isAmongFiles = (entry: string): boolean => files.some((file) => file.endsWith(`/${entry.slice(3)}`));
  return entries.some((entry) => !entry.startsWith('??') || isAmongFiles(entry));
}
