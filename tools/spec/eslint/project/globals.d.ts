// What the code of every rule test may use.
declare class Offline extends Error {
  override readonly name: 'Offline';
}
declare const failing: import('rxjs-combine').Publisher<number, Offline>;
declare const safe: import('rxjs-combine').Publisher<number, never>;
declare const plain: import('rxjs').Observable<number>;
declare const ok: boolean;

declare module '@angular/core/rxjs-interop' {
  export function toSignal<T>(source: import('rxjs').Observable<T>): () => T;
  export function takeUntilDestroyed<T>(): import('rxjs').MonoTypeOperatorFunction<T>;
}

declare module '@ngrx/effects' {
  export function createEffect<R>(source: () => R): R;
}

declare module '@ngrx/operators' {
  export function tapResponse<T>(observer: {
    next(value: T): void;
    error(error: unknown): void;
  }): import('rxjs').MonoTypeOperatorFunction<T>;
}
