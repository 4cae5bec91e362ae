// Hands JSON files to TypeScript's own parser, which has no limits.
import ts from 'typescript';
import {
  LimitError,
  MAX_SETTINGS_DEPTH,
  MAX_JSON_MEGABYTES,
  offsetBeyondJsonDepth,
  sizeProblem,
  tooDeep,
} from './inputLimits';

/** Takes the place of `ts.sys.readFile`, and throws a `LimitError`. */
export function readJsonText(path: string): string | undefined {
  const tooLarge = sizeProblem(ts.sys.getFileSize?.(path) ?? 0, MAX_JSON_MEGABYTES);
  if (tooLarge) throw new LimitError(path, tooLarge);
  const text = ts.sys.readFile(path);
  if (text && offsetBeyondJsonDepth(text) !== undefined)
    throw new LimitError(path, tooDeep(MAX_SETTINGS_DEPTH));
  return text;
}

/** What can be made out of a file that gives only hints, such as a declaration map. It is empty if nothing can. */
export function readJsonHints(path: string): Readonly<Record<string, unknown>> {
  return ts.readConfigFile(path, readJsonText).config ?? {};
}
