// The typed overloads of `HttpClient`. Each method lists them in full, because a subclass can override only a real
// method with a method, and no type can make one from a shared list. Their order decides what options of type `any`
// give, so it is the same as Angular's.
import type { HttpClient as AngularClient, HttpEvent, HttpRequest, HttpResponse } from '@angular/common/http';
import type { Loose } from '../../rxjs/types';
import type { Publisher } from '../../types/publisher';

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- It is what Angular gives.
type Json = Object;

/** The arguments that each method takes before its options. */
interface Leading {
  get: [url: string];
  head: [url: string];
  delete: [url: string];
  options: [url: string];
  post: [url: string, body: Loose];
  put: [url: string, body: Loose];
  patch: [url: string, body: Loose];
  request: [method: string, url: string];
}

type Method = keyof Leading;

/** The options that a method has in the installed version of Angular, apart from the two that decide the output. */
type Options<M extends Method> = Omit<
  NonNullable<Parameters<AngularClient[M]>[Leading[M]['length']]>,
  'observe' | 'responseType'
>;

/** The two options that decide the output. Each may be left out if it has its default value. */
type Shape<Observe, Type> = (Observe extends 'body' ? { observe?: Observe } : { observe: Observe }) &
  (Type extends 'json' ? { responseType?: Type } : { responseType: Type });

type Call<M extends Method, Observe, Type> = [...Leading[M], options: Options<M> & Shape<Observe, Type>];

type DefaultCall<M extends Method> = [...Leading[M], options?: Options<M> & Shape<'body', 'json'>];

