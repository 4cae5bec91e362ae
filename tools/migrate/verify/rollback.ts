// Undoes the changes that cause new compile errors. It compiles trial drafts to find them, so that it keeps as many
// of the other changes as it can.
import type { Draft } from '../draft';
import { isApplied } from '../proposals';
import type { Annotation, Proposal } from '../proposals';
import type { Workspace } from '../workspace';
import type { AssertionChooser } from './assertionChooser';
import type { NewDiagnostic } from './diagnosticsChecker';
import type { FailureInference } from './failureInference';
import type { FileVersions } from './fileVersions';
import { rankSuspects } from './suspects';

/** How many suspects are tried one by one, before all are taken back together. */
const MAX_SINGLE_TRIALS = 3;
const MAX_PASSES = 4;

interface ErrorCase {
  readonly diagnostic: NewDiagnostic;
  /**
   * The changes that may cause the error, the likeliest first. Some are optional changes that would make a test's
   * mocks fit.
   */
  readonly suspects: readonly Proposal[];
  /** The changes to undo on trial. Each trial replaces the one before. */
  readonly trials: Proposal[];
}

/**
 * Whether the error says that a member does not fit its base class. Errors in the users of that class may follow from
 * it.
 */
const INHERITANCE_ERROR_CODES = [2415, 2416, 2420, 2430];

const diagnosticKey = ({ unit, place }: NewDiagnostic): string => `${unit} ${place.file} ${place.position}`;
const canRollBack = (proposal: Proposal): boolean => proposal.state === 'active' && isApplied(proposal);

function reapply(proposal: Proposal): void {
  proposal.state = 'active';
  proposal.skipReason = undefined;
}

/** Finds the new errors of the draft in all files, or in the files of `only`. */
export type FindErrors = (only?: ReadonlySet<string>) => Promise<NewDiagnostic[]>;

