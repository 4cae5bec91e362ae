import { dirname } from 'node:path';
import ts from 'typescript';
import { readDecoded } from '../../edits/encoding';
import type { TemplateError, Workspace } from '../../migrate/workspace';
import { ANGULAR_COMPONENT } from '../../models/libraries/angular';
import { hasFrameworkEntry } from '../../models/typedEntries';
import { memoize } from '../../project/collections';
import { packageName } from '../../project/packages';
import { ProgramFactory } from '../../project/programFactory';
import { isProjectFile } from '../../project/projectFiles';
import { isTestPath } from '../../project/testFiles';
import { reportProgress } from '../interrupts';
import { displayPath } from '../paths';
import { TemplateCompiler } from './templateCompiler';
import { dependentProjects } from './dependentProjects';
import { LibrarySources } from './librarySources';
import { checkingKey, testsUnder, tsconfigFolderOf, tsconfigsIn } from './relatedTsconfigs';
import type { Tsconfig } from './tsconfigs';

/** Few programs are cached, because each holds its type checker, which takes most of the memory. */
const MAX_CACHED_PROGRAMS = 2;

const isTypeChecked = ({ fileName }: ts.SourceFile): boolean =>
  !/\/node_modules\/|\.json$|\.d\.[cm]?ts$/.test(fileName);

/** Only such a file can be changed. RxJS is among the packages that have a framework entry, through `rxjs/ajax`. */
const importsTypedNames = (text: string): boolean =>
  ts.preProcessFile(text).importedFiles.some(({ fileName }) => hasFrameworkEntry(packageName(fileName)));

export class DiskWorkspace implements Workspace {
  readonly units: string[][] = [];
  readonly reportProgress = reportProgress;
  /** Each file is read once, so that every step sees the same text. */
  readonly read = memoize(readDecoded);
  /** The source files of the tsconfigs that the user named. */
  readonly requestedFiles = new Set<string>();
  /** All the tests that were found, in any language. */
  readonly tests = new Set<string>();
  /** The files that only other projects have. They are compiled, and never changed. */
  readonly foreignFiles = new Set<string>();
  private readonly configs: Tsconfig[] = [];
  private readonly covered = new Set<string>();
  private readonly libraries = new LibrarySources();
  /** Another project may import a library through its build, which does not have the changes yet. */
  private readonly readsLibrarySources = new WeakSet<ts.CompilerOptions>();
  private readonly programs = new ProgramFactory(
    (file) => this.read(file).text,
    (request, resolved) =>
      this.readsLibrarySources.has(request.options) ? this.libraries.resolve(request, resolved) : resolved,
  );
  readonly templateCompiler = new TemplateCompiler(this.programs);
  private recent: { unit: number; texts: ReadonlyMap<string, string>; program: ts.Program }[] = [];

  /** Loads the tsconfigs that the user named, and calls `onNamed` with the program of each. */
  async load(
    named: readonly Tsconfig[],
    onNamed: (config: Tsconfig, program: ts.Program) => void,
  ): Promise<void> {
    for (const config of named) {
      const program = await this.add(config);
      if (!program) continue;
      onNamed(config, program);
      for (const { fileName } of program.getSourceFiles().filter(isProjectFile))
        this.requestedFiles.add(fileName);
    }
  }

  /** Adds the other programs that include a file which may change. Most of them are the programs of the tests. */
  async loadRelated(named: readonly Tsconfig[], changeable: readonly string[]): Promise<void> {
    const folders = new Set([
      ...named.map(({ path }) => dirname(path)),
      ...changeable.flatMap((file) => tsconfigFolderOf(file) ?? []),
    ]);
    for (const folder of folders) {
      const beside = tsconfigsIn(folder).filter(({ path }) => !named.some((config) => config.path === path));
      const isShared = (config: Tsconfig): boolean =>
        config.fileNames.every(
          (file) =>
            tsconfigFolderOf(file) === folder || this.requestedFiles.has(file) || /\.d\.ts$/.test(file),
        );
      for (const config of beside.filter(isShared)) await this.add(config);
      const tests = testsUnder(folder).filter(
        (file) => tsconfigFolderOf(file) === folder || /\/__mocks__\//.test(file),
      );
      tests.forEach((file) => this.tests.add(file));
      const listed = new Set(this.units.flat());
      const fileNames = tests.filter((file) => !listed.has(file) && /\.[cm]?tsx?$/.test(file));
      const model = named.find(({ path }) => dirname(path) === folder) ?? beside[0];
      if (model && fileNames.length > 0)
        await this.add({
          ...model,
          fileNames: [...fileNames, ...model.fileNames.filter((file) => /\.d\.ts$/.test(file))],
        });
    }
  }

