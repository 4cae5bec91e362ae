// The client is declared here because its type depends on `HttpFailures`, into which projects merge by this module's name.
import { HttpClient as AngularClient } from '@angular/common/http';
import type { HttpErrorResponse, HttpHandler } from '@angular/common/http';
import type { HttpClient as TypedMethods } from './methods';

export { takeUntilDestroyed, toObservable } from './interop';

/**
 * What the project's interceptors make a request fail with. The types of its members, whatever their names, take the
 * place of `HttpErrorResponse`:
 *
 * ```typescript
 * declare module 'rxjs-combine/angular' {
 *   interface HttpFailures {
 *     api: ApiError;
 *   }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Projects merge into it.
export interface HttpFailures {}

/** What a request fails with: what the project has put in `HttpFailures`, or else `HttpErrorResponse`. */
export type HttpFailure = keyof HttpFailures extends never
  ? HttpErrorResponse
  : Required<HttpFailures>[keyof HttpFailures];

/** Angular's own overloads come last. They serve the calls that ours do not know, and give a spy its type. */
type Methods<Failure> = TypedMethods<Failure> & AngularClient;

/**
 * Angular's own `HttpClient`, whose requests fail with `Failure`. For the injected client, that is `HttpFailure`.
 *
 * `new HttpClient(inject(HttpBackend))` sends its requests without the interceptors. The compiler cannot tell an
 * `HttpBackend` from another handler, so every client that you construct yourself has the failure type `HttpFailure |
 * HttpErrorResponse`. Give a field for it that type argument, or leave its type to be inferred. If you know which of
 * the two applies, say so: `new HttpClient<HttpErrorResponse>(inject(HttpBackend))`.
 *
 * In a subclass, `request` or `get` cannot return a plain Observable, because callers rely on the failure type. Declare
 * the result as `Publisher<any, HttpFailure>`, and use typed operators on `super.request(…)`. If the subclass really
 * does fail in other ways, extend the class of `@angular/common/http`, whose failure type is `unknown`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- An interface keeps its name in messages.
export interface HttpClient<out Failure = HttpFailure> extends Methods<Failure> {}

/**
 * This class does not exist at run time. It gives `HttpClient` its `prototype`, which must come from a class: the
 * compiler checks a subclass against any other, and a subclass can fail in more ways than the injected client.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging -- The class gives the prototype, and the interface its members.
declare class HttpClientPrototype<_First, _Second> {
  constructor(unreachable: never);
  /** Makes this a subtype of `HttpClient`, so that `inject` prefers that name. It has no value at run time. */
  readonly '~prototype': true;
}
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the class.
interface HttpClientPrototype<_First, _Second> extends HttpClient {}
// A user's declarations need this name to state the type of `HttpClient.prototype`.
export type { HttpClientPrototype };

type Statics = Omit<typeof AngularClient, 'prototype'> &
  typeof HttpClientPrototype & {
    /**
     * The handler may be an `HttpBackend`, which skips the interceptors and has the same type as any other handler.
     * The requests can therefore fail with `HttpErrorResponse` as well. If you know better, give a type argument.
     */
    new <Failure = HttpFailure | HttpErrorResponse>(
      handler: HttpHandler,
    ): HttpClient<[Failure][Failure extends unknown ? 0 : never]>;
    /** No call reaches this signature. `inject` reads its result from it, because it is the last one. */
    new <_First, _Second>(handler: HttpHandler): HttpClient;
  };

/** Angular's own class, so injection, `instanceof` and test providers work as before. */
export const HttpClient: HttpClient.Constructor = AngularClient as never;
export declare namespace HttpClient {
  // It has a name so that a user's declarations can refer to it. It is one interface because TypeScript 5.4 does not
  // look for `Symbol.hasInstance` in an intersection.
  /** The type of the class itself. */
  interface Constructor extends Statics {
    /** Makes `instanceof` narrow a value to `HttpClient`. */
    [Symbol.hasInstance](value: unknown): value is HttpClient;
  }
}

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
