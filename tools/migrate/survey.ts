// Reads the project as it is: it runs the passes that propose changes, and notes what the summary has to say about it.
import ts from 'typescript';
import {
  AnalyzedFile,
  clearInterpreterCache,
  discerningGlobalHandlers,
  interpreterFor,
  unregisteredFailures,
} from '../analysis';
import type { ModuleMocks } from '../edits/typedImports/moduleMocks';
import { skipReasonAt } from '../edits/typedImports/skipReason';
import type { SkipReason } from '../edits/typedImports/skipReason';
import { ANGULAR_HTTP } from '../models/libraries/angular';
import { placeOf } from '../project/places';
import { isProjectFile } from '../project/projectFiles';
import { isAnyOrUnknown } from '../project/types';
import { countedStreamsIn } from './countedStreams';
import type { CountedStream } from './countedStreams';
import { httpFailuresDeclaration } from './httpFailuresDeclaration';
import type { HttpFailuresDeclaration } from './httpFailuresDeclaration';
import { proposeAnnotations } from './passes/annotations';
import { acceptsAny, proposeAnyParameters } from './passes/anyParameters';
import { proposeFailureArguments } from './passes/failureParameters';
import { proposeImportMoves } from './passes/importMoves';
import { proposeMockCasts } from './passes/mockCasts';
import { proposeOperatorTypes } from './passes/operatorTypes';
import type { PassOptions } from './passes/passOptions';
import { proposeSubjectTypes } from './passes/subjectTypes';
import type { Proposal } from './proposals';
import { importersIn } from './verify/fileVersions';
import type { Importers } from './verify/fileVersions';
import type { Workspace } from './workspace';

/** What `migrate` may change in a file: anything, only what its mocks need in order to compile, or nothing. */
export type FileRole = 'migrated' | 'optional' | 'checked';

/** A global error handler that tells errors apart, with the place where it does. */
export interface GlobalHandlerPlace {
  readonly name: string;
  /** The statement that makes it see the original error again. */
  readonly unwrapping: string;
  readonly file: string;
  readonly line: number;
}

interface Survey {
  readonly proposals: Proposal[];
  readonly originals: Map<string, ts.SourceFile>;
  /** These three have one entry for each compilation unit. */
  readonly importers: Importers[];
  readonly options: ts.CompilerOptions[];
  readonly streams: CountedStream[][];
  readonly globalHandlers: Map<string, GlobalHandlerPlace>;
  declaration?: HttpFailuresDeclaration | undefined;
}

function unwrappingOf(checker: ts.TypeChecker, parameter: ts.ParameterDeclaration): string {
  const error = ts.isIdentifier(parameter.name) ? parameter.name.text : 'error';
  const type = checker.getTypeAtLocation(parameter);
  const cast = isAnyOrUnknown(type) ? '' : ` as ${checker.typeToString(type)}`;
  return `if (isDefect(${error})) ${error} = ${error}.cause${cast};`;
}

function proposalsFor(file: AnalyzedFile, options: PassOptions): Proposal[] {
  return [
    ...proposeImportMoves(file, options),
    ...proposeSubjectTypes(file, options),
    ...proposeMockCasts(file),
    ...proposeFailureArguments(file),
    ...(options.isOptional ? [] : [...proposeAnnotations(file, options), ...proposeOperatorTypes(file)]),
    ...(options.mayWriteAny && !options.isOptional ? proposeAnyParameters(file) : []),
  ];
}

export async function surveyProject(
  workspace: Workspace,
  roleOf: (file: string) => FileRole,
  mocks: ModuleMocks,
): Promise<Survey> {
  const survey: Survey = {
    proposals: [],
    originals: new Map(),
    importers: [],
    options: [],
    streams: [],
    globalHandlers: new Map(),
  };
  let interceptor: SkipReason | undefined;
  for (const [unit, files] of workspace.units.entries()) {
    const program = workspace.program(unit, new Map());
    const sources = files.flatMap((name) => program.getSourceFile(name) ?? []).filter(isProjectFile);
    survey.importers.push(importersIn(program, sources));
    survey.options.push(program.getCompilerOptions());
    survey.streams.push([]);
    // A project that emits declarations is a library, whose components are also used in templates elsewhere.
    const isLibrary = !!program.getCompilerOptions().declaration;
    let checksInputTypes: boolean | undefined;
    const mayTypeInputs = (): boolean =>
      !isLibrary && (checksInputTypes ??= workspace.checksInputTypes(unit));
    const fresh = sources.filter(
      ({ fileName }) =>
        roleOf(fileName) !== 'checked' && !survey.originals.has(fileName) && !/\.[cm]?jsx?$/.test(fileName),
    );
    const mayWriteAny = acceptsAny(
      program.getCompilerOptions(),
      sources.filter(({ fileName }) => roleOf(fileName) !== 'optional'),
    );
    for (const [index, source] of fresh.entries()) {
      await workspace.reportProgress(`Tracing: ${index + 1} of ${fresh.length} files`);
      const file = AnalyzedFile.of(program, source);
      const isOptional = roleOf(source.fileName) === 'optional';
      survey.originals.set(source.fileName, source);
      survey.proposals.push(...proposalsFor(file, { mocks, isOptional, mayWriteAny, mayTypeInputs }));
      if (!isOptional) survey.streams[unit].push(...countedStreamsIn(file));
    }
    const traced = fresh.find(({ fileName }) => roleOf(fileName) === 'migrated');
    if (traced) {
      const interpreter = interpreterFor(program, traced);
      const failures = unregisteredFailures(interpreter);
      if (failures.length > 0) {
        interceptor ??= skipReasonAt('interceptor', failures[0].origin, failures[0].name);
        survey.declaration ??= httpFailuresDeclaration(interpreter, failures);
      }
      for (const { name, parameter, test } of discerningGlobalHandlers(interpreter)) {
        const { file, line } = placeOf(test);
        survey.globalHandlers.set(`${file}:${line}`, {
          name,
          unwrapping: unwrappingOf(interpreter.checker, parameter),
          file,
          line,
        });
      }
    }
    clearInterpreterCache();
  }
  for (const proposal of survey.proposals) {
    const isClient = proposal.kind === 'move' && proposal.from === ANGULAR_HTTP.module;
    if (isClient && interceptor) Object.assign(proposal, { state: 'skipped', skipReason: interceptor });
  }
  return survey;
}
