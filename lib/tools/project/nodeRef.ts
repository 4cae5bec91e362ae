import type ts from 'typescript';

/** Identifies a node of a file before any edit. It holds no node, so it does not keep a program in memory. */
export interface NodeRef {
  readonly file: string;
  readonly start: number;
  readonly kind: ts.SyntaxKind;
  readonly end: number;
}

export function nodeRefOf(node: ts.Node): NodeRef {
  return { file: node.getSourceFile().fileName, start: node.getStart(), end: node.end, kind: node.kind };
}
