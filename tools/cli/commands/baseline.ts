// Finds the baseline for a run of `check`, compares the run's errors with it, and rewrites it when asked to.
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { BASELINE_FILE, printBaseline, readBaseline } from '../../check/baseline/baselineFile';
import type { Baseline, BaselineEntry } from '../../check/baseline/baselineFile';
import { compareWithBaseline } from '../../check/baseline/compare';
import type { Finding } from '../../check/findings';
import { findUpward } from '../../check/configuration/findUpward';
import { writeFiles } from '../../edits/writeFiles';
import type { CommandLine } from '../arguments';
import { CliError, withCliErrors } from '../cliError';
import { displayPath } from '../paths';
import type { BaselineOutcome } from '../reporters/checkReport';
import { plural } from '../terminal';
import type { Examination } from './examine';

const entryCount = (count: number): string =>
  `${count.toLocaleString('en')} ${count === 1 ? 'entry' : 'entries'}`;

/** A run from `src/` puts a new baseline beside the tsconfig, where a run from any folder of the project finds it. */
function folderForNewBaseline({ configuration, projects }: CommandLine): string {
  if (configuration) return configuration.folder;
  const above = projects
    .map((path) => dirname(path))
    .filter((folder) => /^(\.\.[\\/]?)+$/.test(relative('.', folder)));
  return above.sort((a, b) => a.length - b.length)[0] ?? process.cwd();
}

export class ProjectBaseline {
  /** Reads the baseline, if there is one or the command line asks for one. A broken file stops the run here. */
  static open(commandLine: CommandLine): ProjectBaseline | undefined {
    const action = commandLine.baselineAction;
    const path = findUpward(BASELINE_FILE, process.cwd());
    if (path) {
      const advice = ' The file is left as it is. To start again, delete it and run check --update-baseline.';
      const stored = withCliErrors(() => readBaseline(path), advice);
      return new ProjectBaseline(path, action, stored, readFileSync(path));
    }
    if (action === 'prune')
      throw new CliError(`There is no ${BASELINE_FILE} to prune. Create one with --update-baseline.`);
    const empty = { comments: [], entries: [] };
    return (
      action && new ProjectBaseline(join(folderForNewBaseline(commandLine), BASELINE_FILE), action, empty)
    );
  }

  private constructor(
    private readonly path: string,
    private readonly action: CommandLine['baselineAction'],
    private readonly stored: Baseline,
    private readonly storedBytes?: Buffer,
  ) {}

  /** `isCovered` says whether the run would have reported an error in a file. Other files keep their entries. */
  async apply(
    errors: readonly Finding[],
    { isCovered, textOf }: Pick<Examination, 'isCovered' | 'textOf'>,
  ): Promise<BaselineOutcome> {
    const folder = dirname(this.path);
    const shownPath = displayPath(this.path);
    const { known, added, unmatched } = compareWithBaseline(errors, this.stored.entries, folder, textOf);
    const stale = new Set(
      unmatched.filter(({ file, rule }) => isCovered(join(folder, file).replaceAll('\\', '/'), rule)),
    );
    const kept = this.stored.entries.filter((entry) => !stale.has(entry));

    if (this.action === 'update') {
      await this.write([...kept, ...added.values()]);
      const note = `${shownPath} now has ${plural(kept.length + added.size, 'error')}: ${added.size} added, ${stale.size} removed.`;
      return { excused: new Set(errors), stale: 0, note };
    }
    const excused = new Set(known.keys());
    if (this.action === 'prune') {
      if (stale.size > 0) await this.write(kept);
      return { excused, stale: 0, note: `Removed ${entryCount(stale.size)} from ${shownPath}.` };
    }
    const [occur, them] = stale.size === 1 ? ['occurs', 'it'] : ['occur', 'them'];
    const note = `${entryCount(stale.size)} in ${shownPath} no longer ${occur}. Remove ${them} with --prune-baseline.`;
    return { excused, stale: stale.size, ...(stale.size > 0 && { note }) };
  }

  private async write(entries: readonly BaselineEntry[]): Promise<void> {
    const after = Buffer.from(printBaseline({ ...this.stored, entries }));
    const before = this.storedBytes;
    if (before?.equals(after)) return;
    const reason = before
      ? (await writeFiles([{ file: this.path, before, after }], async () => {}))?.reason
      : createFile(this.path, after);
    if (reason)
      throw new CliError(`${displayPath(this.path)} cannot be written: ${reason}. Nothing was changed.`);
  }
}

/** Creates a file that must not exist yet, and returns what went wrong, if anything. */
function createFile(path: string, bytes: Buffer): string | undefined {
  if (existsSync(path)) return 'it was created during this run';
  try {
    writeFileSync(path, bytes, { flag: 'wx', flush: true });
    return undefined;
  } catch (thrown) {
    const { code, message } = thrown as NodeJS.ErrnoException;
    if (code !== 'EEXIST' && existsSync(path)) rmSync(path);
    return message;
  }
}
