// Decides which of the operators after a flattening operator move into its inner stream.
import ts from 'typescript';
import { callbacksIn, pedanticVersionOf, streamBefore, streamReturnedBy } from '../../analysis';
import type { Interpreter, RouteStep } from '../../analysis';
import { modelAt, pipeAround } from '../../project/pipes';
import { argumentParts, isFunctionWithBody, lastNameOf, unwrapExpression } from '../../project/syntax';
import { mentionOf } from '../describeNode';
import type { Handler, Receivers } from './failureReceivers';
import { leave } from './fix';
import type { InnerStreams } from './innerStreams';
import { isPortable } from './portability';

export interface Move {
  /** The operators that work on values, and move in ahead of the handlers. */
  readonly steps: readonly ts.CallExpression[];
  /** Whether the handlers stay outside as well, because something else can fail. */
  readonly keepsHandlers: boolean;
}

/** An operator's second parameter is the value's index, and a callback that is computed may hold state too. */
function isStateless(checker: ts.TypeChecker, { node, model }: RouteStep): boolean {
  const isPure = (part: ts.Node): boolean => {
    const given = unwrapExpression(part);
    const key = (ts.isMethodDeclaration(part) ? part : (part.parent as ts.NamedDeclaration)).name?.getText();
    const takesOne = checker
      .getTypeAtLocation(given)
      .getCallSignatures()
      .every(({ parameters }) => parameters.length <= 1);
    const isConstant = isFunctionWithBody(given) || !!lastNameOf(given) || ts.isLiteralExpression(given);
    return isConstant && takesOne && (key === undefined || key === 'next');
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
  const throws = pedantic
    .thrownBy(callbacksIn(pedantic, inner.argument))
    .some(({ by }) => by !== 'unknownCode');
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

export function planMove(
  interpreter: Interpreter,
  operator: ts.Node,
  inner: InnerStreams,
  { handlers, passed }: Receivers,
): Move {
  const { checker } = interpreter;
  const [first] = handlers;
  const pipe = pipeAround(operator);
  const isNear = ({ node }: { node: ts.Node }): boolean => node.parent === pipe;
  const between =
    pipe && first && !first.isTap && isNear(first)
      ? pipe.arguments.slice(
          pipe.arguments.indexOf(operator as ts.Expression) + 1,
          pipe.arguments.indexOf(first.node),
        )
      : undefined;
  const steps: ts.CallExpression[] = [];
  for (const node of between ?? []) {
    const step = passed.find((one) => one.node === node);
    if (!step || !isStateless(checker, step) || !isPortable(checker, node, inner.targets)) break;
    steps.push(step.node);
  }

  // A fallback that is emitted further in passes all the steps that it used to skip.
  const lastEmitting = handlers.filter(({ mayEmit }) => mayEmit).at(-1);
  const isAfter = (node: ts.Node, other: Handler): boolean =>
    node.parent === other.node.parent && node.pos > other.node.pos;
  const skipped = passed.filter(
    ({ node }) => !steps.includes(node) && !(lastEmitting && isAfter(node, lastEmitting)),
  );
  const obstacle =
    skipped.find(({ model }) => model.eachValue !== 'forwarded')?.node ??
    between?.find((node) => !passed.some((step) => step.node === node));
  const hasSelector = (operator as ts.CallExpression).arguments
    .slice(1)
    .some((argument) => isFunctionWithBody(unwrapExpression(argument)));
  const earlierTap = handlers.find(
    (handler) =>
      handler.isTap &&
      lastEmitting &&
      handlers.indexOf(handler) < handlers.indexOf(lastEmitting) &&
      handler.node.arguments.flatMap(argumentParts).length > 1,
  );
  const blocker = obstacle ?? earlierTap?.node ?? (hasSelector ? operator : undefined);
  if (lastEmitting && blocker)
    leave(
      `The fallback value of ${mentionOf(lastEmitting.node)} would pass through ${mentionOf(blocker)}, which it skips today. Handle the failure inside with a fallback that suits that operator.`,
    );
  if (!between || blocker) return { steps: [], keepsHandlers: true };
  // An operator of the project's own may fail in other ways than through the stream that it is given.
  const isSimple = handlers.length === 1 && !!modelAt(checker, operator);
  return {
    steps,
    keepsHandlers: !isSimple || canOtherwiseFail(interpreter, operator, inner, steps, first),
  };
}
