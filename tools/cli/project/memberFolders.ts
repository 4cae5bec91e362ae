// Finds the folders that the glob patterns of a workspace file match.
import { existsSync } from 'node:fs';
import { dirname, posix } from 'node:path';
import picomatch from 'picomatch';
import { memoize } from '../../project/collections';
import { globTest } from '../../project/globs';
import type { PathTest } from '../../project/globs';
import { LimitError, MAX_PATTERNS, withCommas } from '../../project/inputLimits';
import { FolderWalk } from './folderWalk';

interface Pattern {
  /** The position in the list. */
  readonly index: number;
  readonly excludes: boolean;
  readonly glob: string;
  readonly matches: PathTest;
}

const hasWildcards = (glob: string): boolean => /[*?[{(]/.test(glob);

function parsePattern(source: string, text: string, index: number): Pattern {
  // As npm does, this takes a backslash for a slash, and a leading slash for the root of the workspace.
  const glob = posix.normalize(text.replaceAll('\\', '/').replace(/^!?\/*/, '')).replace(/\/$/, '');
  const test = globTest(source, glob);
  const matches: PathTest = (folder) => (folder === '.' ? glob === '.' || glob === '**' : test(folder));
  return { index, excludes: text.startsWith('!'), glob, matches };
}

function parsePatterns(source: string, texts: readonly string[]): Pattern[] {
  if (texts.filter(hasWildcards).length > MAX_PATTERNS)
    throw new LimitError(
      source,
      `It has more than ${withCommas(MAX_PATTERNS)} patterns with wildcards, which is the limit.`,
    );
  return texts.map((text, index) => parsePattern(source, text, index));
}

/** The walk starts below the plain part of the pattern, and goes only as deep as the rest can match. */
function foldersMatching({ glob, matches }: Pattern, walk: FolderWalk): string[] {
  const { base, glob: rest } = picomatch.scan(glob);
  const levels = rest.includes('**') ? Infinity : rest.split('/').length;
  const namesHiddenFolder = /(^|[/{,(|])\./.test(rest);
  return walk.foldersUnder(base || '.', levels, namesHiddenFolder).filter(matches);
}

/**
 * The files named `name` in the folders that the patterns match. `texts` are the patterns of the file `source`, and
 * start from its folder. One that starts with `!` leaves folders out, unless a later one names the folder exactly.
 */
export function filesInFolders(source: string, texts: readonly string[], name: string): string[] {
  const root = dirname(source).replaceAll('\\', '/');
  const patterns = parsePatterns(source, texts);
  const exclusions = patterns.filter(({ excludes }) => excludes);
  const ofWholeTrees = exclusions.filter(({ glob }) => glob.endsWith('/**'));
  const walk = new FolderWalk(root, (folder) => ofWholeTrees.some(({ matches }) => matches(folder)));
  const fileIn = (folder: string): string => posix.join(root, folder, name);
  const hasFile = memoize((folder: string) => existsSync(fileIn(folder)));
  const lastExclusionOf = memoize(
    (folder: string) => exclusions.filter(({ matches }) => matches(folder)).at(-1)?.index ?? -1,
  );

  const folders = patterns.flatMap((pattern) => {
    const { excludes, glob, index } = pattern;
    if (excludes) return [];
    // A folder may have a name such as `(admin)`, so every pattern is tried as a path first.
    if (hasFile(glob)) return lastExclusionOf(glob) < index ? [glob] : [];
    const matching = hasWildcards(glob) ? foldersMatching(pattern, walk) : [];
    return matching.filter((folder) => hasFile(folder) && lastExclusionOf(folder) < 0);
  });
  return [...new Set(folders)].map(fileIn);
}
