import ts from 'typescript';
import { failureAfter, failureOf, isNamed, isStream, resultOf, showFailure } from '../analysis/failures';
import type { Failure } from '../analysis/failures';
import type { File } from '../analysis/file';
import { importing, MAIN } from '../migrate/imports';
import { switching, throwIn } from '../migrate/obstacles';
import { isFlattening } from '../analysis/facts/table';
import { effectOf } from '../analysis/probing';
import { wrap } from '../migrate/edits';
import { edgeAt } from '../migrate/twins';
import { inOneLine, unregisteredIn } from './findings';
import { defineRule } from './rule';
import type { Finding, Suggestion } from './rule';
import {
  branchesOf,
  isAsync,
  isFunctionWithBody,
  labelOf,
  partsOf,
  receiverOf,
  returnedBy,
} from '../analysis/syntax';

type Id =
  | 'stock'
  | 'throwing'
  | 'operator'
  | 'failing'
  | 'source'
  | 'edge'
  | 'unregistered'
  | 'useTyped'
  | 'preserve';

/** A step of a pipe that is given a known failure, and gives an unknown one. */
interface Loss {
  readonly step: ts.Expression;
  readonly failure: readonly ts.Type[];
}

function lossesIn(file: File, pipe: ts.CallExpression): Loss[] {
  const { checker } = file;
  const upstream = receiverOf(pipe, 'pipe');
  if (!upstream || !isStream(checker, file.typeOf(upstream))) return [];
  let before = failureOf(checker, file.typeOf(upstream));
  return pipe.arguments.flatMap((step) => {
    const failure = before;
    before = failureAfter(checker, step);
    return isNamed(failure) && before === 'unknown' ? [{ step, failure }] : [];
  });
}

/** The sources that a call is given, or that its callbacks return, each with its failure. */
function sourcesIn(file: File, call: ts.CallExpression): { node: ts.Node; failure: Failure }[] {
  const parts = call.arguments.flatMap(partsOf);
  return parts
    .flatMap((part) => (isFunctionWithBody(part) && !isAsync(part) ? returnedBy(part) : branchesOf(part)))
    .flatMap((node) => {
      const type = file.typeOf(node);
      const failure = failureOf(file.checker, resultOf(type) ?? type);
      return failure ? [{ node, failure }] : [];
    });
}

function typedImport(file: File, node: ts.Node): Suggestion<Id> | undefined {
  const use = ts.isCallExpression(node) ? node.expression : node;
  const edits = switching(file, use);
  return edits && { messageId: 'useTyped', data: { name: labelOf(use) }, edits };
}

/** For a framework's name that an edge has typed. */
function* onEdge(file: File, node: ts.Node, failure: string): Iterable<Finding<Id>> {
  const edge = edgeAt(file, node);
  if (edge)
    yield { node: edge.use, messageId: 'edge', data: { name: edge.name, module: edge.module, failure } };
}

function preserving(file: File, step: ts.Expression): Suggestion<Id> | undefined {
  const call = file.knownCall(step);
  // It would make a Defect of any other source's failure.
  const hasOwnFailures =
    ts.isCallExpression(step) && (sourcesIn(file, step).length > 0 || (call && isFlattening(call.fact)));
  if (hasOwnFailures || ts.isSpreadElement(step)) return undefined;
  const { locals, edits } = importing(file, MAIN, 'preservingFailure');
  return { messageId: 'preserve', edits: [...edits, ...wrap(step, `${locals[0]}(`, ')')] };
}

/** Blames a call of ours on the sources that it is given, where it can. */
function* blame(file: File, node: ts.Expression, lost: readonly ts.Type[]): Iterable<Finding<Id>> {
  const call = file.knownCall(node);
  if (call?.fact.tries) return;
  const failure = showFailure(file.checker, lost);
  const sources =
    call && call.entry !== 'stock'
      ? sourcesIn(file, call.node).filter((source) => source.failure === 'unknown')
      : [];
  for (const source of sources) {
    const isReportedItself = ts.isCallExpression(source.node) && lossesIn(file, source.node).length > 0;
    if (isReportedItself) continue;
    const typed = [...onEdge(file, source.node, failure)];
    yield* typed;
    if (typed.length > 0) continue;
    const data = { name: isFunctionWithBody(source.node) ? 'this function' : labelOf(source.node), failure };
    yield { node: source.node, messageId: 'source', data, suggestions: [typedImport(file, source.node)] };
  }
  if (sources.length > 0) return;
  const data = { name: labelOf(node), failure };
  const isForeignOperator =
    call?.entry !== 'main' && call?.entry !== 'typed' && !isStream(file.checker, file.typeOf(node));
  const effect = isForeignOperator ? effectOf(file.tracer, node) : 'passes';
  // The failure is gone, so there is nothing to lose.
  if (effect === 'handles' && !call) return;
  const typed = effect === 'passes' && !call ? [...onEdge(file, node, failure)] : [];
  if (typed.length > 0) return yield* typed;
  const marked = ts.isCallExpression(node) ? node.expression : node;
  if (call?.hasTwin && throwIn(file, call)) return yield { node: marked, messageId: 'throwing', data };
  const isSafeToWrap = isForeignOperator && effect === 'passes';
  yield {
    node: marked,
    messageId: call?.hasTwin ? 'stock' : effect === 'passes' ? 'operator' : 'failing',
    data,
    suggestions: [typedImport(file, node) ?? (isSafeToWrap ? preserving(file, node) : undefined)],
  };
}

export const noLostFailure = defineRule({
  name: 'no-lost-failure',
  description: 'Keep a known failure from becoming unknown',
  mends: 'suggestion',
  messages: {
    stock:
      "The stock {{name}} turns the failure {{failure}} into unknown. Import it from 'rxjs-combine/rxjs'.",
    operator:
      '{{name}} turns the failure {{failure}} into unknown. Wrap it in preservingFailure, or follow it with narrowFailure.',
    throwing:
      'The stock {{name}} turns the failure {{failure}} into unknown, and its callback throws. Return throwError(…) or use tryMap, and then take the typed operator.',
    failing:
      '{{name}} turns the failure {{failure}} into unknown, and has failures of its own. Give it a type with them, or follow it with narrowFailure.',
    source:
      'The failure of {{name}} is unknown, which swallows {{failure}}. Type it with narrowFailure, mapError or assertNoFailure.',
    edge: "The stock {{name}} turns the failure {{failure}} into unknown. Import it from '{{module}}'.",
    unregistered: '{{text}}',
    useTyped: "Take {{name}} from 'rxjs-combine/rxjs'.",
    preserve: 'Wrap it in preservingFailure.',
  },
  *find(file): Iterable<Finding<Id>> {
    for (const call of file.outline.calls)
      for (const { step, failure } of lossesIn(file, call)) yield* blame(file, step, failure);
    for (const finding of unregisteredIn(file.tracer)) {
      const { file: name, start, end } = finding.place;
      if (name === file.source.fileName)
        yield {
          node: { getStart: () => start, end },
          messageId: 'unregistered',
          data: { text: inOneLine(finding) },
        };
    }
    // Functions that join sources.
    for (const { node, fact } of file.knownCalls) {
      if (fact.kind !== 'source' || !fact.merges || fact.as || fact.recovers) continue;
      if (failureOf(file.checker, file.typeOf(node)) !== 'unknown') continue;
      const lost = sourcesIn(file, node).flatMap(({ failure }) => (isNamed(failure) ? failure : []));
      if (lost.length > 0) yield* blame(file, node, [...new Set(lost)]);
    }
  },
});
