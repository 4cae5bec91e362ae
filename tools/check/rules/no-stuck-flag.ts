import ts from 'typescript';
import { stuckFlagsIn } from '../../analysis';
import type { Interpreter, StuckFlag } from '../../analysis';
import { placeOf } from '../../project/places';
import { shortLabel } from '../../project/syntax';
import { failureTraceStep, findingOf } from '../findings';
import type { Finding } from '../findings';
import { planStuckFlagFix } from '../fixes/stuckFlagFix';

function stuckFlagFinding({ name, setAt, reset, failure, isDropped }: StuckFlag): Finding {
  const set = ts.isPropertyDeclaration(setAt) || ts.isVariableDeclaration(setAt) ? setAt.name : setAt;
  return findingOf('no-stuck-flag', {
    place: placeOf(reset.site),
    message: `A failure leaves ${name} set, because only success resets it`,
    trace: [{ heading: 'is set at', place: placeOf(set), text: shortLabel(set) }, failureTraceStep(failure)],
    advice: isDropped
      ? 'A handler on the way ends the request without a value, so reset the flag in a finalize.'
      : 'Reset it on failure too, in an error handler or a finalize.',
  });
}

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
