import ts from 'typescript';
import { innermostNodeAt } from './syntax';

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

export function findNode(
  source: ts.SourceFile,
  { start, end, kind }: Omit<NodeRef, 'file'>,
): ts.Node | undefined {
  return ts.findAncestor(innermostNodeAt(source, start), (node) => node.kind === kind && node.end >= end);
}
