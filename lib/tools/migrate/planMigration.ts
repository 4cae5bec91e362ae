// Plans a migration: it runs the passes, verifies the result with the compiler, and returns the new texts. It writes
// no file.
import type ts from 'typescript';
import { AnalyzedFile, clearInterpreterCache, interpreterFor, unregisteredFailures } from '../analysis';
import { detectImportStyle } from '../edits/imports/importStyle';
import type { ModuleMocks } from '../edits/typedImports/moduleMocks';
import { skipReasonAt } from '../edits/typedImports/skipReason';
import type { SkipReason } from '../edits/typedImports/skipReason';
import { ANGULAR_HTTP } from '../models/libraries/angular';
import { nodeRefOf } from '../project/nodeRef';
import type { NodeRef } from '../project/nodeRef';
import { isProjectFile } from '../project/projectFiles';
import { consumedStreamNodes, hasKnownFailureType } from './consumedStreams';
import { Draft } from './draft';
import { proposeAnnotations } from './passes/annotations';
import { proposeFailureArguments } from './passes/failureParameters';
import { proposeImportMoves } from './passes/importMoves';
import { proposeMockCasts } from './passes/mockCasts';
import { proposeSubjectTypes } from './passes/subjectTypes';
import type { Proposal } from './proposals';
import { UnknownFailureFinder } from './unknownFailures';
import type { UnknownFailure } from './unknownFailures';
import { DiagnosticsChecker } from './verify/diagnosticsChecker';
import { FailureInference } from './verify/failureInference';
import { FileVersions, importersIn } from './verify/fileVersions';
import type { Importers } from './verify/fileVersions';
import { Rollback } from './verify/rollback';
import type { Workspace } from './workspace';

/** What `migrate` may change in a file: anything, only what its mocks need in order to compile, or nothing. */
export type FileRole = 'migrated' | 'optional' | 'checked';

export interface MigrationPlan {
  readonly texts: ReadonlyMap<string, string>;
  readonly proposals: readonly Proposal[];
  readonly streams: number;
  readonly knownBefore: number;
  readonly unknownFailures: readonly UnknownFailure[];
}

interface CollectedProposals {
  readonly proposals: Proposal[];
  readonly originals: Map<string, ts.SourceFile>;
  readonly importers: Importers[];
  readonly options: ts.CompilerOptions[];
  /** There is one entry for each compilation unit. */
  readonly streams: NodeRef[][];
  knownBefore: number;
}

async function collectProposals(
  workspace: Workspace,
  roleOf: (file: string) => FileRole,
  mocks: ModuleMocks,
): Promise<CollectedProposals> {
  const collected: CollectedProposals = {
    proposals: [],
    originals: new Map(),
    importers: [],
    options: [],
    streams: [],
    knownBefore: 0,
  };
  let interceptor: SkipReason | undefined;
  for (const [unit, files] of workspace.units.entries()) {
    const program = workspace.program(unit, new Map());
    const sources = files.flatMap((name) => program.getSourceFile(name) ?? []).filter(isProjectFile);
    collected.importers.push(importersIn(program, sources));
    collected.options.push(program.getCompilerOptions());
    collected.streams.push([]);
    const fresh = sources.filter(
      ({ fileName }) =>
        roleOf(fileName) !== 'checked' &&
        !collected.originals.has(fileName) &&
        !/\.[cm]?jsx?$/.test(fileName),
    );
    for (const [index, source] of fresh.entries()) {
      await workspace.reportProgress(`Tracing: ${index + 1} of ${fresh.length} files`);
      const file = AnalyzedFile.of(program, source);
      const passOptions = { mocks, isOptional: roleOf(source.fileName) === 'optional' };
      collected.originals.set(source.fileName, source);
      collected.proposals.push(
        ...proposeImportMoves(file, passOptions),
        ...proposeSubjectTypes(file, passOptions),
      );
      collected.proposals.push(...proposeMockCasts(file), ...proposeFailureArguments(file));
      if (passOptions.isOptional) continue;
      collected.proposals.push(...proposeAnnotations(file));
      const consumed = consumedStreamNodes(file.interpreter, source);
      collected.streams[unit].push(...consumed.map(nodeRefOf));
      collected.knownBefore += consumed.filter((node) => hasKnownFailureType(file.checker, node)).length;
    }
    const traced = fresh.find(({ fileName }) => roleOf(fileName) === 'migrated');
    const [failure] = traced ? unregisteredFailures(interpreterFor(program, traced)) : [];
    interceptor ??= failure && skipReasonAt('interceptor', failure.origin, failure.name);
    clearInterpreterCache();
  }
  for (const proposal of collected.proposals) {
    const isClient = proposal.kind === 'move' && proposal.from === ANGULAR_HTTP.module;
    if (isClient && interceptor) Object.assign(proposal, { state: 'skipped', skipReason: interceptor });
  }
  return collected;
}

async function explainUnknownFailures(
  draft: Draft,
  workspace: Workspace,
  streams: readonly NodeRef[][],
): Promise<UnknownFailure[]> {
  const texts = draft.texts();
  const unknownFailures: UnknownFailure[] = [];
  for (const [unit, refs] of streams.entries()) {
    if (refs.length === 0) continue;
    await workspace.reportProgress('Counting what is known');
    const program = workspace.program(unit, texts);
    const finder = new UnknownFailureFinder(draft, workspace, program);
    for (const node of refs.flatMap((ref) => draft.find(program, ref) ?? [])) {
      if (!hasKnownFailureType(program.getTypeChecker(), node)) unknownFailures.push(finder.explain(node));
    }
  }
  return unknownFailures;
}

/** Line numbers in the result refer to the files before the changes. */
export async function planMigration(
  workspace: Workspace,
  roleOf: (file: string) => FileRole,
  mocks: ModuleMocks,
): Promise<MigrationPlan> {
  const { proposals, originals, importers, options, streams, knownBefore } = await collectProposals(
    workspace,
    roleOf,
    mocks,
  );
  const draft = new Draft(originals, proposals, detectImportStyle([...originals.values()], options));
  const versions = new FileVersions(importers);
  const [inference, diagnosticsChecker] = [
    new FailureInference(draft, workspace, versions),
    new DiagnosticsChecker(draft, workspace, versions),
  ];
  await new Rollback(draft, workspace, versions, inference, diagnosticsChecker).run();
  const unknownFailures = await explainUnknownFailures(draft, workspace, streams);
  return { texts: draft.texts(), proposals, streams: streams.flat().length, knownBefore, unknownFailures };
}
