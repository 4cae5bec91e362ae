// Finds the busy flags that a failure leaves set, as it does `loading` in:
//
//   this.loading = true;
//   this.api.load().subscribe(() => (this.loading = false));
import ts from 'typescript';
import { groupBy } from '../../project/collections';
import { fileIndexOf } from '../../project/fileIndex';
import {
  chainOf,
  errorCallbackIn,
  isSubscribed,
  modelAt,
  pipeAround,
  subscriptionAt,
} from '../../project/pipes';
import { contains, enclosingCatch, enclosingFunction, nodesIn } from '../../project/syntax';
import type { Failure } from '../domain/streams';
import type { AbstractStream } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';
import { reportable } from '../streams/failures';
import { nameOfFlag, setFor } from './busyFlags';
import { outcomeOfFailure, streamAt, streamBefore } from './expressionQueries';
import { flagsResetIn } from './flagCandidates';
import { runsOnFailure, writesTo } from './flagWrites';
import type { FlagWrite } from './flagWrites';
import { callsFunctionAround, reachesCall } from './reachedCalls';

export interface StuckFlag {
  readonly name: string;
  /** The code that sets the flag, which may be its declaration. */
  readonly setAt: ts.Node;
  /** The reset that a failure skips. */
  readonly reset: FlagWrite;
  readonly failure: Failure;
  /** Whether a handler on the way turns the failure into a finish, so that no later handler sees it. */
  readonly isDropped: boolean;
  /** That handler, if it is in the same chain of calls as the reset. */
  readonly droppedBy?: ts.CallExpression | undefined;
  /** If the reset follows an `await` in an async function, the expression that is awaited. */
  readonly awaited?: ts.Expression;
}

/** The stream that an operator, a subscription or a promise's method receives. */
function inputOf(interpreter: Interpreter, step: ts.CallExpression): AbstractStream | undefined {
  if (pipeAround(step)) return streamBefore(interpreter, step);
  const { expression } = step;
  const source =
    subscriptionAt(interpreter.checker, step)?.stream ??
    (ts.isPropertyAccessExpression(expression) ? expression.expression : undefined);
  return source && streamAt(interpreter, source);
}

/**
 * Whether a write may reset the flag when the stream of `chain` fails. One that is in another subscription cannot. Any
 * other may, because it can be in a service that the stream comes from, or in an interceptor.
 */
function mayResetOnFailure({ checker }: Interpreter, write: FlagWrite, chain: ts.Node): boolean {
  if (write.value === true) return false;
  // An error callback may make a second request, which resets the flag in its turn.
  const callback = errorCallbackIn(subscriptionAt(checker, chain)?.observer ?? []);
  if (callback && contains(callback, write.site)) return true;
  if (!runsOnFailure(write)) return false;
  if (!write.step) return contains(enclosingFunction(write.site) ?? write.site, chain);
  const own = chainOf(checker, write.step);
  return own === chain || !isSubscribed(checker, own) || !isSubscribed(checker, chain);
}

/** The operators in a chain, those of its inner streams included, that have one of these ways to recover. */
function recoveringSteps({ checker }: Interpreter, chain: ts.Node, ...ways: string[]): ts.CallExpression[] {
  return fileIndexOf(chain.getSourceFile()).calls.filter(
    (call) =>
      contains(chain, call) && pipeAround(call) && ways.includes(modelAt(checker, call)?.recovers ?? ''),
  );
}

/** Whether the request is made again until it succeeds. The flag is then meant to stay set. */
function isTriedAgain(interpreter: Interpreter, chain: ts.Node, { reset, failure }: StuckFlag): boolean {
  const { checker } = interpreter;
  const callback = errorCallbackIn(subscriptionAt(checker, chain)?.observer ?? []);
  if (callback && reachesCall(checker, callback, (call) => callsFunctionAround(checker, call, chain)))
    return true;
  return recoveringSteps(interpreter, chain, 'retry', 'retryWhen').some((retry) => {
    const { failures, droppedFailures } = outcomeOfFailure(interpreter, retry, failure);
    return (
      retry.pos > reset.site.pos &&
      contains(retry.parent, reset.site) &&
      failures.length + droppedFailures.length === 0
    );
  });
}

