// Reads the `eslint-disable` comments that name a rule, so that `check` honours them as ESLint does.
import ts from 'typescript';
import { memoize } from '../project/collections';
import type { Finding } from './findings';

const DISABLE_COMMENT =
  /^\/[/*]\s*eslint-(disable-next-line|disable-line|disable|enable)(?![\w-])([^]*?)(?:\s-{2,}\s[^]*|\*\/)?$/;

function commentsOf(source: ts.SourceFile): ts.CommentRange[] {
  const comments = new Map<number, ts.CommentRange>();
  const note = (pos: number, end: number, kind: ts.CommentKind): void =>
    void comments.set(pos, { pos, end, kind });
  const visit = (node: ts.Node): void => {
    if (ts.isJsxText(node) || ts.isJSDoc(node)) return;
    if (!ts.isToken(node)) return node.getChildren(source).forEach(visit);
    ts.forEachTrailingCommentRange(source.text, node.pos, note);
    ts.forEachLeadingCommentRange(source.text, node.pos, note);
  };
  visit(source);
  return [...comments.values()].sort((a, b) => a.pos - b.pos);
}

function disabledTestFor(file: string, text: string): (finding: Finding) => boolean {
  if (!text.includes('eslint-disable')) return () => false;
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const comments = commentsOf(source);
  const lineAt = (position: number): number => source.getLineAndCharacterOfPosition(position).line + 1;
  return ({ rule, place }) => {
    let isOff = false;
    for (const { pos, end } of comments) {
      const [, kind, list] = DISABLE_COMMENT.exec(text.slice(pos, end)) ?? [];
      if (!kind) continue;
      const isNamed = list.split(',').some((name) => name.replace(/.*\/|['"\s]/g, '') === rule);
      if (kind === 'enable' && pos < place.start && (isNamed || !list.trim())) isOff = false;
      if (!isNamed) continue;
      if (kind === 'disable' && pos < place.start) isOff = true;
      if (kind === 'disable-line' && lineAt(pos) === place.line) return true;
      if (kind === 'disable-next-line' && lineAt(end) + 1 === place.line) return true;
    }
    return isOff;
  };
}

export function withoutDisabled(findings: readonly Finding[], textOf: (file: string) => string): Finding[] {
  const testFor = memoize((file: string) => disabledTestFor(file, textOf(file)));
  return findings.filter((finding) => !testFor(finding.place.file)(finding));
}
