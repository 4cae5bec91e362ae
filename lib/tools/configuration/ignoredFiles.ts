import { relative } from 'node:path';
import picomatch from 'picomatch';
import type { Configuration } from './configuration';

/**
 * Makes a test of whether `ignore` covers a file. A pattern that matches a folder covers everything in it. A pattern
 * that starts with `!` takes files back in, and the last pattern that matches decides.
 */
export function ignoredFileTest(configuration: Configuration | undefined): (file: string) => boolean {
  if (!configuration) return () => false;
  const lastFirst = [...configuration.ignore].reverse().map((pattern) => {
    const glob = pattern.replace(/^!?(\.?\/)?|\/$/g, '').replace(/^\.?$/, '**');
    return { ignores: !pattern.startsWith('!'), matches: picomatch([glob, `${glob}/**`], { dot: true }) };
  });
  return (file) => {
    const path = relative(configuration.folder, file).replaceAll('\\', '/');
    return lastFirst.find(({ matches }) => matches(path))?.ignores ?? false;
  };
}
