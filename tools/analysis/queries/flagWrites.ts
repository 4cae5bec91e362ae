// Finds the writes to a boolean flag, and works out which event of which stream makes each of them run.
import ts from 'typescript';
import { memoizeFor } from '../../project/collections';
import { modelAt, subscriptionAt } from '../../project/pipes';
import type { Project } from '../../project/project';
import {
  callWithCallee,
  isFunctionWithBody,
  namingDeclaration,
  parameterIndex,
  receiverOf,
  referenceOf,
  unwrapExpression,
  useOf,
  withWrappers,
} from '../../project/syntax';
import type { FunctionWithBody } from '../../project/syntax';
import { MAX_CALLER_LEVELS } from '../engine/limits';

/** When code runs: on a value, a normal finish, a failure, any ending, or not because of a stream at all. */
type Timing = 'value' | 'finish' | 'failure' | 'end' | 'direct';

export interface FlagWrite {
  /** The assignment, or the call of `set` or `next`. */
  readonly write: ts.Expression;
  /** The write itself, or the use of a function that leads to it. */
  readonly site: ts.Expression;
  /** Whether `site` always leads to the write, which it does not if a function on the way has a condition for it. */
  readonly isCertain: boolean;
  /** The value that is written, if it is certain. */
  readonly value: boolean | undefined;
  readonly timing: Timing;
  /** The operator or the subscription in whose callback `site` is. */
  readonly step?: ts.CallExpression | undefined;
}

const OBSERVER_KEYS = ['next', 'error', 'complete'];
const OBSERVER_TIMINGS: readonly Timing[] = ['value', 'failure', 'finish'];

/** If `name` is written to, as a field, a signal or a subject, returns the write and the value that it is given. */
export function writeAt(name: ts.Node): { write: ts.Expression; given: ts.Node } | undefined {
  const target = useOf(name);
  const { parent } = target;
  if (
    ts.isBinaryExpression(parent) &&
    parent.left === target &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  )
    return { write: parent, given: parent.right };
  const call = callWithCallee(parent);
  const isWrite = call && ['set', 'next', 'update'].some((method) => receiverOf(call, method) === target);
  return isWrite && call.arguments.length === 1 ? { write: call, given: call.arguments[0] } : undefined;
}

export function booleanOf(node: ts.Node | undefined): boolean | undefined {
  const kind = node && unwrapExpression(node).kind;
  return kind === ts.SyntaxKind.TrueKeyword ? true : kind === ts.SyntaxKind.FalseKeyword ? false : undefined;
}

/** If `callback` is passed to an operator or a subscription, says when that calls it. */
function roleOf(checker: ts.TypeChecker, callback: ts.Node): Pick<FlagWrite, 'timing' | 'step'> | undefined {
  if (!ts.isExpression(callback) && !ts.isObjectLiteralExpression(callback.parent)) return undefined;
  const bound = receiverOf(callback.parent.parent, 'bind') === callback ? callback.parent.parent : callback;
  const whole = withWrappers(bound);
  const member = [whole, whole.parent].find((node) => ts.isObjectLiteralExpression(node.parent));
  const key = ((member as ts.NamedDeclaration | undefined)?.name as ts.Identifier | undefined)?.text;
  const argument = (member ? withWrappers(member.parent) : whole) as ts.Expression;
  const step = argument.parent;
  if (!ts.isCallExpression(step) || !step.arguments.includes(argument)) return undefined;
  if (receiverOf(step, 'add')) return { step, timing: 'end' };

  const subscription = subscriptionAt(checker, step);
  const model = subscription ? undefined : modelAt(checker, step);
  if (!subscription && model?.kind !== 'operator' && model?.kind !== 'method') return undefined;
  const index = (subscription?.observer ?? step.arguments).indexOf(argument);
  if (model?.callsAtEnd) return { step, timing: 'end' };
  if (model?.handler?.includes(key ? `.${key}` : index)) return { step, timing: 'failure' };
  if (key) return { step, timing: OBSERVER_TIMINGS[OBSERVER_KEYS.indexOf(key)] ?? 'end' };
  if (subscription || model?.feedsSubject === 'asObserver') return { step, timing: OBSERVER_TIMINGS[index] };
  return { step, timing: model?.recovers && !model.handler ? 'failure' : 'value' };
}

/** The value that a use of a function passes for `given`, if that is one of the function's parameters. */
function valueAtUse(owner: FunctionWithBody, given: ts.Node | undefined, use: ts.Node): ts.Node | undefined {
  const parameter = owner.parameters.find(
    ({ name }) => given && ts.isIdentifier(given) && name.getText() === given.text,
  );
  if (!parameter) return given;
  return callWithCallee(use)?.arguments[parameterIndex(parameter)] ?? parameter.initializer;
}

/** Follows a write outward, through the uses of the functions that hold it, until a stream's callback is reached. */
function liftWrite(
  project: Project,
  start: Pick<FlagWrite, 'write' | 'site' | 'isCertain'>,
  given: ts.Node | undefined,
  levels: number,
): FlagWrite[] {
  const { write, site } = start;
  const found = { ...start, value: booleanOf(given) };
  const asCallback = roleOf(project.checker, site);
  if (asCallback) return [{ ...found, ...asCallback }];
  for (let node: ts.Node = site; !ts.isSourceFile(node); node = node.parent) {
    if (ts.isCatchClause(node)) return [{ ...found, timing: 'failure' }];
    if (ts.isTryStatement(node.parent) && node.parent.finallyBlock === node)
      return [{ ...found, timing: 'end' }];
    if (!isFunctionWithBody(node)) continue;
    const owner = node;
    const role = roleOf(project.checker, owner);
    if (role) return [{ ...found, ...role }];
    const holder = namingDeclaration(owner);
    // An anonymous callback, such as that of `setTimeout`, runs because the code around it has run.
    if (!(holder as ts.NamedDeclaration).name) continue;
    const isCertain = start.isCertain && [withWrappers(site), site.parent.parent].includes(owner.body);
    const uses = levels > 0 ? project.uses('mention', holder).filter(({ parent }) => parent !== holder) : [];
    const lifted = uses.map(referenceOf).flatMap((use) => {
      const next = { write, site: callWithCallee(use) ?? (use as ts.Expression), isCertain };
      return liftWrite(project, next, valueAtUse(owner, given, use), levels - 1);
    });
    return [{ ...found, timing: 'direct' }, ...lifted];
  }
  return [{ ...found, timing: 'direct' }];
}

/** Says which events of which streams make an expression run, as `writesTo` does for the writes to a flag. */
export function timingsOf(project: Project, site: ts.Expression): FlagWrite[] {
  return liftWrite(project, { write: site, site, isCertain: true }, undefined, MAX_CALLER_LEVELS);
}

/** Every write to a flag in the project. A write in a function is listed for each use of that function as well. */
export const writesTo = memoizeFor((project: Project, flag: ts.Declaration): readonly FlagWrite[] =>
  project
    .uses('mention', flag)
    .flatMap((name) => writeAt(name) ?? [])
    .flatMap(({ write, given }) =>
      liftWrite(project, { write, site: write, isCertain: true }, given, MAX_CALLER_LEVELS),
    ),
);

/** Whether a write runs when its stream fails. */
export function runsOnFailure({ timing }: FlagWrite): boolean {
  return timing === 'failure' || timing === 'end';
}
