import { Observable } from 'rxjs';
import type { Outcome } from './draw';

const MAX_SECONDS = 3;

/** Draws in a new worker, so that no run can affect the next. The worker ends with the subscription. */
export function drawInWorker(code: string): Observable<Outcome> {
  return new Observable((subscriber) => {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    let timer: number | undefined;
    const end = (outcome: Outcome): void => {
      subscriber.next(outcome);
      subscriber.complete();
    };
    const giveUp = (): void =>
      end({
        message: `The code was stopped after ${MAX_SECONDS} seconds. Look for a loop or a stream that never ends.`,
      });

    worker.onmessage = ({ data }: MessageEvent<Outcome | 'started'>) => {
      // The time that the worker takes to load does not count.
      if (data === 'started') timer = window.setTimeout(giveUp, MAX_SECONDS * 1000);
      else end(data);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      end({ message: event.message || 'The playground could not be loaded. Reload the page.' });
    };
    worker.postMessage(code);

    return () => {
      clearTimeout(timer);
      worker.terminate();
    };
  });
}
