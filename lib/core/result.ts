import { badArgument } from './checks';

/** A value or a failure, as plain data. */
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
