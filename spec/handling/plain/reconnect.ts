// examples/handling/reconnect.ts in plain RxJS.
import {
  defer,
  fromEvent,
  map,
  merge,
  finalize,
  of,
  retry,
  Subject,
  switchMap,
  throwError,
  timer,
} from 'rxjs';
import { webSocket } from 'rxjs/webSocket';

export type Update = { status: 'live'; price: number } | { status: 'reconnecting'; attempt: number };

const whenOnline = () => (navigator.onLine ? of(true) : fromEvent(window, 'online'));

export const livePrices = (url: string) =>
  defer(() => {
    const notices = new Subject<Update>();
    const prices = webSocket<number>(url).pipe(
      map((price): Update => ({ status: 'live', price })),
      retry({
        delay: (error: unknown, attempt) => {
          if (!(error instanceof Event)) return throwError(() => error);
          notices.next({ status: 'reconnecting', attempt });
          return timer(Math.min(100 * 2 ** (attempt - 1), 30_000)).pipe(switchMap(whenOnline));
        },
        resetOnSuccess: true,
      }),
      finalize(() => notices.complete()),
    );
    return merge(notices, prices);
  });
