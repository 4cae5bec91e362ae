// As much of the frameworks' declarations as the specs use. The install tests run `check` on Angular and NgRx themselves.
declare module '@angular/common/http' {
  import type { Observable } from 'rxjs';
  export class HttpClient {
    get<T>(url: string): Observable<T>;
    put<T>(url: string, body: unknown): Observable<T>;
  }
  export type HttpInterceptorFn = (
    request: object,
    next: (request: object) => Observable<unknown>,
  ) => Observable<unknown>;
  export interface HttpHandler {
    handle(request: object): Observable<unknown>;
  }
  export const HTTP_INTERCEPTORS: object;
  export function withInterceptors(interceptors: HttpInterceptorFn[]): object;
}

declare module '@angular/core' {
  import { Subject } from 'rxjs';
  export class EventEmitter<T> extends Subject<T> {}
  export function signal<T>(value: T): { (): T; set(value: T): void };
  export function inject<T>(token: abstract new (...args: never[]) => T): T;
  export function Component(options: {
    template?: string;
    templateUrl?: string;
  }): (...args: unknown[]) => void;
}

declare module '@angular/core/rxjs-interop' {
  import type { MonoTypeOperatorFunction, Observable } from 'rxjs';
  export function toSignal<T>(source: Observable<T>): () => T;
  export function toObservable<T>(signal: () => T): Observable<T>;
  export function takeUntilDestroyed<T>(): MonoTypeOperatorFunction<T>;
}

declare module '@angular/forms' {
  export class FormControl {
    valueChanges: import('rxjs').Observable<string>;
    reset(): void;
  }
}

declare module '@angular/router' {
  import type { Observable } from 'rxjs';
  export class ActivatedRoute {
    params: Observable<object>;
  }
  export type CanActivateFn = () => Observable<unknown>;
}

declare module '@ngrx/store' {
  import { Observable } from 'rxjs';
  export class Store extends Observable<object> {
    select<T>(selector: (state: object) => T): Observable<T>;
  }
}

declare module '@ngrx/effects' {
  import { Observable, type MonoTypeOperatorFunction } from 'rxjs';
  export class Actions extends Observable<object> {}
  export function ofType<T>(type: string): MonoTypeOperatorFunction<T>;
  export function createEffect<R>(source: () => R): R;
}

declare module '@ngrx/operators' {
  import type { MonoTypeOperatorFunction, Observable } from 'rxjs';
  export function tapResponse<T>(observer: {
    next(value: T): void;
    error(error: unknown): void;
  }): MonoTypeOperatorFunction<T>;
  export function concatLatestFrom<T>(source: () => Observable<unknown>[]): MonoTypeOperatorFunction<T>;
}

declare module '@ngrx/component-store' {
  import type { Observable } from 'rxjs';
  export class ComponentStore {
    effect<T>(generator: (input: Observable<T>) => Observable<unknown>): (value: T) => void;
  }
}

declare module '@ngrx/signals/rxjs-interop' {
  import type { Observable } from 'rxjs';
  export function rxMethod<T>(generator: (input: Observable<T>) => Observable<unknown>): (value: T) => void;
}

declare module '@nestjs/axios' {
  export class HttpService {
    get(url: string): import('rxjs').Observable<unknown>;
  }
}

declare module '@nestjs/microservices' {
  export abstract class ClientProxy {
    send(pattern: string, data: unknown): import('rxjs').Observable<unknown>;
  }
}

declare module 'redux-observable' {
  import type { Observable } from 'rxjs';
  export type Epic = (actions: Observable<object>) => Observable<unknown>;
  export function combineEpics(...epics: Epic[]): Epic;
}

declare module 'elsewhere' {
  import type { MonoTypeOperatorFunction, Observable } from 'rxjs';
  export function foreign<T>(): MonoTypeOperatorFunction<T>;
  export function stream(): Observable<number>;
  export function promise(): Promise<number>;
}

declare module '@ng-bootstrap/ng-bootstrap' {}
