import type ts from 'typescript';
import { interpreterFor } from '../../analysis';
import { withoutDisabled } from '../../check/disableComments';
import { FindingCollector } from '../../check/findingCollector';
import { isError } from '../../check/findings';
import { byPlace } from '../../project/places';
import { ProgramFactory } from '../../project/programFactory';
import { isProjectFile } from '../../project/projectFiles';
import { isTestFile } from '../../project/testFiles';
import type { CommandLine } from '../arguments';
import { CliError } from '../cliError';
import { displayPath } from '../paths';
import { findCoverageGaps } from '../project/coverageGaps';
import type { CoverageGap } from '../project/coverageGaps';
import { PathFilter } from '../project/pathFilter';
import { isTestOf, readTsconfigs } from '../project/tsconfigs';
import type { CheckReport } from '../reporters/checkReport';
import { jsonReport } from '../reporters/json';
import { textReport } from '../reporters/text';
import { showProgress } from '../terminal';

export function examine({
  projects,
  paths,
  pedantic,
}: Pick<CommandLine, 'projects' | 'paths' | 'pedantic'>): CheckReport & {
  readonly gaps: readonly CoverageGap[];
} {
  const pathFilter = new PathFilter(paths);
  const programs = new ProgramFactory();
  // Tests are analysed separately, because a mock or a `take(1)` in a test says nothing about the app.
  const [app, tests] = [new FindingCollector(), new FindingCollector()];
  const [read, namedTests] = [new Set<string>(), new Set<string>()];
  const gaps: CoverageGap[] = [];

  for (const config of readTsconfigs(projects)) {
    const roots = config.fileNames.filter(
      (file) => !isTestOf(config, file) || pathFilter.namesTest(config, file),
    );
    if (roots.every((file) => read.has(file) || /\.d\.[cm]?ts$/.test(file))) continue;
    showProgress(`Reading ${displayPath(config.path)}`);
    const program = programs.create(config, roots);
    const own = program.getSourceFiles().filter(isProjectFile);
    const ofApp = own.filter((file) => !isTestFile(program, file));
    const named = own.filter(({ fileName }) => pathFilter.namesTest(config, fileName));
    gaps.push(...findCoverageGaps(program, [...ofApp, ...named]));
    const trace = (collector: FindingCollector, files: readonly ts.SourceFile[]): void => {
      if (files.length === 0) return;
      const onFile = (done: number): void =>
        showProgress(`Tracing ${displayPath(config.path)}: ${done} of ${files.length} files`);
      collector.add(interpreterFor(program, files[0], pedantic), files, onFile);
      for (const { fileName } of files) {
        read.add(fileName);
        pathFilter.markRead(fileName);
      }
    };
    trace(app, ofApp);
    trace(tests, named);
    for (const { fileName } of named) namedTests.add(fileName);
  }

  if (read.size === 0 && gaps.length === 0)
    throw new CliError(
      `${projects.map(displayPath).join(', ')} includes no source files but tests. Name the tests, or another tsconfig with --project.`,
    );
  if (!gaps.some(({ isSerious }) => isSerious)) pathFilter.assertAllRead();
  const findings = [...app.findings, ...tests.findings.filter(({ place }) => namedTests.has(place.file))];
  return {
    streams: [...app.streams, ...tests.streams].filter(({ place }) => pathFilter.includes(place.file)),
    findings: withoutDisabled(findings.filter(({ place }) => pathFilter.includes(place.file))).sort(byPlace),
    gaps,
  };
}

export function check(commandLine: CommandLine): number {
  try {
    const report = examine(commandLine);
    const hasErrors = report.findings.some(isError);
    const serious = report.gaps.find(({ isSerious }) => isSerious);
    if (serious && !hasErrors) throw new CliError(serious.text);
    showProgress();
    process.stdout.write(
      commandLine.format === 'json' ? jsonReport(report) : textReport(report, commandLine.all),
    );
    for (const text of new Set(report.gaps.map((gap) => gap.text)))
      process.stderr.write(`rxjs-combine: ${text}\n`);
    return hasErrors ? 1 : 0;
  } finally {
    showProgress();
  }
}
