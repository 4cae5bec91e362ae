import { ajax as originalAjax } from 'rxjs/ajax';
import type { AjaxConfig, AjaxError, AjaxResponse } from 'rxjs/ajax';
import type { Loose } from '../../rxjs/types';
import type { Publisher } from '../../types/publisher';

/**
 * RxJS's own `ajax`.
 *
 * - Failure: `AjaxError`, of which `AjaxTimeoutError` is a subclass.
 */
export const ajax: {
  <T>(config: AjaxConfig): Publisher<AjaxResponse<T>, AjaxError>;
  <T>(url: string): Publisher<AjaxResponse<T>, AjaxError>;
  get<T>(url: string, headers?: Record<string, string>): Publisher<AjaxResponse<T>, AjaxError>;
  delete<T>(url: string, headers?: Record<string, string>): Publisher<AjaxResponse<T>, AjaxError>;
  post<T>(url: string, body?: Loose, headers?: Record<string, string>): Publisher<AjaxResponse<T>, AjaxError>;
  put<T>(url: string, body?: Loose, headers?: Record<string, string>): Publisher<AjaxResponse<T>, AjaxError>;
  patch<T>(
    url: string,
    body?: Loose,
    headers?: Record<string, string>,
  ): Publisher<AjaxResponse<T>, AjaxError>;
  getJSON<T>(url: string, headers?: Record<string, string>): Publisher<T, AjaxError>;
} = originalAjax as never;

// Lets the declarations of a program that imports only this entry point name the types of the main one.
export type {} from 'rxjs-combine';
