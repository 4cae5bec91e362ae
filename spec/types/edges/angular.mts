import {
  HttpBackend,
  HttpClient as StockClient,
  HttpContext,
  HttpHeaders,
  HttpParams,
  HttpRequest,
} from '@angular/common/http';
import type { HttpErrorResponse, HttpEvent, HttpResponse } from '@angular/common/http';
import { DestroyRef, inject, signal } from '@angular/core';
import { expectTypeOf as type } from 'expect-type';
import * as rx from 'rxjs';
import { sink } from 'rxjs-combine';
import type { Publisher } from 'rxjs-combine';
import { HttpClient, takeUntilDestroyed, toObservable } from 'rxjs-combine/angular';
import type { HttpFailure } from 'rxjs-combine/angular';
import * as t from 'rxjs-combine/rxjs';

type User = { name: string };
type Request<T> = Publisher<T, HttpErrorResponse>;
const http = inject(HttpClient);

type<HttpFailure>().toEqualTypeOf<HttpErrorResponse>();
type(http).toEqualTypeOf<HttpClient>();
type(http.get<User>('/')).toEqualTypeOf<Request<User>>();
type(http.post('/', {}, { responseType: 'text' })).toEqualTypeOf<Request<string>>();
type(http.put<User>('/', {}, { observe: 'response' })).toEqualTypeOf<Request<HttpResponse<User>>>();
type(
  http.delete<User>('/', {
    body: 1,
    params: new HttpParams(),
    headers: new HttpHeaders(),
    context: new HttpContext(),
  }),
).toEqualTypeOf<Request<User>>();
type(http.request<User>(new HttpRequest('GET', '/'))).toEqualTypeOf<Request<HttpEvent<User>>>();
type(http.jsonp<User>('/', 'callback')).toEqualTypeOf<Request<User>>();
type(
  http.get<User>('/').pipe(
    t.map(({ name }) => name),
    takeUntilDestroyed(inject(DestroyRef)),
  ),
).toEqualTypeOf<Request<string>>();
type(toObservable(signal(1)).pipe(takeUntilDestroyed())).toEqualTypeOf<Publisher<number, never>>();

// A typed value fits wherever Angular's own did.
export const stock: StockClient = http;
export const stream: rx.Observable<User> = http.get<User>('/');
export const operator: rx.MonoTypeOperatorFunction<number> = takeUntilDestroyed();
export class Api extends HttpClient {
  readonly me = this.get<User>('/me');
}
export const narrowed = (value: object) => value instanceof HttpClient && value.get<User>('/');
type<ReturnType<typeof narrowed>>().toEqualTypeOf<false | Request<User>>();

// @ts-expect-error it can fail
sink(http.get('/'), rx.noop);
// @ts-expect-error it can fail
export const safe: Publisher<User, never> = http.get<User>('/').pipe(takeUntilDestroyed());
// @ts-expect-error Angular has no such option
http.get('/', { body: 1 });
// @ts-expect-error text is no User
http.get<User>('/', { responseType: 'text' });

// Without registered failures, a client that skips the interceptors is like any other. See spec/edges/calls.cjs.
type(new HttpClient(inject(HttpBackend))).toEqualTypeOf<HttpClient>();

type(inject(HttpClient)).toEqualTypeOf<HttpClient>();
export const clientOrText = (value: HttpClient | string): string =>
  value instanceof HttpClient ? type(value).toEqualTypeOf<HttpClient>().toString() : value;
type(HttpClient.prototype.get<User>('/')).toEqualTypeOf<Request<User>>();

// A subclass can override a method, as long as its result fails with no more than a request does.
/* eslint-disable @typescript-eslint/no-explicit-any -- One signature must stand for all the overloads. */
export class RetryingClient extends HttpClient {
  override request(first: string | HttpRequest<any>, url?: string, options?: object): Request<any> {
    return super.request(first as string, url!, options).pipe(t.retry(2));
  }
  override get(url: string, options?: object): Request<any> {
    return super.get(`/api${url}`, options);
  }
  override post(url: string, body: unknown): any {
    return super.post(url, body);
  }
}
export class ForgetfulClient extends HttpClient {
  // @ts-expect-error a plain Observable may fail with anything
  override request(first: string | HttpRequest<any>, url?: string): rx.Observable<any> {
    return super.request(first as string, url!);
  }
}
