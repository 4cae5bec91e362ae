// The operators that handle failures by their tags, and the typed entries for fetch and webSocket.
import { describeCases } from './marks';

const handling = (entry) => `
    import { catchTags, fail, flatMapLatest, flatMapLoadable, just, matchFailure, passthroughSubject, retryForever, taggedError, toLoadable, type Publisher, type TypedOperator } from '${entry}';
    import { map, retry } from 'rxjs-combine';
    class Offline extends taggedError('Offline') {} class SignedOut extends taggedError('SignedOut') {}
    declare const request: Publisher<number, Offline | SignedOut>, renew: Publisher<void, 'refused'>;
    const live = passthroughSubject<void>(), zero = () => just(0);
    live.pipe(flatMapLatest(() => request.pipe(catchTags({ Offline: zero, SignedOut: zero })))).subscribe();
    live.pipe(flatMapLatest(() => request.pipe(catchTags('name', { Offline: zero })))).subscribe(); // error
    live.pipe(flatMapLatest(() => request.pipe(catchTags({ Offline: zero, SignedOut: () => renew })))).subscribe(); // error
    live.pipe(flatMapLatest(() => request), catchTags({ Offline: zero, SignedOut: zero })).subscribe(); // error
    live.pipe(flatMapLatest(() => request.pipe(toLoadable()))).subscribe();
    live.pipe(flatMapLatest(() => request), toLoadable()).subscribe(); // error
    live.pipe(flatMapLoadable(() => request)).subscribe();
    request.pipe(flatMapLoadable(zero)).subscribe(); // unhandled
    live.pipe(flatMapLatest(() => request), retryForever({ delay: 1 })).subscribe();
    live.pipe(flatMapLatest(() => request), retryForever({ delay: (_, attempt) => attempt * 2 })).subscribe();
    live.pipe(flatMapLatest(() => request), retryForever({ delay: () => renew })).subscribe(); // error
    live.pipe(flatMapLatest(() => request), retryForever({ when: { name: 'Offline' }, delay: 1 })).subscribe(); // error
    live.pipe(flatMapLatest(() => fail(new Offline())), retryForever({ when: { name: 'Offline' }, delay: 1 })).subscribe();
    live.pipe(flatMapLatest(() => request), retry(Infinity, { when: { name: 'Offline' } })).subscribe(); // error
    request.pipe(retry(Infinity, { delay: () => renew })).subscribe(); // unhandled
    request.pipe(retryForever({ when: { name: 'Offline' }, delay: 1 }), catchTags({ SignedOut: zero })).subscribe();
    request.subscribe({ error: (error) => matchFailure(error, { Offline: zero }, zero) });
    const twice = (): TypedOperator<number> => (source) => source.pipe(map((n) => n * 2));
    live.pipe(flatMapLatest(() => request.pipe(twice()))).subscribe(); // error`;

const cases = {
  'the names of the main entry': handling('rxjs-combine'),
  'the same names through the entry with the names of RxJS': handling('rxjs-combine/rxjs'),
  'fromFetch is a request, and a socket is long-lived and can fail': `
    import { fromFetch } from 'rxjs-combine/fetch'; import { webSocket, WebSocketSubject } from 'rxjs-combine/webSocket';
    clicks.pipe(switchMap(() => fromFetch('/'))).subscribe(); // error
    fromFetch('/', { selector: (response) => response.json() }).subscribe(); // unhandled
    webSocket('/').subscribe(); // unhandled
    webSocket('/').pipe(switchMap(get)).subscribe({ error() {} }); // error
    new WebSocketSubject('/').asObservable().pipe(switchMap(get)).subscribe({ error() {} }); // error
    webSocket('/').multiplex(String, String, Boolean).pipe(switchMap(get)).subscribe({ error() {} }); // error`,
};

const resultOf = describeCases(cases);

it.each(Object.keys(cases))('knows every source in: %s', (title) => {
  expect(resultOf(title).streams.flatMap(({ unknown }) => unknown)).toEqual([]);
});
