// Takes back what causes a new error, and as little else as trials can show to be innocent.
import type { Deriver } from './deriving';
import type { Draft } from './draft';
import type { Fault, Judge } from './judge';
import { isApplied } from './proposals';
import type { Annotation, Proposal } from './proposals';
import { suspectsOf } from './suspects';
import type { Versions } from './versions';
import type { Workspace } from './workspace';

/** How many suspects are tried one by one, before all are taken back together. */
const SINGLE_TRIALS = 3;
const MOST_PASSES = 4;

interface Case {
  readonly fault: Fault;
  /** The likeliest first. Some are what a test could import or declare, so that its mocks fit. */
  readonly suspects: readonly Proposal[];
  /** What to take back, each in the place of the one before. */
  readonly trials: Proposal[];
}

/** A member does not fit its base. The errors of those who use the class may follow from that. */
const OF_HERITAGE = [2415, 2416, 2420, 2430];

const keyOf = ({ unit, file, originalPosition }: Fault): string => `${unit} ${file} ${originalPosition}`;
const canGo = (proposal: Proposal): boolean => proposal.state === 'active' && isApplied(proposal);

function restore(proposal: Proposal): void {
  proposal.state = 'active';
  proposal.hold = undefined;
}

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
    proposal.failure = proposal.isRecursive ? [] : undefined;
    this.deriver.forget(proposal);
  }

  private async settle(): Promise<void> {
    let stubborn = new Set<string>();
    for (;;) {
      await this.deriver.run();
      let faults = await this.judge.faults(this.troubled);
      if (faults.length === 0) faults = await this.judge.faults();
      if (faults.length === 0) return;
      for (const { file } of faults) this.troubled.add(file);
      const first = faults.filter(({ code }) => OF_HERITAGE.includes(code));
      const cases = (first.length > 0 ? first : faults).map((fault) => this.caseOf(fault));
      const closed = first.length > 0 ? await this.open(cases) : cases;
      const uncured = await this.offer(closed, ({ kind }) => kind !== 'standIn');
      // A cast comes only where imports do not cure it.
      const left = await this.takeBack(await this.offer(uncured, ({ kind }) => kind === 'standIn'));
      // While anything is cured, the rest may go with it. It gets one turn for that.
      for (const one of left)
        if (left.length === cases.length || stubborn.has(keyOf(one.fault))) await this.bisect(one);
      stubborn = new Set(left.map(({ fault }) => keyOf(fault)));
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
    return {
      fault,
      suspects,
      trials: suspects.filter(canGo).slice(0, SINGLE_TRIALS),
    };
  }

  /** Those of the cases whose error is still there. */
  private async surviving(cases: readonly Case[]): Promise<Case[]> {
    const left = new Set((await this.judge.faults(new Set(cases.map(({ fault }) => fault.file)))).map(keyOf));
    return cases.filter(({ fault }) => left.has(keyOf(fault)));
  }

  /** Lets overrides fail with more than their bases. Returns the cases that this does not cure. */
  private async open(cases: readonly Case[]): Promise<Case[]> {
    const baseOf = ({ suspects: [base] }: Case): Annotation[] =>
      base?.kind === 'annotation' && base.opening && canGo(base) ? [base] : [];
    const opened = cases.flatMap(baseOf).filter(({ isOpen }) => !isOpen);
    for (const base of opened) base.isOpen = true;
    const left = await this.surviving(await this.offer(cases, ({ kind }) => kind === 'widening'));
    for (const base of left.flatMap(baseOf)) if (opened.includes(base)) base.isOpen = false;
    return left;
  }

  /** Makes the offered changes that cure an error. Returns the other cases. */
  private async offer(cases: readonly Case[], isDue: (offer: Proposal) => boolean): Promise<Case[]> {
    const isOffered = (offer: Proposal): boolean =>
      offer.state === 'offered' && isDue(offer) && this.draft.hasEffect(offer);
    const offersOf = new Map(cases.map((one) => [one, one.suspects.filter(isOffered)]));
    const made = [...offersOf.values()].flat();
    if (made.length === 0) return [...cases];
    for (const proposal of made) proposal.state = 'active';
    const hopeful = cases.filter((one) => offersOf.get(one)?.length);
    const uncured = new Set(await this.surviving(hopeful));
    const needed = new Set(hopeful.flatMap((one) => (uncured.has(one) ? [] : (offersOf.get(one) ?? []))));
    for (const proposal of made) if (!needed.has(proposal)) proposal.state = 'offered';
    return cases.filter((one) => uncured.has(one) || !hopeful.includes(one));
  }

  /** Tries to cure each case by taking back one change. Returns those that this does not cure. */
  private async takeBack(cases: readonly Case[]): Promise<Case[]> {
    const needed = new Set<Proposal>();
    let left = [...cases];
    for (let turn = 0; ; turn++) {
      const open = left.filter(({ trials }) => trials[turn]);
      if (open.length === 0) return left;
      for (const { fault, trials } of open) this.hold(trials[turn], fault);
      left = await this.surviving(left);
      for (const one of open) if (!left.includes(one)) needed.add(one.trials[turn]);
      for (const { trials } of open) if (!needed.has(trials[turn])) restore(trials[turn]);
    }
  }

  /** Takes back as few changes as cure an error, by halving a list of all that starts with the likeliest. */
  private async bisect(one: Case): Promise<void> {
    const { fault, suspects } = one;
    const all = this.draft.proposals;
    const near = all.filter(({ at }) => this.versions.reachOf(at.file).has(fault.file));
    let list = [...new Set([...suspects, ...this.draft.proposalsIn(fault.file), ...near, ...all])].filter(
      canGo,
    );
    const isCuredBy = async (count: number): Promise<boolean> => {
      for (const proposal of list.slice(0, count)) this.hold(proposal, fault);
      const left = await this.surviving([one]);
      list.slice(0, count).forEach(restore);
      return left.length === 0;
    };
    while (!(await isCuredBy(0))) {
      if (list.length === 0)
        throw new Error(`No change explains this error in ${fault.file}: ${fault.message}`);
      let [low, high] = [0, 1];
      while (high < list.length && !(await isCuredBy(high)))
        [low, high] = [high, Math.min(4 * high, list.length)];
      while (high - low > 1) {
        const middle = Math.floor((low + high) / 2);
        [low, high] = (await isCuredBy(middle)) ? [low, middle] : [middle, high];
      }
      // The last of the shortest list that cures it is needed. Any others are among those before it.
      this.hold(list[high - 1], fault);
      list = list.slice(0, high - 1);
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
