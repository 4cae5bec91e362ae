// Reads the `eslint-disable` comments that name a rule.
import ts from 'typescript';
import type { TracedFinding } from '../rules/findings';

const DIRECTIVE =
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

function silencerOf(file: string): (finding: TracedFinding) => boolean {
  const text = ts.sys.readFile(file) ?? '';
  if (!text.includes('eslint-disable')) return () => false;
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const comments = commentsOf(source);
  const lineAt = (position: number): number => source.getLineAndCharacterOfPosition(position).line + 1;
  return ({ rule, place }) => {
    let isOff = false;
    for (const { pos, end } of comments) {
      const [, kind, list] = DIRECTIVE.exec(text.slice(pos, end)) ?? [];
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

export function withoutSilenced(findings: readonly TracedFinding[]): TracedFinding[] {
  const files = new Set(findings.map(({ place }) => place.file));
  const silencers = new Map([...files].map((file) => [file, silencerOf(file)]));
  return findings.filter((finding) => !silencers.get(finding.place.file)?.(finding));
}
