import type ts from 'typescript';
import { Project } from '../../project/project';
import { isTestFile } from '../../project/testFiles';
import type { Interpreter } from '../engine/interpreter';
import { ProjectInterpreter } from '../interpreter';

/**
 * Only the interpreters of the latest program are kept, because an editor or `--fix` creates a new program for every
 * change.
 */
let latest: { readonly program: ts.Program; readonly interpreters: Map<string, Interpreter> } | undefined;

/**
 * The interpreter for the project that `source` is in. Test files are part of that project only if `source` is a
 * test.
 */
export function interpreterFor(program: ts.Program, source: ts.SourceFile, pedantic = false): Interpreter {
  if (latest?.program !== program) latest = { program, interpreters: new Map() };
  const withTests = isTestFile(program, source);
  const key = `${withTests} ${pedantic}`;
  let interpreter = latest.interpreters.get(key);
  if (!interpreter) {
    interpreter = new ProjectInterpreter(
      new Project(program, (file) => !withTests && isTestFile(program, file)),
      {
        pedantic,
      },
    );
    latest.interpreters.set(key, interpreter);
  }
  return interpreter;
}

/** Drops the cached interpreters, so that their program can be freed. */
export function clearInterpreterCache(): void {
  latest = undefined;
}
