import { isError } from '../../check/findings';
import { CHECK_RULES } from '../../check/rules/table';
import type { CommandLine } from '../arguments';
import { CliError } from '../cliError';
import { printable } from '../printable';
import type { CheckReport } from '../reporters/checkReport';
import { fixSummary } from '../reporters/fixSummary';
import { githubReport } from '../reporters/github';
import { jsonReport } from '../reporters/json';
import { sarifReport } from '../reporters/sarif';
import { textReport } from '../reporters/text';
import { showProgress } from '../terminal';
import { ProjectBaseline } from './baseline';
import { examine } from './examine';
import { fix } from './fix';

const REPORTERS = { text: textReport, json: jsonReport, github: githubReport, sarif: sarifReport };

async function reportFor(commandLine: CommandLine): Promise<CheckReport> {
  const stored = ProjectBaseline.open(commandLine);
  const { examination, outcome: fixes } = commandLine.fix
    ? await fix(commandLine)
    : { examination: examine(commandLine) };
  const { streams, findings, gaps, libraryNotes, suggestedEntries, isCovered, textOf } = examination;
  // If part of the project was not read, errors may be missing. They must not leave the baseline, and the run must not pass.
  const serious = gaps.find(({ isSerious }) => isSerious);
  if (serious && commandLine.baselineAction)
    throw new CliError(`${serious.text} The baseline was not written.`);
  const baseline = await stored?.apply(findings.filter(isError), {
    isCovered: (file, rule) => !serious && isCovered(file, rule),
    textOf,
  });
  const remaining = findings.filter((finding) => !baseline?.excused.has(finding));
  if (serious && !remaining.some(isError)) throw new CliError(serious.text);

  const { rules, configuration } = commandLine;
  const leftOut = CHECK_RULES.filter((rule) => rules.length > 0 && !rules.includes(rule));
  const ruleSettings = {
    ...configuration?.rules,
    ...Object.fromEntries(leftOut.map((rule) => [rule, 'off' as const])),
  };
  const notes = [...new Set(gaps.map(({ text }) => text)), ...libraryNotes, ...(fixes?.notes ?? [])];
  return { streams, findings: remaining, baseline, fixes, ruleSettings, suggestedEntries, notes };
}

export async function check(commandLine: CommandLine): Promise<number> {
  const { format, all, manual } = commandLine;
  const report = await reportFor(commandLine).finally(() => showProgress());
  process.stdout.write(REPORTERS[format](report, all, manual));
  const warn = (note: string): void => void process.stderr.write(`rxjs-combine: ${printable(note)}\n`);
  // The other formats are read by programs, so their output has nothing else in it.
  const { fixes, baseline } = report;
  for (const line of [...(fixes ? fixSummary(fixes) : []), ...(baseline?.note ? [baseline.note] : [])]) {
    if (format === 'text') process.stdout.write(`${printable(line)}\n`);
    else warn(line);
  }
  report.notes.forEach(warn);
  return report.findings.some(isError) ? 1 : 0;
}
