// Makes NgRx's `MockStore` assignable to the typed `Store`, as it is to NgRx's own. This changes types only, and a call
// of `select` or `pipe` on a `MockStore` has the type that it had.
import type {} from '@ngrx/store/testing';
import type { Observable } from 'rxjs';
import type { Loose } from '../../../rxjs/types';
import type { FailureCarrier } from '../../../types/failure';

/** No call matches this signature, but a function that has it is assignable to every other. */
type Uncallable = (this: never, ...args: Loose[]) => Loose;

declare module '@ngrx/store/testing' {
  interface MockStore<T> {
    /** Carries the failure type. It has no value at run time. */
    readonly '~failure': FailureCarrier<never>;
    pipe: Uncallable & Observable<T>['pipe'];
    select(this: never, ...args: Loose[]): Loose;
    // A spy takes its type from the last signature, so NgRx's own is repeated here.
    select(selector: Loose, prop?: Loose): Observable<Loose>;
  }
}
