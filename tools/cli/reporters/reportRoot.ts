import { existsSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { findUpward } from '../../check/configuration/findUpward';
import { canonicalPath, isInside } from '../paths';
import type { CheckReport } from './checkReport';

/** In a worktree or a submodule, `.git` is a file. */
function gitRootOf(folder: string): string | undefined {
  const git = findUpward('.git', folder);
  return git && dirname(git);
}

/**
 * The folder that paths start from in the formats that GitHub reads, which is the root of the Git repository. The
 * command may run below that, or above it. Without a repository, it is the workspace of GitHub Actions or the working
 * folder.
 */
export function reportRoot({ findings }: CheckReport): string {
  const working = canonicalPath('.');
  const checked = findings.length > 0 ? dirname(findings[0].place.file) : working;
  const root = [gitRootOf(working), gitRootOf(checked), process.env.GITHUB_WORKSPACE]
    .flatMap((folder) => (folder && existsSync(folder) ? canonicalPath(folder) : []))
    .find((folder) => isInside(folder, checked));
  return root ?? working;
}

/** GitHub shows nothing on a symbolic link, so the path is that of its target, if the repository has that. */
export function pathFrom(root: string, file: string): string {
  const target = existsSync(file) ? canonicalPath(file) : file;
  return relative(root, isInside(root, target) ? target : file).replaceAll('\\', '/');
}
