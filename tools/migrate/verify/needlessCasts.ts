// Takes back the casts in tests that the compiler does not need. A cast may have been made together with one that was
// needed, or for a method whose annotation was undone later.
import type { Draft } from '../draft';
import { isApplied } from '../proposals';
import type { Proposal } from '../proposals';
import type { Workspace } from '../workspace';
import type { DiagnosticsChecker, NewDiagnostic } from './diagnosticsChecker';
import { rankSuspects } from './suspects';

export async function removeNeedlessCasts(
  draft: Draft,
  workspace: Workspace,
  diagnosticsChecker: DiagnosticsChecker,
): Promise<void> {
  const casts = draft.proposals.filter((proposal) => proposal.kind === 'mockCast' && isApplied(proposal));
  const files = new Set(casts.map(({ at }) => at.file));
  for (const cast of casts) cast.state = 'optional';

  const curesOf = (diagnostic: NewDiagnostic): Proposal[] => {
    const { unit, file, place } = diagnostic;
    const removed = casts.filter(({ at, state }) => at.file === file && state === 'optional');
    const atError = removed.filter(({ at }) => at.start === place.position);
    if (atError.length > 0) return atError;
    const suspects = rankSuspects(draft, workspace.program(unit, draft.texts()), diagnostic);
    const nearest = suspects.find((suspect) => removed.includes(suspect));
    return nearest ? [nearest] : removed;
  };
  // Each round puts some casts back, and with all of them the draft is known to compile.
  for (;;) {
    const needed = (await diagnosticsChecker.newDiagnostics(files)).flatMap(curesOf);
    if (needed.length === 0) return;
    for (const cast of needed) cast.state = 'kept';
  }
}
