// Recognises a polling loop that stops itself when the job is done, or has failed:
//
//   this.polling = interval(500).pipe(switchMap(status)).subscribe((job) => job.done && this.polling.unsubscribe());
//
// A loop that stops through `takeWhile` needs none of this, because `streams/lifetime.ts` sees that in the stream.
import ts from 'typescript';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import { projectDeclarationOf, resolveSymbol } from '../../project/symbols';
import {
  holderNameOf,
  isFunctionWithBody,
  lastNameOf,
  receiverOf,
  unwrapExpression,
} from '../../project/syntax';
import { MAX_CALLER_LEVELS } from '../engine/limits';

/** The operators of the `pipe` calls that lead up to an expression. */
function operatorsOf(stream: ts.Node): readonly ts.Node[] {
  const node = unwrapExpression(stream);
  const upstream = receiverOf(node, 'pipe');
  return upstream ? [...operatorsOf(upstream), ...(node as ts.CallExpression).arguments] : [];
}

/** Whether `node` has a call that passes `test`, or calls a function of the same file that has one. */
function reachesCall(
  checker: ts.TypeChecker,
  node: ts.Node,
  test: (call: ts.CallExpression) => boolean,
  levels = MAX_CALLER_LEVELS,
): boolean {
  if (ts.isCallExpression(node)) {
    if (test(node)) return true;
    const callee = levels > 0 ? projectDeclarationOf(resolveSymbol(checker, node.expression)) : undefined;
    const isNearby = callee && isFunctionWithBody(callee) && callee.getSourceFile() === node.getSourceFile();
    if (isNearby && reachesCall(checker, callee.body, test, levels - 1)) return true;
  }
  return !!ts.forEachChild(node, (child) => reachesCall(checker, child, test, levels));
}

/** Whether the callbacks of a subscription unsubscribe from it, or send a value to the notifier of its `takeUntil`. */
export function stopsItself(checker: ts.TypeChecker, subscription: ts.CallExpression): boolean {
  const stream = receiverOf(subscription, 'subscribe');
  if (!stream) return false;
  const symbolOf = (node: ts.Node | undefined): ts.Symbol | undefined => {
    const name = node && lastNameOf(node);
    return name && resolveSymbol(checker, name);
  };
  const holder = symbolOf(holderNameOf(subscription));
  const operators = operatorsOf(stream);
  const notifiers = operators
    .filter(ts.isCallExpression)
    .filter(({ expression }) => rxjsSymbolAt(checker, expression)?.model.emits === 'until')
    .flatMap((operator) => symbolOf(operator.arguments[0]) ?? []);
  if (!holder && notifiers.length === 0) return false;
  const stops = (call: ts.CallExpression): boolean => {
    const [unsubscribed, notified] = ['unsubscribe', 'next'].map((method) =>
      symbolOf(receiverOf(call, method)),
    );
    return (!!holder && unsubscribed === holder) || (!!notified && notifiers.includes(notified));
  };
  return [...operators, ...subscription.arguments].some((part) => reachesCall(checker, part, stops));
}
