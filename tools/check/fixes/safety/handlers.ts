// Says what an operator that handles a failure continues with. Only a few plain results are understood.
import ts from 'typescript';
import type { LibraryModel } from '../../../models/model';
import { modelAt } from '../../../project/pipes';
import type { Project } from '../../../project/project';
import {
  isAsync,
  isFunctionWithBody,
  lastNameOf,
  receiverOf,
  returnedExpressions,
  unwrapExpression,
} from '../../../project/syntax';
import { mentionOf } from '../../describeNode';
import { leave } from '../fix';
import { definitionsOf } from '../flow/reach';

/** An operator downstream that sees the failure: a `catchError` or its like, or a `tap` with an error callback. */
export interface Handler {
  readonly node: ts.CallExpression;
  readonly callback: ts.Node | undefined;
  readonly isTap: boolean;
  readonly mayEmit: boolean;
  readonly mayFail: boolean;
  /** Whether it may finish without a value. */
  readonly mayDrop: boolean;
}

type Outcome = 'emits' | 'fails' | 'drops' | 'unknown';

/** What the streams do that a function returns. */
function outcomesOfCalling(project: Project, given: ts.Node, callers: readonly ts.Node[]): Outcome[] {
  const callee = unwrapExpression(receiverOf(given, 'bind') ?? given);
  if (callers.includes(callee)) return ['unknown'];
  const name = lastNameOf(callee);
  const outcomes = name
    ? definitionsOf(project, name)?.flatMap((one) => outcomesOfCalling(project, one, [...callers, callee]))
    : // The second parameter of `catchError` is the whole stream, with which it could start again.
      isFunctionWithBody(callee) &&
        !isAsync(callee) &&
        (callers.some(ts.isCallExpression) || callee.parameters.length < 2)
      ? returnedExpressions(callee).flatMap((result) => outcomesOf(project, result, [...callers, callee]))
      : [];
  return outcomes?.length ? outcomes : ['unknown'];
}

function outcomesOf(project: Project, given: ts.Node, callers: readonly ts.Node[]): Outcome[] {
  const result = unwrapExpression(given);
  if (ts.isBinaryExpression(result) && result.operatorToken.kind === ts.SyntaxKind.CommaToken)
    return outcomesOf(project, result.right, callers);
  const model = modelAt(project.checker, result);
  const call = ts.isCallExpression(result) ? result : undefined;
  const values = ts.isArrayLiteralExpression(result)
    ? result.elements
    : model?.values === 'arguments' && call?.arguments;
  if (values)
    return values.some(ts.isSpreadElement) ? ['emits', 'drops'] : [values.length > 0 ? 'emits' : 'drops'];
  if (model?.failsWith !== undefined) return ['fails'];
  if (model?.emits === 'none' && !model.neverEnds) return ['drops'];
  return call && !model ? outcomesOfCalling(project, call.expression, [...callers, call]) : ['unknown'];
}

/** `tapped` is the error callback, if the operator is a `tap`. */
export function asHandler(
  project: Project,
  node: ts.CallExpression,
  model: LibraryModel,
  tapped: ts.Node | undefined,
): Handler {
  const callback = tapped ?? (model.callbacks === 'values' ? undefined : node.arguments[0]);
  const outcomes: Outcome[] =
    model.recovers === 'fallback' && callback
      ? outcomesOfCalling(project, callback, [])
      : [model.recovers !== 'finish' ? 'fails' : model.dropsFailure ? 'drops' : 'emits'];
  if (outcomes.includes('unknown'))
    leave(
      `${mentionOf(node)} continues with something that may fail, start the stream again, or be a stream that does not end. Move it inside the flattening operator by hand, if it suits each request.`,
    );
  const [mayEmit, mayFail, mayDrop] = (['emits', 'fails', 'drops'] as const).map((one) =>
    outcomes.includes(one),
  );
  return { node, callback, isTap: !!tapped, mayEmit, mayFail, mayDrop };
}
