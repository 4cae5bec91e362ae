// Finds the files that import RxJS and were not analysed, so that "0 errors" never hides code that nobody looked at.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import ts from 'typescript';
import { appendTo } from '../../project/collections';
import { importedFiles } from '../../project/importGraph';
import { isProjectFile } from '../../project/projectFiles';
import { isTestFile, isTestPath, isTestTsconfig } from '../../project/testFiles';
import type { CliError } from '../cliError';
import { displayPath, isInside } from '../paths';
import { plural } from '../terminal';
import type { CoverageGap } from './coverageGaps';
import { entriesOf } from './folderWalk';
import type { PathFilter } from './pathFilter';
import { isCodeFile } from './tsconfigs';
import type { Tsconfig } from './tsconfigs';

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;
const JAVASCRIPT_FILE = /\.[cm]?jsx?$/;
const COMPONENT_FILE = /\.(vue|svelte|astro|marko|riot|gjs|gts)$/;
const IMPORTED_MODULE = /\b(?:from|import|require)[\s(]*['"]([^'"\n]*)/g;

/** The ESLint plugin and the packages' JSON files are imported by settings, which have no streams. */
const STREAM_MODULE = /^rxjs(-combine)?($|\/(?!eslint$|.*\.json$))/;

/** These hold build output or other people's code, unless they are below `src`. */
const GENERATED_FOLDER = /^(dist|build|out|out-tsc|target|tmp|coverage|www|vendor|bower_components)$/;

const MAX_LISTED_FILES = 3;

const REASONS = {
  component: 'TypeScript does not read files of this kind. Move their streams into .ts files',
  javascript: 'JavaScript is read only with "allowJs". Turn that on in the tsconfig',
  notIncluded: 'no tsconfig that was read includes or imports such a file. Name its tsconfig with --project',
  likeTest:
    'a file with such a name or folder counts as a test, although the app imports it. Name it as a path',
};

export function importsRxjs(file: string): boolean {
  const text = ts.sys.readFile(file) ?? '';
  if (![...text.matchAll(IMPORTED_MODULE)].some(([, module]) => STREAM_MODULE.test(module))) return false;
  // The scanner knows an import from a comment or a string that looks like one, but it cannot read markup.
  return (
    COMPONENT_FILE.test(file) ||
    ts.preProcessFile(text, true, true).importedFiles.some(({ fileName }) => STREAM_MODULE.test(fileName))
  );
}

function isHandWrittenSource(file: string): boolean {
  // Without an `outDir`, the compiler writes the JavaScript beside its source.
  if (JAVASCRIPT_FILE.test(file))
    return !['ts', 'tsx'].some((ending) => existsSync(file.replace(/jsx?$/, ending)));
  return COMPONENT_FILE.test(file) || (TYPESCRIPT_FILE.test(file) && isCodeFile(file));
}

function filesUnder(folder: string, outDirs: ReadonlySet<string | undefined>, isInSrc = false): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const { name } = entry;
    const path = `${folder}/${name}`;
    if (name.startsWith('.') || name === 'node_modules') return [];
    if (!entry.isDirectory()) return entry.isFile() ? [path] : [];
    const isGenerated = outDirs.has(path) || (!isInSrc && GENERATED_FOLDER.test(name));
    return isGenerated ? [] : filesUnder(path, outDirs, isInSrc || name === 'src');
  });
}

function describe(files: readonly string[], reason: string): string {
  const listed = files.slice(0, MAX_LISTED_FILES).map(displayPath).join(', ');
  const more = files.length > MAX_LISTED_FILES ? ` and ${files.length - MAX_LISTED_FILES} more` : '';
  const verbs = files.length === 1 ? 'imports RxJS was' : 'import RxJS were';
  return `${plural(files.length, 'file')} that ${verbs} not read (${listed}${more}), because ${reason}`;
}

export class UnreadFiles {
  private readonly unreadableTsconfigs: { readonly folder: string; readonly message: string }[] = [];
  private readonly importedTests = new Set<string>();

  /** `folders` are those to search. */
  constructor(
    private readonly folders: readonly string[],
    private readonly pathFilter: PathFilter,
  ) {}

  addUnreadableTsconfig(path: string, { message }: CliError): void {
    if (!isTestTsconfig(path)) this.unreadableTsconfigs.push({ folder: dirname(path), message });
  }

  /** Records the files that look like tests and that the app imports, which makes it likely that they are none. */
  addImportedTests(program: ts.Program, appFiles: readonly ts.SourceFile[]): void {
    for (const file of new Set(appFiles.flatMap((source) => importedFiles(program, source))))
      if (isProjectFile(file) && isTestFile(program, file)) this.importedTests.add(file.fileName);
  }

  /** Returns one gap for each reason. Only a tsconfig that cannot be read is serious. */
  gaps(configs: readonly Tsconfig[], read: ReadonlySet<string>): CoverageGap[] {
    const outDirs = new Set(configs.map(({ options }) => options.outDir?.replace(/\/$/, '')));
    const onDisk = [...new Set(this.folders)].flatMap((folder) =>
      filesUnder(folder, outDirs).filter(
        (file) => !read.has(file) && isHandWrittenSource(file) && !isTestPath(folder, file),
      ),
    );
    const byReason = new Map<string, string[]>();
    for (const file of [...new Set([...onDisk, ...this.importedTests])].sort())
      if (!read.has(file) && this.pathFilter.includes(file) && importsRxjs(file))
        appendTo(byReason, this.reasonFor(file, configs), file);
    return [...byReason].map(([reason, files]) => {
      const isSerious = this.unreadableTsconfigs.some(({ message }) => message === reason);
      return { isSerious, text: describe(files, isSerious ? reason : `${reason}.`) };
    });
  }

  private reasonFor(file: string, configs: readonly Tsconfig[]): string {
    if (this.importedTests.has(file)) return REASONS.likeTest;
    if (COMPONENT_FILE.test(file)) return REASONS.component;
    const unreadable = this.unreadableTsconfigs.find(({ folder }) => isInside(folder, file));
    if (unreadable) return unreadable.message;
    const allowsJs = configs.some(
      ({ path, options }) =>
        (options.allowJs ?? options.checkJs) && !isTestTsconfig(path) && isInside(dirname(path), file),
    );
    return JAVASCRIPT_FILE.test(file) && !allowsJs ? REASONS.javascript : REASONS.notIncluded;
  }
}
