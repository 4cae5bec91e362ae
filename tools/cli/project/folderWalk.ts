import { existsSync, readdirSync, statSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { dirname, posix } from 'node:path';
import { cached, memoize } from '../../project/collections';
import type { PathTest } from '../../project/globs';
import { canonicalPath, isInside } from '../paths';

const INSTALLED_PACKAGES = /^(node_modules|bower_components|jspm_packages)$/;

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Lists folders by their paths from `root`, apart from those of installed packages. Each folder is read once. */
export class FolderWalk {
  private readonly followedTargets = new Set<string>();
  private readonly listings = new Map<string, string[]>();

  /** Nothing is listed inside a folder for which `isSkipped` holds. */
  constructor(
    private readonly root: string,
    private readonly isSkipped: PathTest,
  ) {}

  /** The folder `start`, and those that are at most `levels` below it. */
  foldersUnder(start: string, levels: number, withHidden: boolean): string[] {
    const walk = (folder: string, left: number): string[] => [
      folder,
      ...(left > 0 ? this.namesIn(folder) : [])
        .filter((name) => withHidden || !name.startsWith('.'))
        .flatMap((name) => walk(posix.join(folder, name), left - 1)),
    ];
    return cached(this.listings, `${levels} ${withHidden} ${start}`, () => walk(start, levels));
  }

  private readonly namesIn = memoize((folder: string): string[] => {
    const path = posix.join(this.root, folder);
    return (this.isSkipped(folder) ? [] : entriesOf(path))
      .filter(({ name }) => !INSTALLED_PACKAGES.test(name))
      .filter(
        (entry) => entry.isDirectory() || (entry.isSymbolicLink() && this.follows(`${path}/${entry.name}`)),
      )
      .map(({ name }) => name)
      .sort();
  });

  /** Only the first link to a folder is followed, and none that leads upward, so every walk ends. */
  private follows(link: string): boolean {
    if (!existsSync(link) || !statSync(link).isDirectory()) return false;
    const target = canonicalPath(link);
    if (this.followedTargets.has(target) || isInside(target, canonicalPath(dirname(link)))) return false;
    this.followedTargets.add(target);
    return true;
  }
}
