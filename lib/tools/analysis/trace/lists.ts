// Arrays, maps and objects of streams.
import ts from 'typescript';
import type { Arguments, Known, Thing, Value } from './things';
import type { Tracer } from './tracer';

export function listOf(t: Tracer, items: Value, positions?: readonly Value[]): Value {
  return t.heap.value({ kind: 'list', items, positions });
}

export function isCallable({ kind }: Thing): boolean {
  return kind === 'function' || kind === 'known' || kind === 'step';
}

/** Everything that is in a list or an object, not yet worked out. */
export function itemsOf(t: Tracer, value: Value): Value {
  return t.solve('items', t.heap.make({ value }), () =>
    t.force(value).flatMap((thing): Value => {
      if (thing.kind === 'list') return thing.items;
      if (thing.kind !== 'object') return thing.kind === 'constant' ? [] : t.heap.blind;
      const { node, frame } = thing;
      return node.properties.flatMap((member) => {
        if (ts.isSpreadAssignment(member)) return itemsOf(t, t.evaluate(member.expression, frame));
        const held = ts.isPropertyAssignment(member)
          ? member.initializer
          : ts.isShorthandPropertyAssignment(member)
            ? member.name
            : member;
        return t.heap.value({ kind: 'later', node: held, frame });
      });
    }),
  );
}

function flattened(t: Tracer, value: Value): Value {
  return t.force(value).flatMap((thing) => (thing.kind === 'list' ? thing.items : thing));
}

/** The result of a function of lists, such as `map`. */
export function callOnList(
  t: Tracer,
  { origin, receiver = [] }: Known,
  args: Arguments,
  node: ts.Node,
): Value {
  const given = args.map((value) => value ?? t.heap.blind);
  const items = itemsOf(t, receiver);
  // It is the second argument of `Array.from` and of lodash's `map`.
  const callback = (): Value | undefined => given.find((value) => t.force(value).some(isCallable));
  const mapped = (over: Value): Value =>
    t.heap.value({ kind: 'result', callee: callback() ?? t.heap.blind, args: [over], node });
  switch (origin.fact.gives) {
    case 'item':
      return t.force(items);
    case 'mapped':
      return listOf(t, mapped(items));
    case 'flatMapped':
      return listOf(t, flattened(t, mapped(items)));
    case 'items':
      return listOf(t, [
        ...(origin.name === 'flat' ? flattened(t, items) : items),
        ...(origin.name === 'concat' ? flattened(t, given.flat()) : []),
      ]);
    case 'copied':
      if (origin.name === 'freeze' || origin.name === 'assign') return t.force(given.flat());
      return listOf(t, callback() ? mapped(itemsOf(t, given[0])) : itemsOf(t, given.flat()));
    case 'folded': {
      const [step = [], seed = items] = given;
      return t.call(step, [seed, items], node);
    }
    default:
      return t.heap.blind;
  }
}
