import ts from 'typescript';
import { append } from '../analysis/outline';
import type { Habits } from './habits';
import { isApplied } from './proposals';
import type { Proposal, Spot } from './proposals';
import { rendering } from './rendering';
import { Rewritten } from './rewriting';

/** The innermost node at a position. */
export function nodeAt(source: ts.SourceFile, position: number): ts.Node {
  let node: ts.Node = source;
  for (
    let child: ts.Node | undefined = node;
    child;
    child = ts.forEachChild(node, (one) => (one.pos <= position && position < one.end ? one : undefined))
  )
    node = child;
  return node;
}

/** The project as the proposals would make it. Nothing of it is on disk. */
export class Draft {
  private readonly byFile = new Map<string, Proposal[]>();
  private readonly rendered = new Map<string, { readonly key: string; readonly result: Rewritten }>();

  constructor(
    /** The files that have proposals, as they were. */
    private readonly originals: ReadonlyMap<string, ts.SourceFile>,
    readonly proposals: readonly Proposal[],
    private readonly habits: Habits,
  ) {
    for (const proposal of proposals) append(this.byFile, proposal.at.file, proposal);
  }

  proposalsIn(file: string): readonly Proposal[] {
    return this.byFile.get(file) ?? [];
  }

  /** A widening has none while its class lacks the parameter. */
  hasEffect(proposal: Proposal): boolean {
    if (proposal.kind !== 'widening') return true;
    const { file, start } = proposal.base;
    return this.proposalsIn(file).some(
      (one) =>
        one.kind === 'annotation' && one.isOpen && one.opening?.owner.start === start && isApplied(one),
    );
  }

  /** The new text of each file that would change. */
  texts(): Map<string, string> {
    const texts = new Map<string, string>();
    for (const [file, proposals] of this.byFile) {
      const applied = proposals.filter((one) => isApplied(one) && this.hasEffect(one));
      const key = JSON.stringify(
        applied.map((one) => [
          one.kind,
          one.at.start,
          one.kind === 'annotation' && [one.failure, one.isOpen],
        ]),
      );
      const source = this.originals.get(file) as ts.SourceFile;
      if (this.rendered.get(file)?.key !== key)
        this.rendered.set(file, {
          key,
          result: new Rewritten(
            source.text,
            applied.length > 0 ? rendering(source, applied, this.habits) : [],
          ),
        });
      if (applied.length > 0) texts.set(file, (this.rendered.get(file) as { result: Rewritten }).result.text);
    }
    return texts;
  }

  // These two go by the last call of `texts`.

  originalPosition(file: string, position: number): number {
    return this.rendered.get(file)?.result.original(position) ?? position;
  }

  /** The node that `spot` has become. */
  find(program: ts.Program, { file, start, end, kind }: Spot): ts.Node | undefined {
    const source = program.getSourceFile(file);
    const rewritten = this.rendered.get(file)?.result;
    const [from, to] = rewritten ? [rewritten.startOf(start), rewritten.endOf(end)] : [start, end];
    return source && ts.findAncestor(nodeAt(source, from), (node) => node.kind === kind && node.end >= to);
  }

  /** The proposals about a declaration, or about the import of a name. */
  proposalsAt(node: ts.Node): Proposal[] {
    const { fileName } = node.getSourceFile();
    const proposals = this.proposalsIn(fileName);
    if (ts.isImportSpecifier(node) || ts.isNamespaceImport(node))
      return proposals.filter(({ kind, name }) => kind === 'move' && name === node.name.text);
    const start = this.originalPosition(fileName, node.getStart());
    return proposals.filter(({ at }) => at.start === start && at.kind === node.kind);
  }

  originalOf(file: string): ts.SourceFile | undefined {
    return this.originals.get(file);
  }
}
