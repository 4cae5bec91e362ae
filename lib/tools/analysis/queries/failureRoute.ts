// Finds everything that a hazard's failure passes on its way downstream. `--fix` handles the failure inside the
// flattening operator, so it has to know which code would no longer see it.
import ts from 'typescript';
import type { LibraryModel } from '../../models/model';
import { modelAt } from '../../project/pipes';
import { returnTypeOf } from '../../project/types';
import type { Hazard } from '../domain/streams';
import type { AbstractStream } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';
import type { Consumer } from './consumers';
import type { StreamEnd } from './streamEnds';

export interface RouteStep {
  readonly node: ts.CallExpression;
  readonly model: LibraryModel;
  /** Whether the failure may still be unhandled when it gets there. */
  readonly isFailing: boolean;
}

export interface Route {
  /** The operators, and the functions such as `combineLatest`, in no particular order. */
  readonly steps: readonly RouteStep[];
  readonly consumers: readonly { readonly consumer: Consumer; readonly isFailing: boolean }[];
  /** An operator behind which the analysis cannot follow the failure, if there is one. */
  readonly lostAt: ts.Node | undefined;
}

/** The route of a hazard. `ends` are the streams of the project, which must have been evaluated by `interpreter`. */
export function routeOf(interpreter: Interpreter, hazard: Hazard, ends: readonly StreamEnd[]): Route {
  const { checker } = interpreter;
  const statesIn = ({ hazards }: AbstractStream): Hazard['state'][] =>
    hazards
      .filter(({ operator, use }) => operator === hazard.operator && (!use || use === hazard.use))
      .map(({ state }) => state);

  const consumers = ends.flatMap(({ consumer, stream }) => {
    const states = statesIn(stream);
    return consumer && states.length > 0 ? { consumer, isFailing: states.includes('failing') } : [];
  });
  const isFailingAt = new Map<ts.Node, boolean>();
  const passedOnBy = new Set<ts.Node | undefined>();
  for (const [stream, sites] of interpreter.subscribers) {
    const states = statesIn(stream);
    if (states.length === 0) continue;
    passedOnBy.add(stream.createdAt);
    for (const site of sites) isFailingAt.set(site, isFailingAt.get(site) || states.includes('failing'));
  }

  const steps: RouteStep[] = [];
  let lostAt: ts.Node | undefined;
  for (const [node, isFailing] of isFailingAt) {
    if (node === hazard.operator || consumers.some(({ consumer }) => consumer.node === node)) continue;
    const model = ts.isCallExpression(node) ? modelAt(checker, node) : undefined;
    if (model && !model.applies?.includes('all'))
      steps.push({ node: node as ts.CallExpression, model, isFailing });
    const isOperator = model ? model.kind === 'operator' : !!returnTypeOf(checker.getTypeAtLocation(node));
    if (isFailing && isOperator && !passedOnBy.has(node) && !model?.applies) lostAt = node;
  }
  return { steps, consumers, lostAt };
}
