// A WebSocket that reconnects with backoff, says that it is reconnecting, and waits while the browser is offline.
import { backoff, fromEvent, instanceOf, map, of, retryForever, switchMap, timer } from 'rxjs-combine/rxjs';
import { webSocket } from 'rxjs-combine/webSocket';

export type Update = { status: 'live'; price: number } | { status: 'reconnecting'; attempt: number };

const pause = backoff({ initial: 100, max: 30_000 });
const whenOnline = () => (navigator.onLine ? of(true) : fromEvent(window, 'online'));

export const livePrices = (url: string) =>
  webSocket<number>(url).pipe(
    map((price): Update => ({ status: 'live', price })),
    retryForever({
      // A refused or dropped connection fails with an Event. A bad URL or a bad message does not, and ends the stream.
      when: instanceOf(Event),
      delay: (event, attempt) => timer(pause(event, attempt)).pipe(switchMap(whenOnline)),
      emit: (_, attempt): Update => ({ status: 'reconnecting', attempt }),
      resetOnSuccess: true,
    }),
  );
