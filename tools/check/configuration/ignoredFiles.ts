import { join, relative } from 'node:path';
import { memoize } from '../../project/collections';
import { globTest } from '../../project/globs';
import { CONFIGURATION_FILE } from './configuration';
import type { Configuration } from './configuration';

/**
 * Makes a test of whether `ignore` covers a file. A pattern that matches a folder covers everything in it. A pattern
 * that starts with `!` takes files back in, and the last pattern that matches decides.
 */
export function ignoredFileTest(configuration: Configuration | undefined): (file: string) => boolean {
  if (!configuration) return () => false;
  const { folder, ignore } = configuration;
  const source = join(folder, CONFIGURATION_FILE);
  const lastFirst = [...ignore].reverse().map((pattern) => {
    const glob = pattern.replace(/^!?(\.?\/)?|\/$/g, '').replace(/^\.?$/, '**');
    return { ignores: !pattern.startsWith('!'), matches: globTest(source, glob.normalize('NFC'), true) };
  });
  return memoize((file) => {
    // macOS may spell an accented letter as two characters where other systems use one.
    const path = relative(folder, file).replaceAll('\\', '/').normalize('NFC');
    return lastFirst.find(({ matches }) => matches(path))?.ignores ?? false;
  });
}
