/**
 * The failure of `asFuture`, `firstValue` and `firstResult` when the publisher finishes without a value.
 *
 * @example
 * ```ts
 * const result = await firstResult(empty());
 * console.log(!result.ok && result.error instanceof NoOutputError);
 * // => true
 * ```
 */
export class NoOutputError extends Error {
  override readonly name = 'NoOutputError';

  constructor() {
    super('Finished without a value');
  }
}
