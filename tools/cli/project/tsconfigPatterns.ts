import ts from 'typescript';
import { mayBeSlow } from '../../project/globs';
import {
  LimitError,
  MAX_TSCONFIG_PATTERN_CHARACTERS,
  MAX_TSCONFIG_PATTERN_SECONDS,
  withCommas,
} from '../../project/inputLimits';
import { isTimeout, withTimeout } from '../../project/timeout';

/** Up to this length, simple patterns cost little, and the search may take as long as the disk needs. */
const MAX_CHARACTERS_WITHOUT_TIMER = 10_000;

/** The compiler's search for the files of a tsconfig, which throws a `LimitError` where that would hang or abort. */
export function limitedReadDirectory(tsconfig: string): typeof ts.sys.readDirectory {
  const refuse = (problem: string): never => {
    throw new LimitError(tsconfig, `The patterns of "include" and "exclude" ${problem}. Simplify them.`);
  };
  return (folder, extensions, exclude = [], include = [], depth) => {
    const patterns = [...exclude, ...include];
    const { length } = patterns.join('');
    if (length > MAX_TSCONFIG_PATTERN_CHARACTERS)
      refuse(`have more than ${withCommas(MAX_TSCONFIG_PATTERN_CHARACTERS)} characters, which is the limit`);
    const search = (): string[] => ts.sys.readDirectory(folder, extensions, exclude, include, depth);
    const isQuick = length <= MAX_CHARACTERS_WITHOUT_TIMER && !patterns.some(mayBeSlow);
    try {
      return isQuick ? search() : withTimeout(MAX_TSCONFIG_PATTERN_SECONDS * 1000, search);
    } catch (thrown) {
      if (isTimeout(thrown))
        refuse(`take more than ${MAX_TSCONFIG_PATTERN_SECONDS} seconds to match, which is the limit`);
      if ((thrown as Error).name === 'SyntaxError')
        refuse('are beyond the limit on the size of a regular expression');
      throw thrown;
    }
  };
}
