import { existsSync } from 'node:fs';
import { relative } from 'node:path';
import { canonicalPath } from '../paths';

/**
 * The folder that paths start from in the formats that GitHub reads. It expects the root of the checkout, even if the
 * step runs in a folder below that. Outside GitHub Actions, it is the working folder.
 */
export function reportRoot(): string {
  const workspace = process.env.GITHUB_WORKSPACE;
  const [root, working] = [workspace && existsSync(workspace) ? workspace : '.', '.'].map(canonicalPath);
  return working.startsWith(`${root}/`) ? root : working;
}

export const pathFrom = (root: string, file: string): string => relative(root, file).replaceAll('\\', '/');