  /** Adds the projects elsewhere in the repository that import a file which may change. */
  async loadDependents(named: readonly Tsconfig[], changeable: readonly string[]): Promise<void> {
    const own = new Set([...this.units.flat(), ...this.tests]);
    const known = new Set([...named, ...this.configs].map(({ path }) => path));
    const affected = changeable.filter((file) => importsTypedNames(this.read(file).text));
    for (const config of dependentProjects(named, known, affected, this.libraries)) {
      this.readsLibrarySources.add(config.options);
      await this.add(config);
    }
    for (const file of this.units.flat()) if (!own.has(file)) this.foreignFiles.add(file);
  }

  templateErrors(
    unit: number,
    texts: ReadonlyMap<string, string>,
    files: readonly string[],
  ): TemplateError[] {
    const components = files.filter(
      (file) => !this.isTest(file) && ANGULAR_COMPONENT.hint.test(this.read(file).text),
    );
    if (components.length === 0) return [];
    // Angular's compiler creates two programs of its own, so the memory of the cached ones is given up first.
    this.recent = [];
    return this.templateCompiler.errorsIn(this.configs[unit], texts, components);
  }

  checksInputTypes(unit: number): boolean {
    return this.templateCompiler.checksInputTypes(this.configs[unit]);
  }

  isTest(file: string): boolean {
    return this.tests.has(file) || isTestPath(tsconfigFolderOf(file) ?? process.cwd(), file);
  }

  lineOf(file: string, position: number): number {
    return this.read(file).text.slice(0, position).split('\n').length;
  }

  program(unit: number, texts: ReadonlyMap<string, string>): ts.Program {
    const isSame = (other: ReadonlyMap<string, string>): boolean =>
      other === texts ||
      (other.size === texts.size && [...texts].every(([file, text]) => other.get(file) === text));
    const found = this.recent.find((item) => item.unit === unit && isSame(item.texts));
    const before = this.recent.find((item) => item.unit === unit)?.program;
    const config = this.configs[unit];
    // A program with older edits is never needed again, so it is dropped. The unedited program is kept.
    if (!found && texts.size > 0)
      this.recent = this.recent.filter((item) => item.unit !== unit || item.texts.size === 0);
    const program = found?.program ?? this.programs.create(config, config.fileNames, texts, before);
    this.recent = [{ unit, texts, program }, ...this.recent.filter((item) => item !== found)].slice(
      0,
      MAX_CACHED_PROGRAMS,
    );
    return program;
  }

  /** Adds a tsconfig as a compilation unit. The unit leaves out the files that another checks with the same options. */
  private async add(config: Tsconfig): Promise<ts.Program | undefined> {
    const keyOf = (file: string): string => checkingKey(config, file, this.isTest(file));
    if (config.fileNames.every((file) => /\.d\.[cm]?ts$/.test(file) || this.covered.has(keyOf(file))))
      return undefined;
    await reportProgress(`Reading ${displayPath(config.path)}`);
    const program = this.program(this.configs.push(config) - 1, new Map());
    const files = program
      .getSourceFiles()
      .filter(isTypeChecked)
      .map(({ fileName }) => fileName)
      .filter((file) => !this.covered.has(keyOf(file)));
    for (const file of files) this.covered.add(keyOf(file));
    this.units.push(files);
    return program;
  }
}
