import { existsSync } from 'node:fs';
import { isTestOf } from './configs';
import type { Config } from './configs';
import { canonical, shown } from './locating';
import { Refusal } from './refusal';

const isIn = (folder: string, file: string): boolean =>
  file === folder || file.startsWith(`${folder.replace(/\/$/, '')}/`);

/** The files that the command line asks about. */
export class Scope {
  private readonly paths: readonly string[];
  private readonly unseen: Set<string>;

  constructor(given: readonly string[]) {
    const missing = given.find((path) => !existsSync(path));
    if (missing) throw new Refusal(`There is no ${missing}. Name files or folders of the project.`);
    this.paths = given.map(canonical);
    this.unseen = new Set(this.paths);
  }

  includes(file: string): boolean {
    return this.paths.length === 0 || this.paths.some((path) => isIn(path, file));
  }

  /** Whether a test is named, itself or by a folder of tests. */
  namesTest(config: Config, file: string): boolean {
    return this.paths.some((path) => isIn(path, file) && isTestOf(config, path));
  }

  noteRead(file: string): void {
    for (const path of this.unseen) if (isIn(path, file)) this.unseen.delete(path);
  }

  /** A path of which nothing was read must not get a clean bill. */
  checkAllRead(): void {
    for (const path of this.unseen)
      throw new Refusal(
        `${shown(path)} has no source file of the project, tests aside. Name the tsconfig that includes it with --project.`,
      );
  }
}
