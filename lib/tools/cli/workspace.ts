import { dirname } from 'node:path';
import ts from 'typescript';
import { isOwnFile } from '../analysis/project';
import { isTestPath } from '../analysis/testFiles';
import type { Workspace } from '../migrate/workspace';
import type { Config } from './configs';
import { readDecoded } from './encoding';
import type { Decoded } from './encoding';
import { pause } from './interrupts';
import { shown } from './locating';
import { Programs } from './programs';
import { checkingKey, configsIn, homeOf, testsUnder } from './units';

/** A program holds its checker, which is most of the memory. */
const KEPT_PROGRAMS = 2;

const isChecked = ({ fileName }: ts.SourceFile): boolean =>
  !/\/node_modules\/|\.json$|\.d\.[cm]?ts$/.test(fileName);

export class ProjectOnDisk implements Workspace {
  readonly units: string[][] = [];
  readonly pause = pause;
  /** The files of the configs that were named. */
  readonly named = new Set<string>();
  /** All the tests that were found, in any language. */
  readonly tests = new Set<string>();
  private readonly configs: Config[] = [];
  private readonly covered = new Set<string>();
  private readonly decoded = new Map<string, Decoded>();
  private readonly programs = new Programs((file) => this.read(file).text);
  private recent: { unit: number; texts: ReadonlyMap<string, string>; program: ts.Program }[] = [];

  /** `onNamed` hears of each program of a config that was named. */
  async load(
    named: readonly Config[],
    onNamed: (config: Config, program: ts.Program) => void,
  ): Promise<void> {
    for (const config of named) {
      const program = await this.add(config);
      if (!program) continue;
      onNamed(config, program);
      for (const { fileName } of program.getSourceFiles().filter(isOwnFile)) this.named.add(fileName);
    }
  }

  /** Adds the programs that share the files which may change, their tests above all. */
  async loadJudges(named: readonly Config[], changeable: readonly string[]): Promise<void> {
    const folders = new Set([
      ...named.map(({ path }) => dirname(path)),
      ...changeable.flatMap((file) => homeOf(file) ?? []),
    ]);
    for (const folder of folders) {
      const beside = configsIn(folder).filter(({ path }) => !named.some((one) => one.path === path));
      const isShared = (config: Config): boolean =>
        config.fileNames.every(
          (file) => homeOf(file) === folder || this.named.has(file) || /\.d\.ts$/.test(file),
        );
      for (const config of beside.filter(isShared)) await this.add(config);
      const tests = testsUnder(folder).filter(
        (file) => homeOf(file) === folder || /\/__mocks__\//.test(file),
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

  isTest(file: string): boolean {
    return this.tests.has(file) || isTestPath(homeOf(file) ?? process.cwd(), file);
  }

  read(file: string): Decoded {
    const decoded = this.decoded.get(file) ?? readDecoded(file);
    this.decoded.set(file, decoded);
    return decoded;
  }

  lineOf(file: string, position: number): number {
    return this.read(file).text.slice(0, position).split('\n').length;
  }

  program(unit: number, texts: ReadonlyMap<string, string>): ts.Program {
    const isSame = (other: ReadonlyMap<string, string>): boolean =>
      other === texts ||
      (other.size === texts.size && [...texts].every(([file, text]) => other.get(file) === text));
    const found = this.recent.find((one) => one.unit === unit && isSame(one.texts));
    const before = this.recent.find((one) => one.unit === unit)?.program;
    const config = this.configs[unit];
    // An older draft is of no more use. The project as it is may be.
    if (!found && texts.size > 0)
      this.recent = this.recent.filter((one) => one.unit !== unit || one.texts.size === 0);
    const program = found?.program ?? this.programs.create(config, config.fileNames, texts, before);
    this.recent = [{ unit, texts, program }, ...this.recent.filter((one) => one !== found)].slice(
      0,
      KEPT_PROGRAMS,
    );
    return program;
  }

  /** Makes a unit of a config, for those of its files that no other checks in the same way. */
  private async add(config: Config): Promise<ts.Program | undefined> {
    const keyOf = (file: string): string => checkingKey(config, file, this.isTest(file));
    if (config.fileNames.every((file) => /\.d\.[cm]?ts$/.test(file) || this.covered.has(keyOf(file))))
      return undefined;
    await pause(`Reading ${shown(config.path)}`);
    const program = this.program(this.configs.push(config) - 1, new Map());
    const files = program
      .getSourceFiles()
      .filter(isChecked)
      .map(({ fileName }) => fileName)
      .filter((file) => !this.covered.has(keyOf(file)));
    for (const file of files) this.covered.add(keyOf(file));
    this.units.push(files);
    return program;
  }
}
