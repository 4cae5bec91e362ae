import { setFlagsFromString } from 'node:v8';
import ts from 'typescript';
import { UserLibraries } from '../../check/configuration/userLibraries';
import { formatWithPrettier } from '../../edits/prettier';
import { ModuleMocks } from '../../edits/typedImports/moduleMocks';
import { lineAfterChange } from '../../edits/unifiedDiff';
import { planMigration } from '../../migrate/planMigration';
import type { FileRole } from '../../migrate/survey';
import { MOCKING } from '../../models/libraries/testRunners';
import { isStrict } from '../../project/compilerOptions';
import { packageOf } from '../../project/packages';
import type { Package } from '../../project/packages';
import { isProjectFile } from '../../project/projectFiles';
import type { CommandLine } from '../arguments';
import { CliError } from '../cliError';
import { listenForInterrupts, reportProgress } from '../interrupts';
import { displayPath } from '../paths';
import { printable } from '../printable';
import { findFileGaps, UnresolvedImports } from '../project/coverageGaps';
import { DiskWorkspace } from '../project/diskWorkspace';
import { checkInstalled } from '../project/installation';
import { aliasedFrameworks, packagesToLeaveAlone } from '../project/monorepo';
import { PathFilter } from '../project/pathFilter';
import { readTsconfigs } from '../project/tsconfigs';
import type { Tsconfig } from '../project/tsconfigs';
import { hasUncommittedChanges } from '../project/uncommittedChanges';
import { migrationSummary } from '../reporters/migrationSummary';
import { showProgress } from '../terminal';
import { printChanges, writeChanges } from './writeChanges';

const NOT_STRICT_NOTE =
  'strict is off. The types still say what each stream fails with, but the compiler accepts a handler that takes only some of that, and null for any of it. Turn on strictNullChecks and strictFunctionTypes to have them checked.';

const UNCOMMITTED_NOTE = {
  before:
    'The repository has uncommitted changes. Commit them first, so that you can review the migration by itself.',
  after: 'The repository had uncommitted changes, so git diff shows those together with the migration.',
};

/** Reads the project, and throws in the same cases as `check`. Returns the notes to show to the user. */
async function loadWorkspace(
  workspace: DiskWorkspace,
  configs: readonly Tsconfig[],
  pathFilter: PathFilter,
  libraries: UserLibraries,
): Promise<{ notes: Set<string>; namedTests: Set<string> }> {
  const [notes, namedTests] = [new Set<string>(), new Set<string>()];
  let hasCode = false;
  await workspace.load(configs, (config, program) => {
    libraries.applyTo(program);
    const own = program.getSourceFiles().filter(isProjectFile);
    for (const { fileName } of own) if (pathFilter.namesTest(config, fileName)) namedTests.add(fileName);
    const files = own.filter(({ fileName }) => !workspace.isTest(fileName) || namedTests.has(fileName));
    const gaps = [...new UnresolvedImports().add(program, files).gaps, ...findFileGaps(program, files)];
    for (const { isSerious, text } of gaps) {
      if (isSerious) throw new CliError(text);
      notes.add(text);
    }
    if (files.length === 0) return;
    hasCode = true;
    checkInstalled(config);
    if (!isStrict(config.options)) notes.add(NOT_STRICT_NOTE);
    for (const { fileName } of files) pathFilter.markRead(fileName);
  });
  if (!hasCode)
    throw new CliError(
      `${configs.map(({ path }) => displayPath(path)).join(', ')} includes no source files but tests. Name the tests, or another tsconfig with --project.`,
    );
  pathFilter.assertAllRead();
  for (const note of libraries.notes) notes.add(note);
  return { notes, namedTests };
}

function findModuleMocks(workspace: DiskWorkspace): ModuleMocks {
  const mocks = new ModuleMocks();
  for (const file of new Set([...workspace.tests, ...workspace.units.flat()])) {
    const { text } = workspace.read(file);
    if (file.includes('/__mocks__/') || MOCKING.hint.test(text))
      mocks.add(ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true));
  }
  return mocks;
}

async function runMigration(commandLine: CommandLine): Promise<void> {
  const pathFilter = new PathFilter(commandLine.paths);
  const workspace = new DiskWorkspace();
  const configs = readTsconfigs(commandLine.projects);
  const libraries = new UserLibraries(commandLine.configuration?.libraries);
  const { notes, namedTests } = await loadWorkspace(workspace, configs, pathFilter, libraries);
  const leftAlone =
    commandLine.paths.length > 0
      ? new Set<Package>()
      : packagesToLeaveAlone(workspace.requestedFiles, commandLine.projects);
  const roleOf = (file: string): FileRole => {
    if (workspace.foreignFiles.has(file)) return 'checked';
    if (!pathFilter.includes(file) || leftAlone.has(packageOf(file) as Package)) return 'checked';
    if (workspace.isTest(file) && !namedTests.has(file)) return 'optional';
    return workspace.requestedFiles.has(file) ? 'migrated' : 'checked';
  };
  const changeable = [...workspace.requestedFiles].filter((file) => roleOf(file) !== 'checked');
  await workspace.loadRelated(configs, changeable);
  await workspace.loadDependents(configs, changeable);
  const { assertSources, dryRun, all } = commandLine;
  const plan = await planMigration(workspace, { roleOf, mocks: findModuleMocks(workspace), assertSources });
  const { problem } = workspace.templateCompiler;
  if (problem) notes.add(`The templates were not compiled, because ${problem}. Build the app to check them.`);
  if (hasUncommittedChanges([...plan.texts.keys()]))
    notes.add(dryRun ? UNCOMMITTED_NOTE.before : UNCOMMITTED_NOTE.after);
  const left = [...leftAlone].map(({ name }) => name).join(', ');
  if (left)
    notes.add(
      `These packages are left as they are, since rxjs-combine is not among their dependencies: ${left}. Add it there, or name their folders, and run this again.`,
    );
  const aliased = aliasedFrameworks(plan.proposals, configs).join(', ');
  if (aliased)
    notes.add(
      `The typed edges import ${aliased}, which this project finds through paths. A bundler may not apply those inside node_modules: give it the same aliases.`,
    );

  const texts = new Map<string, string>();
  for (const [file, text] of plan.texts) {
    await reportProgress(`Formatting: ${texts.size + 1} of ${plan.texts.size} files`);
    texts.set(
      file,
      await formatWithPrettier(file, workspace.read(file).text, text, (diagnostic) => notes.add(diagnostic)),
    );
  }
  if (!dryRun) await writeChanges(texts, workspace.read);
  showProgress();
  if (dryRun) printChanges(texts, workspace.read);

  const placeOf = (file: string, line: number): string => {
    const text = dryRun ? undefined : texts.get(file);
    return `${displayPath(file)}:${text === undefined ? line : lineAfterChange(workspace.read(file).text, text, line)}`;
  };
  process.stdout.write(migrationSummary(plan, { dryRun, all, assertSources, placeOf }));
  for (const note of notes) process.stdout.write(`\nNote: ${printable(note)}\n`);
}

export async function migrate(commandLine: CommandLine): Promise<number> {
  listenForInterrupts();
  // Each trial leaves a whole type checker behind. By default, V8 lets the heap grow fourfold before it collects them.
  setFlagsFromString('--heap-growing-percent=75');
  try {
    await runMigration(commandLine);
    return 0;
  } finally {
    showProgress();
  }
}
