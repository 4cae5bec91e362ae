import type ts from 'typescript';

/** A range in a source file. It holds no node, so it does not keep a program in memory. */
export interface Place extends TextRange {
  readonly file: string;
  /** The line and the column where the range starts, both counted from 1. */
  readonly line: number;
  readonly column: number;
  /** The same for the position after its last character. */
  readonly endLine: number;
  readonly endColumn: number;
}

export function placeOf(node: ts.Node): Place {
  const file = node.getSourceFile();
  const start = node.getStart();
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const after = file.getLineAndCharacterOfPosition(node.end);
  return {
    file: file.fileName,
    line: line + 1,
    column: character + 1,
    endLine: after.line + 1,
    endColumn: after.character + 1,
    start,
    end: node.end,
  };
}

export function placeKey({ file, start, end }: Place): string {
  return `${file}:${start}:${end}`;
}

export function byPlace({ place: a }: { place: Place }, { place: b }: { place: Place }): number {
  return a.file === b.file ? a.start - b.start : a.file < b.file ? -1 : 1;
}

/** A range of a file's text, as offsets from its start. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}
