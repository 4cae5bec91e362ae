// The limits of size and depth on the files that the tools read. `docs/projects.md` states them.
// The launcher imports this file, so it must load without TypeScript.
import { relative } from 'node:path';
import { createScanner } from 'jsonc-parser';

export const MAX_JSON_MEGABYTES = 32;

/** The depth of a JSON or YAML file. */
export const MAX_SETTINGS_DEPTH = 1000;

/** The YAML parser is about ten times slower than the JSON parser. */
export const MAX_YAML_MEGABYTES = 4;

/** The depth of the syntax tree of a source file or a template. Beyond it, the analysis takes minutes. */
export const MAX_SOURCE_DEPTH = 10_000;

/** picomatch takes 65,536 characters, and three are needed for what is inside a folder. */
export const MAX_PATTERN_LENGTH = 65_533;

/** The number of patterns with wildcards in a workspace file. */
export const MAX_PATTERNS = 10_000;

/** The time that one pattern may take, for all paths together. */
export const MAX_PATTERN_SECONDS = 2;

/** TypeScript makes one regular expression of a tsconfig's patterns, and V8 aborts if that is too large. */
export const MAX_TSCONFIG_PATTERN_CHARACTERS = 200_000;
export const MAX_TSCONFIG_PATTERN_SECONDS = 10;

/** A file is beyond a limit. The message is one line, which names both. */
export class LimitError extends Error {
  override readonly name = 'LimitError';

  constructor(file: string, cause: string) {
    super(`${relative(process.cwd(), file).replaceAll('\\', '/')} cannot be read: ${cause}`);
  }
}

export const withCommas = (count: number): string => count.toLocaleString('en');

export const tooDeep = (limit: number): string =>
  `It is nested more than ${withCommas(limit)} levels deep, which is the limit.`;

/** Why a file of this many bytes is refused, if it is. */
export function sizeProblem(bytes: number, megabytes: number): string | undefined {
  return bytes > megabytes * 2 ** 20 ? `It is larger than ${megabytes} MB, which is the limit.` : undefined;
}

export function isStackOverflow(thrown: unknown): boolean {
  return /^Maximum call stack size/.test((thrown as Error | undefined)?.message ?? '');
}

/** The offset at which a JSON text gets too deep, if it does. This needs no stack, as a parser would. */
export function offsetBeyondJsonDepth(text: string): number | undefined {
  const scanner = createScanner(text, true);
  for (let depth = 0; scanner.getPosition() < text.length;) {
    scanner.scan();
    const first = text[scanner.getTokenOffset()];
    if (first === '}' || first === ']') depth = Math.max(0, depth - 1);
    else if ((first === '{' || first === '[') && ++depth > MAX_SETTINGS_DEPTH)
      return scanner.getTokenOffset();
  }
  return undefined;
}
