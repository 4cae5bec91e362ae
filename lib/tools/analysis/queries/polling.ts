// Recognises a polling loop that stops itself when the job is done, or has failed:
//
//   this.polling = interval(500).pipe(switchMap(status)).subscribe((job) => job.done && this.polling.unsubscribe());
//
// A loop that stops through `takeWhile` needs none of this, because `streams/lifetime.ts` sees that in the stream.
import ts from 'typescript';
import { fileIndexOf } from '../../project/fileIndex';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import { resolveSymbol } from '../../project/symbols';
import { contains, holderNameOf, lastNameOf, receiverOf, unwrapExpression } from '../../project/syntax';
import { reachesCall } from './reachedCalls';

/** The operators of the `pipe` calls that lead up to an expression. */
function operatorsOf(stream: ts.Node): readonly ts.Node[] {
  const node = unwrapExpression(stream);
  const upstream = receiverOf(node, 'pipe');
  return upstream ? [...operatorsOf(upstream), ...(node as ts.CallExpression).arguments] : [];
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
  // The loop may be an inner stream, with a `takeUntil` of its own.
  const notifiers = fileIndexOf(stream.getSourceFile())
    .calls.filter((call) => contains(stream, call))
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
