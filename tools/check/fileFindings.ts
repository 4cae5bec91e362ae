// The findings that are about one file, and do not depend on who subscribes to its streams.
import type ts from 'typescript';
import { cachedFailuresIn, stuckFlagsIn } from '../analysis';
import type { Interpreter, StuckFlag } from '../analysis';
import { cachedFailureFinding, stuckFlagFinding } from './findings';
import type { Finding } from './findings';
import { planStuckFlagFix } from './fixes/stuckFlagFix';

export function stuckFlagFindings(
  interpreter: Interpreter,
  source: ts.SourceFile,
  withFixes: boolean,
): Finding[] {
  const flags = stuckFlagsIn(interpreter, source);
  const stepOf = ({ awaited, droppedBy, reset }: StuckFlag): ts.Node | undefined =>
    awaited ?? droppedBy ?? reset.step;
  // The flags of one request get the same fix, which resets them all.
  const besides = (flag: StuckFlag): StuckFlag[] => flags.filter((other) => stepOf(other) === stepOf(flag));
  return flags.map((flag) => ({
    ...stuckFlagFinding(flag),
    fix: withFixes ? planStuckFlagFix(interpreter, besides(flag)) : undefined,
  }));
}

export function cachedFailureFindings(interpreter: Interpreter, source: ts.SourceFile): Finding[] {
  return cachedFailuresIn(interpreter, source).map(cachedFailureFinding);
}
