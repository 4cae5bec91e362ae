import type { DestroyRef, Signal } from '@angular/core';
import {
  takeUntilDestroyed as originalTakeUntilDestroyed,
  toObservable as originalToObservable,
} from '@angular/core/rxjs-interop';
import type { ToObservableOptions } from '@angular/core/rxjs-interop';
import type { OutputOperator } from '../../types/operators';
import type { Publisher } from '../../types/publisher';

/**
 * Emits the values of a signal. What a computed signal throws arrives as it is.
 *
 * - Failure: `never`.
 */
export const toObservable: <T>(source: Signal<T>, options?: ToObservableOptions) => Publisher<T, never> =
  originalToObservable as never;

/**
 * Finishes when the component, the service or `destroyRef` is destroyed.
 *
 * - Failure: unchanged.
 */
export const takeUntilDestroyed: <T>(destroyRef?: DestroyRef) => OutputOperator<T, T> =
  originalTakeUntilDestroyed as never;
