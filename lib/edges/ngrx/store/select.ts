import { select as originalSelect } from '@ngrx/store';
import { guarded } from '../../../rxjs/guard';
import type { Loose } from '../../../rxjs/types';
import type { OutputOperator } from '../../../types/operators';

/**
 * Emits a part of the state whenever it changes.
 *
 * - Failure: unchanged.
 */
export const select: {
  <T, K>(selector: (state: T) => K): OutputOperator<T, K>;
  /** @deprecated NgRx is dropping selectors with props. */
  <T, Props, K>(selector: (state: T, props: Props) => K, props: Props): OutputOperator<T, K>;
  <T, A extends keyof T>(a: A): OutputOperator<T, T[A]>;
  <T, A extends keyof T, B extends keyof T[A]>(a: A, b: B): OutputOperator<T, T[A][B]>;
  <T, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B]>(
    a: A,
    b: B,
    c: C,
  ): OutputOperator<T, T[A][B][C]>;
  <T, A extends keyof T, B extends keyof T[A], C extends keyof T[A][B], D extends keyof T[A][B][C]>(
    a: A,
    b: B,
    c: C,
    d: D,
  ): OutputOperator<T, T[A][B][C][D]>;
  <
    T,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    D extends keyof T[A][B][C],
    E extends keyof T[A][B][C][D],
  >(
    a: A,
    b: B,
    c: C,
    d: D,
    e: E,
  ): OutputOperator<T, T[A][B][C][D][E]>;
  <
    T,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    D extends keyof T[A][B][C],
    E extends keyof T[A][B][C][D],
    F extends keyof T[A][B][C][D][E],
  >(
    a: A,
    b: B,
    c: C,
    d: D,
    e: E,
    f: F,
  ): OutputOperator<T, T[A][B][C][D][E][F]>;
  <
    T,
    A extends keyof T,
    B extends keyof T[A],
    C extends keyof T[A][B],
    D extends keyof T[A][B][C],
    E extends keyof T[A][B][C][D],
    F extends keyof T[A][B][C][D][E],
    K = Loose,
  >(
    a: A,
    b: B,
    c: C,
    d: D,
    e: E,
    f: F,
    ...more: string[]
  ): OutputOperator<T, K>;
} = /* @__PURE__ */ guarded('select', originalSelect, 0);
