// Evaluates the functions of arrays, maps and objects, so that a stream can be followed through a collection.
import ts from 'typescript';
import type { CollectionArgument } from '../../models/libraries/platform';
import { valueOfMember } from '../../project/syntax';
import { isCallable, TOP } from '../domain/values';
import type { ArgumentValues, LibraryFunction, ValueSet } from '../domain/values';
import type { Interpreter } from '../engine/interpreter';

/** The items of a list, or the members of an object. They may still be thunks. */
export function itemsOf(interpreter: Interpreter, values: ValueSet): ValueSet {
  return interpreter.solve('items', interpreter.interner.intern({ value: values }), () =>
    interpreter.force(values).flatMap((value): ValueSet => {
      if (value.kind === 'list') return value.items;
      if (value.kind !== 'object') return value.kind === 'constant' ? [] : TOP;
      const { node, context } = value;
      return node.properties.flatMap((member) => {
        if (ts.isSpreadAssignment(member))
          return itemsOf(interpreter, interpreter.evaluate(member.expression, context));
        return interpreter.interner.setOf({ kind: 'thunk', node: valueOfMember(member), context });
      });
    }),
  );
}

function flattenLists(interpreter: Interpreter, values: ValueSet): ValueSet {
  return interpreter.force(values).flatMap((value) => (value.kind === 'list' ? value.items : value));
}

/** Evaluates `new Map(entries)`, `new Set(items)` and their like. */
export function newCollection(
  interpreter: Interpreter,
  takes: CollectionArgument,
  args: readonly ValueSet[],
): ValueSet {
  if (args.length === 0) return interpreter.interner.list([]);
  if (takes === 'other') return TOP;
  const items = itemsOf(interpreter, args[0]);
  if (takes === 'items') return items.includes(TOP[0]) ? TOP : interpreter.interner.list(items);
  // A Map is tracked as a list of its values, so the entries of another Map cannot be read as pairs.
  const arePairs = interpreter
    .force(items)
    .every((item) => item.kind === 'list' && item.positions?.length === 2);
  return arePairs ? interpreter.interner.list(interpreter.member(items, '1')) : TOP;
}

/** Evaluates a call of a list function, such as `map` or `concat`. */
export function callListFunction(
  interpreter: Interpreter,
  { librarySymbol, receiver = [] }: LibraryFunction,
  args: ArgumentValues,
  node: ts.Node,
): ValueSet {
  const given = args.map((values) => values ?? TOP);
  const items = itemsOf(interpreter, receiver);
  // The callback is not always the first argument: `Array.from` and lodash's `map` take it second.
  const callback = (): ValueSet | undefined =>
    given.find((values) => interpreter.force(values).some(isCallable));
  const mapped = (over: ValueSet): ValueSet =>
    interpreter.interner.setOf({ kind: 'callThunk', callee: callback() ?? TOP, args: [over], node });
  switch (librarySymbol.model.listResult) {
    case 'item':
      return interpreter.force(items);
    case 'mapped':
      return interpreter.interner.list(mapped(items));
    case 'flatMapped':
      return interpreter.interner.list(flattenLists(interpreter, mapped(items)));
    case 'items':
      return interpreter.interner.list(items);
    case 'flattened':
      return interpreter.interner.list(flattenLists(interpreter, items));
    case 'concatenated':
      return interpreter.interner.list([...items, ...flattenLists(interpreter, given.flat())]);
    case 'arguments':
      return interpreter.force(given.flat());
    case 'copied':
      return interpreter.interner.list(
        callback() ? mapped(itemsOf(interpreter, given[0])) : itemsOf(interpreter, given.flat()),
      );
    case 'folded': {
      const [step = [], seed = items] = given;
      return interpreter.call(step, [seed, items], node);
    }
    default:
      return TOP;
  }
}
