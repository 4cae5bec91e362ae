// Matches paths against the glob patterns of a user's file, in bounded time.
import picomatch from 'picomatch';
import { LimitError, MAX_PATTERN_LENGTH, MAX_PATTERN_SECONDS, withCommas } from './inputLimits';
import { isTimeout, withTimeout } from './timeout';

export type PathTest = (path: string) => boolean;

/** In the regular expression of a glob: a star and the text of fixed length after it, if another star follows. */
const STAR_BEFORE_STAR = /\[\^\/\]\*\?(?:[\w ]|\\[.-]|-|\[\^\/\](?!\*))+(?=\[\^\/\]\*\?)/g;

/** A pattern with no more than these, and without a repeated group, is quick. A timer would cost more than it does. */
const MAX_STARS_WITHOUT_TIMER = 4;
const MAX_CHOICES_WITHOUT_TIMER = 10;
const REPEATED_GROUP = /[+*]\(|\)[+*{]|\}\+/;

/**
 * Between two stars, the first place where a text fits is as good as any later one. A lookahead never goes back to try
 * those, so `*a*a*a*b` takes linear time, and not exponential.
 */
function withoutBacktracking({ source }: RegExp): RegExp {
  let count = 0;
  return new RegExp(
    source.replace(STAR_BEFORE_STAR, (part) => `(?=(?<star${++count}>${part}))\\k<star${count}>`),
  );
}

function compile(globs: readonly string[]): PathTest {
  const expressions = globs.map((glob) => withoutBacktracking(picomatch.makeRe(glob, { dot: true })));
  return (path) => globs.includes(path) || expressions.some((expression) => expression.test(path));
}

export function mayBeSlow(glob: string): boolean {
  const count = (pattern: RegExp): number => glob.match(pattern)?.length ?? 0;
  return (
    REPEATED_GROUP.test(glob) ||
    count(/\*+|\+|!\(/g) > MAX_STARS_WITHOUT_TIMER ||
    count(/[,|(]/g) > MAX_CHOICES_WITHOUT_TIMER
  );
}

/** Makes a test throw once all its calls together have taken longer than the limit. */
function withTimeLimit(test: PathTest): PathTest {
  let spent = 0;
  const limit = MAX_PATTERN_SECONDS * 1000;
  return (path) =>
    withTimeout(limit - spent, () => {
      const start = performance.now();
      const matches = test(path);
      spent += performance.now() - start;
      return matches;
    });
}

/** The error for a pattern of `file`. `problem` continues a sentence about it. */
function patternError(file: string, glob: string, problem: string): LimitError {
  const shown = JSON.stringify(glob.length > 60 ? `${glob.slice(0, 60)}…` : glob);
  return new LimitError(file, `The pattern ${shown} ${problem}. Write it as several simpler patterns.`);
}

const TOO_SLOW = `takes more than ${MAX_PATTERN_SECONDS} seconds to match, which is the limit`;

/**
 * Makes a test of whether a relative path matches a pattern of `file`. With `withContents`, so does whatever is inside
 * a folder that matches. This and the test throw a `LimitError` if the pattern is too much for them.
 */
export function globTest(file: string, glob: string, withContents = false): PathTest {
  if (glob.length > MAX_PATTERN_LENGTH)
    throw patternError(
      file,
      glob,
      `has ${withCommas(glob.length)} characters, and the limit is ${withCommas(MAX_PATTERN_LENGTH)}`,
    );
  // Of a long list, most patterns are ruled out by their plain text, and need never be compiled.
  const pieces = /^[\w./*?@ -]*$/.test(glob) ? glob.split(/[*?/.]+/) : [];
  let compiled: PathTest | undefined;
  const plain: PathTest = (path) =>
    (compiled ??= compile(withContents ? [glob, `${glob}/**`] : [glob]))(path);
  const test = mayBeSlow(glob) ? withTimeLimit(plain) : plain;
  return (path) => {
    try {
      return pieces.every((piece) => path.includes(piece)) && test(path);
    } catch (thrown) {
      const problem = isTimeout(thrown)
        ? TOO_SLOW
        : 'is beyond the limit on the size of a regular expression';
      throw patternError(file, glob, problem);
    }
  };
}
