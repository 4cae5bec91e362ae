import ts from 'typescript';
import { chainOf, constructorOf } from '../hierarchy';
import { isAsync, receiverOf, titleOf } from '../syntax';
import type { FunctionWithBody } from '../syntax';
import { argumentsOf } from './arguments';
import { rejectionAt, withDeclared } from './declared';
import { enter } from './entering';
import { catchOf, walk } from './flow';
import { callOnList, itemsOf, listOf } from './lists';
import { run } from './steps';
import { only } from './things';
import type { Arguments, Closure, Failure, Frame, Known, Step, Thing, Value } from './things';
import type { Tracer } from './tracer';

function returned(t: Tracer, owner: FunctionWithBody, frame: Frame): Value {
  if (!ts.isBlock(owner.body)) return t.evaluate(owner.body, frame);
  const value: Thing[] = [];
  walk(t, owner, frame, (node) => {
    if (ts.isReturnStatement(node) && node.expression) value.push(...t.evaluate(node.expression, frame));
    return !ts.isExpression(node);
  });
  return value;
}

function rethrows(node: ts.Node): boolean {
  return !ts.isFunctionLike(node) && (ts.isThrowStatement(node) || !!ts.forEachChild(node, rethrows));
}

/** The promise of an `async` function. */
function promised(t: Tracer, owner: FunctionWithBody, frame: Frame): Value {
  const failures: Failure[] = [];
  const escapes = (node: ts.Node): boolean => {
    const clause = catchOf(node);
    return !clause || (rethrows(clause) && escapes(clause));
  };
  walk(t, owner, frame, (node) => {
    if (ts.isThrowStatement(node) && escapes(node)) failures.push(rejectionAt(node));
    if (ts.isAwaitExpression(node) && escapes(node))
      failures.push(...t.streamOf(t.evaluate(node.expression, frame), node).failures);
    return true;
  });
  const values = returned(t, owner, frame).flatMap((thing) => {
    const promise = thing.kind === 'unknown' ? t.streamOf([thing], owner) : thing;
    if (promise.kind !== 'stream' || !promise.isPromise) return thing;
    failures.push(...promise.failures);
    return promise.values;
  });
  return [t.heap.stream({ failures, values, isPromise: true })];
}

/** Notes on the failures that start in a function that they came through it. */
function signed(t: Tracer, thing: Thing, title: string, { args = [] }: Frame): Thing {
  if (thing.kind !== 'stream' || thing.failures.length === 0) return thing;
  const given = only(
    'stream',
    args.flatMap((value) => value ?? []),
  ).flatMap(({ failures }) => failures);
  const failures = thing.failures.map((failure) => {
    const [first = title] = failure.through ?? [];
    const isGiven = given.some(({ origin }) => origin === failure.origin);
    return isGiven
      ? failure
      : t.heap.failure({ ...failure, through: first === title ? [title] : [first, title] });
  });
  return t.heap.stream({ ...thing, failures });
}

function callFunction(t: Tracer, closure: Closure, args: Arguments): Value {
  const { node } = closure;
  if (node.asteriskToken) return t.heap.blind;
  const frame = enter(t, closure, args);
  return t.solve('result', frame, () => {
    const value = isAsync(node)
      ? promised(t, node, frame)
      : withDeclared(t, returned(t, node, frame), node.type);
    const title = titleOf(node);
    return title ? value.map((thing) => signed(t, thing, title, frame)) : value;
  });
}

function callKnown(t: Tracer, known: Known, args: Arguments, node: ts.Node): Value {
  const { origin, receiver } = known;
  const step = t.heap.make<Step>({
    kind: 'step',
    origin,
    node,
    args: args.map((value) => value ?? t.heap.blind),
  });
  switch (origin.fact.kind) {
    case 'source':
    case 'stream':
      return run(t, step);
    case 'operator':
      return [step];
    case 'method':
      return receiver && origin.name !== 'identity' ? run(t, step, receiver) : t.force(step.args[0] ?? []);
    case 'list':
      return callOnList(t, known, args, node);
    default:
      return t.heap.blind;
  }
}

export function call(t: Tracer, callee: Value, args: Arguments, site: ts.Node): Value {
  return t.force(callee).flatMap((thing) => {
    if (thing.kind === 'function') return callFunction(t, thing, args);
    if (thing.kind === 'known') return callKnown(t, thing, args, site);
    if (thing.kind === 'step') return run(t, thing, t.force(args[0] ?? t.heap.blind));
    return thing.kind === 'constant' || thing.kind === 'list' ? [] : t.heap.blind;
  });
}

function construct(t: Tracer, node: ts.NewExpression, frame: Frame | undefined): Value {
  const { heap } = t;
  if (
    ts.isIdentifier(node.expression) &&
    /^(Map|Set|Array|WeakMap)$/.test(node.expression.text) &&
    !node.arguments?.length
  )
    return listOf(t, []);
  const takesArguments = (owner: ts.ClassLikeDeclaration): boolean =>
    chainOf(t.project, owner).some((one) => constructorOf(one)?.parameters.length);
  return t.evaluate(node.expression, frame).flatMap((thing) => {
    if (thing.kind === 'class')
      return heap.value({
        kind: 'instance',
        node: thing.node,
        args: takesArguments(thing.node) ? argumentsOf(t, node, frame) : undefined,
      });
    const isSubject = thing.kind === 'known' && thing.origin.fact.kind === 'subject';
    return isSubject ? heap.value({ kind: 'subject', origin: thing.origin, node, frame }) : heap.blind;
  });
}

/** What a call calls, and with what. `bind` gives the function itself. */
export function calleeOf(
  t: Tracer,
  node: ts.CallExpression,
  frame: Frame | undefined,
): { callee: Value; args: Value[] } {
  const args = argumentsOf(t, node, frame);
  for (const method of ['call', 'apply']) {
    const target = receiverOf(node, method);
    const functions = target ? only('function', t.evaluate(target, frame)) : [];
    if (functions.length > 0)
      return { callee: functions, args: method === 'call' ? args.slice(1) : [itemsOf(t, args[1] ?? [])] };
  }
  return { callee: t.evaluate(node.expression, frame), args };
}

export function invoke(
  t: Tracer,
  node: ts.CallExpression | ts.NewExpression,
  frame: Frame | undefined,
): Value {
  if (ts.isNewExpression(node)) return construct(t, node, frame);
  const bound = node.arguments.length === 1 ? receiverOf(node, 'bind') : undefined;
  if (bound) return t.evaluate(bound, frame);
  const { callee, args } = calleeOf(t, node, frame);
  return t.call(callee, args, node);
}
