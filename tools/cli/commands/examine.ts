// Analyses every program of a project for `check`.
import { existsSync } from 'node:fs';
import ts from 'typescript';
import { interpreterFor } from '../../analysis';
import { withoutDisabled } from '../../check/disableComments';
import { FindingCollector } from '../../check/findingCollector';
import type { CountedStream } from '../../check/findingCollector';
import { rateFindings } from '../../check/findings';
import type { Finding } from '../../check/findings';
import { CONFIGURATION_FILE } from '../../check/configuration/configuration';
import { ignoredFileTest } from '../../check/configuration/ignoredFiles';
import { suggestEntries } from '../../check/configuration/suggestedEntries';
import type { SuggestedEntry } from '../../check/configuration/suggestedEntries';
import { UserLibraries } from '../../check/configuration/userLibraries';
import { byPlace } from '../../project/places';
import type { CommandLine } from '../arguments';
import { CliError } from '../cliError';
import { displayPath } from '../paths';
import type { CoverageGap } from '../project/coverageGaps';
import { PathFilter } from '../project/pathFilter';
import { ProjectReader } from '../project/projectReader';
import type { ProgramToCheck, UnsavedChanges } from '../project/projectReader';
import { showProgress } from '../terminal';

export interface Examination {
  readonly streams: readonly CountedStream[];
  readonly findings: readonly Finding[];
  readonly gaps: readonly CoverageGap[];
  /** The entries of `libraries` that have had no effect, each as a sentence. */
  readonly libraryNotes: readonly string[];
  /** Only `--all` fills this. */
  readonly suggestedEntries: readonly SuggestedEntry[];
  /** Whether the run shows that a file has no other errors of a rule. That is also so if the file is gone or ignored. */
  isCovered(file: string, rule: string): boolean;
  /** The text that the places in a file refer to. */
  textOf(file: string): string;
}

/** What `--fix` passes to have its changes examined, and further fixes planned. */
interface Fixing extends UnsavedChanges {
  textOnDisk(file: string): string;
  onProgram?(program: ProgramToCheck): void;
}

type Request = Pick<CommandLine, 'projects' | 'paths' | 'pedantic'> &
  Partial<Pick<CommandLine, 'all' | 'configuration' | 'rules'>>;

export function examine(
  { projects, paths, pedantic, all, configuration, rules = [] }: Request,
  fixing?: Fixing,
): Examination {
  const textOf = (file: string): string =>
    fixing ? (fixing.texts.get(file) ?? fixing.textOnDisk(file)) : (ts.sys.readFile(file) ?? '');
  const isIgnored = ignoredFileTest(configuration);
  const libraries = new UserLibraries(configuration?.libraries);
  const suggestedEntries: SuggestedEntry[] = [];
  const pathFilter = new PathFilter(paths, isIgnored);
  const isReported = (file: string): boolean => pathFilter.includes(file);
  const isRun = (rule: string): boolean => rules.length === 0 || rules.includes(rule);
  const reportedStreams = (): CountedStream[] =>
    [...app.streams, ...tests.streams].filter(({ place }) => isReported(place.file));
  const reader = new ProjectReader(projects, pathFilter, fixing);
  // Tests are analysed separately, because a mock or a `take(1)` in a test says nothing about the app.
  const [app, tests] = [new FindingCollector(!!fixing), new FindingCollector(!!fixing)];
  const [read, namedTests] = [new Set<string>(), new Set<string>()];

  for (const next of reader.programs()) {
    const { config, program, appFiles, namedTests: named } = next;
    fixing?.onProgram?.(next);
    libraries.applyTo(program);
    const trace = (collector: FindingCollector, files: readonly ts.SourceFile[]): void => {
      if (files.length === 0) return;
      const name = displayPath(config.path);
      const onFile = (done: number): void =>
        showProgress(`Tracing ${name}: ${done} of ${files.length} files`);
      const interpreter = interpreterFor(program, files[0], pedantic);
      collector.add(interpreter, files, onFile).addFileFindings(interpreter, files);
      for (const { fileName } of files) read.add(fileName);
    };
    trace(app, appFiles);
    trace(tests, named);
    for (const { fileName } of named) namedTests.add(fileName);
    if (all)
      suggestedEntries.push(
        ...suggestEntries(
          program,
          reportedStreams().flatMap(({ unknown }) => unknown.map(({ place }) => place)),
        ),
      );
  }

  if (paths.length === 0 && read.size > 0 && [...read].every(isIgnored))
    throw new CliError(`"ignore" in ${CONFIGURATION_FILE} leaves no file to check. Narrow its patterns.`);
  const found = [...app.findings, ...tests.findings.filter(({ place }) => namedTests.has(place.file))];
  const reported = withoutDisabled(
    found.filter(({ place, rule }) => isReported(place.file) && isRun(rule)),
    textOf,
  ).sort(byPlace);
  const readFiles = new Set([...read].map((file) => file.normalize('NFC')));
  return {
    streams: reportedStreams(),
    findings: rateFindings(reported, configuration?.rules),
    gaps: reader.gaps,
    libraryNotes: libraries.notes,
    suggestedEntries,
    textOf,
    isCovered: (file, rule) =>
      isRun(rule) &&
      (isIgnored(file)
        ? paths.length === 0
        : pathFilter.includes(file) && (readFiles.has(file.normalize('NFC')) || !existsSync(file))),
  };
}
