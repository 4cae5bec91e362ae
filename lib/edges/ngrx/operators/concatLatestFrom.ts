import { concatLatestFrom as original } from '@ngrx/operators';
import { from } from 'rxjs';
import type { Observable, ObservedValueOf } from 'rxjs';
import { guard } from '../../../rxjs/guard';
import type { OutputOperator } from '../../../types/operators';
import type { FailureOf } from '../../../types/source';

const toSources = (returned: never): unknown =>
  Array.isArray(returned) ? (returned as never[]).map((source) => from(source)) : from(returned);

/**
 * Pairs each value with the latest of the sources that `sourcesFor` returns for it.
 *
 * - Failure: adds those sources'.
 */
export const concatLatestFrom: {
  <S extends Observable<unknown>[], T>(
    sourcesFor: (value: T) => [...S],
  ): OutputOperator<T, [T, ...{ [K in keyof S]: ObservedValueOf<S[K]> }], FailureOf<S[number]>>;
  <S extends Observable<unknown>, T>(
    sourceFor: (value: T) => S,
  ): OutputOperator<T, [T, ObservedValueOf<S>], FailureOf<S>>;
} = ((sourcesFor: unknown) => original(guard('concatLatestFrom', sourcesFor, toSources) as never)) as never;
