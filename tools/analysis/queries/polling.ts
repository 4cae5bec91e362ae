// Recognises a polling loop that stops itself when the job is done, or has failed:
//
//   this.polling = interval(500).pipe(switchMap(status)).subscribe((job) => job.done && this.polling.unsubscribe());
//
// A loop that stops through `takeWhile` needs none of this, because `streams/lifetime.ts` sees that in the stream.
import ts from 'typescript';
import { fileIndexOf } from '../../project/fileIndex';
import { rxjsSymbolAt } from '../../project/librarySymbols';
import { resolveSymbol } from '../../project/symbols';
import { contains, holderNameOf, lastNameOf, receiverOf } from '../../project/syntax';
import { valuesOfKind } from '../domain/values';
import { valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { reachesCall } from './reachedCalls';

/** The calls that build a stream. They may be in a helper, in a field or in an inner stream. */
function callsBuilding(interpreter: Interpreter, stream: ts.Node): ts.CallExpression[] {
  const parts = new Set([stream]);
  const calls: ts.CallExpression[] = [];
  const follow = (node: ts.Node): void => {
    for (const value of valuesAt(interpreter, node)) {
      const origin = value.kind === 'stream' ? value.createdAt : value.kind === 'libraryCall' && value.node;
      if (origin && ![...parts].some((part) => contains(part, origin))) parts.add(origin);
    }
  };
  for (const part of parts) {
    const inside = fileIndexOf(part.getSourceFile()).calls.filter((call) => contains(part, call));
    calls.push(...inside);
    [part, ...inside, ...inside.flatMap((call) => receiverOf(call, 'pipe') ?? [])].forEach(follow);
  }
  return calls;
}

/** Where the subjects that an expression may be were created. */
function subjectsAt(interpreter: Interpreter, node: ts.Node): ts.Node[] {
  return valuesAt(interpreter, node).flatMap((value) => {
    if (value.kind === 'subject') return value.node;
    const hidden = value.kind === 'stream' && value.createdAt && receiverOf(value.createdAt, 'asObservable');
    return hidden
      ? valuesOfKind('subject', valuesAt(interpreter, hidden)).map((subject) => subject.node)
      : [];
  });
}

/** Whether the callbacks of a subscription unsubscribe from it, or send a value to the notifier of its `takeUntil`. */
export function stopsItself(interpreter: Interpreter, subscription: ts.CallExpression): boolean {
  const { checker } = interpreter;
  const stream = receiverOf(subscription, 'subscribe');
  if (!stream) return false;
  const symbolOf = (node: ts.Node | undefined): ts.Symbol | undefined => {
    const name = node && lastNameOf(node);
    return name && resolveSymbol(checker, name);
  };
  // A subject is recognised by its name, or by where it was created, since a helper may get it as an argument.
  const identitiesOf = (node: ts.Node | undefined): unknown[] =>
    (node ? [symbolOf(node), ...subjectsAt(interpreter, node)] : []).filter(Boolean);
  const holder = symbolOf(holderNameOf(subscription));
  const calls = callsBuilding(interpreter, stream);
  const notifiers = calls
    .filter(({ expression }) => rxjsSymbolAt(checker, expression)?.model.emits === 'until')
    .flatMap((operator) => identitiesOf(operator.arguments[0]));
  if (!holder && notifiers.length === 0) return false;
  const stops = (call: ts.CallExpression): boolean =>
    (!!holder && symbolOf(receiverOf(call, 'unsubscribe')) === holder) ||
    identitiesOf(receiverOf(call, 'next')).some((identity) => notifiers.includes(identity));
  const operators = calls.flatMap((call) => (receiverOf(call, 'pipe') ? [...call.arguments] : []));
  return [...operators, ...subscription.arguments].some((part) => reachesCall(checker, part, stops));
}
