import { identity } from 'rxjs';
import type { AnyFailure } from '../types/failure';
import type { FailureOf, FailureOfMembers, OutputOf } from '../types/source';
import { badArgument, checkFunction, checkOptionalFunction } from './checks';
import { classify, isDefect } from './defect';
import type { OnThrow } from './defect';

/** A value or a failure, as plain data: `{ ok: true, value }` or `{ ok: false, error }`. */
export type Result<T, E = unknown> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: E };

/**
 * Makes a successful Result, without a value if you give none.
 *
 * - Combine: `Result.success`.
 *
 * @example
 * ```ts
 * console.log(success(1));
 * // => { ok: true, value: 1 }
 * ```
 */
export function success(): Result<void, never>;
/** Makes a successful Result that holds `value`. */
export function success<T>(value: T): Result<T, never>;
export function success(value?: unknown): Result<unknown, never> {
  return { ok: true, value };
}

/**
 * Makes a failed Result.
 *
 * - Combine: `Result.failure`.
 *
 * @example
 * ```ts
 * console.log(failure('offline'));
 * // => { ok: false, error: 'offline' }
 * ```
 */
export function failure<const E>(error: E): Result<never, E> {
  return { ok: false, error };
}

/** Looks for the payload too, because a `fetch` Response also has an `ok`. */
export function isResult(value: unknown): value is Result<unknown> {
  const ok = (value as Result<unknown> | undefined)?.ok;
  return typeof ok === 'boolean' && (ok ? 'value' : 'error') in (value as object);
}

export function checkResult(name: string, argument: string, value: unknown): void {
  if (!isResult(value)) badArgument(name, argument, 'a Result', value);
}

interface ResultFunctions {
  /** Transforms the value. */
  map<T, E, R>(result: Result<T, E>, transform: (value: T) => R): Result<R, E>;
  /** Transforms the failure. */
  mapError<T, E, const F extends AnyFailure>(
    result: Result<T, E>,
    transform: (failure: E) => F,
  ): Result<T, F>;
  /** Goes on from the value to another Result. The failure types add up. */
  flatMap<T, E, R extends Result<unknown>>(
    result: Result<T, E>,
    transform: (value: T) => R,
  ): Result<OutputOf<R>, E | FailureOf<R>>;
  /** Recovers from the failure with another Result. */
  flatMapError<T, E, R extends Result<unknown>>(
    result: Result<T, E>,
    transform: (failure: E) => R,
  ): Result<T | OutputOf<R>, FailureOf<R>>;
  /** Returns the value, or throws the failure. */
  get<T>(result: Result<T>): T;
  /** Runs `body`, and makes a failure of what it throws. A Defect is thrown on. */
  catching<T>(body: () => T): Result<T, unknown>;
  /** Runs `body`, and makes a failure of what it throws with `onThrow`. A Defect is thrown on. */
  catching<T, const F extends AnyFailure>(body: () => T, onThrow: (thrown: unknown) => F): Result<T, F>;
  /** The values of an array or a tuple of Results, or the first failure. */
  all<R extends readonly Result<unknown>[] | []>(
    results: R,
  ): Result<{ -readonly [K in keyof R]: OutputOf<R[K]> }, FailureOf<R[number]>>;
  /** The values of an object of Results, or the first failure. */
  all<R extends { [K in keyof R]: Result<unknown> }>(
    results: R & object,
  ): Result<{ -readonly [K in keyof R]: OutputOf<R[K]> }, FailureOfMembers<R>>;
  /** The values of an array or a tuple of Results, or every failure, in order. */
  allFailures<R extends readonly Result<unknown>[] | []>(
    results: R,
  ): Result<{ -readonly [K in keyof R]: OutputOf<R[K]> }, FailureOf<R[number]>[]>;
  /** The values of an object of Results, or an array of every failure, in the order of the keys. */
  allFailures<R extends { [K in keyof R]: Result<unknown> }>(
    results: R & object,
  ): Result<{ -readonly [K in keyof R]: OutputOf<R[K]> }, FailureOfMembers<R>[]>;
}

/** Transforms a success (`ok`) or a failure into the next Result, and passes the other kind on. */
function apply(
  method: string,
  result: Result<unknown>,
  transform: (payload: never) => unknown,
  ok: boolean,
  wrap: (returned: unknown) => unknown = identity,
): never {
  const name = `Result.${method}`;
  checkResult(name, 'result', result);
  checkFunction(name, 'transform', transform);
  if (result.ok !== ok) return result as never;
  const next = wrap(transform((result.ok ? result.value : result.error) as never));
  checkResult(name, 'transform()', next);
  return next as never;
}

/** The values in the shape of `results`, or what `choose` makes of the failures. */
function gather(method: string, results: object, choose: (failures: unknown[]) => unknown): never {
  const name = `Result.${method}`;
  const isArray = Array.isArray(results);
  // A Set or a Map has no keys, and would pass for an empty object.
  if (!isArray && (typeof results !== 'object' || !results || Symbol.iterator in results)) {
    badArgument(name, 'results', 'an array or an object of Results', results);
  }
  const fields = results as Record<PropertyKey, Result<unknown>>;
  const keys = isArray ? [...results.keys()] : Reflect.ownKeys({ ...results });
  const values: [PropertyKey, unknown][] = [];
  const failures: unknown[] = [];
  for (const key of keys) {
    const result = fields[key];
    checkResult(name, `results[${String(key)}]`, result);
    if (result.ok) values.push([key, result.value]);
    else failures.push(result.error);
  }
  if (failures.length > 0) return failure(choose(failures)) as never;
  return success(isArray ? values.map(([, value]) => value) : Object.fromEntries(values)) as never;
}

/**
 * Functions on Results, each with the result as its first argument. They run at once, so a throw from a
 * `transform` reaches the caller as it is.
 *
 * - Combine: `Result.map`, `mapError`, `flatMap`, `flatMapError`, `get()` and `init(catching:)`.
 *
 * @example
 * ```ts
 * const parsed = Result.catching(() => BigInt('12'), () => 'not a number');
 * console.log(Result.get(Result.map(parsed, (n) => n * 2n)));
 * // => 24n
 * ```
 */
export const Result: ResultFunctions = {
  map: (result, transform) => apply('map', result, transform, true, success),
  mapError: (result, transform) => apply('mapError', result, transform, false, failure),
  flatMap: (result, transform) => apply('flatMap', result, transform, true),
  flatMapError: (result, transform) => apply('flatMapError', result, transform, false),
  all: (results: object) => gather('all', results, (failures) => failures[0]),
  allFailures: (results: object) => gather('allFailures', results, identity),
  get(result) {
    checkResult('Result.get', 'result', result);
    if (result.ok) return result.value;
    throw result.error;
  },
  catching<T>(body: () => T, onThrow: OnThrow = identity): Result<T> {
    checkFunction('Result.catching', 'body', body);
    checkOptionalFunction('Result.catching', 'onThrow', onThrow);
    try {
      return success(body());
    } catch (thrown) {
      const error = classify('Result.catching', thrown, onThrow);
      if (isDefect(error)) throw error;
      return failure(error);
    }
  },
};
