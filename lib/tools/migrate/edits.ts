import type ts from 'typescript';

/** Replaces the text from `start` to `end`. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insert(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

export function wrap(node: ts.Node, before: string, after: string): Edit[] {
  return [insert(node.getStart(), before), insert(node.end, after)];
}
