// The fingerprints by which GitHub's code scanning knows an alert again after its line has moved.
import { readFileSync } from 'node:fs';
import { memoize } from '../../project/collections';
import type { Place } from '../../project/places';

const HASHED_LENGTH = 100;
const HASH_BASE = 37n;
const END_OF_FILE = '\uffff';

/**
 * The hash of each line. It covers a fixed number of characters from the start of the line, without spaces and tabs,
 * and ends with a count that tells equal hashes apart. GitHub's upload action computes the same, and warns if a file
 * has another value.
 */
function lineHashes(lines: readonly string[]): string[] {
  const compact = lines.map((line) => line.replace(/[ \t]/g, ''));
  const text = compact.join('\n') + END_OF_FILE;
  const counts = new Map<bigint, number>();
  let start = 0;
  return compact.map(({ length }) => {
    let hash = 0n;
    for (let index = start; index < start + HASHED_LENGTH; index++)
      hash = BigInt.asUintN(64, hash * HASH_BASE + BigInt(text.charCodeAt(index) || 0));
    start += length + 1;
    counts.set(hash, (counts.get(hash) ?? 0) + 1);
    return `${hash.toString(16)}:${counts.get(hash)}`;
  });
}

/** Returns a function that gives the `partialFingerprints` of a place, and reads each file once. */
export function fingerprinter(): (place: Place) => Record<string, string> {
  const read = memoize((file: string) => {
    const lines = readFileSync(file, 'utf8').split(/\r\n?|\n/);
    return { lines, hashes: lineHashes(lines) };
  });
  return ({ file, line, column }) => {
    const { lines, hashes } = read(file);
    // TypeScript also ends a line at U+2028, so it may count more lines.
    const index = Math.min(line, lines.length) - 1;
    const indentation = lines[index].search(/[^ \t]|$/);
    return {
      primaryLocationLineHash: hashes[index],
      primaryLocationStartColumnFingerprint: String(column - 1 - indentation),
    };
  };
}
