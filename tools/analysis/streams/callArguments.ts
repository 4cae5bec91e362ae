// Reads the arguments of a library call, at the positions that its model names.
import type { ArgumentPosition } from '../../models/model';
import { isAnyOrUnknown, isObservableType, unionMembers } from '../../project/types';
import { isCallable, isNullish, TOP } from '../domain/values';
import type { AbstractStream, AbstractValue, LibraryCall, ValueSet } from '../domain/values';
import { untrackedTypeOf } from '../engine/interpreter';
import type { Interpreter } from '../engine/interpreter';

function readOption(interpreter: Interpreter, options: AbstractValue, key: string): ValueSet {
  if (key === '*') return options.kind === 'object' ? interpreter.force(interpreter.itemsOf([options])) : [];
  if (options.kind === 'object' || options.kind === 'instance') return interpreter.member([options], key);
  const type = untrackedTypeOf(interpreter, options);
  return type && unionMembers(type).some((member) => member.getProperty(key)) ? TOP : [];
}

export function argumentAt(
  interpreter: Interpreter,
  { args }: Pick<LibraryCall, 'args'>,
  position: ArgumentPosition,
): ValueSet {
  if (typeof position === 'number') return interpreter.force(args[position] ?? []);
  const all = interpreter.force(args.flat());
  return position === 'all' ? all : all.flatMap((value) => readOption(interpreter, value, position.slice(1)));
}

export function hasArgumentAt(
  interpreter: Interpreter,
  call: LibraryCall,
  position: ArgumentPosition | undefined,
): boolean {
  return position !== undefined && !isNullish(argumentAt(interpreter, call, position));
}

function unpackSources(interpreter: Interpreter, value: AbstractValue): ValueSet {
  if (value.kind === 'list' || value.kind === 'object')
    return interpreter.force(interpreter.itemsOf([value]));
  const type = untrackedTypeOf(interpreter, value);
  const holdsSources =
    type &&
    !isAnyOrUnknown(type) &&
    !isObservableType(interpreter.checker, type) &&
    !type.getProperty('schedule');
  return holdsSources ? TOP : [value];
}

/**
 * Whether a promise is resolved with a value of type `any`, such as the result of a `then` callback. A promise never
 * subscribes to its value, so that value does not count as an unknown source.
 */
function resolvesPromiseWithAny(
  { checker }: Interpreter,
  { librarySymbol }: LibraryCall,
  value: AbstractValue,
): boolean {
  if (librarySymbol.entry !== 'other' || librarySymbol.model.returnsAs !== 'promise') return false;
  return value.kind === 'unknown' && (!value.node || isAnyOrUnknown(checker.getTypeAtLocation(value.node)));
}

/**
 * The streams that a set of values stands for. A function stands for what it returns when it is called with `input`.
 */
export function sourcesFromValues(
  interpreter: Interpreter,
  call: LibraryCall,
  values: ValueSet,
  input: readonly ValueSet[],
): AbstractStream[] {
  return values
    .flatMap((value) => (isCallable(value) ? interpreter.call([value], input, call.node) : value))
    .flatMap((value) => (call.librarySymbol.model.unpacks ? unpackSources(interpreter, value) : value))
    .filter(({ kind }) => kind !== 'constant')
    .map((value) =>
      resolvesPromiseWithAny(interpreter, call, value)
        ? interpreter.interner.stream()
        : interpreter.streamOf([value], call.node),
    );
}

export function sourcesAt(
  interpreter: Interpreter,
  call: LibraryCall,
  positions: readonly ArgumentPosition[] = [],
  input: readonly ValueSet[] = [],
): AbstractStream[] {
  const isFunction = (value: AbstractValue): boolean =>
    isCallable(value) || !!untrackedTypeOf(interpreter, value)?.getCallSignatures().length;
  return positions.flatMap((position) => {
    // In a list of sources, a function is a result selector and not a source.
    const values = argumentAt(interpreter, call, position).filter(
      (value) => position !== 'all' || !isFunction(value),
    );
    return sourcesFromValues(interpreter, call, values, [...input, TOP, TOP]);
  });
}

/**
 * The arguments of an operator's callback: `(value, index)`, or `(accumulator, value, index)`. Only the value is
 * tracked.
 */
export function callbackArguments({ librarySymbol }: LibraryCall, values: ValueSet): ValueSet[] {
  return librarySymbol.model.accumulates ? [TOP, values, TOP] : [values, TOP];
}
