// These operators do little more than call their callback, so each has its own copy of `guard`. A JavaScript engine
// optimises each call site separately, and through the one shared `guard` they take a third longer than RxJS's own.
import * as rx from 'rxjs';
import { defectOf, retyped } from './guard';

type Callback = (this: unknown, ...args: unknown[]) => never;

export function guardedMap(project: Callback, thisArg?: unknown): unknown {
  return rx.map((value, index) => {
    try {
      return thisArg === undefined ? project(value, index) : project.call(thisArg, value, index);
    } catch (thrown) {
      throw defectOf('map', thrown);
    }
  });
}

export function guardedFilter(predicate: Callback, thisArg?: unknown): unknown {
  return rx.filter((value, index) => {
    try {
      return thisArg === undefined ? predicate(value, index) : predicate.call(thisArg, value, index);
    } catch (thrown) {
      throw defectOf('filter', thrown);
    }
  });
}

/** For `scan` and `reduce`, which tell a seed of `undefined` from none. */
export function guardedFold(name: string, fold: (accumulate: never, ...seed: never[]) => unknown): never {
  return retyped((accumulate: Callback, ...seed: never[]) => {
    const guardedStep = (total: unknown, value: unknown, index: number): unknown => {
      try {
        return accumulate(total, value, index);
      } catch (thrown) {
        throw defectOf(name, thrown);
      }
    };
    return fold(guardedStep as never, ...seed);
  });
}
