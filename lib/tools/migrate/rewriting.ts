import type { Edit } from './edits';

/** A text with edits applied, and the way between its positions and those of the original. */
export class Rewritten {
  readonly text: string;
  private readonly edits: readonly Edit[];

  /** Insertions at one position keep their order, and come before a replacement there. */
  constructor(original: string, edits: readonly Edit[]) {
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

  /** Within what an edit has written, this is where the edit starts. */
  original(position: number): number {
    let shift = 0;
    for (const { start, end, text } of this.edits) {
      if (position < start + shift) break;
      if (position < start + shift + text.length) return start;
      shift += text.length - (end - start);
    }
    return position - shift;
  }

  private shifted(position: number, isBefore: (edit: Edit) => boolean): number {
    return this.edits
      .filter(isBefore)
      .reduce((at, { start, end, text }) => at + text.length - (end - start), position);
  }
}
