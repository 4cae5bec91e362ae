// The types cannot keep `undefined` from standing for a source, as `table[key]` shows. RxJS then puts a bare TypeError
// on the stream, which is in no failure type. These make a Defect of it, at the moment at which RxJS would fail.
import * as rx from 'rxjs';
import { defectOf, guarded, retyped } from './guard';
import type { Stock } from './guard';

/** `input`, or if that is no source, one that ends with the Defect. */
function checked(name: string, input: unknown): unknown {
  try {
    rx.from(input as never);
    return input;
  } catch (thrown) {
    return new rx.Observable((subscriber) => subscriber.error(defectOf(name, thrown)));
  }
}

/** `stock`, whose callback at `position` returns a source. */
export function returningSource(name: string, stock: Stock, position = 0): never {
  return guarded(name, stock, position, rx.from);
}

export function takingSourceAt(name: string, stock: Stock, ...positions: number[]): never {
  return retyped((...args: unknown[]) => {
    for (const position of positions) args[position] = checked(name, args[position]);
    return stock(...(args as never[]));
  });
}

/** A selector, a limit or a scheduler, which may follow the sources. */
const isOption = (value: unknown): boolean =>
  typeof value === 'function' ||
  typeof value === 'number' ||
  !!(value as Partial<rx.SchedulerLike> | null)?.schedule;

/** What a lone argument may be, beside a source. */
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
  // RxJS reads an array at each subscription, so a sound one stays the caller's own.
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

/** `stock`, whose arguments are sources. */
export function takingSources(name: string, stock: Stock, lone: Lone = {}): never {
  return retyped((...args: unknown[]) => {
    let count = args.length;
    while (count > 0 && isOption(args[count - 1])) count--;
    for (let index = 0; index < count; index++)
      args[index] = count === 1 ? checkedLone(name, args[index], lone) : checked(name, args[index]);
    return stock(...(args as never[]));
  });
}

/** `stock`, an operator on a stream of sources. */
export function joiningSources(name: string, stock: Stock): never {
  return retyped((...args: never[]) =>
    rx.pipe(
      rx.map((input) => checked(name, input)),
      stock(...args) as rx.OperatorFunction<unknown, unknown>,
    ),
  );
}