function findDropper(
  interpreter: Interpreter,
  chain: ts.Node,
  { reset, failure }: StuckFlag,
): ts.CallExpression | undefined {
  return recoveringSteps(interpreter, chain, 'fallback', 'finish').find(
    (handler) =>
      handler.end <= reset.site.pos &&
      streamBefore(interpreter, handler).failures.some(({ origin }) => origin === failure.origin) &&
      outcomeOfFailure(interpreter, handler, failure).droppedFailures.length > 0,
  );
}

const isOnSuccess = ({ value, timing }: FlagWrite): boolean =>
  value === false && (timing === 'value' || timing === 'finish');

function stuckInChain(
  interpreter: Interpreter,
  flag: ts.Declaration,
  chain: ts.Node,
  all: readonly FlagWrite[],
): StuckFlag | undefined {
  const last = all.reduce((a, b) => (b.site.pos > a.site.pos ? b : a));
  const set = setFor(interpreter, flag, last.step as ts.Node, all);
  if (
    !set ||
    writesTo(interpreter.project, flag).some((write) => mayResetOnFailure(interpreter, write, chain))
  )
    return undefined;
  const isInChain = !!set.step && contains(chain, set.step);
  const beforeSet = isInChain ? inputOf(interpreter, set.step) : undefined;
  const earlier = new Set(
    [...(beforeSet?.failures ?? []), ...(beforeSet?.droppedFailures ?? [])].map(({ origin }) => origin),
  );
  const likeliest = (failures: readonly Failure[] = []): Failure | undefined =>
    reportable(interpreter, failures).find(({ origin }) => !earlier.has(origin));

  // A reset in the callback that sets the flag belongs to a branch without a request.
  const resets = all.filter(({ step, site }) => !isInChain || (step !== set.step && site.pos > set.site.pos));
  const skipped = resets.map((reset) => {
    const input = inputOf(interpreter, reset.step as ts.CallExpression);
    const failing = likeliest(input?.failures);
    const failure = failing ?? (reset.timing === 'value' ? likeliest(input?.droppedFailures) : undefined);
    return failure && { name: nameOfFlag(flag), setAt: set.site, reset, failure, isDropped: !failing };
  });
  const [first] = skipped;
  if (!first || !skipped.every(Boolean) || isTriedAgain(interpreter, chain, first)) return undefined;
  return first.isDropped ? { ...first, droppedBy: findDropper(interpreter, chain, first) } : first;
}

/** The same fault in an async function: the flag is set, a request is awaited, and the flag is reset after that. */
function stuckAfterAwait(
  interpreter: Interpreter,
  flag: ts.Declaration,
  reset: FlagWrite,
): StuckFlag | undefined {
  const owner = enclosingFunction(reset.site);
  const writes = writesTo(interpreter.project, flag);
  const set = writes
    .filter(({ site }) => enclosingFunction(site) === owner && site.end <= reset.site.pos)
    .sort((a, b) => b.site.pos - a.site.pos)[0];
  if (!owner || !set?.value) return undefined;
  for (const { expression: awaited } of nodesIn(owner.body, ts.isFunctionLike).filter(ts.isAwaitExpression)) {
    const handler = enclosingCatch(awaited);
    if (
      awaited.pos < set.site.end ||
      awaited.end > reset.site.pos ||
      (handler && handler.end <= reset.site.pos)
    )
      continue;
    const [failure] = reportable(interpreter, streamAt(interpreter, awaited).failures);
    if (failure && !writes.some((write) => mayResetOnFailure(interpreter, write, awaited)))
      return { name: nameOfFlag(flag), setAt: set.site, reset, failure, isDropped: false, awaited };
  }
  return undefined;
}

export function stuckFlagsIn(interpreter: Interpreter, source: ts.SourceFile): StuckFlag[] {
  const { project, checker } = interpreter;
  const { call } = fileIndexOf(source).names;
  if (
    !['subscribe', 'pipe', 'sink', 'then'].some((name) => call.has(name)) &&
    !source.text.includes('await ')
  )
    return [];
  return flagsResetIn(project, source).flatMap((flag) => {
    const writes = writesTo(project, flag).filter(({ site }) => site.getSourceFile() === source);
    const byChain = groupBy(writes.filter(isOnSuccess), ({ step }) => chainOf(checker, step as ts.Node));
    return [
      ...[...byChain].flatMap(([chain, resets]) => stuckInChain(interpreter, flag, chain, resets) ?? []),
      ...writes
        .filter(({ value, timing }) => value === false && timing === 'direct')
        .flatMap((reset) => stuckAfterAwait(interpreter, flag, reset) ?? []),
    ];
  });
}
