// Finds the folders that the glob patterns of a workspace file match.
import { existsSync, readdirSync, statSync } from 'node:fs';
import type { Dirent } from 'node:fs';
import { dirname, posix } from 'node:path';
import picomatch from 'picomatch';
import { memoize } from '../../project/collections';
import { globTest } from '../../project/globs';
import { LimitError, MAX_PATTERNS, withCommas } from '../../project/inputLimits';
import { canonicalPath, isInside } from '../paths';

const INSTALLED_PACKAGES = /^(node_modules|bower_components|jspm_packages)$/;

const hasWildcards = (glob: string): boolean => /[*?[{(]/.test(glob);

/** As npm does, this takes a backslash for a slash, and a leading slash for the root of the workspace. */
function normalized(pattern: string): string {
  return posix
    .normalize(pattern.replace(/^!/, '').replaceAll('\\', '/').replace(/^\/+/, ''))
    .replace(/\/$/, '');
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** The names of the folders in a folder. Of the links to one target, only the first is followed, so every walk ends. */
function subfolderLister(): (folder: string) => string[] {
  const followed = new Set<string>();
  const isNewTarget = (link: string): boolean => {
    if (!existsSync(link) || !statSync(link).isDirectory()) return false;
    const target = canonicalPath(link);
    return !isInside(target, canonicalPath(dirname(link))) && !followed.has(target) && !!followed.add(target);
  };
  return memoize((folder) =>
    entriesOf(folder)
      .filter(({ name }) => !INSTALLED_PACKAGES.test(name))
      .filter(
        (entry) => entry.isDirectory() || (entry.isSymbolicLink() && isNewTarget(`${folder}/${entry.name}`)),
      )
      .map(({ name }) => name)
      .sort(),
  );
}

/**
 * The files named `name` in the folders that `patterns` match. The patterns are those of the file `source`, and start
 * from its folder. One that starts with `!` leaves folders out, unless a later one names the folder exactly.
 */
export function filesInFolders(source: string, patterns: readonly string[], name: string): string[] {
  const root = dirname(source).replaceAll('\\', '/');
  const distinct = [...new Set([...patterns].reverse())].reverse();
  const all = distinct.map((pattern, index) => ({
    index,
    glob: normalized(pattern),
    excludes: pattern[0] === '!',
  }));
  if (all.filter(({ glob }) => hasWildcards(glob)).length > MAX_PATTERNS)
    throw new LimitError(
      source,
      `It has more than ${withCommas(MAX_PATTERNS)} patterns with wildcards, which is the limit.`,
    );
  const fileTest = (glob: string): ((folder: string) => boolean) => {
    const test = globTest(source, glob);
    // `apps/**` matches `apps` too. The pattern `**` also matches the root, whose path is empty.
    return (folder) => (folder === '.' ? glob === '.' || glob === '**' : test(folder));
  };
  const exclusions = all
    .filter(({ excludes }) => excludes)
    .map((one) => ({ ...one, matches: fileTest(one.glob) }));
  const pruning = exclusions.filter(({ glob }) => glob.endsWith('/**'));
  const subfoldersOf = subfolderLister();

  function* foldersUnder(folder: string, levels: number, withHidden: boolean): Iterable<string> {
    yield folder;
    if (levels === 0 || pruning.some(({ matches }) => matches(folder))) return;
    for (const child of subfoldersOf(posix.join(root, folder)))
      if (withHidden || !child.startsWith('.'))
        yield* foldersUnder(posix.join(folder, child), levels - 1, withHidden);
  }

  const foldersMatching = (glob: string): string[] => {
    const matches = fileTest(glob);
    const { base, glob: rest } = picomatch.scan(glob);
    const levels = rest.includes('**') ? Infinity : rest.split('/').length;
    const namesHidden = /(^|[/{,(|])\./.test(rest);
    return [...foldersUnder(base || '.', levels, namesHidden)].filter(matches);
  };

  const hasFile = memoize((folder: string) => existsSync(posix.join(root, folder, name)));
  const folders = all
    .filter(({ excludes }) => !excludes)
    .flatMap(({ glob, index }) => {
      // A folder may have a name such as `(admin)`, so the pattern is tried as a path first.
      const isPath = !hasWildcards(glob) || hasFile(glob);
      const applying = (folder: string): boolean =>
        exclusions.some((one) => (!isPath || one.index > index) && one.matches(folder));
      return (isPath ? [glob] : foldersMatching(glob)).filter(
        (folder) => hasFile(folder) && !applying(folder),
      );
    });
  return [...new Set(folders)].map((folder) => posix.join(root, folder, name));
}
