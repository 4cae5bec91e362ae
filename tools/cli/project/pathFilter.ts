import { existsSync } from 'node:fs';
import { CliError } from '../cliError';
import { canonicalPath, displayPath, isInside } from '../paths';
import { isTestOf } from './tsconfigs';
import type { Tsconfig } from './tsconfigs';

/** Limits a command to the files and folders that the command line names. */
export class PathFilter {
  private readonly paths: readonly string[];
  private readonly unread: Set<string>;

  /** `isIgnored` says which files are to be left out, wherever they are. */
  constructor(
    given: readonly string[],
    readonly isIgnored: (file: string) => boolean = () => false,
  ) {
    const missing = given.find((path) => !existsSync(path));
    if (missing) throw new CliError(`There is no ${missing}. Name files or folders of the project.`);
    this.paths = given.map(canonicalPath);
    this.unread = new Set(this.paths);
  }

  includes(file: string): boolean {
    if (this.isIgnored(file)) return false;
    return this.paths.length === 0 || this.paths.some((path) => isInside(path, file));
  }

  /** Whether the command line names a test file, either directly or through a folder of tests. */
  namesTest(config: Tsconfig, file: string): boolean {
    return this.paths.some((path) => isInside(path, file) && isTestOf(config, path));
  }

  /** Whether a file is in a named path of which nothing has been read yet. */
  awaits(file: string): boolean {
    return [...this.unread].some((path) => isInside(path, file));
  }

  markRead(file: string): void {
    for (const path of this.unread) if (isInside(path, file)) this.unread.delete(path);
  }

  /** Throws if no file was read under one of the paths, because "0 errors" would then be misleading. */
  assertAllRead(): void {
    for (const path of this.unread)
      throw new CliError(
        `${displayPath(path)} has no source file of the project, tests aside. Name the tsconfig that includes it with --project.`,
      );
  }
}