/** The methods of Angular's `HttpClient`, with requests that fail with `F`. */
export interface HttpClient<out F> {
  get(...args: Call<'get', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  get(...args: Call<'get', 'body', 'blob'>): Publisher<Blob, F>;
  get(...args: Call<'get', 'body', 'text'>): Publisher<string, F>;
  get(...args: Call<'get', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  get(...args: Call<'get', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  get(...args: Call<'get', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  get(...args: Call<'get', 'events', 'json'>): Publisher<HttpEvent<Json>, F>;
  get<T>(...args: Call<'get', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  get(...args: Call<'get', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  get(...args: Call<'get', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  get(...args: Call<'get', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  get(...args: Call<'get', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  get<T>(...args: Call<'get', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  get(...args: DefaultCall<'get'>): Publisher<Json, F>;
  get<T>(...args: DefaultCall<'get'>): Publisher<T, F>;

  head(...args: Call<'head', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  head(...args: Call<'head', 'body', 'blob'>): Publisher<Blob, F>;
  head(...args: Call<'head', 'body', 'text'>): Publisher<string, F>;
  head(...args: Call<'head', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  head(...args: Call<'head', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  head(...args: Call<'head', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  head(...args: Call<'head', 'events', 'json'>): Publisher<HttpEvent<Json>, F>;
  head<T>(...args: Call<'head', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  head(...args: Call<'head', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  head(...args: Call<'head', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  head(...args: Call<'head', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  head(...args: Call<'head', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  head<T>(...args: Call<'head', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  head(...args: DefaultCall<'head'>): Publisher<Json, F>;
  head<T>(...args: DefaultCall<'head'>): Publisher<T, F>;

  delete(...args: Call<'delete', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  delete(...args: Call<'delete', 'body', 'blob'>): Publisher<Blob, F>;
  delete(...args: Call<'delete', 'body', 'text'>): Publisher<string, F>;
  delete(...args: Call<'delete', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  delete(...args: Call<'delete', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  delete(...args: Call<'delete', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  delete(...args: Call<'delete', 'events', 'json'>): Publisher<HttpEvent<Json>, F>;
  delete<T>(...args: Call<'delete', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  delete(...args: Call<'delete', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  delete(...args: Call<'delete', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  delete(...args: Call<'delete', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  delete(...args: Call<'delete', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  delete<T>(...args: Call<'delete', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  delete(...args: DefaultCall<'delete'>): Publisher<Json, F>;
  delete<T>(...args: DefaultCall<'delete'>): Publisher<T, F>;

  options(...args: Call<'options', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  options(...args: Call<'options', 'body', 'blob'>): Publisher<Blob, F>;
  options(...args: Call<'options', 'body', 'text'>): Publisher<string, F>;
  options(...args: Call<'options', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  options(...args: Call<'options', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  options(...args: Call<'options', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  options(...args: Call<'options', 'events', 'json'>): Publisher<HttpEvent<Json>, F>;
  options<T>(...args: Call<'options', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  options(...args: Call<'options', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  options(...args: Call<'options', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  options(...args: Call<'options', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  options(...args: Call<'options', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  options<T>(...args: Call<'options', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  options(...args: DefaultCall<'options'>): Publisher<Json, F>;
  options<T>(...args: DefaultCall<'options'>): Publisher<T, F>;

  post(...args: Call<'post', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  post(...args: Call<'post', 'body', 'blob'>): Publisher<Blob, F>;
  post(...args: Call<'post', 'body', 'text'>): Publisher<string, F>;
  post(...args: Call<'post', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  post(...args: Call<'post', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  post(...args: Call<'post', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  post(...args: Call<'post', 'events', 'json'>): Publisher<HttpEvent<Json>, F>;
  post<T>(...args: Call<'post', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  post(...args: Call<'post', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  post(...args: Call<'post', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  post(...args: Call<'post', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  post(...args: Call<'post', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  post<T>(...args: Call<'post', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  post(...args: DefaultCall<'post'>): Publisher<Json, F>;
  post<T>(...args: DefaultCall<'post'>): Publisher<T, F>;

  put(...args: Call<'put', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  put(...args: Call<'put', 'body', 'blob'>): Publisher<Blob, F>;
  put(...args: Call<'put', 'body', 'text'>): Publisher<string, F>;
  put(...args: Call<'put', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  put(...args: Call<'put', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  put(...args: Call<'put', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  put(...args: Call<'put', 'events', 'json'>): Publisher<HttpEvent<Json>, F>;
  put<T>(...args: Call<'put', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  put(...args: Call<'put', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  put(...args: Call<'put', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  put(...args: Call<'put', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  put(...args: Call<'put', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  put<T>(...args: Call<'put', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  put(...args: DefaultCall<'put'>): Publisher<Json, F>;
  put<T>(...args: DefaultCall<'put'>): Publisher<T, F>;

  patch(...args: Call<'patch', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  patch(...args: Call<'patch', 'body', 'blob'>): Publisher<Blob, F>;
  patch(...args: Call<'patch', 'body', 'text'>): Publisher<string, F>;
  patch(...args: Call<'patch', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  patch(...args: Call<'patch', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  patch(...args: Call<'patch', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  patch(...args: Call<'patch', 'events', 'json'>): Publisher<HttpEvent<Json>, F>;
  patch<T>(...args: Call<'patch', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  patch(...args: Call<'patch', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  patch(...args: Call<'patch', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  patch(...args: Call<'patch', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  patch(...args: Call<'patch', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  patch<T>(...args: Call<'patch', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  patch(...args: DefaultCall<'patch'>): Publisher<Json, F>;
  patch<T>(...args: DefaultCall<'patch'>): Publisher<T, F>;

  request<R>(request: HttpRequest<Loose>): Publisher<HttpEvent<R>, F>;
  request(...args: Call<'request', 'body', 'arraybuffer'>): Publisher<ArrayBuffer, F>;
  request(...args: Call<'request', 'body', 'blob'>): Publisher<Blob, F>;
  request(...args: Call<'request', 'body', 'text'>): Publisher<string, F>;
  request(...args: Call<'request', 'events', 'arraybuffer'>): Publisher<HttpEvent<ArrayBuffer>, F>;
  request(...args: Call<'request', 'events', 'blob'>): Publisher<HttpEvent<Blob>, F>;
  request(...args: Call<'request', 'events', 'text'>): Publisher<HttpEvent<string>, F>;
  request(...args: Call<'request', 'events', 'json'>): Publisher<HttpEvent<Loose>, F>;
  request<T>(...args: Call<'request', 'events', 'json'>): Publisher<HttpEvent<T>, F>;
  request(...args: Call<'request', 'response', 'arraybuffer'>): Publisher<HttpResponse<ArrayBuffer>, F>;
  request(...args: Call<'request', 'response', 'blob'>): Publisher<HttpResponse<Blob>, F>;
  request(...args: Call<'request', 'response', 'text'>): Publisher<HttpResponse<string>, F>;
  request(...args: Call<'request', 'response', 'json'>): Publisher<HttpResponse<Json>, F>;
  request<T>(...args: Call<'request', 'response', 'json'>): Publisher<HttpResponse<T>, F>;
  request(...args: DefaultCall<'request'>): Publisher<Json, F>;
  request<T>(...args: DefaultCall<'request'>): Publisher<T, F>;
  request(
    method: string,
    url: string,
    options?: Parameters<AngularClient['request']>[2],
  ): Publisher<Loose, F>;

  jsonp(url: string, callbackParam: string): Publisher<Json, F>;
  jsonp<T>(url: string, callbackParam: string): Publisher<T, F>;
}
