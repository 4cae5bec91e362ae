// Asks the compiler which errors the draft has that the project did not.
import ts from 'typescript';
import { outlineOf } from '../analysis/outline';
import type { Draft } from './draft';
import { isSetByTemplate } from './templates';
import type { Versions } from './versions';
import type { Workspace } from './workspace';

export interface Fault {
  readonly unit: number;
  readonly file: string;
  /** Where it is in the draft, and where that was before. */
  readonly position: number;
  readonly originalPosition: number;
  readonly code: number;
  readonly message: string;
}

type Said = Pick<Fault, 'position' | 'code' | 'message'>;

/** A template may give a plain Observable to an input, and so its inferred type must not narrow. */
function narrowedInputs(program: ts.Program, source: ts.SourceFile): Said[] {
  const checker = program.getTypeChecker();
  const isNarrow = (member: ts.PropertyDeclaration): boolean =>
    !member.type &&
    /\b(Publisher|Typed)</.test(
      checker.typeToString(checker.getTypeAtLocation(member), undefined, ts.TypeFormatFlags.NoTruncation),
    );
  return outlineOf(source)
    .classes.flatMap(({ members }) => members.filter(isSetByTemplate).filter(isNarrow))
    .map(({ name }) => ({
      position: name.getStart(),
      code: 0,
      message: 'A template could no longer give it a plain Observable',
    }));
}

function saidOf(program: ts.Program, file: string): Said[] {
  const source = program.getSourceFile(file);
  if (!source) return [];
  const { declaration, composite } = program.getCompilerOptions();
  const diagnostics = [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...((declaration || composite) && !source.isDeclarationFile
      ? program.getDeclarationDiagnostics(source)
      : []),
  ];
  const firstLineOf = (text: ts.Diagnostic['messageText']): string =>
    typeof text === 'string' ? text : text.messageText;
  return [
    ...diagnostics.map(({ start = 0, code, messageText }) => ({
      position: start,
      code,
      message: firstLineOf(messageText),
    })),
    ...narrowedInputs(program, source),
  ];
}

export class Judge {
  /** By unit and file. */
  private readonly before = new Map<string, ReadonlySet<number>>();
  /** By unit, file and version. */
  private readonly verdicts = new Map<string, readonly Said[]>();

  constructor(
    private readonly draft: Draft,
    private readonly workspace: Workspace,
    private readonly versions: Versions,
  ) {}

  /** The new errors, in all files or in `only` those. An error where there was one before is not new. */
  async faults(only?: ReadonlySet<string>): Promise<Fault[]> {
    const texts = this.draft.texts();
    if (texts.size === 0) return [];
    const versions = this.versions.of(texts);
    const faults: Fault[] = [];
    for (const [unit, all] of this.workspace.units.entries()) {
      if (!all.some((file) => versions.has(file))) continue;
      // Even a file that imports nothing changed is checked, once: the package adds to the type of every Observable.
      const files = all.filter((file) => !only || only.has(file));
      const said = new Map<string, readonly Said[]>();
      for (const [index, file] of files.entries()) {
        const key = `${unit} ${file} ${versions.get(file)}`;
        if (!this.verdicts.has(key)) {
          await this.workspace.pause(`Compiling the changes: ${index + 1} of ${files.length} files`);
          this.verdicts.set(key, saidOf(this.workspace.program(unit, texts), file));
        }
        said.set(file, this.verdicts.get(key) ?? []);
      }
      for (const [file, errors] of said) {
        if (errors.length === 0) continue;
        const before = await this.errorsBefore(unit, file);
        const located = errors.map((error) => ({
          ...error,
          unit,
          file,
          originalPosition: this.draft.originalPosition(file, error.position),
        }));
        faults.push(...located.filter(({ originalPosition }) => !before.has(originalPosition)));
      }
    }
    return faults;
  }

  private async errorsBefore(unit: number, file: string): Promise<ReadonlySet<number>> {
    const key = `${unit} ${file}`;
    if (!this.before.has(key)) {
      await this.workspace.pause('Compiling the project as it is');
      this.before.set(
        key,
        new Set(saidOf(this.workspace.program(unit, new Map()), file).map(({ position }) => position)),
      );
    }
    return this.before.get(key) as ReadonlySet<number>;
  }
}
