// An expression such as `table[key]` can be `undefined` although its type is a source. RxJS then fails the stream with a
// TypeError, which is in no failure type. These wrappers send a Defect instead, at the moment when RxJS would fail.
import * as rx from 'rxjs';
import { defectOf, guarded, retyped } from './guard';
import type { Original } from './guard';

/** Returns `input` if it is a source, and otherwise a source that ends with a Defect. */
function checked(name: string, input: unknown): unknown {
  try {
    rx.from(input as never);
    return input;
  } catch (thrown) {
    return new rx.Observable((subscriber) => subscriber.error(defectOf(name, thrown)));
  }
}

/** Wraps a function whose callback at `position` must return a source. */
export function returningSource(name: string, original: Original, position = 0): never {
  return guarded(name, original, position, rx.from);
}

export function takingSourceAt(name: string, original: Original, ...positions: number[]): never {
  return retyped((...args: unknown[]) => {
    for (const position of positions) args[position] = checked(name, args[position]);
    return original(...(args as never[]));
  });
}

/** A selector, a limit or a scheduler, which may follow the sources. */
const isOption = (value: unknown): boolean =>
  typeof value === 'function' ||
  typeof value === 'number' ||
  !!(value as Partial<rx.SchedulerLike> | null)?.schedule;

/** What else a function accepts when it has only one argument. */
interface Lone {
  /** An array of the sources. */
  readonly array?: true;
  /** A plain object of them. */
  readonly object?: true;
  /** RxJS hands back a single source, and so refuses a wrong one at the call. */
  readonly isHandedBack?: true;
}

function checkedList(name: string, list: object): object {
  const changed = Object.entries(list).flatMap(([key, input]) => {
    const source = checked(name, input);
    return source === input ? [] : [[key, source]];
  });
  // RxJS reads an array at each subscription, so an array of valid sources is passed on without a copy.
  return changed.length === 0
    ? list
    : Object.assign(Array.isArray(list) ? [] : {}, list, Object.fromEntries(changed));
}

function checkedLone(name: string, input: unknown, lone: Lone): unknown {
  if (lone.array && Array.isArray(input))
    return lone.isHandedBack && input.length === 1 ? input : checkedList(name, input);
  if (lone.object && input && Object.getPrototypeOf(input) === Object.prototype)
    return checkedList(name, input);
  return lone.isHandedBack ? input : checked(name, input);
}

/** Wraps a function whose arguments must be sources. */
export function takingSources(name: string, original: Original, lone: Lone = {}): never {
  return retyped((...args: unknown[]) => {
    let count = args.length;
    while (count > 0 && isOption(args[count - 1])) count--;
    for (let index = 0; index < count; index++)
      args[index] = count === 1 ? checkedLone(name, args[index], lone) : checked(name, args[index]);
    return original(...(args as never[]));
  });
}

/** Wraps an operator whose upstream must emit sources. */
export function joiningSources(name: string, original: Original): never {
  return retyped((...args: never[]) =>
    rx.pipe(
      rx.map((input) => checked(name, input)),
      original(...args) as rx.OperatorFunction<unknown, unknown>,
    ),
  );
}
