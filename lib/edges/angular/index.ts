export { HttpClient } from './http';
export type { HttpFailure } from './http';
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

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
