// One migration, from the project as it is to the new texts. It touches no file.
import ts from 'typescript';
import { File } from '../analysis/file';
import { isOwnFile } from '../analysis/project';
import { unregisteredFailures } from '../analysis/registration';
import { forgetTracers, tracerFor } from '../analysis/tracers';
import { annotationsIn } from './annotations';
import { Causes } from './causes';
import { consumedNodes, isKnownAt } from './consumed';
import { Deriver } from './deriving';
import { Draft } from './draft';
import { habitsOf } from './habits';
import { Judge } from './judge';
import type { Mocks } from './mocks';
import { movesIn } from './moves';
import { wideningsIn } from './openings';
import { holdAt, spotOf } from './proposals';
import type { Hold, Proposal, Spot } from './proposals';
import { Settler } from './settling';
import { standInsIn } from './standIns';
import { subjectsIn } from './subjects';
import { importersIn, Versions } from './versions';
import type { Importers } from './versions';
import type { Workspace } from './workspace';

/** What may be done to a file: all, only what its mocks need to fit, or nothing. */
export type Role = 'migrated' | 'offered' | 'checked';

/** Why one stream's failure is not known. */
export type Reason =
  | { readonly held: Proposal }
  | { readonly kind: string; readonly name: string; readonly file: string; readonly line: number };

export interface Outcome {
  readonly texts: ReadonlyMap<string, string>;
  readonly proposals: readonly Proposal[];
  readonly streams: number;
  readonly knownBefore: number;
  readonly reasons: readonly Reason[];
}

interface Survey {
  readonly proposals: Proposal[];
  readonly originals: Map<string, ts.SourceFile>;
  readonly importers: Importers[];
  readonly options: ts.CompilerOptions[];
  /** For each unit. */
  readonly streams: Spot[][];
  knownBefore: number;
}

async function surveyed(workspace: Workspace, roleOf: (file: string) => Role, mocks: Mocks): Promise<Survey> {
  const survey: Survey = {
    proposals: [],
    originals: new Map(),
    importers: [],
    options: [],
    streams: [],
    knownBefore: 0,
  };
  let interceptor: Hold | undefined;
  for (const [unit, files] of workspace.units.entries()) {
    const program = workspace.program(unit, new Map());
    const sources = files.flatMap((name) => program.getSourceFile(name) ?? []).filter(isOwnFile);
    survey.importers.push(importersIn(program, sources));
    survey.options.push(program.getCompilerOptions());
    survey.streams.push([]);
    const fresh = sources.filter(
      ({ fileName }) =>
        roleOf(fileName) !== 'checked' && !survey.originals.has(fileName) && !/\.[cm]?jsx?$/.test(fileName),
    );
    for (const [index, source] of fresh.entries()) {
      await workspace.pause(`Tracing: ${index + 1} of ${fresh.length} files`);
      const file = File.of(program, source);
      const context = { mocks, isOffered: roleOf(source.fileName) === 'offered' };
      survey.originals.set(source.fileName, source);
      survey.proposals.push(...movesIn(file, context), ...subjectsIn(file, context));
      survey.proposals.push(...standInsIn(file), ...wideningsIn(file));
      if (context.isOffered) continue;
      survey.proposals.push(...annotationsIn(file));
      const consumed = consumedNodes(file.tracer, source);
      survey.streams[unit].push(...consumed.map(spotOf));
      survey.knownBefore += consumed.filter((node) => isKnownAt(file.checker, node)).length;
    }
    const traced = fresh.find(({ fileName }) => roleOf(fileName) === 'migrated');
    const [failure] = traced ? unregisteredFailures(tracerFor(program, traced)) : [];
    interceptor ??= failure && holdAt('interceptor', failure.origin, failure.name);
    forgetTracers();
  }
  for (const one of survey.proposals) {
    const isClient = one.kind === 'move' && one.from === '@angular/common/http';
    if (isClient && interceptor) Object.assign(one, { state: 'held', hold: interceptor });
  }
  return survey;
}

async function reasonsFor(draft: Draft, workspace: Workspace, streams: readonly Spot[][]): Promise<Reason[]> {
  const texts = draft.texts();
  const reasons: Reason[] = [];
  for (const [unit, spots] of streams.entries()) {
    if (spots.length === 0) continue;
    await workspace.pause('Counting what is known');
    const program = workspace.program(unit, texts);
    const causes = new Causes(draft, program);
    for (const node of spots.flatMap((spot) => draft.find(program, spot) ?? [])) {
      if (isKnownAt(program.getTypeChecker(), node)) continue;
      const cause = causes.of(node);
      if (cause.kind === 'held') {
        reasons.push({ held: cause.proposal });
      } else {
        const { fileName: file } = cause.node.getSourceFile();
        const line = workspace.lineOf(file, draft.originalPosition(file, cause.node.getStart()));
        reasons.push({ kind: cause.kind, name: cause.name, file, line });
      }
    }
  }
  return reasons;
}

/** The lines in its outcome are those of the files as they were. */
export async function migration(
  workspace: Workspace,
  roleOf: (file: string) => Role,
  mocks: Mocks,
): Promise<Outcome> {
  const { proposals, originals, importers, options, streams, knownBefore } = await surveyed(
    workspace,
    roleOf,
    mocks,
  );
  const draft = new Draft(originals, proposals, habitsOf([...originals.values()], options));
  const versions = new Versions(importers);
  const [deriver, judge] = [new Deriver(draft, workspace, versions), new Judge(draft, workspace, versions)];
  await new Settler(draft, workspace, versions, deriver, judge).run();
  const reasons = await reasonsFor(draft, workspace, streams);
  return { texts: draft.texts(), proposals, streams: streams.flat().length, knownBefore, reasons };
}
