// Chooses the sources that `--assert-sources` follows with `assertNoFailure()`. A source gets one only if that, together
// with other such assertions, makes the failure type of a stream with a request known.
import type { NodeRef } from '../../project/nodeRef';
import { hasKnownFailureType } from '../countedStreams';
import type { CountedStream } from '../countedStreams';
import type { Draft } from '../draft';
import type { Assertion } from '../proposals';
import { UnknownFailureFinder } from '../unknownFailures';
import type { UnknownFailure } from '../unknownFailures';
import type { Workspace } from '../workspace';

/** The sources to assert, if those are all that keeps a failure type unknown. */
export function curingAssertions(
  causes: readonly UnknownFailure[],
  mayChange: (file: string) => boolean,
): NodeRef[] | undefined {
  const sources = causes.flatMap((cause) => ('assertable' in cause && cause.assertable) || []);
  const isCure = sources.length > 0 && sources.length === causes.length;
  return isCure && sources.every(({ file }) => mayChange(file)) ? sources : undefined;
}

export class AssertionChooser {
  /** The assertions that were made for each stream. */
  private readonly chosen = new Map<CountedStream, Assertion[]>();
  /** The streams that stayed unknown although their sources were asserted. */
  private readonly givenUp = new Set<CountedStream>();
  /** The streams that were known at the last look. */
  private readonly known = new Set<CountedStream>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    /** The streams with a request, for each compilation unit. */
    private readonly targets: readonly (readonly CountedStream[])[],
    private readonly mayChange: (file: string) => boolean,
  ) {}

  /** Lets the streams that were given up be tried again. The rollback calls this when it restores undone changes. */
  reconsider(): void {
    this.givenUp.clear();
  }

  /**
   * Adds the assertions that look useful, and takes back those that have not been. The result is 'removed' if it has done
   * both. `hasOnlyGained` says that no type can have become unknown since the last call.
   */
  async update(hasOnlyGained: boolean): Promise<'added' | 'removed' | undefined> {
    const { draft, chosen } = this;
    if (!hasOnlyGained) this.known.clear();
    const texts = draft.texts();
    const wanted = new Map<CountedStream, NodeRef[]>();
    for (const [unit, targets] of this.targets.entries()) {
      if (targets.length === 0) continue;
      await this.workspace.reportProgress('Choosing the sources to assert');
      const program = this.workspace.program(unit, texts);
      const finder = new UnknownFailureFinder(draft, this.workspace, program);
      for (const target of targets.filter((target) => !this.givenUp.has(target) && !this.known.has(target))) {
        const node = draft.find(program, target.at);
        if (!node || hasKnownFailureType(program.getTypeChecker(), node)) {
          this.known.add(target);
          continue;
        }
        const sources = curingAssertions(finder.causesOf(node), this.mayChange);
        if (sources) wanted.set(target, sources);
        else if (chosen.delete(target)) this.givenUp.add(target);
      }
    }
    for (const [target, sources] of wanted)
      chosen.set(target, [...(chosen.get(target) ?? []), ...sources.map((at) => this.assertionAt(at))]);

    const needed = new Set([...chosen.values()].flat());
    let change: 'added' | 'removed' | undefined;
    for (const proposal of draft.proposals) {
      if (proposal.kind !== 'assertion' || proposal.state === 'kept' || proposal.skipReason) continue;
      const state = needed.has(proposal) ? 'active' : 'skipped';
      if (state !== proposal.state) change = state === 'skipped' ? 'removed' : (change ?? 'added');
      proposal.state = state;
    }
    return change;
  }

  private assertionAt(at: NodeRef): Assertion {
    const known = this.draft
      .proposalsIn(at.file)
      .find(
        (other): other is Assertion =>
          other.kind === 'assertion' && other.at.start === at.start && other.at.end === at.end,
      );
    const assertion = known ?? { kind: 'assertion', at, name: 'assertNoFailure()', state: 'skipped' };
    if (!known) this.draft.add(assertion);
    return assertion;
  }
}
