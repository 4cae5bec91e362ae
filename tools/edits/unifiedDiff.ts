// Compares two versions of a file, line by line.
import { diffLines, FILE_HEADERS_ONLY, formatPatch, structuredPatch } from 'diff';

const CONTEXT_LINES = 3;

/** Prints the changes to one file in the format that `git apply` reads. */
export function unifiedDiff(path: string, before: string, after: string): string {
  const patch = structuredPatch(`a/${path}`, `b/${path}`, before, after, undefined, undefined, {
    context: CONTEXT_LINES,
  });
  return formatPatch(patch, FILE_HEADERS_ONLY);
}

/** The same for the bytes of a file, in whatever encoding. In Latin-1, every byte is a character. */
export function unifiedDiffOfBytes(path: string, before: Buffer, after: Buffer): Buffer {
  const diff = unifiedDiff(path, before.toString('latin1'), after.toString('latin1'));
  const firstHunk = diff.indexOf('\n@@') + 1;
  return Buffer.concat([Buffer.from(diff.slice(0, firstHunk)), Buffer.from(diff.slice(firstHunk), 'latin1')]);
}

/** Returns the number that a line of `before` has in `after`. Lines count from 1. */
export function lineAfterChange(before: string, after: string, line: number): number {
  let [oldLines, newLines] = [0, 0];
  for (const { added, removed, count } of diffLines(before, after)) {
    // A line that was replaced maps to the start of its replacement.
    if (!added && oldLines + count >= line) return newLines + (removed ? 1 : line - oldLines);
    if (!added) oldLines += count;
    if (!removed) newLines += count;
  }
  return newLines + 1;
}
