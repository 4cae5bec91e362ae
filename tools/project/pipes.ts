// Reads the syntax of pipes and subscriptions.
import ts from 'typescript';
import type { LibraryModel } from '../models/model';
import { findMethodModel } from '../models/registry';
import { isMainExport, modelledImport, modelledSymbolAt, rxjsSymbolAt } from './librarySymbols';
import {
  calleeOf,
  lastNameOf,
  qualifiedNameOf,
  receiverOf,
  unwrapExpression,
  valueOfMember,
  withWrappers,
} from './syntax';

/** The call of `pipe` that an operator is an argument of. */
export function pipeAround(operator: ts.Node): ts.CallExpression | undefined {
  const { parent } = operator;
  return receiverOf(parent, 'pipe') && (parent as ts.CallExpression).expression !== operator
    ? (parent as ts.CallExpression)
    : undefined;
}

/** The model of the library function that `node` calls, or of the library constant that it names. */
export function modelAt(checker: ts.TypeChecker, node: ts.Node): LibraryModel | undefined {
  const name = calleeOf(node);
  if (!lastNameOf(name)) return undefined;
  const { model } =
    rxjsSymbolAt(checker, name) ?? modelledSymbolAt(checker, name) ?? modelledImport(checker, name) ?? {};
  const method = ts.isPropertyAccessExpression(name) ? findMethodModel(name.name.text) : undefined;
  return method?.kind === 'method' ? method : model;
}

/** A call of `subscribe` or of `sink`. `observer` is the observer object, or the callbacks that stand for it. */
export interface Subscription {
  readonly stream: ts.Expression;
  readonly observer: readonly ts.Expression[];
}

export function subscriptionAt(checker: ts.TypeChecker, node: ts.Node): Subscription | undefined {
  if (!ts.isCallExpression(node)) return undefined;
  const receiver = receiverOf(node, 'subscribe');
  if (receiver) return { stream: receiver, observer: node.arguments };
  const [stream, ...observer] = node.arguments;
  return stream && isMainExport(rxjsSymbolAt(checker, node.expression), 'sink')
    ? { stream, observer }
    : undefined;
}

/** The error callback among the arguments of `subscribe` or `tap`, if it is written out there. */
export function errorCallbackIn([first, second]: readonly ts.Expression[]): ts.Node | undefined {
  if (second) return /^(null|undefined)$/.test(second.getText()) ? undefined : second;
  const observer = first && unwrapExpression(first);
  if (!observer || !ts.isObjectLiteralExpression(observer)) return undefined;
  const member = observer.properties.find(({ name }) => (name as ts.Identifier)?.text === 'error');
  return member && valueOfMember(member);
}

/** The methods that continue the chain of calls in which a stream is built and subscribed to. */
const CHAINED_METHODS = ['pipe', 'subscribe', 'add', 'toPromise', 'then', 'catch', 'finally'];

/**
 * The whole chain of calls that a step belongs to, up to its `subscribe` if it has one. An inner stream belongs to the
 * chain around its flattening operator. A subscription inside a callback is a chain of its own.
 */
export function chainOf(checker: ts.TypeChecker, step: ts.Node): ts.Node {
  const whole = withWrappers(step);
  const { parent } = whole;
  if (ts.isPropertyAccessExpression(parent) && CHAINED_METHODS.includes(parent.name.text))
    return chainOf(checker, parent.parent);
  if (subscriptionAt(checker, step) || receiverOf(step, 'add')) return step;
  const outer = ts.findAncestor(parent, (node) =>
    ts.isExpressionStatement(node) ||
    ts.isClassElement(node) ||
    (ts.isFunctionLike(node) && qualifiedNameOf(node))
      ? 'quit'
      : ts.isCallExpression(node),
  );
  if (!outer) return step;
  const model = modelAt(checker, outer);
  // A dialog or a signal only keeps a stream for other code, and so ends its chain.
  const isStep =
    (model && !model.opensComponent && !model.signal) ||
    receiverOf(outer, 'pipe') ||
    subscriptionAt(checker, outer);
  return isStep ? chainOf(checker, outer) : step;
}

/** Whether a chain ends in a subscription, so that no code outside it sees how its stream ends. */
export function isSubscribed(checker: ts.TypeChecker, chain: ts.Node): boolean {
  return !!subscriptionAt(checker, receiverOf(chain, 'add') ?? chain);
}

/** The call of `pipe` that is made on an expression. */
export function pipeOn(source: ts.Node): ts.CallExpression | undefined {
  const call = source.parent.parent;
  return call && receiverOf(call, 'pipe') === source ? (call as ts.CallExpression) : undefined;
}
