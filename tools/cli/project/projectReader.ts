// Turns the project's tsconfig files into the programs that `check` analyses, and records what is left unread.
import { dirname } from 'node:path';
import type ts from 'typescript';
import { untriedVersionNotes } from '../../project/libraryVersions';
import { ProgramFactory } from '../../project/programFactory';
import { isProjectFile } from '../../project/projectFiles';
import { isTestFile, isTestTsconfig } from '../../project/testFiles';
import { CliError } from '../cliError';
import { displayPath } from '../paths';
import { showProgress } from '../terminal';
import { findFileGaps, missingFileGaps, UnresolvedImports } from './coverageGaps';
import type { CoverageGap } from './coverageGaps';
import { LibrarySources } from './librarySources';
import type { PathFilter } from './pathFilter';
import { findTemplateGaps } from './templateGaps';
import { isCodeFile, isTestOf, readTsconfigs } from './tsconfigs';
import type { Tsconfig } from './tsconfigs';
import { importsRxjs, UnreadFiles } from './unreadFiles';

export interface ProgramToCheck {
  readonly config: Tsconfig;
  readonly program: ts.Program;
  /** The project's own files in the program, apart from the tests. */
  readonly appFiles: readonly ts.SourceFile[];
  /** The tests that the command line names. */
  readonly namedTests: readonly ts.SourceFile[];
  /** Creates the same program with other texts for some of its files. */
  recreate(texts: ReadonlyMap<string, string>): ts.Program;
}

/** Changes to files that have not been written. The `factory` is kept from one change to the next, with what it has parsed. */
export interface UnsavedChanges {
  readonly texts: ReadonlyMap<string, string>;
  readonly factory: ProgramFactory;
}

/** A factory whose programs read a workspace's libraries from their sources. */
export function createProgramFactory(readProjectFile?: (file: string) => string): ProgramFactory {
  const libraries = new LibrarySources();
  return new ProgramFactory(readProjectFile, (request, resolved) => libraries.resolve(request, resolved));
}

/** The options that decide which file an import leads to. */
const RESOLUTION_OPTIONS = [
  ...['paths', 'pathsBasePath', 'baseUrl', 'rootDirs', 'module', 'moduleResolution', 'moduleSuffixes'],
  ...['customConditions', 'preserveSymlinks', 'allowJs'],
];

function resolutionKey({ options, projectReferences = [] }: Tsconfig): string {
  return JSON.stringify([RESOLUTION_OPTIONS.map((name) => options[name]), projectReferences]);
}

/**
 * Leaves out each config whose files another config lists as well and reads in the same way, as Angular's
 * `tsconfig.json` does for `tsconfig.app.json`. One program is quicker than two, and sees all of the code at once.
 */
function withoutRedundant(configs: readonly Tsconfig[]): Tsconfig[] {
  const kept = new Set(
    configs.map((config) => ({ config, key: resolutionKey(config), files: new Set(config.fileNames) })),
  );
  for (const entry of [...kept].reverse()) {
    const isRedundant = [...kept].some(
      (other) =>
        other !== entry &&
        other.key === entry.key &&
        entry.config.fileNames.every((file) => other.files.has(file)),
    );
    if (isRedundant) kept.delete(entry);
  }
  return [...kept].map(({ config }) => config);
}

export class ProjectReader {
  /** What was not read, or not read whole. The list is complete once `programs` has finished. */
  readonly gaps: CoverageGap[] = [];
  private readonly read = new Set<string>();

  constructor(
    private readonly projects: readonly string[],
    private readonly pathFilter: PathFilter,
    private readonly unsaved?: UnsavedChanges,
  ) {}

  /** Makes the programs one at a time, so that each can be freed before the next is made. */
  *programs(): Iterable<ProgramToCheck> {
    const { projects, pathFilter, read, gaps, unsaved } = this;
    const unread = new UnreadFiles(projects.map(dirname), pathFilter);
    const unresolved = new UnresolvedImports();
    const factory = unsaved?.factory ?? createProgramFactory();
    const configs = readTsconfigs(projects, (path, error) => unread.addUnreadableTsconfig(path, error));
    const ofTests = configs.filter(({ path }) => isTestTsconfig(path));

    for (const config of [...withoutRedundant(configs.filter((one) => !ofTests.includes(one))), ...ofTests]) {
      const roots = config.fileNames.filter(
        (file) => !read.has(file) && (!isTestOf(config, file) || pathFilter.namesTest(config, file)),
      );
      if (!this.isWorthReading(config, roots.filter(isCodeFile))) {
        gaps.push(...missingFileGaps(config.path, roots.filter(isCodeFile)));
        continue;
      }
      showProgress(`Reading ${displayPath(config.path)}`);
      const program = factory.create(config, roots, unsaved?.texts);
      const own = program.getSourceFiles().filter(isProjectFile);
      const appFiles = own.filter((file) => !isTestFile(program, file));
      const namedTests = own.filter(({ fileName }) => pathFilter.namesTest(config, fileName));
      const files = [...appFiles, ...namedTests];
      const notIgnored = files.filter(({ fileName }) => !pathFilter.isIgnored(fileName));
      unresolved.add(program, notIgnored);
      gaps.push(...findFileGaps(program, notIgnored));
      for (const text of untriedVersionNotes(program.getTypeChecker(), notIgnored))
        gaps.push({ isSerious: false, text });
      // Resolving every import takes time, and can find a test only if the program has one.
      const hasTests = appFiles.length < own.length;
      if (hasTests && !ofTests.includes(config)) unread.addImportedTests(program, appFiles);
      for (const { fileName } of files) {
        read.add(fileName);
        pathFilter.markRead(fileName);
      }
      yield {
        config,
        program,
        appFiles,
        namedTests,
        recreate: (texts) => factory.create(config, roots, texts),
      };
      gaps.push(...findTemplateGaps(notIgnored));
    }

    gaps.unshift(...unresolved.gaps);
    gaps.push(...unread.gaps(configs, read));
    if (gaps.some(({ isSerious }) => isSerious)) return;
    if (read.size === 0)
      throw new CliError(
        `${projects.map(displayPath).join(', ')} includes no source files but tests. Name the tests, or another tsconfig with --project.`,
      );
    pathFilter.assertAllRead();
  }

  /** Apart from the tests, a tsconfig for tests usually adds only the test runner's set-up, which has no streams. */
  private isWorthReading(config: Tsconfig, roots: readonly string[]): boolean {
    if (!isTestTsconfig(config.path) || this.read.size === 0) return roots.length > 0;
    return roots.some((file) => isTestOf(config, file) || this.pathFilter.awaits(file) || importsRxjs(file));
  }
}
