// Runs `check --fix`. It makes all the fixes that do not touch each other, compiles the result and analyses it again.
// That is repeated until no fix is left, so a second run finds nothing to change.
import { applyFixes, areCompatible } from '../../check/fixes/applyFixes';
import { isFix } from '../../check/fixes/fix';
import type { Fix } from '../../check/fixes/fix';
import { findNewErrors } from '../../check/fixes/newErrors';
import type { NewError } from '../../check/fixes/newErrors';
import type { Finding } from '../../check/findings';
import { readDecoded } from '../../edits/encoding';
import { formatWithPrettier } from '../../edits/prettier';
import { lineAfterChange } from '../../edits/unifiedDiff';
import { groupBySize, memoize } from '../../project/collections';
import type { CommandLine } from '../arguments';
import { CliError } from '../cliError';
import { listenForInterrupts, throwIfInterrupted } from '../interrupts';
import { createProgramFactory } from '../project/projectReader';
import { isListedOnRequest } from '../reporters/checkReport';
import type { FixOutcome } from '../reporters/checkReport';
import { showProgress } from '../terminal';
import { examine } from './examine';
import type { Examination } from './examine';
import { printChanges, writeChanges } from './writeChanges';

/** A round is needed for each level of fixes that overlap. Real code has two or three. */
const MAX_ROUNDS = 8;

type Fixable = Finding & { readonly fix: Fix };
type Texts = ReadonlyMap<string, string>;

/**
 * Picks the fixes for one round. The fix of a stream also resets its busy flags, so the fixes of stuck flags in the same
 * file wait for the next round, when they may no longer be needed.
 */
function compatibleFixes(findings: readonly Finding[]): Fixable[] {
  const isOfFlag = ({ rule }: Finding): boolean => rule === 'no-stuck-flag';
  const fixable = findings.filter((finding): finding is Fixable => isFix(finding.fix));
  const chosen: Fixable[] = [];
  for (const finding of [...fixable.filter((one) => !isOfFlag(one)), ...fixable.filter(isOfFlag)]) {
    const conflicts = (other: Fixable): boolean =>
      other.place.file === finding.place.file &&
      ((isOfFlag(finding) && !isOfFlag(other)) || !areCompatible(other.fix, finding.fix));
    if (!chosen.some(conflicts)) chosen.push(finding);
  }
  return chosen;
}

class FixRun {
  /** Each file is read once, so that every step sees the same text. */
  readonly read = memoize(readDecoded);
  private readonly textOnDisk = (file: string): string => this.read(file).text;
  private readonly files = { textOnDisk: this.textOnDisk, factory: createProgramFactory(this.textOnDisk) };
  readonly notes = new Set<string>();
  readonly made: Fixable[] = [];
  texts: Texts = new Map();
  examination: Examination;
  /** The fixes of the present examination that have turned out not to compile, each with the compiler's message. */
  private rejected = new Map<Finding, string>();

  /** How many files the program of each tsconfig has in the present examination. */
  private fileCounts = new Map<string, number>();

  constructor(private readonly commandLine: CommandLine) {
    this.examination = examine(commandLine, {
      ...this.files,
      texts: this.texts,
      onProgram: ({ config, program }) => this.fileCounts.set(config.path, program.getSourceFiles().length),
    });
  }

  /** The findings that are left, each with its reason. */
  get remaining(): Finding[] {
    return this.examination.findings.map((finding) => {
      const message = this.rejected.get(finding);
      if (message)
        return {
          ...finding,
          fix: { reason: `The fix would not compile: ${message} Make the change by hand.` },
        };
      return isFix(finding.fix)
        ? { ...finding, fix: { reason: 'It overlaps too many other fixes. Run this again.' } }
        : finding;
    });
  }

