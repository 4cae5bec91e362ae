// Works out the stream of a subject, or of a `new Observable(…)`, from the events that the project sends to it.
import ts from 'typescript';
import { findModel } from '../../models/registry';
import { appendTo } from '../../project/collections';
import { failureTypeAt } from '../../project/failureTypes';
import { fileIndexOf } from '../../project/fileIndex';
import {
  enclosingFunction,
  holderNameOf,
  isFunctionWithBody,
  lastNameOf,
  receiverOf,
  unwrapExpression,
} from '../../project/syntax';
import type { SubjectInput, SubjectInputs } from '../domain/streams';
import { TOP, valuesOfKind } from '../domain/values';
import type { AbstractStream, AbstractSubject } from '../domain/values';
import { contextAt, valuesAt } from '../engine/contexts';
import type { Interpreter } from '../engine/interpreter';
import { joinStreams } from '../engine/join';
import { failuresFromType } from './declaredTypes';
import { failuresFromError } from './failures';
import { keepsEmitting, mayEmitAgain } from './subjectLifetime';

function subjectExpressionOf(call: ts.CallExpression, kind: string | undefined): ts.Node | undefined {
  if (kind === 'next' || kind === 'error' || kind === 'complete') return receiverOf(call, kind);
  const [observer] = call.arguments;
  const takesObserver =
    kind === 'subscribe' || (!!kind && findModel('rxjs', kind)?.feedsSubject === 'asObserver');
  return takesObserver && observer && lastNameOf(observer) ? observer : undefined;
}

/** Finds the calls in `files` that send events to a subject. */
export function findSubjectInputs(
  interpreter: Interpreter,
  files = interpreter.project.files,
): SubjectInputs {
  const inputs = new Map<ts.Node, SubjectInput[]>();
  for (const call of files.flatMap((file) => fileIndexOf(file).calls)) {
    const kind = lastNameOf(call.expression)?.text;
    const target = subjectExpressionOf(call, kind);
    if (!kind || !target) continue;
    for (const { node } of valuesOfKind('subject', valuesAt(interpreter, target)))
      appendTo(inputs, node, { kind, call });
  }
  return inputs;
}

/** If `node` is in a callback of `subscribe` inside `boundary`, returns the stream that is subscribed to. */
function enclosingSubscription(node: ts.Node, boundary: ts.Node): ts.Expression | undefined {
  const call = ts.findAncestor(node, (node) =>
    node === boundary ? 'quit' : !!receiverOf(node, 'subscribe'),
  );
  return call && receiverOf(call, 'subscribe');
}

export function streamOfSubject(interpreter: Interpreter, subject: AbstractSubject): AbstractStream {
  const { node, librarySymbol, context } = subject;
  const inputs = interpreter.subjectInputs.get(node) ?? [];
  const traced = (source: ts.Node): AbstractStream =>
    interpreter.streamOf(valuesAt(interpreter, source, context), source);
  const later = (value: ts.Node): AbstractStream['values'] =>
    interpreter.interner.setOf({
      kind: 'thunk',
      node: value,
      context: contextAt(interpreter, value, context),
    });

  const failures = inputs.flatMap(({ kind, call }) => {
    if (kind === 'error')
      return failuresFromError(interpreter, call.arguments.slice(0, 1).flatMap(later), call);
    const source = receiverOf(call, 'subscribe');
    return source ? traced(source).failures : [];
  });
  const nexts = inputs.filter(({ kind }) => kind === 'next');
  const values = [...TOP, ...nexts.flatMap(({ call }) => call.arguments.flatMap(later))];
  if (!librarySymbol.model.isCold) {
    const feeds = inputs.flatMap(({ call }) => receiverOf(call, 'subscribe') ?? []).map(traced);
    const hasLongLivedFeed = feeds.some(({ longLivedSource }) => longLivedSource);
    const longLivedSource =
      librarySymbol.model.longLived && (hasLongLivedFeed || keepsEmitting(interpreter, subject, inputs));
    const name = holderNameOf(node) ?? node;
    const declared =
      failures.length > 0 || !node.typeArguments?.[1]
        ? []
        : failuresFromType(interpreter, failureTypeAt(interpreter.checker, node), name);
    return interpreter.interner.stream({
      failures: [...failures, ...declared],
      values,
      longLivedSource: longLivedSource
        ? interpreter.interner.longLivedSource(name, librarySymbol.model.emitsOn)
        : undefined,
      unknownSources: feeds.flatMap(({ unknownSources }) => unknownSources),
      hasRequest: feeds.some(({ hasRequest }) => hasRequest),
    });
  }

  const [start] = node.arguments ?? [];
  const sources = joinStreams(
    interpreter,
    inputs.flatMap(({ call }) => enclosingSubscription(call, node) ?? []).map(traced),
  );
  const isFromCallback = ({ call }: SubjectInput): boolean =>
    enclosingFunction(call) !== unwrapExpression(start) && !enclosingSubscription(call, node);
  const repeats = nexts.some(isFromCallback) && mayEmitAgain(inputs);
  const isHidden = start && (!isFunctionWithBody(unwrapExpression(start)) || inputs.length === 0);
  return interpreter.interner.stream({
    failures,
    hazards: sources.hazards,
    hasRequest: sources.hasRequest,
    unknownSources: isHidden ? [node] : sources.unknownSources,
    longLivedSource:
      (mayEmitAgain(inputs) ? sources.longLivedSource : undefined) ??
      (repeats ? interpreter.interner.longLivedSource(node) : undefined),
  });
}
