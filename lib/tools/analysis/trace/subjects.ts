// A subject, or a hand-written Observable, is what the project sends to it.
import ts from 'typescript';
import { originOf } from '../origin';
import { append, outlineOf } from '../outline';
import {
  bare,
  enclosingFunction,
  hasModifier,
  holderOf,
  isFunctionWithBody,
  nameOf,
  receiverOf,
  useOf,
} from '../syntax';
import { declaredBy, failuresOf } from './declared';
import { failuresFrom } from './errors';
import { frameAt } from './frames';
import { either } from './joining';
import { only } from './things';
import type { Stream, Subject } from './things';
import type { Tracer } from './tracer';

/** A call of one of its methods, or `source.subscribe(subject)`. */
interface Send {
  readonly kind: string;
  readonly call: ts.CallExpression;
}

/** By the `new` that made the subject. */
export type Sends = ReadonlyMap<ts.Node, readonly Send[]>;

function targetOf(call: ts.CallExpression, kind: string | undefined): ts.Node | undefined {
  if (kind === 'next' || kind === 'error' || kind === 'complete') return receiverOf(call, kind);
  const [observer] = call.arguments;
  return (kind === 'subscribe' || kind === 'tap') && observer && nameOf(observer) ? observer : undefined;
}

export function findSends(t: Tracer): Sends {
  const sends = new Map<ts.Node, Send[]>();
  for (const call of t.project.files.flatMap((file) => outlineOf(file).calls)) {
    const kind = nameOf(call.expression)?.text;
    const target = targetOf(call, kind);
    if (!kind || !target) continue;
    for (const { node } of only('subject', t.evaluate(target, frameAt(t, call))))
      append(sends, node, { kind, call });
  }
  return sends;
}

/** Whether a template or a library may send to a subject, for all that the project shows. */
function isExposed(t: Tracer, { node }: Subject): boolean {
  const holder = holderOf(node);
  const isHidden = ts.isVariableDeclaration(holder)
    ? !hasModifier(holder, ts.ModifierFlags.Export)
    : ts.isPropertyDeclaration(holder) &&
      (hasModifier(holder, ts.ModifierFlags.Private) || ts.isPrivateIdentifier(holder.name));
  const isOnlyRead = (use: ts.Node): boolean => {
    const { parent } = use;
    if (parent === holder) return true;
    if (ts.isPropertyAccessExpression(parent)) return parent.name.text !== 'next';
    if (ts.isArrayLiteralExpression(parent)) return isOnlyRead(parent);
    return ts.isCallExpression(parent) && !!originOf(t.checker, parent.expression);
  };
  return !isHidden || !t.project.uses('mention', holder).every((name) => isOnlyRead(useOf(name)));
}

/** Whether a value may follow another. It does not if each is the only one before a `complete`. */
function isSentAgain(sends: readonly Send[]): boolean {
  const blockOf = ({ call }: Send): ts.Node => call.parent.parent;
  return sends.some((send) => {
    if (send.kind === 'error' || send.kind === 'complete') return false;
    const following = sends.find(
      (other) => blockOf(other) === blockOf(send) && other.call.pos > send.call.pos,
    );
    return following?.kind !== 'complete';
  });
}

/** The stream whose callback `node` is in, inside `boundary`. */
function subscribedAround(node: ts.Node, boundary: ts.Node): ts.Expression | undefined {
  const call = ts.findAncestor(node, (one) => (one === boundary ? 'quit' : !!receiverOf(one, 'subscribe')));
  return call && receiverOf(call, 'subscribe');
}

export function streamOfSubject(t: Tracer, subject: Subject): Stream {
  const { node, origin, frame } = subject;
  const sends = t.sends.get(node) ?? [];
  const traced = (source: ts.Node): Stream =>
    t.streamOf(t.evaluate(source, frameAt(t, source, frame)), source);
  const later = (value: ts.Node): Stream['values'] =>
    t.heap.value({ kind: 'later', node: value, frame: frameAt(t, value, frame) });

  const failures = sends.flatMap(({ kind, call }) => {
    if (kind === 'error') return failuresFrom(t, call.arguments.slice(0, 1).flatMap(later), call);
    const source = receiverOf(call, 'subscribe');
    return source ? traced(source).failures : [];
  });
  const nexts = sends.filter(({ kind }) => kind === 'next');
  const values = [...t.heap.blind, ...nexts.flatMap(({ call }) => call.arguments.flatMap(later))];
  if (origin.name !== 'Observable') {
    const feeds = sends.flatMap(({ call }) => receiverOf(call, 'subscribe') ?? []).map(traced);
    const isFed = feeds.some(({ lives }) => lives);
    const direct = sends.filter(({ kind }) => kind !== 'subscribe');
    const isSent = sends.some(({ kind }) => kind !== 'error' && kind !== 'complete');
    const lives = origin.fact.lives && (isSent ? isFed || isSentAgain(direct) : isExposed(t, subject));
    const name = ts.getNameOfDeclaration(holderOf(node)) ?? node;
    const declared =
      failures.length > 0 || !node.typeArguments?.[1] ? [] : failuresOf(t, declaredBy(t, node), name);
    return t.heap.stream({
      failures: [...failures, ...declared],
      values,
      lives: lives ? name : undefined,
      unknown: feeds.flatMap(({ unknown }) => unknown),
    });
  }

  const [start] = node.arguments ?? [];
  const sources = either(t, sends.flatMap(({ call }) => subscribedAround(call, node) ?? []).map(traced));
  const isFromCallback = ({ call }: Send): boolean =>
    enclosingFunction(call) !== bare(start) && !subscribedAround(call, node);
  const repeats = nexts.some(isFromCallback) && isSentAgain(sends);
  const isHidden = start && (!isFunctionWithBody(bare(start)) || sends.length === 0);
  return t.heap.stream({
    failures,
    hazards: sources.hazards,
    unknown: isHidden ? [node] : sources.unknown,
    lives: (isSentAgain(sends) ? sources.lives : undefined) ?? (repeats ? node : undefined),
  });
}
