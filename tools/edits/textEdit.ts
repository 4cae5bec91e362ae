import type ts from 'typescript';
import type { TextRange } from '../project/places';

/** Replaces a range of a file with `text`. */
export interface TextEdit extends TextRange {
  readonly text: string;
}

export function replaceNode(node: ts.Node, text: string): TextEdit {
  return { start: node.getStart(), end: node.end, text };
}

export function insertAt(position: number, text: string): TextEdit {
  return { start: position, end: position, text };
}

export function wrapNode(node: ts.Node, before: string, after: string): TextEdit[] {
  return [insertAt(node.getStart(), before), insertAt(node.end, after)];
}

export function newlineOf({ text }: ts.SourceFile): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}
