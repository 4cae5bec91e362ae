import { plural } from '../terminal';
import type { FixOutcome } from './checkReport';

/** What `--fix` has done, or would do, as whole sentences. */
export function fixSummary({ dryRun, errors, warnings, files, loggedToConsole }: FixOutcome): string[] {
  if (files === 0) return ['Nothing to change.'];
  const counts = [
    ...(errors > 0 || warnings === 0 ? [plural(errors, 'error')] : []),
    ...(warnings > 0 ? [plural(warnings, 'warning')] : []),
  ];
  const [goes, reaches] = loggedToConsole.length === 1 ? ['goes', 'reaches'] : ['go', 'reach'];
  return [
    `${dryRun ? 'Would fix' : 'Fixed'} ${counts.join(' and ')} in ${plural(files, 'file')}.`,
    ...(loggedToConsole.length > 0
      ? [
          `${plural(loggedToConsole.length, 'failure')} that nothing handled now ${goes} to console.error, and no longer ${reaches} a global error handler such as Angular's ErrorHandler. ${[...new Set(loggedToConsole)].join(' ')}`,
        ]
      : []),
  ];
}
