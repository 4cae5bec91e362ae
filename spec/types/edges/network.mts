import { expectTypeOf as type } from 'expect-type';
import type { Observable, Subject } from 'rxjs';
import { fromFetch as stockFetch } from 'rxjs/fetch';
import { webSocket as stockSocket } from 'rxjs/webSocket';
import type { WebSocketSubject as StockSubject } from 'rxjs/webSocket';
import { fromFetch } from 'rxjs-combine/fetch';
import { catchTags, catchWhere, instanceOf, just, map, retryForever, sink } from 'rxjs-combine/rxjs';
import type { FailureOf, Publisher } from 'rxjs-combine/rxjs';
import { webSocket, WebSocketSubject } from 'rxjs-combine/webSocket';
import type { WebSocketSubjectConfig } from 'rxjs-combine/webSocket';

type Network = TypeError & { name: 'TypeError' };
type Aborted = DOMException & { name: 'AbortError' };

for (const request of [fromFetch('/'), fromFetch(new Request('/'), { method: 'POST' })])
  type(request).toEqualTypeOf<Publisher<Response, Network | Aborted>>();
type(fromFetch('/').pipe(catchTags({ AbortError: (e) => [e.code] }))).toEqualTypeOf<
  Publisher<Response | number, Network>
>();
type(fromFetch('/').pipe(catchWhere(instanceOf(TypeError), () => [0]))).toEqualTypeOf<
  Publisher<Response | number, Aborted>
>();
type(fromFetch('/', { selector: (response) => response.text() })).toEqualTypeOf<Publisher<string, unknown>>();
// A selector may throw, whatever it returns.
type(fromFetch('/', { selector: (response) => just(response.status) })).toEqualTypeOf<
  Publisher<number, unknown>
>();
export const fetchFits: typeof stockFetch = fromFetch;
// @ts-expect-error it can fail
sink(fromFetch('/'), () => {});

type Refused = DOMException & { name: 'SyntaxError' | 'SecurityError' };
type Dropped = (Event & { readonly type: 'error' }) | (CloseEvent & { readonly type: 'close' });
type Failure = Dropped | Refused | (SyntaxError & { name: 'SyntaxError' }) | Network;

const config: WebSocketSubjectConfig<number> = { url: 'ws://localhost', deserializer: ({ data }) => +data };
const socket = webSocket<number>('ws://localhost');
type([socket, webSocket(config), new WebSocketSubject(config)]).toEqualTypeOf<WebSocketSubject<number>[]>();
type<FailureOf<typeof socket>>().toEqualTypeOf<Failure>();
type(socket.pipe(map(String))).toEqualTypeOf<Publisher<string, Failure>>();
type(socket.asObservable()).toEqualTypeOf<Publisher<number, Failure>>();
type(
  socket.multiplex(
    () => 'on',
    () => 'off',
    (n) => n > 0,
  ),
).toEqualTypeOf<Publisher<number, Failure>>();
type(socket.pipe(retryForever({ when: instanceOf(Event), delay: 1 }))).toEqualTypeOf<
  Publisher<number, Exclude<Failure, Dropped>>
>();
type(
  socket.pipe(
    catchTags('type', { close: (e) => [e.code], error: () => [0] }),
    catchTags({ SyntaxError: (e) => [e.message.length], SecurityError: () => [0], TypeError: () => [0] }),
  ),
).toEqualTypeOf<Publisher<number, never>>();
// A bad URL gives a DOMException with that name, which is no instance of SyntaxError.
type(socket.pipe(catchWhere(instanceOf(SyntaxError), () => [0]))).toEqualTypeOf<
  Publisher<number, Dropped | Refused | Network>
>();
export const socketFits: [typeof stockSocket, StockSubject<number>, Subject<number>, Observable<number>] = [
  webSocket,
  socket,
  socket,
  socket,
];
just(1).subscribe(socket);
socket.error({ code: 4000, reason: 'Leaving' });
// @ts-expect-error it sends numbers
socket.next('1');
// @ts-expect-error it can fail
sink(socket, () => {});
