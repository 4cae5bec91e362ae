import type ts from 'typescript';
import { cached } from '../../project/collections';
import { isMadeByCommand } from '../../project/programFactory';
import { Project } from '../../project/project';
import { isTestFile } from '../../project/testFiles';
import type { SubjectInputs } from '../domain/streams';
import type { Interpreter, InterpreterOptions } from '../engine/interpreter';
import { ProjectInterpreter } from '../interpreter';
import { findSubjectInputs } from '../streams/subjects';
import { filesHoldingSubject, filesUsingStreams } from './reachedFiles';

/**
 * An editor asks one program about the few files that are open, and `eslint .` asks it about all of them. After this
 * many questions, it is quicker to analyse the whole project once than to go on picking files.
 */
const MAX_PICKED_FILES = 16;
const MAX_PICKED_SUBJECTS = 200;

/**
 * Only the interpreters of the latest program are kept, because an editor or `--fix` creates a new program for every
 * change.
 */
let latest: { readonly program: ts.Program; readonly interpreters: Map<string, Interpreter> } | undefined;

/** Searches for the inputs of a subject when they are asked for, and only in the files that may hold the subject. */
function subjectInputsOnDemand(project: Project, options: InterpreterOptions): SubjectInputs {
  const searcher = new ProjectInterpreter(project, options, new Map());
  const bySubject = new Map<ts.Node, SubjectInputs>();
  let ofProject: SubjectInputs | undefined;
  const search = (subject: ts.Node): SubjectInputs => {
    const isPicking = !ofProject && bySubject.size < MAX_PICKED_SUBJECTS;
    const files = isPicking ? filesHoldingSubject(project, subject) : project.files;
    return files === project.files
      ? (ofProject ??= findSubjectInputs(searcher))
      : findSubjectInputs(searcher, files);
  };
  return { get: (subject) => cached(bySubject, subject, search).get(subject) };
}

/**
 * The interpreter for the project that `source` is in. Test files are part of that project only if `source` is a
 * test.
 */
export function interpreterFor(program: ts.Program, source: ts.SourceFile, pedantic = false): Interpreter {
  if (latest?.program !== program) latest = { program, interpreters: new Map() };
  const withTests = isTestFile(program, source);
  return cached(latest.interpreters, `${withTests} ${pedantic}`, () => {
    const project = new Project(program, (file) => !withTests && isTestFile(program, file));
    const options = { pedantic };
    // A command goes on to analyse every file, so it has nothing to gain from picking some.
    const subjectInputs = isMadeByCommand(program) ? undefined : subjectInputsOnDemand(project, options);
    return new ProjectInterpreter(project, options, subjectInputs);
  });
}

const pickedFiles = new WeakMap<Interpreter, Map<ts.SourceFile | 'all', readonly ts.SourceFile[]>>();

/**
 * The files that have to be analysed to judge `calls`, which are in `source`: any file that uses their streams may
 * limit them with `take(1)`, or repeat them. The same question gets the same array, so results can be cached by it.
 */
export function filesToTraceFor(
  interpreter: Interpreter,
  source: ts.SourceFile,
  calls: readonly ts.Node[],
): readonly ts.SourceFile[] {
  const { project } = interpreter;
  const answers = cached(pickedFiles, interpreter, () => new Map());
  const key = answers.has(source) || answers.size < MAX_PICKED_FILES ? source : 'all';
  const isTest = isTestFile(project.program, source);
  return cached(answers, key, () =>
    (key === 'all' ? project.files : filesUsingStreams(project, calls)).filter(
      (file) => isTestFile(project.program, file) === isTest,
    ),
  );
}

/** Drops the cached interpreters, so that their program can be freed. */
export function clearInterpreterCache(): void {
  latest = undefined;
}