export class Rollback {
  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly versions: FileVersions,
    private readonly inference: FailureInference,
    private readonly assertions: AssertionChooser | undefined,
    private readonly findErrors: FindErrors,
    /** The files that have had a new error. They are checked first, since the whole project takes much longer. */
    private readonly filesWithErrors: Set<string>,
  ) {}

  /**
   * Undoes changes until the draft compiles. The trials for several errors share one compilation, and may undo a
   * harmless change. So the undone changes are then proposed again, as a second run would, until that gains nothing.
   */
  async run(): Promise<void> {
    // A second run is for errors in templates. The first has not seen those, so anything that it has kept may be to blame.
    for (const proposal of this.draft.proposals) if (proposal.state === 'kept') proposal.state = 'active';
    let before = '';
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      await this.removeNewErrors();
      const result = JSON.stringify([...this.draft.texts()]);
      const rolledBack = this.draft.proposals.filter(({ skipReason }) => skipReason?.kind === 'error');
      if (result === before || rolledBack.length === 0 || pass === MAX_PASSES - 1) return;
      before = result;
      for (const proposal of this.draft.proposals.filter(isApplied)) proposal.state = 'kept';
      for (const proposal of rolledBack) this.reconsider(proposal);
      this.assertions?.reconsider();
    }
  }

  private reconsider(proposal: Proposal): void {
    proposal.state = proposal.isOptional ? 'optional' : 'active';
    proposal.skipReason = undefined;
    if (proposal.kind !== 'annotation') return;
    proposal.failure = undefined;
    this.inference.forget(proposal);
  }

  private async removeNewErrors(): Promise<void> {
    let unfixedLastRound = new Set<string>();
    let hasOnlyGained = false;
    for (;;) {
      await this.inference.run(hasOnlyGained);
      let diagnostics = await this.findErrors(this.filesWithErrors);
      const change: string | undefined =
        diagnostics.length === 0 ? await this.assertions?.update(hasOnlyGained) : undefined;
      hasOnlyGained = change === 'added';
      if (change) continue;
      if (diagnostics.length === 0) diagnostics = await this.findErrors();
      if (diagnostics.length === 0) return;
      for (const { file } of diagnostics) this.filesWithErrors.add(file);
      const first = diagnostics.filter(({ code }) => INHERITANCE_ERROR_CODES.includes(code));
      const cases = (first.length > 0 ? first : diagnostics).map((diagnostic) => this.caseOf(diagnostic));
      const closed = first.length > 0 ? await this.tryFailureParameters(cases) : cases;
      const unfixed = await this.tryOptional(closed, ({ kind }) => kind !== 'mockCast');
      // A cast is tried only for the errors that a changed import does not fix.
      const left = await this.trySingleRollbacks(
        await this.tryOptional(unfixed, ({ kind }) => kind === 'mockCast'),
      );
      // Fixing some errors often removes others. So after a round that fixed any, each remaining error waits one
      // round before it is bisected.
      for (const errorCase of left)
        if (left.length === cases.length || unfixedLastRound.has(diagnosticKey(errorCase.diagnostic)))
          await this.bisect(errorCase);
      unfixedLastRound = new Set(left.map(({ diagnostic }) => diagnosticKey(diagnostic)));
    }
  }

  private caseOf(diagnostic: NewDiagnostic): ErrorCase {
    const { draft } = this;
    const suspects = rankSuspects(draft, this.workspace.program(diagnostic.unit, draft.texts()), diagnostic);
    return {
      diagnostic,
      suspects,
      trials: suspects.filter(canRollBack).slice(0, MAX_SINGLE_TRIALS),
    };
  }

  /** Compiles the draft, and returns the cases whose error is still there. */
  private async stillFailing(cases: readonly ErrorCase[]): Promise<ErrorCase[]> {
    const files = new Set(cases.map(({ diagnostic }) => diagnostic.file));
    const left = new Set((await this.findErrors(files)).map(diagnosticKey));
    return cases.filter(({ diagnostic }) => left.has(diagnosticKey(diagnostic)));
  }

  /**
   * Adds failure type parameters, so that overrides may fail with more than their bases. Returns the cases that
   * remain.
   */
  private async tryFailureParameters(cases: readonly ErrorCase[]): Promise<ErrorCase[]> {
    const baseOf = ({ suspects: [base] }: ErrorCase): Annotation[] =>
      base?.kind === 'annotation' && base.failureParameter && canRollBack(base) ? [base] : [];
    const opened = cases.flatMap(baseOf).filter(({ usesFailureParameter }) => !usesFailureParameter);
    for (const base of opened) base.usesFailureParameter = true;
    const left = await this.stillFailing(
      await this.tryOptional(cases, ({ kind }) => kind === 'failureArgument'),
    );
    for (const base of left.flatMap(baseOf)) if (opened.includes(base)) base.usesFailureParameter = false;
    return left;
  }

  /** Applies the optional changes that fix an error. Returns the cases that remain. */
  private async tryOptional(
    cases: readonly ErrorCase[],
    shouldTry: (option: Proposal) => boolean,
  ): Promise<ErrorCase[]> {
    const isOptional = (option: Proposal): boolean =>
      option.state === 'optional' && shouldTry(option) && this.draft.hasEffect(option);
    const optionsByCase = new Map(
      cases.map((errorCase) => [errorCase, errorCase.suspects.filter(isOptional)]),
    );
    const made = [...optionsByCase.values()].flat();
    if (made.length === 0) return [...cases];
    for (const proposal of made) proposal.state = 'active';
    const withOptions = cases.filter((errorCase) => optionsByCase.get(errorCase)?.length);
    const unfixed = new Set(await this.stillFailing(withOptions));
    const needed = new Set(
      withOptions.flatMap((errorCase) =>
        unfixed.has(errorCase) ? [] : (optionsByCase.get(errorCase) ?? []),
      ),
    );
    for (const proposal of made) if (!needed.has(proposal)) proposal.state = 'optional';
    return cases.filter((errorCase) => unfixed.has(errorCase) || !withOptions.includes(errorCase));
  }

  /** Tries to fix each case by undoing a single change. Returns the cases that remain. */
  private async trySingleRollbacks(cases: readonly ErrorCase[]): Promise<ErrorCase[]> {
    const needed = new Set<Proposal>();
    let left = [...cases];
    for (let turn = 0; ; turn++) {
      const open = left.filter(({ trials }) => trials[turn]);
      if (open.length === 0) return left;
      for (const { diagnostic, trials } of open) this.rollBack(trials[turn], diagnostic);
      left = await this.stillFailing(left);
      for (const errorCase of open) if (!left.includes(errorCase)) needed.add(errorCase.trials[turn]);
      for (const { trials } of open) if (!needed.has(trials[turn])) reapply(trials[turn]);
    }
  }

  /**
   * Finds a small set of changes whose removal fixes an error, by bisecting the list of all changes, with the
   * likeliest first.
   */
  private async bisect(errorCase: ErrorCase): Promise<void> {
    const { diagnostic, suspects } = errorCase;
    const all = this.draft.proposals;
    const near = all.filter(({ at }) => this.versions.dependentsOf(at.file).has(diagnostic.file));
    let list = [
      ...new Set([...suspects, ...this.draft.proposalsIn(diagnostic.file), ...near, ...all]),
    ].filter(canRollBack);
    const isFixedByFirst = async (count: number): Promise<boolean> => {
      for (const proposal of list.slice(0, count)) this.rollBack(proposal, diagnostic);
      const left = await this.stillFailing([errorCase]);
      list.slice(0, count).forEach(reapply);
      return left.length === 0;
    };
    while (!(await isFixedByFirst(0))) {
      if (list.length === 0)
        throw new Error(`No change explains this error in ${diagnostic.file}: ${diagnostic.message}`);
      let [low, high] = [0, 1];
      while (high < list.length && !(await isFixedByFirst(high)))
        [low, high] = [high, Math.min(4 * high, list.length)];
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        [low, high] = (await isFixedByFirst(middle)) ? [low, middle] : [middle, high];
      }
      // In the shortest prefix of the list that fixes the error, the last change is certainly to blame. Any other
      // culprit comes before it.
      this.rollBack(list[high - 1], diagnostic);
      list = list.slice(0, high - 1);
    }
  }

  private rollBack(proposal: Proposal, { place: { file, position }, message }: NewDiagnostic): void {
    if (proposal.state === 'skipped') return;
    proposal.state = 'skipped';
    proposal.skipReason = {
      kind: 'error',
      file,
      line: this.workspace.lineOf(file, position),
      detail: message,
    };
  }
}
