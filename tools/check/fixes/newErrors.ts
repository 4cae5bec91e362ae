// Finds the compile errors that a round of fixes has caused.
import type ts from 'typescript';
import { compilerErrorsIn } from '../../edits/compilerErrors';
import { appendTo, groupBy } from '../../project/collections';
import { ImportGraph } from '../../project/importGraph';
import { isProjectFile } from '../../project/projectFiles';

export interface NewError {
  readonly file: string;
  /** The line in the changed text, counted from 1. */
  readonly line: number;
  readonly message: string;
  /** The changed files that the file can see. */
  readonly causes: readonly string[];
}

/**
 * The result is that of compiling the whole program, but the files that cannot see a change are skipped. `widening` are
 * the changed files that have brought new files into the program. Those can declare something global, or add to a type
 * of another package, and so every file can see them.
 *
 * `before` creates the program as it was. It is needed only if there are errors, to tell the new ones from the old.
 */
export function findNewErrors(
  program: ts.Program,
  changed: Iterable<string>,
  widening: readonly string[],
  before: () => ts.Program,
): NewError[] {
  const graph = new ImportGraph(program);
  const causesByFile = new Map<ts.SourceFile, string[]>();
  for (const name of changed) {
    const source = program.getSourceFile(name);
    if (!source) continue;
    const seeing = widening.includes(name) ? undefined : graph.filesThatSee(source);
    for (const file of seeing ?? program.getSourceFiles().filter(isProjectFile))
      appendTo(causesByFile, file, name);
  }
  let original: ts.Program | undefined;
  return [...causesByFile].flatMap(([source, causes]) => {
    const errors = compilerErrorsIn(program, source);
    if (errors.length === 0) return [];
    original ??= before();
    const oldSource = original.getSourceFile(source.fileName);
    // Fixes move code, so an old error is recognised by its message and not by its place.
    const old = oldSource ? compilerErrorsIn(original, oldSource).map(({ message }) => message) : [];
    const now = groupBy(errors, ({ message }) => message);
    return errors
      .filter(({ message }) => (now.get(message) ?? []).length > old.filter((one) => one === message).length)
      .map(({ position, message }) => ({
        file: source.fileName,
        line: source.getLineAndCharacterOfPosition(position).line + 1,
        message,
        causes,
      }));
  });
}
