import ts from 'typescript';
import { EditedText } from '../edits/editedText';
import type { ImportStyle } from '../edits/imports/importStyle';
import { appendTo } from '../project/collections';
import { findNode, nodeRefOf } from '../project/nodeRef';
import type { NodeRef } from '../project/nodeRef';
import { pipeOn } from '../project/pipes';
import { isApplied } from './proposals';
import type { Proposal } from './proposals';
import { proposalsToEdits } from './proposalsToEdits';

/** The project as it would be with the proposals applied. Nothing is written to disk. */
export class Draft {
  readonly proposals: Proposal[] = [];
  private readonly byFile = new Map<string, Proposal[]>();
  private readonly rendered = new Map<string, { readonly key: string; readonly result: EditedText }>();

  constructor(
    /** The original source files that have proposals. */
    private readonly originals: ReadonlyMap<string, ts.SourceFile>,
    proposals: readonly Proposal[],
    private readonly style: ImportStyle,
  ) {
    for (const proposal of proposals) this.add(proposal);
  }

  add(proposal: Proposal): void {
    this.proposals.push(proposal);
    appendTo(this.byFile, proposal.at.file, proposal);
  }

  proposalsIn(file: string): readonly Proposal[] {
    return this.byFile.get(file) ?? [];
  }

  /**
   * A type argument produces no edit as long as its class has not been given the type parameter, and neither does the
   * `any` of a handler as long as its operator has not moved.
   */
  hasEffect(proposal: Proposal): boolean {
    if (proposal.kind === 'anyParameter')
      return this.proposalsIn(proposal.at.file).some(
        (move) => move.kind === 'move' && move.name === proposal.operator && isApplied(move),
      );
    if (proposal.kind !== 'failureArgument') return true;
    const { file, start } = proposal.base;
    return this.proposalsIn(file).some(
      (proposal) =>
        proposal.kind === 'annotation' &&
        proposal.usesFailureParameter &&
        proposal.failureParameter?.owner.start === start &&
        isApplied(proposal),
    );
  }

  /** The new text of each file that would change. */
  texts(): Map<string, string> {
    const texts = new Map<string, string>();
    for (const [file, proposals] of this.byFile) {
      const applied = proposals.filter((proposal) => isApplied(proposal) && this.hasEffect(proposal));
      const key = JSON.stringify(
        applied.map((proposal) => [
          proposal.kind,
          proposal.at.start,
          proposal.kind === 'annotation' && [proposal.failure, proposal.usesFailureParameter],
        ]),
      );
      let rendering = this.rendered.get(file);
      if (rendering?.key !== key) {
        const source = this.originals.get(file) as ts.SourceFile;
        const edits = applied.length > 0 ? proposalsToEdits(source, applied, this.style) : [];
        this.rendered.set(file, (rendering = { key, result: new EditedText(source.text, edits) }));
      }
      if (applied.length > 0) texts.set(file, rendering.result.text);
    }
    return texts;
  }

  // The next methods use the edits from the last call of `texts`.

  originalPosition(file: string, position: number): number {
    return this.rendered.get(file)?.result.originalPosition(position) ?? position;
  }

  /** The inverse of `find`. */
  originalRefOf(node: ts.Node): NodeRef {
    const { file, start, end, kind } = nodeRefOf(node);
    return { file, start: this.originalPosition(file, start), end: this.originalPosition(file, end), kind };
  }

  /**
   * Finds the node in the edited file that corresponds to a node of the original. If a call of `pipe` has been added to
   * an expression, that call stands for it.
   */
  find(program: ts.Program, { file, start, end, kind }: NodeRef): ts.Node | undefined {
    const source = program.getSourceFile(file);
    const rewritten = this.rendered.get(file)?.result;
    const range = rewritten ? { start: rewritten.startOf(start), end: rewritten.endOf(end) } : { start, end };
    const node = source && findNode(source, { ...range, kind });
    const call = node && pipeOn(node);
    return call && this.originalPosition(file, call.end) === end ? call : node;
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
}
