// What Angular's interceptors make of a failed request.
import ts from 'typescript';
import { method } from '../facts/fact';
import { callOf, useOf } from '../syntax';
import { frameAt, instancesOf } from './frames';
import { itemsOf } from './lists';
import { only, unique } from './things';
import type { Stream, Value } from './things';
import type { Tracer } from './tracer';

const PASSES_ON = { entry: 'foreign', name: '', fact: method({ values: 'same' }), hasTwin: false } as const;

/** A function that returns `stream`. */
export function returning(t: Tracer, stream: Value): Value {
  return t.heap.value({ kind: 'known', origin: PASSES_ON, receiver: stream });
}

/** The interceptors that a mention of `withInterceptors` or of `HTTP_INTERCEPTORS` registers. */
function registeredAt(t: Tracer, use: ts.Node): Value {
  const frame = frameAt(t, use);
  const [list] = callOf(use)?.arguments ?? [];
  if (list) return t.force(itemsOf(t, t.evaluate(list, frame)));
  if (!ts.isPropertyAssignment(use.parent)) return [];
  const provider = t.evaluate(use.parent.parent, frame);
  const given = ['useClass', 'useExisting', 'useValue'].flatMap((key) => t.member(provider, key));
  const instances = given.flatMap((thing) =>
    thing.kind === 'class' ? only('instance', instancesOf(t, thing.node)).slice(0, 1) : thing,
  );
  return t.member(instances, 'intercept');
}

/** Each interceptor, applied to a request that fails. The function is the stream's `at`, and the failure's origin. */
export function intercepted(t: Tracer): Stream[] {
  const { heap, project } = t;
  const results = t.solve('interceptors', project, () => {
    const mentions = project.namesWith('interceptors').flatMap((name) => project.named('mention', name));
    return only('function', unique(mentions.flatMap((name) => registeredAt(t, useOf(name))))).map(
      (interceptor) => {
        const { node } = interceptor;
        const failure = heap.failure({ origin: node, name: 'HttpErrorResponse' });
        // The hazard is a probe: its state shows afterwards whether the failure was seen to be handled.
        const request = heap.stream({
          failures: [failure],
          hazards: [{ operator: node, name: '', failure, lives: node, state: 'failing' }],
        });
        const next = returning(t, [request]);
        const handler = [...next, ...heap.value({ kind: 'list', items: next, key: 'handle' })];
        return heap.stream({
          ...t.streamOf(t.call([interceptor], [heap.blind, handler], node), node),
          at: node,
        });
      },
    );
  });
  return only('stream', results);
}

/** What a request that fails with `name` fails with behind the interceptors. In doubt, they pass it on. */
export function interceptedFailures(t: Tracer, name: string): readonly string[] {
  const replacing = intercepted(t).filter(
    ({ at, failures, hazards }) =>
      hazards.some(({ operator }) => operator === at) && !failures.some(({ origin }) => origin === at),
  );
  const names = replacing.map(({ failures }) =>
    unique(failures.flatMap((one) => (one.isDoubtful ? [] : one.name))),
  );
  if (names.length === 0) return [name];
  return names.some(({ length }) => length === 0) ? [] : [unique(names.flat()).join(' | ')];
}
