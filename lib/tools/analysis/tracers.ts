import type ts from 'typescript';
import { Project } from './project';
import { isTestPath } from './testFiles';
import { Tracer } from './trace/tracer';

/** Only the latest program's are kept: an editor or `--fix` makes a new program for every change. */
let latest: { readonly program: ts.Program; readonly tracers: Map<string, Tracer> } | undefined;

/** Whether a file holds tests, going by its path from the folder of the program's tsconfig. */
export function isTestFile(program: ts.Program, { fileName }: ts.SourceFile): boolean {
  const config = program.getCompilerOptions().configFilePath as string | undefined;
  return isTestPath(config?.replace(/\/[^/]*$/, '') ?? program.getCurrentDirectory(), fileName);
}

/** The tracer for `source`. Tests are part of the project only for a test. */
export function tracerFor(program: ts.Program, source: ts.SourceFile, pedantic = false): Tracer {
  if (latest?.program !== program) latest = { program, tracers: new Map() };
  const withTests = isTestFile(program, source);
  const key = `${withTests} ${pedantic}`;
  let tracer = latest.tracers.get(key);
  if (!tracer) {
    tracer = new Tracer(new Project(program, (file) => !withTests && isTestFile(program, file)), {
      pedantic,
    });
    latest.tracers.set(key, tracer);
  }
  return tracer;
}

/** Lets go of the latest program. */
export function forgetTracers(): void {
  latest = undefined;
}
