import type { TextEdit } from './textEdit';

/** A text with edits applied. It maps positions in the original to positions in the result, and back. */
export class EditedText {
  readonly text: string;
  private readonly edits: readonly TextEdit[];

  /** Insertions at one position keep their order, and come before a replacement there. */
  constructor(original: string, edits: readonly TextEdit[]) {
    this.edits = [...edits].sort((a, b) => a.start - b.start || a.end - b.end);
    let done = 0;
    const parts = this.edits.map(({ start, end, text }) => {
      const part = original.slice(done, start) + text;
      done = end;
      return part;
    });
    this.text = parts.join('') + original.slice(done);
  }

  /** Where a node that started at `position` starts now. */
  startOf(position: number): number {
    return this.shifted(position, ({ end }) => end <= position);
  }

  endOf(position: number): number {
    return this.shifted(position, ({ start, end }) => end <= position && start < position);
  }

  /** Maps a position back to the original. A position inside inserted text maps to the start of its edit. */
  originalPosition(position: number): number {
    let shift = 0;
    for (const { start, end, text } of this.edits) {
      if (position < start + shift) break;
      if (position < start + shift + text.length) return start;
      shift += text.length - (end - start);
    }
    return position - shift;
  }

  private shifted(position: number, isBefore: (edit: TextEdit) => boolean): number {
    return this.edits
      .filter(isBefore)
      .reduce((at, { start, end, text }) => at + text.length - (end - start), position);
  }
}
