import { HttpClient as StockClient } from '@angular/common/http';
import type {
  HttpErrorResponse,
  HttpEvent,
  HttpHandler,
  HttpRequest,
  HttpResponse,
} from '@angular/common/http';
import type { Loose } from '../../rxjs/types';
import type { Publisher } from '../../types/publisher';
import type { HttpFailures } from './index';

/** What a request fails with: what the project has put in `HttpFailures`, or else `HttpErrorResponse`. */
export type HttpFailure = keyof HttpFailures extends never
  ? HttpErrorResponse
  : Required<HttpFailures>[keyof HttpFailures];

type Request<T> = Publisher<T, HttpFailure>;

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- It is what Angular gives.
type Json = Object;

/** The options of one of Angular's methods, in whichever version, apart from those that decide the output. */
type OptionsOf<Method extends (...args: never[]) => unknown, At extends number> = Omit<
  NonNullable<Parameters<Method>[At]>,
  'observe' | 'responseType'
>;

/** The shapes of a response. Their order decides what options of type `any` give, and so is Angular's. */
interface Shapes<Head extends unknown[], Options, EventBody = Json> {
  (
    ...args: [...Head, options: Options & { observe?: 'body'; responseType: 'arraybuffer' }]
  ): Request<ArrayBuffer>;
  (...args: [...Head, options: Options & { observe?: 'body'; responseType: 'blob' }]): Request<Blob>;
  (...args: [...Head, options: Options & { observe?: 'body'; responseType: 'text' }]): Request<string>;
  (
    ...args: [...Head, options: Options & { observe: 'events'; responseType: 'arraybuffer' }]
  ): Request<HttpEvent<ArrayBuffer>>;
  (
    ...args: [...Head, options: Options & { observe: 'events'; responseType: 'blob' }]
  ): Request<HttpEvent<Blob>>;
  (
    ...args: [...Head, options: Options & { observe: 'events'; responseType: 'text' }]
  ): Request<HttpEvent<string>>;
  (
    ...args: [...Head, options: Options & { observe: 'events'; responseType?: 'json' }]
  ): Request<HttpEvent<EventBody>>;
  <T>(
    ...args: [...Head, options: Options & { observe: 'events'; responseType?: 'json' }]
  ): Request<HttpEvent<T>>;
  (
    ...args: [...Head, options: Options & { observe: 'response'; responseType: 'arraybuffer' }]
  ): Request<HttpResponse<ArrayBuffer>>;
  (
    ...args: [...Head, options: Options & { observe: 'response'; responseType: 'blob' }]
  ): Request<HttpResponse<Blob>>;
  (
    ...args: [...Head, options: Options & { observe: 'response'; responseType: 'text' }]
  ): Request<HttpResponse<string>>;
  (
    ...args: [...Head, options: Options & { observe: 'response'; responseType?: 'json' }]
  ): Request<HttpResponse<Json>>;
  <T>(
    ...args: [...Head, options: Options & { observe: 'response'; responseType?: 'json' }]
  ): Request<HttpResponse<T>>;
  (...args: [...Head, options?: Options & { observe?: 'body'; responseType?: 'json' }]): Request<Json>;
  <T>(...args: [...Head, options?: Options & { observe?: 'body'; responseType?: 'json' }]): Request<T>;
}

type Method<Stock extends (...args: never[]) => unknown, Head extends unknown[]> = Shapes<
  Head,
  OptionsOf<Stock, Head['length']>
> &
  Stock;

type Target = [url: string];
type TargetAndBody = [url: string, body: Loose];
type RequestOptions = OptionsOf<StockClient['request'], 2>;

interface AnyShape {
  (method: string, url: string, options?: Parameters<StockClient['request']>[2]): Request<Loose>;
}

/** Angular's own `HttpClient`, whose requests fail with `HttpFailure`. */
export interface HttpClient extends StockClient {
  get: Method<StockClient['get'], Target>;
  head: Method<StockClient['head'], Target>;
  delete: Method<StockClient['delete'], Target>;
  options: Method<StockClient['options'], Target>;
  post: Method<StockClient['post'], TargetAndBody>;
  put: Method<StockClient['put'], TargetAndBody>;
  patch: Method<StockClient['patch'], TargetAndBody>;
  request: (<R>(request: HttpRequest<Loose>) => Request<HttpEvent<R>>) &
    Shapes<[method: string, url: string], RequestOptions, Loose> &
    AnyShape &
    StockClient['request'];
  jsonp: {
    (url: string, callbackParam: string): Request<Json>;
    <T>(url: string, callbackParam: string): Request<T>;
  } & StockClient['jsonp'];
}

/** Angular's own class, so injection, `instanceof` and test providers work as before. */
export const HttpClient: Omit<typeof StockClient, 'prototype'> & {
  new (handler: HttpHandler): HttpClient;
  readonly prototype: HttpClient;
} = StockClient as never;
