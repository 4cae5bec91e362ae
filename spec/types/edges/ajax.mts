import { expectTypeOf as type } from 'expect-type';
import { ajax as stock } from 'rxjs/ajax';
import type { AjaxError, AjaxResponse } from 'rxjs/ajax';
import { sink } from 'rxjs-combine';
import type { Publisher } from 'rxjs-combine';
import { ajax } from 'rxjs-combine/ajax';

type Request = Publisher<AjaxResponse<1>, AjaxError>;
for (const request of [ajax<1>('/'), ajax<1>({ url: '/' }), ajax.get<1>('/'), ajax.delete<1>('/', {})])
  type(request).toEqualTypeOf<Request>();
for (const request of [ajax.post<1>('/', 1), ajax.put<1>('/', 1, {}), ajax.patch<1>('/')])
  type(request).toEqualTypeOf<Request>();
type(ajax.getJSON<1>('/')).toEqualTypeOf<Publisher<1, AjaxError>>();
type<keyof typeof ajax>().toEqualTypeOf<keyof typeof stock>();
export const fits: typeof stock = ajax;
// @ts-expect-error it can fail
sink(ajax('/'), () => {});
