// Decides which of the operators after a flattening operator move into its inner stream.
import ts from 'typescript';
import { callbacksIn, pedanticVersionOf, streamBefore, streamReturnedBy } from '../../analysis';
import type { Interpreter } from '../../analysis';
import { modelAt, pipeAround } from '../../project/pipes';
import type { Project } from '../../project/project';
import { argumentParts, unwrapExpression } from '../../project/syntax';
import { isFunctionTyped } from '../../project/types';
import { mentionOf } from '../describeNode';
import { leave } from './fix';
import { isConstant } from './flow/state';
import type { InnerStreams } from './innerStreams';
import { isPortable } from './portability';

import type { Handler, PassedStep, Receivers } from './safety';

interface Move {
  /** The operators that work on values, and move in ahead of the handlers. */
  readonly steps: readonly ts.CallExpression[];
  /** Whether the handlers stay outside as well, because something else can fail. */
  readonly keepsHandlers: boolean;
}

/** An operator's second parameter is the value's index, and a callback that is computed may hold state too. */
function isStateless(project: Project, { node, model }: PassedStep): boolean {
  const isPure = (part: ts.Node): boolean => {
    const given = unwrapExpression(part);
    const key = (ts.isMethodDeclaration(part) ? part : (part.parent as ts.NamedDeclaration)).name?.getText();
    const takesOne = project.checker
      .getTypeAtLocation(given)
      .getCallSignatures()
      .every(({ parameters }) => parameters.length <= 1);
    return isConstant(project, given) && takesOne && (key === undefined || key === 'next');
  };
  const isObserver = model.feedsSubject && node.arguments.length > 1;
  return (
    model.eachValue === 'stateless' && !isObserver && node.arguments.flatMap(argumentParts).every(isPure)
  );
}

/** Whether anything can fail in front of the handler, once the inner streams and the moved steps no longer do. */
function canOtherwiseFail(
  interpreter: Interpreter,
  operator: ts.Node,
  inner: InnerStreams,
  move: readonly ts.Node[],
  handler: Handler,
): boolean {
  const pedantic = pedanticVersionOf(interpreter);
  const steps = (operator.parent as ts.CallExpression).arguments;
  const outer = streamBefore(pedantic, operator);
  const covered = streamBefore(pedantic, steps[steps.indexOf(operator as ts.Expression) + move.length + 1]);
  const all = streamBefore(pedantic, handler.node);
  const throws = pedantic.thrownBy(callbacksIn(pedantic, inner.argument)).length > 0;
  const others =
    inner.hasOthers && move.length === 0 ? streamReturnedBy(pedantic, inner.argument) : undefined;
  return (
    throws ||
    outer.failures.length + outer.unknownSources.length > 0 ||
    all.failures.length + all.unknownSources.length >
      covered.failures.length + covered.unknownSources.length ||
    (!!others && (others.unknownSources.length > 0 || others.failures.some(({ isUnlikely }) => isUnlikely)))
  );
}

/** The operators between a flattening operator and its first handler, if both are in the same call of `pipe`. */
function operatorsBetween(operator: ts.Node, handler: Handler | undefined): readonly ts.Node[] | undefined {
  const steps: readonly ts.Node[] | undefined = pipeAround(operator)?.arguments;
  if (!steps || !handler || handler.isTap || !steps.includes(handler.node)) return undefined;
  return steps.slice(steps.indexOf(operator) + 1, steps.indexOf(handler.node));
}

/** Whether a flattening operator emits anything else than the values of its inner streams as they come. */
function reworksValues(checker: ts.TypeChecker, operator: ts.Node): boolean {
  const [, ...more] = (operator as ts.CallExpression).arguments;
  const hasResultSelector = more.some((argument) => isFunctionTyped(checker, argument));
  return hasResultSelector || !!modelAt(checker, operator)?.reworksValues;
}

/**
 * The first step that would do something with a value which is emitted inside, in place of where `last` emits it.
 * `moved` are the steps that go inside ahead of it.
 */
function stepInTheWay(
  { handlers, passed }: Receivers,
  moved: readonly ts.Node[],
  last: Handler | undefined,
): ts.Node | undefined {
  const isAhead = (node: ts.Node): boolean =>
    !(last && node.parent === last.node.parent && node.pos > last.node.pos);
  const seesValues = ({ node, isTap }: Handler): boolean =>
    isTap && node.arguments.flatMap(argumentParts).length > 1;
  return (
    passed.find(
      ({ node, model }) => model.eachValue !== 'forwarded' && !moved.includes(node) && isAhead(node),
    )?.node ?? handlers.slice(0, last ? handlers.indexOf(last) : 0).find(seesValues)?.node
  );
}

export function planMove(
  interpreter: Interpreter,
  operator: ts.Node,
  inner: InnerStreams,
  receivers: Receivers,
): Move {
  const { checker } = interpreter;
  const { handlers, passed } = receivers;
  const between = operatorsBetween(operator, handlers[0]);
  const steps: ts.CallExpression[] = [];
  for (const node of between ?? []) {
    const step = passed.find((one) => one.node === node);
    if (!step || !isStateless(interpreter.project, step) || !isPortable(checker, node, inner.targets)) break;
    steps.push(step.node);
  }

  const lastEmitting = handlers.filter(({ mayEmit }) => mayEmit).at(-1);
  const blocker = reworksValues(checker, operator) ? operator : stepInTheWay(receivers, steps, lastEmitting);
  if (lastEmitting && blocker)
    leave(
      `The fallback value of ${mentionOf(lastEmitting.node)} would pass through ${mentionOf(blocker)}, which it skips today. Handle the failure inside with a fallback that suits that operator.`,
    );
  if (!between || blocker) return { steps: [], keepsHandlers: true };
  // An operator of the project's own may fail in other ways than through the stream that it is given.
  const isSimple = handlers.length === 1 && !!modelAt(checker, operator);
  return {
    steps,
    keepsHandlers: !isSimple || canOtherwiseFail(interpreter, operator, inner, steps, handlers[0]),
  };
}
