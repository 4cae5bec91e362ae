// Plans the fix of `no-fatal-failure`: the failure is handled inside the flattening operator, by the same code that
// handled it further out.
import type ts from 'typescript';
import { flagsLeftSet, runsOnFailure, siteOf } from '../../analysis';
import type { FlagWrite, Hazard, Interpreter } from '../../analysis';
import { commentsBefore, removeOperator } from '../../edits/addOperators';
import { snippetOf } from '../../edits/snippets';
import { cached } from '../../project/collections';
import { modelAt, pipeAround } from '../../project/pipes';
import { contains, enclosingFunction } from '../../project/syntax';
import { mentionOf } from '../describeNode';
import { attempt, leave } from './fix';
import type { Fix, NoFix } from './fix';
import { FixBuilder } from './fixBuilder';
import { resetExpressions, resetOperator } from './flagResets';
import { pathsFromOperator } from './flow/paths';
import { conditionsIn } from './flow/state';
import { addToInnerStreams, findInnerStreams } from './innerStreams';
import { planMove } from './movedSteps';
import { isPortable } from './portability';
import { reportingOperators } from './reporting';
import { findReceivers, reportFor, requireSafeMove } from './safety';
import type { Handler, Receivers } from './safety';
import { shareCallback } from './sharedCallbacks';

/** One reset of each busy flag that a failure would leave set after the fix. */
function skippedResets(
  checker: ts.TypeChecker,
  flags: readonly FlagWrite[][],
  operator: ts.Node,
  { handlers, passed, end, onValue }: Receivers,
): FlagWrite[] {
  const keepsValues = (node: ts.Node): boolean => {
    const model = pipeAround(node) && modelAt(checker, node);
    return (
      !model ||
      model.values === 'mapped' ||
      model.eachValue === 'forwarded' ||
      passed.some((step) => step.node === node)
    );
  };
  const emitsFallback =
    !end && handlers.every(({ isTap, mayDrop }) => isTap || !mayDrop) && onValue.every(keepsValues);
  const isUnconditional = ({ site, isCertain }: FlagWrite): boolean =>
    isCertain && !conditionsIn(enclosingFunction(site) ?? site, false).some(({ pos }) => pos < site.pos);
  const stillRuns = (reset: FlagWrite): boolean => {
    const { step, timing } = reset;
    if (contains(operator, step as ts.Node)) return runsOnFailure(reset);
    if (timing === 'failure')
      return (
        handlers.some(({ node }) => node === step) ||
        (typeof end === 'object' && contains(step as ts.Node, end))
      );
    return (
      timing === 'value' &&
      emitsFallback &&
      isUnconditional(reset) &&
      ![...passed, ...handlers].some(({ node }) => node === step)
    );
  };
  return flags.flatMap((resets) => (resets.some(stillRuns) ? [] : resets[0]));
}

function handlerOperator(
  fix: FixBuilder,
  { node, callback, isTap }: Handler,
  staysOutside: boolean,
  copies: number,
): string {
  if (!isPortable(fix.checker, callback ? node.expression : node, fix.targets))
    leave(`${mentionOf(node)} is out of reach of the inner stream. Move what it does inside by hand.`);
  if (!callback) return snippetOf(node);
  const { code, copyOf } = shareCallback(fix, callback, staysOutside, copies);
  if (isTap) return `${node.expression.getText()}({ error: ${code} })`;
  return copyOf ? snippetOf(node) : `${node.expression.getText()}(${code})`;
}

function plan(interpreter: Interpreter, hazard: Hazard): Fix {
  const { project } = interpreter;
  const operator = siteOf(hazard);
  const inner = findInnerStreams(interpreter, hazard);
  const paths = pathsFromOperator(project, hazard.operator, hazard.use);
  const receivers = findReceivers(project, paths);
  const { handlers, end } = receivers;
  const flags = flagsLeftSet(interpreter, operator, [
    ...receivers.atEnd.map(({ parent }) => parent),
    ...paths.flatMap(({ steps, consumer }) => [...steps, consumer].map(({ node }) => node)),
  ]);
  const skipped = skippedResets(project.checker, flags, operator, receivers);
  requireSafeMove(project, hazard, paths, receivers, { resets: flags.flat(), repeated: skipped });
  const report = end === 'unhandled' ? reportFor(project, operator, paths) : end;

  const { steps, keepsHandlers } = planMove(interpreter, operator, inner, receivers);
  const fix = new FixBuilder(project.program, inner.targets);
  const resets = resetExpressions(fix, skipped);
  const copies = steps.length > 0 ? 1 : inner.targets.length;

  // The flags are reset first, because a handler may end the failure.
  const resetsFirst = handlers.length > 0 && resets.length > 0;
  const operators = [
    ...steps.map((step) => commentsBefore(step) + snippetOf(step)),
    ...(resetsFirst ? [resetOperator(fix, resets)] : []),
    ...handlers.map(
      (handler) =>
        (keepsHandlers ? '' : commentsBefore(handler.node)) +
        handlerOperator(fix, handler, keepsHandlers, copies),
    ),
    ...(report ? reportingOperators(fix, report, resetsFirst ? [] : resets, copies) : []),
  ];
  addToInnerStreams(interpreter, fix, inner, operators, steps.length > 0);
  fix.edits.push(
    ...[...steps, ...(keepsHandlers ? [] : handlers.map(({ node }) => node))].map(removeOperator),
  );
  return fix.finish(operator);
}

/** Returns a function that gives the fix of a hazard, or the reason for leaving it. */
export function fatalFailureFixes(interpreter: Interpreter): (hazard: Hazard) => Fix | NoFix {
  const fixes = new Map<ts.Node, Fix | NoFix>();
  return (hazard) => cached(fixes, siteOf(hazard), () => attempt(() => plan(interpreter, hazard)));
}
