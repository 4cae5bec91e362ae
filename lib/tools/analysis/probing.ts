// Questions about one expression that the rules put to the tracer.
import type ts from 'typescript';
import type { KnownCall } from './file';
import { bare, partsOf } from './syntax';
import { frameAt } from './trace/frames';
import { isCallable, itemsOf } from './trace/lists';
import { thrownThrough } from './trace/throws';
import { only } from './trace/things';
import type { Closure, Stream, Thrown, Value } from './trace/things';
import { Tracer } from './trace/tracer';

function valueOf(t: Tracer, node: ts.Node): Value {
  return t.evaluate(node, frameAt(t, node));
}

export function streamAt(t: Tracer, node: ts.Node): Stream {
  return t.streamOf(valueOf(t, node), node);
}

/** The functions of the project that an argument may be. */
export function callbacksIn(t: Tracer, argument: ts.Node): Closure[] {
  return only('function', valueOf(t, argument));
}

/** What the callbacks of a call let out, each with the place in the call's own file that leads to it. */
export function throwsOf(t: Tracer, { fact, node }: KnownCall): { node: ts.Node; thrown: Thrown }[] {
  if (fact.callbacks === 'values') return [];
  return node.arguments.flatMap(partsOf).flatMap((part) => {
    const given = valueOf(t, part);
    const members = fact.hasOptions
      ? given.flatMap((thing) =>
          thing.kind === 'instance'
            ? thing.node.members.flatMap(({ name }) => (name ? t.member([thing], name.getText()) : []))
            : t.force(itemsOf(t, only('object', [thing]))),
        )
      : [];
    return [...given, ...members].flatMap((callback) =>
      thrownThrough(t, callback, part).map((thrown) => ({
        node: callback.kind === 'function' && callback.node === bare(part) ? thrown.site : part,
        thrown,
      })),
    );
  });
}

/** What an operator does to a failure, as far as can be seen. One that cannot be seen into is taken to pass it on. */
export function effectOf({ project }: Tracer, operator: ts.Node): 'passes' | 'handles' | 'changes' {
  const t = new Tracer(project, { pedantic: true });
  const probe = t.heap.stream({ failures: [{ origin: operator.parent, name: '' }] });
  const callee = valueOf(t, operator).filter(isCallable);
  if (callee.length === 0) return 'passes';
  const { failures, unknown } = t.streamOf(t.call(callee, [[probe]], operator), operator);
  if (failures.some(({ origin }) => origin !== operator.parent)) return 'changes';
  return failures.length === 0 && unknown.length === 0 ? 'handles' : 'passes';
}
