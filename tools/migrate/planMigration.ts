// Plans a migration: it runs the passes, verifies the result with the compiler, and returns the new texts. It writes
// no file.
import { detectImportStyle } from '../edits/imports/importStyle';
import type { ModuleMocks } from '../edits/typedImports/moduleMocks';
import { hasKnownFailureType } from './countedStreams';
import type { CountedStream } from './countedStreams';
import { Draft } from './draft';
import type { HttpFailuresDeclaration } from './httpFailuresDeclaration';
import type { Proposal } from './proposals';
import { surveyProject } from './survey';
import type { FileRole, GlobalHandlerPlace } from './survey';
import { UnknownFailureFinder } from './unknownFailures';
import type { UnknownFailure } from './unknownFailures';
import { AssertionChooser, curingAssertions } from './verify/assertionChooser';
import { DiagnosticsChecker } from './verify/diagnosticsChecker';
import { FailureInference } from './verify/failureInference';
import { FileVersions } from './verify/fileVersions';
import { removeNeedlessCasts } from './verify/needlessCasts';
import { Rollback } from './verify/rollback';
import type { FindErrors } from './verify/rollback';
import type { Workspace } from './workspace';

interface MigrationOptions {
  readonly roleOf: (file: string) => FileRole;
  readonly mocks: ModuleMocks;
  readonly assertSources: boolean;
}

export interface StreamOutcome extends CountedStream {
  /** What keeps its failure type unknown after the migration. There is nothing if the type is known. */
  readonly causes: readonly UnknownFailure[];
  /** Whether `--assert-sources` would remove all of those causes. */
  readonly needsOnlyAssertions: boolean;
}

export interface MigrationPlan {
  readonly texts: ReadonlyMap<string, string>;
  readonly proposals: readonly Proposal[];
  /** The streams that are consumed. */
  readonly streams: readonly StreamOutcome[];
  readonly globalHandlers: readonly GlobalHandlerPlace[];
  readonly declaration: HttpFailuresDeclaration | undefined;
}

async function outcomesOf(
  draft: Draft,
  workspace: Workspace,
  streamsByUnit: readonly CountedStream[][],
  mayChange: (file: string) => boolean,
): Promise<StreamOutcome[]> {
  const texts = draft.texts();
  const outcomes: StreamOutcome[] = [];
  for (const [unit, streams] of streamsByUnit.entries()) {
    if (streams.length === 0) continue;
    await workspace.reportProgress('Counting what is known');
    const program = workspace.program(unit, texts);
    const finder = new UnknownFailureFinder(draft, workspace, program);
    for (const stream of streams.filter(({ isConsumed }) => isConsumed)) {
      const node = draft.find(program, stream.at);
      const causes = !node || hasKnownFailureType(program.getTypeChecker(), node) ? [] : finder.explain(node);
      outcomes.push({ ...stream, causes, needsOnlyAssertions: !!curingAssertions(causes, mayChange) });
    }
  }
  return outcomes;
}

/** Line numbers in the result refer to the files before the changes. */
export async function planMigration(
  workspace: Workspace,
  { roleOf, mocks, assertSources }: MigrationOptions,
): Promise<MigrationPlan> {
  const { proposals, originals, importers, options, streams, globalHandlers, declaration } =
    await surveyProject(workspace, roleOf, mocks);
  const draft = new Draft(originals, proposals, detectImportStyle([...originals.values()], options));
  const mayChange = (file: string): boolean => originals.has(file) && roleOf(file) === 'migrated';
  const requests = streams.map((ofUnit) => ofUnit.filter(({ hasRequest }) => hasRequest));
  const assertions = assertSources ? new AssertionChooser(draft, workspace, requests, mayChange) : undefined;
  const versions = new FileVersions(importers);
  const inference = new FailureInference(draft, workspace, versions);
  const checker = new DiagnosticsChecker(draft, workspace, versions);
  const filesWithErrors = new Set<string>();
  const rollBack = (findErrors: FindErrors): Promise<void> =>
    new Rollback(draft, workspace, versions, inference, assertions, findErrors, filesWithErrors).run();
  await rollBack((only) => checker.newDiagnostics(only));
  // Angular's compiler is slow and seldom objects, so it is asked only about a draft that TypeScript accepts.
  const withTemplates: FindErrors = (only) => checker.newDiagnosticsWithTemplates(only);
  if ((await withTemplates()).length > 0) await rollBack(withTemplates);
  // Casts are only in tests, whose templates are not checked.
  await removeNeedlessCasts(draft, workspace, checker);
  return {
    streams: await outcomesOf(draft, workspace, streams, mayChange),
    texts: draft.texts(),
    proposals: draft.proposals.filter((proposal) => draft.hasEffect(proposal)),
    globalHandlers: [...globalHandlers.values()],
    declaration,
  };
}
