import { errorsAmong } from '../../check/severity';
import { plural } from '../terminal';
import type { FixOutcome } from './checkReport';

/** What `--fix` has done, or would do, as whole sentences. */
export function fixSummary({ dryRun, fixed, files, loggedToConsole }: FixOutcome): string[] {
  if (fixed.length === 0) return ['Nothing to change.'];
  const errors = errorsAmong(fixed).length;
  const counts = [
    ...(errors > 0 ? [plural(errors, 'error')] : []),
    ...(fixed.length > errors ? [plural(fixed.length - errors, 'warning')] : []),
  ];
  const [goes, reaches] = loggedToConsole === 1 ? ['goes', 'reaches'] : ['go', 'reach'];
  return [
    `${dryRun ? 'Would fix' : 'Fixed'} ${counts.join(' and ')} in ${plural(files, 'file')}.`,
    ...(loggedToConsole > 0
      ? [
          `${plural(loggedToConsole, 'failure')} that nothing handled now ${goes} to console.error, and no longer ${reaches} a global error handler such as Angular's ErrorHandler. With rxjs-combine installed, the fix uses reportFailure(), which keeps that.`,
        ]
      : []),
  ];
}