  /** Makes one round of fixes, and returns whether there were any. */
  async fixSome(): Promise<boolean> {
    for (;;) {
      const batch = compatibleFixes(this.examination.findings.filter((one) => !this.rejected.has(one)));
      if (batch.length === 0) return false;
      await throwIfInterrupted();
      const changed = await this.textsAfter(batch);
      const texts = new Map([...this.texts, ...changed]);
      const errors: NewError[] = [];
      const fileCounts = new Map<string, number>();
      const examination = examine(this.commandLine, {
        ...this.files,
        texts,
        onProgram: ({ config, program, recreate }) => {
          showProgress('Compiling the fixes');
          fileCounts.set(config.path, program.getSourceFiles().length);
          const hasGrown = fileCounts.get(config.path) !== this.fileCounts.get(config.path);
          const widening = hasGrown
            ? batch.filter(({ fix }) => fix.imports.length > 0).map(({ place }) => place.file)
            : [];
          errors.push(...findNewErrors(program, changed.keys(), widening, () => recreate(this.texts)));
        },
      });
      for (const error of errors)
        for (const finding of this.culpritsOf(error, batch, changed))
          this.rejected.set(finding, error.message);
      if (errors.length > 0) continue;
      this.made.push(...batch);
      this.fileCounts = fileCounts;
      [this.texts, this.examination, this.rejected] = [texts, examination, new Map()];
      return true;
    }
  }

  private async textsAfter(batch: readonly Fixable[]): Promise<Texts> {
    const texts = new Map<string, string>();
    for (const [file, findings] of groupBySize(batch, ({ place }) => place.file)) {
      const before = this.examination.textOf(file);
      const { text } = applyFixes(
        file,
        before,
        findings.map(({ fix }) => fix),
      );
      texts.set(file, await formatWithPrettier(file, before, text, (note) => this.notes.add(note)));
    }
    return texts;
  }

  /** The fixes to blame for an error: those whose chain has its line, or else all that it can depend on. */
  private culpritsOf({ file, line, causes }: NewError, batch: readonly Fixable[], changed: Texts): Fixable[] {
    const own = batch.filter(({ place }) => place.file === file);
    if (own.length === 0) return batch.filter(({ place }) => causes.includes(place.file));
    const before = this.examination.textOf(file);
    const oldLine = lineAfterChange(changed.get(file) as string, before, line);
    const lineAt = (position: number): number => before.slice(0, position).split('\n').length;
    const near = own.filter(
      ({ fix: { chain } }) => lineAt(chain.start) <= oldLine && oldLine <= lineAt(chain.end) + 1,
    );
    return near.length > 0 ? near : own;
  }
}

/** Fixes what can be fixed, and returns what `check` finds in the result. */
export async function fix(
  commandLine: CommandLine,
): Promise<{ examination: Examination; outcome: FixOutcome }> {
  listenForInterrupts();
  const run = new FixRun(commandLine);
  const found = run.examination.findings;
  // The part of the project that was not read may have a subscriber that relies on a failure.
  const serious = run.examination.gaps.find(({ isSerious }) => isSerious);
  if (serious) throw new CliError(`${serious.text} No file was changed.`);
  for (let round = 0; round < MAX_ROUNDS && (await run.fixSome()); round++);

  // One fix can cure several findings, so the result is counted and not the fixes.
  const fewer = (test: (finding: Finding) => boolean): number =>
    Math.max(0, found.filter(test).length - run.examination.findings.filter(test).length);
  const { dryRun } = commandLine;
  const texts = new Map([...run.texts].sort(([a], [b]) => (a < b ? -1 : 1)));
  showProgress();
  if (dryRun) printChanges(texts, run.read);
  else await writeChanges(texts, run.read);
  return {
    examination: { ...run.examination, findings: run.remaining },
    outcome: {
      dryRun,
      errors: fewer(({ severity }) => severity === 'error'),
      warnings: fewer((finding) => finding.severity === 'warning' && !isListedOnRequest(finding)),
      files: texts.size,
      loggedToConsole: run.made.flatMap(({ fix }) => fix.logsBecause ?? []),
      notes: [...run.notes],
    },
  };
}
