// Takes back what causes a new error, and as little else as trials can show to be innocent.
import type { Deriver } from './deriving';
import type { Draft } from './draft';
import type { Fault, Judge } from './judge';
import { isApplied } from './proposals';
import type { Proposal } from './proposals';
import { suspectsOf } from './suspects';
import type { Versions } from './versions';
import type { Workspace } from './workspace';

/** How many suspects are tried one by one, before all are taken back together. */
const SINGLE_TRIALS = 3;
const MOST_PASSES = 4;

interface Case {
  readonly fault: Fault;
  /** What a test could import or declare, so that its mocks fit. */
  readonly offers: readonly Proposal[];
  /** What to take back, each in the place of the one before. */
  readonly trials: (readonly Proposal[])[];
}

const keyOf = ({ unit, file, originalPosition }: Fault): string => `${unit} ${file} ${originalPosition}`;
const canGo = (proposal: Proposal): boolean => proposal.state === 'active' && isApplied(proposal);

export class Settler {
  /** The files that have had a new error. They are checked first, since the whole project takes much longer. */
  private readonly troubled = new Set<string>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly versions: Versions,
    private readonly deriver: Deriver,
    private readonly judge: Judge,
  ) {}

  /** Trials run side by side, and may blame the innocent. So it goes on as a second run would, until that gains nothing. */
  async run(): Promise<void> {
    let before = '';
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      await this.settle();
      const result = JSON.stringify([...this.draft.texts()]);
      const takenBack = this.draft.proposals.filter(({ hold }) => hold?.reason === 'error');
      if (result === before || takenBack.length === 0 || pass === MOST_PASSES - 1) return;
      before = result;
      for (const proposal of this.draft.proposals.filter(isApplied)) proposal.state = 'kept';
      for (const proposal of takenBack) this.release(proposal);
    }
  }

  private release(proposal: Proposal): void {
    proposal.state = proposal.isOnlyOffered ? 'offered' : 'active';
    proposal.hold = undefined;
    if (proposal.kind !== 'annotation') return;
    proposal.failure = undefined;
    this.deriver.forget(proposal);
  }

  private async settle(): Promise<void> {
    for (;;) {
      await this.deriver.run();
      let faults = await this.judge.faults(this.troubled);
      if (faults.length === 0) faults = await this.judge.faults();
      if (faults.length === 0) return;
      for (const { file } of faults) this.troubled.add(file);
      const cases = faults.map((fault) => this.caseOf(fault));
      // A cast comes only where imports do not cure it.
      const uncured = await this.offer(cases, ({ kind }) => kind !== 'standIn');
      await this.takeBack(await this.offer(uncured, ({ kind }) => kind === 'standIn'));
    }
  }

  private caseOf(fault: Fault): Case {
    const { draft } = this;
    const suspects = suspectsOf(
      draft,
      this.workspace.program(fault.unit, draft.texts()),
      fault.file,
      fault.position,
    );
    const likely = suspects.filter(canGo);
    const all = draft.proposals.filter(canGo);
    const groups = [
      ...likely.slice(0, SINGLE_TRIALS).map((one) => [one]),
      likely,
      [...new Set([...likely, ...draft.proposalsIn(fault.file).filter(canGo)])],
      all.filter(({ at }) => this.versions.reachOf(at.file).has(fault.file)),
      all,
    ];
    return {
      fault,
      offers: suspects.filter(({ state }) => state === 'offered'),
      trials: groups.filter(
        (group, index) =>
          group.length >
          (index === 0 || (group.length === 1 && index < likely.length) ? 0 : groups[index - 1].length),
      ),
    };
  }

  /** Those of the cases whose error is still there. */
  private async surviving(cases: readonly Case[]): Promise<Case[]> {
    const left = new Set((await this.judge.faults(new Set(cases.map(({ fault }) => fault.file)))).map(keyOf));
    return cases.filter(({ fault }) => left.has(keyOf(fault)));
  }

  /** Makes the changes to tests that cure an error. Returns the other cases. */
  private async offer(cases: readonly Case[], isDue: (offer: Proposal) => boolean): Promise<Case[]> {
    const offersOf = new Map(
      cases.map((one) => [one, one.offers.filter((offer) => offer.state === 'offered' && isDue(offer))]),
    );
    const made = [...offersOf.values()].flat();
    if (made.length === 0) return [...cases];
    for (const proposal of made) proposal.state = 'active';
    const hopeful = cases.filter((one) => offersOf.get(one)?.length);
    const uncured = new Set(await this.surviving(hopeful));
    const needed = new Set(hopeful.flatMap((one) => (uncured.has(one) ? [] : (offersOf.get(one) ?? []))));
    for (const proposal of made) if (!needed.has(proposal)) proposal.state = 'offered';
    return cases.filter((one) => uncured.has(one) || !hopeful.includes(one));
  }

  private async takeBack(cases: readonly Case[]): Promise<void> {
    const needed = new Set<Proposal>();
    for (let open = cases; open.length > 0;) {
      const tried = new Map(open.map((one) => [one, one.trials.shift()]));
      for (const [{ fault }, group] of tried) {
        if (!group) throw new Error(`No change explains this error in ${fault.file}: ${fault.message}`);
        for (const proposal of group) this.hold(proposal, fault);
      }
      const left = await this.surviving(open);
      // The last trial is of everything, and stands whatever it shows.
      open = left.filter(({ trials }) => trials.length > 0);
      for (const [one, group] of tried)
        if (!open.includes(one)) group?.forEach((proposal) => needed.add(proposal));
      for (const proposal of open.flatMap((one) => tried.get(one) ?? [])) {
        if (needed.has(proposal)) continue;
        proposal.state = 'active';
        proposal.hold = undefined;
      }
    }
  }

  private hold(proposal: Proposal, { file, originalPosition, message }: Fault): void {
    if (proposal.state === 'held') return;
    proposal.state = 'held';
    proposal.hold = {
      reason: 'error',
      file,
      line: this.workspace.lineOf(file, originalPosition),
      detail: message,
    };
  }
}
